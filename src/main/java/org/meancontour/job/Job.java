package org.meancontour.job;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.meancontour.io.RoiSet;
import org.meancontour.work.Workers;

/** The two things that Mean Contour does. */
public enum Job {
    AVERAGE("Average Contours"),
    INTERPOLATE("Interpolate Contours");

    public final String title;

    Job(String title) {
        this.title = title;
    }

    /** Its name on the command line and in messages. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /**
     * Runs the job on the ROI sets of one image: one per expert, or a single one that holds all.
     *
     * @param names the name of each set's expert
     */
    public Outcome run(
            List<RoiSet> sets,
            List<String> names,
            Settings settings,
            Workers workers,
            Cache cache) {
        Intake intake = new Intake(sets, this, settings);
        return this == AVERAGE
                ? new Averaging(intake, names, settings, workers, cache)
                : new Interpolation(intake, settings, workers, cache);
    }

    public Outcome run(RoiSet set, Settings settings, Workers workers, Cache cache) {
        return run(
                Collections.singletonList(set),
                Collections.singletonList(""),
                settings,
                workers,
                cache);
    }
}
