package org.meancontour.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.geometry.Cleanup;
import org.meancontour.geometry.DistanceMap;
import org.meancontour.geometry.Faces;
import org.meancontour.geometry.Grid;
import org.meancontour.geometry.LevelSet;
import org.meancontour.geometry.Part;
import org.meancontour.geometry.Region;
import org.meancontour.work.IntSet;
import org.meancontour.work.Lists;
import org.meancontour.work.Medians;

/**
 * The consensus of regions that lie in one place, found point by point: where the weighted median
 * of their signed distances is negative. With a clear majority that is the vote. Where the experts
 * are evenly divided, it runs half-way between them.
 */
final class LocalMedian {
    /** The steps of the grid in the width of a thin shape, and in that of a compact one. */
    private static final int STEPS_ACROSS = 6;

    private static final int STEPS_IN_RADIUS = 24;

    /** The nodes of all the distance maps together: 64 MB. */
    private static final int MOST_NODES = 16_000_000;

    /**
     * Thin strips that just touch along their sides have a median of zero between them. The level
     * is raised by this share of their width, and the result shrunk back, which leaves a strip
     * there.
     */
    private static final double BRIDGE = 0.12;

    private static final double TIE = 1e-9;

    private LocalMedian() {}

    static Region of(List<Region> regions, double[] weights) {
        Faces faces = Faces.of(regions);
        IntSet[] holders = faces.holders();
        double half = Arrays.stream(weights).sum() / 2;
        BitSet won = new BitSet();
        BitSet notLost = new BitSet();
        for (int face = 0; face < faces.size(); face++) {
            double votes = 0;
            for (int k = 0; k < holders[face].size(); k++) {
                votes += weights[holders[face].get(k)];
            }
            // Two outlines have no majority, whatever their weights.
            boolean pair = weights.length == 2;
            won.set(face, votes > (pair ? 2 - TIE : 1 + TIE) * half);
            notLost.set(face, votes > (pair ? TIE : 1 - TIE) * half);
        }
        Region sure = Cleanup.withoutSlivers(faces.united(won::get));
        if (won.equals(notLost)) {
            return sure;
        }
        OwnAxes axes = new OwnAxes(regions);
        Region halfWay = axes.toImage(halfWay(Lists.map(regions, axes::fromImage), weights));
        Region possible = faces.united(notLost::get);
        if (!areWiry(regions)) {
            notLost.andNot(won);
            halfWay = halfWay.plus(halfArms(Cleanup.withoutSlivers(faces.united(notLost::get)), halfWay, sure));
        }
        return Cleanup.onGrid(halfWay.intersection(possible).plus(sure));
    }

    static boolean areWiry(List<Region> regions) {
        return 2 * Lists.filter(regions, Region::isWiry).size() > regions.size();
    }

    /** Distances lose an arm that only half drew. The mean of a cell has half of it. */
    private static Region halfArms(Region disputed, Region halfWay, Region sure) {
        List<Region> arms = new ArrayList<>();
        for (Part piece : disputed.minus(halfWay.grown(sure.width() / 8)).parts()) {
            if (piece.area() > Breach.SLIGHT * sure.area()) {
                arms.add(disputed.intersection(piece.region().grown(sure.width() / 4)));
            }
        }
        return Region.union(Lists.map(Growth.from(halfWay, arms), arm -> arm.holding(0.5)));
    }

    private static Region halfWay(List<Region> regions, double[] weights) {
        Envelope box = Region.bounds(regions);
        double width = Lists.sum(regions, Region::width) / regions.size();
        boolean thin = regions.stream().allMatch(Region::isThin);
        Grid grid = Grid.over(box, width / (thin ? STEPS_ACROSS : STEPS_IN_RADIUS), MOST_NODES / (regions.size() + 2));
        List<float[]> maps = Lists.map(regions, region -> DistanceMap.of(region, grid));
        float[] median = new float[grid.size()];
        double[] distances = new double[weights.length];
        for (int node = 0; node < median.length; node++) {
            for (int k = 0; k < distances.length; k++) {
                distances[k] = maps.get(k)[node];
            }
            median[node] = (float) median(distances, weights);
        }
        if (!thin) {
            return LevelSet.below(grid, median, 0);
        }
        double bridge = Math.min(BRIDGE * width, 2 * grid.step);
        return LevelSet.below(grid, DistanceMap.of(LevelSet.below(grid, median, bridge), grid), -bridge);
    }

    /** The weighted median; of two values, the weighted mean. */
    private static double median(double[] values, double[] weights) {
        if (values.length == 2) {
            return (values[0] * weights[0] + values[1] * weights[1]) / (weights[0] + weights[1]);
        }
        return Medians.weighted(values, weights);
    }
}
