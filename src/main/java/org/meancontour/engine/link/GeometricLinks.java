package org.meancontour.engine.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.geometry.Boundary;
import org.meancontour.model.geometry.Neighbours;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.work.DisjointSets;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Memo;

/**
 * Links unlabelled keys, from the surest evidence to the weakest: clear overlap, slight overlap,
 * and then nearness. Each key links to one slice ahead and one behind, so objects with interleaved
 * key slices pass each other by.
 */
final class GeometricLinks {
    /** The shares of the smaller key that lie in the larger, for a clear overlap and for a slight one. */
    private static final double CLEAR = 0.5;

    private static final double SLIGHT = 0.05;

    /**
     * How far apart boundaries may be, in radii, if neither, one or both keys have no other link.
     */
    private static final double[] REACH = {1, 3, 12};

    /** A link with less overlap than this share is pointed out. */
    private static final double DOUBTFUL = 0.2;

    /** In radii: how far off its object's line a key may lie and be put back in. */
    private static final double OFF_LINE = 0.25;

    private final List<Node> nodes;
    private final NavigableMap<Integer, List<Node>> slices;
    private final Map<Integer, Neighbours> indexes = new HashMap<>();
    private final int maxGap;
    private final Memo<List<Region>, Overlap> overlaps;
    private final List<Suspicion> doubts;

    private static final class Node {
        final int index;
        final Drawing key;

        /** The key's region with its holes filled, since thin rings hardly overlap once they move. */
        final Region filled;

        final List<Node> ahead = new ArrayList<>();
        final List<Node> behind = new ArrayList<>();

        Node(int index, Drawing key) {
            this.index = index;
            this.key = key;
            filled = Overlays.filled(key.region);
        }

        boolean alone() {
            return ahead.isEmpty() && behind.isEmpty();
        }
    }

    private static final class Link {
        final Node from;
        final Node to;
        final double cost;

        Link(Node from, Node to, double cost) {
            this.from = from;
            this.to = to;
            this.cost = cost;
        }

        int span() {
            return to.key.slice - from.key.slice;
        }
    }

    GeometricLinks(List<Drawing> keys, int maxGap, Memo<List<Region>, Overlap> overlaps, List<Suspicion> doubts) {
        this.maxGap = maxGap;
        this.overlaps = overlaps;
        this.doubts = doubts;
        nodes = Lists.map(Lists.indices(keys.size()), i -> new Node(i, keys.get(i)));
        slices = new TreeMap<>(Lists.group(nodes, node -> node.key.slice));
        slices.forEach((slice, members) -> indexes.put(slice, new Neighbours(members, node -> node.filled.bounds())));
        linkOverlapping();
        insertStrays();
        linkNear();
    }

    private List<Node> near(Node node, int slice, double reach) {
        List<Node> members = Objects.requireNonNull(slices.get(slice));
        List<Node> near =
                Lists.pick(members, Objects.requireNonNull(indexes.get(slice)).near(node.filled.bounds(), reach));
        return Lists.filter(near, other -> !other.key.kind.differsFrom(node.key.kind));
    }

    private Set<Integer> slicesAhead(Node node) {
        int last = (int) Math.min(Integer.MAX_VALUE, node.key.slice + 1L + maxGap);
        return slices.subMap(node.key.slice, false, last, true).keySet();
    }

    private Overlap overlap(Node a, Node b) {
        return overlaps.get(Arrays.asList(a.filled, b.filled), () -> Overlap.estimate(a.filled, b.filled));
    }

    private void linkOverlapping() {
        List<Link> clear = new ArrayList<>();
        List<Link> slight = new ArrayList<>();
        for (Node node : nodes) {
            int found = clear.size();
            for (int slice : slicesAhead(node)) {
                for (Node other : near(node, slice, 0)) {
                    Overlap overlap = overlap(node, other);
                    if (overlap.containment() >= SLIGHT) {
                        (overlap.containment() >= CLEAR ? clear : slight).add(new Link(node, other, -overlap.dice()));
                    }
                }
                if (clear.size() > found) {
                    break;
                }
            }
        }
        accept(clear, Suspicion.Kind.SLIGHT_OVERLAP);
        accept(slight, Suspicion.Kind.SLIGHT_OVERLAP);
    }

    /**
     * Makes the links that are still possible, the shortest first. Of links over the same slices, those of two
     * loose ends come first: objects seldom end where a neighbour branches.
     */
    private void accept(List<Link> links, Suspicion.Kind doubt) {
        links.sort(Comparator.comparingInt(Link::span).thenComparingDouble(link -> link.cost));
        for (List<Link> alike : Lists.group(links, Link::span).values()) {
            accept(alike, doubt, false);
            accept(alike, doubt, true);
        }
    }

    private void accept(List<Link> links, Suspicion.Kind doubt, boolean branching) {
        for (Link link : links) {
            Node from = link.from;
            Node to = link.to;
            if (from.ahead.isEmpty()
                    ? to.behind.isEmpty() || (branching && isBranch(to, to.behind, from))
                    : branching && to.behind.isEmpty() && isBranch(from, from.ahead, to)) {
                join(from, to);
                if (overlap(from, to).containment() < DOUBTFUL) {
                    doubts.add(new Suspicion(doubt, from.key, to.key));
                }
            }
        }
    }

    private static void join(Node from, Node to) {
        from.ahead.add(to);
        to.behind.add(from);
    }

    /** A key is a further branch of a trunk if the branches then account better for the trunk. */
    private boolean isBranch(Node trunk, List<Node> branches, Node candidate) {
        if (branches.get(0).key.slice != candidate.key.slice
                || branches.stream()
                        .anyMatch(branch -> overlap(branch, candidate).containment() >= CLEAR)) {
            return false;
        }
        double shared = Lists.sum(branches, branch -> overlap(trunk, branch).area());
        double area = trunk.filled.area() + Lists.sum(branches, branch -> branch.filled.area());
        if (shared > 0 && overlap(trunk, candidate).area() / candidate.filled.area() > shared / area) {
            return true;
        }
        List<Node> all = new ArrayList<>(branches);
        all.add(candidate);
        return shared < area / 4 && offCentre(trunk, all) < offCentre(trunk, branches) / 2;
    }

    private static double offCentre(Node trunk, List<Node> branches) {
        return Vec.mean(branches, node -> node.filled.centroid(), node -> node.filled.area())
                .distance(trunk.filled.centroid());
    }

    /** An object that drifts out and back links past its middle key; that key is put back in. */
    private void insertStrays() {
        for (Node stray : Lists.filter(nodes, Node::alone)) {
            for (int slice : slices.headMap(stray.key.slice, false).descendingKeySet()) {
                Optional<Node> before = near(stray, slice, stray.filled.radius()).stream()
                        .filter(node -> linksPast(node, stray))
                        .findFirst();
                if (before.isPresent()) {
                    Node after = before.get().ahead.remove(0);
                    after.behind.clear();
                    join(before.get(), stray);
                    join(stray, after);
                    doubts.add(new Suspicion(Suspicion.Kind.OFF_LINE, stray.key, before.get().key, after.key));
                    break;
                }
            }
        }
    }

    private boolean linksPast(Node node, Node stray) {
        return node.ahead.size() == 1
                && node.ahead.get(0).key.slice > stray.key.slice
                && node.ahead.get(0).behind.size() == 1
                && radiiApart(node, stray) < OFF_LINE;
    }

    private void linkNear() {
        int strays = nodes.stream().anyMatch(Node::alone) ? 1 : 0;
        Function<Node, Envelope> reach = node -> reach(node, REACH[(node.alone() ? 1 : 0) + strays]);
        Map<Integer, Neighbours> within = new HashMap<>();
        List<Link> links = new ArrayList<>();
        for (Node node : nodes) {
            boolean branching = !node.ahead.isEmpty();
            for (int slice : branching ? Collections.singleton(node.ahead.get(0).key.slice) : slicesAhead(node)) {
                List<Node> members = Objects.requireNonNull(slices.get(slice));
                Neighbours index = within.computeIfAbsent(slice, z -> new Neighbours(members, reach));
                List<Link> found = nearLinks(node, Lists.pick(members, index.meeting(reach.apply(node))));
                links.addAll(found);
                if (found.stream().anyMatch(link -> link.to.behind.isEmpty())) {
                    break;
                }
            }
        }
        accept(links, Suspicion.Kind.NO_OVERLAP);
    }

    /** The box in which a key looks for a partner. It has no bounds if the stack has only two keys. */
    private Envelope reach(Node node, double radii) {
        Envelope box = node.filled.bounds();
        box.expandBy(nodes.size() == 2 ? Float.MAX_VALUE : node.filled.radius() * radii);
        return box;
    }

    private List<Link> nearLinks(Node node, List<Node> others) {
        List<Link> links = new ArrayList<>();
        for (Node other : Lists.filter(others, each -> !each.key.kind.differsFrom(node.key.kind))) {
            if (other.behind.isEmpty() || (node.ahead.isEmpty() && other.behind.get(0).key.slice == node.key.slice)) {
                double apart = radiiApart(node, other);
                double reach = REACH[(node.alone() ? 1 : 0) + (other.alone() ? 1 : 0)];
                if (nodes.size() == 2 || apart <= reach || continues(node, other)) {
                    double growth = Math.abs(Math.log(node.filled.area() / other.filled.area()));
                    links.add(new Link(node, other, apart + growth));
                }
            }
        }
        return links;
    }

    /** Whether a moving object, keeping its path, would arrive at the other key. */
    private static boolean continues(Node node, Node other) {
        if (node.behind.size() != 1) {
            return false;
        }
        Node before = node.behind.get(0);
        double ratio = (other.key.slice - node.key.slice) / (double) (node.key.slice - before.key.slice);
        Vec expected = node.filled
                .centroid()
                .plus(node.filled.centroid().minus(before.filled.centroid()).times(ratio));
        return expected.distance(other.filled.centroid()) < node.filled.radius() + other.filled.radius();
    }

    private double radiiApart(Node a, Node b) {
        double distance = overlap(a, b).area() > 0 ? 0 : new Boundary(a.filled).distance(b.filled);
        return distance / Math.max(a.filled.radius(), b.filled.radius());
    }

    Links links() {
        int n = nodes.size();
        // A key's side that faces ahead has its index; the side that faces back has n more.
        DisjointSets sides = new DisjointSets(2 * n);
        nodes.forEach(node -> node.ahead.forEach(next -> sides.join(node.index, n + next.index)));
        Links links = new Links(Lists.map(nodes, node -> node.key));
        for (List<Integer> set : Lists.filter(sides.sets(), each -> each.size() > 1)) {
            links.join(keys(Lists.filter(set, i -> i < n)), keys(Lists.filter(set, i -> i >= n)));
        }
        return links;
    }

    private List<Drawing> keys(List<Integer> indices) {
        return Lists.map(indices, i -> nodes.get(i % nodes.size()).key);
    }
}
