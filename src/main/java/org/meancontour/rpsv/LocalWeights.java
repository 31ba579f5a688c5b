package org.meancontour.rpsv;

import org.meancontour.geometry.Outline;
import org.meancontour.work.Lists;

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
    /** As a share of the spread. */
    private static final double FLOOR = 0.12;

    /** Slip along the mean is mostly an artefact of matching; this share of its square counts. */
    private static final double SLIP = 0.2;

    private static final double OVERALL = 0.15;

    /** By outline and station; they sum to one at each station. */
    final double[][] weights;

    final Outline mean;

    /** The outlines' mean distance from their plain mean. */
    final double spread;

    /** Squared distances from the mean, by outline and station. */
    private final double[][] gaps;

    LocalWeights(Correspondence match, double[] prior, int rounds) {
        weights = match.everywhere(prior);
        gaps = new double[match.outlines()][match.size()];
        Outline curve = match.blend(weights);
        measure(match, curve);
        spread = Lists.sum(Lists.indices(gaps.length), k -> prior[k] * meanRoot(gaps[k]));
        double floor = Math.pow(FLOOR * spread + 1e-9 * curve.radius() + 1e-30, 2);
        for (int round = 0; round < rounds && gaps.length > 2; round++) {
            for (int k = 0; k < gaps.length; k++) {
                double overall =
                        prior[k] * Math.pow(Math.pow(meanRoot(gaps[k]), 2) + floor, -OVERALL);
                for (int j = 0; j < match.size(); j++) {
                    weights[k][j] = overall / Math.sqrt(gaps[k][j] + floor);
                }
            }
            curve = match.blend(normalise(weights));
            measure(match, curve);
        }
        mean = curve;
    }

    private static double meanRoot(double[] squares) {
        double sum = 0;
        for (double square : squares) {
            sum += Math.sqrt(square);
        }
        return sum / squares.length;
    }

    private void measure(Correspondence match, Outline curve) {
        int size = match.size();
        for (int j = 0; j < size; j++) {
            int before = j == 0 ? size - 1 : j - 1;
            double tx = curve.x(j + 1) - curve.x(before);
            double ty = curve.y(j + 1) - curve.y(before);
            double squared = tx * tx + ty * ty;
            double discount = squared > 0 ? (1 - SLIP) / squared : 0;
            for (int k = 0; k < gaps.length; k++) {
                double dx = match.polygon(k).x(j) - curve.x(j);
                double dy = match.polygon(k).y(j) - curve.y(j);
                double slip = dx * tx + dy * ty;
                gaps[k][j] = dx * dx + dy * dy - discount * slip * slip;
            }
        }
    }

    /** Scales the weights at each station to sum to one, in place. */
    static double[][] normalise(double[][] weights) {
        for (int j = 0; j < weights[0].length; j++) {
            double total = 0;
            for (double[] outline : weights) {
                total += outline[j];
            }
            double inverse = 1 / total;
            for (double[] outline : weights) {
                outline[j] *= inverse;
            }
        }
        return weights;
    }
}
