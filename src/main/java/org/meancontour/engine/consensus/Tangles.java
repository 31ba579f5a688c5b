package org.meancontour.engine.consensus;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.meancontour.engine.link.Bodies;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.geometry.Neighbours;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.work.DisjointSets;
import org.meancontour.model.work.Lists;

/** Finds where experts who painted cut one patch into different objects, so that matching would lose what all of them painted. */
public final class Tangles {
    private final List<Drawing> matched;
    private final List<Drawing> all;
    private final Neighbours index;

    private Tangles(Matching matching) {
        matched = Lists.flatMap(matching.objects, object -> object);
        all = Lists.join(matched, matching.unmatched.keySet());
        index = new Neighbours(all, outline -> outline.region.bounds());
    }

    /** Each tangle is all the outlines that hang together with such a place. Takes the number of experts, and whether they painted masks. */
    public static List<List<Drawing>> in(Matching matching, int experts, boolean masks) {
        Tangles plane = new Tangles(matching);
        List<Integer> lost = Lists.filter(
                Lists.indices(plane.all.size()),
                i -> i >= plane.matched.size() && plane.isLost(plane.all.get(i), experts, masks));
        if (lost.isEmpty()) {
            return Collections.emptyList();
        }
        DisjointSets patches = Bodies.of(
                Lists.map(plane.all, outline -> outline.at(0, outline.region)),
                0,
                (i, j) -> Overlap.estimate(plane.all.get(i).region, plane.all.get(j).region)
                                .area()
                        > 0);
        int first = 0;
        for (List<Drawing> object : matching.objects) {
            for (int k = 1; k < object.size(); k++) {
                patches.join(first, first + k);
            }
            first += object.size();
        }
        Set<Integer> tangled = Lists.distinct(lost, patches::find);
        return Lists.map(
                Lists.filter(patches.sets(), set -> tangled.contains(set.get(0))), set -> Lists.pick(plane.all, set));
    }

    /** Whether all experts painted some of an outline that is in no object. */
    private boolean isLost(Drawing left, int experts, boolean masks) {
        List<Integer> near = index.meeting(left.region.bounds());
        Collection<List<Drawing>> byExpert =
                Lists.group(Lists.pick(all, near), outline -> outline.expert).values();
        Region common = byExpert.size() == experts ? left.region : Region.EMPTY;
        for (List<Drawing> own : byExpert) {
            common = common.isEmpty()
                    ? common
                    : Overlays.intersection(common, Overlays.union(Lists.map(own, outline -> outline.region)));
        }
        // A place may be in an object if one of its outlines has it. In a mask it is, if two have.
        double kept = 0;
        for (int i : near) {
            kept += i < matched.size() && !common.isEmpty()
                    ? Overlap.exact(common, all.get(i).region).area()
                    : 0;
        }
        return kept < (masks ? 2 : 1) * (common.area() - 0.5);
    }
}
