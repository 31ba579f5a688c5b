package org.meancontour.engine.rpsv;

import java.util.Arrays;
import java.util.List;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.geometry.Walk;
import org.meancontour.model.work.Lists;

/**
 * Points that belong together: for each station j, an arc length on every outline. Between
 * stations, the outlines advance in proportion. Stations are cyclic and never step back.
 */
final class Correspondence {
    final List<Walk> walks;

    /** Arc lengths, by outline and station. */
    final double[][] positions;

    private final List<Outline> points;

    /** The last vertex at or before each position. */
    private final int[][] before;

    Correspondence(List<Walk> walks, double[][] positions) {
        this.walks = walks;
        this.positions = positions;
        before = new int[walks.size()][size()];
        points = Lists.map(Lists.indices(walks.size()), k -> walks.get(k).at(positions[k], before[k]));
    }

    int outlines() {
        return walks.size();
    }

    int size() {
        return positions[0].length;
    }

    Vec point(int k, int j) {
        return points.get(k).vertex(j);
    }

    /** The polygon through one outline's stations. */
    Outline polygon(int k) {
        return points.get(k);
    }

    /**
     * The same polygon, with each vertex moved across it to give back the area that its two chords
     * cut off. Round outlines then keep their size, and a pixel staircase is averaged. Corners
     * between straight edges stay where they are.
     */
    Outline fitted(int k) {
        Walk walk = walks.get(k);
        Outline polygon = points.get(k);
        // Between stations that all but coincide, the area is rounding noise.
        double noise = ContourSystem.TIE * walk.length();
        double[] cutOff = new double[size()];
        Arrays.setAll(cutOff, j -> areaBeyondChord(k, j));
        double[] xy = new double[2 * size()];
        double behind = polygon.edgeLength(size() - 1);
        for (int j = 0, last = size() - 1; j < size(); last = j++) {
            double ahead = polygon.edgeLength(j);
            double shift = (cutOff[last] + cutOff[j]) / ((behind + ahead) * (behind + ahead) + noise * noise);
            xy[2 * j] = polygon.x(j) + shift * (polygon.y(j + 1) - polygon.y(last));
            xy[2 * j + 1] = polygon.y(j) - shift * (polygon.x(j + 1) - polygon.x(last));
            behind = ahead;
        }
        return Outline.of(xy);
    }

    /** The signed area between an outline and its chord from one station to the next. */
    private double areaBeyondChord(int k, int j) {
        Outline ring = walks.get(k).outline;
        Outline polygon = points.get(k);
        double twice = 0;
        double ax = 0;
        double ay = 0;
        for (int i = vertexBefore(k, j) + 1, last = vertexBefore(k, j + 1); i <= last; i++) {
            int vertex = ring.wrapped(i);
            double bx = ring.x(vertex) - polygon.x(j);
            double by = ring.y(vertex) - polygon.y(j);
            twice += ax * by - ay * bx;
            ax = bx;
            ay = by;
        }
        return (twice + ax * (polygon.y(j + 1) - polygon.y(j)) - ay * (polygon.x(j + 1) - polygon.x(j))) / 2;
    }

    /** An outline's last vertex at or before a station, which may be the first of the next lap. */
    int vertexBefore(int k, int j) {
        return j < size() ? before[k][j] : before[k][0] + walks.get(k).outline.size();
    }

    /** The arc length at a station of the lap before, this lap or the next. */
    double position(int k, int j) {
        if (j < 0) {
            return positions[k][j + size()] - walks.get(k).length();
        }
        return j < size()
                ? positions[k][j]
                : positions[k][j - size()] + walks.get(k).length();
    }

    /** Arc length per station, by central difference. */
    double speed(int k, int j) {
        return Math.max(0, position(k, j + 1) - position(k, j - 1)) / 2;
    }

    /** The same correspondence at other stations, given as fractional indices. */
    Correspondence at(double[] stations) {
        double[][] resampled = new double[outlines()][stations.length];
        for (int k = 0; k < outlines(); k++) {
            for (int j = 0; j < stations.length; j++) {
                resampled[k][j] = position(k, stations[j]);
            }
        }
        return new Correspondence(walks, resampled);
    }

    double position(int k, double station) {
        int j = (int) Math.floor(station);
        return position(k, j) + (station - j) * (position(k, j + 1) - position(k, j));
    }

    /** The fractional stations in [0, size] at which an outline has the given arc lengths. */
    double[] stationsAt(int k, double[] arcs) {
        double length = walks.get(k).length();
        double[] stations = new double[arcs.length];
        int j = 0;
        for (int i = 0; i < arcs.length; i++) {
            double arc = arcs[i] - length * Math.floor((arcs[i] - positions[k][0]) / length);
            if (arc < position(k, j)) {
                j = 0;
            }
            while (j < size() - 1 && position(k, j + 1) < arc) {
                j++;
            }
            double span = position(k, j + 1) - position(k, j);
            stations[i] = j + (span > 0 ? Math.max(0, Math.min(1, (arc - position(k, j)) / span)) : 0);
        }
        return stations;
    }

    /** The weighted mean at every station; weights are by outline and station, and sum to one. */
    Outline blend(double[][] weights) {
        return blend(points, weights);
    }

    /** The weighted mean of the {@link #fitted} polygons. */
    Outline blendFitted(double[][] weights) {
        return blend(Lists.map(Lists.indices(outlines()), this::fitted), weights);
    }

    private Outline blend(List<Outline> polygons, double[][] weights) {
        double[] xy = new double[2 * size()];
        for (int k = 0; k < outlines(); k++) {
            Outline polygon = polygons.get(k);
            for (int j = 0; j < size(); j++) {
                xy[2 * j] += weights[k][j] * polygon.x(j);
                xy[2 * j + 1] += weights[k][j] * polygon.y(j);
            }
        }
        return Outline.of(xy);
    }

    /** Spreads one weight per outline over all stations. */
    double[][] everywhere(double[] weights) {
        double[][] spread = new double[outlines()][size()];
        for (int k = 0; k < outlines(); k++) {
            Arrays.fill(spread[k], weights[k]);
        }
        return spread;
    }
}
