package org.meancontour.model.overlay;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.meancontour.model.geometry.Jts;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.work.Lists;

/** Set operations on regions. Their results are valid, on a lattice of 2^28 steps across the operands. */
public final class Overlays {
    private Overlays() {}

    public static Region union(List<Region> regions) {
        List<Region> solid = Lists.filter(regions, region -> !region.isEmpty());
        if (solid.size() <= 1) {
            return solid.isEmpty() ? Region.EMPTY : solid.get(0);
        }
        int[] weights = new int[solid.size()];
        Arrays.fill(weights, 1);
        return overlay(solid, weights, 1);
    }

    public static Region union(Region a, Region b) {
        return union(Arrays.asList(a, b));
    }

    /** The part of a that is not in b. */
    public static Region difference(Region a, Region b) {
        return a.bounds().intersects(b.bounds()) ? overlay(Arrays.asList(a, b), new int[] {1, -1}, 1) : a;
    }

    public static Region intersection(Region a, Region b) {
        return a.bounds().intersects(b.bounds()) ? overlay(Arrays.asList(a, b), new int[] {1, 1}, 2) : Region.EMPTY;
    }

    /** The places where the weights of the regions that hold them add up to at least {@code least}. */
    private static Region overlay(List<Region> regions, int[] weights, int least) {
        Faces faces = Faces.of(regions, Lattice.fine(Region.bounds(regions)));
        int[] sums = faces.sums(weights);
        return faces.united(face -> sums[face] >= least);
    }

    /** Moves a region's boundary outward, or inward if the distance is negative. Corners stay corners. */
    public static Region grown(Region region, double distance) {
        if (region.parts().size() > 1) {
            // JTS takes quadratic time to find which part lies in which.
            return union(Lists.map(region.parts(), part -> grown(part.region(), distance)));
        }
        BufferParameters corners = new BufferParameters();
        corners.setJoinStyle(BufferParameters.JOIN_MITRE);
        corners.setMitreLimit(2);
        return Jts.region(BufferOp.bufferOp(Jts.of(region), distance, corners));
    }

    /** A region with its holes filled. */
    public static Region filled(Region region) {
        return region.rings().size() == region.parts().size()
                ? region
                : union(Lists.map(region.shells(), Region::inside));
    }

    /** The pieces of a region's convex hull that lie outside the region. */
    public static List<Outline> bays(Region region) {
        return difference(region.convexHull(), region).shells();
    }
}
