package org.meancontour.model.geometry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;
import org.meancontour.model.work.Lists;

/** A valid area of the plane: parts that do not overlap, with simple rings. It may be empty. */
public final class Region {
    public static final Region EMPTY = new Region(Collections.emptyList());

    /** The perimeter in widths. A disc has 6.3, and 10 if it is traced along pixel edges. */
    private static final double THIN = 24;

    private final List<Part> parts;
    private final List<Outline> rings;
    private final double area;
    private volatile double perimeter;
    private int hash;

    Region(List<Part> parts) {
        this.parts = Lists.frozen(parts);
        List<Outline> all = new ArrayList<>(parts.size());
        for (Part part : parts) {
            all.add(part.shell);
            all.addAll(part.holes);
        }
        rings = Lists.frozen(all);
        area = Lists.sum(parts, Part::area);
    }

    /** The inside of an outline that is known to be simple. For any other, use {@link Repair}. */
    public static Region inside(Outline simple) {
        return new Part(simple, Collections.emptyList()).region();
    }

    /** A region of parts that are known not to overlap, such as some of another region's. */
    public static Region of(List<Part> parts) {
        return new Region(parts);
    }

    public Region moved(Vec shift) {
        return shift.x == 0 && shift.y == 0 ? this : mapRings(ring -> ring.moved(shift));
    }

    /** The convex hull of regions, which may overlap. */
    public static Region hull(List<Region> regions) {
        return new Region(Lists.flatMap(regions, Region::parts)).convexHull();
    }

    public Region convexHull() {
        return Jts.region(Jts.of(this).convexHull());
    }

    /** The shell of the largest part; there must be one. */
    public Outline mainShell() {
        return (parts.size() == 1 ? parts.get(0) : Lists.best(parts, Part::area)).shell;
    }

    /** Applies a transform that keeps a region valid, such as a similarity. */
    public Region map(UnaryOperator<Vec> transform) {
        return mapRings(ring -> ring.map(transform));
    }

    /** Applies a transform that keeps a region valid to each ring. */
    public Region mapRings(UnaryOperator<Outline> transform) {
        return new Region(
                Lists.map(parts, part -> new Part(transform.apply(part.shell), Lists.map(part.holes, transform))));
    }

    /** The same with x and y exchanged. */
    public Region transposed() {
        return mapRings(ring -> ring.map(point -> new Vec(point.y, point.x)).reversed());
    }

    public List<Part> parts() {
        return parts;
    }

    /** Every shell, each followed by its holes. */
    public List<Outline> rings() {
        return rings;
    }

    public List<Outline> holes() {
        return Lists.flatMap(parts, part -> part.holes);
    }

    public boolean isEmpty() {
        return parts.isEmpty();
    }

    public double area() {
        return area;
    }

    /** The radius of the circle of the same area. */
    public double radius() {
        return Math.sqrt(area / Math.PI);
    }

    public double perimeter() {
        if (perimeter == 0) {
            perimeter = Lists.sum(rings, Outline::length);
        }
        return perimeter;
    }

    /** The width of the strip that has this area and perimeter. For a disc it is the radius. */
    public double width() {
        return 2 * area / perimeter();
    }

    /**
     * Whether it is far longer than wide, as a branched shape is, or a strip of over ten widths.
     */
    public boolean isThin() {
        return perimeter() > THIN * width();
    }

    /** About so many points, evenly spaced along all rings. */
    public List<Vec> samples(int count) {
        double step = perimeter() / count;
        List<Vec> samples = new ArrayList<>();
        for (Outline ring : rings) {
            Walk walk = new Walk(ring);
            for (double position : walk.even((int) Math.ceil(walk.length() / step), 0)) {
                samples.add(walk.at(position));
            }
        }
        return samples;
    }

    /** The vertices at which rings touch. */
    public List<Vec> sharedVertices() {
        Set<Coordinate> seen = new HashSet<>();
        List<Vec> shared = new ArrayList<>();
        for (Outline ring : rings) {
            for (int i = 0; i < ring.size(); i++) {
                if (!seen.add(new Coordinate(ring.x(i), ring.y(i)))) {
                    shared.add(ring.vertex(i));
                }
            }
        }
        return shared;
    }

    public Vec centroid() {
        Vec moment = Vec.ZERO;
        for (Part part : parts) {
            moment = moment.plus(part.shell.centroid().times(part.shell.area()));
            for (Outline hole : part.holes) {
                moment = moment.minus(hole.centroid().times(hole.area()));
            }
        }
        return moment.times(1 / area);
    }

    public Envelope bounds() {
        if (parts.size() == 1) {
            return parts.get(0).shell.bounds();
        }
        Envelope bounds = new Envelope();
        for (Part part : parts) {
            bounds.expandToInclude(part.shell.bounds());
        }
        return bounds;
    }

    public static Envelope bounds(Collection<Region> regions) {
        Envelope bounds = new Envelope();
        for (Region region : regions) {
            bounds.expandToInclude(region.bounds());
        }
        return bounds;
    }

    /** The centroid if it lies inside, or else some point that does. */
    public Vec innerPoint() {
        Geometry shape = Jts.of(this);
        return shape.contains(Jts.point(centroid()))
                ? centroid()
                : Jts.vec(shape.getInteriorPoint().getCoordinate());
    }

    /** Cuts the region into triangles of positive area that use only its own vertices. */
    public List<Outline> triangles() {
        if (rings.size() == 1 && isConvex(rings.get(0))) {
            Outline ring = rings.get(0);
            return Lists.map(
                    Lists.indices(ring.size() - 2),
                    i -> Outline.of(ring.x(0), ring.y(0), ring.x(i + 1), ring.y(i + 1), ring.x(i + 2), ring.y(i + 2)));
        }
        return Jts.region(PolygonTriangulator.triangulate(Jts.of(this))).rings();
    }

    private static boolean isConvex(Outline ring) {
        for (int i = 0, last = ring.size() - 1; i < ring.size(); last = i++) {
            if (ring.vertex(i).minus(ring.vertex(last)).cross(ring.vertex(i + 1).minus(ring.vertex(i))) <= 0) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this || (other instanceof Region && rings.equals(((Region) other).rings));
    }

    @Override
    public int hashCode() {
        if (hash == 0) {
            hash = rings.hashCode();
        }
        return hash;
    }

    public List<Outline> shells() {
        return Lists.map(parts, part -> part.shell);
    }

    /** Some of its parts, by their indices. */
    public Region pick(List<Integer> indices) {
        return indices.size() == parts.size() ? this : new Region(Lists.pick(parts, indices));
    }

    public Region scaled(Vec centre, double factor) {
        return mapRings(ring -> ring.placed(new Vec(factor, 0), centre.times(1 - factor)));
    }
}
