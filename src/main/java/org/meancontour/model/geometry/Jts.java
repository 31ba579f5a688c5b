package org.meancontour.model.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.meancontour.model.work.Lists;

/** Converts to and from the types of the JTS Topology Suite. */
public final class Jts {
    static final GeometryFactory FACTORY = new GeometryFactory();

    private Jts() {}

    public static Coordinate[] closed(Outline outline) {
        Coordinate[] points = new Coordinate[outline.size() + 1];
        for (int i = 0; i < points.length; i++) {
            points[i] = new Coordinate(outline.x(i), outline.y(i));
        }
        return points;
    }

    static LinearRing ring(Outline outline) {
        return FACTORY.createLinearRing(closed(outline));
    }

    static Geometry lines(List<Outline> rings) {
        return FACTORY.buildGeometry(Lists.map(rings, ring -> FACTORY.createLineString(closed(ring))));
    }

    public static Geometry point(Vec point) {
        return FACTORY.createPoint(new Coordinate(point.x, point.y));
    }

    static Vec vec(Coordinate point) {
        return new Vec(point.x, point.y);
    }

    public static Geometry of(Region region) {
        return FACTORY.createMultiPolygon(Lists.map(region.parts(), Jts::of).toArray(new Polygon[0]));
    }

    private static Polygon of(Part part) {
        return FACTORY.createPolygon(
                ring(part.shell), Lists.map(part.holes, Jts::ring).toArray(new LinearRing[0]));
    }

    /** Takes the points of a closed line, whose last repeats its first. */
    static Outline outline(Coordinate[] closed) {
        double[] xy = new double[2 * closed.length - 2];
        for (int i = 0; i < xy.length; i += 2) {
            xy[i] = closed[i / 2].x;
            xy[i + 1] = closed[i / 2].y;
        }
        return new Outline(xy);
    }

    /** Takes the polygons of a geometry, and ignores its lines and points. */
    public static Region region(Geometry geometry) {
        List<Part> parts = new ArrayList<>();
        for (Polygon polygon : polygons(geometry)) {
            List<Outline> holes = new ArrayList<>();
            for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
                holes.add(outline(polygon.getInteriorRingN(i).getCoordinates()));
            }
            parts.add(new Part(outline(polygon.getExteriorRing().getCoordinates()), holes));
        }
        return new Region(parts);
    }

    /**
     * The faces between noded lines, in a fixed order; JTS gives them by their addresses in memory.
     * Rings that meet no other keep their first vertex, on which the stored hash of a key depends.
     */
    static List<Polygon> faces(Geometry lines) {
        Polygonizer polygonizer = new Polygonizer();
        polygonizer.setCheckRingsValid(false);
        polygonizer.add(lines);
        boolean apart = true;
        for (int i = 0; i < lines.getNumGeometries(); i++) {
            apart &= ((LineString) lines.getGeometryN(i)).isClosed();
        }
        List<Polygon> faces = new ArrayList<>();
        for (Polygon face : polygons(
                apart ? polygonizer.getGeometry() : polygonizer.getGeometry().norm())) {
            LinearRing[] holes = new LinearRing[face.getNumInteriorRing()];
            Arrays.setAll(holes, face::getInteriorRingN);
            Arrays.sort(holes);
            faces.add(FACTORY.createPolygon(face.getExteriorRing(), holes));
        }
        faces.sort(null);
        return faces;
    }

    static List<Polygon> polygons(Geometry geometry) {
        List<Polygon> polygons = new ArrayList<>();
        geometry.apply((GeometryFilter) each -> {
            if (each instanceof Polygon && !each.isEmpty()) {
                polygons.add((Polygon) each);
            }
        });
        return polygons;
    }
}
