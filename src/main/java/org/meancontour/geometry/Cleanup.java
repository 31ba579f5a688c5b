package org.meancontour.geometry;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.precision.GeometryPrecisionReducer;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.meancontour.work.Lists;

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

    /** Takes a curve that runs the positive way, apart from any loops. */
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
        Geometry line = Jts.FACTORY.createLineString(Jts.closed(curve, start));
        Coordinate[] points = DouglasPeuckerSimplifier.simplify(line, tolerance).getCoordinates();
        // Douglas and Peucker may keep the middle of an edge that runs parallel to their chord.
        return ofSparse(
                points.length > 3 ? Jts.outline(points).thinned(0, tolerance / 100) : curve);
    }

    /** The same, for a curve that has no vertices to spare. */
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
        Outline rounded = new Outline(xy);
        if (Simplicity.isSimple(rounded)) {
            return new Cleanup(Region.inside(rounded), false);
        }
        return new Cleanup(onGrid(body(rounded)), true);
    }

    /** Rounds the result of an overlay to the grid, and drops the slivers that overlays leave. */
    public static Region onGrid(Region region) {
        if (region.isEmpty()) {
            return region;
        }
        PrecisionModel grid = new PrecisionModel(gridScale(region.bounds()));
        return withoutSlivers(Jts.region(GeometryPrecisionReducer.reduce(Jts.of(region), grid)));
    }

    static Region withoutSlivers(Region region) {
        return withoutSpecks(region, Math.min(1e-3, 1e-4 * region.area()));
    }

    /**
     * Parts rings that share a vertex by a hair's breadth, as a surface through them would be
     * pinched.
     */
    public static Region parted(Region region) {
        if (region.rings().size() < 2) {
            return region;
        }
        List<Coordinate> vertices =
                Lists.flatMap(
                        region.rings(),
                        ring -> Arrays.asList(Jts.closed(ring)).subList(0, ring.size()));
        if (new HashSet<>(vertices).size() == vertices.size()) {
            return region;
        }
        Region parted = region.grown(-Math.max(1e-3, 4 / gridScale(region.bounds())));
        return parted.area() > 0.99 * region.area() ? parted : region;
    }

    /** Returns the grid's steps per pixel: a power of two that leaves two bits of a float spare. */
    static double gridScale(Envelope bounds) {
        double reach =
                Math.max(
                        Math.max(-bounds.getMinX(), bounds.getMaxX()),
                        Math.max(-bounds.getMinY(), bounds.getMaxY()));
        return 1 / (2.0 * Math.ulp((float) (reach + 2)));
    }

    private static Region body(Outline curve) {
        List<Outline> rings = Collections.singletonList(curve);
        Region forward = Repair.faces(rings, point -> winding(curve, point) > 0);
        Region body = withoutSpecks(forward, BODY * forward.area());
        if (body.parts().size() == 1) {
            return body;
        }
        // The sides of a thin neck have swapped. What they enclose still joins the lobes.
        Region all = Repair.faces(rings, point -> winding(curve, point) != 0);
        Region joined = Jts.region(Jts.of(all).buffer(1e-3 * all.radius(), 1));
        return withoutSpecks(joined, BODY * joined.area());
    }

    private static Region withoutSpecks(Region region, double area) {
        double largest = region.isEmpty() ? 0 : Lists.best(region.parts(), Part::area).area();
        List<Part> parts =
                Lists.filter(region.parts(), part -> part.area() >= Math.min(area, largest));
        return new Region(
                Lists.map(
                        parts,
                        part ->
                                new Part(
                                        part.shell,
                                        Lists.filter(part.holes, hole -> hole.area() >= area))));
    }

    private static int winding(Outline curve, Coordinate point) {
        int winding = 0;
        for (int i = 0; i < curve.size(); i++) {
            double ay = curve.y(i) - point.y;
            double by = curve.y(i + 1) - point.y;
            if ((ay <= 0) != (by <= 0)) {
                double cross = (curve.x(i) - point.x) * by - ay * (curve.x(i + 1) - point.x);
                if ((cross > 0) == (by > 0)) {
                    winding += by > 0 ? 1 : -1;
                }
            }
        }
        return winding;
    }
}
