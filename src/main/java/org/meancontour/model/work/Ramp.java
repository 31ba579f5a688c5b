package org.meancontour.model.work;

/** A soft threshold. A small change of its input makes only a small change of what it decides. */
public final class Ramp {
    private Ramp() {}

    /** Is 0 at the first bound and beyond, 1 at the second and beyond, and linear between. */
    public static double between(double atZero, double atOne, double value) {
        return Math.max(0, Math.min(1, (value - atZero) / (atOne - atZero)));
    }
}
