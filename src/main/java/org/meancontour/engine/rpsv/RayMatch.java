package org.meancontour.engine.rpsv;

import java.util.Optional;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.geometry.Walk;

/**
 * Matches round outlines that lie close together along rays from their centre. There the search of
 * {@link FineMatch} costs most of a mean, and changes it only to second order in their spread.
 */
final class RayMatch {
    /** The number of rays. With fewer, the consensus of small masks leaves their pixel edges. */
    private static final int RAYS = 96;

    /**
     * In radii: how far the outlines may be from their plain mean, on average. Beyond it, scores
     * fall.
     */
    private static final double SPREAD = 0.07;

    /** Two have no majority to correct a poor match. */
    private static final double SPREAD_OF_TWO = 0.035;

    /** In radii: how far one outline may be from that mean on one ray. */
    private static final double STRAY = 0.3;

    /** In radii: how far an outline may run from one ray to the next. */
    private static final double RUN = 0.5;

    /** A corner between two edges of this many radii has to be matched with its counterparts. */
    private static final double SIDE = 0.5;

    /** The cosine of the turn from which a vertex is a corner. */
    private static final double CORNER = 0.9;

    /** Two traced keys of up to this many pixels in radius are small. Their steps are noise, and they may differ in size. */
    private static final double SMALL = 32;

    /** The number of rays for small keys. */
    private static final int FEW_RAYS = 32;

    /** In radii: how far small keys may be from their mean, and each from a circle, on average. Corners and waists need the search. */
    private static final double SPREAD_OF_SMALL = 0.05;

    private static final double ROUND = 0.04;

    /** In pixels: what their steps add to both, and the shortest side of a corner. */
    private static final double NOISE = 0.25;

    private static final double SHORTEST_SIDE = 4;

    private RayMatch() {}

    /** Returns nothing unless the outlines are round and close. */
    static Optional<Correspondence> of(ContourSystem system) {
        return of(system, RAYS, 0);
    }

    /** The same for two keys, which were traced along pixels of some size, or 0. */
    static Optional<Correspondence> ofKeys(ContourSystem system, double pixel) {
        return areSmall(system, pixel) ? of(system, FEW_RAYS, pixel) : of(system);
    }

    static boolean areSmall(ContourSystem system, double pixel) {
        return system.radius < SMALL * pixel;
    }

    private static Optional<Correspondence> of(ContourSystem system, int count, double pixel) {
        Vec centre = Vec.mean(system.walks, walk -> walk.outline.centroid(), walk -> 1);
        Vec first = system.walks.get(system.reference).outline.vertex(0).minus(centre);
        Vec step = Vec.unit(2 * Math.PI / count);
        Vec[] rays = new Vec[count];
        rays[0] = first.times(1 / first.length());
        for (int j = 1; j < count; j++) {
            rays[j] = rays[j - 1].turned(step);
        }
        double[][] positions = new double[system.size()][count];
        double[][] radii = new double[system.size()][count];
        for (int k = 0; k < system.size(); k++) {
            Walk walk = system.walks.get(k);
            double radius = pixel > 0 ? walk.outline.radius() : system.radius;
            if (hasCorner(walk, Math.max(SIDE * radius, SHORTEST_SIDE * pixel))
                    || !cross(walk, centre, rays, positions[k], radii[k])
                    || !isEven(positions[k], walk.length(), RUN * radius + 2 * pixel)) {
                return Optional.empty();
            }
            double offCircle = 0;
            for (int j = 0; j < count; j++) {
                radii[k][j] /= radius;
                offCircle += Math.abs(radii[k][j] - 1) / count;
            }
            if (pixel > 0 && offCircle > ROUND + NOISE * pixel / radius) {
                return Optional.empty();
            }
        }
        double noise = pixel / system.radius;
        double spread = pixel > 0 ? SPREAD_OF_SMALL + NOISE * noise : radii.length == 2 ? SPREAD_OF_TWO : SPREAD;
        return areClose(radii, spread, STRAY + noise)
                ? Optional.of(Symmetry.impose(new Correspondence(system.walks, positions)))
                : Optional.empty();
    }

    private static boolean hasCorner(Walk walk, double side) {
        Outline ring = walk.outline;
        for (int i = 0, last = ring.size() - 1; i < ring.size(); last = i++) {
            double after = walk.position(i + 1) - walk.position(i);
            if (after > side
                    && ring.edgeLength(last) > side
                    && ring.vertex(i)
                                    .minus(ring.vertex(last))
                                    .dot(ring.vertex(i + 1).minus(ring.vertex(i)))
                            < CORNER * after * ring.edgeLength(last)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Finds where an outline first passes each ray, and how far out. Returns whether it passes all.
     */
    private static boolean cross(Walk walk, Vec centre, Vec[] rays, double[] positions, double[] radii) {
        Outline ring = walk.outline;
        int j = 0;
        for (int start = behind(ring, centre, rays[0]), i = start;
                i < start + 2 * ring.size() && j < positions.length;
                i++) {
            int edge = ring.wrapped(i);
            double x = ring.x(edge + 1) - centre.x;
            double y = ring.y(edge + 1) - centre.y;
            for (; j < positions.length && rays[j].x * y > rays[j].y * x; j++) {
                double dx = x + centre.x - ring.x(edge);
                double dy = y + centre.y - ring.y(edge);
                double beyond = (rays[j].x * y - rays[j].y * x) / (rays[j].x * dy - rays[j].y * dx);
                double end = walk.position(i + 1);
                positions[j] = end - beyond * (end - walk.position(i));
                radii[j] = rays[j].x * (x - beyond * dx) + rays[j].y * (y - beyond * dy);
                if (!(beyond >= 0 && beyond < 1 + 1e-6 && radii[j] > 0)) {
                    return false;
                }
            }
        }
        double laps = walk.length() * Math.floor(positions[0] / walk.length());
        for (int i = 0; i < positions.length; i++) {
            positions[i] -= laps;
        }
        return j == positions.length;
    }

    /** The last vertex that lies about a quarter turn before a ray. */
    private static int behind(Outline ring, Vec centre, Vec ray) {
        for (int i = ring.size(); i > 0; i--) {
            Vec vertex = ring.vertex(i).minus(centre);
            if (-ray.cross(vertex) > Math.abs(ray.dot(vertex))) {
                return i;
            }
        }
        return 0;
    }

    private static boolean isEven(double[] positions, double lap, double longest) {
        for (int j = 0; j < positions.length; j++) {
            double run = (j + 1 < positions.length ? positions[j + 1] : positions[0] + lap) - positions[j];
            if (run < 0 || run > longest) {
                return false;
            }
        }
        return true;
    }

    /** Takes the distances on each ray, the greatest mean gap and the greatest single one, all in radii. */
    private static boolean areClose(double[][] radii, double spread, double stray) {
        double sum = 0;
        for (int j = 0; j < radii[0].length; j++) {
            double mean = 0;
            for (double[] outline : radii) {
                mean += outline[j] / radii.length;
            }
            for (double[] outline : radii) {
                double gap = Math.abs(outline[j] - mean);
                if (gap > stray) {
                    return false;
                }
                sum += gap;
            }
        }
        return sum <= spread * radii[0].length * radii.length;
    }
}
