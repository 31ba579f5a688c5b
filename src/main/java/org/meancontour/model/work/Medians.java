package org.meancontour.model.work;

/** The middle of some numbers. */
public final class Medians {
    /** Sums of weights that differ by less than this share are equal. */
    private static final double TIE = 1e-9;

    private Medians() {}

    /**
     * The value with half of the weight on either side; between two such, their mean. O(n^2), with
     * no memory.
     */
    public static double weighted(double[] values, double[] weights) {
        double lower = Double.POSITIVE_INFINITY;
        double upper = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            double lead = 0;
            double tied = 0;
            for (int k = 0; k < values.length; k++) {
                lead += Math.signum(value - values[k]) * weights[k];
                tied += values[k] == value ? weights[k] : 0;
            }
            if (Math.abs(lead) <= tied * (1 + TIE)) {
                lower = Math.min(lower, value);
                upper = Math.max(upper, value);
            }
        }
        return (lower + upper) / 2;
    }
}
