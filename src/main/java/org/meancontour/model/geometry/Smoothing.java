package org.meancontour.model.geometry;

import java.util.Arrays;

/** Smooths values that run round an outline. */
public final class Smoothing {
    /** The bounds of a blurred ring's number of vertices. */
    private static final int FEWEST = 48;

    private static final int MOST = 256;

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

    /** Blurs a ring along itself with a Gaussian, sharpens it a little, and gives it its area back. A sigma below a thousandth of the length changes nothing. */
    public static Outline rounded(Outline ring, double sigma) {
        if (sigma < ring.length() / 1000) {
            return ring;
        }
        // What is blurred has no detail below its sigma, so it needs no more than a vertex for each.
        int vertices = (int) Math.max(FEWEST, Math.min(MOST, 8 * Math.ceil(ring.length() / sigma / 8)));
        int stride = 2 * vertices <= MOST ? 2 : 1;
        Walk walk = new Walk(ring);
        Outline even = walk.at(walk.even(stride * vertices, 0));
        double[] kernel = kernel(sigma * even.size() / walk.length(), even.size() / 2);
        double[] x = sharpened(even.coordinates(0), kernel);
        double[] y = sharpened(even.coordinates(1), kernel);
        Outline smooth = Outline.of(vertices, i -> new Vec(x[stride * i], y[stride * i]));
        double scale = smooth.area() > 0 ? Math.min(1.2, Math.sqrt(ring.area() / smooth.area())) : 1;
        return smooth.placed(new Vec(scale, 0), smooth.centroid().times(1 - scale));
    }

    private static double[] sharpened(double[] values, double[] kernel) {
        double[] once = blurred(values, kernel);
        double[] twice = blurred(once, kernel);

        Arrays.setAll(twice, i -> once[i] + (once[i] - twice[i]) / 2);
        return twice;
    }

    /** A Gaussian's weights from its middle outward, which sum to 1 over both sides. */
    private static double[] kernel(double sigma, int mostReach) {
        double[] weights = new double[1 + Math.min(mostReach, (int) Math.ceil(3 * sigma))];
        double total = -1;
        for (int k = 0; k < weights.length; k++) {
            weights[k] = Math.exp(-k * k / (2 * sigma * sigma));
            total += 2 * weights[k];
        }
        for (int k = 0; k < weights.length; k++) {
            weights[k] /= total;
        }
        return weights;
    }

    private static double[] blurred(double[] values, double[] kernel) {
        int n = values.length;
        int reach = kernel.length - 1;
        double[] wrapped = new double[n + 2 * reach];
        System.arraycopy(values, n - reach, wrapped, 0, reach);
        System.arraycopy(values, 0, wrapped, reach, n);
        System.arraycopy(values, 0, wrapped, reach + n, reach);
        double[] sums = new double[n];
        for (int i = 0; i < n; i++) {
            double sum = kernel[0] * values[i];
            for (int k = 1; k <= reach; k++) {
                sum += kernel[k] * (wrapped[reach + i - k] + wrapped[reach + i + k]);
            }
            sums[i] = sum;
        }
        return sums;
    }
}
