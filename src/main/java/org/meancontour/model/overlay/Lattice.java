package org.meancontour.model.overlay;

import org.locationtech.jts.geom.Envelope;

/**
 * Points with whole coordinates, a power of two to the pixel, on which all tests are exact in
 * longs.
 */
final class Lattice {
    /**
     * A fine lattice has at most two to this power of steps across, so no cross product overflows.
     */
    private static final int FINE = 28;

    /** The number of steps to a pixel. */
    final double scale;

    private final long left;
    private final long top;

    private Lattice(Envelope box, double scale) {
        this.scale = scale;
        left = (long) Math.floor(box.getMinX() * scale);
        top = (long) Math.floor(box.getMinY() * scale);
    }

    /** The lattice whose points floats hold exactly. */
    static Lattice ofFloats(Envelope box) {
        return new Lattice(box, Cleanup.gridScale(box));
    }

    /** The finest lattice that covers a box. */
    static Lattice fine(Envelope box) {
        double finest = Math.scalb(1.0, FINE - 1 - Math.getExponent(box.maxExtent()));
        return new Lattice(box, Math.min(finest, Math.scalb(Cleanup.gridScale(box), FINE)));
    }

    int column(double x) {
        return (int) ((long) Math.rint(x * scale) - left);
    }

    int row(double y) {
        return (int) ((long) Math.rint(y * scale) - top);
    }

    double x(double column) {
        return (left + column) / scale;
    }

    double y(double row) {
        return (top + row) / scale;
    }
}
