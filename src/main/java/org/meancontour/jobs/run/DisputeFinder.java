package org.meancontour.jobs.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.engine.link.Bodies;
import org.meancontour.engine.stack.Solid;
import org.meancontour.jobs.interpret.Interpretation;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.geometry.Neighbours;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.work.DisjointSets;
import org.meancontour.model.work.Lists;

/** Sorts the experts' outlines into disputes. Outlines belong together if they are in one object, or if one lies mostly in another expert's. Since the latter holds whatever the options, so do the disputes. */
final class DisputeFinder {
    /** The share of the smaller of two objects that must lie in the other. */
    private static final double MOSTLY = 0.5;

    /** Each expert's objects, each as its outlines on all planes; and the outlines of each that were drawn. */
    private final List<List<Drawing>> pieces = new ArrayList<>();

    private final List<List<Drawing>> keys = new ArrayList<>();

    private DisputeFinder() {}

    /** Takes the experts' filled objects, if there are any. */
    static List<Dispute> of(Interpretation meant, List<AveragedObject> objects, List<Solid> solids) {
        DisputeFinder finder = new DisputeFinder();
        for (Solid solid : solids) {
            finder.pieces.add(Lists.map(solid.sections.keySet(), solid::section));
            finder.keys.add(solid.track.keys);
        }
        if (meant.stacks.isEmpty()) {
            finder.pieces.addAll(bodies(meant.classes.outlines, meant.input.arePainted()));
            finder.keys.addAll(finder.pieces);
        }
        return finder.group(objects, !meant.input.sharesNames());
    }

    /** What an expert painted on adjacent slices is one object. */
    private static List<List<Drawing>> bodies(List<Drawing> outlines, boolean painted) {
        if (!painted || Lists.distinct(outlines, each -> each.plane).size() < 2) {
            return Lists.map(outlines, Collections::singletonList);
        }
        List<Drawing> placed = Lists.map(outlines, each -> each.at(each.plane.z, each.region));
        return Lists.map(
                Bodies.of(placed, 0, (i, j) -> goesOn(placed.get(i), placed.get(j)))
                        .sets(),
                body -> Lists.pick(placed, body));
    }

    /** Whether a painted outline is the same object as one on the next slice. */
    static boolean goesOn(Drawing one, Drawing next) {
        return next.plane.equals(new Plane(one.plane.c, one.plane.z + 1, one.plane.t))
                && one.expert.equals(next.expert)
                && one.value() == next.value()
                && Overlap.estimate(one.region, next.region).area() > 0;
    }

    private List<Dispute> group(List<AveragedObject> objects, boolean byOverlap) {
        Map<Annotation, Integer> owners = new HashMap<>();
        Lists.indices(keys.size()).forEach(i -> keys.get(i).forEach(key -> owners.putIfAbsent(key.annotation, i)));
        List<List<AveragedObject>> wholes =
                new ArrayList<>(Lists.group(objects, each -> each.number).values());
        int count = pieces.size();
        DisjointSets sets = new DisjointSets(count + wholes.size());
        for (int k = 0; k < wholes.size(); k++) {
            for (Drawing member : Lists.flatMap(wholes.get(k), each -> each.members)) {
                sets.join(count + k, owners.getOrDefault(member.annotation, count + k));
            }
        }
        if (byOverlap) {
            joinOverlapping(sets);
        }
        List<Dispute> disputes = new ArrayList<>();
        for (List<Integer> set : sets.sets()) {
            List<Integer> own = Lists.filter(set, i -> i < count);
            List<AveragedObject> made = Lists.flatMap(set.subList(own.size(), set.size()), i -> wholes.get(i - count));
            disputes.add(new Dispute(KeyIds.basis(Lists.flatMap(own, keys::get)), Lists.pick(pieces, own), made));
        }
        return disputes;
    }

    private void joinOverlapping(DisjointSets sets) {
        List<Map<Plane, Region>> sections = Lists.map(pieces, DisputeFinder::byPlane);
        double[] sizes = Lists.numbers(pieces, piece -> Lists.sum(piece, each -> each.region.area()));
        List<Envelope> bounds = Lists.map(sections, own -> Region.bounds(own.values()));
        Map<Plane, List<Integer>> present = new HashMap<>();
        Lists.indices(pieces.size()).forEach(i -> sections.get(i).keySet().forEach(plane -> present.computeIfAbsent(
                        plane, each -> new ArrayList<>())
                .add(i)));
        Set<List<Integer>> tried = new HashSet<>();
        for (List<Integer> plane : present.values()) {
            Neighbours index = new Neighbours(plane, bounds::get);
            for (int i : plane) {
                for (int j : Lists.pick(plane, index.meeting(bounds.get(i)))) {
                    if (i < j
                            && sets.find(i) != sets.find(j)
                            && areRivals(pieces.get(i).get(0), pieces.get(j).get(0))
                            && tried.add(Arrays.asList(i, j))
                            && share(sections.get(i), sections.get(j), MOSTLY * Math.min(sizes[i], sizes[j]))) {
                        sets.join(i, j);
                    }
                }
            }
        }
    }

    private static Map<Plane, Region> byPlane(List<Drawing> piece) {
        Map<Plane, Region> sections = new LinkedHashMap<>();
        piece.forEach(each -> sections.merge(each.plane, each.region, Overlays::union));
        return sections;
    }

    private static boolean areRivals(Drawing one, Drawing other) {
        return (one.anonymous() || !one.expert.equals(other.expert)) && !one.kind.differsFrom(other.kind);
    }

    /** Whether two objects share so much. Their bounds settle it for most neighbours. */
    private static boolean share(Map<Plane, Region> one, Map<Plane, Region> other, double least) {
        double most = 0;
        for (Map.Entry<Plane, Region> own : one.entrySet()) {
            most += own.getValue()
                    .bounds()
                    .intersection(other.getOrDefault(own.getKey(), Region.EMPTY).bounds())
                    .getArea();
        }
        return most >= least
                && least
                        <= Lists.sum(one.entrySet(), own -> Overlap.estimate(
                                        own.getValue(), other.getOrDefault(own.getKey(), Region.EMPTY))
                                .area());
    }
}
