package org.meancontour.jobs.run;

import java.util.Collections;
import java.util.List;
import org.meancontour.jobs.interpret.Interpretation;
import org.meancontour.jobs.options.AveragingSettings.Experts;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Settings;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.drawing.LoadedSets;
import org.meancontour.model.work.Workers;

/** Runs the job that some settings are for. */
public final class Jobs {
    private Jobs() {}

    /**
     * Takes the annotations of one image: a set for each expert, or a single one that holds all.
     */
    public static Result run(List<AnnotationSet> sets, Settings settings, Workers workers, RunCache cache) {
        Interpretation meant = new Interpretation(sets, settings, workers, cache.overlaps);
        return settings.job == Job.AVERAGE
                ? Averaging.run(meant, workers, cache)
                : Interpolation.run(meant, workers, cache);
    }

    /** Takes the ROIs of a manager or overlay, which may have been loaded from files. */
    public static Result run(AnnotationSet set, Settings settings, Workers workers, RunCache cache) {

        boolean namesTell = settings.averaging.experts == Experts.AUTO || settings.averaging.experts == Experts.NAME;
        return run(
                settings.job == Job.AVERAGE && namesTell ? LoadedSets.byExpert(set) : Collections.singletonList(set),
                settings,
                workers,
                cache);
    }
}
