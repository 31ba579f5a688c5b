package org.meancontour.engine.rpsv;

import java.util.Arrays;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Vec;

/**
 * Matches the nodes of two polygons by dynamic programming, in a band round an earlier match.
 *
 * <p>RPSV's own matching bends over about half a radius, so fine features pair up badly. Here a
 * step of lengths a, b and unit tangents e, f costs
 *
 * <pre>
 * mean|r - r_k|^2 (a + b) / 2 + stretch^2 (sqrt a - sqrt b)^2 + bend^2 |sqrt(a) e - sqrt(b) f|^2
 * </pre>
 *
 * less the terms in a + b alone, which every path shares. O(nodes x band) time.
 */
final class FineMatch {
    private static final double STRETCH = 0.5;

    /**
     * Symmetric shapes put a guide exactly half-way between two nodes, where noise would decide.
     */
    private static final double NEARLY_HALF = 0.4871;

    private static final int[] STEP_A = {1, 1, 2, 1, 0};
    private static final int[] STEP_B = {1, 2, 1, 0, 1};

    /** The path, as node indices that begin anywhere and make one lap, without its closing pair. */
    final int[] first;

    final int[] second;

    /**
     * One lap of a polygon from a chosen node, with the steps of one and two edges that end at
     * each.
     */
    private static final class Lap {
        final double[] x;
        final double[] y;

        /**
         * Node i has at 4i a quarter of its step's length, and the three factors of the cost that
         * depend on it alone.
         */
        final double[] one;

        final double[] two;

        Lap(Outline polygon, int start, double stretch, double bend) {
            int n = polygon.size();
            x = new double[n + 1];
            y = new double[n + 1];
            one = new double[4 * n + 4];
            two = new double[4 * n + 4];
            int index = Math.floorMod(start, n);
            double before = 0;
            for (int i = 0; i <= n; i++, index = index + 1 == n ? 0 : index + 1) {
                x[i] = polygon.x(index);
                y[i] = polygon.y(index);
                int back = Math.max(0, i - 1);
                double length = Vec.length(x[i] - x[back], y[i] - y[back]);
                put(one, i, back, length, stretch, bend);
                put(two, i, Math.max(0, i - 2), length + before, stretch, bend);
                before = length;
            }
        }

        private void put(double[] steps, int to, int from, double length, double stretch, double bend) {
            double rooted = Math.sqrt(2 * length);
            double scale = length > 0 ? bend * rooted / length : 0;
            steps[4 * to] = length / 4;
            steps[4 * to + 1] = stretch * rooted;
            steps[4 * to + 2] = scale * (x[to] - x[from]);
            steps[4 * to + 3] = scale * (y[to] - y[from]);
        }
    }

    /** The cost of matching two steps, given the sum of the squared distances at their two ends. */
    private static double cost(double[] a, int i, double[] b, int j, double gaps) {
        return gaps * (a[4 * i] + b[4 * j])
                - a[4 * i + 1] * b[4 * j + 1]
                - a[4 * i + 2] * b[4 * j + 2]
                - a[4 * i + 3] * b[4 * j + 3];
    }

    /**
     * Finds the cheapest path.
     *
     * @param guide for each node of {@code a}, the fractional node of {@code b} that it matched
     *     before; these never decrease, and span less than a lap
     * @param band how many nodes the new match may lie to either side of that
     * @param spread how far apart the outlines typically are, which is the unit of stretch and bend
     * @param stiffness the bend, in that unit
     */
    FineMatch(Outline a, Outline b, double[] guide, int band, double spread, double stiffness) {
        double stretch = STRETCH * spread;
        double bend = stiffness * spread;
        int n = a.size();
        int m = b.size();
        int anchor = anchor(a, b, guide);
        int offset = nearest(guide[anchor]);
        int[] low = new int[n + 1];
        int[] high = new int[n + 1];
        for (int i = 0; i <= n; i++) {
            int centre = nearest(anchor + i < n ? guide[anchor + i] : guide[anchor + i - n] + m) - offset;
            high[i] = Math.min(m, centre + band);
            low[i] = i == 0 ? 0 : Math.max(0, Math.min(centre - band, high[i - 1] - band));
        }
        high[n] = m;
        double tie = 1e-4 * (stretch * stretch + bend * bend) * a.length() / n;
        byte[][] steps = solve(new Lap(a, anchor, stretch, bend), new Lap(b, offset, stretch, bend), low, high, tie);
        int[] pathA = new int[n + m];
        int[] pathB = new int[n + m];
        int at = n + m;
        for (int i = n, j = m; i > 0 || j > 0; ) {
            int step = steps[i][j - low[i]];
            i -= STEP_A[step];
            j -= STEP_B[step];
            pathA[--at] = i + anchor;
            pathB[at] = j + offset;
        }
        first = Arrays.copyOfRange(pathA, at, n + m);
        second = Arrays.copyOfRange(pathB, at, n + m);
    }

    private static int nearest(double node) {
        return (int) Math.floor(node + NEARLY_HALF);
    }

    /** The lap is pinned where the earlier match is closest, since it is least in doubt there. */
    private static int anchor(Outline a, Outline b, double[] guide) {
        int n = a.size();
        double[] gaps = new double[n];
        for (int i = 0; i < n; i++) {
            int j = Math.floorMod(nearest(guide[i]), b.size());
            gaps[i] = Vec.length(a.x(i) - b.x(j), a.y(i) - b.y(j));
        }
        double tie = 1e-3 * a.radius();
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < n; i++) {
            double around = gaps[i < 2 ? i + n - 2 : i - 2] + 2 * gaps[i] + gaps[i + 2 < n ? i + 2 : i + 2 - n];
            if (around < least - tie) {
                least = around;
                best = i;
            }
        }
        return best;
    }

    /** Returns the best last step into each cell of the band. */
    private static byte[][] solve(Lap a, Lap b, int[] low, int[] high, double tie) {
        byte[][] steps = new byte[low.length][];
        // Only three rows are kept, each whole, and infinite outside its band. Node j is at j + 2.
        double[][] costs = new double[3][b.x.length + 2];
        double[][] gaps = new double[3][b.x.length + 2];
        for (double[] row : costs) {
            Arrays.fill(row, Double.POSITIVE_INFINITY);
        }
        for (int i = 0; i < low.length; i++) {
            double[] cost = costs[i % 3];
            double[] cost1 = costs[(i + 2) % 3];
            double[] cost2 = costs[(i + 1) % 3];
            double[] gap = gaps[i % 3];
            double[] gap1 = gaps[(i + 2) % 3];
            double[] gap2 = gaps[(i + 1) % 3];
            if (i >= 3) {
                Arrays.fill(cost, low[i - 3] + 2, high[i - 3] + 3, Double.POSITIVE_INFINITY);
            }
            steps[i] = new byte[high[i] - low[i] + 1];

            for (int j = low[i]; j <= high[i]; j++) {
                double dx = a.x[i] - b.x[j];
                double dy = a.y[i] - b.y[j];
                double here = dx * dx + dy * dy;
                // In the order of STEP_A and STEP_B. A later step must win by more than a tie.
                double both = cost1[j + 1] + cost(a.one, i, b.one, j, here + gap1[j + 1]);
                double oneTwo = cost1[j] + cost(a.one, i, b.two, j, here + gap1[j]) + tie;
                double twoOne = cost2[j + 1] + cost(a.two, i, b.one, j, here + gap2[j + 1]) + 2 * tie;
                double onlyA = cost1[j + 2] + (here + gap1[j + 2]) * a.one[4 * i] + 3 * tie;
                double onlyB = cost[j + 1] + (here + gap[j + 1]) * b.one[4 * j] + 4 * tie;
                double best = least(least(least(both, oneTwo), least(twoOne, onlyA)), onlyB);
                int step = best == both ? 0 : best == oneTwo ? 1 : best == twoOne ? 2 : best == onlyA ? 3 : 4;
                steps[i][j - low[i]] = (byte) step;
                cost[j + 2] = i == 0 && j == 0 ? 0 : best - step * tie;
                gap[j + 2] = here;
            }
        }
        return steps;
    }

    /** Faster than {@link Math#min}, which also orders NaN and the two zeros. */
    private static double least(double p, double q) {
        return p <= q ? p : q;
    }

    /**
     * For each of the {@code n} nodes of the first polygon, its fractional node among {@code m}.
     */
    double[] partners(int n, int m) {
        double[] partners = new double[n];
        int count = first.length;
        for (int from = 0, to = 0; from < count; from = ++to) {
            while (to + 1 < count && first[to + 1] == first[from]) {
                to++;
            }
            if (first[from] == first[0] + n) {
                break;
            }
            put(partners, first[from], (second[from] + second[to]) / 2.0, m);
            if ((to + 1 < count ? first[to + 1] : first[0] + n) == first[from] + 2) {
                put(partners, first[from] + 1, second[to] + 0.5, m);
            }
        }
        return partners;
    }

    private static void put(double[] partners, int node, double partner, int lap) {
        partners[node % partners.length] = node < partners.length ? partner : partner - lap;
    }
}
