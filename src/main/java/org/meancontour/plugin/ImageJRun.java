package org.meancontour.plugin;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.io.FileInfo;
import java.io.File;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.meancontour.io.Drawn;
import org.meancontour.io.ImageInfo;
import org.meancontour.io.Mark;
import org.meancontour.io.NewRoi;
import org.meancontour.io.RoiSet;
import org.meancontour.io.RoiZip;
import org.meancontour.io.Snapshot;
import org.meancontour.io.Table;
import org.meancontour.job.Cache;
import org.meancontour.job.Exports;
import org.meancontour.job.FileRun;
import org.meancontour.job.Guard;
import org.meancontour.job.Job;
import org.meancontour.job.Option;
import org.meancontour.job.OptionText;
import org.meancontour.job.Options;
import org.meancontour.job.Outcome;
import org.meancontour.job.Project;
import org.meancontour.job.Settings;
import org.meancontour.job.Sheet;
import org.meancontour.job.WrongCall;
import org.meancontour.work.Lists;
import org.meancontour.work.Refusal;
import org.meancontour.work.Workers;

/** One run of a job within ImageJ: reads the ROIs, calls the job once, and shows the result. */
public final class ImageJRun {
    private final Job job;
    private final Settings settings;
    private final @Nullable ImagePlus image;
    private final Workers workers;

    private ImageJRun(Job job, Settings settings, @Nullable ImagePlus image) {
        this.job = job;
        this.settings = settings;
        this.image = image;
        workers = new Workers(settings.threads, Host.progress());
    }

    /** Runs for {@code call()} in a macro, and returns its value. */
    public static String call(Job job, String options) {
        String[] value = {""};
        Host.attempt(
                true,
                () ->
                        value[0] =
                                run(
                                        job,
                                        OptionText.parse(options, Options.ofImageJ(job)),
                                        Host.image()));
        return value[0];
    }

    /** Returns the number of new ROIs, or the column that the settings ask for. */
    static String run(Job job, Settings settings, @Nullable ImagePlus image) {
        try {
            return Guard.run(
                    "the ROIs",
                    () ->
                            settings.input.isEmpty()
                                    ? new ImageJRun(job, settings, image).onRois()
                                    : onFiles(job, settings));
        } finally {
            IJ.showProgress(1.0);
        }
    }

    static Shelf source(Settings settings, @Nullable ImagePlus image) {
        return settings.source == Settings.Source.OVERLAY
                ? new OverlayShelf(image)
                : new ManagerShelf(image);
    }

    private static String onFiles(Job job, Settings settings) {
        List<Option> shown =
                Lists.filter(Options.ofWindows(job), option -> !option.isDefault(settings));
        if (!shown.isEmpty()) {
            throw new WrongCall(
                    "With input, results go to files, so "
                            + shown.get(0).name
                            + " does not apply. Use out, table, labels or picture.");
        }
        FileRun run = new FileRun(job, Project.paths(settings.input), settings, Host.progress());
        run.messages.forEach(Host::log);
        if (!run.failures.isEmpty()) {
            run.failures.forEach(failure -> Host.log("Failed: " + failure));
            throw new Refusal(
                    "Some images failed, and the Log names each with its cause. Any others were"
                            + " written.");
        }
        return value(settings, run.made, run.returned);
    }

    private static String value(Settings settings, int made, List<String> returned) {
        return settings.returns.isEmpty() ? String.valueOf(made) : String.join(",", returned);
    }

    /** All that can fail or be cancelled comes first, so that ImageJ changes only on success. */
    private String onRois() {
        Shelf source = source(settings, image);
        Shelf target =
                settings.output == Settings.Output.MANAGER
                        ? new ManagerShelf(image)
                        : settings.output == Settings.Output.OVERLAY
                                ? new OverlayShelf(image)
                                : source;
        IdentityHashMap<Roi, Drawn> read = new IdentityHashMap<>();
        Function<Roi, Drawn> drawn =
                roi ->
                        read.computeIfAbsent(
                                roi,
                                each ->
                                        settings.out.isEmpty()
                                                ? Drawn.of(Snapshot.of(each))
                                                : RoiZip.stored(each));
        String title = image == null ? "" : image.getTitle();
        try (Exports exports = new Exports(settings, imageFile(), false)) {
            exports.reserve(title);
            Outcome outcome =
                    job.run(
                            new RoiSet(
                                    source.name(),
                                    Lists.map(source.chosen(), drawn),
                                    ImageInfo.of(image)),
                            settings,
                            workers,
                            Cache.NONE);
            Map<Sheet, Table> rows = exports.stage(title, outcome);
            ResultWindows windows = new ResultWindows(job, settings, outcome, image);
            List<String> returned = outcome.returned();
            List<Roi> present = target.all();
            Set<Drawn> replaced = replaced(outcome, present, drawn);
            workers.checkCancelled();
            exports.commit(Collections.singletonList(rows));

            if (settings.output != Settings.Output.NONE) {
                // The user may have edited one while the job ran.
                target.exchange(
                        Lists.filter(
                                present,
                                roi -> replaced.contains(read.get(roi)) && Mark.isUntouched(roi)),
                        Lists.map(outcome.made, NewRoi::toRoi));
            }
            if (settings.disagreement) {
                // Show All paints over the overlay, and would hide its colours.
                ManagerShelf.showNone();
            }
            windows.show();
            outcome.notes.lines().forEach(Host::log);
            IJ.showStatus(outcome.summary());
            return value(settings, outcome.made.size(), returned);
        }
    }

    /** Unselected ROIs are converted only if an earlier run has left something to replace. */
    private static Set<Drawn> replaced(
            Outcome outcome, List<Roi> present, Function<Roi, Drawn> drawn) {
        if (present.stream().noneMatch(Mark::isUntouched)) {
            return Collections.emptySet();
        }
        List<Roi> outlines = Lists.filter(present, roi -> Mark.of(roi) != Mark.DISPLAY);
        return new HashSet<>(outcome.replaces(Lists.map(outlines, drawn)));
    }

    /** The image's own file is an input too, which no output may replace. */
    private List<Path> imageFile() {
        FileInfo file = image == null ? null : image.getOriginalFileInfo();
        boolean known =
                file != null
                        && file.directory != null
                        && file.fileName != null
                        && new File(file.directory, file.fileName).isFile();
        return file != null && known
                ? Collections.singletonList(new File(file.directory, file.fileName).toPath())
                : Collections.emptyList();
    }
}
