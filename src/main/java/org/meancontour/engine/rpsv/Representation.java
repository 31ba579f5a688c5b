package org.meancontour.engine.rpsv;

import org.meancontour.model.geometry.Vec;
import org.meancontour.model.geometry.Walk;

/**
 * The RPSV of one outline about an origin, for any parameterisation.
 *
 * <pre>q = f(r) sqrt|r'|,   f(r) = |r|^(m-1) r,   C(s) = integral of f(r) ds</pre>
 *
 * A parameterisation is a cyclic list of arc lengths s_j, which cut the outline into cells of
 * length D_j. Cell j has q_j = (C(s_j+1) - C(s_j)) / sqrt(D_j). For m = 1, f is linear along each
 * edge and C is exact; otherwise f is tabulated finely.
 */
final class Representation {
    private static final int TABLE_SIZE = 2048;

    final Walk walk;
    final double length;
    private final double[] arc;
    private final double[] fx;
    private final double[] fy;
    private final double[] cx;
    private final double[] cy;
    private final double[] slopeX;
    private final double[] slopeY;

    /** C, f and f' at one set of positions, and at the first again after a lap. */
    static final class Samples {
        final double[] s;
        final double[] cx;
        final double[] cy;
        final double[] fx;
        final double[] fy;
        final double[] slopeX;
        final double[] slopeY;

        /** One over the root of each cell's length. */
        final double[] scale;

        Samples(int cells) {
            scale = new double[cells];
            s = new double[cells + 1];
            cx = new double[cells + 1];
            cy = new double[cells + 1];
            fx = new double[cells + 1];
            fy = new double[cells + 1];
            slopeX = new double[cells + 1];
            slopeY = new double[cells + 1];
        }

        Rpsv point() {
            Rpsv q = new Rpsv(scale.length);
            for (int j = 0; j < scale.length; j++) {
                q.x[j] = (cx[j + 1] - cx[j]) * scale[j];
                q.y[j] = (cy[j + 1] - cy[j]) * scale[j];
            }
            return q;
        }
    }

    Representation(Walk walk, Vec origin, double exponent) {
        this.walk = walk;
        length = walk.length();
        int n = exponent == 1 ? walk.outline.size() : TABLE_SIZE;
        arc = new double[n + 1];
        fx = new double[n + 1];
        fy = new double[n + 1];
        for (int i = 0; i <= n; i++) {
            arc[i] = exponent == 1 ? walk.position(i) : i * length / n;
            Vec r = exponent == 1 ? walk.outline.vertex(i) : walk.at(arc[i]);
            Vec f = rescale(r.minus(origin), exponent);
            fx[i] = f.x;
            fy[i] = f.y;
        }
        cx = new double[n + 1];
        cy = new double[n + 1];
        slopeX = new double[n];
        slopeY = new double[n];
        for (int i = 0; i < n; i++) {
            double ds = arc[i + 1] - arc[i];
            cx[i + 1] = cx[i] + ds * (fx[i] + fx[i + 1]) / 2;
            cy[i + 1] = cy[i] + ds * (fy[i] + fy[i + 1]) / 2;
            slopeX[i] = ds > 0 ? (fx[i + 1] - fx[i]) / ds : 0;
            slopeY[i] = ds > 0 ? (fy[i + 1] - fy[i]) / ds : 0;
        }
    }

    /** Returns f(r). At the origin, where it has no direction, it is zero. */
    static Vec rescale(Vec r, double exponent) {
        return exponent == 1 || r.length() == 0 ? r : r.times(Math.pow(r.length(), exponent - 1));
    }

    /** Fills in the samples at their positions {@code s}, which increase. O(vertices + cells). */
    void sample(Samples at) {
        int n = slopeX.length;
        int cells = at.s.length - 1;
        at.s[cells] = at.s[0] + length;
        double laps = Math.floor(at.s[0] / length);
        int i = 0;
        for (int j = 0; j <= cells; j++) {
            double s = at.s[j] - laps * length;
            if (s >= length) {
                laps++;
                s -= length;
                i = 0;
            }
            while (i < n - 1 && arc[i + 1] <= s) {
                i++;
            }
            double ds = s - arc[i];
            at.slopeX[j] = slopeX[i];
            at.slopeY[j] = slopeY[i];
            at.fx[j] = fx[i] + ds * slopeX[i];
            at.fy[j] = fy[i] + ds * slopeY[i];
            at.cx[j] = laps * cx[n] + cx[i] + ds * (fx[i] + at.fx[j]) / 2;
            at.cy[j] = laps * cy[n] + cy[i] + ds * (fy[i] + at.fy[j]) / 2;
        }
        for (int j = 0; j < cells; j++) {
            double d = at.s[j + 1] - at.s[j];
            at.scale[j] = d > 0 ? 1 / Math.sqrt(d) : 0;
        }
    }
}
