package org.meancontour.engine.rpsv;

import java.util.ArrayList;
import java.util.List;
import org.meancontour.model.work.Lists;

/**
 * The paper's inner loop: every outline is registered to the running mean, and the mean renewed.
 * The paper registers to one outline, but pairwise optima are not transitive, so that choice would
 * show in the result.
 */
final class JointRegistration {
    private final List<Registration> outlines = new ArrayList<>();
    private final double[] weights;

    /** Starts from the reference, evenly parameterised, and searches every start point. */
    JointRegistration(
            List<Representation> all, double[] weights, int reference, int cells, boolean thorough, double precision) {
        this.weights = weights;
        for (Representation outline : all) {
            outlines.add(new Registration(outline, outline.walk.even(cells, 0)));
        }
        Rpsv target = outlines.get(reference).point();
        for (Registration outline : outlines) {
            outline.aimAt(target, precision);
            outline.search(thorough);
        }
    }

    /** Goes on from a coarser one, with every cell cut into pieces. */
    JointRegistration(List<Representation> all, JointRegistration coarser, int pieces) {
        weights = coarser.weights;
        double[][] positions = coarser.positions();
        for (int k = 0; k < positions.length; k++) {
            double[] coarse = positions[k];
            double[] fine = new double[pieces * coarse.length];
            for (int j = 0; j < coarse.length; j++) {
                double next = j + 1 < coarse.length ? coarse[j + 1] : coarse[0] + all.get(k).length;
                for (int i = 0; i < pieces; i++) {
                    fine[pieces * j + i] = coarse[j] + (next - coarse[j]) * i / pieces;
                }
            }
            outlines.add(new Registration(all.get(k), fine));
        }
    }

    /** Arc lengths, by outline and cell. */
    double[][] positions() {
        return Lists.map(outlines, Registration::positions).toArray(new double[0][]);
    }

    void improve(int rounds, double precision) {
        for (int round = 0; round < rounds; round++) {
            Rpsv mean = Rpsv.mean(points(), weights);
            for (Registration outline : outlines) {
                outline.aimAt(mean, precision);
                outline.improve();
            }
        }
    }

    List<Rpsv> points() {
        return Lists.map(outlines, Registration::point);
    }
}
