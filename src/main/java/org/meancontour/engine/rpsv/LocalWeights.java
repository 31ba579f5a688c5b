package org.meancontour.engine.rpsv;

import java.util.Arrays;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.work.Lists;

/**
 * Weights that fall with an outline's distance from the mean, there and overall.
 *
 * <pre>w_kj = prior_k / sqrt(d_kj^2 + floor^2) / (mean_j(d_kj)^2 + floor^2)^0.15</pre>
 *
 * Iterated, the first factor tends to a pointwise median: a stray lobe is ignored, and the rest of
 * its outline still counts. The second lets the outlines that agree overall decide where opinion is
 * divided. Two outlines have no majority, and keep their prior weights.
 */
final class LocalWeights {
    /** The distance below which an outline's weight grows no further, as a share of the spread. */
    private static final double FLOOR = 0.12;

    /** Slip along the mean is mostly an artefact of matching; this share of its square counts. */
    private static final double SLIP = 0.2;

    private static final double OVERALL = 0.15;

    /** The weights by outline and station; they sum to one at each station. */
    final double[][] weights;

    final Outline mean;

    /** The outlines' mean distance from their plain mean. */
    final double spread;

    /** Squared distances from the mean, by outline and station. */
    private final double[][] gaps;

    /**
     * The outlines' points, likewise, and those of their mean. Plain loops over these run several
     * stations at a time.
     */
    private final double[][] x;

    private final double[][] y;
    private final double[] meanX;
    private final double[] meanY;
    private final int size;

    /**
     * The mean's direction at each station, and the factor on the square of the slip along that.
     */
    private final double[] alongX;

    private final double[] alongY;
    private final double[] discounts;

    LocalWeights(Correspondence match, double[] prior, int rounds) {
        size = match.size();
        weights = match.everywhere(prior);
        gaps = new double[match.outlines()][size];
        x = new double[gaps.length][];
        y = new double[gaps.length][];
        meanX = new double[size];
        meanY = new double[size];
        alongX = new double[size];
        alongY = new double[size];
        discounts = new double[size];
        for (int k = 0; k < gaps.length; k++) {
            x[k] = match.polygon(k).coordinates(0);
            y[k] = match.polygon(k).coordinates(1);
        }
        blend();
        measure();
        spread = Lists.sum(Lists.indices(gaps.length), k -> prior[k] * meanRoot(gaps[k]));
        double floor = Math.pow(FLOOR * spread + 1e-9 * Outline.of(meanX, meanY).radius() + 1e-30, 2);
        for (int round = 0; round < rounds && gaps.length > 2; round++) {
            for (int k = 0; k < gaps.length; k++) {
                weigh(weights[k], gaps[k], prior[k], floor);
            }
            normalise(weights);
            blend();
            measure();
        }
        mean = Outline.of(meanX, meanY);
    }

    /**
     * The overall factor must be renewed in every round, or an even split of opinion is never
     * settled.
     */
    private static void weigh(double[] weights, double[] gaps, double prior, double floor) {
        double overall = prior * Math.pow(Math.pow(meanRoot(gaps), 2) + floor, -OVERALL);
        for (int j = 0; j < weights.length; j++) {
            weights[j] = overall / Math.sqrt(gaps[j] + floor);
        }
    }

    private static double meanRoot(double[] squares) {
        double sum = 0;
        for (double square : squares) {
            sum += Math.sqrt(square);
        }
        return sum / squares.length;
    }

    private void blend() {
        Arrays.fill(meanX, 0);
        Arrays.fill(meanY, 0);
        for (int k = 0; k < gaps.length; k++) {
            addProducts(meanX, weights[k], x[k]);
            addProducts(meanY, weights[k], y[k]);
        }
    }

    private static void addProducts(double[] sums, double[] a, double[] b) {
        for (int j = 0; j < sums.length; j++) {
            sums[j] += a[j] * b[j];
        }
    }

    private void measure() {
        for (int j = 0, last = size - 1; j < size; last = j++) {
            int next = j + 1 == size ? 0 : j + 1;
            alongX[j] = meanX[next] - meanX[last];
            alongY[j] = meanY[next] - meanY[last];
        }
        for (int j = 0; j < size; j++) {
            discounts[j] = (1 - SLIP) / (alongX[j] * alongX[j] + alongY[j] * alongY[j] + 1e-100);
        }
        for (int k = 0; k < gaps.length; k++) {
            measure(x[k], y[k], gaps[k]);
        }
    }

    private void measure(double[] xs, double[] ys, double[] squares) {
        for (int j = 0; j < squares.length; j++) {
            double dx = xs[j] - meanX[j];
            double dy = ys[j] - meanY[j];
            double slip = dx * alongX[j] + dy * alongY[j];
            squares[j] = dx * dx + dy * dy - discounts[j] * slip * slip;
        }
    }

    /** Scales the weights at each station to sum to one, in place. */
    static double[][] normalise(double[][] weights) {
        double[] totals = new double[weights[0].length];
        for (double[] own : weights) {
            for (int j = 0; j < totals.length; j++) {
                totals[j] += own[j];
            }
        }
        for (int j = 0; j < totals.length; j++) {
            totals[j] = 1 / totals[j];
        }
        for (double[] own : weights) {
            for (int j = 0; j < totals.length; j++) {
                own[j] *= totals[j];
            }
        }
        return weights;
    }
}
