package org.meancontour.engine.blend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.engine.rpsv.MatchedPair;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Smoothing;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.geometry.Walk;
import org.meancontour.model.work.Lists;

/** One ring's path across a gap, relative to the frame of its parts. */
final class RingPath {
    /** At most this many points of a neighbouring ring path are searched for the nearest. */
    private static final int SAMPLES = 128;

    private final MatchedPair pair;
    private final Motion frame;
    private final int slices;
    private final double growth;
    /** In pixels: the sigma that takes away the steps of traced keys half-way between them, unless they share those. */
    private final double blur;

    private final Side start;
    private final Side end;

    /** The ring path at one of its keys, in image coordinates. */
    final class Side {
        private final boolean atStart;
        private final Outline points;
        private final Vec turn;

        Side(boolean atStart) {
            this.atStart = atStart;
            turn = Vec.unit(atStart ? 0 : frame.angle);
            points = atStart ? pair.first.moved(frame.start) : pair.second.placed(turn, frame.end);
        }

        /** The even path's velocity relative to the frame, per slice. */
        Vec velocity(int j) {
            return chord(j).turned(turn).times(PointPath.pace(growth, atStart) / slices);
        }

        int slices() {
            return slices;
        }
    }

    /**
     * Matches two rings, given relative to the frame. {@code pixel} is the size of the pixels that both were traced
     * along, or 0. They are {@code whole} unless one is a piece of a trunk that forks.
     */
    RingPath(Outline from, Outline to, Motion frame, double pixel, boolean whole, boolean smooth) {
        this.frame = frame;
        slices = frame.slices;
        pair = MatchedPair.of(from, to, whole ? pixel : 0);
        growth = smooth && whole ? to.radius() / from.radius() : 1;
        double width = Math.min(Region.inside(from).width(), Region.inside(to).width());
        // Rays see only some of the steps' misfit, as they have none along the outline.
        blur = pixel == 0 ? 0 : Math.min((pair.radial ? 7 : 3) * misfit(), Math.min(width / 2, 4 * pixel));
        start = new Side(true);
        end = new Side(false);
    }

    private Vec chord(int j) {
        return pair.second.vertex(j).minus(pair.first.vertex(j));
    }

    /** Returns the ring at any t, given the ring paths of the gaps before and after. */
    DoubleFunction<Outline> path(List<RingPath> before, List<RingPath> after) {
        List<PointPath.End> leaving = ends(start, Lists.map(before, ring -> ring.end));
        List<PointPath.End> arriving = ends(end, Lists.map(after, ring -> ring.start));
        PointPath[] paths = new PointPath[pair.first.size()];
        Arrays.setAll(
                paths,
                j -> new PointPath(
                        chord(j),
                        growth,
                        leaving.isEmpty() ? null : leaving.get(j),
                        arriving.isEmpty() ? null : arriving.get(j)));
        return t -> {
            double[] xy = new double[2 * paths.length];
            for (int j = 0; j < paths.length; j++) {
                Vec way = paths[j].at(t);
                xy[2 * j] = pair.first.x(j) + way.x;
                xy[2 * j + 1] = pair.first.y(j) + way.y;
            }
            return Smoothing.rounded(Outline.of(xy), blur * Math.sqrt(4 * t * (1 - t)));
        };
    }

    /**
     * Returns each point's velocity at a key, or nothing if no ring path continues the ring.
     * Velocities are smoothed along the ring, since the keys' own roughness says nothing of the
     * trend.
     */
    private List<PointPath.End> ends(Side side, List<Side> neighbours) {
        Envelope bounds = side.points.bounds();
        List<Side> near =
                Lists.filter(neighbours, other -> other.points.bounds().intersects(bounds));
        if (near.isEmpty()) {
            return Collections.emptyList();
        }
        int n = side.points.size();
        Vec unturn = new Vec(side.turn.x, -side.turn.y);
        List<Vec> own =
                Lists.map(Lists.indices(n), j -> side.velocity(j).turned(unturn).times(slices));
        List<Vec> wanted = Lists.map(
                Lists.indices(n), j -> blended(side, j, near).turned(unturn).times(slices));
        List<Vec> sideways = Lists.map(Lists.indices(n), j -> PointPath.End.of(wanted.get(j), own.get(j)).sideways);
        double[] along = smoothed(n, j -> wanted.get(j).dot(own.get(j)));
        double[] squared = smoothed(n, j -> own.get(j).dot(own.get(j)));
        double[] x = smoothed(n, j -> sideways.get(j).x);
        double[] y = smoothed(n, j -> sideways.get(j).y);
        double noise = 1e-9 * side.points.area();
        return Lists.map(
                Lists.indices(n),
                j -> new PointPath.End((along[j] + noise) / (Math.abs(squared[j]) + noise), new Vec(x[j], y[j])));
    }

    /** A moving average over a tenth of the ring. */
    private static double[] smoothed(int n, ToDoubleFunction<Integer> value) {
        return Smoothing.cyclic(Lists.numbers(Lists.indices(n), value), n / 20);
    }

    /** Blends a point's velocity with that of the same point in the neighbouring gap, if any. */
    private Vec blended(Side side, int j, List<Side> neighbours) {
        double x = side.points.x(j);
        double y = side.points.y(j);
        Vec own = side.velocity(j);
        Vec velocity = own;
        double nearest = Math.pow(0.25 * side.points.radius(), 2);
        for (Side other : neighbours) {
            int found = -1;
            for (int i = 0, stride = 1 + other.points.size() / SAMPLES; i < other.points.size(); i += stride) {
                double dx = other.points.x(i) - x;
                double dy = other.points.y(i) - y;
                if (dx * dx + dy * dy < nearest) {
                    nearest = dx * dx + dy * dy;
                    found = i;
                }
            }
            if (found >= 0) {
                velocity = PointPath.blend(own, slices, other.velocity(found), other.slices());
            }
        }
        return velocity;
    }

    /** The root mean square by which the matched points miss the best affine map of the one ring onto the other. */
    private double misfit() {
        Walk middle = new Walk(Outline.of(
                pair.first.size(),
                j -> pair.first.vertex(j).plus(pair.second.vertex(j)).times(0.5)));
        int samples = Math.min(SAMPLES, 2 * pair.first.size());
        List<Vec> points = new ArrayList<>();
        List<Vec> ways = new ArrayList<>();
        for (double position : middle.even(samples, 0)) {
            int j = middle.vertexBefore(position);
            double share = (position - middle.position(j)) / Math.max(Double.MIN_NORMAL, middle.outline.edgeLength(j));

            points.add(middle.at(position));
            ways.add(chord(j).plus(chord(j + 1).minus(chord(j)).times(share)));
        }
        Vec centre = Vec.mean(points, point -> point, point -> 1);
        Vec shift = Vec.mean(ways, way -> way, way -> 1);
        double xx = 0;
        double xy = 0;
        double yy = 0;
        double total = 0;
        Vec alongX = Vec.ZERO;
        Vec alongY = Vec.ZERO;
        for (int i = 0; i < samples; i++) {
            Vec p = points.get(i).minus(centre);
            Vec way = ways.get(i).minus(shift);
            xx += p.x * p.x;
            xy += p.x * p.y;
            yy += p.y * p.y;
            total += way.dot(way);
            alongX = alongX.plus(way.times(p.x));
            alongY = alongY.plus(way.times(p.y));
        }
        double explained =
                (yy * alongX.dot(alongX) - 2 * xy * alongX.dot(alongY) + xx * alongY.dot(alongY)) / (xx * yy - xy * xy);
        return total > explained ? Math.sqrt((total - explained) / samples) : 0;
    }

    /** How far the points travel within the frame: the root mean square along both rings. */
    double travel() {
        double sum = 0;
        for (int j = 0; j < pair.first.size(); j++) {
            sum += (pair.first.edgeLength(j) + pair.second.edgeLength(j))
                    * (chord(j).dot(chord(j)) + chord(j + 1).dot(chord(j + 1)))
                    / 2;
        }
        return Math.sqrt(sum / (pair.first.length() + pair.second.length()));
    }
}
