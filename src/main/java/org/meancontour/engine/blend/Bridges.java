package org.meancontour.engine.blend;

import java.util.Arrays;
import java.util.BitSet;
import java.util.PriorityQueue;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.raster.Raster;
import org.meancontour.model.work.DisjointSets;

/**
 * Joins the pieces of a thin mean, where its inputs run on but miss each other. The pieces spread within what any
 * input has, through the likeliest nodes first, and are joined along their ways where two first meet. O(n log n) in
 * those nodes.
 */
final class Bridges {
    /** In widths: a bridge may lead this far from where most inputs lie. */
    private static final double FARTHEST = 1.5;

    /** The radius of a bridge, in widths. */
    private static final double RADIUS = 0.45;

    private static final int ROOT = -1;
    private static final int UNSEEN = -2;

    private final int columns;
    private final float[] median;
    private final float[] any;
    private final double width;

    /** For each node, the one that it was reached from, and the node of a piece at which that way began. */
    private final int[] parents;

    private final int[] roots;
    private final DisjointSets pieces;
    private final PriorityQueue<Long> queue = new PriorityQueue<>();
    private final Raster depth;

    private Bridges(Raster median, Raster any, double width) {
        columns = median.width;
        this.median = median.values();
        this.any = any.values();
        this.width = width;
        parents = new int[this.any.length];
        Arrays.fill(parents, UNSEEN);
        roots = new int[parents.length];
        pieces = new DisjointSets(parents.length);
        depth = median.like(i -> -1);
    }

    /**
     * The depth map of the bridges between pieces. Takes the pieces' nodes, the inputs' median and greatest depth,
     * and the width in steps.
     */
    static Raster between(BitSet inside, Raster median, Raster any, double width) {
        Bridges bridges = new Bridges(median, any, width);
        for (int node = inside.nextSetBit(0); node >= 0; node = inside.nextSetBit(node + 1)) {
            bridges.reach(node, ROOT);
            for (int earlier : new int[] {node - 1, node - median.width}) {
                bridges.pieces.join(node, inside.get(earlier) ? earlier : node);
            }
        }
        bridges.spread();
        return bridges.depth;
    }

    /**
     * Queues a node. The queue's key is how unlikely a node is, in the bits of a positive float, which sort as it
     * does.
     */
    private void reach(int node, int parent) {
        parents[node] = parent;
        roots[node] = parent == ROOT ? node : roots[parent];
        float unlikely = parent == ROOT ? 0 : (float) Math.max(0, 2 * width - median[node] - 2 * any[node]);
        queue.add(((long) Float.floatToIntBits(unlikely) << 32) | node);
    }

    private void spread() {
        int[] sides = {-1, 1, -columns, columns};
        while (!queue.isEmpty()) {
            int node = queue.remove().intValue();
            for (int side : sides) {
                int next = node + side;
                if (parents[next] == UNSEEN) {
                    if (any[next] > -0.5 && median[next] > -FARTHEST * width) {
                        reach(next, node);
                    }
                } else if (pieces.find(roots[node]) != pieces.find(roots[next])) {
                    pieces.join(roots[node], roots[next]);
                    pave(node);
                    pave(next);
                }
            }
        }
    }

    private void pave(int from) {
        double radius = RADIUS * width;
        int reach = (int) Math.ceil(radius) + 1;
        float[] values = depth.values();
        for (int node = from; node != ROOT; node = parents[node]) {
            for (int dy = -reach; dy <= reach; dy++) {
                for (int dx = -reach; dx <= reach; dx++) {
                    int near = Math.max(0, Math.min(values.length - 1, node + dy * columns + dx));
                    values[near] = (float) Math.max(values[near], radius - Vec.length(dx, dy));
                }
            }
        }
    }
}
