package org.meancontour.engine.blend;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.meancontour.model.geometry.Neighbours;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.overlay.Cleanup;
import org.meancontour.model.overlay.Faces;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.raster.DistanceMap;
import org.meancontour.model.raster.Raster;
import org.meancontour.model.work.IntSet;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Medians;
import org.meancontour.model.work.Ramp;

/**
 * The mean of regions by their depth maps: the steps Move and Blend for shapes that do not match as wholes.
 *
 * <p>Each region is shifted to the mean place of all. Where more than half of them then agree, they decide. Where
 * they are evenly divided, the boundary is the zero level of the median depth, which runs half-way. Thin strips
 * that still lie side by side are widened until they meet, and narrowed again. Pieces that fall apart are joined by
 * {@link Bridges}.
 */
public final class DepthMean {
    /** Regions lie apart up to the first share of the smaller in the larger, and in one place from the second. */
    private static final double APART = 0.25;

    private static final double TOGETHER = 0.45;

    /** In widths: how far regions that lie apart are widened. */
    private static final double WIDENING = 1.5;

    private static final double TIE = 1e-9;

    private DepthMean() {}

    /**
     * The weighted mean of regions. {@code arms} says how much is kept of an arm that only half of them have: 0 for
     * none, 1 for half of it.
     */
    public static Region of(List<Region> drawn, double[] weights, double arms) {
        List<Region> regions = moved(drawn, weights);
        double apart = Ramp.between(TOGETHER, APART, overlap(regions));
        DepthGrid grid = new DepthGrid(regions, 1 + WIDENING * apart, regions.size());
        List<float[]> maps = Lists.map(regions, region -> grid.depth(region).values());
        Raster median = new Raster(grid.grid.columns, grid.grid.rows);
        Raster any = new Raster(grid.grid.columns, grid.grid.rows);
        double[] depths = new double[weights.length];
        for (int node = 0; node < grid.grid.size(); node++) {
            double deepest = Double.NEGATIVE_INFINITY;
            for (int k = 0; k < depths.length; k++) {
                depths[k] = maps.get(k)[node];
                deepest = Math.max(deepest, depths[k]);
            }
            median.values()[node] = (float) median(depths, weights);
            any.values()[node] = (float) deepest;
        }
        Votes votes = new Votes(regions, weights);
        if (arms > 0 && apart == 0 && !votes.won().isEmpty()) {
            Front front = new Front(grid.depth(votes.won()), grid.depth(votes.notLost()), grid.width);
            float[] level = median.values();
            float share =
                    (float) (weights.length == 2 ? Math.min(weights[0], weights[1]) / (weights[0] + weights[1]) : 0.5);
            for (int node = 0; node < level.length; node++) {
                level[node] = Math.max(level[node], front.depth(node, share, (float) arms));
            }
        }
        double widening = WIDENING * apart * grid.width;
        Region halfWay =
                widening == 0 ? grid.above(median, 0) : grid.above(grid.depth(grid.above(median, -widening)), widening);
        Region body =
                Overlays.union(votes.won(), apart > 0 ? halfWay : Overlays.intersection(halfWay, votes.notLost()));
        if (body.parts().size() > 1) {
            Region bridges =
                    grid.above(Bridges.between(DistanceMap.inside(body, grid.grid), median, any, grid.width), 0);
            body = Overlays.union(body, Overlays.intersection(bridges, votes.given()));
        }
        return Cleanup.onGrid(withoutCrumbs(body, votes.unanimous(), grid.width * grid.grid.step));
    }

    /** Moves the regions to their mean place. Shifts are found pair by pair, so that no region leads. */
    private static List<Region> moved(List<Region> regions, double[] weights) {
        int n = regions.size();
        Vec[][] shifts = new Vec[n][n];
        for (int i = 0; i < n; i++) {
            shifts[i][i] = Vec.ZERO;
            for (int j = 0; j < i; j++) {
                shifts[i][j] = Shift.between(regions.get(i), regions.get(j), false);
                shifts[j][i] = shifts[i][j].times(-1);
            }
        }
        return Lists.map(Lists.indices(n), i -> regions.get(i)
                .moved(Vec.mean(Lists.indices(n), j -> shifts[i][j], j -> weights[j])));
    }

    /**
     * How much of the smaller of two regions lies in the larger: the mean over all regions, each with its best
     * partner.
     */
    static double overlap(List<Region> regions) {
        double[] best = new double[regions.size()];
        for (int i = 0; i < best.length; i++) {
            for (int j = 0; j < i; j++) {
                double shared = Overlap.estimate(regions.get(i), regions.get(j)).containment();
                best[i] = Math.max(best[i], shared);
                best[j] = Math.max(best[j], shared);
            }
        }
        return Arrays.stream(best).sum() / best.length;
    }

    /** The weighted median; of two values, the weighted mean. */
    private static double median(double[] values, double[] weights) {
        if (values.length == 2) {
            return (values[0] * weights[0] + values[1] * weights[1]) / (weights[0] + weights[1]);
        }
        return Medians.weighted(values, weights);
    }

    /** Drops the pieces that are much smaller than the shape is wide, unless all drew some of them. */
    private static Region withoutCrumbs(Region region, Region unanimous, double width) {
        Neighbours index = new Neighbours(unanimous.parts(), part -> part.shell.bounds());
        return Region.of(Lists.filter(
                region.parts(),
                part -> part.area() > width * width / 2
                        || Overlap.estimate(part.region(), unanimous.pick(index.meeting(part.shell.bounds())))
                                        .area()
                                > 0));
    }

    /**
     * Bounds a mean, so that it has all that they share, and nothing that none of them
     * has.
     */
    public static Region bounded(Region mean, List<Region> regions) {
        if (overlap(regions) < TOGETHER) {
            return mean;
        }
        int n = regions.size();

        Faces faces = Faces.of(Lists.join(regions, Collections.singleton(mean)));
        int[] sums = SharedAreaCheck.votes(faces, n);
        return Cleanup.withoutSlivers(faces.united(face -> sums[face] >= n && sums[face] != n + 1));
    }

    /** The share of the weight that each place has. */
    private static final class Votes {
        private final Faces faces;
        private final double[] shares;

        /** Two regions have no majority, whatever their weights. */
        private final boolean pair;

        Votes(List<Region> regions, double[] weights) {
            faces = Faces.of(regions);
            pair = weights.length == 2;
            IntSet[] holders = faces.holders();
            shares = new double[faces.size()];
            double total = Arrays.stream(weights).sum();
            for (int face = 0; face < shares.length; face++) {
                for (int k = 0; k < holders[face].size(); k++) {
                    shares[face] += weights[holders[face].get(k)] / total;
                }
            }
        }

        private Region above(double share) {
            return Cleanup.withoutSlivers(faces.united(face -> shares[face] > share));
        }

        Region unanimous() {
            return above(1 - TIE);
        }

        Region won() {
            return pair ? unanimous() : above(0.5 + TIE);
        }

        Region notLost() {
            return pair ? given() : above(0.5 - TIE);
        }

        Region given() {
            return above(0);
        }
    }
}
