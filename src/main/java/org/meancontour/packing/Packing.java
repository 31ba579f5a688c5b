package org.meancontour.packing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.geometry.Boundary;
import org.meancontour.geometry.Neighbours;
import org.meancontour.geometry.Overlap;
import org.meancontour.geometry.Part;
import org.meancontour.geometry.Plane;
import org.meancontour.geometry.Region;
import org.meancontour.geometry.Vec;
import org.meancontour.work.DisjointSets;
import org.meancontour.work.Lists;

/** Makes the regions of one plane keep the relations that they were drawn in. */
public final class Packing {
    /** Regions can have been drawn in touch if they now lie within this share of a radius. */
    private static final double NEAR = 0.5;

    private final List<Region> regions;
    private final BitSet drawn;
    private final List<Link> links = new ArrayList<>();

    private Packing(List<Region> regions, BitSet drawn) {
        this.regions = new ArrayList<>(regions);
        this.drawn = drawn;
    }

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
     */
    public static List<List<Integer>> groups(
            int items,
            Function<Integer, Plane> plane,
            Function<Integer, Envelope> bounds,
            Function<Integer, Envelope> reach) {
        List<Envelope> boxes = Lists.map(Lists.indices(items), i -> new Envelope(bounds.apply(i)));
        boxes.forEach(box -> box.expandBy(Relation.TOUCH));
        for (List<Integer> group : groups(items, plane, boxes::get)) {
            group.forEach(i -> boxes.get(i).expandToInclude(reach.apply(i)));
        }
        return groups(items, plane, boxes::get);
    }

    private static List<List<Integer>> groups(
            int items, Function<Integer, Plane> plane, Function<Integer, Envelope> box) {
        DisjointSets groups = new DisjointSets(items);
        for (List<Integer> members : Lists.group(Lists.indices(items), plane).values()) {
            List<Envelope> boxes = Lists.map(members, box);
            Neighbours index = new Neighbours(boxes, each -> each);
            for (int i = 0; i < boxes.size(); i++) {
                for (int j : index.meeting(boxes.get(i))) {
                    groups.join(members.get(i), members.get(j));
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
     * @param tissue the tissue, given the regions that were drawn in touch with another
     * @param relations that of two regions, by their indices, the lower first
     */
    public static List<Region> settle(
            List<Region> regions,
            BitSet drawn,
            BiFunction<Integer, Integer, Relation> relations,
            Function<List<Integer>, Tissue> tissue) {
        Packing packing = new Packing(regions, drawn);
        Neighbours index = new Neighbours(regions, Packing::reach);
        for (int i = 0; i < regions.size(); i++) {
            for (int j : index.meeting(reach(regions.get(i)))) {
                if (j > i && !(drawn.get(i) && drawn.get(j))) {
                    packing.links.add(Link.of(i, j, relations.apply(i, j)));
                }
            }
        }
        Set<Integer> touching = new TreeSet<>();
        for (Link link : Lists.filter(packing.links, each -> each.relation.touches())) {
            Collections.addAll(touching, link.first, link.second);
        }
        packing.settle(tissue.apply(new ArrayList<>(touching)));
        return packing.regions;
    }

    private void settle(Tissue tissue) {
        List<Link> nested = Lists.filter(links, link -> link.relation.nests());
        nested.sort(Comparator.comparingDouble(
                link -> -regions.get(link.second).mainShell().area()));
        nested.forEach(link -> Nesting.apply(regions, drawn, link, true));
        BitSet disputed = new BitSet();

        for (Link link : Lists.sorted(links, each -> -each.relation.contact)) {
            boolean known = disputed.get(link.first) && disputed.get(link.second);
            if (!known && link.relation.kind == Relation.Kind.APART && (link.relation.touches() || overlaps(link))) {
                disputed.set(link.first);
                disputed.set(link.second);
            }
        }
        partition(disputed, tissue, Collections.emptyList());
        partition(new BitSet(), new Tissue(Region.EMPTY, tissue.holds), seams());
        for (Link link : Lists.filter(nested, each -> each.relation.kind == Relation.Kind.INSIDE)) {
            Nesting.apply(regions, drawn, link, false);
        }
    }

    private boolean overlaps(Link link) {
        Region a = regions.get(link.first);
        Region b = regions.get(link.second);
        return a.bounds().intersects(b.bounds())
                && (Overlap.estimate(a, b).area() > Partition.HAIR || new Boundary(a).distance(b) == 0);
    }

    private List<Seam> seams() {
        List<Link> touching = Lists.filter(
                links,
                link -> link.relation.kind == Relation.Kind.APART
                        && link.relation.touches()
                        && !regions.get(link.first).isEmpty()
                        && !regions.get(link.second).isEmpty());
        if (touching.isEmpty()) {
            return Collections.emptyList();
        }
        List<Boundary> boundaries = Lists.map(regions, Boundary::new);
        Map<Integer, List<Boundary>> rivals = new HashMap<>();
        for (Link link : Lists.filter(links, each -> each.relation.excludes())) {
            rivals.computeIfAbsent(link.first, i -> new ArrayList<>()).add(boundaries.get(link.second));
            rivals.computeIfAbsent(link.second, i -> new ArrayList<>()).add(boundaries.get(link.first));
        }
        List<Seam> seams = new ArrayList<>();
        for (Link link : touching) {
            List<Boundary> others = new ArrayList<>(Objects.requireNonNull(rivals.get(link.first)));
            others.addAll(Objects.requireNonNull(rivals.get(link.second)));
            Seam.find(link, boundaries.get(link.first), boundaries.get(link.second), point -> anyHolds(others, point))
                    .ifPresent(seams::add);
        }
        return Lists.filter(seams, seam -> !seam.gap.isEmpty());
    }

    private static boolean anyHolds(List<Boundary> boundaries, Vec point) {
        return boundaries.stream().anyMatch(boundary -> boundary.contains(point));
    }

    /** Partitions the disputed regions, and those that the tissue or a seam reaches. */
    private void partition(BitSet disputed, Tissue tissue, List<Seam> seams) {
        List<Region> gaps = Lists.map(seams, seam -> seam.gap);
        gaps.addAll(Lists.map(tissue.region.parts(), Part::region));
        if (disputed.isEmpty() && gaps.isEmpty()) {
            return;
        }
        disputed.stream().forEach(i -> gaps.add(regions.get(i)));
        Neighbours index = new Neighbours(gaps, Region::bounds);
        List<Integer> members = Lists.filter(
                Lists.indices(regions.size()),
                i -> !index.near(regions.get(i).bounds(), Relation.TOUCH).isEmpty());
        BitSet ownDrawn = new BitSet();
        for (int i = 0; i < members.size(); i++) {
            ownDrawn.set(i, drawn.get(members.get(i)));
        }
        List<Link> ownLinks = new ArrayList<>();
        links.forEach(link -> link.among(members).ifPresent(ownLinks::add));
        List<Seam> ownSeams = new ArrayList<>();
        for (Seam seam : seams) {
            seam.link.among(members).ifPresent(link -> ownSeams.add(new Seam(link, seam.gap)));
        }
        List<Region> settled =
                new Partition(Lists.map(members, regions::get), ownDrawn, ownLinks, tissue, ownSeams).settle();
        for (int i = 0; i < members.size(); i++) {
            regions.set(members.get(i), settled.get(i));
        }
    }
}
