package org.meancontour.support;

import static org.meancontour.support.Shapes.composite;
import static org.meancontour.support.Shapes.fill;
import static org.meancontour.support.Shapes.jts;
import static org.meancontour.support.Shapes.named;
import static org.meancontour.support.Shapes.on;
import static org.meancontour.support.Shapes.polygon;
import static org.meancontour.support.Shapes.round;

import ij.gui.Roi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.triangulate.VoronoiDiagramBuilder;
import org.meancontour.MeanContour;

/** Thin, branched and packed shapes, as JTS geometry, and the measures of what they share. */
public final class HardShapes {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private HardShapes() {}

    public static Geometry box(double left, double top, double right, double bottom) {
        return FACTORY.toGeometry(new Envelope(left, right, top, bottom));
    }

    public static Geometry disc(double x, double y, double radius) {
        return jts(round(x, y, radius));
    }

    public static Geometry unionOf(List<Geometry> shapes) {
        return OverlayNGRobust.union(shapes);
    }

    public static Geometry both(Geometry a, Geometry b) {
        return OverlayNGRobust.overlay(a, b, OverlayNG.INTERSECTION).buffer(0);
    }

    public static double areaOutside(Geometry shape, Geometry other) {
        return OverlayNGRobust.overlay(shape, other, OverlayNG.DIFFERENCE).getArea();
    }

    public static double diceOf(Geometry a, Geometry b) {
        return 2 * both(a, b).getArea() / (a.getArea() + b.getArea());
    }

    public static Geometry shifted(Geometry shape, double dx, double dy) {
        return AffineTransformation.translationInstance(dx, dy).transform(shape);
    }

    /** A strip with flat ends along the points x0, y0, x1, y1 and so on. */
    public static Geometry strip(double width, double... xy) {
        Coordinate[] points = new Coordinate[xy.length / 2];
        Arrays.setAll(points, i -> new Coordinate(xy[2 * i], xy[2 * i + 1]));
        return FACTORY.createLineString(points).buffer(width / 2, 8, BufferParameters.CAP_FLAT);
    }

    /**
     * A strip round (100, 100) between two angles, whose radius grows by the pitch with each turn.
     */
    public static Geometry spiral(double radius, double pitch, double width, double fromDegrees, double toDegrees) {
        int n = (int) ((toDegrees - fromDegrees) / 3) + 1;
        double[] xy = new double[4 * (n + 1)];
        for (int i = 0; i <= 2 * n + 1; i++) {
            double degrees = fromDegrees + (toDegrees - fromDegrees) * (i <= n ? i : 2 * n + 1 - i) / n;
            double r = radius + pitch * degrees / 360 + (i <= n ? width : -width) / 2;
            xy[2 * i] = 100 + r * Math.cos(Math.toRadians(degrees));
            xy[2 * i + 1] = 100 + r * Math.sin(Math.toRadians(degrees));
        }
        return jts(xy);
    }

    /** A ring round (100, 100) with a slit of 1 px. */
    public static Geometry slitRing(double outer, double inner, double degrees) {
        double angle = Math.toRadians(degrees);
        return disc(100, 100, outer)
                .difference(disc(100, 100, inner))
                .difference(strip(1, 100, 100, 100 + 99 * Math.cos(angle), 100 + 99 * Math.sin(angle)));
    }

    /** A level trunk, and branches that leave it up and down, some with a twig. */
    public static List<Geometry> treeLimbs(Random random, int branches) {
        double width = 3 + 3 * random.nextDouble();
        List<Geometry> limbs = new ArrayList<>(List.of(strip(width, 20, 200, 60 + 45 * branches, 200)));
        for (int i = 0; i < branches; i++) {
            double x = 50 + 45 * i + random.nextDouble(10);
            double reach = (i % 2 == 0 ? -1 : 1) * random.nextDouble(40, 110);
            double lean = random.nextDouble(-15, 15);
            Geometry branch = strip(width, x, 200, x + lean, 200 + reach / 2, x + lean / 2, 200 + reach);
            limbs.add(
                    random.nextBoolean()
                            ? branch
                            : branch.union(strip(width, x + lean, 200 + reach / 2, x + lean + 25, 200 + 0.8 * reach)));
        }
        return limbs;
    }

    /** The Voronoi cells of the sites within a square, in the sites' order. */
    public static List<Geometry> voronoi(List<Coordinate> sites, double side) {
        VoronoiDiagramBuilder builder = new VoronoiDiagramBuilder();
        builder.setSites(sites);
        builder.setClipEnvelope(new Envelope(-side, 2 * side, -side, 2 * side));
        Geometry diagram = builder.getDiagram(FACTORY);
        Geometry[] cells = new Geometry[sites.size()];
        for (int i = 0; i < cells.length; i++) {
            Geometry cell = diagram.getGeometryN(i);
            cells[sites.indexOf((Coordinate) cell.getUserData())] = cell.intersection(box(0, 0, side, side));
        }
        return List.of(cells);
    }

    public static Roi roiOf(Geometry shape) {
        List<double[]> rings = new ArrayList<>();
        Geometry boundary = shape.getBoundary();
        for (int i = 0; i < boundary.getNumGeometries(); i++) {
            Coordinate[] points = boundary.getGeometryN(i).getCoordinates();
            double[] xy = new double[2 * points.length - 2];
            Arrays.setAll(xy, k -> points[k / 2].getOrdinate(k % 2));
            rings.add(xy);
        }
        return rings.size() == 1 ? polygon(rings.get(0)) : composite(rings.toArray(new double[0][]));
    }

    public static Roi keyOf(String name, int slice, Geometry shape) {
        return named(name, on(slice, roiOf(shape)));
    }

    /** Averages with default options; each list is one expert's outlines. */
    public static MeanContour.Result consensusOf(List<List<Geometry>> experts, String options) {
        Map<String, List<Roi>> sets = new LinkedHashMap<>();
        experts.forEach(own -> sets.put(
                "expert" + sets.size(), own.stream().map(HardShapes::roiOf).toList()));
        return MeanContour.average(sets, options);
    }

    /** All that an object has on a slice, drawn or filled. */
    public static Geometry sectionOf(String name, int slice, List<Roi> keys, MeanContour.Result result) {
        List<Geometry> own = new ArrayList<>(List.of(FACTORY.createPolygon()));
        for (Roi roi : Stream.concat(keys.stream(), result.rois().stream()).toList()) {
            if (roi.getZPosition() == slice
                    && (roi.getName().equals(name) || roi.getName().startsWith(name + " @"))) {
                own.add(fill(roi));
            }
        }
        return unionOf(own);
    }

    /** Tracings of one thin tree, each of which lacks some branches and is shifted by a few pixels. */
    public static List<Geometry> tracingsOfATree(Random random, int count) {
        List<Geometry> limbs = treeLimbs(random, 3 + random.nextInt(5));
        List<Geometry> tracings = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            Geometry tree = unionOf(limbs.stream()
                    .filter(limb -> limb == limbs.get(0) || random.nextInt(4) > 0)
                    .toList());
            tracings.add(shifted(tree, random.nextDouble(-3, 3), random.nextDouble(-3, 3)));
        }
        return tracings;
    }

    /** Two keys of a crooked, thin tree at any angle. The second has other twigs, sways, and has moved. */
    public static List<Geometry> keysOfAWildTree(Random random) {
        double width = random.nextDouble(1, 4);
        double sway = 12 * Math.pow(random.nextDouble(), 2);
        List<double[]> nodes = new ArrayList<>(List.of(new double[] {200, 200, random.nextDouble(2 * Math.PI)}));
        List<Integer> parents = new ArrayList<>(List.of(0));
        for (int i = random.nextInt(6, 16); i > 0; i--) {
            int parent = random.nextBoolean() ? nodes.size() - 1 : random.nextInt(nodes.size());
            double[] from = nodes.get(parent);
            double angle = from[2] + random.nextDouble(-1, 1);
            double length = random.nextDouble(15, 40);
            nodes.add(new double[] {from[0] + length * Math.cos(angle), from[1] + length * Math.sin(angle), angle});
            parents.add(parent);
        }
        List<Geometry> keys = new ArrayList<>();
        for (double travel : new double[] {0, random.nextDouble(20)}) {
            List<Coordinate> points = nodes.stream()
                    .map(node -> new Coordinate(
                            node[0] + sway * random.nextGaussian(), node[1] + sway * random.nextGaussian()))
                    .toList();
            List<Geometry> limbs = new ArrayList<>();
            for (int i = 1; i < nodes.size(); i++) {
                if (parents.contains(i) || random.nextInt(3) > 0) {
                    limbs.add(FACTORY.createLineString(new Coordinate[] {points.get(parents.get(i)), points.get(i)})
                            .buffer(width / 2, 3));
                }
            }
            keys.add(shifted(unionOf(limbs), travel, travel / 2));
        }
        return keys;
    }
}
