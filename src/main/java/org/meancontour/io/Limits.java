package org.meancontour.io;

import org.meancontour.work.Refusal;

/** The largest input that is accepted. Each is well above real use, and keeps a refusal quick. */
public final class Limits {
    static final int ROI_BYTES = 32 << 20;
    static final long SET_BYTES = 2L << 30;
    static final int VERTICES = 1_000_000;
    public static final int ROIS = 1_000_000;
    public static final int SLICES = 100_000;
    static final double COORDINATE = 4_000_000;
    static final long PLANE_PIXELS = 8192L * 8192;
    static final long STACK_PIXELS = 2_000_000_000L;

    private Limits() {}

    /**
     * Refuses an amount above its limit; the message is the cause alone, as the caller knows the
     * file.
     */
    static void check(long amount, long limit, String what) {
        if (amount > limit) {
            throw new Refusal("it has " + amount + " " + what + ", above the limit of " + limit);
        }
    }
}
