package org.meancontour.files.format;

import java.util.Optional;
import java.util.OptionalLong;
import org.meancontour.model.drawing.Affine;
import org.meancontour.model.drawing.Pixels;
import org.meancontour.model.work.Workers;

/** How a file is to be read. */
public final class Reading {
    /** Leaves the axis of a scan's slices to be found. */
    public static final int ANY_AXIS = -1;

    /** Whether the annotations are to be written out again, unchanged. */
    public final boolean keepBytes;

    /** The value that is no object, if the user has said so. */
    public final OptionalLong background;

    /** From 0. */
    public final int sliceAxis;

    /** A scan whose slices those of this one must be parallel to. */
    public final Optional<Affine> like;

    /** In mm, for contours that come without an image: the side of a pixel, and the distance between planes. 0 if not given. */
    public final double pixelSize;

    public final double zStep;

    /** The letters of a file's axes, the slowest first, if the user has stated them; or "". */
    public final String axes;

    public final Pixels pixels;

    /** For the work within one file. */
    public final Workers workers;

    public Reading(boolean keepBytes) {
        this(keepBytes, OptionalLong.empty(), ANY_AXIS, Optional.empty());
    }

    public Reading(boolean keepBytes, OptionalLong background, int sliceAxis, Optional<Affine> like) {
        this(keepBytes, background, sliceAxis, like, 0, 0, "", Pixels.AUTO, Workers.SERIAL);
    }

    private Reading(
            boolean keepBytes,
            OptionalLong background,
            int sliceAxis,
            Optional<Affine> like,
            double pixelSize,
            double zStep,
            String axes,
            Pixels pixels,
            Workers workers) {
        this.pixels = pixels;
        this.pixelSize = pixelSize;
        this.zStep = zStep;
        this.axes = axes;
        this.workers = workers;
        this.keepBytes = keepBytes;
        this.background = background;
        this.sliceAxis = sliceAxis;
        this.like = like;
    }

    public Reading like(Optional<Affine> scan) {
        return new Reading(keepBytes, background, sliceAxis, scan, pixelSize, zStep, axes, pixels, workers);
    }

    public Reading withBackground(long value) {
        return new Reading(keepBytes, OptionalLong.of(value), sliceAxis, like, pixelSize, zStep, axes, pixels, workers);
    }

    public Reading by(Workers others) {
        return new Reading(keepBytes, background, sliceAxis, like, pixelSize, zStep, axes, pixels, others);
    }

    public Reading sized(double pixel, double step) {
        return new Reading(keepBytes, background, sliceAxis, like, pixel, step, axes, pixels, workers);
    }

    public Reading withAxes(String letters) {
        return new Reading(keepBytes, background, sliceAxis, like, pixelSize, zStep, letters, pixels, workers);
    }

    public Reading as(Pixels meaning) {
        return new Reading(keepBytes, background, sliceAxis, like, pixelSize, zStep, axes, meaning, workers);
    }
}
