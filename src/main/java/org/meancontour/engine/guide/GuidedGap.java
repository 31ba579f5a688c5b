package org.meancontour.engine.guide;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.raster.DistanceMap;
import org.meancontour.model.raster.Grid;
import org.meancontour.model.raster.LevelSet;
import org.meancontour.model.raster.Raster;
import org.meancontour.model.work.Lists;

/** A gap that the image is asked about. Equal ones get the same answer. */
public final class GuidedGap {
    /** The nodes in the larger key's radius. Scores gain little beyond this. */
    private static final int NODES_IN_RADIUS = 22;

    private static final int NODES_IN_WIDTH = 4;

    /** The least step of the grid, in pixels. A finer grid would only see the pixels' squares. */
    private static final double FINEST_STEP = 0.8;

    private static final int MOST_NODES = 250_000;

    /** How far round the keys the object is looked for: in radii, and in pixels. */
    private static final double MARGIN = 0.9;

    private static final double LEAST_MARGIN = 4;

    /** Small objects are less sure than their size says, by this many steps. */
    private static final int PIXELATION = 3;

    /**
     * The regions from the first key to the second, with the fill without an image between them. The last is empty
     * for an end.
     */
    final List<Region> regions;

    final List<Plane> planes;
    final Grid grid;

    /** The larger key's radius, in steps of the grid. */
    final double radius;

    /**
     * In steps: the length by which the uncertainty of a boundary is measured. It is about the radius, if that is
     * no wider.
     */
    final double scale;

    /** For an end: whether the object is only presumed to be absent on the last slice, which nobody painted. */
    final boolean presumed;

    public GuidedGap(List<Region> regions, List<Plane> planes, boolean presumed) {
        this.presumed = presumed;
        this.regions = Lists.frozen(regions);
        this.planes = Lists.frozen(planes);
        List<Region> keys = keys();
        double size = keys.stream()
                .mapToDouble(key -> Overlays.filled(key).radius())
                .max()
                .orElse(0);
        Envelope box = Region.bounds(keys);
        box.expandBy(MARGIN * size + LEAST_MARGIN);
        grid = Grid.over(
                box, Math.max(FINEST_STEP, Math.min(size / NODES_IN_RADIUS, width() / NODES_IN_WIDTH)), MOST_NODES);
        radius = Math.min(size / grid.step, 2 * NODES_IN_RADIUS);
        scale = Math.min(radius, 2 * width() / grid.step) + PIXELATION;
    }

    int length() {
        return regions.size() - 1;
    }

    /** Whether the object is absent on the last slice, so that there is only one key. */
    boolean isEnd() {
        return regions.get(length()).isEmpty();
    }

    List<Region> keys() {
        return isEnd() ? regions.subList(0, 1) : Arrays.asList(regions.get(0), regions.get(length()));
    }

    private double width() {
        return keys().stream().mapToDouble(Region::width).max().orElse(0);
    }

    /** Whether the grid is fine enough for the keys, which it is not for a huge, wiry shape or a speck. */
    boolean isResolved() {
        return width() > grid.step;
    }

    /**
     * A region's signed distances, in steps. Those of an empty one are the first key's, shrunk until nothing is
     * left.
     */
    Raster distances(Region region) {
        Raster pixels =
                new Raster(grid.columns, grid.rows, DistanceMap.of(region.isEmpty() ? regions.get(0) : region, grid));
        float[] values = pixels.values();
        double deepest = region.isEmpty()
                ? IntStream.range(0, values.length)
                        .mapToDouble(i -> values[i])
                        .min()
                        .orElse(0)
                : 0;
        return pixels.like(i -> (values[i] - deepest) / grid.step + (region.isEmpty() ? scale / 10 : 0));
    }

    Region outline(Raster distances) {
        return LevelSet.below(grid, distances.values(), 0);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GuidedGap
                && regions.equals(((GuidedGap) other).regions)
                && presumed == ((GuidedGap) other).presumed
                && planes.equals(((GuidedGap) other).planes);
    }

    @Override
    public int hashCode() {
        return regions.hashCode();
    }
}
