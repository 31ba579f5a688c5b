package org.meancontour.engine.rpsv;

import java.util.Arrays;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.work.Lists;

/**
 * The best coarse match of two RPSVs over all start points, by dynamic programming in O(cells^3).
 * Very different shapes, such as a star and a C, have many local optima that Newton steps stop in.
 */
final class GlobalSearch {
    /** Cells of the target and of the outline that one step covers. */
    private static final int[][] STEPS = {{1, 1}, {1, 2}, {2, 1}, {1, 3}, {3, 1}, {2, 3}, {3, 2}, {1, 0}, {0, 1}};

    private static final int PAD = 3;

    private final int n;

    /** What each step from each pair of cells adds to the inner product. */
    private final double[][][] gains;

    GlobalSearch(Rpsv target, Rpsv outline) {
        n = target.cells();
        gains = new double[n][n][STEPS.length];
        for (int step = 0; step < STEPS.length; step++) {
            Vec[] a = merged(target, STEPS[step][0]);
            Vec[] b = merged(outline, STEPS[step][1]);
            for (int cell = 0; cell < n * n; cell++) {
                gains[cell / n][cell % n][step] = a[cell / n].dot(b[cell % n]);
            }
        }
    }

    /** The q of a cell made of {@code count} cells, from each on. */
    private static Vec[] merged(Rpsv q, int count) {
        Vec[] merged = new Vec[q.cells()];
        Arrays.fill(merged, Vec.ZERO);
        for (int j = 0; j < merged.length; j++) {
            for (int i = j; i < j + count; i++) {
                merged[j] = merged[j].plus(
                        new Vec(q.x[i % merged.length], q.y[i % merged.length]).times(1 / Math.sqrt(count)));
            }
        }
        return merged;
    }

    /**
     * For each cell of the target, where on the outline it begins, in cells; strictly increasing.
     */
    double[] best() {
        double[][] totals = new double[n + 1 + PAD][n + 1 + PAD];
        int[][] steps = new int[n + 1 + PAD][n + 1 + PAD];
        int start = Lists.best(Lists.indices(n), shift -> solve(shift, totals, steps));
        solve(start, totals, steps);
        double[] begins = new double[n];
        for (int i = n, j = n; i > 0; ) {
            int[] step = STEPS[steps[i][j]];
            i -= step[0];
            j -= step[1];
            for (int k = 0; k < step[0]; k++) {
                // A little of the even parameterisation keeps every cell's length positive.
                begins[i + k] = start + 0.98 * (j + (double) k * step[1] / step[0]) + 0.02 * (i + k);
            }
        }
        return begins;
    }

    private double solve(int shift, double[][] totals, int[][] steps) {
        for (double[] row : totals) {
            Arrays.fill(row, Double.NEGATIVE_INFINITY);
        }
        totals[0][0] = 0;
        for (int i = 0; i <= n; i++) {
            for (int j = 0; j <= n; j++) {
                double[] gain = gains[i % n][(j + shift) % n];
                for (int step = 0; step < STEPS.length; step++) {
                    int toI = i + STEPS[step][0];
                    int toJ = j + STEPS[step][1];
                    if (totals[i][j] + gain[step] > totals[toI][toJ]) {
                        totals[toI][toJ] = totals[i][j] + gain[step];
                        steps[toI][toJ] = step;
                    }
                }
            }
        }
        return totals[n][n];
    }
}
