package org.meancontour.engine.rpsv;

import java.util.Arrays;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.geometry.Walk;
import org.meancontour.model.overlay.Cleanup;

/**
 * Adds stations at the outlines' own vertices, wherever the blend would otherwise cut a corner. So
 * the cost of matching does not grow with the number of vertices, and yet nothing is lost.
 */
final class Detail {
    /** In pixels: the corners of a staircase lie this near its slope. */
    private static final double STAIRCASE = 0.75;

    private final Correspondence match;
    private final double[][] weights;
    private final double tolerance;
    private double[] stations;
    private int count;

    /** Refines the match until its blend, with these weights, is within the tolerance. */
    Detail(Correspondence match, double[][] weights, double tolerance) {
        this.match = match;
        this.weights = weights;
        this.tolerance = tolerance;
        stations = new double[2 * match.size()];
        for (int j = 0; j < match.size(); j++) {
            add(j);
            if (!isStraight(j)) {
                split(j, j, j + 1, 0);
            }
        }
        stations = Arrays.copyOf(stations, count);
    }

    /**
     * Detail that is small beside both the outlines' spread and their size is noise, and so is the
     * pixel staircase of masks. Where outlines agree, all of it is kept.
     */
    static double tolerance(ContourSystem system, double spread) {
        double small = 0.006 * system.radius;
        double noise = Math.max(small, STAIRCASE * system.pixel(small / STAIRCASE));
        return Math.max(Cleanup.tolerance(system.radius, spread), Math.min(0.5 * spread, noise));
    }

    /** The correspondence at the old stations and the new. */
    Correspondence match() {
        return count == match.size() ? match : match.at(stations);
    }

    double[][] weights() {
        return Arrays.stream(weights).map(this::interpolate).toArray(double[][]::new);
    }

    /** Carries values from the old stations to all. */
    double[] interpolate(double[] values) {
        double[] result = new double[stations.length];
        for (int i = 0; i < stations.length; i++) {
            int j = Math.min((int) stations[i], values.length - 1);
            result[i] = values[j] + (stations[i] - j) * (values[j + 1 == values.length ? 0 : j + 1] - values[j]);
        }
        return result;
    }

    private void add(double station) {
        if (count == stations.length) {
            stations = Arrays.copyOf(stations, 2 * count);
        }
        stations[count++] = station;
    }

    /** Most cells need no station, which their known ends tell without a walk. */
    private boolean isStraight(int cell) {
        double bound = 0;
        for (int k = 0; k < match.outlines(); k++) {
            Outline ring = match.walks.get(k).outline;
            Outline polygon = match.polygon(k);
            double dx = polygon.x(cell + 1) - polygon.x(cell);
            double dy = polygon.y(cell + 1) - polygon.y(cell);
            double inverse = dx == 0 && dy == 0 ? 0 : 1 / (dx * dx + dy * dy);
            double most = 0;
            for (int i = match.vertexBefore(k, cell) + 1, last = match.vertexBefore(k, cell + 1); i <= last; i++) {
                int vertex = ring.wrapped(i);
                double squared = Vec.squaredToSegment(
                        ring.x(vertex) - polygon.x(cell), ring.y(vertex) - polygon.y(cell), dx, dy, inverse);
                most = squared > most ? squared : most;
            }
            bound += weight(k, cell) * Math.sqrt(most);
        }
        return bound <= tolerance;
    }

    private double weight(int k, int cell) {
        return Math.max(weights[k][cell], weights[k][cell + 1 == match.size() ? 0 : cell + 1]);
    }

    /** The weighted sum of each outline's distance from its chord bounds that of the blend. */
    private void split(int cell, double from, double to, int depth) {
        double bound = 0;
        double worst = 0;
        double where = from;
        for (int k = 0; k < match.outlines(); k++) {
            Walk walk = match.walks.get(k);
            double start = match.position(k, from);
            double end = match.position(k, to);
            int first = walk.vertexBefore(start) + 1;
            if (walk.position(first) >= end) {
                continue;
            }
            Vec a = walk.at(start);
            Vec b = walk.at(end);
            int corner = Nodes.farthest(walk, first, walk.vertexBefore(end), a, b);
            double error = weight(k, cell) * Nodes.distance(walk.outline.vertex(walk.outline.wrapped(corner)), a, b);
            bound += error;
            double station = from + (to - from) * (walk.position(corner) - start) / (end - start);
            // Staircases tie often. The earlier station wins, so that the outlines' order does not
            // matter.
            if (error > worst * 1.001 || (error > worst * 0.999 && station < where)) {
                worst = Math.max(worst, error);
                where = station;
            }
        }
        if (bound > tolerance && where > from && where < to && depth < 200) {
            split(cell, from, where, depth + 1);
            add(where);
            split(cell, where, to, depth + 1);
        }
    }
}
