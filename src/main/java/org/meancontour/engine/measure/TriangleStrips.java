package org.meancontour.engine.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.meancontour.engine.rpsv.MatchedPair;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.work.Lists;

/**
 * Joins rings on two levels by a strip of triangles, which uses every edge of the rings once. Where
 * a level has several rings, flat bridges first make one cycle of them: the crotch of a branch.
 */
final class TriangleStrips {
    /** The cross product of two edges, over the area of their ring, from which they count as twisted. */
    private static final double TWIST = 0.01;

    /** Of a round ring: its fewest vertices, and the least cosine between an edge's normal and its ray. */
    private static final int FEWEST_VERTICES = 12;

    private static final double FACING = 0.2;

    /**
     * The corners of all bridges so far, as x, y and z. Two bridges that shared an edge would
     * pinch.
     */
    private final Set<List<Double>> piers = new HashSet<>();

    /** Triangles face outward if the rings run the positive way and the second level is higher. */
    void between(List<Outline> first, double z0, List<Outline> second, double z1, SurfaceMesh.Triangles out) {
        Outline a = bridged(first, z0, out);
        Outline b = bridged(second, z1, (p, zp, q, zq, r, zr) -> out.accept(p, zp, r, zr, q, zq));
        int n = a.size();
        int m = b.size();
        double[][] times =
                isRound(a) && isRound(b) ? new double[][] {bearings(a), bearings(b)} : MatchedPair.vertexTimes(a, b);
        int startA = n <= m ? 0 : closest(times[0], times[1][0]);
        int startB = n <= m ? closest(times[1], times[0][0]) : 0;
        double[] timesA = lap(times[0], startA, times[0][startA]);
        double[] timesB = lap(times[1], startB, times[0][startA]);
        int run = 0;
        boolean advanceFirst = true;
        for (int i = 0, j = 0; i < n || j < m; ) {
            if (i < n
                    && j < m
                    && runAlike(timesA, i, timesB, j)
                    && twisted(a, (startA + i) % n, z0, b, (startB + j) % m, z1, out)) {
                i++;
                j++;
                run = 0;
                continue;
            }
            boolean wanted = j == m || (i < n && timesA[i] + timesA[i + 1] <= timesB[j] + timesB[j + 1]);
            // No vertex may fan round the whole of the other ring, or one edge would be used four
            // times.
            boolean turns = wanted != advanceFirst || run == (advanceFirst ? n : m) - 1;
            run = turns ? 1 : run + 1;
            advanceFirst ^= turns;
            Vec p = a.vertex((startA + i) % n);
            Vec q = b.vertex((startB + j) % m);
            if (advanceFirst) {
                out.accept(p, z0, a.vertex((startA + ++i) % n), z0, q, z1);
            } else {
                out.accept(p, z0, b.vertex((startB + ++j) % m), z1, q, z1);
            }
        }
    }

    /** Whether a ring is no plain polygon, and every edge faces away from the centroid. Rings on neighbouring slices then match along rays. */
    private static boolean isRound(Outline ring) {
        Vec centre = ring.centroid();

        int laps = 0;
        for (int i = 0; i < ring.size(); i++) {
            double x = ring.x(i) - centre.x;
            double y = ring.y(i) - centre.y;
            double dx = ring.x(i + 1) - ring.x(i);
            double dy = ring.y(i + 1) - ring.y(i);
            double cross = x * dy - y * dx;
            double squared = dx * dx + dy * dy;
            if (cross <= 0 || cross * cross < FACING * FACING * squared * (x * x + y * y)) {

                return false;
            }
            laps += y < 0 && ring.y(i + 1) - centre.y >= 0 ? 1 : 0;
        }
        return laps == 1 && ring.size() >= FEWEST_VERTICES;
    }

    /** For each vertex, a number from 0 to 1 that grows with its angle round the centroid. */
    private static double[] bearings(Outline ring) {
        double[] bearings = new double[ring.size()];
        for (int i = 0; i < bearings.length; i++) {
            double x = ring.x(i) - ring.centroid().x;
            double y = ring.y(i) - ring.centroid().y;
            double quarter = (1 - x / (Math.abs(x) + Math.abs(y))) / 4;
            bearings[i] = y >= 0 ? quarter : 1 - quarter;
        }
        return bearings;
    }

    /** Whether two edges begin and end at much the same times. */
    private static boolean runAlike(double[] first, int i, double[] second, int j) {
        return Math.abs(first[i] - second[j]) + Math.abs(first[i + 1] - second[j + 1]) < (first[i + 1] - first[i]) / 2;
    }

    /**
     * Joins two long edges that turn against each other through their middle, and says whether it did. Either diagonal
     * would make the side bulge or cave in.
     */
    private static boolean twisted(
            Outline a, int i, double z0, Outline b, int j, double z1, SurfaceMesh.Triangles out) {
        Vec[] corners = {a.vertex(i), a.vertex(i + 1), b.vertex(j + 1), b.vertex(j)};
        if (Math.abs(corners[1].minus(corners[0]).cross(corners[2].minus(corners[3]))) < TWIST * a.area()) {
            return false;
        }
        Vec middle = Vec.mean(Arrays.asList(corners), corner -> corner, corner -> 1);
        double[] heights = {z0, z0, z1, z1};
        for (int k = 0; k < 4; k++) {
            out.accept(corners[k], heights[k], corners[(k + 1) % 4], heights[(k + 1) % 4], middle, (z0 + z1) / 2);
        }
        return true;
    }

    private static int closest(double[] times, double time) {
        return Lists.best(Lists.indices(times.length), i -> -Math.abs(times[i] - time - Math.rint(times[i] - time)));
    }

    /** The times of one whole lap from a vertex, increasing, and counted from {@code zero}. */
    private static double[] lap(double[] times, int start, double zero) {
        int n = times.length;
        double[] lap = new double[n + 1];
        lap[0] = Math.IEEEremainder(times[start] - zero, 1);
        for (int i = 0; i < n; i++) {
            double step = times[(start + i + 1) % n] - times[(start + i) % n];
            lap[i + 1] = lap[i] + (step < -1e-9 ? step + 1 : step);
        }
        return lap;
    }

    /** Makes one cycle of the rings, nearest first, and emits the bridges, facing up. */
    private Outline bridged(List<Outline> rings, double z, SurfaceMesh.Triangles out) {
        List<Outline> waiting = new ArrayList<>(rings);
        Outline cycle = waiting.remove(0);

        while (!waiting.isEmpty()) {
            Outline joined = cycle;
            Outline ring = Lists.best(waiting, other -> -joined.bounds().distance(other.bounds()));
            waiting.remove(ring);
            int j = facingEdge(ring, cycle.centroid(), z);
            int i = facingEdge(cycle, middle(ring, j), z);
            j = facingEdge(ring, middle(cycle, i), z);
            Vec[] corners = {cycle.vertex(i), cycle.vertex(i + 1), ring.vertex(j), ring.vertex(j + 1)};
            out.accept(corners[0], z, corners[1], z, corners[2], z);
            out.accept(corners[0], z, corners[2], z, corners[3], z);
            Arrays.stream(corners).forEach(corner -> piers.add(Arrays.asList(corner.x, corner.y, z)));
            List<Vec> vertices = Lists.join(lapFrom(cycle, i + 1), lapFrom(ring, j + 1));
            cycle = Outline.of(vertices.size(), vertices::get);
        }
        return cycle;
    }

    private static List<Vec> lapFrom(Outline ring, int start) {
        return Lists.map(Lists.indices(ring.size()), k -> ring.vertex((start + k) % ring.size()));
    }

    private static Vec middle(Outline ring, int edge) {
        return ring.vertex(edge).plus(ring.vertex(edge + 1)).times(0.5);
    }

    /** The edge nearest to a point, of those that have the fewest corners of earlier bridges. */
    private int facingEdge(Outline ring, Vec point, double z) {
        ToDoubleFunction<Integer> taken = i -> piers.contains(Arrays.asList(ring.x(i), ring.y(i), z)) ? 1 : 0;
        return Collections.min(
                Lists.indices(ring.size()),
                Comparator.<Integer>comparingDouble(i -> taken.applyAsDouble(i) + taken.applyAsDouble(i + 1))
                        .thenComparingDouble(i -> middle(ring, i).distance(point)));
    }
}
