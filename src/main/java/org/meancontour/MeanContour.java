package org.meancontour;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.meancontour.engine.rpsv.Distance;
import org.meancontour.files.batch.FileOptions;
import org.meancontour.files.batch.FileRun;
import org.meancontour.files.format.imagej.ImageJViews;
import org.meancontour.files.format.imagej.Rois;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Option;
import org.meancontour.jobs.options.Settings;
import org.meancontour.jobs.report.LabelPlanes;
import org.meancontour.jobs.report.Report;
import org.meancontour.jobs.report.ReportCache;
import org.meancontour.jobs.report.TableKind;
import org.meancontour.jobs.run.Jobs;
import org.meancontour.jobs.run.RunCache;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.note.Sentences;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;
import org.meancontour.model.work.Workers;

/**
 * Averages and interpolates ROIs and label images. It needs no display, never changes what it is given, and may be
 * called from several threads.
 *
 * <pre>
 * ImagePlus filled = MeanContour.interpolate(Input.ofLabels(painted), Options.defaults()).labels();
 * List&lt;Roi&gt; consensus = MeanContour.average(Input.ofRois(outlines), Options.defaults().oneObject(true)).rois();
 * </pre>
 *
 * Input that cannot be used, or a wrong option, throws an {@link IllegalArgumentException} whose message is meant for
 * the user. The methods that take options as a text read them as {@link Options#parse} does.
 */
public final class MeanContour {
    private MeanContour() {}

    /** Finds the consensus of several experts. */
    public static Result average(Input input, Options options) {
        return average(input, options, Progress.NONE);
    }

    public static Result average(Input input, Options options, Progress progress) {
        return run(Job.AVERAGE, input, options, progress);
    }

    /** Fills the slices between keys. */
    public static Result interpolate(Input input, Options options) {
        return interpolate(input, options, Progress.NONE);
    }

    public static Result interpolate(Input input, Options options, Progress progress) {
        return run(Job.INTERPOLATE, input, options, progress);
    }

    /** Takes outlines as they stand, for their label image and their table. Of ROIs that hold a consensus, only that is taken. */
    public static Result export(Input input, Options options) {
        return run(Job.EXPORT, input, options, Progress.NONE);
    }

    /** Writes a file or a folder of them as the outputs that the options name, without averaging or filling. */
    public static FileResult exportFiles(List<Path> inputs, Options options, Progress progress) {
        return runOnFiles(Job.EXPORT, inputs, options, progress);
    }

    /** Averages files or folders as the command line does, and writes the outputs that the options name. */
    public static FileResult averageFiles(List<Path> inputs, Options options, Progress progress) {
        return runOnFiles(Job.AVERAGE, inputs, options, progress);
    }

    /** Fills a file or a folder of them as the command line does, and writes the outputs that the options name. */
    public static FileResult interpolateFiles(List<Path> inputs, Options options, Progress progress) {
        return runOnFiles(Job.INTERPOLATE, inputs, options, progress);
    }

    /** Finds the consensus of outlines that are given together, as in the ROI Manager. */
    public static Result average(List<Roi> outlines, String options) {
        return average(Input.ofRois(outlines), Options.parse(options));
    }

    /** Finds the consensus of several experts' outlines, given by each expert's name. */
    public static Result average(Map<String, List<Roi>> experts, String options) {
        return average(experts, null, options);
    }

    public static Result average(Map<String, List<Roi>> experts, @Nullable ImagePlus image, String options) {
        return average(Input.ofExperts(experts).on(image), Options.parse(options));
    }

    /** Fills the slices between keys, which carry their positions. */
    public static Result interpolate(List<Roi> keys, String options) {
        return interpolate(keys, null, options);
    }

    public static Result interpolate(List<Roi> keys, @Nullable ImagePlus image, String options) {
        return interpolate(Input.ofRois(keys).on(image), Options.parse(options));
    }

    /** Returns the RPSV distance d between two outlines, in pixels to the power 3/2. Of a composite, the outer ring of the largest part is taken. */
    public static double distance(Roi first, Roi second) {
        return checked(() -> Math.sqrt(Distance.squared(shell(first), shell(second), 1)));
    }

    private static Outline shell(Roi roi) {
        Region region = Rois.annotation(roi, false).region;
        if (region.isEmpty()) {
            throw new Refusal("The ROI '" + roi.getName() + "' encloses no area. Give an area ROI.");
        }
        return region.mainShell();
    }

    private static Result run(Job job, Input input, Options options, Progress progress) {
        return checked(() -> run(
                input,
                Settings.of(job, options.values, Settings.options(job, Option.Scope.LABELS)),
                progress,
                RunCache.NONE,
                ReportCache.NONE));
    }

    static Result run(Input input, Settings settings, Progress progress, RunCache runs, ReportCache reports) {
        Workers workers = new Workers(settings.engine.threads, progress::report, progress::cancelled);
        List<AnnotationSet> sets = input.read(settings, workers);
        if (sets.isEmpty() || (settings.job != Job.AVERAGE && sets.size() > 1)) {
            throw new Refusal("Filling and export take one set of outlines and averaging at least one, and there are "
                    + sets.size() + ".");
        }
        if (sets.size() > 1) {
            settings.averaging.checkWeights(Lists.map(sets, set -> set.author));
        }
        return new Result(Report.of(Jobs.run(sets, settings, workers, runs), workers, reports));
    }

    private static FileResult runOnFiles(Job job, List<Path> inputs, Options options, Progress progress) {
        return checked(() -> new FileResult(runOnFiles(
                inputs, Settings.of(job, options.values, FileOptions.of(job, Option.Scope.FILES)), progress)));
    }

    static FileRun runOnFiles(List<Path> inputs, Settings settings, Progress progress) {
        return FileRun.of(
                inputs, settings, new Workers(settings.engine.threads, progress::report, progress::cancelled));
    }

    static <T> T checked(Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    /** The tables of a result, as the manual describes them. The first eight are those of a consensus, and the next three of a fill. */
    public enum Table {
        OUTLINES,
        OBJECTS,
        EXPERTS,
        PAIRS,
        CLASSES,
        SOLIDS,
        MEMBERS,
        BIAS,
        VOLUMES,
        SLICES,
        KEYS,
        /** The objects of an export. */
        EXPORTED,
        NOTES
    }

    /** What a job made. Each view of it is made when it is asked for, and may add to the notes. */
    public static final class Result {
        final Report report;

        private Result(Report report) {
            this.report = report;
        }

        /** Returns the new ROIs of a fill, or all of a consensus or an export, named and positioned. Each call makes fresh ones. */
        public List<Roi> rois() {
            return Lists.map(report.result.outlines, Rois::of);
        }

        /** Returns a fresh label image of the consensus, or of the keys and all that was filled in. */
        public ImagePlus labels() {
            return checked(() -> {
                LabelPlanes planes = report.labels();
                ImagePlus image = ImageJViews.image("Labels", planes);
                planes.noteOverlaps(report.notes());
                return image;
            });
        }

        /** Measures the objects, and returns a row for each: their agreement, or their size. */
        public ResultsTable table() {
            return ImageJViews.table(report.objectTable());
        }

        public ResultsTable table(Table which) {
            TableKind kind = TableKind.valueOf(which.name());
            if (!TableKind.of(report.result.settings).contains(kind)) {
                throw new IllegalArgumentException(
                        "This result has no table " + which + ". It has " + TableKind.of(report.result.settings) + ".");
            }
            return ImageJViews.table(report.table(kind, ""));
        }

        /** Returns all notes, the doubts first. */
        public List<Note> typedNotes() {
            return Lists.map(report.notes().all(), Note::new);
        }

        /** Returns the notes as they are shown, with a line for each kind. */
        public List<String> notes() {
            return Sentences.of(report.notes().all());
        }
    }

    /** What came of a job on files. In a batch, one bad image does not stop the others. */
    public static final class FileResult {
        private final FileRun run;

        private FileResult(FileRun run) {
            this.run = run;
        }

        /** Returns the notes, summed up by kind, and then a line for each image. */
        public List<String> messages() {
            return run.messages;
        }

        /** Returns why images could not be done. */
        public List<String> failures() {
            return run.failures;
        }
    }
}
