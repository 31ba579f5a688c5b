package org.meancontour.rpsv;

import java.util.Arrays;
import java.util.List;
import org.meancontour.work.Lists;

/**
 * The paper's inner loop: every outline is registered to the running mean, and the mean renewed.
 * The paper registers to one outline, but pairwise optima are not transitive, so that choice would
 * show in the result.
 */
final class JointRegistration {
    /** Arc lengths, by outline and cell. */
    final double[][] positions;

    private final List<Representation> outlines;
    private final double[] weights;
    private final double precision;

    /** Starts from the reference, evenly parameterised, and searches every start point. */
    JointRegistration(
            List<Representation> outlines,
            double[] weights,
            int reference,
            int cells,
            boolean thorough,
            double precision) {
        this(outlines, weights, new double[outlines.size()][], precision);
        Representation first = outlines.get(reference);
        Rpsv target = first.at(first.even(cells, 0));
        Arrays.setAll(
                positions,
                k -> new Registration(outlines.get(k), target, precision).search(thorough));
    }

    JointRegistration(
            List<Representation> outlines,
            double[] weights,
            double[][] positions,
            double precision) {
        this.outlines = outlines;
        this.weights = weights;
        this.positions = positions.clone();
        this.precision = precision;
    }

    void improve(int rounds) {
        for (int round = 0; round < rounds; round++) {
            Rpsv mean = Rpsv.mean(points(), weights);
            Arrays.setAll(
                    positions,
                    k -> new Registration(outlines.get(k), mean, precision).improve(positions[k]));
        }
    }

    /**
     * Improves until a round lowers the outlines' summed squared distance from their mean by under
     * 0.05 %.
     */
    void converge() {
        double before = Double.POSITIVE_INFINITY;
        for (int round = 0; round < 30; round++) {
            improve(1);
            List<Rpsv> points = points();
            double energy = Lists.sum(points, Rpsv.mean(points, weights)::squaredDistance);
            if (energy >= before * (1 - 5e-4)) {
                return;
            }
            before = energy;
        }
    }

    List<Rpsv> points() {
        return Lists.map(Lists.indices(outlines.size()), k -> outlines.get(k).at(positions[k]));
    }
}
