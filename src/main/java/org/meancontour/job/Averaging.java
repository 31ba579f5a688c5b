package org.meancontour.job;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.meancontour.annotation.AnnotationSet;
import org.meancontour.annotation.ObjectClass;
import org.meancontour.consensus.Delineation;
import org.meancontour.consensus.Matching;
import org.meancontour.geometry.Vec;
import org.meancontour.options.EngineSettings.ClassBy;
import org.meancontour.options.Settings;
import org.meancontour.work.Lists;
import org.meancontour.work.Notes;
import org.meancontour.work.Words;
import org.meancontour.work.Workers;

/** Matches the outlines of one image into objects, and finds the consensus of each. */
final class Averaging {
    private final Settings settings;
    private final Workers workers;
    private final RunCache cache;
    private final Notes notes = new Notes();
    private final Map<Delineation, Matching.Reason> unmatched = new LinkedHashMap<>();

    private Averaging(Settings settings, Workers workers, RunCache cache) {
        this.settings = settings;
        this.workers = workers;
        this.cache = cache;
    }

    static AveragingResult run(List<AnnotationSet> sets, Settings settings, Workers workers, RunCache cache) {
        return new Averaging(settings, workers, cache).run(sets);
    }

    private AveragingResult run(List<AnnotationSet> sets) {
        UsableOutlines input = new UsableOutlines(sets, settings, notes);
        if (!input.earlier.isEmpty()) {
            notes.add("Not averaged, as an earlier run made them: "
                    + Words.count(input.earlier.size(), "consensus ROI")
                    + ".");
        }
        // Images on which every expert found nothing are common in a project, and no fault.
        boolean blank = sets.size() > 1 && sets.stream().allMatch(set -> set.annotations.isEmpty());
        int least = settings.averaging.minExperts;
        if (input.outlines.size() < (least == 1 ? 1 : 2) && !blank) {
            throw notes.refusal("Averaging needs at least two outlines, and "
                    + input.source()
                    + " gave "
                    + input.outlines.size()
                    + ". Add the other experts' outlines; in the ROI Manager, select all"
                    + " that belong together, or none.");
        }
        ExpertIdentities identities = ExpertIdentities.of(input, settings, cache, notes);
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
        Classes classes = Classes.of(identities.attribute(input.outlines), settings, !identities.byGroup, notes);
        AveragingResult result = settings.averaging.fill && !blank
                ? ofSolids(input, identities, classes, needed)
                : ofPlanes(input, identities, classes, needed);
        if (result.objects.isEmpty() && !blank) {
            throw notes.refusal("No object in "
                    + input.source()
                    + " has "
                    + needed
                    + " matching outlines. If all are of one object, use the option"
                    + " one_object; to accept fewer, lower min_experts.");
        }
        return result;
    }

    private AveragingResult ofSolids(UsableOutlines input, ExpertIdentities identities, Classes classes, int needed) {
        if (identities.experts.isEmpty()) {
            throw notes.refusal("To fill each expert's stack, the experts must be known, and "
                    + input.source()
                    + " does not tell them apart. Give a file for each, or names such as"
                    + " 'ann: cell 1'.");
        }
        SolidAveraging solids = new SolidAveraging(settings, workers, cache, notes, classes);
        solids.run(input, !identities.byGroup && classes.source != ClassBy.GROUP, needed);
        return new AveragingResult(
                settings, input, notes, identities.experts, solids.slices, solids.solids, solids.unmatched);
    }

    private AveragingResult ofPlanes(UsableOutlines input, ExpertIdentities identities, Classes classes, int needed) {
        if (identities.drewDifferentSlices(input.outlines)) {
            notes.add("The experts drew different slices. To fill each one's stack and find the"
                    + " consensus of whole objects, use the option fill.");
        }
        List<AveragedObject> objects = new ArrayList<>();
        List<List<Delineation>> groups = match(Lists.map(classes.outlines, this::delineation), needed);
        for (PlaneMeans.Mean mean : new PlaneMeans(settings, workers, cache).of(groups)) {
            if (mean.region.isEmpty()) {
                mean.members.forEach(outline -> unmatched.put(outline, Matching.Reason.VANISHES));
            } else {
                ObjectClass kind = ObjectClass.ofMost(mean.members, member -> member.kind, member -> member.weight);
                AveragedObject object = new AveragedObject(objects.size() + 1, mean, kind, classes.tint(kind, 0));
                objects.add(object);
                AveragingNotes.add(object, settings.engine.method, notes);
            }
        }
        unmatched.forEach((outline, reason) ->
                notes.add(AveragingNotes.explain(reason, needed), outline + outline.plane.suffix()));
        return new AveragingResult(
                settings, input, notes, identities.experts, objects, Collections.emptyList(), unmatched);
    }

    private Delineation delineation(PlacedOutline outline) {
        double weight =
                settings.averaging.weights.getOrDefault(outline.expert.isEmpty() ? outline.name : outline.expert, 1.0);
        return new Delineation(outline.name, outline.expert, weight, outline.plane, outline.region(), outline.kind);
    }

    /** Returns the objects plane by plane, and from the top down. */
    private List<List<Delineation>> match(List<Delineation> outlines, int needed) {
        List<List<Delineation>> planes =
                new ArrayList<>(new TreeMap<>(Lists.group(outlines, outline -> outline.plane)).values());
        List<List<Delineation>> objects = new ArrayList<>();
        for (Matching matching : workers.within(1)
                .map(planes, plane -> Matching.of(plane, needed, settings.engine.oneObject, cache.overlaps))) {
            List<Vec> centres = Lists.map(matching.objects, Averaging::centre);
            List<Integer> order = Lists.indices(centres.size());
            order.sort(Comparator.<Integer>comparingDouble(i -> centres.get(i).y)
                    .thenComparingDouble(i -> centres.get(i).x));
            objects.addAll(Lists.pick(matching.objects, order));
            unmatched.putAll(matching.unmatched);
            matching.united.forEach(piece -> notes.add(
                    "Counted with their expert's outline of the object that another" + " expert drew them as part of",
                    piece.toString()));
        }
        return objects;
    }

    private static Vec centre(List<Delineation> members) {
        return Vec.mean(members, member -> member.region.parts().get(0).shell.centroid(), member -> 1);
    }
}
