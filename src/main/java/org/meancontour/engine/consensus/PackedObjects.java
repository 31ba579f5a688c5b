package org.meancontour.engine.consensus;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.engine.settle.Relation;
import org.meancontour.engine.settle.Settling;
import org.meancontour.engine.settle.Tissue;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.geometry.Boundary;
import org.meancontour.model.geometry.Neighbours;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.work.Lists;

/** Makes the consensus outlines of one plane lie to each other as most experts drew them. */
public final class PackedObjects {
    private final List<List<Drawing>> objects;
    private final List<Drawing> outlines;

    /** For each outline, how many its object has. */
    private final List<Integer> sizes;

    private final Neighbours index;

    private PackedObjects(List<List<Drawing>> objects) {
        this.objects = objects;
        outlines = Lists.flatMap(objects, members -> members);
        sizes = Lists.flatMap(objects, members -> Collections.nCopies(members.size(), members.size()));
        index = new Neighbours(outlines, outline -> outline.region.bounds());
    }

    /**
     * The consensus regions fitted to each other, given each object's outlines and its consensus.
     */
    public static List<Region> fit(List<List<Drawing>> objects, List<Region> means) {

        PackedObjects packed = new PackedObjects(objects);
        return Settling.settle(means, new BitSet(), packed::relation, packed::tissue);
    }

    /** What all experts covered with these objects, and within their gaps what most did. */
    private Tissue tissue(List<Integer> touching) {
        Map<String, List<Region>> byExpert = new TreeMap<>();
        for (int object : touching) {
            List<Drawing> members = objects.get(object);
            for (int k = 0; k < members.size(); k++) {
                Drawing member = members.get(k);
                byExpert.computeIfAbsent(member.anonymous() ? "#" + k : member.expert, expert -> new ArrayList<>())
                        .add(member.region);
            }
        }
        Region all = byExpert.values().stream()
                .map(Overlays::union)
                .reduce(Overlays::intersection)
                .orElse(Region.EMPTY);
        return new Tissue(all, this::isCoveredByMost);
    }

    private Relation relation(int a, int b) {
        List<Relation> seen = new ArrayList<>();
        for (Drawing first : objects.get(a)) {
            List<Drawing> partners = Lists.filter(objects.get(b), second -> second.expert.equals(first.expert));
            if (!partners.isEmpty()) {
                // Where the experts are not known, the outline that fits best is taken to be the
                // same one's.
                seen.add(Relation.of(
                        first.region, Lists.best(partners, second -> -misfit(first.region, second.region)).region));
            }
        }
        return Relation.ofMost(seen);
    }

    private static double misfit(Region a, Region b) {
        double shared = Overlap.estimate(a, b).containment();
        return Math.min(shared, 1 - shared) + new Boundary(a).distance(b) / a.radius();
    }

    /** Whether a point is covered by more than half as many outlines as the objects there have. */
    private boolean isCoveredByMost(Vec point) {
        Envelope place = new Envelope(point.x, point.x, point.y, point.y);
        int covering = 0;
        int experts = 0;
        for (int i : index.meeting(place)) {
            if (new Boundary(outlines.get(i).region).contains(point)) {
                covering++;
                experts = Math.max(experts, sizes.get(i));
            }
        }
        return 2 * covering > experts;
    }
}
