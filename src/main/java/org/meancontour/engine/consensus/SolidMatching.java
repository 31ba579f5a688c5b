package org.meancontour.engine.consensus;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.engine.stack.Solid;
import org.meancontour.model.geometry.Neighbours;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.work.Lists;

/** The experts' solids of one stack, sorted into objects by their overlap in 3D, the best first. */
public final class SolidMatching {
    private final List<Solid> solids;
    private final double[] voxels;
    private final int[] nesting;

    /** Each solid's group; members of one group share the list. */
    private final List<List<Integer>> groups = new ArrayList<>();

    /** Two solids that overlap. */
    private final class Pair {
        final int a;
        final int b;
        final double dice;
        final double containment;

        Pair(int a, int b) {
            this.a = a;
            this.b = b;
            double shared = solids.get(a).shared(solids.get(b));
            dice = 2 * shared / (voxels[a] + voxels[b]);
            containment = shared / Math.min(voxels[a], voxels[b]);
        }

        boolean crossesClasses() {
            return solids.get(a).track.kind.differsFrom(solids.get(b).track.kind);
        }
    }

    private SolidMatching(List<Solid> solids) {
        this.solids = solids;
        voxels = Lists.numbers(solids, solid -> solid.voxels);
        nesting = new int[solids.size()];
        Lists.indices(solids.size()).forEach(i -> groups.add(new ArrayList<>(Collections.singleton(i))));
    }

    /**
     * Returns groups with one solid for each of their experts. Those with fewer than are needed are
     * no objects.
     */
    public static List<List<Solid>> of(List<Solid> solids, int needed, boolean oneObject) {
        List<List<Solid>> groups =
                oneObject ? Collections.singletonList(solids) : new SolidMatching(solids).match(needed);
        return Lists.map(
                groups,
                group -> Lists.map(
                        Lists.group(group, solid -> solid.track.expert()).values(), Solid::united));
    }

    private List<List<Solid>> match(int needed) {
        List<Pair> pairs = pairs();
        findNesting(pairs);
        pairs.sort(
                Comparator.<Pair, Boolean>comparing(pair -> Clustering.crossesLevels(nesting[pair.a], nesting[pair.b]))
                        .thenComparingDouble(pair -> -pair.dice));
        pairs.forEach(pair -> join(pair, !pair.crossesClasses() && pair.dice >= Clustering.KNOWN));
        for (Pair pair : pairs) {
            boolean leftover = Math.min(experts(pair.a), experts(pair.b)) < needed;
            join(
                    pair,
                    leftover
                            && (pair.crossesClasses()
                                    ? pair.dice >= Clustering.SAME_OUTLINE
                                    : pair.containment >= Clustering.LEFTOVER_CONTAINMENT));
        }
        return Lists.map(new LinkedHashSet<>(groups), group -> Lists.pick(solids, Lists.sorted(group, i -> i)));
    }

    private List<Pair> pairs() {
        List<Envelope> bounds = Lists.map(solids, Solid::bounds);
        Neighbours index = new Neighbours(bounds, box -> box);
        List<Pair> pairs = new ArrayList<>();
        for (int a = 0; a < solids.size(); a++) {
            for (int b : index.meeting(bounds.get(a))) {
                if (b > a && shareSlices(a, b)) {
                    pairs.add(new Pair(a, b));
                }
            }
        }
        return pairs;
    }

    private boolean shareSlices(int a, int b) {
        NavigableMap<Integer, Region> first = solids.get(a).sections;
        NavigableMap<Integer, Region> second = solids.get(b).sections;
        return first.firstKey() <= second.lastKey() && second.firstKey() <= first.lastKey();
    }

    private boolean bySameExpert(int a, int b) {
        return solids.get(a).track.expert().equals(solids.get(b).track.expert());
    }

    private void findNesting(List<Pair> pairs) {
        for (Pair pair :
                Lists.filter(pairs, each -> bySameExpert(each.a, each.b) && each.containment >= Clustering.WITHIN)) {
            nesting[pair.a] = Math.max(1, nesting[pair.a]);
            nesting[pair.b] = Math.max(1, nesting[pair.b]);
            nesting[voxels[pair.a] < voxels[pair.b] ? pair.a : pair.b]++;
        }
    }

    private int experts(int solid) {
        return Lists.distinct(groups.get(solid), i -> solids.get(i).track.expert())
                .size();
    }

    /**
     * An expert may have several solids in a group only if they follow each other, and the group is
     * of one object.
     */
    private void join(Pair pair, boolean wanted) {
        List<Integer> first = groups.get(pair.a);
        List<Integer> second = groups.get(pair.b);
        if (!wanted || groups.get(pair.a).contains(pair.b)) {
            return;
        }
        boolean piece = Math.min(first.size(), second.size()) == 1 && pair.containment >= Clustering.SAME_OUTLINE;
        for (int a : first) {
            if (second.stream().anyMatch(b -> bySameExpert(a, b) && (!piece || shareSlices(a, b)))) {
                return;
            }
        }
        first.addAll(second);
        second.forEach(member -> groups.set(member, first));
    }
}
