package org.meancontour.model.drawing;

import org.meancontour.model.work.Refusal;

/** The largest input that is accepted. Each is well above real use, and keeps a refusal quick. */
public final class Limits {
    public static final int ROI_BYTES = 32 << 20;
    public static final long SET_BYTES = 2L << 30;
    public static final int VERTICES = 1_000_000;
    public static final int ROIS = 1_000_000;
    public static final int SLICES = 100_000;

    /** Of a picture that lies in memory as a whole. */
    public static final long PLANE_PIXELS = 16_384L * 16_384;

    public static final long STACK_PIXELS = 2_000_000_000L;
    public static final int SIDE = 4_000_000;

    private Limits() {}

    /**
     * Refuses an amount above its limit. The message is the cause alone, as the caller knows the
     * file.
     */
    public static void check(long amount, long limit, String what) {
        if (amount > limit) {
            throw new Refusal("it has " + amount + " " + what + ", above the limit of " + limit);
        }
    }

    public static void checkCoordinate(double coordinate) {
        if (!(Math.abs(coordinate) <= SIDE)) {
            throw new Refusal(
                    Double.isFinite(coordinate)
                            ? "it has a coordinate beyond the limit of " + SIDE + " pixels"
                            : "it has a coordinate that is not finite");
        }
    }

    /** Refuses a label image that is too large to read. */
    public static void checkLabels(long width, long height, long planes) {
        check(Math.max(width, height), SIDE, "pixels along a side");
        check(planes, SLICES, "planes");
        check(width * height * planes, STACK_PIXELS, "pixels");
    }
}
