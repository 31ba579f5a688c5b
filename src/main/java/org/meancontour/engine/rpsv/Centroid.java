package org.meancontour.engine.rpsv;

import java.util.Arrays;
import java.util.List;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.geometry.Walk;
import org.meancontour.model.work.Lists;

/** The paper's two choices of origin. */
final class Centroid {
    private Centroid() {}

    /** The centre of the outlines' mass as wires: sum of w (integral R ds) over sum of w L. */
    static Vec homogeneous(List<Walk> walks, double[] weights) {
        double x = 0;
        double y = 0;
        double mass = 0;
        for (int k = 0; k < walks.size(); k++) {
            Walk walk = walks.get(k);
            for (int i = 0; i < walk.outline.size(); i++) {
                double w = weights[k] * (walk.position(i + 1) - walk.position(i));
                x += w * (walk.outline.x(i) + walk.outline.x(i + 1)) / 2;
                y += w * (walk.outline.y(i) + walk.outline.y(i + 1)) / 2;
                mass += w;
            }
        }
        return new Vec(x / mass, y / mass);
    }

    /**
     * Returns the shift of the origin that lowers the energy most for this parameterisation. With
     * J_k = sqrt|r_k'| df/dr, bars for weighted means, and sums over outlines and cells:
     *
     * <pre>shift = (sum w (J_k - J)'(J_k - J) + lambda)^-1  sum w (J_k - J)'(q_k - q)</pre>
     *
     * For m = 1 this is the paper's formula. Its denominator vanishes wherever matched speeds are
     * equal, so lambda, 1 % of sum w J_k'J_k, holds the origin still there.
     */
    static Vec properShift(Correspondence match, double[] weights, Vec origin, double exponent) {
        int n = match.outlines();
        double xx = 0;
        double xy = 0;
        double yy = 0;
        double lambda = 0;
        Vec pull = Vec.ZERO;
        for (int j = 0; j < match.size(); j++) {
            Vec[] q = new Vec[n];
            Vec[] byX = new Vec[n];
            Vec[] byY = new Vec[n];
            for (int k = 0; k < n; k++) {
                Vec r = match.point(k, j).minus(origin);
                double root = Math.sqrt(match.speed(k, j));
                double length = Math.max(r.length(), 1e-9);
                Vec u = r.times(1 / length);
                double scale = root * Math.pow(length, exponent - 1);
                q[k] = r.times(scale);
                byX[k] = new Vec(1, 0).plus(u.times((exponent - 1) * u.x)).times(scale);
                byY[k] = new Vec(0, 1).plus(u.times((exponent - 1) * u.y)).times(scale);
                lambda += 0.01 * weights[k] * scale * scale;
            }
            centre(q, weights);
            centre(byX, weights);
            centre(byY, weights);
            for (int k = 0; k < n; k++) {
                xx += weights[k] * byX[k].dot(byX[k]);
                xy += weights[k] * byX[k].dot(byY[k]);
                yy += weights[k] * byY[k].dot(byY[k]);
                pull = pull.plus(new Vec(byX[k].dot(q[k]), byY[k].dot(q[k])).times(weights[k]));
            }
        }
        xx += lambda;
        yy += lambda;
        Vec shift = new Vec(yy * pull.x - xy * pull.y, xx * pull.y - xy * pull.x).times(1 / (xx * yy - xy * xy));
        return Double.isFinite(shift.length()) ? shift : Vec.ZERO;
    }

    private static void centre(Vec[] values, double[] weights) {
        Vec mean = Vec.mean(Lists.indices(values.length), k -> values[k], k -> weights[k]);
        Arrays.setAll(values, k -> values[k].minus(mean));
    }
}
