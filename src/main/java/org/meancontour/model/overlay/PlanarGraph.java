package org.meancontour.model.overlay;

import java.util.Arrays;
import org.meancontour.model.work.DisjointSets;

/**
 * Edges that meet only at their ends. Each has two sides, 2e and 2e + 1, which run opposite ways,
 * and each side bounds the face on its positive hand.
 */
final class PlanarGraph {
    static final int NONE = -1;

    final LatticePoints nodes;

    /** The node that each side starts at. */
    final int[] tails;

    /** The next side that starts there, turning the negative way. */
    final int[] turns;

    /** The side along which each edge of the noding runs. */
    final int[] sideOfEdge;

    int sides;

    /**
     * For each node, the side that is turned farthest the positive way from -y, without passing +y
     * first.
     */
    private final int[] firsts;

    PlanarGraph(Noding noding) {
        nodes = noding.nodes;
        tails = new int[2 * noding.count];
        turns = new int[tails.length];
        sideOfEdge = new int[noding.count];
        firsts = new int[nodes.count];
        Arrays.fill(firsts, NONE);
        for (int edge = 0; edge < noding.count; edge++) {
            sideOfEdge[edge] = join(noding.edges[3 * edge], noding.edges[3 * edge + 1]);
        }
        for (int first : firsts) {
            int last = first;
            while (last != NONE && turns[last] != NONE) {
                last = turns[last];
            }
            if (last != NONE) {
                turns[last] = first;
            }
        }
    }

    private int join(int from, int to) {
        for (int side = firsts[from]; side != NONE; side = turns[side]) {
            if (tails[side ^ 1] == to) {
                return side;
            }
        }
        tails[sides] = from;
        tails[sides + 1] = to;
        insert(sides++);
        insert(sides++);
        return sides - 2;
    }

    private void insert(int side) {
        int origin = tails[side];
        int before = NONE;
        int after = firsts[origin];
        while (after != NONE && turnsLess(origin, tails[side ^ 1], tails[after ^ 1])) {
            before = after;
            after = turns[after];
        }
        turns[side] = after;
        if (before == NONE) {
            firsts[origin] = side;
        } else {
            turns[before] = side;
        }
    }

    private boolean turnsLess(int origin, int a, int b) {
        boolean back = nodes.precedes(a, origin);
        return back == nodes.precedes(b, origin) ? nodes.cross(origin, a, b) > 0 : back;
    }

    /** The side that follows round the same face. */
    int next(int side) {
        return turns[side ^ 1];
    }

    /**
     * For each set of connected edges, a side that faces outward at its least node; in the order of
     * their y.
     */
    int[] outerSides() {
        DisjointSets groups = new DisjointSets(nodes.count);
        for (int side = 0; side < sides; side += 2) {
            groups.join(tails[side], tails[side + 1]);
        }
        int[] least = new int[nodes.count];
        long[] found = new long[sides / 2];
        int count = 0;
        for (int node = 0; node < least.length; node++) {
            int group = groups.find(node);
            if (group == node && firsts[node] != NONE) {
                found[count++] = node;
            }
            if (group == node || nodes.precedes(node, least[group])) {
                least[group] = node;
            }
        }
        for (int i = 0; i < count; i++) {
            int node = least[(int) found[i]];
            found[i] = ((long) nodes.y[node] << 32) | firsts[node];
        }
        Arrays.sort(found, 0, count);
        int[] outer = new int[count];
        for (int i = 0; i < count; i++) {
            outer[i] = (int) found[i];
        }
        return outer;
    }

    /** For each of those, the side that it sees when it looks towards -x, or else none. */
    int[] facing(int[] outer) {
        int[] seen = new int[outer.length];
        Arrays.fill(seen, NONE);
        for (int side = 0; side < sides && outer.length > 1; side++) {
            int high = tails[side];
            int low = tails[side ^ 1];
            if (nodes.y[high] <= nodes.y[low]) {
                continue;
            }
            for (int i = firstFrom(outer, nodes.y[low]);
                    i < outer.length && nodes.y[tails[outer[i]]] < nodes.y[high];
                    i++) {
                if (nodes.cross(high, low, tails[outer[i]]) > 0 && (seen[i] == NONE || hides(side, seen[i]))) {
                    seen[i] = side;
                }
            }
        }
        return seen;
    }

    private int firstFrom(int[] outer, int y) {
        int from = 0;
        int to = outer.length;
        while (from < to) {
            int middle = (from + to) >>> 1;
            if (nodes.y[tails[outer[middle]]] < y) {
                from = middle + 1;
            } else {
                to = middle;
            }
        }
        return from;
    }

    /**
     * Of two sides that run towards -y past one level, whether the first lies farther towards +x.
     */
    private boolean hides(int side, int other) {
        int low = tails[side ^ 1];
        int otherLow = tails[other ^ 1];
        if (nodes.y[low] < nodes.y[otherLow]) {
            return nodes.cross(tails[side], low, otherLow) < 0;
        }
        return nodes.cross(tails[other], otherLow, low == otherLow ? tails[side] : low) > 0;
    }
}
