package org.meancontour.local;

import java.util.List;
import org.meancontour.geometry.Region;
import org.meancontour.geometry.Vec;
import org.meancontour.rpsv.Heading;
import org.meancontour.work.Lists;

/**
 * Axes that shapes choose for themselves. What is computed on a grid in them turns with the shapes.
 */
final class OwnAxes {
    private final Vec origin;
    private final Vec heading;

    OwnAxes(List<Region> regions) {
        origin = Vec.mean(regions, Region::centroid, region -> 1);
        heading = Heading.of(Lists.flatMap(regions, Region::rings), origin);
    }

    Region fromImage(Region region) {
        Vec back = new Vec(heading.x, -heading.y);
        return region.mapRings(ring -> ring.placed(back, origin.turned(back).times(-1)));
    }

    Vec toImage(Vec point) {
        return point.turned(heading).plus(origin);
    }

    Region toImage(Region region) {
        return region.mapRings(ring -> ring.placed(heading, origin));
    }
}
