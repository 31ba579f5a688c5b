package org.meancontour.model.overlay;

import java.util.ArrayList;
import java.util.List;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Part;
import org.meancontour.model.geometry.Region;

/** Traces the boundary of some faces of a graph, and cuts it into simple rings. */
final class FaceRings {
    private final PlanarGraph graph;
    private final Lattice lattice;
    private final int[] owners;

    /**
     * For each face: whether it is chosen, or has been reached, by the number of the present call.
     */
    private final int[] chosenIn;

    private final int[] reachedIn;
    private final int[] tracedIn;
    private int call;

    /** The nodes of the ring so far, and for each node its place among them, plus one. */
    private final int[] path;

    private final int[] places;

    /** Prepares to trace a graph, given the face along each of its sides. */
    FaceRings(PlanarGraph graph, Lattice lattice, int[] owners, int faces) {
        this.graph = graph;
        this.lattice = lattice;
        this.owners = owners;
        chosenIn = new int[faces];
        reachedIn = new int[faces];
        tracedIn = new int[graph.sides];
        path = new int[graph.nodes.count];
        places = new int[graph.nodes.count];
    }

    /** Face f has the sides from {@code starts[f]} up to {@code starts[f + 1]}. */
    Region round(int[] chosen, int count, int[] sides, int[] starts) {
        call++;
        for (int i = 0; i < count; i++) {
            chosenIn[chosen[i]] = call;
        }
        List<Part> parts = new ArrayList<>();
        int[] queue = new int[count];
        for (int i = 0; i < count; i++) {
            if (reachedIn[chosen[i]] != call) {
                queue[0] = chosen[i];
                parts.add(part(queue, sides, starts));
            }
        }
        parts.sort((a, b) -> compare(a.shell, b.shell));
        return Region.of(parts);
    }

    /** Spreads from the first face of the queue to all that hang together with it. */
    private Part part(int[] queue, int[] sides, int[] starts) {
        List<Outline> rings = new ArrayList<>();
        reachedIn[queue[0]] = call;
        for (int next = 0, end = 1; next < end; next++) {
            for (int at = starts[queue[next]]; at < starts[queue[next] + 1]; at++) {
                int beyond = owners[sides[at] ^ 1];
                if (chosenIn[beyond] != call) {
                    trace(sides[at], rings);
                } else if (reachedIn[beyond] != call) {
                    reachedIn[beyond] = call;
                    queue[end++] = beyond;
                }
            }
        }
        List<Outline> holes = rings.subList(1, rings.size());
        holes.sort(FaceRings::compare);
        return new Part(rings.get(0), holes);
    }

    private static int compare(Outline a, Outline b) {
        return a.x(0) != b.x(0) ? Double.compare(a.x(0), b.x(0)) : Double.compare(a.y(0), b.y(0));
    }

    private void trace(int first, List<Outline> rings) {
        if (tracedIn[first] == call) {
            return;
        }
        int length = 0;
        int side = first;
        while (true) {
            int node = graph.tails[side];
            if (places[node] > 0) {
                int from = places[node] - 1;
                addRing(from, length, rings);
                length = from;
            }
            if (tracedIn[side] == call) {
                return;
            }
            tracedIn[side] = call;
            path[length++] = node;
            places[node] = length;
            side = graph.next(side);
            while (chosenIn[owners[side ^ 1]] == call) {
                side = graph.turns[side];
            }
        }
    }

    /**
     * The shell goes first. A ring starts at its least node, so that the order of the input does
     * not show.
     */
    private void addRing(int from, int to, List<Outline> rings) {
        int least = from;
        for (int i = from; i < to; i++) {
            places[path[i]] = 0;
            least = graph.nodes.precedes(path[i], path[least]) ? i : least;
        }
        double[] xy = new double[2 * (to - from)];
        for (int i = least, at = 0; at < xy.length; i = i + 1 == to ? from : i + 1) {
            xy[at++] = lattice.x(graph.nodes.x[path[i]]);
            xy[at++] = lattice.y(graph.nodes.y[path[i]]);
        }
        boolean shell = graph.nodes.cross(
                        path[least], path[least + 1 == to ? from : least + 1], path[least == from ? to - 1 : least - 1])
                > 0;
        rings.add(shell ? 0 : rings.size(), Outline.of(xy));
    }
}
