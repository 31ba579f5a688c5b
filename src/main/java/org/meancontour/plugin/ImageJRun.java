package org.meancontour.plugin;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.io.FileInfo;
import java.io.File;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meancontour.annotation.Annotation;
import org.meancontour.annotation.AnnotationSet;
import org.meancontour.annotation.ImageGrid;
import org.meancontour.annotation.Mark;
import org.meancontour.batch.FileOptions;
import org.meancontour.batch.FileRun;
import org.meancontour.batch.OutputFiles;
import org.meancontour.format.VolumeImage;
import org.meancontour.format.catalog.Formats;
import org.meancontour.format.imagej.RoiMarks;
import org.meancontour.format.imagej.Rois;
import org.meancontour.job.EarlierResults;
import org.meancontour.job.Jobs;
import org.meancontour.job.ObjectNumbers;
import org.meancontour.job.Result;
import org.meancontour.job.RunCache;
import org.meancontour.options.Job;
import org.meancontour.options.Option;
import org.meancontour.options.OptionText;
import org.meancontour.options.Settings;
import org.meancontour.options.WindowSettings;
import org.meancontour.options.WrongCall;
import org.meancontour.plugin.host.Host;
import org.meancontour.plugin.host.ManagerStore;
import org.meancontour.plugin.host.OverlayStore;
import org.meancontour.plugin.host.RoiStore;
import org.meancontour.report.Report;
import org.meancontour.report.ReportCache;
import org.meancontour.report.Table;
import org.meancontour.report.TableKind;
import org.meancontour.work.Guard;
import org.meancontour.work.Lists;
import org.meancontour.work.Refusal;
import org.meancontour.work.Workers;

/** One run of a job within ImageJ: reads the ROIs, calls the job once, and shows the result. */
public final class ImageJRun {
    private final Settings settings;
    private final @Nullable ImagePlus image;
    private final Workers workers;
    private final IdentityHashMap<Roi, Annotation> read = new IdentityHashMap<>();

    /** For a run from a dialog. It comes before any window opens, as ImageJ records those too. */
    private final Optional<Runnable> record;

    private ImageJRun(Settings settings, @Nullable ImagePlus image, Optional<Runnable> record) {
        this.record = record;
        this.settings = settings;
        this.image = image;
        workers = new Workers(settings.engine.threads, Host.progress());
    }

    /** Runs for {@code call()} in a macro, and returns its value. */
    public static String call(Job job, String text) {
        StringBuilder value = new StringBuilder();
        List<Option> options = FileOptions.of(job, Option.Scope.WINDOWS);
        Host.attempt(
                true, () -> value.append(run(OptionText.parse(job, text, options), Host.image(), Optional.empty())));
        return value.toString();
    }

    /** Returns the number of new ROIs, or the column that the settings ask for. */
    static String run(Settings settings, @Nullable ImagePlus image, Optional<Runnable> record) {
        try {
            return Guard.run(
                    "the ROIs",
                    () -> settings.windows.input.isEmpty()
                            ? new ImageJRun(settings, image, record).onRois()
                            : onFiles(settings, record));
        } finally {
            IJ.showProgress(1.0);
        }
    }

    private static String onFiles(Settings settings, Optional<Runnable> record) {
        for (Option option : settings.changed(Settings.options(settings.job, Option.Scope.WINDOWS))) {
            if (option.scope == Option.Scope.WINDOWS) {
                throw new WrongCall("With input, results go to files, so "
                        + option.name
                        + " does not apply. Use out, table, labels or picture.");
            }
        }
        FileRun run = FileRun.of(settings.windows.input, settings, Host.progress());
        run.messages.forEach(Host::log);
        if (!run.failures.isEmpty()) {
            run.failures.forEach(failure -> Host.log("Failed: " + failure));
            throw new Refusal(
                    "Some images failed, and the Log names each with its cause. Any others were" + " written.");
        }
        record.ifPresent(Runnable::run);
        logFiles(settings, record);
        return value(run.made, run.returned);
    }

    private static void logFiles(Settings settings, Optional<Runnable> record) {
        for (Option option : settings.changed(FileOptions.of(settings.job, Option.Scope.FILES))) {
            if (record.isPresent() && option.kind == Option.Kind.FILE && !option.name.equals("image")) {
                Host.log("Wrote " + Paths.get(settings.text(option)).toAbsolutePath());
            }
        }
    }

    private static String value(int made, Optional<List<String>> returned) {
        return returned.map(column -> String.join(",", column)).orElse(String.valueOf(made));
    }

    private Annotation annotation(Roi roi) {
        return read.computeIfAbsent(roi, each -> Rois.annotation(each, !settings.output.out.isEmpty()));
    }

    /** All that can fail or be cancelled comes first, so that ImageJ changes only on success. */
    private String onRois() {
        RoiStore source = RoiStore.source(settings.windows, image);
        WindowSettings.Target wanted = settings.windows.target;
        RoiStore target = wanted == WindowSettings.Target.MANAGER
                ? new ManagerStore(image)
                : wanted == WindowSettings.Target.OVERLAY ? new OverlayStore(image) : source;
        String title = image == null ? "" : image.getTitle();
        String file = settings.input.image;
        List<Path> inputs = Lists.join(
                imageFile(), file.isEmpty() ? Collections.emptyList() : Collections.singletonList(Paths.get(file)));
        try (OutputFiles outputs = new OutputFiles(settings, inputs, false);
                VolumeImage pixels =
                        file.isEmpty() ? null : Formats.open(Paths.get(file), FileOptions.reading(settings, false))) {
            outputs.reserve(title);
            List<Annotation> chosen = Lists.map(source.chosen(), this::annotation);
            AnnotationSet set = pixels == null
                    ? Rois.on(image, settings.usesImage(), source.name(), chosen)
                    : new AnnotationSet(source.name(), chosen, ImageGrid.UNKNOWN).over(pixels);
            ObjectNumbers numbers = new ObjectNumbers();
            numbers.learn(
                    Lists.map(
                            Lists.filter(target.all(), roi -> String.valueOf(roi.getName())
                                    .startsWith("object ")),
                            this::annotation),
                    set.grid);
            Result result = Jobs.run(set, settings, workers, new RunCache(false, Optional.of(numbers)));
            Report report = Report.of(result, workers, ReportCache.NONE);
            Map<TableKind, Table> rows = outputs.stage(title, title.isEmpty() ? "image" : title, report);
            ResultWindows windows = new ResultWindows(report, image, record.isPresent());
            Optional<List<String>> returned = FileOptions.returned(report);
            List<Roi> replaced = replaced(result, target.all());
            workers.checkCancelled();
            outputs.commit(Collections.singletonList(rows));
            if (wanted != WindowSettings.Target.NONE) {
                // The user may have edited one while the job ran.
                target.exchange(Lists.filter(replaced, RoiMarks::isUntouched), Lists.map(result.outlines, Rois::of));
            }
            if (settings.output.disagreement) {
                // Show All paints over the overlay, and would hide its colours.
                ManagerStore.showNone();
            }
            record.ifPresent(Runnable::run);
            report.notes().lines().forEach(line -> Host.log(record.isPresent() ? Host.withLabels(line) : line));
            logFiles(settings, record);
            windows.show();
            IJ.showStatus(report.summary());
            return value(result.outlines.size(), returned);
        }
    }

    /** Unselected ROIs are converted only if an earlier run has left something to replace. */
    private List<Roi> replaced(Result result, List<Roi> present) {
        if (present.stream().noneMatch(RoiMarks::isUntouched)) {
            return Collections.emptyList();
        }
        List<Roi> outlines = Lists.filter(present, roi -> RoiMarks.of(roi) != Mark.DISPLAY);
        Set<Annotation> replaced =
                new HashSet<>(EarlierResults.replacedBy(result, Lists.map(outlines, this::annotation)));
        return Lists.filter(outlines, roi -> replaced.contains(annotation(roi)));
    }

    /** The image's own file is an input too, which no output may replace. */
    private List<Path> imageFile() {
        FileInfo info = image == null ? null : image.getOriginalFileInfo();
        if (info == null || info.directory == null || info.fileName == null) {
            return Collections.emptyList();
        }
        File file = new File(info.directory, info.fileName);
        return file.isFile() ? Collections.singletonList(file.toPath()) : Collections.emptyList();
    }
}
