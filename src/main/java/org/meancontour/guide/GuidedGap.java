package org.meancontour.guide;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.geometry.DistanceMap;
import org.meancontour.geometry.Grid;
import org.meancontour.geometry.Plane;
import org.meancontour.geometry.Raster;
import org.meancontour.geometry.Region;
import org.meancontour.work.Lists;

/** A gap that the image is asked about. Equal ones get the same answer. */
public final class GuidedGap {
    /** The nodes in the larger key's radius. Scores gain little beyond this. */
    private static final int NODES_IN_RADIUS = 22;

    private static final int NODES_IN_WIDTH = 4;

    /** In pixels. A finer grid would only see the pixels' squares. */
    private static final double FINEST_STEP = 0.8;

    private static final int MOST_NODES = 250_000;

    /** How far round the keys the object is looked for: in radii, and in pixels. */
    private static final double MARGIN = 0.9;

    private static final double LEAST_MARGIN = 4;

    /** From the first key to the second, with the fill without an image between them. */
    final List<Region> regions;

    final List<Plane> planes;
    final Grid grid;

    /** The larger key's radius, in steps of the grid. */
    final double radius;

    public GuidedGap(List<Region> regions, List<Plane> planes) {
        this.regions = Lists.frozen(regions);
        this.planes = Lists.frozen(planes);
        Region from = regions.get(0);
        Region to = regions.get(length());
        double size = Math.max(from.filled().radius(), to.filled().radius());
        Envelope box = from.bounds();
        box.expandToInclude(to.bounds());
        box.expandBy(MARGIN * size + LEAST_MARGIN);
        double step = Math.min(size / NODES_IN_RADIUS, Math.max(from.width(), to.width()) / NODES_IN_WIDTH);
        grid = Grid.over(box, Math.max(FINEST_STEP, step), MOST_NODES);
        radius = Math.min(size / grid.step, 2 * NODES_IN_RADIUS);
    }

    int length() {
        return regions.size() - 1;
    }

    /** Whether the grid is fine enough for the keys, which it is not for a huge, wiry shape. */
    boolean isResolved() {
        return Math.max(regions.get(0).width(), regions.get(length()).width()) > grid.step;
    }

    /** A region's signed distances, in steps. */
    Raster distances(Region region) {
        Raster pixels = new Raster(grid.columns, grid.rows, DistanceMap.of(region, grid));
        return pixels.mixed(1 / grid.step, pixels, 0);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GuidedGap
                && regions.equals(((GuidedGap) other).regions)
                && planes.equals(((GuidedGap) other).planes);
    }

    @Override
    public int hashCode() {
        return regions.hashCode();
    }
}
