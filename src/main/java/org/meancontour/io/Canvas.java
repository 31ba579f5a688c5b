package org.meancontour.io;

import ij.ImagePlus;
import ij.measure.Calibration;
import org.jspecify.annotations.Nullable;
import org.meancontour.geometry.Plane;
import org.meancontour.geometry.Spacing;

/** What is known of the image that ROIs were drawn on. */
public final class Canvas {
    public static final Canvas UNKNOWN = new Canvas(0, 0, new Plane(1, 1, 1), Spacing.PIXELS);

    /** Zero if unknown. */
    public final int width;

    public final int height;

    /** The last channel, slice and frame. */
    public final Plane last;

    public final Spacing spacing;

    public Canvas(int width, int height, Plane last, Spacing spacing) {
        this.width = width;
        this.height = height;
        this.last = last;
        this.spacing = spacing;
    }

    public static Canvas of(@Nullable ImagePlus image) {
        if (image == null) {
            return UNKNOWN;
        }
        Calibration calibration = image.getCalibration();
        return new Canvas(
                image.getWidth(),
                image.getHeight(),
                new Plane(image.getNChannels(), image.getNSlices(), image.getNFrames()),
                spacing(
                        calibration.pixelWidth,
                        calibration.pixelHeight,
                        calibration.pixelDepth,
                        calibration.getUnit()));
    }

    static Spacing spacing(double x, double y, double z, String unit) {
        String name =
                unit.trim().isEmpty() || unit.startsWith("pixel") ? Spacing.PIXELS.unit : unit;
        return Double.isFinite(x * y * z) && x > 0 && y > 0 && z > 0
                ? new Spacing(x, y, z, name)
                : Spacing.PIXELS;
    }

    /** Whether ImageJ places ROIs on it by channel, slice and frame, and not by one index. */
    boolean isHyperstack() {
        return last.c > 1 || (last.z > 1 && last.t > 1);
    }

    /**
     * The plane at a position in the stack, from 1. In a plain stack that position is the slice.
     */
    Plane plane(int index) {
        if (!isHyperstack() || index == 0) {
            return new Plane(0, index, 0);
        }
        int i = index - 1;
        return new Plane(i % last.c + 1, i / last.c % last.z + 1, i / (last.c * last.z) + 1);
    }
}
