package org.meancontour.model.geometry;

import java.util.Collection;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A point or a displacement in the plane. */
public final class Vec {
    public static final Vec ZERO = new Vec(0, 0);

    public final double x;
    public final double y;

    public Vec(double x, double y) {
        this.x = x;
        this.y = y;
    }

    public Vec plus(Vec other) {
        return new Vec(x + other.x, y + other.y);
    }

    public Vec minus(Vec other) {
        return new Vec(x - other.x, y - other.y);
    }

    public Vec times(double factor) {
        return new Vec(x * factor, y * factor);
    }

    /**
     * The squared distance of (x, y) from the segment from the origin to (dx, dy), given 1 over its
     * squared length, or 0.
     */
    public static double squaredToSegment(double x, double y, double dx, double dy, double inverse) {
        double along = (x * dx + y * dy) * inverse;
        along = along < 0 ? 0 : along > 1 ? 1 : along;
        double ex = x - along * dx;
        double ey = y - along * dy;
        return ex * ex + ey * ey;
    }

    public double dot(Vec other) {
        return x * other.x + y * other.y;
    }

    public double cross(Vec other) {
        return x * other.y - y * other.x;
    }

    public double length() {
        return length(x, y);
    }

    public double distance(Vec other) {
        return length(x - other.x, y - other.y);
    }

    /** Turns about the origin by the angle of the unit vector {@code turn}. */
    public Vec turned(Vec turn) {
        return new Vec(x * turn.x - y * turn.y, x * turn.y + y * turn.x);
    }

    public static Vec unit(double angle) {
        return new Vec(Math.cos(angle), Math.sin(angle));
    }

    /** Much faster than {@link Math#hypot}, whose guard against overflow pixels do not need. */
    public static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }

    /** Returns the weighted mean of the items' points. */
    public static <T> Vec mean(Collection<T> items, Function<T, Vec> point, ToDoubleFunction<T> weight) {
        Vec sum = ZERO;
        double total = 0;
        for (T item : items) {
            double w = weight.applyAsDouble(item);
            sum = sum.plus(point.apply(item).times(w));
            total += w;
        }
        return sum.times(1 / total);
    }
}
