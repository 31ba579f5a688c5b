package org.meancontour.model.raster;

import java.util.Arrays;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Region;

/** Where evenly spaced horizontal lines enter and leave a region. */
public final class Scanlines {
    /** Up to so many numbers are sorted by insertion. */
    private static final int FEW = 24;

    /** Line r has the crossings from {@code starts[r]} up to {@code starts[r + 1]}, ascending. */
    private final double[] crossings;

    private final int[] starts;

    /** The lines are at {@code y = top + (row + 0.5) * step}. Costs O(vertices + crossings). */
    public Scanlines(Region region, double top, double step, int rows) {
        starts = new int[rows + 1];
        for (Outline ring : region.rings()) {
            count(ring, top, 1 / step, rows);
        }
        for (int row = 0, open = 0, total = 0; row <= rows; row++) {
            open += starts[row];
            total += open;
            starts[row] = total;
        }
        crossings = new double[starts[rows]];
        for (Outline ring : region.rings()) {
            add(ring, top, 1 / step, rows);
        }
        for (int row = 0; row < rows; row++) {
            sort(crossings, starts[row], starts[row + 1]);
        }
    }

    /** Notes on which line each edge begins to cross, and on which it has ceased. */
    private void count(Outline ring, double top, double perRow, int rows) {
        int rowA = firstRowBelow((ring.y(0) - top) * perRow - 0.5, rows);
        for (int i = 1; i <= ring.size(); i++) {
            int rowB = firstRowBelow((ring.y(i) - top) * perRow - 0.5, rows);
            starts[Math.min(rowA, rowB)]++;
            starts[Math.max(rowA, rowB)]--;
            rowA = rowB;
        }
    }

    private void add(Outline ring, double top, double perRow, int rows) {
        double a = (ring.y(0) - top) * perRow - 0.5;
        int rowA = firstRowBelow(a, rows);
        for (int i = 0; i < ring.size(); i++) {
            double b = (ring.y(i + 1) - top) * perRow - 0.5;
            int rowB = firstRowBelow(b, rows);
            for (int row = Math.min(rowA, rowB); row < Math.max(rowA, rowB); row++) {
                crossings[--starts[row]] = ring.x(i) + (ring.x(i + 1) - ring.x(i)) * (row - a) / (b - a);
            }
            a = b;
            rowA = rowB;
        }
    }

    public static void sort(double[] values, int from, int to) {
        if (to - from > FEW) {
            Arrays.sort(values, from, to);
            return;
        }
        for (int i = from + 1; i < to; i++) {
            double value = values[i];
            int at = i;
            for (; at > from && values[at - 1] > value; at--) {
                values[at] = values[at - 1];
            }
            values[at] = value;
        }
    }

    private static int firstRowBelow(double row, int rows) {
        return row < 0 ? 0 : row >= rows ? rows : (int) row + 1;
    }

    /** The length that one of these lines and one of another's have in common. */
    public double shared(int row, Scanlines other, int otherRow) {
        double[] p = crossings;
        double[] q = other.crossings;
        double length = 0;
        for (int i = starts[row], j = other.starts[otherRow]; i < starts[row + 1] && j < other.starts[otherRow + 1]; ) {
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
        return (starts[row + 1] - starts[row]) / 2;
    }

    public double start(int row, int run) {
        return crossings[starts[row] + 2 * run];
    }

    public double end(int row, int run) {
        return crossings[starts[row] + 2 * run + 1];
    }
}
