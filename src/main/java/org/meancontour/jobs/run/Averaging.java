package org.meancontour.jobs.run;

import java.util.Collections;
import java.util.List;
import org.meancontour.jobs.interpret.Classes;
import org.meancontour.jobs.interpret.ExpertIdentities;
import org.meancontour.jobs.interpret.UsableOutlines;
import org.meancontour.jobs.options.EngineSettings.ClassBy;
import org.meancontour.jobs.options.Settings;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.note.Doubt;
import org.meancontour.model.note.Notes;
import org.meancontour.model.note.Skipped;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Words;
import org.meancontour.model.work.Workers;

/** Finds the consensus of one image: who drew what, and then plane by plane or for whole solids. */
final class Averaging {
    private Averaging() {}

    static AveragingResult run(List<AnnotationSet> sets, Settings settings, Workers workers, RunCache cache) {
        Notes notes = new Notes();
        UsableOutlines input = new UsableOutlines(sets, settings, notes);
        if (!input.earlier.isEmpty()) {
            notes.add(Skipped.EARLIER_CONSENSUS.of(Words.count(input.earlier.size(), "consensus ROI")));
        }
        int least = settings.averaging.minExperts;
        // Images on which some or all experts found nothing are common in a project, and no fault.
        boolean blank = sets.size() > 1 && sets.stream().anyMatch(set -> set.annotations.isEmpty() || set.isPainted());
        if (input.outlines.size() < (least == 1 ? 1 : 2) && !blank) {
            throw notes.refusal(
                    "Averaging needs at least two outlines, and " + input.source() + " gave " + input.outlines.size()
                            + ". Add the other experts' outlines; in the ROI Manager, select all that belong together, or none.");
        }
        ExpertIdentities identities = ExpertIdentities.of(input, settings, cache.overlaps, notes);
        if (!identities.experts.isEmpty()) {
            input.noteNested(identities.ofOutlines, notes);
        }
        int needed = least > 0 ? least : Math.max(2, identities.experts.size() / 2 + 1);
        if (!settings.averaging.weights.isEmpty() && sets.size() == 1) {
            settings.averaging.checkWeights(
                    identities.experts.isEmpty()
                            ? Lists.distinct(input.outlines, outline -> outline.name)
                            : identities.experts);
        }
        Classes classes = Classes.of(
                identities.attribute(input.outlines, settings.averaging.weights), settings, !identities.byGroup, notes);
        PlaneAveraging planes = new PlaneAveraging(input, identities.experts, classes, settings, workers, cache, notes);
        List<AveragedObject> objects;
        List<AveragedSolid> solids = Collections.emptyList();
        if (settings.averaging.fill && !input.outlines.isEmpty()) {
            if (identities.experts.isEmpty()) {
                throw notes.refusal("To fill each expert's stack, the experts must be known, and " + input.source()
                        + " does not tell them apart. Give a file for each, or names such as 'ann: cell 1'.");
            }
            SolidAveraging whole = new SolidAveraging(settings, workers, cache, notes, classes, planes);
            whole.run(input, !identities.byGroup && classes.source != ClassBy.GROUP, needed);
            objects = whole.slices;
            solids = whole.solids;
        } else {
            if (identities.drewDifferentSlices(input.outlines)) {
                notes.add(Doubt.DIFFERENT_SLICES.note());
            }
            objects = planes.run(needed);
        }
        if (objects.isEmpty() && !input.outlines.isEmpty()) {
            notes.add(Doubt.EMPTY_CONSENSUS.of(input.source()).with(needed));
        }
        return new AveragingResult(
                settings,
                input,
                notes,
                identities.experts,
                objects,
                solids,
                planes.unmatched,
                classes.source == ClassBy.VALUE || classes.haveOwnValues());
    }
}
