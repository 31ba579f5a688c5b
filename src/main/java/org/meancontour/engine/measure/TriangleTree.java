package org.meancontour.engine.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meancontour.engine.stack.Solid;
import org.meancontour.model.geometry.Spacing;
import org.meancontour.model.geometry.Vec;

/** An object's surface in calibrated units, in a tree of boxes for distances to it. */
public final class TriangleTree {
    private static final int LEAF = 4;

    /** The object's size, measured on the same triangles. */
    public final SolidMeasures measures;

    final Solid solid;

    /** Each triangle has x, y and z of its three corners. */
    final double[][] triangles;

    /** Node i has the children 2i and 2i + 1, and its least x, y and z and then its greatest. */
    private final double[][] boxes;

    public TriangleTree(Solid solid, Spacing spacing) {
        this.solid = solid;
        List<double[]> all = new ArrayList<>();
        measures = new SolidMeasures(solid, spacing, (a, za, b, zb, c, zc) -> {
            Vec p = spacing.scale(a);
            Vec q = spacing.scale(b);
            Vec r = spacing.scale(c);
            all.add(new double[] {
                p.x, p.y, spacing.height(za), q.x, q.y, spacing.height(zb), r.x, r.y, spacing.height(zc)
            });
        });
        triangles = all.toArray(new double[0][]);
        boxes = new double[triangles.length + 2][];
        build(1, 0, triangles.length);
    }

    /**
     * Builds a node, and returns its box. Triangles come strip by strip, so those that follow each other lie
     * together without sorting.
     */
    private double[] build(int node, int from, int to) {
        double[] box = new double[6];
        Arrays.fill(box, 0, 3, Double.POSITIVE_INFINITY);
        Arrays.fill(box, 3, 6, Double.NEGATIVE_INFINITY);
        if (to - from > LEAF) {
            include(box, build(2 * node, from, (from + to) / 2));
            include(box, build(2 * node + 1, (from + to) / 2, to));
        } else {
            for (int i = from; i < to; i++) {
                include(box, triangles[i]);
            }
        }
        boxes[node] = box;
        return box;
    }

    private static void include(double[] box, double[] points) {
        for (int k = 0; k < points.length; k++) {
            box[k % 3] = Math.min(box[k % 3], points[k]);
            box[3 + k % 3] = Math.max(box[3 + k % 3], points[k]);
        }
    }

    double distance(double[] point) {
        return Math.sqrt(search(1, 0, triangles.length, point, Double.POSITIVE_INFINITY));
    }

    private double search(int node, int from, int to, double[] point, double bestSoFar) {
        double best = bestSoFar;
        if (toBox(node, point) >= best) {
            return best;
        }
        if (to - from <= LEAF) {
            for (int i = from; i < to; i++) {
                best = Math.min(best, toTriangle(triangles[i], point));
            }
            return best;
        }
        int middle = (from + to) / 2;
        if (toBox(2 * node, point) <= toBox(2 * node + 1, point)) {
            return search(2 * node + 1, middle, to, point, search(2 * node, from, middle, point, best));
        }
        return search(2 * node, from, middle, point, search(2 * node + 1, middle, to, point, best));
    }

    private double toBox(int node, double[] point) {
        double squared = 0;
        for (int k = 0; k < 3; k++) {
            double out = Math.max(0, Math.max(boxes[node][k] - point[k], point[k] - boxes[node][3 + k]));
            squared += out * out;
        }
        return squared;
    }

    /**
     * The inner product of the ways from one corner of a triangle to two points, each at an offset
     * in its array.
     */
    private static double dot(double[] t, int corner, double[] p, int i, double[] q, int j) {
        return (p[i] - t[corner]) * (q[j] - t[corner])
                + (p[i + 1] - t[corner + 1]) * (q[j + 1] - t[corner + 1])
                + (p[i + 2] - t[corner + 2]) * (q[j + 2] - t[corner + 2]);
    }

    static double area(double[] t) {
        return Math.sqrt(
                        Math.max(0, dot(t, 0, t, 3, t, 3) * dot(t, 0, t, 6, t, 6) - Math.pow(dot(t, 0, t, 3, t, 6), 2)))
                / 2;
    }

    /**
     * The squared distance: to the triangle's plane if the foot lies in it, and else to its nearest
     * edge.
     */
    private static double toTriangle(double[] t, double[] p) {
        double uu = dot(t, 0, t, 3, t, 3);
        double uv = dot(t, 0, t, 3, t, 6);
        double vv = dot(t, 0, t, 6, t, 6);
        double up = dot(t, 0, t, 3, p, 0);
        double vp = dot(t, 0, t, 6, p, 0);
        double a = (vv * up - uv * vp) / (uu * vv - uv * uv);
        double b = (uu * vp - uv * up) / (uu * vv - uv * uv);
        if (a >= 0 && b >= 0 && a + b <= 1) {
            return Math.max(0, dot(t, 0, p, 0, p, 0) - a * up - b * vp);
        }
        double best = Double.POSITIVE_INFINITY;
        for (int corner = 0; corner < 9; corner += 3) {
            int next = (corner + 3) % 9;
            double length = dot(t, corner, t, next, t, next);
            double along = dot(t, corner, t, next, p, 0);
            double share = along <= 0 ? 0 : Math.min(1, along / length);
            best = Math.min(best, dot(t, corner, p, 0, p, 0) - share * (2 * along - share * length));
        }
        return Math.max(0, best);
    }
}
