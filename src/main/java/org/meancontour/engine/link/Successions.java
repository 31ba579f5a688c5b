package org.meancontour.engine.link;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.work.Lists;

/**
 * Finds where one object takes over from another between two whole slices, as when a cell divides, or the head of an
 * organ gives way to its body. The shape then crosses the gap, and changes its owner half-way.
 */
final class Successions {
    /** The Dice coefficient that the parts which end and those which begin need. In a film, nothing just vanishes. */
    private static final double ALIKE = 0.5;

    private static final double ALIKE_IN_A_FILM = 0.1;

    private Successions() {}

    static List<Track> in(List<Track> objects, boolean film) {
        Map<Strand, Strand> replaced = new HashMap<>();
        List<Strand> ends = Lists.filter(
                Lists.flatMap(Lists.filter(objects, object -> !object.label.isEmpty()), Track::strands), Strand::isEnd);
        for (List<Strand> gap :
                Lists.group(ends, end -> Arrays.asList(end.start, end.end)).values()) {
            List<Strand> ending = Lists.filter(gap, end -> end.to.isEmpty());
            List<Strand> beginning = Lists.filter(gap, end -> end.from.isEmpty());
            for (PartPairing.Group group : PartPairing.ofSlices(
                    keys(ending), keys(beginning), gap.get(0).length())) {
                if (!group.alone()) {
                    join(Lists.pick(ending, group.from), Lists.pick(beginning, group.to), film, replaced);
                }
            }
        }
        return replaced.isEmpty()
                ? objects
                : Lists.map(objects, object -> object.with(strand -> replaced.getOrDefault(strand, strand)));
    }

    private static Region keys(List<Strand> ends) {
        return Region.of(Lists.flatMap(ends, end -> end.key().parts()));
    }

    private static void join(List<Strand> ending, List<Strand> beginning, boolean film, Map<Strand, Strand> replaced) {
        Region from = Overlays.union(Lists.map(ending, Strand::key));
        Region to = Overlays.union(Lists.map(beginning, Strand::key));
        if (Overlap.estimate(from, to).dice() < (film ? ALIKE_IN_A_FILM : ALIKE)) {
            return;
        }
        int start = ending.get(0).start;
        int end = ending.get(0).end;
        // A slice just half-way goes to the side with more parts, or else the larger, so that the stack's direction
        // does not show.
        boolean early = beginning.size() == ending.size() ? to.area() > from.area() : beginning.size() > ending.size();
        int middle = (start + end - (early ? 1 : 0)) / 2;
        for (Strand own : ending) {
            replaced.put(own, new Strand(start, own.from, end, share(to, own, ending)).within(start, middle));
        }
        for (Strand own : beginning) {
            replaced.put(own, new Strand(start, share(from, own, beginning), end, own.to).within(middle + 1, end));
        }
    }

    /** The side of a region that lies towards one of several parts, once their middle is brought to its own. */
    private static Region share(Region whole, Strand own, List<Strand> all) {
        Vec shift = whole.centroid().minus(keys(all).centroid());
        Region share = whole;
        for (Strand other : Lists.filter(all, each -> !each.equals(own))) {
            Vec apart = other.key().centroid().minus(own.key().centroid());
            double mine = own.key().radius() / (own.key().radius() + other.key().radius());
            double size = whole.perimeter() + apart.length();
            if (apart.length() > 0) {
                Outline beyond = Outline.halfPlane(
                        own.key().centroid().plus(apart.times(mine)).plus(shift),
                        apart.times(1 / apart.length()),
                        size);
                share = Overlays.difference(share, Region.inside(beyond));
            }
        }
        return share;
    }
}
