package org.meancontour.job;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.meancontour.annotation.AnnotationSet;
import org.meancontour.consensus.Consensus;
import org.meancontour.consensus.Delineation;
import org.meancontour.consensus.Matching;
import org.meancontour.consensus.PackedObjects;
import org.meancontour.consensus.Recipe;
import org.meancontour.geometry.Region;
import org.meancontour.geometry.Vec;
import org.meancontour.options.Settings;
import org.meancontour.packing.Packing;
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

    static AveragingResult run(
            List<AnnotationSet> sets, Settings settings, Workers workers, RunCache cache) {
        return new Averaging(settings, workers, cache).run(sets);
    }

    private AveragingResult run(List<AnnotationSet> sets) {
        UsableOutlines input = new UsableOutlines(sets, settings, notes);
        if (!input.earlier.isEmpty()) {
            notes.add(
                    "Not averaged, as an earlier run made them: "
                            + Words.count(input.earlier.size(), "consensus ROI")
                            + ".");
        }
        // Images on which every expert found nothing are common in a project, and no fault.
        boolean blank = sets.size() > 1 && sets.stream().allMatch(set -> set.annotations.isEmpty());
        int least = settings.averaging.minExperts;
        if (input.outlines.size() < (least == 1 ? 1 : 2) && !blank) {
            throw notes.refusal(
                    "Averaging needs at least two outlines, and "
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
        List<AveragedObject> objects = average(match(delineations(input, identities), needed));
        unmatched.forEach(
                (outline, reason) ->
                        notes.add(
                                AveragingNotes.explain(reason, needed),
                                outline + outline.plane.suffix()));
        if (objects.isEmpty() && !blank) {
            throw notes.refusal(
                    "No object in "
                            + input.source()
                            + " has "
                            + needed
                            + " matching outlines. If all are of one object, use the option"
                            + " one_object; to accept fewer, lower min_experts.");
        }
        return new AveragingResult(settings, input, notes, identities.experts, objects, unmatched);
    }

    private List<Delineation> delineations(UsableOutlines input, ExpertIdentities identities) {
        Map<String, Double> weights = settings.averaging.weights;
        if (input.sets.size() == 1 && !weights.isEmpty()) {
            settings.averaging.checkWeights(
                    identities.experts.isEmpty()
                            ? Lists.distinct(input.outlines, outline -> outline.name)
                            : identities.experts);
        }
        List<Delineation> delineations = new ArrayList<>();
        for (PlacedOutline outline : input.outlines) {
            String expert = identities.ofOutlines.get(delineations.size());
            double weight = weights.getOrDefault(expert.isEmpty() ? outline.name : expert, 1.0);
            delineations.add(
                    new Delineation(outline.name, expert, weight, outline.plane, outline.region()));
        }
        return delineations;
    }

    /** Returns the objects plane by plane, and from the top down. */
    private List<List<Delineation>> match(List<Delineation> outlines, int needed) {
        List<List<Delineation>> planes =
                new ArrayList<>(
                        new TreeMap<>(Lists.group(outlines, outline -> outline.plane)).values());
        List<List<Delineation>> objects = new ArrayList<>();
        for (Matching matching :
                workers.within(1)
                        .map(
                                planes,
                                plane ->
                                        Matching.of(
                                                plane,
                                                needed,
                                                settings.engine.oneObject,
                                                cache.overlaps))) {
            List<Vec> centres = Lists.map(matching.objects, Averaging::centre);
            List<Integer> order = Lists.indices(centres.size());
            order.sort(
                    Comparator.<Integer>comparingDouble(i -> centres.get(i).y)
                            .thenComparingDouble(i -> centres.get(i).x));
            objects.addAll(Lists.pick(matching.objects, order));
            unmatched.putAll(matching.unmatched);
            matching.united.forEach(
                    piece ->
                            notes.add(
                                    "Counted with their expert's outline of the object that another"
                                            + " expert drew them as part of",
                                    piece.toString()));
        }
        return objects;
    }

    private static Vec centre(List<Delineation> members) {
        return Vec.mean(
                members, member -> member.region.parts().get(0).shell.centroid(), member -> 1);
    }

    private List<AveragedObject> average(List<List<Delineation>> groups) {
        List<Consensus> means = workers.map(groups, this::consensus);
        List<Region> fitted = fitNeighbours(groups, means);
        List<AveragedObject> objects = new ArrayList<>();
        for (int i = 0; i < groups.size(); i++) {
            AveragedObject object =
                    new AveragedObject(
                            objects.size() + 1, groups.get(i), means.get(i), fitted.get(i));
            if (object.region.isEmpty()) {
                object.members.forEach(outline -> unmatched.put(outline, Matching.Reason.VANISHES));
            } else {
                objects.add(object);
                AveragingNotes.add(object, settings.engine.method, notes);
            }
        }
        return objects;
    }

    private Consensus consensus(List<Delineation> members) {
        Recipe recipe =
                new Recipe(
                        settings.engine.method,
                        settings.engine.exponent,
                        !settings.averaging.keepOutliers);
        List<Map.Entry<Region, Double>> shapes =
                Lists.map(
                        members,
                        member ->
                                new AbstractMap.SimpleImmutableEntry<>(
                                        member.region, member.weight));
        return cache.consensus.get(shapes, () -> new Consensus(members, recipe));
    }

    private List<Region> fitNeighbours(List<List<Delineation>> objects, List<Consensus> means) {
        List<Region> regions = Lists.map(means, mean -> mean.region);
        List<List<Integer>> groups =
                Packing.groups(
                        objects.size(),
                        i -> objects.get(i).get(0).plane,
                        i -> Packing.reach(regions.get(i)));
        List<List<Region>> fitted =
                workers.map(
                        groups, group -> fit(Lists.pick(objects, group), Lists.pick(means, group)));
        for (int g = 0; g < groups.size(); g++) {
            Lists.put(regions, groups.get(g), fitted.get(g));
        }
        return regions;
    }

    private List<Region> fit(List<List<Delineation>> objects, List<Consensus> means) {
        return cache.fittedMeans.get(
                means, () -> PackedObjects.fit(objects, Lists.map(means, mean -> mean.region)));
    }
}
