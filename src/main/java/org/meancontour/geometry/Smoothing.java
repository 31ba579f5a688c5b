package org.meancontour.geometry;

/** Smooths values that run round an outline. */
public final class Smoothing {
    private Smoothing() {}

    /** Returns the moving average over {@code reach} values to either side, in O(n). */
    public static double[] cyclic(double[] values, int reach) {
        int n = values.length;
        int r = Math.min(reach, (n - 1) / 2);
        if (r == 0) {
            return values;
        }
        double sum = values[0];
        for (int i = 1; i <= r; i++) {
            sum += values[i] + values[n - i];
        }
        double[] smooth = new double[n];
        double share = 1.0 / (2 * r + 1);
        for (int i = 0; i < n; i++) {
            smooth[i] = sum * share;
            sum += values[i + r + 1 < n ? i + r + 1 : i + r + 1 - n] - values[i >= r ? i - r : i - r + n];
        }
        return smooth;
    }
}
