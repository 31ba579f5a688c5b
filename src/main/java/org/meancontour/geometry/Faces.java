package org.meancontour.geometry;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.locationtech.jts.algorithm.InteriorPointArea;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.meancontour.work.Lists;

/**
 * The faces into which rings cut the plane. They lie on the grid of {@link Cleanup}, and neighbours
 * have the very same vertices, so regions that are put together from them neither overlap nor gape.
 */
public final class Faces {
    private static final int OUTSIDE = -1;

    private final PlanarGraph graph;
    private final List<PlanarGraph.Walk> faces;
    private final List<Region> regions;

    /** The face along each side of the graph. */
    private final int[] owners;

    private final List<Set<Integer>> neighbours;

    public Faces(List<Outline> rings) {
        Geometry lines = Jts.lines(rings);
        double scale = Cleanup.gridScale(lines.getEnvelopeInternal());
        Noding noding = new Noding(lines, scale);
        if (!noding.settle()) {
            noding =
                    new Noding(
                            OverlayNG.overlay(
                                    lines,
                                    Jts.FACTORY.createLineString(),
                                    OverlayNG.UNION,
                                    new PrecisionModel(scale)),
                            scale);
        }
        graph = new PlanarGraph(noding, scale);
        faces =
                withHoles(
                        graph.walks(Lists.indices(graph.sides()), side -> true),
                        graph.components());
        regions = Lists.map(faces, face -> part(face).region());
        owners = new int[graph.sides()];
        Arrays.fill(owners, OUTSIDE);
        for (int face = 0; face < faces.size(); face++) {
            for (int side : faces.get(face).sides) {
                owners[side] = face;
            }
        }
        neighbours = Lists.map(faces, face -> new TreeSet<>());
        for (int side = 0; side < owners.length; side++) {
            if (owners[side] != OUTSIDE
                    && owners[side ^ 1] != OUTSIDE
                    && owners[side] != owners[side ^ 1]) {
                neighbours.get(owners[side]).add(owners[side ^ 1]);
            }
        }
    }

    private static Part part(PlanarGraph.Walk walk) {
        return new Part(walk.shells.get(0), walk.holes);
    }

    /**
     * Returns the walks that have a shell. Each other one joins the smallest round it of another
     * group.
     */
    private List<PlanarGraph.Walk> withHoles(List<PlanarGraph.Walk> walks, IntUnaryOperator group) {
        List<PlanarGraph.Walk> outer =
                Lists.sorted(
                        Lists.filter(walks, walk -> !walk.shells.isEmpty()),
                        walk -> walk.shells.get(0).area());
        if (outer.size() == walks.size()) {
            return outer;
        }
        Neighbours index = new Neighbours(outer, walk -> walk.shells.get(0).bounds());
        Map<Integer, Boundary> shells = new HashMap<>();
        for (PlanarGraph.Walk inner : Lists.filter(walks, walk -> walk.shells.isEmpty())) {
            Vec point = graph.middle(inner.sides.get(0));
            for (int i :
                    new TreeSet<>(
                            index.meeting(new Envelope(point.x, point.x, point.y, point.y)))) {
                PlanarGraph.Walk holder = outer.get(i);
                if (group.applyAsInt(holder.sides.get(0)) != group.applyAsInt(inner.sides.get(0))
                        && shells.computeIfAbsent(
                                        i, key -> new Boundary(Region.inside(holder.shells.get(0))))
                                .contains(point)) {
                    holder.holes.addAll(inner.holes);
                    holder.sides.addAll(inner.sides);
                    break;
                }
            }
        }
        return outer;
    }

    public int size() {
        return faces.size();
    }

    public Region region(int face) {
        return regions.get(face);
    }

    /** A point well inside the face. */
    public Vec point(int face) {
        return Jts.vec(InteriorPointArea.getInteriorPoint(Jts.of(regions.get(face))));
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
        Set<Integer> members = new HashSet<>(chosen);
        IntPredicate bounds =
                side -> members.contains(owners[side]) && !members.contains(owners[side ^ 1]);
        List<Integer> sides =
                Lists.filter(Lists.flatMap(chosen, face -> faces.get(face).sides), bounds::test);
        return Cleanup.withoutSlivers(
                new Region(
                        Lists.map(
                                withHoles(graph.walks(sides, bounds), side -> side), Faces::part)));
    }
}
