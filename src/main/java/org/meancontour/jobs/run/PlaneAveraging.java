package org.meancontour.jobs.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.meancontour.engine.consensus.Matching;
import org.meancontour.engine.consensus.Panel;
import org.meancontour.engine.consensus.PlaneVote;
import org.meancontour.engine.consensus.Tangles;
import org.meancontour.jobs.interpret.Classes;
import org.meancontour.jobs.interpret.Interpretation;
import org.meancontour.jobs.interpret.Interpretation.Combining;
import org.meancontour.jobs.interpret.UsableOutlines;
import org.meancontour.jobs.options.EngineSettings.ClassBy;
import org.meancontour.jobs.options.Settings;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.drawing.Names;
import org.meancontour.model.drawing.Series;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.note.Doubt;
import org.meancontour.model.note.Fact;
import org.meancontour.model.note.Notes;
import org.meancontour.model.note.Skipped;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Workers;

/** Finds the consensus on each plane: object by object where the experts drew objects, and else place by place. */
final class PlaneAveraging {

    /** An order that depends on the shapes alone, so that neither the order of the experts nor their names count. */
    static final Comparator<Region> BY_SHAPE = Comparator.<Region>comparingDouble(region -> region.centroid().y)
            .thenComparingDouble(region -> region.centroid().x)
            .thenComparingDouble(Region::area);

    /** The outlines that are in no object. */
    final Map<Drawing, Matching.Reason> unmatched = new LinkedHashMap<>();

    /** The numbers that objects get in place of their own. */
    final Map<Integer, Integer> renumbering = new HashMap<>();

    final PlaneMeans means;

    private final UsableOutlines input;
    private final Classes classes;
    private final Settings settings;
    private final Workers workers;
    private final RunCache cache;
    private final Notes notes;
    private final Panel panel;
    private final Combining combining;
    private final int needed;

    PlaneAveraging(Interpretation meant, Workers workers, RunCache cache, Notes notes) {
        input = meant.input;
        classes = meant.classes;
        settings = meant.settings;
        combining = meant.combining;
        needed = meant.needed;
        this.workers = workers;
        this.cache = cache;
        this.notes = notes;
        means = new PlaneMeans(input, settings, workers, cache);
        List<Drawing> unjudged = Lists.map(input.unjudged, place -> place.by(place.set.author, 1));
        panel = new Panel(meant.experts, settings.averaging.weights, unjudged, settings.averaging.minExperts);
    }

    /** Returns the objects plane by plane, and from the top down. */
    List<AveragedObject> run() {
        List<Drawing> outlines = new ArrayList<>(classes.outlines);
        outlines.sort(Comparator.comparing(outline -> outline.region, BY_SHAPE));
        List<List<Drawing>> planes =
                new ArrayList<>(new TreeMap<>(Lists.group(outlines, outline -> outline.plane)).values());
        List<PlaneMeans.Mean> found = combining == Combining.NAMES
                ? matchByName(planes)
                : combining == Combining.MATCH ? match(planes) : vote(planes, combining == Combining.CLASS_VOTE);
        for (PlaneMeans.Mean vanished : Lists.filter(found, mean -> mean.region.isEmpty())) {
            vanished.members.forEach(outline -> unmatched.put(outline, Matching.Reason.VANISHES));
        }
        found.removeIf(mean -> mean.region.isEmpty());
        found.sort(Comparator.<PlaneMeans.Mean, Plane>comparing(mean -> mean.members.get(0).plane)
                .thenComparing(mean -> mean.region, BY_SHAPE));
        int[] numbers = combining == Combining.NAMES
                ? SolidNumbers.byName(found)
                : input.arePainted()
                        ? SolidNumbers.of(found, classes.source == ClassBy.VALUE && classes.all.size() > 1)
                        : IntStream.rangeClosed(1, found.size()).toArray();
        Arrays.setAll(numbers, i -> renumbering.getOrDefault(numbers[i], numbers[i]));
        List<AveragedObject> objects = new ArrayList<>();
        for (PlaneMeans.Mean mean : found) {
            AveragedObject object = new AveragedObject(
                    numbers[objects.size()],
                    name(numbers[objects.size()], mean),
                    mean,
                    mean.kind,
                    classes.tint(mean.kind, 0));
            objects.add(object);
            AveragingNotes.add(object, settings.engine.method, notes);
            if (mean.voted && combining == Combining.MATCH) {
                notes.add(Fact.TANGLE.of(object.name()).on(object.plane));
            }
        }
        unmatched.forEach((outline, reason) -> notes.add(AveragingNotes.unmatched(outline, reason, needed)));
        return objects;
    }

    /** The name of an object, given its number and its consensus on any plane. */
    String name(int number, PlaneMeans.Mean mean) {
        return combining == Combining.NAMES
                ? Collections.min(Lists.map(mean.members, member -> member.name))
                : "consensus " + number;
    }

    private List<PlaneMeans.Mean> matchByName(List<List<Drawing>> planes) {
        List<List<Drawing>> groups = new ArrayList<>();
        for (List<Drawing> plane : planes) {
            for (List<Drawing> group :
                    Lists.group(plane, outline -> Names.folded(outline.name)).values()) {
                if (group.size() >= needed) {
                    groups.add(group);
                } else {
                    group.forEach(outline -> unmatched.put(outline, Matching.Reason.TOO_FEW));
                }
            }
        }
        return means.of(groups);
    }

    private List<PlaneMeans.Mean> match(List<List<Drawing>> planes) {
        List<Matching> matchings = workers.within(1)
                .map(planes, plane -> Matching.of(plane, needed, settings.engine.oneObject, cache.overlaps));
        List<List<Drawing>> groups = new ArrayList<>();
        List<List<Drawing>> toVote = new ArrayList<>();
        for (Matching matching : matchings) {
            List<List<Drawing>> tangles = Interpretation.mayVote(input, settings)
                    ? Tangles.in(matching, input.sets.size(), areMasks())
                    : Collections.emptyList();
            Set<Drawing> tangled = new HashSet<>(Lists.flatMap(tangles, tangle -> tangle));
            toVote.addAll(tangles);
            groups.addAll(Lists.filter(matching.objects, object -> !tangled.contains(object.get(0))));
            unmatched.putAll(matching.unmatched);
            unmatched.keySet().removeAll(tangled);
            for (Drawing piece : matching.united) {
                notes.add(Skipped.JOINED.of(piece.toString()).on(piece.plane));
            }
        }
        return Lists.join(means.of(groups), vote(toVote, false));
    }

    private boolean areMasks() {
        return input.sets.stream().noneMatch(set -> set.labelled);
    }

    private PlaneVote voteOn(List<Drawing> plane, boolean onClasses) {
        if (onClasses) {
            return PlaneVote.ofClasses(plane, panel, means.meanMethod);
        }
        return areMasks()
                ? PlaneVote.ofBlobs(plane, panel, means.meanMethod)
                : PlaneVote.ofRegions(plane, panel, means.meanMethod);
    }

    /** Decides planes place by place: on their classes, or else on the borders between their regions. */
    List<PlaneMeans.Mean> vote(List<List<Drawing>> planes, boolean onClasses) {
        List<PlaneVote> votes = workers.map(planes, plane -> voteOn(plane, onClasses));
        List<PlaneMeans.Mean> found = new ArrayList<>();
        for (int i = 0; i < votes.size(); i++) {
            Plane plane = planes.get(i).get(0).plane;

            votes.get(i).objects.forEach(object -> found.add(new PlaneMeans.Mean(object)));
            votes.get(i).unmatched.forEach(outline -> unmatched.put(outline, Matching.Reason.TOO_FEW));
            votes.get(i)
                    .ties
                    .forEach((place, area) ->
                            notes.add(Doubt.TIED_CLASS.of(place).on(plane).weighing(area)));
        }
        return found;
    }

    /** Says that an expert has no vote on a filled slice where they judged neither of the keys round it. */
    void abstainBetween(Series stack, Drawing any) {
        NavigableMap<Integer, Region> places = input.unjudgedBy(any.set, stack);
        Set<Integer> keys = Lists.distinct(
                Lists.filter(input.outlines, each -> each.set == any.set), each -> stack.position(each.plane));
        for (int start : places.isEmpty()
                ? Collections.<Integer>emptySet()
                : places.headMap(places.lastKey()).keySet()) {
            Map.Entry<Integer, Region> end = places.higherEntry(start);
            Region both = Overlays.intersection(end.getValue(), places.getOrDefault(start, Region.EMPTY));
            for (int z = start + 1;
                    z < end.getKey() && IntStream.range(start + 1, end.getKey()).noneMatch(keys::contains);
                    z++) {
                panel.abstain(any.on(stack.at(z)).with(both));
            }
        }
    }
}
