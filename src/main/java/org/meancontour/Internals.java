package org.meancontour;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.meancontour.files.batch.FileRun;
import org.meancontour.files.format.VolumeImage;
import org.meancontour.files.format.catalog.Alignment;
import org.meancontour.jobs.interpret.Interpretation;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Settings;
import org.meancontour.jobs.report.Report;
import org.meancontour.jobs.report.ReportCache;
import org.meancontour.jobs.run.RunCache;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.LoadedSets;
import org.meancontour.model.work.Memo;
import org.meancontour.model.work.Workers;

/** What Mean Contour's own fronts need beside the API. It is no part of the API, and may change in any release. */
public final class Internals {
    private Internals() {}

    /** An input of ROIs that a window has converted already. They may have been loaded from several experts' files. */
    public static Input input(String place, List<Annotation> rois) {
        AnnotationSet all = new AnnotationSet(place, rois, ImageGrid.UNKNOWN);
        return new Input(
                (settings, workers) -> settings.job == Job.AVERAGE && settings.averaging.namesMayTell()
                        ? LoadedSets.byExpert(all)
                        : Collections.singletonList(all),
                null);
    }

    /** An input on an image that is read from a file. */
    public static Input over(Input input, VolumeImage image) {
        return new Input((settings, workers) -> Alignment.over(input.source.read(settings, workers), image), null);
    }

    /** Runs a job as the API does, with what an earlier run has left in the caches. The caller sees to files and windows. */
    public static MeanContour.Result run(
            Input input, Settings settings, Progress progress, RunCache runs, ReportCache reports) {
        return MeanContour.run(input, settings, progress, runs, reports);
    }

    /** How a job would read an input. Nothing is computed. */
    public static Interpretation interpret(Input input, Settings settings, Progress progress) {
        Workers workers = new Workers(settings.engine.threads, progress::report, progress::cancelled);
        return new Interpretation(input.read(settings, workers), settings, workers, new Memo<>(false));
    }

    public static Report report(MeanContour.Result result) {
        return result.report;
    }

    /** Runs a job on files as the API does. */
    public static FileRun run(List<Path> inputs, Settings settings, Progress progress) {
        return MeanContour.runOnFiles(inputs, settings, progress);
    }
}
