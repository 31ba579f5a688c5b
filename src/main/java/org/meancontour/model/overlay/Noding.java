package org.meancontour.model.overlay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snapround.SnapRoundingNoder;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Part;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;

/**
 * Lines on a {@link Lattice}, cut into edges that meet only at their ends, or coincide. An edge is led through
 * every node whose cell it touches, and each crossing becomes a node, until nothing changes. That takes a few
 * rounds as a rule. Input that needs more than {@link #MOST_ROUNDS} goes to JTS's snap rounding, which is slower
 * and ends in one pass.
 */
final class Noding {
    /** The source of an edge that bounds nothing. */
    static final int NO_SOURCE = -1;

    /** Random and nearly degenerate input settles within a third of this many rounds. */
    static final int MOST_ROUNDS = 48;

    final Lattice lattice;
    final LatticePoints nodes;

    /** Edge e has its two nodes and its source at 3e. */
    int[] edges;

    int count;

    /** The edges before this one have been tested against each other. */
    private int tested;

    /** The cuts that are yet to be made. Each holds an edge in its upper half, and a node in its lower. */
    private long[] cuts = new long[64];

    private int cutCount;

    Noding(Lattice lattice, int expectedEdges) {
        this.lattice = lattice;
        nodes = new LatticePoints(expectedEdges);
        edges = new int[3 * (expectedEdges + expectedEdges / 2 + 16)];
    }

    /** Adds a region's rings, so that it lies on the positive side of each edge. */
    void add(Region region, int source) {
        for (Part part : region.parts()) {
            add(part.shell, source, false);
            for (Outline hole : part.holes) {
                add(hole, source, true);
            }
        }
    }

    void add(Outline ring, int source, boolean reversed) {
        int last = node(ring.x(0), ring.y(0));
        for (int i = 1; i <= ring.size(); i++) {
            int node = node(ring.x(i), ring.y(i));
            addEdge(reversed ? node : last, reversed ? last : node, source);
            last = node;
        }
    }

    void add(Vec from, Vec to) {
        addEdge(node(from.x, from.y), node(to.x, to.y), NO_SOURCE);
    }

    private int node(double x, double y) {
        return nodes.at(lattice.column(x), lattice.row(y));
    }

    private void addEdge(int from, int to, int source) {
        if (from == to) {
            return;
        }
        if (3 * count == edges.length) {
            edges = Arrays.copyOf(edges, 2 * edges.length);
        }
        edges[3 * count] = from;
        edges[3 * count + 1] = to;
        edges[3 * count++ + 2] = source;
    }

    /** Cuts the edges where they meet. More edges may be added afterwards, and settled in turn. */
    void settle() {
        settle(MOST_ROUNDS);
    }

    /** Cuts the edges in at most so many rounds, and leaves any that are still unsettled to JTS. */
    void settle(int rounds) {
        for (int round = 0; round < rounds && tested < count; round++) {
            Buckets buckets = new Buckets(boxes());
            for (int bucket = 0; bucket + 1 < buckets.starts.length; bucket++) {
                if (buckets.starts[bucket + 1] - buckets.starts[bucket] > 1) {
                    findCuts(buckets, bucket);
                }
            }
            applyCuts();
        }
        if (tested < count) {
            snapRound();
        }
    }

    /** Replaces all edges by those of JTS's snap rounding, with the lattice's points as its pixels. */
    private void snapRound() {
        List<NodedSegmentString> lines = new ArrayList<>();
        for (int edge = 0; edge < count; edge++) {
            Coordinate[] ends = {point(edges[3 * edge]), point(edges[3 * edge + 1])};
            lines.add(new NodedSegmentString(ends, edges[3 * edge + 2]));
        }
        SnapRoundingNoder noder = new SnapRoundingNoder(new PrecisionModel(1));
        noder.computeNodes(lines);
        count = 0;
        for (Object noded : noder.getNodedSubstrings()) {
            SegmentString line = (SegmentString) noded;
            for (int i = 1; i < line.size(); i++) {
                addEdge(node(line.getCoordinate(i - 1)), node(line.getCoordinate(i)), (Integer) line.getData());
            }
        }
        tested = count;
    }

    private Coordinate point(int node) {
        return new Coordinate(nodes.x[node], nodes.y[node]);
    }

    private int node(Coordinate point) {
        return nodes.at((int) Math.round(point.x), (int) Math.round(point.y));
    }

    private int[] boxes() {
        int[] boxes = new int[4 * count];
        for (int edge = 0; edge < count; edge++) {
            int a = edges[3 * edge];
            int b = edges[3 * edge + 1];
            boxes[4 * edge] = Math.min(nodes.x[a], nodes.x[b]);
            boxes[4 * edge + 1] = Math.min(nodes.y[a], nodes.y[b]);
            boxes[4 * edge + 2] = Math.max(nodes.x[a], nodes.x[b]);
            boxes[4 * edge + 3] = Math.max(nodes.y[a], nodes.y[b]);
        }
        return boxes;
    }

    private void findCuts(Buckets buckets, int bucket) {
        int[] members = buckets.members;
        int start = buckets.starts[bucket];
        for (int i = buckets.starts[bucket + 1] - 1; i > start && members[i] >= tested; i--) {
            for (int j = start; j < i; j++) {
                if (buckets.meetIn(bucket, members[i], members[j])) {
                    test(members[i], members[j]);
                }
            }
        }
    }

    private void test(int first, int second) {
        int a = edges[3 * first];
        int b = edges[3 * first + 1];
        int c = edges[3 * second];
        int d = edges[3 * second + 1];
        long fromA = nodes.cross(c, d, a);
        long fromB = nodes.cross(c, d, b);
        long fromC = nodes.cross(a, b, c);
        long fromD = nodes.cross(a, b, d);
        int before = cutCount;
        snap(first, a, b, c, fromC);
        snap(first, a, b, d, fromD);
        snap(second, c, d, a, fromA);
        snap(second, c, d, b, fromB);
        if (cutCount == before
                && Long.signum(fromA) * Long.signum(fromB) + Long.signum(fromC) * Long.signum(fromD) == -2) {
            // Along the edge that is least by its nodes, so that direction and order do not show.
            int one = nodes.precedes(a, b) ? a : b;
            int other = nodes.precedes(c, d) ? c : d;
            int crossing = nodes.precedes(one, other)
                    ? crossing(one, a + b - one, c, d)
                    : crossing(other, c + d - other, a, b);
            cut(first, crossing);
            cut(second, crossing);
        }
    }

    private int crossing(int a, int b, int c, int d) {
        long fromA = nodes.cross(c, d, a);
        double share = fromA / (double) (fromA - nodes.cross(c, d, b));
        return nodes.at(
                nodes.x[a] + (int) Math.round(share * (nodes.x[b] - nodes.x[a])),
                nodes.y[a] + (int) Math.round(share * (nodes.y[b] - nodes.y[a])));
    }

    /** Cuts the edge from a to b at a node whose cell it touches. */
    private void snap(int edge, int a, int b, int node, long cross) {
        int[] x = nodes.x;
        int[] y = nodes.y;
        if (node != a
                && node != b
                && 2 * Math.abs(cross) < Math.abs(x[b] - x[a]) + Math.abs(y[b] - y[a])
                && (long) (x[node] - x[a]) * (x[node] - x[b]) <= 0
                && (long) (y[node] - y[a]) * (y[node] - y[b]) <= 0) {
            cut(edge, node);
        }
    }

    private void cut(int edge, int node) {
        if (edges[3 * edge] != node && edges[3 * edge + 1] != node) {
            if (cutCount == cuts.length) {
                cuts = Arrays.copyOf(cuts, 2 * cutCount);
            }
            cuts[cutCount++] = ((long) edge << 32) | node;
        }
    }

    /** The pieces go to the end, where they count as untested. */
    private void applyCuts() {
        Arrays.sort(cuts, 0, cutCount);
        int whole = count;
        int kept = 0;
        int next = 0;
        for (int edge = 0, end = 0; edge < whole; edge++, next = end) {
            while (end < cutCount && cuts[end] >> 32 == edge) {
                end++;
            }
            if (end > next) {
                addPieces(edge, next, end);
            } else {
                edges[3 * kept] = edges[3 * edge];
                edges[3 * kept + 1] = edges[3 * edge + 1];
                edges[3 * kept++ + 2] = edges[3 * edge + 2];
            }
        }
        System.arraycopy(edges, 3 * whole, edges, 3 * kept, 3 * (count - whole));
        count -= whole - kept;
        tested = kept;
        cutCount = 0;
    }

    /**
     * Adds the pieces of an edge, given the range of its cuts. It sorts them by putting their distance along the
     * edge in place of its number.
     */
    private void addPieces(int edge, int from, int to) {
        int last = edges[3 * edge];
        for (int i = from; i < to; i++) {
            int node = (int) cuts[i];
            long along = (long) Math.abs(nodes.x[node] - nodes.x[last]) + Math.abs(nodes.y[node] - nodes.y[last]);
            cuts[i] = (along << 32) | node;
        }
        if (to - from > 1) {
            Arrays.sort(cuts, from, to);
        }
        for (int i = from; i <= to; i++) {
            int node = i < to ? (int) cuts[i] : edges[3 * edge + 1];
            addEdge(last, node, edges[3 * edge + 2]);
            last = node;
        }
    }
}
