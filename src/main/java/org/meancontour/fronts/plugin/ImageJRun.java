package org.meancontour.fronts.plugin;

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
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.meancontour.Input;
import org.meancontour.Internals;
import org.meancontour.MeanContour;
import org.meancontour.Progress;
import org.meancontour.files.batch.Commands;
import org.meancontour.files.batch.FileOptions;
import org.meancontour.files.batch.FileRun;
import org.meancontour.files.batch.OutputFiles;
import org.meancontour.files.format.VolumeImage;
import org.meancontour.files.format.catalog.Formats;
import org.meancontour.files.format.imagej.ImageJViews;
import org.meancontour.files.format.imagej.RoiMarks;
import org.meancontour.files.format.imagej.Rois;
import org.meancontour.fronts.plugin.host.Host;
import org.meancontour.fronts.plugin.host.LabelImages;
import org.meancontour.fronts.plugin.host.ManagerStore;
import org.meancontour.fronts.plugin.host.OverlayStore;
import org.meancontour.fronts.plugin.host.ReportSaving;
import org.meancontour.fronts.plugin.host.RoiStore;
import org.meancontour.jobs.interpret.Interpretation;
import org.meancontour.jobs.interpret.Readings;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Option;
import org.meancontour.jobs.options.OptionText;
import org.meancontour.jobs.options.Settings;
import org.meancontour.jobs.options.WindowSettings;
import org.meancontour.jobs.options.WrongCall;
import org.meancontour.jobs.report.Report;
import org.meancontour.jobs.report.ReportCache;
import org.meancontour.jobs.report.Table;
import org.meancontour.jobs.report.TableKind;
import org.meancontour.jobs.run.EarlierResults;
import org.meancontour.jobs.run.ObjectNumbers;
import org.meancontour.jobs.run.Result;
import org.meancontour.jobs.run.RunCache;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.drawing.EarlierConsensus;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.Mark;
import org.meancontour.model.note.Note;
import org.meancontour.model.note.NoteKind;
import org.meancontour.model.note.Sentences;
import org.meancontour.model.work.Guard;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;
import org.meancontour.model.work.Workers;

/** One run of a job within ImageJ: reads the ROIs, calls the job once, and shows the result. */
public final class ImageJRun {
    private final Settings settings;
    private final @Nullable ImagePlus image;
    private final Progress progress = Host.progress();
    private final Workers workers;
    private final IdentityHashMap<Roi, Annotation> read = new IdentityHashMap<>();

    /** For a run from a dialog. It comes before any window opens, as ImageJ records those too. */
    private final Optional<Runnable> record;

    private ImageJRun(Settings settings, @Nullable ImagePlus image, Optional<Runnable> record) {
        this.record = record;
        this.settings = settings;
        this.image = image;
        workers = new Workers(settings.engine.threads, progress::report, progress::cancelled);
        IJ.showStatus(settings.job.title + "... (Esc cancels)");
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
        if (settings.job == Job.AVERAGE && Host.hasWindows()) {
            ReviewCommand.remember(settings);
        }
        try {
            if (!settings.windows.input.isEmpty()) {
                return Guard.run("the ROIs", () -> onFiles(settings, record));
            }
            return Guard.run("the ROIs", new ImageJRun(settings, image, record)::inWindows);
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
        FileRun run = Internals.run(settings.windows.input, settings, Host.progress());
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
            if (record.isPresent() && !settings.output.dryRun && isOutput(option)) {
                Host.log("Wrote " + Paths.get(settings.text(option)).toAbsolutePath());
            }
        }
    }

    private static boolean isOutput(Option option) {
        return option.name.equals("returns") || (option.kind == Option.Kind.FILE && !option.name.equals("image"));
    }

    private static String value(int made, Optional<List<String>> returned) {
        return returned.map(column -> String.join(",", column)).orElse(String.valueOf(made));
    }

    private Annotation annotation(Roi roi) {
        return read.computeIfAbsent(roi, each -> Rois.annotation(each, !settings.output.out.isEmpty()));
    }

    /** Where the new ROIs go, if anywhere. */
    private Optional<RoiStore> target() {
        if (settings.job == Job.EXPORT) {
            return Optional.empty();
        }
        switch (settings.windows.target) {
            case MANAGER:
                return Optional.of(new ManagerStore(image));
            case OVERLAY:
                return Optional.of(new OverlayStore(image));
            default:
                return settings.windows.readsLabels()
                        ? Optional.empty()
                        : Optional.of(RoiStore.source(settings.windows, image));
        }
    }

    /** Decisions hold for a whole image, so an average of some selected ROIs leaves them alone. */
    private List<Annotation> chosen(RoiStore source) {
        List<Annotation> chosen = Lists.map(source.chosen(), this::annotation);
        if (settings.job == Job.EXPORT && chosen.isEmpty()) {
            throw new Refusal("There is nothing to export in " + source.name() + ". Add or load outlines first.");
        }
        boolean all = chosen.size()
                >= Lists.filter(source.all(), roi -> RoiMarks.of(roi) != Mark.DISPLAY)
                        .size();
        return all || settings.job != Job.AVERAGE
                ? chosen
                : EarlierConsensus.apart(new AnnotationSet("", chosen, ImageGrid.UNKNOWN)).annotations;
    }

    private Input input(List<ImagePlus> painted) {
        if (painted.isEmpty()) {
            RoiStore source = RoiStore.source(settings.windows, image);
            return Internals.input(source.name(), chosen(source)).on(image);
        }
        String guide = settings.windows.guideImage;
        return Input.ofLabels(painted.toArray(new ImagePlus[0])).on(guide.isEmpty() ? null : LabelImages.titled(guide));
    }

    private String logReading(Input input) {
        Interpretation meant = Internals.interpret(input, settings, progress);
        Sentences.of(Readings.all(meant)).forEach(Host::log);
        Host.log("Read as: " + Readings.summary(meant) + ".");
        return "0";
    }

    /** Runs the job on label images, or on ROIs if there are none. The ROIs that are present keep their objects' numbers. */
    private MeanContour.Result run(List<ImagePlus> painted, List<Roi> present, @Nullable VolumeImage pixels) {
        Input input = input(painted);
        ObjectNumbers numbers = new ObjectNumbers();
        List<Roi> numbered =
                Lists.filter(present, roi -> String.valueOf(roi.getName()).startsWith("object "));
        numbers.learn(Lists.map(numbered, this::annotation), pixels == null ? ImageJViews.grid(image) : pixels.grid());
        Input placed = pixels == null ? input : Internals.over(input, pixels);
        return Internals.run(placed, settings, progress, new RunCache(false, Optional.of(numbers)), ReportCache.NONE);
    }

    /** All that can fail or be cancelled comes first, so that ImageJ changes only on success. */
    private String inWindows() {
        Optional<RoiStore> target = target();
        Supplier<List<Roi>> present = () -> target.map(RoiStore::all).orElse(Collections.emptyList());
        List<ImagePlus> painted =
                settings.windows.readsLabels() ? LabelImages.chosen(settings, image) : Collections.emptyList();
        if (settings.output.dryRun) {
            return logReading(input(painted));
        }
        String title = image == null ? "" : image.getTitle();
        String file = settings.input.image;
        List<Path> inputs = Lists.join(imageFile(image), Lists.flatMap(painted, ImageJRun::imageFile));
        if (!file.isEmpty()) {
            inputs.add(Paths.get(file));
        }
        try (OutputFiles outputs = new OutputFiles(settings, inputs, false);
                VolumeImage pixels =
                        file.isEmpty() ? null : Formats.open(Paths.get(file), FileOptions.reading(settings, false))) {
            if (settings.job == Job.EXPORT
                    && settings.changed(FileOptions.of(Job.EXPORT, Option.Scope.MACRO)).stream()
                            .noneMatch(ImageJRun::isOutput)) {
                throw new WrongCall("Nothing would be written. Give the option out, labels, table, mesh or picture.");
            }
            outputs.reserve(title);
            MeanContour.Result made = run(painted, present.get(), pixels);
            Report report = Internals.report(made);
            Result result = report.result;
            Map<TableKind, Table> rows = outputs.stage(
                    title, title.isEmpty() ? "image" : title, report, ReportSaving.pixels(result, image), workers);
            outputs.stageReport(Commands.macro(settings), Collections.emptyList(), Collections.emptyList());
            ResultWindows windows =
                    new ResultWindows(made, painted.size() == 1 ? painted.get(0) : image, record.isPresent());
            Optional<List<String>> returned = FileOptions.returned(report);
            List<Roi> replaced = replaced(result, present.get());
            workers.checkCancelled();
            outputs.commit(Collections.singletonList(rows));
            if (target.isPresent() && settings.windows.target != WindowSettings.Target.NONE) {
                // The user may have edited one while the job ran.
                target.get()
                        .exchange(
                                Lists.filter(replaced, roi -> !roi.isArea() || RoiMarks.isUntouched(roi)),
                                added(result, present.get()));
            }
            show(report, windows);
            return value(result.outlines.size(), returned);
        }
    }

    /** Decisions go along with a consensus to a place that lacks them. */
    private List<Roi> added(Result result, List<Roi> present) {
        Set<Annotation> there = Lists.distinct(Lists.filter(present, read::containsKey), this::annotation);
        return Lists.map(
                !result.isConsensus() || there.containsAll(result.kept()) ? result.made() : result.outlines, Rois::of);
    }

    private void show(Report report, ResultWindows windows) {
        if (settings.output.disagreement) {
            // Show All paints over the overlay, and would hide its colours.
            ManagerStore.showNone();
        }
        record.ifPresent(Runnable::run);
        List<Note> notes = report.notes().all();
        // Facts alone are no reason to open the Log on a user.
        if (!record.isPresent()
                || Host.showsLog()
                || notes.stream().anyMatch(note -> note.kind.level() != NoteKind.Level.FACT)) {
            Sentences.of(notes).forEach(line -> Host.log(record.isPresent() ? Host.withLabels(line) : line));
        }
        logFiles(settings, record);
        windows.show();
        IJ.showStatus(report.summary());
    }

    /** Unselected ROIs are converted only if an earlier run has left something to replace. */
    private List<Roi> replaced(Result result, List<Roi> present) {
        if (present.stream().allMatch(roi -> RoiMarks.of(roi) == Mark.NONE)) {
            return Collections.emptyList();
        }
        List<Roi> outlines = Lists.filter(present, roi -> RoiMarks.of(roi) != Mark.DISPLAY);
        Set<Annotation> replaced =
                new HashSet<>(EarlierResults.replacedBy(result, Lists.map(outlines, this::annotation)));
        return Lists.filter(outlines, roi -> replaced.contains(annotation(roi)));
    }

    /** The image's own file is an input too, which no output may replace. */
    private static List<Path> imageFile(@Nullable ImagePlus image) {
        FileInfo info = image == null ? null : image.getOriginalFileInfo();
        if (info == null || info.directory == null || info.fileName == null) {
            return Collections.emptyList();
        }
        File file = new File(info.directory, info.fileName);
        return file.isFile() ? Collections.singletonList(file.toPath()) : Collections.emptyList();
    }
}
