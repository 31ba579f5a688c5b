package org.meancontour.files.format;

/** Tells whether real numbers are labels that scaling or resampling has left a hair off whole numbers. */
public final class NearlyWhole {
    private static final double HAIR = 0.05;

    /** An image whose values are all below a half is an empty mask only if they are this near to 0. */
    private static final double NOISE = 1e-3;

    private double deviation;
    private double largest;

    /** Counts a number in. One that is not a number counts as 0. */
    public void add(double number) {
        double off = Math.abs(number - Math.rint(number));
        deviation = off > deviation ? off : deviation;
        largest = Math.abs(number) > largest ? Math.abs(number) : largest;
    }

    public boolean areExact() {
        return deviation == 0;
    }

    public boolean areLabels() {
        return deviation <= (largest < 0.5 ? NOISE : HAIR);
    }
}
