package org.meancontour.engine.blend;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.overlay.Cleanup;
import org.meancontour.model.raster.DistanceMap;
import org.meancontour.model.raster.Grid;
import org.meancontour.model.raster.LevelSet;
import org.meancontour.model.raster.Raster;
import org.meancontour.model.work.Lists;

/** A grid on which regions become maps of their depth: the distance to the boundary in steps, positive inside. */
public final class DepthGrid {
    /** A map takes up to 16 MB. A larger shape gets a coarser grid. */
    private static final int MOST_NODES = 4_000_000;

    /** The least number of grid steps across a strip, and in the radius of a round shape. */
    private static final double STEPS_IN_STRIP = 5;

    private static final double STEPS_IN_RADIUS = 16;

    /** A fine grid has so many times the steps, down to FINEST pixels, which resolves a line of one pixel. */
    private static final double FINER = 5;

    private static final double FINEST = 0.6;

    public final Grid grid;

    /** The mean width of the regions, in steps. */
    public final double width;

    /** Covers regions, and a margin of so many widths round them. */
    public DepthGrid(List<Region> regions, double margin) {
        this(regions, margin, 2);
    }

    /** Covers regions for so many maps at a time. More than four maps share the nodes of four. */
    DepthGrid(List<Region> regions, double margin, int maps) {
        this(regions, margin, maps, step(regions));
    }

    private DepthGrid(List<Region> regions, double margin, int maps, double step) {
        Envelope box = Region.bounds(regions);
        box.expandBy(margin * width(regions));
        grid = Grid.over(box, step, MOST_NODES * 4 / Math.max(4, maps));
        width = width(regions) / grid.step;
    }

    /** A grid for regions with pores or hairs that are much finer than their width. */
    static DepthGrid fine(List<Region> regions, double margin) {
        return new DepthGrid(regions, margin, 2, Math.max(FINEST, step(regions) / FINER));
    }

    /** Whether the usual grid of some regions is clearly coarser than the fine one. */
    static boolean canBeFiner(List<Region> regions) {
        return step(regions) > 1.5 * FINEST;
    }

    private static double width(List<Region> regions) {
        return 2 * Lists.sum(regions, Region::area) / Lists.sum(regions, Region::perimeter);
    }

    private static double step(List<Region> regions) {
        double radius = Math.sqrt(Lists.mean(regions, Region::area) / Math.PI);
        return Math.min(width(regions) / STEPS_IN_STRIP, radius / STEPS_IN_RADIUS);
    }

    /** Whether the steps are so long that thin stretches can fall between the nodes. */
    public boolean isCoarse() {
        return width < 2;
    }

    public Raster depth(Region region) {
        float[] values = DistanceMap.of(region, grid);
        for (int i = 0; i < values.length; i++) {
            values[i] /= (float) -grid.step;
        }
        return new Raster(grid.columns, grid.rows, values);
    }

    /** The region in which a map lies above a level. */
    public Region above(Raster depth, double level) {
        return LevelSet.below(grid, depth.times(-1).values(), -level);
    }

    /** The area in which a depth map is positive, in square pixels. */
    double area(Raster depth) {
        double nodes = 0;
        for (float value : depth.values()) {
            nodes += Math.max(0, Math.min(1, value + 0.5f));
        }
        return nodes * grid.step * grid.step;
    }

    /** The level above which a map has an area, given in square pixels. */
    double levelHolding(Raster map, double area) {
        float[] sorted = map.values().clone();
        Arrays.sort(sorted);
        double rank =
                Math.max(0, Math.min(sorted.length - 1.001, sorted.length - 0.5 - area / (grid.step * grid.step)));
        return sorted[(int) rank] + (rank % 1) * (sorted[(int) rank + 1] - sorted[(int) rank]);
    }

    /** A point of the image in steps from the first node. */
    Vec inSteps(Vec point) {
        return new Vec((point.x - grid.left) / grid.step, (point.y - grid.top) / grid.step);
    }

    /** The weighted mean of two regions that are much alike, with a weight from 0 to 1 for the first. */
    public static Region mixed(Region first, double weight, Region second) {
        if (first.isEmpty() || second.isEmpty()) {
            return first.isEmpty() ? second : first;
        }
        DepthGrid grid = new DepthGrid(Arrays.asList(first, second), 0);
        return Cleanup.onGrid(grid.above(grid.depth(first).mixed(weight, grid.depth(second), 1 - weight), 0));
    }
}
