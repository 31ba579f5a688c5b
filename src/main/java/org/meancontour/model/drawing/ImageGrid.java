package org.meancontour.model.drawing;

import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Spacing;
import org.meancontour.model.geometry.Units;
import org.meancontour.model.work.Words;

/** What is known of the image that ROIs were drawn on. */
public final class ImageGrid {
    public static final ImageGrid UNKNOWN = new ImageGrid(0, 0, new Plane(1, 1, 1), Spacing.PIXELS);

    /** Zero if unknown. */
    public final int width;

    public final int height;

    /** The last channel, slice and frame. */
    public final Plane last;

    public final Spacing spacing;

    public final Placement placement;

    public ImageGrid(int width, int height, Plane last, Spacing spacing) {
        this(width, height, last, spacing, Placement.NONE);
    }

    public ImageGrid(int width, int height, Plane last, Spacing spacing, Placement placement) {
        this.placement = placement;
        this.width = width;
        this.height = height;
        this.last = last;
        this.spacing = spacing;
    }

    /** An uncalibrated stack of the size that a file of outlines states; unknown if it states none. */
    public static ImageGrid stated(int width, int height, int slices) {
        Limits.checkCoordinate(Math.max(width, height));
        return width < 1 || height < 1
                ? UNKNOWN
                : new ImageGrid(width, height, new Plane(1, slices, 1), Spacing.PIXELS);
    }

    /** ImageJ has a unit for each axis; all are taken to that of x, where that can be done. */
    public static Spacing spacing(double x, double y, double z, String unit, String unitY, String unitZ) {
        if (!(Double.isFinite(x * y * z) && x > 0 && y > 0 && z > 0)) {
            return Spacing.PIXELS;
        }
        double ratioY = Units.ratio(unitY, unit);
        double ratioZ = Units.ratio(unitZ, unit);
        if (Double.isNaN(ratioY * ratioZ)) {
            return new Spacing(x, y, z, unit + " x " + unitY + " x " + unitZ);
        }
        return new Spacing(
                x,
                y * ratioY,
                z * ratioZ,
                unit.trim().isEmpty() || unit.startsWith("pixel") ? Spacing.PIXELS.unit : unit);
    }

    public ImageGrid with(Spacing other) {
        return new ImageGrid(width, height, last, other, placement);
    }

    /** Whether it is a plain stack of frames, on which an outline gives its frame as its slice. */
    public boolean isTimeSeries() {
        return last.t > 1 && !isHyperstack();
    }

    /** The last position along a stack of it. */
    public int depth(Series stack) {
        return isTimeSeries() ? last.t : stack.position(last);
    }

    public long planes() {
        return (long) Math.min(Long.MAX_VALUE / 2.0, (double) last.c * last.z * last.t);
    }

    /** Whether ImageJ places ROIs on it by channel, slice and frame, and not by one index. */
    public boolean isHyperstack() {
        return last.c > 1 || (last.z > 1 && last.t > 1);
    }

    /**
     * The plane at a position in the stack, from 1. In a plain stack that position is the slice.
     */
    public Plane plane(int index) {
        return !isHyperstack() || index == 0 ? new Plane(0, index, 0) : coordinates(index);
    }

    /** The index in the stack, from 0, of a channel of the plane that an outline lies on. */
    public int index(Plane plane, int channel) {
        int z = Math.max(1, plane.z) - 1;
        return isHyperstack() ? ((Math.max(1, plane.t) - 1) * last.z + z) * last.c + channel - 1 : z;
    }

    /** Such as "512 x 512 pixels and 20 planes". */
    @Override
    public String toString() {
        return width + " x " + height + " pixels and " + Words.count(planes(), "plane");
    }

    /** The channel, slice and frame at a position in the stack, from 1. */
    public Plane coordinates(int index) {
        int i = index - 1;
        return new Plane(i % last.c + 1, i / last.c % last.z + 1, i / (last.c * last.z) + 1);
    }
}
