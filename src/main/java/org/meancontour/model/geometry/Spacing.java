package org.meancontour.model.geometry;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The size of a voxel, and the unit that it is given in. */
public final class Spacing {
    public static final Spacing PIXELS = new Spacing(1, 1, 1, "pixel");

    public final double x;
    public final double y;
    public final double z;
    public final String unit;

    /** The height of each slice above the first, in steps of {@link #z}; empty if the slices are evenly spaced. */
    private final double[] levels;

    public Spacing(double x, double y, double z, String unit) {
        this(x, y, z, unit, new double[0]);
    }

    private Spacing(double x, double y, double z, String unit, double[] levels) {
        this.levels = levels;
        this.x = x;
        this.y = y;
        this.z = z;
        this.unit = unit;
    }

    /** The same with slices at these heights, which rise from 0, in steps of {@link #z}. */
    public Spacing uneven(double[] heights) {
        return new Spacing(x, y, z, unit, heights.clone());
    }

    /** Other sizes for slices that lie to each other as these do. */
    public Spacing resized(double width, double height, double step, String name) {
        return new Spacing(width, height, step, name, levels);
    }

    public boolean isEven() {
        return levels.length == 0;
    }

    /** The height of a slice, or of a place between two, above slice 1 and in steps of {@link #z}. */
    public double level(double slice) {
        if (isEven()) {
            return slice - 1;
        }
        int below = (int) Math.max(0, Math.min(levels.length - 2, Math.floor(slice - 1)));
        return levels[below] + (slice - 1 - below) * (levels[below + 1] - levels[below]);
    }

    /** The same in the unit. */
    public double height(double slice) {
        return level(slice) * z;
    }

    /** The share of the way from one slice to another at which a third lies. */
    public double share(int start, int end, int slice) {
        return (level(slice) - level(start)) / (level(end) - level(start));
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
        return x == spacing.x
                && y == spacing.y
                && z == spacing.z
                && unit.equals(spacing.unit)
                && Arrays.equals(levels, spacing.levels);
    }

    @Override
    public int hashCode() {
        return Objects.hash(x, y, z, unit);
    }
}
