package org.meancontour;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.meancontour.engine.rpsv.Distance;
import org.meancontour.files.format.imagej.ImageJViews;
import org.meancontour.files.format.imagej.Rois;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Option;
import org.meancontour.jobs.options.OptionText;
import org.meancontour.jobs.options.Settings;
import org.meancontour.jobs.report.Report;
import org.meancontour.jobs.report.ReportCache;
import org.meancontour.jobs.run.Jobs;
import org.meancontour.jobs.run.RunCache;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.note.Sentences;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Progress;
import org.meancontour.model.work.Refusal;
import org.meancontour.model.work.Workers;

/**
 * Averages and interpolates ImageJ ROIs. It needs no display, never changes the ROIs that it is
 * given, and may be called from several threads.
 *
 * <pre>
 * List&lt;Roi&gt; consensus = MeanContour.average(outlines, "one_object").rois();
 * double volume = MeanContour.interpolate(keys, "z_step=2").table().getValue("volume", 0);
 * </pre>
 *
 * Options are written as in a macro, and "" gives the defaults. Those of the computation are
 * accepted, and those about files and windows are not. Input that cannot be used, or a wrong
 * option, throws an {@link IllegalArgumentException} whose message is meant for the user.
 */
public final class MeanContour {
    private MeanContour() {}

    /** Finds the consensus of outlines that are given together, as in the ROI Manager. */
    public static Result average(List<Roi> outlines, String options) {
        return run(Job.AVERAGE, Collections.singletonMap("the list of ROIs", outlines), null, options);
    }

    /** Finds the consensus of several experts' outlines, given by each expert's name. */
    public static Result average(Map<String, List<Roi>> experts, String options) {
        return run(Job.AVERAGE, experts, null, options);
    }

    /**
     * The same on an image, which gives the calibration. With the options {@code fill use_image},
     * it guides the filling.
     */
    public static Result average(Map<String, List<Roi>> experts, @Nullable ImagePlus image, String options) {
        return run(Job.AVERAGE, experts, image, options);
    }

    /** Fills the slices between keys, which carry their positions. */
    public static Result interpolate(List<Roi> keys, String options) {
        return interpolate(keys, null, options);
    }

    /**
     * The same, with the dimensions and calibration of an image, if there is one. With the option
     * {@code use_image}, its pixels guide the filling.
     */
    public static Result interpolate(List<Roi> keys, @Nullable ImagePlus image, String options) {
        return run(Job.INTERPOLATE, Collections.singletonMap("the list of ROIs", keys), image, options);
    }

    /**
     * Returns the RPSV distance d between two outlines, in pixels to the power 3/2. Of a composite,
     * the outer ring of the largest part is taken.
     */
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

    private static Result run(Job job, Map<String, List<Roi>> sets, @Nullable ImagePlus image, String options) {
        return checked(
                () -> run(OptionText.parse(job, options, Settings.options(job, Option.Scope.RESULT)), sets, image));
    }

    private static Result run(Settings settings, Map<String, List<Roi>> sets, @Nullable ImagePlus image) {
        List<AnnotationSet> read = new ArrayList<>();
        sets.forEach((name, rois) -> read.add(Rois.on(image, settings.usesImage(), name, Rois.annotations(rois))
                .by(name)));
        if (sets.size() > 1) {
            settings.averaging.checkWeights(sets.keySet());
        }
        Workers workers = new Workers(settings.engine.threads, Progress.NONE);
        return new Result(Report.of(Jobs.run(read, settings, workers, RunCache.NONE), workers, ReportCache.NONE));
    }

    private static <T> T checked(Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    /** What a job made. */
    public static final class Result {
        private final Report report;

        private Result(Report report) {
            this.report = report;
        }

        /** Returns the new ROIs, named and positioned. Each call makes fresh ones. */
        public List<Roi> rois() {
            return Lists.map(report.result.outlines, Rois::of);
        }

        /** Measures the objects, and returns a row for each: their agreement, or their size. */
        public ResultsTable table() {
            return ImageJViews.table(report.objectTable());
        }

        /** Returns what was skipped, repaired or left out, one event or kind of event a line. */
        public List<String> notes() {
            return Sentences.of(report.notes().all());
        }
    }
}
