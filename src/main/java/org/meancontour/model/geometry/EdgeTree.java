package org.meancontour.model.geometry;

import java.util.List;
import org.meancontour.model.work.Lists;

/**
 * The edges of some rings in a tree of boxes, for O(log n) queries that allocate nothing. JTS
 * builds a tree for each point that it is asked about, which takes ten times as long.
 */
public final class EdgeTree {
    private static final int LEAF = 4;

    /** Edge i runs from the x and y at 4i to those at 4i + 2. */
    private final double[] edges;

    /** One over the squared length of each edge. */
    private final double[] inverses;

    private final int count;
    private final int leaves;

    /** Node i has the children 2i and 2i + 1, and at 4i its least x and y and its greatest. */
    private final double[] boxes;

    public EdgeTree(List<Outline> rings) {
        count = (int) Lists.sum(rings, Outline::size);
        edges = new double[4 * count];
        inverses = new double[count];
        int at = 0;
        for (Outline ring : rings) {
            for (int i = 0; i < ring.size(); i++) {
                double dx = ring.x(i + 1) - ring.x(i);
                double dy = ring.y(i + 1) - ring.y(i);
                inverses[at / 4] = dx == 0 && dy == 0 ? 0 : 1 / (dx * dx + dy * dy);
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
            int at = 8 * node + axis;
            least = boxes[at] < boxes[at + 4] ? boxes[at] : boxes[at + 4];
            greatest = boxes[at + 2] > boxes[at + 6] ? boxes[at + 2] : boxes[at + 6];
        } else {
            for (int at = 4 * first(node) + axis; at < 4 * end(node); at += 2) {
                least = edges[at] < least ? edges[at] : least;
                greatest = edges[at] > greatest ? edges[at] : greatest;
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

    public int size() {
        return count;
    }

    public Vec start(int edge) {
        return new Vec(edges[4 * edge], edges[4 * edge + 1]);
    }

    public Vec stop(int edge) {
        return new Vec(edges[4 * edge + 2], edges[4 * edge + 3]);
    }

    /** The edge nearest to a point; there must be one. */
    int nearest(Vec point) {
        return nearestWithin(point.x, point.y, Double.POSITIVE_INFINITY);
    }

    /** The edge nearest to a point, searched from the edge of a point nearby, outward through the tree. */
    int nearest(double x, double y, int guess) {
        int leaf = leaves + guess / LEAF;
        int best = search(leaf, x, y, guess, Double.POSITIVE_INFINITY);
        double squared = squaredDistance(best, x, y);
        for (int node = leaf; node > 1; node /= 2) {
            if (squaredToBox(node ^ 1, x, y) < squared) {
                best = search(node ^ 1, x, y, best, squared);
                squared = squaredDistance(best, x, y);
            }
        }
        return best;
    }

    /** A test of two edges, the earlier first. */
    interface PairTest {
        boolean holds(int edge, int later);
    }

    /** Whether a test holds for all pairs of edges whose leaves' boxes meet. */
    boolean allNearPairs(PairTest test) {
        return allNearPairs(1, 1, test);
    }

    private boolean allNearPairs(int a, int b, PairTest test) {
        if (a > b || squaredBetweenBoxes(a, this, b) > 0) {
            return true;
        }
        if (a < leaves) {
            return allNearPairs(2 * a, 2 * b, test)
                    && allNearPairs(2 * a, 2 * b + 1, test)
                    && allNearPairs(2 * a + 1, 2 * b, test)
                    && allNearPairs(2 * a + 1, 2 * b + 1, test);
        }
        for (int edge = first(a); edge < end(a); edge++) {
            for (int later = Math.max(first(b), edge + 1); later < end(b); later++) {
                if (!test.holds(edge, later)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The least distance between an edge of this tree and one of another. */
    double distance(EdgeTree other) {
        return Math.sqrt(squaredBetween(1, other, 1, Double.POSITIVE_INFINITY));
    }

    private double squaredBetween(int node, EdgeTree other, int theirs, double soFar) {
        if (squaredBetweenBoxes(node, other, theirs) >= soFar) {
            return soFar;
        }
        if (node >= leaves && theirs >= other.leaves) {
            double least = soFar;
            for (int edge = first(node); edge < end(node); edge++) {
                for (int facing = other.first(theirs); facing < other.end(theirs); facing++) {
                    least = Math.min(least, squaredBetweenEdges(edge, other, facing));
                }
            }
            return least;
        }
        if (node >= leaves) {
            return other.squaredBetween(theirs, this, node, soFar);
        }
        int nearer = squaredBetweenBoxes(2 * node, other, theirs) <= squaredBetweenBoxes(2 * node + 1, other, theirs)
                ? 2 * node
                : 2 * node + 1;
        return other.squaredBetween(theirs, this, nearer ^ 1, other.squaredBetween(theirs, this, nearer, soFar));
    }

    private double squaredBetweenBoxes(int node, EdgeTree other, int theirs) {
        double dx = Math.max(
                0,
                Math.max(boxes[4 * node] - other.boxes[4 * theirs + 2], other.boxes[4 * theirs] - boxes[4 * node + 2]));
        double dy = Math.max(
                0,
                Math.max(
                        boxes[4 * node + 1] - other.boxes[4 * theirs + 3],
                        other.boxes[4 * theirs + 1] - boxes[4 * node + 3]));
        return dx * dx + dy * dy;
    }

    private double squaredBetweenEdges(int edge, EdgeTree other, int facing) {
        return parts(edge, other, facing) && other.parts(facing, this, edge)
                ? 0
                : Math.min(squaredToEnds(edge, other, facing), other.squaredToEnds(facing, this, edge));
    }

    /** Whether the ends of the other edge lie on different sides of this one's line. */
    private boolean parts(int edge, EdgeTree other, int facing) {
        Vec along = stop(edge).minus(start(edge));
        return along.cross(other.start(facing).minus(start(edge)))
                        * along.cross(other.stop(facing).minus(start(edge)))
                < 0;
    }

    private double squaredToEnds(int edge, EdgeTree other, int facing) {
        int at = 4 * facing;
        return Math.min(
                squaredDistance(edge, other.edges[at], other.edges[at + 1]),
                squaredDistance(edge, other.edges[at + 2], other.edges[at + 3]));
    }

    /**
     * The edge nearest to a point among those nearer than the root of {@code squared}, or else -1.
     */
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
        return (left <= right ? right : left) < squared ? search(nearer ^ 1, x, y, best, squared) : best;
    }

    private double squaredToBox(int node, double x, double y) {
        int at = 4 * node;
        double dx = x < boxes[at] ? boxes[at] - x : x > boxes[at + 2] ? x - boxes[at + 2] : 0;
        double dy = y < boxes[at + 1] ? boxes[at + 1] - y : y > boxes[at + 3] ? y - boxes[at + 3] : 0;
        return dx * dx + dy * dy;
    }

    /** Where along an edge, from 0 to 1, it comes closest to a point. */
    double foot(int edge, double x, double y) {
        int at = 4 * edge;
        double dx = edges[at + 2] - edges[at];
        double dy = edges[at + 3] - edges[at + 1];
        double along = ((x - edges[at]) * dx + (y - edges[at + 1]) * dy) * inverses[edge];
        return along <= 0 ? 0 : along >= 1 ? 1 : along;
    }

    public double squaredDistance(int edge, double x, double y) {
        int at = 4 * edge;
        double foot = foot(edge, x, y);
        double dx = x - edges[at] - foot * (edges[at + 2] - edges[at]);
        double dy = y - edges[at + 1] - foot * (edges[at + 3] - edges[at + 1]);
        return dx * dx + dy * dy;
    }

    /** Whether the rings, filled even-odd, hold a point. */
    public boolean encloses(double x, double y) {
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
            if ((ay <= 0) != (by <= 0) && ((edges[at] - x) * by > ay * (edges[at + 2] - x)) == (by > 0)) {
                crossings++;
            }
        }
        return crossings;
    }
}
