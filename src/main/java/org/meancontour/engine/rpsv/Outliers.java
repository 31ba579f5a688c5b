package org.meancontour.engine.rpsv;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.geometry.Walk;
import org.meancontour.model.work.Lists;

/** Finds the outlines that lie far from the rest by the RPSV distance, as the paper proposes. */
public final class Outliers {
    /** Half as much again among three outlines, two of which often agree closely by chance. */
    private static final double TIMES_THE_MEDIAN = 6;

    /** A circle is this far from one that is 16 % larger. */
    private static final double SHARE_OF_THE_NORM = 0.25;

    private Outliers() {}

    /**
     * An outlier is several times as far from the geometric median of the q as the median outline
     * is, and far in its own right. So fewer than half can be outliers, and two outlines have none.
     */
    public static BitSet among(List<Outline> outlines) {
        BitSet outliers = new BitSet();
        int n = outlines.size();
        if (n < 3) {
            return outliers;
        }
        double[] weights = new double[n];
        Arrays.fill(weights, 1);
        ContourSystem system = new ContourSystem(outlines, weights, Double.POSITIVE_INFINITY);
        Polygons polygons = new Polygons(system, 24);
        Walk typical = polygons.walks.get(system.reference);
        Vec origin = typical.outline.centroid();
        List<Representation> all = Lists.map(polygons.walks, walk -> new Representation(walk, origin, 1));
        List<Rpsv> q = new JointRegistration(all, weights, system.reference, 32, false, 1e-4).points();
        Rpsv median = Rpsv.mean(q, weights);
        double[] distances = new double[n];
        for (int round = 0; round < 8; round++) {
            double floor = 0.05 * Math.sqrt(median.squaredNorm());
            for (int k = 0; k < n; k++) {
                distances[k] = Math.sqrt(q.get(k).squaredDistance(median));
                weights[k] = 1 / Vec.length(distances[k], floor);
            }
            median = Rpsv.mean(q, weights);
        }
        double limit = Math.max(
                (n == 3 ? 1.5 : 1) * TIMES_THE_MEDIAN * ContourSystem.median(distances),
                SHARE_OF_THE_NORM * Math.sqrt(median.squaredNorm()));
        for (int k = 0; k < n; k++) {
            outliers.set(k, distances[k] > limit);
        }
        return outliers;
    }
}
