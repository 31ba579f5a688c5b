package org.meancontour.geometry;

import java.util.Arrays;

/** Where evenly spaced horizontal lines enter and leave a region. */
public final class Scanlines {
    private final double[][] crossings;
    private final int[] counts;

    /** The lines are at {@code y = top + (row + 0.5) * step}. Costs O(vertices + crossings). */
    public Scanlines(Region region, double top, double step, int rows) {
        crossings = new double[rows][4];
        counts = new int[rows];
        double perRow = 1 / step;
        for (Outline ring : region.rings()) {
            double a = (ring.y(0) - top) * perRow - 0.5;
            int rowA = firstRowBelow(a, rows);
            for (int i = 0; i < ring.size(); i++) {
                double b = (ring.y(i + 1) - top) * perRow - 0.5;
                int rowB = firstRowBelow(b, rows);
                for (int row = Math.min(rowA, rowB); row < Math.max(rowA, rowB); row++) {
                    add(row, ring.x(i) + (ring.x(i + 1) - ring.x(i)) * (row - a) / (b - a));
                }
                a = b;
                rowA = rowB;
            }
        }
        for (int row = 0; row < rows; row++) {
            Arrays.sort(crossings[row], 0, counts[row]);
        }
    }

    private static int firstRowBelow(double row, int rows) {
        return row < 0 ? 0 : row >= rows ? rows : (int) row + 1;
    }

    private void add(int row, double x) {
        if (counts[row] == crossings[row].length) {
            crossings[row] = Arrays.copyOf(crossings[row], 2 * counts[row]);
        }
        crossings[row][counts[row]++] = x;
    }

    /** The length that one of these lines and one of another's have in common. */
    double shared(int row, Scanlines other, int otherRow) {
        double[] p = crossings[row];
        double[] q = other.crossings[otherRow];
        double length = 0;
        for (int i = 0, j = 0; i + 1 < counts[row] && j + 1 < other.counts[otherRow]; ) {
            double start = p[i] > q[j] ? p[i] : q[j];
            double end = p[i + 1] < q[j + 1] ? p[i + 1] : q[j + 1];
            length += end > start ? end - start : 0;
            if (p[i + 1] < q[j + 1]) {
                i += 2;
            } else {
                j += 2;
            }
        }
        return length;
    }

    public int runs(int row) {
        return counts[row] / 2;
    }

    public double start(int row, int run) {
        return crossings[row][2 * run];
    }

    public double end(int row, int run) {
        return crossings[row][2 * run + 1];
    }
}
