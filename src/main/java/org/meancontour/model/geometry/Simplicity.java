package org.meancontour.model.geometry;

import java.util.Collections;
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

    /** A traced outline whose box has more corners of pixels than this goes to the tree. */
    private static final double CORNERS_PER_VERTEX = 200;

    private Simplicity() {}

    public static boolean isSimple(Outline outline) {
        return outline.area() > 0
                && (isPlainlyTraced(outline)
                        || isStar(outline)
                        || keepsClear(outline)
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

    /** Whether all edges clearly keep apart. Adjacent ones need no test: if one doubles back, it touches the edge before or after them. */
    private static boolean keepsClear(Outline ring) {
        return new EdgeTree(Collections.singletonList(ring))
                .allNearPairs((i, j) -> j == i + 1
                        || j - i == ring.size() - 1
                        || isBeyond(ring, j, i)
                        || isBeside(ring, j, i)
                        || isBeside(ring, i, j));
    }

    /** Whether all of one edge lies ahead of the other's end, or behind its start. */
    private static boolean isBeyond(Outline outline, int edge, int other) {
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
    private static boolean isBeside(Outline outline, int edge, int other) {
        Vec from = outline.vertex(other);
        Vec along = outline.vertex(other + 1).minus(from);
        double margin = 1e-9 * outline.area();
        double p = along.cross(outline.vertex(edge).minus(from));
        double q = along.cross(outline.vertex(edge + 1).minus(from));
        return (p > margin && q > margin) || (p < -margin && q < -margin);
    }
}
