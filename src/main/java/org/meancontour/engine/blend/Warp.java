package org.meancontour.engine.blend;

import java.util.List;
import java.util.function.IntFunction;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.raster.Raster;
import org.meancontour.model.work.Lists;

/**
 * The smooth displacement d between two regions: what lies at p - d/2 in the first lies at p + d/2 in the second.
 *
 * <p>Each boundary point is drawn to the nearest boundary of the other region, as far as that faces the same way and
 * has no better partner. So a branch that only one region has pulls at nothing. The pulls are fitted by least squares
 * in Gaussian windows that narrow from round to round. All weights are continuous in the regions, and so is the result.
 */
final class Warp {
    /** The sigma of the windows, in widths of the regions. */
    private static final double WIDEST = 8;

    private static final double NARROWEST = 1;

    private static final int ROUNDS = 3;

    /** The sigma of a window in cells, on which the displacement is kept. */
    private static final double WINDOW = 1.5;

    /** The pull towards the smoothed displacement, as a share of that of a boundary straight through the window. */
    private static final double HOLD = 0.2;

    /**
     * A boundary already has a partner if the point's own region has a like boundary within this share of the
     * point's distance from it.
     */
    private static final double RIVAL = 0.35;

    /** In widths: how near two boundaries are if they have not moved. */
    private static final double SAME_PLACE = 0.2;

    /** The share of a displacement that is lost in each round in which nothing bears it out. */
    private static final double FADING = 0.1;

    /** The side of a cell, in steps. */
    private final double cell;

    private final Raster dx;
    private final Raster dy;

    private Warp(double cell, Raster dx, Raster dy) {
        this.cell = cell;
        this.dx = dx;
        this.dy = dy;
    }

    /** Finds the warp between two regions, whose width is given in steps. */
    static Warp between(BoundarySamples first, BoundarySamples second, double width) {
        Warp warp = new Warp(1, new Raster(2, 2), new Raster(2, 2));
        for (double sigma = WIDEST; sigma >= NARROWEST; sigma /= 2) {
            warp = warp.resampled(Math.max(2, sigma * width / WINDOW), first.depth);
            for (int round = 0; round < ROUNDS; round++) {
                warp = warp.refined(first, second, width);
            }
        }
        return warp.withoutTremor(width);
    }

    /** Displacements of a small share of the width are left to the blend, so that they move no branch off its place. */
    private Warp withoutTremor(double width) {
        Raster share = dx.like(i -> Shift.significance(Vec.length(dx.values()[i], dy.values()[i]), width));
        return new Warp(cell, dx.times(share), dy.times(share));
    }

    private Warp resampled(double side, Raster over) {
        Raster size = new Raster((int) (over.width / side) + 2, (int) (over.height / side) + 2);
        IntFunction<Vec> old = i -> at(new Vec(i % size.width, Math.floorDiv(i, size.width)).times(side));
        return new Warp(side, size.like(i -> old.apply(i).x), size.like(i -> old.apply(i).y));
    }

    private Vec at(Vec point) {
        float x = (float) (point.x / cell);
        float y = (float) (point.y / cell);
        return new Vec(dx.at(x, y), dy.at(x, y));
    }

    private Warp refined(BoundarySamples first, BoundarySamples second, double width) {
        // The sums xx, xy, yy, x and y of the normal equations.
        List<Raster> sums = Lists.map(Lists.indices(5), k -> new Raster(dx.width, dx.height));
        addPulls(first, second, 1, width, sums);
        addPulls(second, first, -1, width, sums);
        List<float[]> near = Lists.map(sums, sum -> sum.blurred(WINDOW).values());
        Raster x = dx.blurred(WINDOW / 2);
        Raster y = dy.blurred(WINDOW / 2);
        double hold = HOLD * cell / WINDOW;
        for (int i = 0; i < x.values().length; i++) {
            double xx = near.get(0)[i] + hold;
            double xy = near.get(1)[i];
            double yy = near.get(2)[i] + hold;
            double alongX = near.get(3)[i] - FADING * hold * x.values()[i];
            double alongY = near.get(4)[i] - FADING * hold * y.values()[i];
            double determinant = xx * yy - xy * xy;
            x.values()[i] += (float) ((yy * alongX - xy * alongY) / determinant);
            y.values()[i] += (float) ((xx * alongY - xy * alongX) / determinant);
        }
        return new Warp(cell, x, y);
    }

    /**
     * Adds the pulls on one region's boundary points. The direction is 1 from the first region to the second, and
     * -1 back.
     */
    private void addPulls(BoundarySamples own, BoundarySamples other, int direction, double width, List<Raster> sums) {
        for (int i = 0; i < own.points.size(); i++) {
            Vec point = own.points.get(i);
            Vec middle = point.plus(at(point).times(direction / 2.0));
            Vec way = at(middle).times(direction);
            Vec slope = other.slopeAt(point.plus(way));
            double miss = -other.depthAt(point.plus(way));
            Vec rival = point.plus(slope.times(miss));
            double taken = alike(own.slopeAt(rival), slope)
                    * bell(own.depthAt(rival) / (RIVAL * Math.abs(miss) + 0.01))
                    * (1 - bell(2 * miss / width));
            double weight = own.spacing * alike(own.normals.get(i), slope) * (1 - taken) * bell(miss / (WINDOW * cell));
            Vec place = middle.times(1 / cell);
            addPull(place, slope, direction * miss, weight, sums);
            // A stretch that both regions have in one place does not slide along itself.
            double still = own.spacing
                    * alike(own.normals.get(i), other.slopeAt(point))
                    * bell(other.depthAt(point) / (SAME_PLACE * width));
            Vec along = new Vec(own.normals.get(i).y, -own.normals.get(i).x);
            addPull(place, along, -direction * way.dot(along), still, sums);
        }
    }

    /** Asks the displacement at a place to grow by some amount in one direction. */
    private static void addPull(Vec place, Vec direction, double amount, double weight, List<Raster> sums) {
        sums.get(0).add(place.x, place.y, weight * direction.x * direction.x);
        sums.get(1).add(place.x, place.y, weight * direction.x * direction.y);
        sums.get(2).add(place.x, place.y, weight * direction.y * direction.y);
        sums.get(3).add(place.x, place.y, weight * direction.x * amount);
        sums.get(4).add(place.x, place.y, weight * direction.y * amount);
    }

    /** From 1 for unit vectors that point the same way, to 0 at a right angle and beyond. */
    private static double alike(Vec a, Vec b) {
        double cosine = Math.max(0, a.dot(b));
        return cosine * cosine * cosine * cosine;
    }

    private static double bell(double x) {
        return Math.exp(-x * x);
    }

    /** Moves a map of the first region to half-way, or that of the second if the direction is -1. */
    Raster halfWay(Raster map, int direction) {
        return sampled(map, -direction / 2f, 1);
    }

    /** Moves a half-way map to a share of the way from the first region to the second. */
    Raster placed(Raster halfWay, double t) {
        return t == 0.5 ? halfWay : sampled(halfWay, (float) (0.5 - t), 2);
    }

    /**
     * A map that is read at so many times the displacement. A second round reads the displacement where the first
     * one leads, which all but inverts it.
     */
    private Raster sampled(Raster map, float times, int rounds) {
        Raster moved = new Raster(map.width, map.height);
        float[] values = moved.values();
        float perStep = (float) (1 / cell);
        for (int row = 0, i = 0; row < map.height; row++) {
            for (int column = 0; column < map.width; column++, i++) {
                float x = column;
                float y = row;
                for (int round = 0; round < rounds; round++) {
                    float nextX = column + times * dx.at(x * perStep, y * perStep);
                    y = row + times * dy.at(x * perStep, y * perStep);
                    x = nextX;
                }
                values[i] = map.at(x, y);
            }
        }
        return moved;
    }
}
