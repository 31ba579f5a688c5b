package org.meancontour.model.overlay;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Part;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.raster.Scanlines;
import org.meancontour.model.work.IntSet;

/**
 * The faces into which regions cut the plane. Neighbours have the very same vertices, so regions
 * that are put together from them neither overlap nor gape. Faces are numbered from the outside,
 * which is 0, inward. It is not for sharing between threads.
 */
public final class Faces {
    private final Noding noding;
    private final PlanarGraph graph;

    /** The face along each side of the graph. */
    private final int[] owners;

    /** Face f has the sides from {@code starts[f]} up to {@code starts[f + 1]}. */
    private final int[] sides;

    private final int[] starts;

    /** For each face, a side that it shares with an earlier one. */
    private final int[] entries;

    private final int size;
    private final FaceRings rings;

    Faces(Noding noding) {
        noding.settle();
        this.noding = noding;
        graph = new PlanarGraph(noding);
        owners = new int[graph.sides];
        sides = new int[graph.sides];
        int[] outer = graph.outerSides();
        starts = new int[graph.sides / 2 + 3];
        entries = new int[starts.length];
        size = number(outer, graph.facing(outer));
        rings = new FaceRings(graph, noding.lattice, owners, size);
    }

    /**
     * The faces of regions, on the grid of {@link Cleanup}. A region's place in the list is its
     * number.
     */
    public static Faces of(List<Region> regions) {
        return of(regions, Lattice.ofFloats(Region.bounds(regions)));
    }

    static Faces of(List<Region> regions, Lattice lattice) {
        int edges = 0;
        for (Region region : regions) {
            for (Outline ring : region.rings()) {
                edges += ring.size();
            }
        }
        Noding noding = new Noding(lattice, edges);
        for (int i = 0; i < regions.size(); i++) {
            noding.add(regions.get(i), i);
        }
        return new Faces(noding);
    }

    /**
     * These faces, cut by the segments between each pair of points. They must not be used any more.
     */
    public Faces cutBy(List<Vec> ends) {
        for (int i = 0; i < ends.size(); i += 2) {
            noding.add(ends.get(i), ends.get(i + 1));
        }
        return new Faces(noding);
    }

    /** Walks round each face in turn, and returns their number. */
    private int number(int[] outer, int[] facing) {
        // Each side, and last the outside, heads a chain of the islands that see it.
        int[] islands = new int[graph.sides + 1];
        int[] further = new int[outer.length];
        for (int i = 0; i < outer.length; i++) {
            int seen = facing[i] == PlanarGraph.NONE ? graph.sides : facing[i];
            further[i] = islands[seen];
            islands[seen] = i + 1;
        }
        Arrays.fill(owners, PlanarGraph.NONE);
        int end = 0;
        for (int island = islands[graph.sides]; island > 0; island = further[island - 1]) {
            end = walk(outer[island - 1], 0, end);
        }
        int face = 0;
        for (int entry = 0; ; entry++) {
            for (int at = starts[face]; at < end; at++) {
                for (int island = islands[sides[at]]; island > 0; island = further[island - 1]) {
                    end = walk(outer[island - 1], face, end);
                }
            }
            starts[++face] = end;
            // An island is entered only with the face that it lies in.
            while (entry < end && owners[sides[entry] ^ 1] != PlanarGraph.NONE) {
                entry++;
            }
            if (entry == end) {
                return face;
            }
            entries[face] = sides[entry] ^ 1;
            end = walk(entries[face], face, end);
        }
    }

    private int walk(int first, int face, int from) {
        int end = from;
        for (int side = first; owners[side] == PlanarGraph.NONE; side = graph.next(side)) {
            owners[side] = face;
            sides[end++] = side;
        }
        return end;
    }

    public int size() {
        return size;
    }

    /** For each face, the sum of the weights of the regions that hold it. */
    public int[] sums(int... weights) {
        int[] steps = new int[graph.sides];
        for (int edge = 0; edge < graph.sideOfEdge.length; edge++) {
            int source = noding.edges[3 * edge + 2];
            if (source != Noding.NO_SOURCE) {
                steps[graph.sideOfEdge[edge]] += weights[source];
                steps[graph.sideOfEdge[edge] ^ 1] -= weights[source];
            }
        }
        int[] sums = new int[size];
        for (int face = 1; face < size; face++) {
            sums[face] = sums[owners[entries[face] ^ 1]] + steps[entries[face]];
        }
        return sums;
    }

    /** For each face, the regions that hold it. */
    public IntSet[] holders() {
        int[] latest = new int[graph.sides / 2];
        int[] earlier = new int[graph.sideOfEdge.length];
        for (int edge = 0; edge < earlier.length; edge++) {
            earlier[edge] = latest[graph.sideOfEdge[edge] / 2];
            latest[graph.sideOfEdge[edge] / 2] = edge + 1;
        }
        IntSet[] holders = new IntSet[size];
        holders[0] = IntSet.EMPTY;
        for (int face = 1; face < size; face++) {
            IntSet held = holders[owners[entries[face] ^ 1]];
            for (int edge = latest[entries[face] / 2]; edge > 0; edge = earlier[edge - 1]) {
                int source = noding.edges[3 * edge - 1];
                held = source == Noding.NO_SOURCE ? held : held.toggled(source);
            }
            holders[face] = held;
        }
        return holders;
    }

    /**
     * The faces that share an edge with it. One that does so in several places comes several times.
     */
    public int[] neighbours(int face) {
        int[] found = new int[starts[face + 1] - starts[face]];
        int count = 0;
        for (int at = starts[face]; at < starts[face + 1]; at++) {
            int next = owners[sides[at] ^ 1];
            if (next != face && (count == 0 || found[count - 1] != next)) {
                found[count++] = next;
            }
        }
        return Arrays.copyOf(found, count);
    }

    public double area(int face) {
        int origin = graph.tails[sides[starts[face]]];
        long twice = 0;
        for (int at = starts[face]; at < starts[face + 1]; at++) {
            twice += graph.nodes.cross(origin, graph.tails[sides[at]], graph.tails[sides[at] ^ 1]);
        }
        return twice / (2 * noding.lattice.scale * noding.lattice.scale);
    }

    /** A face's width, as in {@link Region#width}. */
    public double width(int face) {
        double length = 0;
        for (int at = starts[face]; at < starts[face + 1]; at++) {
            int a = graph.tails[sides[at]];
            int b = graph.tails[sides[at] ^ 1];
            length += Vec.length(graph.nodes.x[b] - graph.nodes.x[a], graph.nodes.y[b] - graph.nodes.y[a]);
        }
        return 2 * area(face) * noding.lattice.scale / length;
    }

    /** A point well inside a face: the middle of its widest stretch at half its height. */
    public Vec point(int face) {
        int[] x = graph.nodes.x;
        int[] y = graph.nodes.y;
        int top = Integer.MAX_VALUE;
        int bottom = Integer.MIN_VALUE;
        for (int at = starts[face]; at < starts[face + 1]; at++) {
            if (owners[sides[at] ^ 1] != face) {
                top = Math.min(top, y[graph.tails[sides[at]]]);
                bottom = Math.max(bottom, y[graph.tails[sides[at]]]);
            }
        }
        double level = ((top + bottom - 1) >> 1) + 0.5;
        double[] crossings = new double[starts[face + 1] - starts[face]];
        int count = 0;
        for (int at = starts[face]; at < starts[face + 1]; at++) {
            int a = graph.tails[sides[at]];
            int b = graph.tails[sides[at] ^ 1];
            if ((y[a] < level) != (y[b] < level)) {
                crossings[count++] = x[a] + (x[b] - x[a]) * (level - y[a]) / (y[b] - y[a]);
            }
        }
        Scanlines.sort(crossings, 0, count);
        int widest = 0;
        for (int i = 2; i < count; i += 2) {
            widest = crossings[i + 1] - crossings[i] > crossings[widest + 1] - crossings[widest] ? i : widest;
        }
        return new Vec(noding.lattice.x((crossings[widest] + crossings[widest + 1]) / 2), noding.lattice.y(level));
    }

    public Part part(int face) {
        return united(new int[] {face}, 1).parts().get(0);
    }

    /** Unites the inner faces that pass a test. */
    public Region united(IntPredicate isChosen) {
        int[] chosen = new int[size];
        int count = 0;
        for (int face = 1; face < size; face++) {
            if (isChosen.test(face)) {
                chosen[count++] = face;
            }
        }
        return united(chosen, count);
    }

    /** Unites the first so many of some inner faces. */
    public Region united(int[] chosen, int count) {
        return rings.round(chosen, count, sides, starts);
    }
}
