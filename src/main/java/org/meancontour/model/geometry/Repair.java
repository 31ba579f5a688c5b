package org.meancontour.model.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.NodingIntersectionFinder;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/** The region that ImageJ would fill for rings as drawn: even-odd, whatever crosses or repeats. */
public final class Repair {
    /** Past this many crossings the rings are a scribble, whose repair takes quadratic memory. */
    private static final int MAX_CROSSINGS = 20_000;

    /** A region below this many square pixels is rounding noise along a line. */
    private static final double NO_AREA = 1e-6;

    public final Region region;

    /** Whether a ring crossed itself or doubled back, so that the region's boundary differs. */
    public final boolean mended;

    /** Whether rings crossed, as opposed to only doubling back like a keyhole. */
    public final boolean crosses;

    private Repair(Region region, boolean mended, boolean crosses) {
        this.crosses = crosses;
        this.region = region;
        this.mended = mended;
    }

    /**
     * Takes rings as x0, y0, x1, y1 and so on.
     *
     * @throws Refusal with the cause alone, if the rings cross too often
     */
    public static Repair of(List<double[]> coordinates) {
        List<Outline> rings = new ArrayList<>();
        for (double[] ring : coordinates) {
            double[] xy = withoutRepeats(ring);
            if (xy.length >= 6) {
                rings.add(new Outline(xy));
            }
        }
        if (rings.size() == 1 && rings.get(0).area() > NO_AREA && Simplicity.isSimple(rings.get(0))) {
            return new Repair(Region.inside(rings.get(0)), false, false);
        }
        if (rings.isEmpty()) {
            return new Repair(Region.EMPTY, false, false);
        }
        boolean crosses = checkCrossings(rings) > 0;
        Polygon[] fills = Lists.map(rings, ring -> Jts.FACTORY.createPolygon(Jts.ring(ring)))
                .toArray(new Polygon[0]);
        IndexedPointInAreaLocator evenOdd = new IndexedPointInAreaLocator(Jts.FACTORY.createMultiPolygon(fills));
        Region region = faces(rings, point -> evenOdd.locate(point) == Location.INTERIOR);
        region = new Region(Lists.filter(region.parts(), part -> part.area() > NO_AREA));
        double drawnLength = Lists.sum(rings, Outline::length);
        return new Repair(region, crosses || region.perimeter() < drawnLength * (1 - 1e-9), crosses);
    }

    /** Cuts the plane along the rings, and unites the faces whose inner point passes the test. */
    private static Region faces(List<Outline> rings, Predicate<Coordinate> isInside) {
        Geometry lines = Jts.lines(rings);
        List<Geometry> kept = new ArrayList<>();
        for (Polygon face :
                Jts.faces(OverlayNGRobust.overlay(lines, Jts.FACTORY.createLineString(), OverlayNG.UNION))) {
            if (isInside.test(face.getInteriorPoint().getCoordinate())) {
                kept.add(face);
            }
        }
        return kept.isEmpty() ? Region.EMPTY : Jts.region(OverlayNGRobust.union(kept));
    }

    private static int checkCrossings(List<Outline> rings) {
        NodingIntersectionFinder counter = new NodingIntersectionFinder(new RobustLineIntersector()) {
            @Override
            public boolean isDone() {
                return count() > MAX_CROSSINGS;
            }
        };
        counter.setFindAllIntersections(true);
        counter.setKeepIntersections(false);
        counter.setInteriorIntersectionsOnly(true);
        new MCIndexNoder(counter)
                .computeNodes(Lists.map(rings, ring -> new NodedSegmentString(Jts.closed(ring), null)));
        if (counter.count() > MAX_CROSSINGS) {
            throw new Refusal("its outline crosses itself more than " + MAX_CROSSINGS + " times");
        }
        return counter.count();
    }

    /** Drops each vertex that equals the one before it, and a last one that equals the first. */
    public static double[] withoutRepeats(double[] xy) {
        double[] kept = new double[xy.length];
        int n = 0;
        for (int i = 0; i < xy.length; i += 2) {
            if (n == 0 || xy[i] != kept[n - 2] || xy[i + 1] != kept[n - 1]) {
                kept[n++] = xy[i];
                kept[n++] = xy[i + 1];
            }
        }
        if (n > 2 && kept[0] == kept[n - 2] && kept[1] == kept[n - 1]) {
            n -= 2;
        }
        return n == kept.length ? kept : Arrays.copyOf(kept, n);
    }
}
