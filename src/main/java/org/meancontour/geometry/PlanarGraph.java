package org.meancontour.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.meancontour.work.DisjointSets;
import org.meancontour.work.Lists;

/**
 * Edges that meet only at their ends. Each has two sides, 2e and 2e + 1, which run opposite ways.
 */
final class PlanarGraph {
    private final List<long[]> nodes;
    private final double scale;

    /** The node that each side starts at. */
    private final int[] tails;

    /** The next side that starts there, turning the negative way. */
    private final int[] turns;

    /** A closed walk that keeps one area on its positive side, cut into simple rings. */
    static final class Walk {
        final List<Integer> sides = new ArrayList<>();
        final List<Outline> shells = new ArrayList<>();
        final List<Outline> holes = new ArrayList<>();
    }

    PlanarGraph(Noding noding, double scale) {
        nodes = noding.nodes;
        this.scale = scale;
        tails = new int[2 * noding.edges.size()];
        Arrays.setAll(tails, side -> noding.edges.get(side / 2)[side % 2]);
        turns = new int[tails.length];
        List<List<Integer>> leaving = Lists.map(nodes, node -> new ArrayList<>(2));
        for (int side = 0; side < tails.length; side++) {
            leaving.get(tails[side]).add(side);
        }
        for (List<Integer> sides : leaving) {
            sides.sort(this::compareDirections);
            for (int i = 0; i < sides.size(); i++) {
                turns[sides.get((i + 1) % sides.size())] = sides.get(i);
            }
        }
    }

    private static int compare(long[] a, long[] b) {
        return a[0] != b[0] ? Long.compare(a[0], b[0]) : Long.compare(a[1], b[1]);
    }

    private int compareDirections(int first, int second) {
        long[] origin = nodes.get(tails[first]);
        long[] a = nodes.get(tails[first ^ 1]);
        long[] b = nodes.get(tails[second ^ 1]);
        int halves = compare(a, origin) - compare(b, origin);
        return halves != 0 ? halves : -Long.signum(Noding.cross(origin, a, b));
    }

    int sides() {
        return tails.length;
    }

    /** For each side, a number that it shares with all that it is connected to. */
    IntUnaryOperator components() {
        DisjointSets sets = new DisjointSets(nodes.size());
        for (int side = 0; side < tails.length; side += 2) {
            sets.join(tails[side], tails[side + 1]);
        }
        return side -> sets.find(tails[side]);
    }

    Vec middle(int side) {
        return point(tails[side]).plus(point(tails[side ^ 1])).times(0.5);
    }

    private Vec point(int node) {
        return new Vec(nodes.get(node)[0] / scale, nodes.get(node)[1] / scale);
    }

    /** Follows some sides, which must be all that bound an area. */
    List<Walk> walks(List<Integer> sides, IntPredicate isOne) {
        List<Walk> walks = new ArrayList<>();
        BitSet done = new BitSet();
        for (int first : sides) {
            if (done.get(first)) {
                continue;
            }
            Walk walk = new Walk();
            int side = first;
            while (!done.get(side)) {
                done.set(side);
                walk.sides.add(side);
                side = turns[side ^ 1];
                while (!isOne.test(side)) {
                    side = turns[side];
                }
            }
            cutIntoRings(walk);
            walks.add(walk);
        }
        return walks;
    }

    private void cutIntoRings(Walk walk) {
        List<Integer> path = new ArrayList<>();
        Map<Integer, Integer> places = new HashMap<>();
        for (int i = 0; i <= walk.sides.size(); i++) {
            int node = tails[walk.sides.get(i % walk.sides.size())];
            Integer earlier = places.get(node);
            if (earlier != null) {
                List<Integer> ring = path.subList(earlier, path.size());
                addRing(new ArrayList<>(ring), walk);
                ring.forEach(places::remove);
                ring.clear();
            }
            places.put(node, path.size());
            path.add(node);
        }
    }

    /** It starts at its least node, so that the order of the input does not show. */
    private void addRing(List<Integer> ring, Walk walk) {
        if (ring.size() < 3) {
            return;
        }
        Collections.rotate(
                ring,
                -ring.indexOf(
                        Collections.min(ring, (a, b) -> compare(nodes.get(a), nodes.get(b)))));
        boolean positive =
                Noding.cross(
                                nodes.get(ring.get(0)),
                                nodes.get(ring.get(1)),
                                nodes.get(ring.get(ring.size() - 1)))
                        > 0;
        (positive ? walk.shells : walk.holes).add(Outline.of(ring.size(), i -> point(ring.get(i))));
    }
}
