package org.meancontour.model.geometry;

import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.operation.valid.IsSimpleOp;

/**
 * Tells whether an outline neither crosses nor touches itself.
 *
 * <p>JTS decides every case that is in any doubt. Its test would take a third of a run, so outlines
 * whose edges clearly keep apart are passed first: small traced ones and stars at once, and the
 * rest by a tree of boxes over runs of edges.
 */
public final class Simplicity {
    private static final int LEAF = 4;

    /** A traced outline whose box has more corners of pixels than this goes to the tree. */
    private static final double CORNERS_PER_VERTEX = 200;

    private final Outline outline;
    private final int leaves;

    /** Node i has the children 2i and 2i + 1, and at 4i its least x and y and its greatest. */
    private final double[] boxes;

    private Simplicity(Outline outline) {
        this.outline = outline;
        leaves = Integer.highestOneBit(2 * ((outline.size() + LEAF - 1) / LEAF) - 1);
        boxes = new double[8 * leaves];
        for (int node = 2 * leaves - 1; node > 0; node--) {
            boxes[4 * node] = Double.POSITIVE_INFINITY;
            boxes[4 * node + 1] = Double.POSITIVE_INFINITY;
            boxes[4 * node + 2] = Double.NEGATIVE_INFINITY;
            boxes[4 * node + 3] = Double.NEGATIVE_INFINITY;
            if (node >= leaves) {
                for (int i = first(node); i <= end(node); i++) {
                    include(node, outline.x(i), outline.y(i), outline.x(i), outline.y(i));
                }
            } else {
                for (int at = 8 * node; at <= 8 * node + 4; at += 4) {
                    include(node, boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3]);
                }
            }
        }
    }

    public static boolean isSimple(Outline outline) {
        return outline.area() > 0
                && (isPlainlyTraced(outline)
                        || isStar(outline)
                        || new Simplicity(outline).clear(1)
                        || new IsSimpleOp(Jts.ring(outline)).isSimple());
    }

    /** Whether it goes round its centroid once, and never turns back. */
    private static boolean isStar(Outline outline) {
        Vec centre = outline.centroid();
        double margin = 1e-9 * outline.area();
        double way = outline.isPositive() ? 1 : -1;
        double ax = outline.x(0) - centre.x;
        double ay = outline.y(0) - centre.y;
        int halfTurns = 0;
        for (int i = 1; i <= outline.size(); i++) {
            double bx = outline.x(i) - centre.x;
            double by = outline.y(i) - centre.y;
            if (way * (ax * by - ay * bx) <= margin) {
                return false;
            }
            halfTurns += (ay < 0) != (by < 0) ? 1 : 0;
            ax = bx;
            ay = by;
        }
        return halfTurns == 2;
    }

    /** Whether it is small, runs along the edges of pixels, and passes no corner of them twice. */
    private static boolean isPlainlyTraced(Outline outline) {
        Envelope box = outline.bounds();
        if (outline.x(0) != Math.rint(outline.x(0))
                || (box.getWidth() + 1) * (box.getHeight() + 1) > CORNERS_PER_VERTEX * outline.size()) {
            return false;
        }
        int width = (int) box.getWidth() + 1;
        boolean[] passed = new boolean[width * ((int) box.getHeight() + 1)];
        int row = (int) (outline.y(0) - box.getMinY());
        int at = row * width + (int) (outline.x(0) - box.getMinX());
        for (int i = 0; i < outline.size(); i++) {
            double dx = outline.x(i + 1) - outline.x(i);
            double dy = outline.y(i + 1) - outline.y(i);
            int length = (int) Math.abs(dx + dy);
            if (dx * dy != 0 || length != Math.abs(dx + dy)) {
                return false;
            }
            int step = (dx != 0 ? 1 : width) * (dx + dy > 0 ? 1 : -1);
            for (int k = 0; k < length; k++, at += step) {
                if (passed[at]) {
                    return false;
                }
                passed[at] = true;
            }
        }
        return true;
    }

    private int first(int leaf) {
        return (leaf - leaves) * LEAF;
    }

    private int end(int leaf) {
        return Math.min(outline.size(), first(leaf) + LEAF);
    }

    private void include(int node, double left, double top, double right, double bottom) {
        int at = 4 * node;
        boxes[at] = left < boxes[at] ? left : boxes[at];
        boxes[at + 1] = top < boxes[at + 1] ? top : boxes[at + 1];
        boxes[at + 2] = right > boxes[at + 2] ? right : boxes[at + 2];
        boxes[at + 3] = bottom > boxes[at + 3] ? bottom : boxes[at + 3];
    }

    private boolean clear(int node) {
        return node >= leaves
                ? leavesApart(node, node)
                : clear(2 * node) && clear(2 * node + 1) && apart(2 * node, 2 * node + 1);
    }

    /** Whether the edges under two nodes of one level keep clear of each other. */
    private boolean apart(int a, int b) {
        if (boxes[4 * a] > boxes[4 * b + 2]
                || boxes[4 * b] > boxes[4 * a + 2]
                || boxes[4 * a + 1] > boxes[4 * b + 3]
                || boxes[4 * b + 1] > boxes[4 * a + 3]) {
            return true;
        }
        return a >= leaves
                ? leavesApart(a, b)
                : apart(2 * a + 1, 2 * b)
                        && apart(2 * a, 2 * b)
                        && apart(2 * a + 1, 2 * b + 1)
                        && apart(2 * a, 2 * b + 1);
    }

    /**
     * Adjacent edges need no test: if one doubles back, it touches the edge before or after them.
     */
    private boolean leavesApart(int a, int b) {
        for (int i = first(a); i < end(a); i++) {
            int last = Math.min(end(b), i == 0 ? outline.size() - 1 : outline.size());
            for (int j = Math.max(first(b), i + 2); j < last; j++) {
                if (!isBeyond(j, i) && !isBeside(j, i) && !isBeside(i, j)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether all of one edge lies ahead of the other's end, or behind its start. */
    private boolean isBeyond(int edge, int other) {
        double x = outline.x(other);
        double y = outline.y(other);
        double dx = outline.x(other + 1) - x;
        double dy = outline.y(other + 1) - y;
        double squared = dx * dx + dy * dy;
        double p = (outline.x(edge) - x) * dx + (outline.y(edge) - y) * dy;
        double q = (outline.x(edge + 1) - x) * dx + (outline.y(edge + 1) - y) * dy;
        return (p > 1.001 * squared && q > 1.001 * squared) || (p < -0.001 * squared && q < -0.001 * squared);
    }

    /** Whether all of one edge lies clearly to one side of the other's line. */
    private boolean isBeside(int edge, int other) {
        Vec from = outline.vertex(other);
        Vec along = outline.vertex(other + 1).minus(from);
        double margin = 1e-9 * outline.area();
        double p = along.cross(outline.vertex(edge).minus(from));
        double q = along.cross(outline.vertex(edge + 1).minus(from));
        return (p > margin && q > margin) || (p < -margin && q < -margin);
    }
}
