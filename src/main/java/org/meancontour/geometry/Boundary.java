package org.meancontour.geometry;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.meancontour.work.Lists;

/** The boundary of a region, indexed for distances to it. The region must not be empty. */
public final class Boundary {
    private static final int SAMPLES = 200;

    public final Region region;
    private final EdgeTree edges;

    public Boundary(Region region) {
        this.region = region;
        this.edges = new EdgeTree(region.rings());
    }

    public double distance(Vec point) {
        return Math.sqrt(
                edges.squaredDistance(edges.nearest(point.x, point.y, 0), point.x, point.y));
    }

    /** Whether the boundary comes nearer to a point than this. It is quick where it does not. */
    public boolean isWithin(Vec point, double distance) {
        return distance > 0 && edges.nearestWithin(point.x, point.y, distance * distance) >= 0;
    }

    public boolean contains(Vec point) {
        return edges.encloses(point.x, point.y);
    }

    /** The distance, which is negative inside the region. */
    public double signedDistance(Vec point) {
        return contains(point) ? -distance(point) : distance(point);
    }

    /** The point of the boundary that is nearest to another. */
    public Vec nearest(Vec point) {
        int edge = edges.nearest(point.x, point.y, 0);
        Vec start = edges.start(edge);
        return start.plus(edges.stop(edge).minus(start).times(edges.foot(edge, point.x, point.y)));
    }

    /** A unit vector across the edge that is nearest to a point, to either side. */
    public Vec normal(Vec point) {
        int edge = edges.nearest(point.x, point.y, 0);
        Vec along = edges.stop(edge).minus(edges.start(edge));
        return new Vec(along.y, -along.x).times(1 / along.length());
    }

    /** Returns the closest pair of points: first on this boundary, then on the region's. */
    public List<Vec> nearest(Region other) {
        return Lists.map(
                Arrays.asList(IndexedFacetDistance.nearestPoints(Jts.of(region), Jts.of(other))),
                Jts::vec);
    }

    public double distance(Region other) {
        return IndexedFacetDistance.distance(Jts.of(region), Jts.of(other));
    }

    /** The mean distance from about 200 evenly spaced points of each boundary to the other. */
    public double meanGap(Boundary other) {
        return (mean(region.samples(SAMPLES), other) + mean(other.region.samples(SAMPLES), this))
                / 2;
    }

    /** The Hausdorff distance, taken at those points and at every vertex. */
    public double largestGap(Boundary other) {
        return Math.max(farthest(region, other), farthest(other.region, this));
    }

    private static double mean(List<Vec> points, Boundary to) {
        return Arrays.stream(to.distances(points)).sum() / points.size();
    }

    /** Each search starts from the last one's edge, so points that follow each other are quick. */
    private double[] distances(List<Vec> points) {
        double[] distances = new double[points.size()];
        int edge = 0;
        for (int i = 0; i < distances.length; i++) {
            Vec point = points.get(i);
            edge = edges.nearest(point.x, point.y, edge);
            distances[i] = Math.sqrt(edges.squaredDistance(edge, point.x, point.y));
        }
        return distances;
    }

    private static double farthest(Region from, Boundary to) {
        List<Vec> points = from.samples(SAMPLES);
        points.addAll(from.vertices());
        return Arrays.stream(to.distances(points)).max().orElse(0);
    }
}
