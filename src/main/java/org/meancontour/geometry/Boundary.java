package org.meancontour.geometry;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.meancontour.work.Lists;

/** The boundary of a region, indexed for distances to it. */
public final class Boundary {
    private static final int SAMPLES = 200;

    private final Region region;
    private final IndexedFacetDistance index;

    public Boundary(Region region) {
        this.region = region;
        this.index = new IndexedFacetDistance(Jts.of(region));
    }

    public double distance(Vec point) {
        return index.distance(Jts.point(point));
    }

    /** Returns the closest pair of points: first on this boundary, then on the region's. */
    public List<Vec> nearest(Region other) {
        return Lists.map(Arrays.asList(index.nearestPoints(Jts.of(other))), Jts::vec);
    }

    public double distance(Region other) {
        return index.distance(Jts.of(other));
    }

    /** The mean distance from about 200 evenly spaced points of each boundary to the other. */
    public double meanGap(Boundary other) {
        return (mean(samples(region), other) + mean(samples(other.region), this)) / 2;
    }

    /** The Hausdorff distance, taken at those points and at every vertex. */
    public double largestGap(Boundary other) {
        return Math.max(farthest(region, other), farthest(other.region, this));
    }

    private static double mean(List<Vec> points, Boundary to) {
        return Lists.sum(points, to::distance) / points.size();
    }

    private static double farthest(Region from, Boundary to) {
        List<Vec> points = samples(from);
        points.addAll(
                Lists.flatMap(
                        from.rings(), ring -> Lists.map(Lists.indices(ring.size()), ring::vertex)));
        return points.stream().mapToDouble(to::distance).max().orElse(0);
    }

    private static List<Vec> samples(Region region) {
        double step = region.perimeter() / SAMPLES;
        return Lists.flatMap(
                region.rings(),
                ring -> {
                    Walk walk = new Walk(ring);
                    int n = (int) Math.ceil(walk.length() / step);
                    return Lists.map(Lists.indices(n), i -> walk.at(i * walk.length() / n));
                });
    }
}
