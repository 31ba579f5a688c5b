package org.meancontour.engine.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.meancontour.model.geometry.Boundary;
import org.meancontour.model.geometry.Neighbours;
import org.meancontour.model.geometry.Part;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.overlay.Staircase;
import org.meancontour.model.work.DisjointSets;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Ramp;

/** Which shapes of one slice become which of another. It is the same in both directions. */
public final class PartPairing {
    /** Shapes can be linked once this share of the smaller lies in the larger. */
    private static final double TOUCH = 0.15;

    /** The share of the smaller shape that a link needs if the two may as well be different objects. */
    private static final double TOUCH_AMONG_MANY = 0.35;

    /** The share of the smaller shape that a link needs between an island and a part outside it. */
    private static final double ON_WALL = 0.5;

    /** Shapes that share a patch of so many squared widths are linked even if both have better partners, as when a cut through a membrane moves. */
    private static final double PATCH = 1.5;

    /** Shapes up to this slenderness, about twice that of a disc, share no patches. */
    private static final double COMPACT = 12;

    /** Patches link only shapes of which the other slice covers this share. Others may overlap by chance. */
    private static final double STAYING = 0.7;

    /** The parts are taken to have moved together if that gains this much Dice. */
    private static final double MOVED = 0.3;

    /** The number of parts from which a good fit after one common shift is no chance. */
    private static final int SEVERAL = 3;

    /** How far apart the centroids of leftovers may be, in sums of their radii: within one object, and among many. */
    private static final double NEAR = 2;

    private static final double NEAR_AMONG_MANY = 1.1;

    /** Parts drift with the root of the way, so from a gap of SHORT_GAP slices to twice that, leftovers may lie this share further apart. */
    private static final double FURTHER = 0.4;

    private static final int SHORT_GAP = 4;

    /** The shares of their bounding box that sparse and crowded parts cover. In a crowd some part is always near, so
     * leftovers must be twice as near.
     */
    private static final double SPARSE = 0.03;

    private static final double CROWDED = 0.15;

    /** The share of a key that makes a part its main body. */
    private static final double BODY = 0.9;

    /** Shapes that belong together: indices on either side, and the links among them. */
    public static final class Group {
        public final List<Integer> from;
        public final List<Integer> to;
        final List<int[]> links;

        Group(List<Integer> from, List<Integer> to, List<int[]> links) {
            this.from = from;
            this.to = to;
            this.links = links;
        }

        /** Whether its one shape has no partner. */
        public boolean alone() {
            return links.isEmpty();
        }
    }

    /** A shape as it is compared. */
    private static final class Shape {
        final Region region;

        /** The shape with its holes filled, since thin rings hardly overlap once they move. */
        final Region filled;

        /** How many shells lie round it: one, for an island in a hole. */
        final int depth;

        Shape(Region region, int depth) {
            this.region = region;
            this.filled = Overlays.filled(region);
            this.depth = depth;
        }

        /**
         * An island and a ring round it belong together only if the one lies on the other's wall.
         */
        Overlap overlap(Shape other) {
            return depth == other.depth
                    ? Overlap.estimate(filled, other.filled)
                    : Overlap.estimate(region, other.region);
        }
    }

    private final List<Region> from;
    private final List<Region> to;
    private final List<int[]> links = new ArrayList<>();

    /** The Dice coefficient of all that the links join. */
    private double fit;

    private PartPairing(List<Shape> starts, List<Shape> ends, double touch) {
        from = Lists.map(starts, shape -> shape.filled);
        to = Lists.map(ends, shape -> shape.filled);
        Neighbours index = new Neighbours(to, Region::bounds);
        int[][] best = new int[from.size() + to.size()][];
        double[] bestDice = new double[best.length];
        for (int i = 0; i < from.size(); i++) {
            for (int j : index.meeting(from.get(i).bounds())) {
                Overlap overlap = starts.get(i).overlap(ends.get(j));
                double needed = starts.get(i).depth == ends.get(j).depth ? touch : ON_WALL;
                int[] link = {i, j};
                for (int end : new int[] {i, from.size() + j}) {
                    if (overlap.containment() >= needed && overlap.dice() > bestDice[end]) {
                        bestDice[end] = overlap.dice();
                        best[end] = link;
                    }
                }
                fit += 2 * overlap.area();
            }
        }
        links.addAll(new LinkedHashSet<>(Lists.filter(Arrays.asList(best), Objects::nonNull)));
        if (Math.min(from.size(), to.size()) > 1) {
            linkPatches(Lists.map(starts, shape -> shape.region), Lists.map(ends, shape -> shape.region), index);
        }
        fit /= Lists.sum(from, Region::area) + Lists.sum(to, Region::area);
    }

    /** Links the shapes that stay in place and have a {@link #PATCH} in common. */
    private void linkPatches(List<Region> starts, List<Region> ends, Neighbours index) {
        double[] startCovered = new double[starts.size()];
        double[] endCovered = new double[ends.size()];
        List<int[]> patches = new ArrayList<>();
        for (int i = 0; i < starts.size(); i++) {
            for (int j : index.meeting(starts.get(i).bounds())) {
                double shared = Overlap.estimate(starts.get(i), ends.get(j)).area();
                startCovered[i] += shared / starts.get(i).area();
                endCovered[j] += shared / ends.get(j).area();
                if (isPatch(shared, starts.get(i), ends.get(j))) {
                    patches.add(new int[] {i, j});
                }
            }
        }
        links.addAll(Lists.filter(patches, link -> Math.min(startCovered[link[0]], endCovered[link[1]]) >= STAYING));
    }

    /** A compact shape is one cell, which stays apart from its neighbour however their border moves. */
    private static boolean isPatch(double shared, Region start, Region end) {
        double width = Math.min(start.width(), end.width());
        return shared > PATCH * width * width
                && Math.min(Staircase.slenderness(start), Staircase.slenderness(end)) > COMPACT;
    }

    /** Pairs the parts of two keys, which are known to be of one object. */
    public static List<Group> ofParts(Region from, Region to) {
        if (from.parts().size() == 1 && to.parts().size() == 1) {
            return groups(1, 1, Collections.singletonList(new int[] {0, 0}));
        }
        PartPairing still = new PartPairing(shapes(from), shapes(to), TOUCH);
        Vec shift = centroid(still.to).minus(centroid(still.from));
        PartPairing moved = new PartPairing(shapes(from.moved(shift)), shapes(to), TOUCH);
        PartPairing chosen = moved.fit > still.fit + MOVED || still.links.isEmpty() ? moved : still;
        if (chosen.links.isEmpty()) {
            chosen.linkAllToNearest();
        }
        chosen.linkBodies(from, to);
        return chosen.finish(NEAR);
    }

    /** Pairs the parts of two slices that lie so far apart, and may hold many objects. Either may be empty. */
    static List<Group> ofSlices(Region from, Region to, int apart) {
        if (from.isEmpty() || to.isEmpty()) {
            return groups(from.parts().size(), to.parts().size(), Collections.emptyList());
        }
        PartPairing chosen = new PartPairing(shapes(from), shapes(to), TOUCH_AMONG_MANY);
        int fewer = Math.min(chosen.from.size(), chosen.to.size());
        if (fewer >= SEVERAL && chosen.fit < 1 - 2 * MOVED) {
            Vec shift = centroid(chosen.to).minus(centroid(chosen.from));
            PartPairing moved = new PartPairing(shapes(from.moved(shift)), shapes(to), TOUCH_AMONG_MANY);
            chosen = moved.fit > chosen.fit + MOVED ? moved : chosen;
        }
        double covered = (from.area() + to.area())
                / 2
                / Region.bounds(Arrays.asList(from, to)).getArea();
        double crowded = fewer >= SEVERAL ? Ramp.between(SPARSE, CROWDED, covered) : 0;
        double drift = 1 + FURTHER * Ramp.between(SHORT_GAP, 2 * SHORT_GAP, apart);
        return chosen.finish(NEAR_AMONG_MANY * drift * (1 - crowded / 2));
    }

    /** Pairs holes, which the caller has brought into one frame. */
    public static List<Group> ofHoles(List<Region> from, List<Region> to) {
        return from.isEmpty() || to.isEmpty()
                ? groups(from.size(), to.size(), Collections.emptyList())
                : new PartPairing(
                                Lists.map(from, hole -> new Shape(hole, 0)),
                                Lists.map(to, hole -> new Shape(hole, 0)),
                                TOUCH)
                        .finish(NEAR);
    }

    private static List<Shape> shapes(Region region) {
        List<Boundary> rings = Lists.map(
                Lists.filter(region.parts(), part -> !part.holes.isEmpty()),
                part -> new Boundary(Region.inside(part.shell)));
        Neighbours index = new Neighbours(rings, ring -> ring.region.bounds());
        List<Shape> shapes = new ArrayList<>();
        for (Part part : region.parts()) {
            int depth = 0;
            for (Boundary ring : Lists.pick(rings, index.meeting(part.shell.bounds()))) {
                boolean mayHold = ring.region.area() > part.shell.area()
                        && ring.region.bounds().covers(part.shell.bounds());
                depth += mayHold && ring.contains(part.region().innerPoint()) ? 1 : 0;
            }
            shapes.add(new Shape(part.region(), depth));
        }
        return shapes;
    }

    private static Vec centroid(List<Region> regions) {
        return Vec.mean(regions, Region::centroid, Region::area);
    }

    private double distance(int i, int j) {
        return from.get(i).centroid().distance(to.get(j).centroid());
    }

    private int nearestTo(int i, List<Integer> among) {
        return Lists.best(among, j -> -distance(i, j));
    }

    private int nearestFrom(int j, List<Integer> among) {
        return Lists.best(among, i -> -distance(i, j));
    }

    private void linkAllToNearest() {
        List<Integer> starts = Lists.indices(from.size());
        List<Integer> ends = Lists.indices(to.size());
        starts.forEach(i -> links.add(new int[] {i, nearestTo(i, ends)}));
        for (int j : ends) {
            int i = nearestFrom(j, starts);
            if (links.get(i)[1] != j) {
                links.add(new int[] {i, j});
            }
        }
    }

    /**
     * Links the leftovers of both sides that are each other's nearest, within so many radii, and returns all
     * groups.
     */
    private List<Group> finish(double radii) {
        Set<Integer> started = Lists.distinct(links, link -> link[0]);
        Set<Integer> ended = Lists.distinct(links, link -> link[1]);
        List<Integer> starts = Lists.filter(Lists.indices(from.size()), i -> !started.contains(i));
        List<Integer> ends = Lists.filter(Lists.indices(to.size()), j -> !ended.contains(j));
        Neighbours nearEnds = new Neighbours(ends, j -> to.get(j).bounds());
        Neighbours nearStarts = new Neighbours(starts, i -> from.get(i).bounds());
        double largest =
                ends.stream().mapToDouble(j -> to.get(j).radius()).max().orElse(0);
        for (int i : starts) {
            double reach = radii * (from.get(i).radius() + largest);
            List<Integer> near =
                    Lists.pick(ends, new TreeSet<>(nearEnds.near(from.get(i).bounds(), reach)));
            if (!near.isEmpty()) {
                int j = nearestTo(i, near);
                List<Integer> rivals = Lists.pick(
                        starts, new TreeSet<>(nearStarts.near(to.get(j).bounds(), distance(i, j))));
                if (nearestFrom(j, rivals) == i
                        && distance(i, j)
                                < radii * (from.get(i).radius() + to.get(j).radius())) {
                    links.add(new int[] {i, j});
                }
            }
        }
        return groups(from.size(), to.size(), links);
    }

    private static List<Group> groups(int starts, int ends, List<int[]> links) {
        DisjointSets sets = new DisjointSets(starts + ends);
        links.forEach(link -> sets.join(link[0], starts + link[1]));
        Map<Integer, List<int[]>> bySet = Lists.group(links, link -> sets.find(link[0]));
        return Lists.map(
                sets.sets(),
                set -> new Group(
                        Lists.filter(set, i -> i < starts),
                        Lists.map(Lists.filter(set, i -> i >= starts), i -> i - starts),
                        bySet.getOrDefault(set.get(0), Collections.emptyList())));
    }

    /** The main bodies of two keys of one object belong together, however little they overlap. */
    private void linkBodies(Region first, Region second) {
        int i = Lists.best(Lists.indices(from.size()), k -> first.parts().get(k).area());
        int j = Lists.best(Lists.indices(to.size()), k -> second.parts().get(k).area());
        if (first.parts().get(i).area() > BODY * first.area()
                && second.parts().get(j).area() > BODY * second.area()) {
            links.add(new int[] {i, j});
        }
    }
}
