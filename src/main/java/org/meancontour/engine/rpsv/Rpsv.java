package org.meancontour.engine.rpsv;

import java.util.List;
import org.meancontour.model.work.Lists;

/** A point of the paper's Hilbert space: one vector q_j per cell, with the L2 metric. */
final class Rpsv {
    final double[] x;
    final double[] y;

    Rpsv(int cells) {
        x = new double[cells];
        y = new double[cells];
    }

    int cells() {
        return x.length;
    }

    /** The weighted mean; the weights need not sum to one. */
    static Rpsv mean(List<Rpsv> points, double[] weights) {
        Rpsv mean = new Rpsv(points.get(0).cells());
        double total = Lists.sum(Lists.indices(weights.length), k -> weights[k]);
        for (int k = 0; k < points.size(); k++) {
            Rpsv q = points.get(k);
            double w = weights[k] / total;
            for (int j = 0; j < mean.cells(); j++) {
                mean.x[j] += w * q.x[j];
                mean.y[j] += w * q.y[j];
            }
        }
        return mean;
    }

    /**
     * The cell of another from which on its inner product with this one is greatest; the first, in
     * a tie.
     */
    int bestShift(Rpsv other) {
        int best = 0;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int shift = 0; shift < cells(); shift++) {
            double dot = dot(other, shift);
            if (dot > greatest) {
                greatest = dot;
                best = shift;
            }
        }
        return best;
    }

    /** The inner product with {@code other}, whose cells are taken from {@code shift} onward. */
    double dot(Rpsv other, int shift) {
        int n = cells();
        double sum = 0;
        for (int j = 0; j < n - shift; j++) {
            sum += x[j] * other.x[j + shift] + y[j] * other.y[j + shift];
        }
        for (int j = n - shift; j < n; j++) {
            sum += x[j] * other.x[j + shift - n] + y[j] * other.y[j + shift - n];
        }
        return sum;
    }

    double squaredNorm() {
        return dot(this, 0);
    }

    double squaredDistance(Rpsv other) {
        double sum = 0;
        for (int j = 0; j < cells(); j++) {
            double dx = x[j] - other.x[j];
            double dy = y[j] - other.y[j];
            sum += dx * dx + dy * dy;
        }
        return sum;
    }
}
