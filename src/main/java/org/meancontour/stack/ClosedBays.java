package org.meancontour.stack;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.meancontour.geometry.Cleanup;
import org.meancontour.geometry.Outline;
import org.meancontour.geometry.Overlap;
import org.meancontour.geometry.Region;
import org.meancontour.work.Lists;

/**
 * A ring that opens into a C. The C is taken as a closed shell with its bay for a hole, so that the
 * ring's hole moves to the bay and breaks through the wall, and does not close while a bay grows.
 */
final class ClosedBays {
    /** The Dice coefficient from which a bay is the same thing as a hole. */
    private static final double SAME = 0.5;

    /** The region with those bays filled in. */
    final Region closed;

    final List<Outline> bays;
    private final Region drawn;

    private ClosedBays(Region drawn, Region closed, List<Outline> bays) {
        this.drawn = drawn;
        this.closed = closed;
        this.bays = bays;
    }

    /** Leaves a region as it is. */
    static ClosedBays none(Region region) {
        return new ClosedBays(region, region, Collections.emptyList());
    }

    /** Some parts of the closed region, as they were drawn. */
    Region reopened(Region parts) {
        return bays.isEmpty()
                ? parts
                : closed.parts().size() == parts.parts().size() ? drawn : Cleanup.onGrid(parts.intersection(drawn));
    }

    /** Closes those bays of a region which face a hole of the other key. */
    static ClosedBays towards(Region region, Region other) {
        List<Outline> facing = other.holes();
        if (facing.isEmpty()) {
            return none(region);
        }
        // Hulls are compared, since a thin C has its centroid on one side.
        Region hull = region.convexHull();
        Region otherHull = other.convexHull();
        double scale = hull.radius() / otherHull.radius();
        List<Region> unmatched = new ArrayList<>();
        for (Outline hole : facing) {
            Region carried = Region.inside(
                    hole.map(p -> p.minus(otherHull.centroid()).times(scale).plus(hull.centroid())));
            if (region.holes().stream().noneMatch(own -> isSame(carried, Region.inside(own)))) {
                unmatched.add(carried);
            }
        }
        List<Outline> bays = Lists.filter(region.bays(), bay -> isAmong(Region.inside(bay), unmatched));
        if (bays.isEmpty()) {
            return none(region);
        }
        List<Region> pieces = Lists.map(bays, Region::inside);
        pieces.add(region);
        return new ClosedBays(region, Region.union(pieces), bays);
    }

    private static boolean isAmong(Region bay, List<Region> holes) {
        return holes.stream().anyMatch(hole -> isSame(hole, bay));
    }

    private static boolean isSame(Region a, Region b) {
        return Overlap.estimate(a, b).dice() >= SAME;
    }
}
