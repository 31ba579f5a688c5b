package org.meancontour.model.geometry;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * A closed polygon in pixels. The last vertex joins the first.
 *
 * <p>An outline does not know whether it is simple. Those in a {@link Region} are, and have a
 * positive area; the engine also uses outlines for curves that may cross themselves.
 */
public final class Outline {
    private final double[] xy;
    private final double signedArea;
    private final Vec centroid;
    private final double left;
    private final double right;
    private final double top;
    private final double bottom;
    private int hash;
    private volatile double length;

    /** Keeps the array, which the caller must not change afterwards. */
    Outline(double[] xy) {
        this.xy = xy;
        double twiceArea = 0;
        double momentX = 0;
        double momentY = 0;
        double minX = xy[0];
        double maxX = xy[0];
        double minY = xy[1];
        double maxY = xy[1];
        // Measured from the first vertex, which keeps precision at whole-slide coordinates.
        double ax = 0;
        double ay = 0;
        for (int i = 2; i < xy.length; i += 2) {
            double x = xy[i];
            double y = xy[i + 1];
            double bx = x - xy[0];
            double by = y - xy[1];
            double cross = ax * by - ay * bx;
            twiceArea += cross;
            momentX += cross * (ax + bx);
            momentY += cross * (ay + by);
            ax = bx;
            ay = by;
            minX = x < minX ? x : minX;
            maxX = x > maxX ? x : maxX;
            minY = y < minY ? y : minY;
            maxY = y > maxY ? y : maxY;
        }
        if (!Double.isFinite(twiceArea)) {
            throw new IllegalArgumentException("An outline's coordinates must be finite.");
        }
        signedArea = twiceArea / 2;
        left = minX;
        right = maxX;
        top = minY;
        bottom = maxY;
        centroid = twiceArea == 0
                ? vertex(0)
                : new Vec(xy[0] + momentX / (3 * twiceArea), xy[1] + momentY / (3 * twiceArea));
    }

    /** Takes a copy of the coordinates x0, y0, x1, y1 and so on. */
    public static Outline of(double... coordinates) {
        if (coordinates.length < 6 || coordinates.length % 2 != 0) {
            throw new IllegalArgumentException("An outline needs at least three x, y pairs.");
        }
        return new Outline(coordinates.clone());
    }

    public static Outline of(int size, IntFunction<Vec> vertices) {
        double[] xy = new double[2 * size];
        for (int i = 0; i < size; i++) {
            Vec vertex = vertices.apply(i);
            xy[2 * i] = vertex.x;
            xy[2 * i + 1] = vertex.y;
        }
        return new Outline(xy);
    }

    public static Outline of(double[] x, double[] y) {
        return of(x.length, i -> new Vec(x[i], y[i]));
    }

    /** The x of all vertices, or their y for the axis 1. */
    public double[] coordinates(int axis) {
        double[] values = new double[size()];
        Arrays.setAll(values, i -> xy[2 * i + axis]);
        return values;
    }

    public int size() {
        return xy.length / 2;
    }

    /** The index runs from 0 to {@code size()}, which is the first vertex again. */
    public double x(int i) {
        return xy[2 * i == xy.length ? 0 : 2 * i];
    }

    public double y(int i) {
        return xy[2 * i == xy.length ? 1 : 2 * i + 1];
    }

    /** An index of any lap, brought below {@code size()}. */
    public int wrapped(int i) {
        return i >= 0 && i < size() ? i : Math.floorMod(i, size());
    }

    public Vec vertex(int i) {
        return new Vec(x(i), y(i));
    }

    public double edgeLength(int i) {
        return Vec.length(x(i + 1) - x(i), y(i + 1) - y(i));
    }

    /** Whether a vertex lies on the segment from an earlier vertex to the one that follows it. */
    public boolean isStraight(int earlier, int vertex, double tolerance) {
        double ex = x(vertex) - x(earlier);
        double ey = y(vertex) - y(earlier);
        double cx = x(vertex + 1) - x(earlier);
        double cy = y(vertex + 1) - y(earlier);
        double offLine = ex * cy - ey * cx;
        double chord = cx * cx + cy * cy;
        return offLine * offLine <= tolerance * tolerance * chord
                && ex * cx + ey * cy >= 0
                && ex * ex + ey * ey <= chord;
    }

    /** The outline from a vertex on, without the other vertices that lie on a straight line. */
    public Outline thinned(int start, double tolerance) {
        int n = size();
        double[] kept = new double[2 * n];
        int count = 0;
        int last = start;
        for (int i = 0; i < n; i++) {
            int index = start + i < n ? start + i : start + i - n;
            if (i == 0 || count + 2 * (n - i) <= 6 || !isStraight(last, index, tolerance)) {
                kept[count++] = x(index);
                kept[count++] = y(index);
                last = index;
            }
        }
        return new Outline(count == kept.length ? kept : Arrays.copyOf(kept, count));
    }

    public double length() {
        if (length == 0) {
            double sum = 0;
            for (int i = 0; i < size(); i++) {
                sum += edgeLength(i);
            }
            length = sum;
        }
        return length;
    }

    public double area() {
        return Math.abs(signedArea);
    }

    /** The radius of the circle of the same area. */
    public double radius() {
        return Math.sqrt(area() / Math.PI);
    }

    /** The centroid of the enclosed area. */
    public Vec centroid() {
        return centroid;
    }

    public Envelope bounds() {
        return new Envelope(left, right, top, bottom);
    }

    public Outline map(UnaryOperator<Vec> transform) {
        return of(size(), i -> transform.apply(vertex(i)));
    }

    public Outline moved(Vec shift) {
        return shift.x == 0 && shift.y == 0 ? this : placed(new Vec(1, 0), shift);
    }

    /** Turns about the origin by the angle of a unit vector, and then moves. */
    public Outline placed(Vec turn, Vec shift) {
        double[] placed = new double[xy.length];
        for (int i = 0; i < xy.length; i += 2) {
            placed[i] = xy[i] * turn.x - xy[i + 1] * turn.y + shift.x;
            placed[i + 1] = xy[i] * turn.y + xy[i + 1] * turn.x + shift.y;
        }
        return new Outline(placed);
    }

    public Outline reversed() {
        return of(size(), i -> vertex(size() - i));
    }

    public boolean isPositive() {
        return signedArea > 0;
    }

    /** Returns this outline, running the way that gives a positive signed area. */
    public Outline positive() {
        return signedArea < 0 ? reversed() : this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this || (other instanceof Outline && Arrays.equals(xy, ((Outline) other).xy));
    }

    @Override
    public int hashCode() {
        if (hash == 0) {
            hash = Arrays.hashCode(xy);
        }
        return hash;
    }

    /**
     * A rectangle that stands for the half-plane beyond a point, in the direction of a unit vector, up to some
     * distance.
     */
    public static Outline halfPlane(Vec through, Vec normal, double reach) {
        return of(0, -reach, reach, -reach, reach, reach, 0, reach).placed(normal, through);
    }
}
