package org.meancontour.jobs.run;

import java.util.Collections;
import java.util.List;
import org.meancontour.jobs.interpret.Classes;
import org.meancontour.jobs.interpret.ExpertIdentities;
import org.meancontour.jobs.interpret.UsableOutlines;
import org.meancontour.jobs.options.AveragingSettings.Experts;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Settings;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.drawing.LoadedSets;
import org.meancontour.model.note.Notes;
import org.meancontour.model.work.Workers;

/** Runs the job that some settings are for. */
public final class Jobs {
    private Jobs() {}

    /**
     * Takes the annotations of one image: a set for each expert, or a single one that holds all.
     */
    public static Result run(List<AnnotationSet> sets, Settings settings, Workers workers, RunCache cache) {
        return settings.job == Job.AVERAGE
                ? Averaging.run(sets, settings, workers, cache)
                : Interpolation.run(sets.get(0), settings, workers, cache);
    }

    /**
     * Whether a set holds the outlines of experts who drew different slices, so that they need the
     * option fill.
     */
    public static boolean needsFill(AnnotationSet set) {
        Settings settings = Settings.defaults(Job.AVERAGE);
        UsableOutlines input = new UsableOutlines(Collections.singletonList(set), settings, new Notes());
        return ExpertIdentities.of(input, settings, RunCache.NONE.overlaps, new Notes())
                .drewDifferentSlices(input.outlines);
    }

    /** The classes that a job would find in the sets of one image. */
    public static Classes classes(List<AnnotationSet> sets, Settings settings) {
        Notes unused = new Notes();
        UsableOutlines input = new UsableOutlines(sets, settings, unused);
        if (settings.job == Job.INTERPOLATE) {
            return Classes.of(input.outlines, settings, true, unused);
        }
        ExpertIdentities identities = ExpertIdentities.of(input, settings, RunCache.NONE.overlaps, unused);
        return Classes.of(
                identities.attribute(input.outlines, settings.averaging.weights),
                settings,
                !identities.byGroup,
                unused);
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
