package org.meancontour.engine.blend;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.work.Lists;

/**
 * A ring that opens into a C. The C is taken as a closed shell with its bay for a hole, so that the
 * ring's hole moves to the bay and breaks through the wall, and does not close while a bay grows.
 */
final class ClosedBays {
    /** The Dice coefficient from which a bay is the same thing as a hole. */
    private static final double SAME = 0.5;

    /** The region with those bays filled in. */
    final Region closed;

    private final List<Outline> bays;

    private ClosedBays(Region closed, List<Outline> bays) {
        this.closed = closed;
        this.bays = bays;
    }

    /** The holes of the closed region, and the bays that stand for holes. */
    List<Outline> holes() {
        return Lists.join(closed.holes(), bays);
    }

    /** Closes those bays of a region which face a hole of the other key. */
    static ClosedBays towards(Region region, Region other) {
        List<Outline> facing = other.holes();
        if (facing.isEmpty()) {
            return new ClosedBays(region, Collections.emptyList());
        }
        // Hulls are compared, since a thin C has its centroid on one side.
        Region hull = region.convexHull();
        Region otherHull = other.convexHull();
        double scale = hull.radius() / otherHull.radius();
        List<Region> unmatched = new ArrayList<>();
        for (Outline hole : facing) {
            Region carried = Region.inside(
                    hole.map(p -> p.minus(otherHull.centroid()).times(scale).plus(hull.centroid())));
            if (!isAmong(carried, Lists.map(region.holes(), Region::inside))) {
                unmatched.add(carried);
            }
        }
        // The pieces of a broken ring share a bay. The space between tubes that have lumens of their own is none.
        List<Outline> all = region.holes().isEmpty()
                ? Overlays.bays(region)
                : Lists.flatMap(region.parts(), part -> Overlays.bays(part.region()));
        List<Outline> bays = Lists.filter(all, bay -> isAmong(Region.inside(bay), unmatched));

        List<Region> pieces = Lists.map(bays, Region::inside);
        pieces.add(region);
        return new ClosedBays(Overlays.union(pieces), bays);
    }

    /** Whether a hole or bay is the same thing as one of some others. */
    private static boolean isAmong(Region one, List<Region> others) {
        return others.stream().anyMatch(other -> Overlap.estimate(other, one).dice() >= SAME);
    }
}
