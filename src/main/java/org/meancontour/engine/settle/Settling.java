package org.meancontour.engine.settle;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.model.geometry.Boundary;
import org.meancontour.model.geometry.Neighbours;
import org.meancontour.model.geometry.Part;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.work.DisjointSets;
import org.meancontour.model.work.Lists;

/** The step Settle: makes the regions of one plane lie to each other as they were drawn, in one {@link Partition}. */
public final class Settling {
    /** Regions can have been drawn in touch if they now lie within this share of a radius. */
    private static final double NEAR = 0.5;

    private Settling() {}

    /** The box within which a region's neighbours are looked for. */
    public static Envelope reach(Region region) {
        Envelope box = region.bounds();
        box.expandBy(NEAR * region.radius());
        return box;
    }

    /**
     * Finds the groups of two or more items that can affect each other. An item that touches none
     * does not change of itself, so its {@link #reach} counts only if its bounds meet another's.
     *
     * @param bounds those of all that was drawn and computed for an item
     * @param mayMeet whether two items are on any plane together
     */
    public static List<List<Integer>> groups(
            int items,
            Function<Integer, Plane> plane,
            Function<Integer, Envelope> bounds,
            Function<Integer, Envelope> reach,
            BiPredicate<Integer, Integer> mayMeet) {
        List<Envelope> boxes = Lists.map(Lists.indices(items), i -> new Envelope(bounds.apply(i)));
        boxes.forEach(box -> box.expandBy(Relation.TOUCH));
        for (List<Integer> group : groups(items, plane, boxes::get, mayMeet)) {
            group.forEach(i -> boxes.get(i).expandToInclude(reach.apply(i)));
        }
        return groups(items, plane, boxes::get, mayMeet);
    }

    private static List<List<Integer>> groups(
            int items,
            Function<Integer, Plane> plane,
            Function<Integer, Envelope> box,
            BiPredicate<Integer, Integer> mayMeet) {
        DisjointSets groups = new DisjointSets(items);
        for (List<Integer> members : Lists.group(Lists.indices(items), plane).values()) {
            List<Envelope> boxes = Lists.map(members, box);
            Neighbours index = new Neighbours(boxes, each -> each);
            for (int i = 0; i < boxes.size(); i++) {
                for (int j : index.meeting(boxes.get(i))) {
                    if (mayMeet.test(members.get(i), members.get(j))) {
                        groups.join(members.get(i), members.get(j));
                    }
                }
            }
        }
        return Lists.filter(groups.sets(), group -> group.size() > 1);
    }

    /**
     * Returns the regions; one that needed no change is the same object as before.
     *
     * @param regions none of which is empty
     * @param drawn those that the user drew, and that must stay as they are
     * @param relations that of two regions, by their indices, the lower first
     * @param tissue the tissue, given the regions that were drawn in touch with another
     */
    public static List<Region> settle(
            List<Region> regions,
            BitSet drawn,
            BiFunction<Integer, Integer, Relation> relations,
            Function<List<Integer>, Tissue> tissue) {
        List<Pair> pairs = new ArrayList<>();
        Neighbours index = new Neighbours(regions, Settling::reach);
        for (int i = 0; i < regions.size(); i++) {
            for (int j : index.meeting(reach(regions.get(i)))) {
                if (j > i && !(drawn.get(i) && drawn.get(j))) {
                    pairs.add(Pair.of(i, j, relations.apply(i, j)));
                }
            }
        }
        Set<Integer> touching = new TreeSet<>();
        Set<Integer> disputed = new TreeSet<>();
        for (Pair pair : pairs) {
            if (pair.relation.touches()) {
                Collections.addAll(touching, pair.first, pair.second);
            }
            if (pair.relation.touches() || pair.relation.kind == Relation.Kind.INSIDE || clash(pair, regions)) {
                Collections.addAll(disputed, pair.first, pair.second);
            }
        }
        Tissue covered = tissue.apply(new ArrayList<>(touching));
        List<Region> sites = Lists.join(Lists.pick(regions, disputed), Lists.map(covered.region.parts(), Part::region));
        if (sites.isEmpty()) {
            return regions;
        }
        Neighbours near = new Neighbours(sites, Region::bounds);
        List<Integer> members = Lists.filter(
                Lists.indices(regions.size()),
                i -> !near.near(regions.get(i).bounds(), Relation.TOUCH).isEmpty());
        BitSet ownDrawn = new BitSet();
        for (int i = 0; i < members.size(); i++) {
            ownDrawn.set(i, drawn.get(members.get(i)));
        }
        List<Pair> ownPairs = new ArrayList<>();
        pairs.forEach(pair -> pair.among(members).ifPresent(ownPairs::add));
        List<Region> settled = new ArrayList<>(regions);
        Lists.put(
                settled,
                members,
                new Partition(Lists.pick(regions, members), ownDrawn, ownPairs, covered, true).settle());
        return settled;
    }

    /** Whether two regions that were drawn apart now share some area. */
    private static boolean clash(Pair pair, List<Region> regions) {
        Region a = regions.get(pair.first);
        Region b = regions.get(pair.second);
        return pair.relation.excludes()
                && a.bounds().intersects(b.bounds())
                && (Overlap.estimate(a, b).area() > Partition.HAIR || new Boundary(a).distance(b) == 0);
    }

    /** Makes regions tile a field. What two claim, or none, is divided half-way, however large they are. */
    public static List<Region> tile(List<Region> regions, Region field) {
        List<Pair> pairs = new ArrayList<>();
        Neighbours index = new Neighbours(regions, Region::bounds);
        for (int i = 0; i < regions.size(); i++) {
            for (int j : index.near(regions.get(i).bounds(), 1)) {
                if (j > i) {
                    pairs.add(Pair.of(i, j, Relation.TOUCHING));
                }
            }
        }
        return new Partition(regions, new BitSet(), pairs, new Tissue(field, point -> true), false).settle();
    }
}
