package org.meancontour.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.gui.OvalRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.process.FloatPolygon;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.distance.DiscreteHausdorffDistance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Synthetic ROIs, and measurements of ROIs that use none of the product's code. */
public final class Shapes {
    private Shapes() {}

    public static Roi polygon(double... xy) {
        float[] x = new float[xy.length / 2];
        float[] y = new float[x.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = (float) xy[2 * i];
            y[i] = (float) xy[2 * i + 1];
        }
        return new PolygonRoi(x, y, x.length, Roi.POLYGON);
    }

    public static double[] polar(double x, double y, int vertices, DoubleUnaryOperator radius) {
        double[] xy = new double[2 * vertices];
        for (int i = 0; i < vertices; i++) {
            double angle = 2 * Math.PI * i / vertices;
            xy[2 * i] = x + radius.applyAsDouble(angle) * Math.cos(angle);
            xy[2 * i + 1] = y + radius.applyAsDouble(angle) * Math.sin(angle);
        }
        return xy;
    }

    /** A smooth outline with random lobes. */
    public static double[] blob(Random random, double x, double y, double radius, double roughness) {
        double[] phases = random.doubles(7, 0, 2 * Math.PI).toArray();
        return polar(
                x,
                y,
                40 + random.nextInt(60),
                angle -> radius
                        * (1
                                + IntStream.range(0, 7)
                                        .mapToDouble(k -> roughness / (k + 1) * Math.sin((k + 1) * angle + phases[k]))
                                        .sum()));
    }

    public static Roi circle(double x, double y, double radius) {
        return new OvalRoi(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    public static double[] letterC() {
        return new double[] {10, 10, 70, 10, 70, 22, 22, 22, 22, 58, 70, 58, 70, 70, 10, 70};
    }

    public static double[] square() {
        return new double[] {10, 10, 50, 10, 50, 50, 10, 50};
    }

    public static Roi bar(double x, double y, double length, double width, double degrees) {
        double[] xy = {-length / 2, -width / 2, length / 2, -width / 2, length / 2, width / 2, -length / 2, width / 2};
        AffineTransform place = AffineTransform.getTranslateInstance(x, y);
        place.rotate(Math.toRadians(degrees));
        return polygon(transformed(xy, place));
    }

    /** Rings that are filled even-odd. */
    public static Roi composite(double[]... rings) {
        return new ShapeRoi(path(List.of(rings)));
    }

    public static double[] round(double x, double y, double radius) {
        return polar(x, y, 120, angle -> radius);
    }

    public static Roi ring(double x, double y, double outer, double inner) {
        return composite(round(x, y, outer), round(x, y, inner));
    }

    public static Roi on(int slice, Roi roi) {
        roi.setPosition(slice);
        return roi;
    }

    public static Roi named(String name, Roi roi) {
        roi.setName(name);
        return roi;
    }

    public static double[] transformed(double[] xy, AffineTransform transform) {
        double[] moved = new double[xy.length];
        transform.transform(xy, 0, moved, 0, xy.length / 2);
        return moved;
    }

    /** The same outline from another vertex, perhaps backward, with each edge cut into pieces. */
    public static double[] redrawn(double[] xy, int start, boolean backward, int pieces) {
        int n = xy.length / 2;
        double[] result = new double[xy.length * pieces];
        for (int i = 0; i < n * pieces; i++) {
            int from = Math.floorMod(start + (backward ? -(i / pieces) : i / pieces), n);
            int to = Math.floorMod(from + (backward ? -1 : 1), n);
            for (int axis = 0; axis < 2; axis++) {
                result[2 * i + axis] =
                        xy[2 * from + axis] + (xy[2 * to + axis] - xy[2 * from + axis]) * (i % pieces) / pieces;
            }
        }
        return result;
    }

    private static Path2D path(List<double[]> rings) {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (double[] ring : rings) {
            path.moveTo(ring[0], ring[1]);
            for (int i = 2; i < ring.length; i += 2) {
                path.lineTo(ring[i], ring[i + 1]);
            }
            path.closePath();
        }
        return path;
    }

    /** The rings of a polygon, or of a composite of straight segments. */
    public static List<double[]> rings(Roi roi) {
        if (!(roi instanceof ShapeRoi composite)) {
            FloatPolygon polygon = roi.getFloatPolygon();
            return List.of(IntStream.range(0, 2 * polygon.npoints)
                    .mapToDouble(i -> (i % 2 == 0 ? polygon.xpoints : polygon.ypoints)[i / 2])
                    .toArray());
        }
        List<double[]> rings = new ArrayList<>();
        DoubleStream.Builder ring = DoubleStream.builder();
        double[] point = new double[6];
        for (PathIterator path = composite.getShape().getPathIterator(null); !path.isDone(); path.next()) {
            if (path.currentSegment(point) == PathIterator.SEG_CLOSE) {
                rings.add(ring.build().toArray());
                ring = DoubleStream.builder();
            } else {
                ring.add(point[0] + roi.getXBase()).add(point[1] + roi.getYBase());
            }
        }
        return rings;
    }

    public static Polygon jts(double[] ring) {
        return new GeometryFactory()
                .createPolygon(IntStream.rangeClosed(0, ring.length / 2)
                        .mapToObj(i -> new Coordinate(ring[2 * i % ring.length], ring[2 * i % ring.length + 1]))
                        .toArray(Coordinate[]::new));
    }

    /** The even-odd fill of a ROI's rings, each of which must be simple. */
    public static Geometry fill(Roi roi) {
        return rings(roi).stream()
                .<Geometry>map(Shapes::jts)
                .reduce((a, b) -> OverlayNGRobust.overlay(a, b, OverlayNG.SYMDIFFERENCE))
                .orElseThrow();
    }

    public static double area(Roi roi) {
        return fill(roi).getArea();
    }

    public static double radius(Roi roi) {
        return Math.sqrt(area(roi) / Math.PI);
    }

    /** The Hausdorff distance between the boundaries. */
    public static double gap(Geometry a, Geometry b) {
        return DiscreteHausdorffDistance.distance(a, b, 0.25);
    }

    public static void assertSameOutline(double[] expected, Roi actual, double tolerance) {
        assertEquals(0, gap(jts(expected), fill(actual)), tolerance);
    }

    public static void assertCircle(double x, double y, double radius, Roi actual, double tolerance) {
        assertSameOutline(polar(x, y, 720, angle -> radius), actual, tolerance);
    }

    public static Roi only(List<Roi> rois) {
        assertEquals(1, rois.size(), "the number of ROIs");
        return rois.get(0);
    }

    public static List<Roi> at(int slice, List<Roi> rois) {
        return rois.stream().filter(roi -> roi.getZPosition() == slice).toList();
    }

    public static void assertContains(String expected, Object text) {
        assertTrue(text.toString().contains(expected), () -> "'" + expected + "' is missing from: " + text);
    }
}
