package org.meancontour.model.geometry;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.meancontour.model.work.Lists;

/** The boundary of a region, indexed for distances to it. The region must not be empty. */
public final class Boundary {
    private static final int SAMPLES = 200;

    public final Region region;
    private final EdgeTree edges;

    /** How far two boundaries lie apart, from about 200 evenly spaced points of each. */
    public static final class Gaps {
        public final double mean;

        /** The Hausdorff distance, taken at those points and at every vertex. */
        public final double largest;

        private Gaps(double mean, double largest) {
            this.mean = mean;
            this.largest = largest;
        }
    }

    /**
     * Measures the distances of points that follow each other closely. It is not for sharing
     * between threads.
     */
    public final class Probe {
        private int edge;
        private Vec last = Vec.ZERO;
        private double lastSigned;

        /**
         * The distance from the boundary, negative inside. The side cannot have changed within a step that is
         * shorter than the two distances.
         */
        public double signedDistance(Vec point) {
            double distance = distance(point.x, point.y);
            boolean sameSide = lastSigned != 0 && last.distance(point) < 0.99 * (distance + Math.abs(lastSigned));
            last = point;
            lastSigned = (sameSide ? lastSigned < 0 : contains(point)) ? -distance : distance;
            return lastSigned;
        }

        public double distance(double x, double y) {
            edge = edges.nearest(x, y, edge);
            return Math.sqrt(edges.squaredDistance(edge, x, y));
        }

        /** The greater of that and a least value, which is quicker where that is the greater. */
        private double atLeast(double least, double x, double y) {
            return edges.squaredDistance(edge, x, y) <= least * least ? least : Math.max(least, distance(x, y));
        }
    }

    public Boundary(Region region) {
        this.region = region;
        this.edges = new EdgeTree(region.rings());
    }

    public Probe probe() {
        return new Probe();
    }

    public double distance(Vec point) {
        return Math.sqrt(edges.squaredDistance(edges.nearest(point), point.x, point.y));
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

    /** How many of the points lie inside, or nearer than a distance. */
    public int countNear(List<Vec> points, double distance) {
        int count = 0;
        for (Vec point : points) {
            count += isWithin(point, distance) || contains(point) ? 1 : 0;
        }
        return count;
    }

    /** The point of the boundary that is nearest to another. */
    public Vec nearest(Vec point) {
        int edge = edges.nearest(point);
        Vec start = edges.start(edge);
        return start.plus(edges.stop(edge).minus(start).times(edges.foot(edge, point.x, point.y)));
    }

    /** A unit vector across the edge that is nearest to a point, to either side. */
    public Vec normal(Vec point) {
        int edge = edges.nearest(point);
        Vec along = edges.stop(edge).minus(edges.start(edge));
        return new Vec(along.y, -along.x).times(1 / along.length());
    }

    /** Returns the closest pair of points: first on this boundary, then on the region's. */
    public List<Vec> nearest(Region other) {
        return Lists.map(Arrays.asList(IndexedFacetDistance.nearestPoints(Jts.of(region), Jts.of(other))), Jts::vec);
    }

    public double distance(Region other) {
        return distance(new Boundary(other));
    }

    public double distance(Boundary other) {
        return edges.distance(other.edges);
    }

    public Gaps gaps(Boundary other) {
        Gaps there = gapsTo(other);
        Gaps back = other.gapsTo(this);
        return new Gaps((there.mean + back.mean) / 2, Math.max(there.largest, back.largest));
    }

    /** The mean of {@link #gaps} alone, from about so many points of each. */
    public double meanGap(Boundary other, int samples) {
        return (meanGapTo(other, samples) + other.meanGapTo(this, samples)) / 2;
    }

    private double meanGapTo(Boundary other, int samples) {
        Probe probe = other.probe();
        return Lists.mean(region.samples(Math.min(SAMPLES, samples)), point -> probe.distance(point.x, point.y));
    }

    private Gaps gapsTo(Boundary other) {
        Probe probe = other.probe();
        List<Vec> samples = region.samples(SAMPLES);
        double sum = 0;
        double largest = 0;
        for (Vec point : samples) {
            double distance = probe.distance(point.x, point.y);
            sum += distance;
            largest = distance > largest ? distance : largest;
        }
        for (Outline ring : region.rings()) {
            for (int i = 0; i < ring.size(); i++) {
                largest = probe.atLeast(largest, ring.x(i), ring.y(i));
            }
        }
        return new Gaps(sum / samples.size(), largest);
    }
}
