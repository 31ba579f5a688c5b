package org.meancontour.geometry;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The size of a voxel, and the unit that it is given in. */
public final class Spacing {
    public static final Spacing PIXELS = new Spacing(1, 1, 1, "pixel");

    public final double x;
    public final double y;
    public final double z;
    public final String unit;

    public Spacing(double x, double y, double z, String unit) {
        this.x = x;
        this.y = y;
        this.z = z;
        this.unit = unit;
    }

    public boolean calibrated() {
        return !equals(PIXELS);
    }

    public double area(Region pixels) {
        return pixels.area() * x * y;
    }

    public Vec scale(Vec pixels) {
        return new Vec(pixels.x * x, pixels.y * y);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Spacing)) {
            return false;
        }
        Spacing spacing = (Spacing) other;
        return x == spacing.x && y == spacing.y && z == spacing.z && unit.equals(spacing.unit);
    }

    @Override
    public int hashCode() {
        return Objects.hash(x, y, z, unit);
    }
}
