package org.meancontour.geometry;

import java.util.Arrays;
import org.meancontour.work.Lists;

/** Smooths values that run round an outline. */
public final class Smoothing {
    private static final int SAMPLES = 256;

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

    /**
     * Blurs a ring along itself with a Gaussian, sharpens it a little, and gives it its area back. A sigma below a
     * thousandth of the length changes nothing.
     */
    public static Outline rounded(Outline ring, double sigma) {
        if (sigma < ring.length() / 1000) {
            return ring;
        }
        Walk walk = new Walk(ring);
        Outline even = walk.at(walk.even(SAMPLES, 0));
        double steps = sigma * SAMPLES / walk.length();
        double[] x = sharpened(Lists.numbers(Lists.indices(SAMPLES), even::x), steps);
        double[] y = sharpened(Lists.numbers(Lists.indices(SAMPLES), even::y), steps);
        Outline smooth = Outline.of(SAMPLES, i -> new Vec(x[i], y[i]));
        double scale = smooth.area() > 0 ? Math.min(1.2, Math.sqrt(ring.area() / smooth.area())) : 1;
        return smooth.placed(new Vec(scale, 0), smooth.centroid().times(1 - scale));
    }

    private static double[] sharpened(double[] values, double sigma) {
        double[] once = gaussian(values, sigma);
        double[] twice = gaussian(once, sigma);

        Arrays.setAll(twice, i -> once[i] + (once[i] - twice[i]) / 2);
        return twice;
    }

    private static double[] gaussian(double[] values, double sigma) {
        int n = values.length;
        int reach = Math.min(n / 2, (int) Math.ceil(3 * sigma));
        double[] sums = new double[n];
        double total = 0;
        for (int k = -reach; k <= reach; k++) {
            double weight = Math.exp(-k * k / (2 * sigma * sigma));
            total += weight;
            for (int i = 0, j = Math.floorMod(k, n); i < n; i++, j = j + 1 == n ? 0 : j + 1) {
                sums[i] += weight * values[j];
            }
        }
        for (int i = 0; i < n; i++) {
            sums[i] /= total;
        }
        return sums;
    }
}
