package org.meancontour.jobs.run;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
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
import org.meancontour.jobs.interpret.Classes;
import org.meancontour.jobs.interpret.Interpretation;
import org.meancontour.jobs.interpret.Interpretation.Combining;
import org.meancontour.jobs.interpret.UsableOutlines;
import org.meancontour.jobs.options.EngineSettings.ClassBy;
import org.meancontour.jobs.options.Settings;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.drawing.Names;
import org.meancontour.model.drawing.Series;
import org.meancontour.model.geometry.Neighbours;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.note.Doubt;
import org.meancontour.model.note.Fact;
import org.meancontour.model.note.Notes;
import org.meancontour.model.note.Skipped;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Workers;

/** Finds the consensus on each plane: object by object where the experts drew objects, and else place by place. */
final class PlaneAveraging {
    /** Regions tile an image if each expert's cover this share of it. */
    private static final double TILED = 0.9;

    /** The share of the area that may be left without a match in a tiling, as the neighbours close so small a gap. */
    private static final double UNMATCHED = 0.001;

    /** An order that depends on the shapes alone, so that neither the order of the experts nor their names count. */
    static final Comparator<Region> BY_SHAPE = Comparator.<Region>comparingDouble(region -> region.centroid().y)
            .thenComparingDouble(region -> region.centroid().x)
            .thenComparingDouble(Region::area);

    /** The outlines that are in no object. */
    final Map<Drawing, Matching.Reason> unmatched = new LinkedHashMap<>();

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
                : combining == Combining.CLASS_VOTE ? vote(planes, true) : match(planes);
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
        for (int i = 0; i < planes.size(); i++) {
            Matching matching = matchings.get(i);
            if (Interpretation.mayVote(input, settings)
                    && (!panel.unjudgedOn(planes.get(i).get(0).plane).isEmpty()
                            || isTilingWithGaps(planes.get(i), matching)
                            || losesWhatAllPainted(planes.get(i), matching))) {
                toVote.add(planes.get(i));
                continue;
            }
            groups.addAll(matching.objects);
            unmatched.putAll(matching.unmatched);
            for (Drawing piece : matching.united) {
                notes.add(Skipped.JOINED.of(piece.toString()).on(piece.plane));
            }
        }
        return Lists.join(means.of(groups), vote(toVote, false));
    }

    /** Whether all experts cut the whole image into regions, and so differently that objects would not cover it. */
    private boolean isTilingWithGaps(List<Drawing> plane, Matching matching) {
        double area = Lists.sum(plane, outline -> outline.region.area());
        double image =
                Region.bounds(Lists.map(plane, outline -> outline.region)).getArea();
        double lost =
                Lists.sum(Lists.join(matching.unmatched.keySet(), matching.united), outline -> outline.region.area());
        return area >= TILED * image * input.sets.size() && plane.size() > input.sets.size() && lost > UNMATCHED * area;
    }

    private boolean areMasks() {
        return input.sets.stream().noneMatch(set -> set.labelled);
    }

    /** Whether all experts painted some place that is in no object, as they cut it up differently.  */
    private boolean losesWhatAllPainted(List<Drawing> plane, Matching matching) {
        if (matching.unmatched.isEmpty()) {
            return false;
        }
        Neighbours index = new Neighbours(plane, outline -> outline.region.bounds());
        List<Drawing> members = Lists.flatMap(matching.objects, object -> object);
        Neighbours ofMembers = new Neighbours(members, outline -> outline.region.bounds());
        for (Drawing left : matching.unmatched.keySet()) {
            List<Drawing> near = Lists.pick(plane, index.meeting(left.region.bounds()));
            Collection<List<Drawing>> byExpert =
                    Lists.group(near, outline -> outline.expert).values();
            Region common = byExpert.size() == input.sets.size() ? left.region : Region.EMPTY;
            for (List<Drawing> own : byExpert) {
                common = Overlays.intersection(common, Overlays.union(Lists.map(own, outline -> outline.region)));
            }
            // A place may be in an object if one of its outlines has it. In a mask it is, if two have.
            List<Drawing> matched = Lists.pick(members, ofMembers.meeting(left.region.bounds()));
            double kept = 0;
            for (Drawing outline : common.isEmpty() ? Collections.<Drawing>emptyList() : matched) {
                kept += Overlap.exact(common, outline.region).area();
            }
            if (!common.isEmpty() && kept < (areMasks() ? 2 : 1) * (common.area() - 0.5)) {
                return true;
            }
        }
        return false;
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
            if (!onClasses) {
                notes.add(Fact.REGION_VOTE.note());
            }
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
