package org.meancontour.jobs.run;

import java.util.List;
import org.meancontour.jobs.interpret.Interpretation;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Settings;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.work.Workers;

/** Runs the job that some settings are for. */
public final class Jobs {
    private Jobs() {}

    /**
     * Takes the annotations of one image: a set for each expert, or a single one that holds all.
     */
    public static Result run(List<AnnotationSet> sets, Settings settings, Workers workers, RunCache cache) {
        if (settings.job == Job.EXPORT) {
            return Exporting.run(sets.get(0), settings);
        }
        Interpretation meant = new Interpretation(sets, settings, workers, cache.overlaps);
        return settings.job == Job.AVERAGE
                ? Averaging.run(meant, workers, cache)
                : Interpolation.run(meant, workers, cache);
    }
}
