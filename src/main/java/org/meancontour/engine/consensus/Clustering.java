package org.meancontour.engine.consensus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.geometry.Boundary;
import org.meancontour.model.geometry.Neighbours;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.overlay.Footprint;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Memo;

/**
 * Groups the outlines of one plane, or the solids of one stack, by average linkage on their overlap, best overlap first, with at
 * most one outline per expert in a group. Only outlines whose bounds meet are ever compared.
 */
final class Clustering {
    /** The mean Dice from which groups join; stricter where no identities keep neighbours apart. */
    private static final double KNOWN = 0.3;

    private static final double ANONYMOUS = 0.6;

    /** A group that is too small to be an object joins another on this weaker evidence. */
    private static final double LEFTOVER_DICE = 0.45;

    private static final double LEFTOVER_CONTAINMENT = 0.4;

    /** From this Dice on, experts agree on an outline, whatever class they give it. */
    static final double SAME_OUTLINE = 0.75;

    /** An outline lies within another if that is larger, and covers this share of it. */
    private static final double WITHIN = 0.95;

    /** Neighbours overlap by up to this share of the smaller through a slip of the hand. */
    private static final double LEAST_OVERLAP = 0.05;

    /**
     * Thin outlines are of one thing if their boundaries lie this many widths apart, on average.
     */
    private static final double SIDE_BY_SIDE = 3;

    /** An outline with the outlines that it overlaps. */
    static final class Item {
        final Drawing outline;
        final Map<Item, Overlap> overlaps = new LinkedHashMap<>(4);
        Cluster cluster;

        /** Its area, or the volume of the solid that the outline stands for. */
        private final double size;

        Item(Drawing outline, double size) {
            this.outline = outline;
            this.size = size;
            cluster = new Cluster();
            cluster.members.add(this);
        }

        /**
         * Its place among its expert's outlines that lie in each other, 1 for the outermost; or 0
         * if it is in no such nest.
         */
        int nesting() {
            int round = 0;
            boolean nested = false;
            for (Item other : overlaps.keySet()) {
                if (!outline.anonymous() && other.outline.expert.equals(outline.expert)) {
                    boolean larger = other.size > size;
                    round += larger && other.covers(this) >= WITHIN ? 1 : 0;
                    nested |= Math.max(covers(other), other.covers(this)) >= WITHIN;
                }
            }
            return nested ? round + 1 : 0;
        }

        /** The share of the other outline that this one covers. */
        double covers(Item other) {
            Overlap overlap = overlaps.get(other);
            return overlap == null ? 0 : overlap.area() / other.size;
        }
    }

    static final class Cluster {
        final List<Item> members = new ArrayList<>(4);

        Optional<Item> by(String expert) {
            for (Item member : members) {
                if (member.outline.expert.equals(expert)) {
                    return Optional.of(member);
                }
            }
            return Optional.empty();
        }

        boolean has(String expert) {
            return by(expert).isPresent();
        }

        /** Whether no expert has an outline in both. */
        private boolean admits(Cluster other) {
            for (Item item : other.members) {
                if (!item.outline.anonymous() && has(item.outline.expert)) {
                    return false;
                }
            }
            return true;
        }

        private double mean(Cluster other, ToDoubleFunction<Overlap> measure) {
            double sum = 0;
            for (Item a : members) {
                for (Item b : other.members) {
                    Overlap overlap = a.overlaps.get(b);
                    sum += overlap == null ? 0 : measure.applyAsDouble(overlap);
                }
            }
            return sum / (members.size() * other.members.size());
        }
    }

    private static final Comparator<Edge> BEST_FIRST = (p, q) -> Double.compare(q.likeness, p.likeness);

    private static final class Edge {
        final Item a;
        final Item b;
        final double likeness;

        Edge(Item a, Item b, double likeness) {
            this.a = a;
            this.b = b;
            this.likeness = likeness;
        }

        boolean crossesClasses() {
            return a.outline.kind.differsFrom(b.outline.kind);
        }
    }

    /** An item for each outline, in the order given. */
    final List<Item> items;

    private final List<Edge> all = new ArrayList<>();

    Clustering(List<Item> items) {
        this.items = items;
    }

    /** Groups the outlines of one plane. */
    static List<Item> of(List<Drawing> outlines, int needed, Memo<List<Region>, Overlap> overlaps) {
        Clustering plane = new Clustering(Lists.map(outlines, outline -> new Item(outline, outline.region.area())));
        plane.findOverlaps(overlaps);
        plane.group(needed, true);
        return plane.items;
    }

    void add(Item a, Item b, Overlap overlap) {
        if (overlap.containment() > LEAST_OVERLAP) {
            all.add(new Edge(a, b, overlap.dice()));
            if (!a.outline.kind.differsFrom(b.outline.kind)) {
                a.overlaps.put(b, overlap);
                b.overlaps.put(a, overlap);
            }
        }
    }

    /** Groups the items by the overlaps that were added; and if they are flat, thin ones by running side by side. */
    void group(int needed, boolean flat) {
        all.sort(BEST_FIRST);
        List<Edge> edges = Lists.filter(all, edge -> !edge.crossesClasses());
        // A cell goes with a cell and a nucleus with a nucleus, before a cell with a nucleus of its
        // size.
        Map<Item, Integer> nesting = new HashMap<>();
        items.forEach(item -> nesting.put(item, item.nesting()));
        edges.sort(Comparator.comparing(
                edge -> crossesLevels(nesting.getOrDefault(edge.a, 0), nesting.getOrDefault(edge.b, 0))));
        merge(edges, (a, b) -> a.mean(b, Overlap::dice) >= (a.has(Drawing.ANONYMOUS) ? ANONYMOUS : KNOWN));
        merge(edges, (a, b) -> {
            boolean mayNest = !a.has(Drawing.ANONYMOUS) || Math.max(a.members.size(), b.members.size()) < needed;
            return Math.min(a.members.size(), b.members.size()) < needed
                    && (a.mean(b, Overlap::dice) >= LEFTOVER_DICE
                            || (mayNest && a.mean(b, Overlap::containment) >= LEFTOVER_CONTAINMENT));
        });
        BiPredicate<Cluster, Cluster> leftover = (a, b) -> Math.min(a.members.size(), b.members.size()) < needed;
        merge(flat ? sideBySide(needed) : Collections.emptyList(), leftover);
        merge(Lists.filter(all, edge -> edge.crossesClasses() && edge.likeness >= SAME_OUTLINE), leftover);
    }

    private static boolean crossesLevels(int nesting, int otherNesting) {
        return nesting > 0 && otherNesting > 0 && nesting != otherNesting;
    }

    /** Thin leftovers and the outlines that run beside them, the closest first. */
    private List<Edge> sideBySide(int needed) {
        List<Item> thin = Lists.filter(items, item -> item.outline.region.isThin());
        Neighbours index = new Neighbours(thin, item -> item.outline.region.bounds());
        List<Edge> edges = new ArrayList<>();
        for (Item a : Lists.filter(thin, item -> item.cluster.members.size() < needed)) {
            Region own = a.outline.region;
            for (Item b : Lists.map(index.near(own.bounds(), SIDE_BY_SIDE * own.width()), thin::get)) {
                Region other = b.outline.region;
                boolean alike = own.perimeter() < 2 * other.perimeter() && other.perimeter() < 2 * own.perimeter();
                if (alike
                        && !a.outline.kind.differsFrom(b.outline.kind)
                        && a.cluster != b.cluster
                        && a.cluster.admits(b.cluster)) {
                    double widths =
                            new Boundary(own).gaps(new Boundary(other)).mean / Math.max(own.width(), other.width());
                    if (widths <= SIDE_BY_SIDE) {
                        edges.add(new Edge(a, b, -widths));
                    }
                }
            }
        }
        edges.sort(BEST_FIRST);
        return edges;
    }

    private void findOverlaps(Memo<List<Region>, Overlap> overlaps) {
        Neighbours index = new Neighbours(items, item -> item.outline.region.bounds());
        // Outlines are visited from the top down, so that only a band of them needs footprints at a
        // time.
        List<Integer> order = Lists.indices(items.size());
        double[] tops =
                Lists.numbers(items, item -> item.outline.region.bounds().getMinY());
        order.sort((i, j) -> Double.compare(tops[i], tops[j]));
        BitSet visited = new BitSet();
        Map<Item, Footprint> footprints = new HashMap<>();
        Function<Item, Footprint> footprint =
                item -> footprints.computeIfAbsent(item, each -> new Footprint(each.outline.region));
        for (int i : order) {
            Item a = items.get(i);
            visited.set(i);
            for (int j : index.meeting(a.outline.region.bounds())) {
                if (!visited.get(j)) {
                    Item b = items.get(j);
                    add(a, b, overlaps.get(Arrays.asList(a.outline.region, b.outline.region), () -> footprint
                            .apply(a)
                            .overlap(footprint.apply(b))));
                }
            }
            footprints.remove(a);
        }
    }

    private static void merge(List<Edge> edges, BiPredicate<Cluster, Cluster> belongTogether) {
        Set<List<Cluster>> refused = new HashSet<>();
        for (Edge edge : edges) {
            Cluster a = edge.a.cluster;
            Cluster b = edge.b.cluster;
            if (a == b || refused.contains(Arrays.asList(a, b))) {
                continue;
            }
            if (a.admits(b) && belongTogether.test(a, b)) {
                Cluster both = new Cluster();
                both.members.addAll(a.members);
                both.members.addAll(b.members);
                both.members.forEach(item -> item.cluster = both);
            } else {
                refused.add(Arrays.asList(a, b));
            }
        }
    }
}
