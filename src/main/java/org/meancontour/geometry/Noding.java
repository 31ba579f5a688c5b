package org.meancontour.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.meancontour.work.Lists;

/**
 * Rings on a grid of whole numbers, cut into edges that meet only at their ends. An edge is led
 * through every node whose cell it touches, and each crossing becomes a node, until nothing
 * changes. All tests are exact, as a grid has at most 2^25 steps across.
 */
final class Noding {
    private static final int ROUNDS = 16;

    /** Each node holds its x and y. */
    final List<long[]> nodes = new ArrayList<>();

    /** Each holds its two nodes, and 1 if it has not been tested yet. */
    List<int[]> edges = new ArrayList<>();

    private final Map<Long, Integer> nodeAt = new HashMap<>();
    private final Set<Long> present = new HashSet<>();
    private final Map<Integer, Set<Integer>> cuts = new HashMap<>();

    /** Takes lines, and the grid's steps per pixel. */
    Noding(Geometry lines, double scale) {
        for (int i = 0; i < lines.getNumGeometries(); i++) {
            int last = -1;
            for (Coordinate point : lines.getGeometryN(i).getCoordinates()) {
                int node = node(Math.round(point.x * scale), Math.round(point.y * scale));
                add(last < 0 ? node : last, node, edges);
                last = node;
            }
        }
    }

    /** Returns false in the rare case that rounding keeps making new crossings. */
    boolean settle() {
        for (int round = 0; round < ROUNDS; round++) {
            findCuts();
            if (cuts.isEmpty()) {
                return true;
            }
            applyCuts();
        }
        return false;
    }

    /** Spread over all bits, as Long's hash folds the two halves onto each other. */
    private static long key(long high, long low) {
        return ((high << 32) + low) * 0x9E3779B97F4A7C15L;
    }

    private int node(long x, long y) {
        Integer known = nodeAt.putIfAbsent(key(x, y), nodes.size());
        if (known != null) {
            return known;
        }
        nodes.add(new long[] {x, y});
        return nodes.size() - 1;
    }

    private void add(int a, int b, List<int[]> list) {
        if (a != b && present.add(key(Math.min(a, b), Math.max(a, b)))) {
            list.add(new int[] {a, b, 1});
        }
    }

    /** Sweeps along x within level bands, each a few edges high. */
    private void findCuts() {
        int count = edges.size();
        long[] low = new long[2 * count];
        long[] high = new long[2 * count];
        long[] byLeft = new long[count];
        long top = Long.MAX_VALUE;
        long bottom = Long.MIN_VALUE;
        for (int i = 0; i < count; i++) {
            long[] a = nodes.get(edges.get(i)[0]);
            long[] b = nodes.get(edges.get(i)[1]);
            for (int axis = 0; axis < 2; axis++) {
                low[2 * i + axis] = Math.min(a[axis], b[axis]);
                high[2 * i + axis] = Math.max(a[axis], b[axis]);
            }
            byLeft[i] = (low[2 * i] << 32) + i;
            top = Math.min(top, low[2 * i + 1]);
            bottom = Math.max(bottom, high[2 * i + 1]);
        }
        Arrays.sort(byLeft);
        int bands = 1 + (int) Math.sqrt(count);
        long height = (bottom - top) / bands + 1;
        int[][] open = new int[bands][8];
        int[] sizes = new int[bands];
        for (long entry : byLeft) {
            int edge = (int) entry;
            for (int band = (int) ((low[2 * edge + 1] - top) / height);
                    band * height <= high[2 * edge + 1] - top;
                    band++) {
                int kept = 0;
                for (int k = 0; k < sizes[band]; k++) {
                    int other = open[band][k];
                    open[band][kept] = other;
                    boolean reaches = high[2 * other] >= low[2 * edge];
                    kept += reaches ? 1 : 0;
                    long from = Math.max(low[2 * edge + 1], low[2 * other + 1]);
                    if (reaches
                            && from <= Math.min(high[2 * edge + 1], high[2 * other + 1])
                            && from - top >= band * height) {
                        test(edge, other);
                    }
                }
                open[band] =
                        kept < open[band].length ? open[band] : Arrays.copyOf(open[band], 2 * kept);
                open[band][kept] = edge;
                sizes[band] = kept + 1;
            }
        }
    }

    static long cross(long[] origin, long[] a, long[] b) {
        return (a[0] - origin[0]) * (b[1] - origin[1]) - (a[1] - origin[1]) * (b[0] - origin[0]);
    }

    private void test(int first, int second) {
        int[] p = edges.get(first);
        int[] q = edges.get(second);
        if (p[2] + q[2] == 0) {
            return;
        }
        int touches =
                snap(first, q[0]) + snap(first, q[1]) + snap(second, p[0]) + snap(second, p[1]);
        long[] a = nodes.get(p[0]);
        long[] b = nodes.get(p[1]);
        long[] c = nodes.get(q[0]);
        long[] d = nodes.get(q[1]);
        long fromA = cross(c, d, a);
        long fromB = cross(c, d, b);
        if (touches == 0
                && Long.signum(fromA) * Long.signum(fromB) < 0
                && Long.signum(cross(a, b, c)) * Long.signum(cross(a, b, d)) < 0) {
            double share = fromA / (double) (fromA - fromB);
            int crossing =
                    node(
                            Math.round(a[0] + share * (b[0] - a[0])),
                            Math.round(a[1] + share * (b[1] - a[1])));
            cut(first, crossing);
            cut(second, crossing);
        }
    }

    /** Returns 1 if the edge is cut at the node. */
    private int snap(int edge, int node) {
        int[] ends = edges.get(edge);
        long[] a = nodes.get(ends[0]);
        long[] b = nodes.get(ends[1]);
        long[] p = nodes.get(node);
        boolean between = (p[0] - a[0]) * (p[0] - b[0]) <= 0 && (p[1] - a[1]) * (p[1] - b[1]) <= 0;
        boolean touches =
                between
                        && 2 * Math.abs(cross(a, b, p))
                                < Math.abs(b[0] - a[0]) + Math.abs(b[1] - a[1]);
        return touches && cut(edge, node) ? 1 : 0;
    }

    private boolean cut(int edge, int node) {
        boolean inner = edges.get(edge)[0] != node && edges.get(edge)[1] != node;
        if (inner) {
            cuts.computeIfAbsent(edge, key -> new TreeSet<>()).add(node);
        }
        return inner;
    }

    private void applyCuts() {
        for (int edge : cuts.keySet()) {
            int[] ends = edges.get(edge);
            present.remove(key(Math.min(ends[0], ends[1]), Math.max(ends[0], ends[1])));
        }
        List<int[]> next = new ArrayList<>();
        for (int edge = 0; edge < edges.size(); edge++) {
            int[] ends = edges.get(edge);
            ends[2] = 0;
            Set<Integer> inner = cuts.get(edge);
            if (inner == null) {
                next.add(ends);
                continue;
            }
            long[] start = nodes.get(ends[0]);
            int last = ends[0];
            for (int node :
                    Lists.sorted(
                            inner,
                            each ->
                                    Math.abs(nodes.get(each)[0] - start[0])
                                            + Math.abs(nodes.get(each)[1] - start[1]))) {
                add(last, node, next);
                last = node;
            }
            add(last, ends[1], next);
        }
        edges = next;
        cuts.clear();
    }
}
