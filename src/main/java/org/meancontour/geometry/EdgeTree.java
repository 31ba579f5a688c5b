package org.meancontour.geometry;

import java.util.List;
import org.meancontour.work.Lists;

/**
 * The edges of some rings in a tree of boxes, for O(log n) queries that allocate nothing. JTS
 * builds a tree for each point that it is asked about, which takes ten times as long.
 */
final class EdgeTree {
    private static final int LEAF = 4;

    /** Edge i runs from the x and y at 4i to those at 4i + 2. */
    private final double[] edges;

    private final int count;
    private final int leaves;

    /** Node i has the children 2i and 2i + 1, and at 4i its least x and y and its greatest. */
    private final double[] boxes;

    EdgeTree(List<Outline> rings) {
        count = (int) Lists.sum(rings, Outline::size);
        edges = new double[4 * count];
        int at = 0;
        for (Outline ring : rings) {
            for (int i = 0; i < ring.size(); i++) {
                edges[at++] = ring.x(i);
                edges[at++] = ring.y(i);
                edges[at++] = ring.x(i + 1);
                edges[at++] = ring.y(i + 1);
            }
        }
        leaves = Integer.highestOneBit(2 * Math.max(1, (count + LEAF - 1) / LEAF) - 1);
        boxes = new double[8 * leaves];
        for (int node = 2 * leaves - 1; node > 0; node--) {
            for (int axis = 0; axis < 2; axis++) {
                fit(node, axis);
            }
        }
    }

    private void fit(int node, int axis) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        if (node < leaves) {
            least = Math.min(boxes[8 * node + axis], boxes[8 * node + 4 + axis]);
            greatest = Math.max(boxes[8 * node + 2 + axis], boxes[8 * node + 6 + axis]);
        } else {
            for (int at = 4 * first(node) + axis; at < 4 * end(node); at += 2) {
                least = Math.min(least, edges[at]);
                greatest = Math.max(greatest, edges[at]);
            }
        }
        boxes[4 * node + axis] = least;
        boxes[4 * node + 2 + axis] = greatest;
    }

    private int first(int leaf) {
        return (leaf - leaves) * LEAF;
    }

    private int end(int leaf) {
        return Math.min(count, first(leaf) + LEAF);
    }

    int size() {
        return count;
    }

    Vec start(int edge) {
        return new Vec(edges[4 * edge], edges[4 * edge + 1]);
    }

    Vec stop(int edge) {
        return new Vec(edges[4 * edge + 2], edges[4 * edge + 3]);
    }

    /** The edge nearest to a point; there must be one. A good guess makes the search quick. */
    int nearest(double x, double y, int guess) {
        return search(1, x, y, guess, squaredDistance(guess, x, y));
    }

    /** The same among those nearer than the root of {@code squared}, or else -1. */
    int nearestWithin(double x, double y, double squared) {
        return search(1, x, y, -1, squared);
    }

    private int search(int node, double x, double y, int bestSoFar, double squaredSoFar) {
        int best = bestSoFar;
        double squared = squaredSoFar;
        if (node >= leaves) {
            for (int edge = first(node); edge < end(node); edge++) {
                double own = squaredDistance(edge, x, y);
                if (own < squared) {
                    squared = own;
                    best = edge;
                }
            }
            return best;
        }
        double left = squaredToBox(2 * node, x, y);
        double right = squaredToBox(2 * node + 1, x, y);
        int nearer = left <= right ? 2 * node : 2 * node + 1;
        if ((left <= right ? left : right) < squared) {
            best = search(nearer, x, y, best, squared);
            squared = best == bestSoFar ? squared : squaredDistance(best, x, y);
        }
        return (left <= right ? right : left) < squared
                ? search(nearer ^ 1, x, y, best, squared)
                : best;
    }

    private double squaredToBox(int node, double x, double y) {
        int at = 4 * node;
        double dx = x < boxes[at] ? boxes[at] - x : x > boxes[at + 2] ? x - boxes[at + 2] : 0;
        double dy =
                y < boxes[at + 1] ? boxes[at + 1] - y : y > boxes[at + 3] ? y - boxes[at + 3] : 0;
        return dx * dx + dy * dy;
    }

    /** Where along an edge, from 0 to 1, it comes closest to a point. */
    double foot(int edge, double x, double y) {
        int at = 4 * edge;
        double dx = edges[at + 2] - edges[at];
        double dy = edges[at + 3] - edges[at + 1];
        double along = (x - edges[at]) * dx + (y - edges[at + 1]) * dy;
        double squared = dx * dx + dy * dy;
        return along <= 0 ? 0 : along >= squared ? 1 : along / squared;
    }

    double squaredDistance(int edge, double x, double y) {
        int at = 4 * edge;
        double foot = foot(edge, x, y);
        double dx = x - edges[at] - foot * (edges[at + 2] - edges[at]);
        double dy = y - edges[at + 1] - foot * (edges[at + 3] - edges[at + 1]);
        return dx * dx + dy * dy;
    }

    /** Whether the rings, filled even-odd, hold a point. */
    boolean encloses(double x, double y) {
        return crossings(1, x, y) % 2 == 1;
    }

    private int crossings(int node, double x, double y) {
        if (y < boxes[4 * node + 1] || y > boxes[4 * node + 3] || x > boxes[4 * node + 2]) {
            return 0;
        }
        if (node < leaves) {
            return crossings(2 * node, x, y) + crossings(2 * node + 1, x, y);
        }
        int crossings = 0;
        for (int at = 4 * first(node); at < 4 * end(node); at += 4) {
            double ay = edges[at + 1] - y;
            double by = edges[at + 3] - y;
            if ((ay <= 0) != (by <= 0)
                    && ((edges[at] - x) * by > ay * (edges[at + 2] - x)) == (by > 0)) {
                crossings++;
            }
        }
        return crossings;
    }
}
