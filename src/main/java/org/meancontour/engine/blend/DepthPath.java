package org.meancontour.engine.blend;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.overlay.Staircase;
import org.meancontour.model.raster.Raster;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Ramp;

/**
 * The way from one region to another by their depth maps. It takes any shapes, and any numbers of parts and holes.
 *
 * <p>The regions are brought together as wholes, and then by a {@link Warp}. What only one of them has grows or
 * withdraws as a {@link Front}. The worse they fit even then, the less sure is every place between them, so the result
 * is blurred by that misfit. Time and memory are in proportion to the nodes of the {@link DepthGrid}.
 */
final class DepthPath {
    /** The keys fit up to the first misfit, in widths, and are mostly unrelated from the second. */
    private static final double FITTING = 0.08;

    private static final double UNRELATED = 0.18;

    /** A shape is merely branched up to the first slenderness, and a network of many stretches from the second. */
    private static final double BRANCHED = 100;

    private static final double NETWORK = 300;

    /** A network has at least this share of its boundary round holes. */
    private static final double MESHES = 0.3;

    /** The sigma of the blur half-way, in misfits; and what an unrelated network adds to that. */
    private static final double BLUR = 0.7;

    private static final double NETWORK_BLUR = 4.5;

    /** The share by which the area of a thin shape may stray from an even change. */
    private static final double AREA_SLACK = 0.15;

    /** In widths: a front that runs further is pointed out. */
    private static final double FAR = 5;

    /**
     * How far the keys are networks that disagree in place, from 0 to 1. In a network, a stretch that fits badly has many others that it
     * could be.
     */
    private final double network;

    private final Vec start;
    private final Vec end;
    private final Vec shift;

    /** The ratio of the sizes, as far as it is a change of the whole. */
    private final double growth;

    private final double asOneBody;

    /** The radii of the two regions, once they are brought to one size. */
    private final double[] radii;

    private final DepthGrid grid;
    private final Warp warp;
    private final Front growing;
    private final Front shrinking;

    /** In steps: how far the boundaries usually miss each other once they are brought together. */
    private final double misfit;

    /**
     * The path between two regions, given how compact the regions are, from 0 to 1. Compact ones move and grow about their centroids. A fine path has a {@link DepthGrid#fine} grid.
     */
    DepthPath(Region from, Region to, double asOneBody, boolean fine) {
        this.asOneBody = asOneBody;
        start = from.centroid();
        end = to.centroid();
        growth = Math.pow(to.radius() / from.radius(), asOneBody);
        Region first = from.scaled(start, Math.sqrt(growth));
        Region second = to.scaled(end, 1 / Math.sqrt(growth));
        radii = new double[] {first.radius(), second.radius()};
        double meshed = Math.min(meshed(from), meshed(to));
        network = meshed == 0
                ? 0
                : meshed
                        * Ramp.between(
                                Detour.ALIKE,
                                Detour.UNLIKE,
                                Overlap.estimate(from, to).dice());
        Vec travel = end.minus(start);
        shift = asOneBody == 1
                ? travel
                : travel.times(asOneBody)
                        .plus(Shift.between(first, second, true).times(1 - asOneBody));
        List<Region> together = Arrays.asList(first.moved(shift.times(0.5)), second.moved(shift.times(-0.5)));
        grid = fine ? DepthGrid.fine(together, 0.5) : new DepthGrid(together, 0.5);
        List<BoundarySamples> rims = Lists.map(together, region -> new BoundarySamples(region, grid));
        warp = Warp.between(rims.get(0), rims.get(1), grid.width);
        Raster a = warp.halfWay(rims.get(0).depth, 1);
        Raster b = warp.halfWay(rims.get(1).depth, -1);
        misfit = Math.min(misfit(a.values(), b.values()), misfit(b.values(), a.values()));
        growing = new Front(a, b, grid.width);
        shrinking = new Front(b, a, grid.width);
    }

    /** How far a region is a network, from 0 to 1. A tree is none, however long, as it has no meshes. */
    private static double meshed(Region region) {
        double inMeshes = Lists.sum(region.holes(), Outline::length) / region.perimeter();
        return inMeshes == 0
                ? 0
                : Ramp.between(0, MESHES, inMeshes) * Ramp.between(BRANCHED, NETWORK, Staircase.slenderness(region));
    }

    /** The median difference of two depth maps along the boundary of the first. */
    private static double misfit(float[] a, float[] b) {
        DoubleStream.Builder differences = DoubleStream.builder();
        for (int i = 0; i < a.length; i++) {
            if (Math.abs(a[i]) < 1) {
                differences.add(Math.abs(a[i] - b[i]));
            }
        }
        double[] sorted = differences.build().sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
    }

    /** The section at the share t of the way, when the share {@code grown} of the change of size has happened. */
    Section at(double t, double grown) {
        double unsure = Ramp.between(FITTING, UNRELATED, misfit / grid.width);
        Raster halfWay = new Raster(grid.grid.columns, grid.grid.rows);
        float[] depth = halfWay.values();
        float evenness = (float) (1 - unsure * network);
        for (int i = 0; i < depth.length; i++) {
            depth[i] = Math.max(growing.depth(i, (float) t, evenness), shrinking.depth(i, (float) (1 - t), evenness));
        }
        double sigma = (BLUR + NETWORK_BLUR * unsure * network) * misfit * Math.sqrt(4 * t * (1 - t));
        Raster sharp = warp.placed(halfWay, t);
        Raster placed = blurred(sharp, sigma);
        // Blurring wears a shape away. Only a network is meant to lose what is unlikely, so others get their area back.
        double kept = Math.max(asOneBody, unsure * (1 - network));
        double even = Math.pow(radii[0] + t * (radii[1] - radii[0]), 2) * Math.PI;
        double slack = AREA_SLACK * (1 - asOneBody) * even;
        double wanted = Math.max(even - slack, Math.min(even + slack, grid.area(sharp)));
        double level = kept == 0 ? 0 : kept * grid.levelHolding(placed, wanted);
        Region region = grid.above(placed, level).moved(shift.times(t - 0.5));
        double scale = (1 + grown * (growth - 1)) / Math.sqrt(growth);
        return Section.of(region.scaled(start.plus(end.minus(start).times(t)), scale))
                .with(Section.Remark.UNSURE, unsure * network > 0.5)
                .with(Section.Remark.UNMATCHED, Math.max(growing.longest(), shrinking.longest()) > FAR * grid.width)
                .with(Section.Remark.COARSE, grid.isCoarse());
    }

    /**
     * A blurred depth map. Depths are levelled off at about the width first, or the far outside would outweigh a
     * thin inside.
     */
    private Raster blurred(Raster depth, double sigma) {
        float[] values = depth.values();
        double most = 2 * grid.width;
        return sigma < 0.2
                ? depth
                : depth.like(i -> values[i] / (1 + Math.abs(values[i]) / most)).blurred(sigma);
    }
}
