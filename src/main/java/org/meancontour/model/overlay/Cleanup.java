package org.meancontour.model.overlay;

import java.util.Collections;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.model.geometry.Jts;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Part;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Repair;
import org.meancontour.model.geometry.Simplicity;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.work.Lists;

/**
 * Makes computed curves fit to be ROIs: simple, with few vertices, and on a grid that 32-bit floats
 * hold exactly. ImageJ then cannot round them into crossing, and they reload bit for bit.
 */
public final class Cleanup {
    /** A lobe or a hole that loops leave behind counts if it has this share of the area. */
    private static final double BODY = 0.02;

    public final Region region;

    /** Whether the curve crossed itself, so that loops were cut off. */
    public final boolean untangled;

    private Cleanup(Region region, boolean untangled) {
        this.region = region;
        this.untangled = untangled;
    }

    /**
     * Returns how far, in pixels, a result may stray to save vertices: at most 0.04 % of its
     * diameter, and at most 0.02 px unless the inputs are {@code spread} apart anyway.
     */
    public static double tolerance(double radius, double spread) {
        return Math.min(8e-4 * radius, Math.max(0.02, 0.02 * spread));
    }

    /** Cleans up a curve that runs the positive way, apart from any loops. */
    public static Cleanup of(Outline curve, double tolerance) {
        // The first point is always kept, so it should be one that is needed anyway.
        int start = 0;
        double farthest = 0;
        for (int i = 0; i < curve.size(); i++) {
            Vec r = curve.vertex(i).minus(curve.centroid());
            if (r.dot(r) > farthest * (1 + 1e-4)) {
                farthest = r.dot(r);
                start = i;
            }
        }
        Outline sparse = DouglasPeucker.simplified(curve, start, tolerance);
        // Douglas and Peucker may keep the middle of an edge that runs parallel to their chord.
        return ofSparse(sparse.size() > 2 ? sparse.thinned(0, tolerance / 100) : curve);
    }

    /** Cleans up a curve that has no vertices to spare. */
    public static Cleanup ofSparse(Outline curve) {
        double scale = gridScale(curve.bounds());
        double[] xy = new double[2 * curve.size()];
        for (int i = 0; i < curve.size(); i++) {
            xy[2 * i] = Math.rint(curve.x(i) * scale) / scale + 0.0;
            xy[2 * i + 1] = Math.rint(curve.y(i) * scale) / scale + 0.0;
        }
        xy = Repair.withoutRepeats(xy);
        if (xy.length < 6) {
            return new Cleanup(Region.EMPTY, false);
        }
        Outline rounded = Outline.of(xy);
        return Simplicity.isSimple(rounded)
                ? new Cleanup(Region.inside(rounded), false)
                : new Cleanup(body(rounded), true);
    }

    /** Rounds the result of an overlay to the grid, and drops the slivers that overlays leave. */
    public static Region onGrid(Region region) {
        if (region.isEmpty()) {
            return region;
        }
        Faces faces = Faces.of(Collections.singletonList(region));
        int[] held = faces.sums(1);
        return withoutSlivers(faces.united(face -> held[face] > 0));
    }

    /** The same for a region that was only moved or scaled, which is quicker for a single ring. */
    public static Region backOnGrid(Region region) {
        Cleanup ring = region.rings().size() == 1 ? ofSparse(region.mainShell()) : null;
        return ring == null || ring.untangled ? onGrid(region) : ring.region;
    }

    /** Drops the slivers of a region that is on the grid already. */
    public static Region withoutSlivers(Region region) {
        return withoutSpecks(region, Math.min(1e-3, 1e-4 * region.area()));
    }

    /**
     * Parts rings that share a vertex by a hair's breadth, as a surface through them would be
     * pinched.
     */
    public static Region parted(Region region) {
        if (region.rings().size() < 2 || region.sharedVertices().isEmpty()) {
            return region;
        }
        Region parted = Overlays.grown(region, -Math.max(1e-3, 4 / gridScale(region.bounds())));
        return parted.area() > 0.99 * region.area() ? parted : region;
    }

    /** Returns the grid's steps per pixel: a power of two that leaves two bits of a float spare. */
    static double gridScale(Envelope bounds) {
        double reach =
                Math.max(Math.max(-bounds.getMinX(), bounds.getMaxX()), Math.max(-bounds.getMinY(), bounds.getMaxY()));
        return 1 / (2.0 * Math.ulp((float) (reach + 2)));
    }

    private static Region body(Outline curve) {
        Noding noding = new Noding(Lattice.ofFloats(curve.bounds()), curve.size());
        noding.add(curve, 0, false);
        Faces faces = new Faces(noding);
        int[] windings = faces.sums(1);
        Region forward = faces.united(face -> windings[face] > 0);
        Region body = withoutSpecks(forward, BODY * forward.area());
        if (body.parts().size() == 1) {
            return body;
        }
        // The sides of a thin neck have swapped. What they enclose still joins the lobes.
        Region all = faces.united(face -> windings[face] != 0);
        Region joined = Jts.region(Jts.of(all).buffer(1e-3 * all.radius(), 1));
        return onGrid(withoutSpecks(joined, BODY * joined.area()));
    }

    /** Drops the parts and fills the holes below an area. The largest part stays. */
    public static Region withoutSpecks(Region region, double area) {
        if (region.rings().size() <= 1) {
            return region;
        }
        double largest = Lists.best(region.parts(), Part::area).area();
        List<Part> parts = Lists.filter(region.parts(), part -> part.area() >= Math.min(area, largest));
        return Region.of(
                Lists.map(parts, part -> new Part(part.shell, Lists.filter(part.holes, hole -> hole.area() >= area))));
    }
}
