package org.meancontour.engine.blend;

import java.util.Collections;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.meancontour.engine.link.Narrowing;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.overlay.Cleanup;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.raster.Raster;
import org.meancontour.model.work.Ramp;

/** A part or hole that only one key has, as it shrinks to nothing. */
public final class Taper {
    /**
     * A shape is bent up to the first value and convex from the second: the share of it, scaled to half its area,
     * that lies within itself.
     */
    private static final double BENT = 0.95;

    private static final double CONVEX = 0.97;

    private final Region shape;
    private final Vec centre;

    /**
     * From 0 to 1: how far the shape shrinks towards its centroid. A bent or branched shape would leave its place that
     * way.
     */
    private final double scales;

    Taper(Region shape) {
        this.shape = shape;
        Region filled = Overlays.filled(shape);
        centre = filled.centroid();
        scales = Ramp.between(
                BENT, CONVEX, Overlap.estimate(scaled(filled, 0.5), filled).containment());
    }

    /** The sections of a part that ends within its gap, at any share of the way from its key to the far side. */
    public static DoubleFunction<Section> ending(Region key, Narrowing narrowing) {
        Taper taper = new Taper(key);
        return t ->
                Section.of(Cleanup.backOnGrid(taper.leaving(narrowing.areaAt(t)).moved(narrowing.drift.times(t))));
    }

    /** The shape with a share of its area left. */
    Region leaving(double share) {
        if (share <= 0) {
            return Region.EMPTY;
        }
        if (scales == 1 || share >= 1) {
            return scaled(shape, share);
        }
        double byScaling = Math.pow(share, scales);
        return scaled(withdrawn(share / byScaling), byScaling);
    }

    private Region scaled(Region region, double shareOfArea) {
        return region.scaled(centre, Math.sqrt(shareOfArea));
    }

    /** Keeps the places that have most of the shape round them, so it withdraws from its tips first. */
    private Region withdrawn(double share) {
        DepthGrid grid = new DepthGrid(Collections.singletonList(shape), 2);
        Raster map = grid.depth(shape);
        float[] depth = map.values();
        float[] bulk =
                map.like(i -> Math.max(0, depth[i])).blurred(1.5 * grid.width).values();
        double[] inside = IntStream.range(0, depth.length)
                .filter(i -> depth[i] > 0)
                .mapToDouble(i -> bulk[i])
                .sorted()
                .toArray();
        if (inside.length == 0) {
            return Region.EMPTY;
        }
        double level = inside[(int) ((1 - share) * (inside.length - 1))];
        return grid.above(map.like(i -> Math.min(depth[i], grid.width * (bulk[i] / level - 1))), 0);
    }
}
