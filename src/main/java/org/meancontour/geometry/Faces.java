package org.meancontour.geometry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.locationtech.jts.algorithm.InteriorPointArea;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.operation.overlayng.CoverageUnion;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.meancontour.work.Lists;

/**
 * The faces into which rings cut the plane. They lie on the grid of {@link Cleanup}, and neighbours
 * have the very same vertices, so regions that are put together from them neither overlap nor gape.
 */
public final class Faces {
    private final List<Part> faces;
    private final List<Vec> points = new ArrayList<>();
    private final List<Set<Integer>> neighbours = new ArrayList<>();

    public Faces(List<Outline> rings) {
        Geometry lines = Jts.lines(rings);
        PrecisionModel grid = new PrecisionModel(Cleanup.gridScale(lines.getEnvelopeInternal()));
        List<Polygon> polygons =
                Jts.faces(
                        OverlayNG.overlay(
                                lines, Jts.FACTORY.createLineString(), OverlayNG.UNION, grid));
        faces = Jts.region(Jts.FACTORY.buildGeometry(polygons)).parts();
        for (Polygon face : polygons) {
            points.add(Jts.vec(InteriorPointArea.getInteriorPoint(face)));
            neighbours.add(new TreeSet<>());
        }
        findNeighbours();
    }

    private void findNeighbours() {
        Map<LineSegment, Integer> sides = new HashMap<>();
        for (int face = 0; face < faces.size(); face++) {
            for (Outline ring : faces.get(face).region().rings()) {
                Coordinate[] closed = Jts.closed(ring);
                for (int i = 0; i < ring.size(); i++) {
                    LineSegment side = new LineSegment(closed[i], closed[i + 1]);
                    side.normalize();
                    Integer other = sides.put(side, face);
                    if (other != null) {
                        neighbours.get(face).add(other);
                        neighbours.get(other).add(face);
                    }
                }
            }
        }
    }

    public int size() {
        return faces.size();
    }

    public Region region(int face) {
        return faces.get(face).region();
    }

    /** A point well inside the face. */
    public Vec point(int face) {
        return points.get(face);
    }

    /** The faces that share an edge with it. */
    public Set<Integer> neighbours(int face) {
        return neighbours.get(face);
    }

    /** Unites some of the faces. */
    public Region united(List<Integer> chosen) {
        if (chosen.size() <= 1) {
            return chosen.isEmpty() ? Region.EMPTY : region(chosen.get(0));
        }
        Region union =
                Jts.region(
                        CoverageUnion.union(Jts.of(new Region(Lists.map(chosen, faces::get))))
                                .norm());
        return Cleanup.withoutSlivers(union);
    }
}
