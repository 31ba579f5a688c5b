package org.meancontour.model.overlay;

import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Vec;

/**
 * Drops the vertices that lie near the chords between those that are kept. The result may cross
 * itself.
 */
final class DouglasPeucker {
    private DouglasPeucker() {}

    /** Keeps the vertex {@code start}, and begins with it. */
    static Outline simplified(Outline ring, int start, double tolerance) {
        int n = ring.size();
        double[] xy = new double[2 * n + 2];
        for (int i = 0; i <= n; i++) {
            int vertex = start + i > n ? start + i - n : start + i;
            xy[2 * i] = ring.x(vertex);
            xy[2 * i + 1] = ring.y(vertex);
        }
        double[] kept = new double[2 * n];
        int count = 0;
        int[] ends = new int[n + 1];
        ends[0] = n;
        for (int from = 0, open = 0; open >= 0; ) {
            int far = farthest(xy, from, ends[open], tolerance);
            if (far > from) {
                ends[++open] = far;
            } else {
                kept[count++] = xy[2 * from];
                kept[count++] = xy[2 * from + 1];
                from = ends[open--];
            }
        }
        return Outline.of(count / 2, i -> new Vec(kept[2 * i], kept[2 * i + 1]));
    }

    /** Returns {@code from} if all lie within the tolerance. */
    private static int farthest(double[] xy, int from, int to, double tolerance) {
        double dx = xy[2 * to] - xy[2 * from];
        double dy = xy[2 * to + 1] - xy[2 * from + 1];
        double inverse = dx == 0 && dy == 0 ? 0 : 1 / (dx * dx + dy * dy);
        double most = tolerance * tolerance;
        int far = from;
        for (int i = from + 1; i < to; i++) {
            double squared =
                    Vec.squaredToSegment(xy[2 * i] - xy[2 * from], xy[2 * i + 1] - xy[2 * from + 1], dx, dy, inverse);
            if (squared > most) {
                most = squared;
                far = i;
            }
        }
        return far;
    }
}
