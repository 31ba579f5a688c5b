package org.meancontour.engine.stack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meancontour.engine.settle.Relation;
import org.meancontour.engine.settle.Settling;
import org.meancontour.engine.settle.Tissue;
import org.meancontour.model.geometry.Neighbours;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.work.DisjointSets;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Workers;

/**
 * The step Settle for a fill: makes neighbouring objects lie to each other on the filled slices as they do on their
 * keys.
 */
public final class NeighbourFitting {

    /** Each object's keys by slice; and below, its keys and filled sections together. */
    private final List<NavigableMap<Integer, Region>> keys;

    private final List<NavigableMap<Integer, Region>> sections;

    /** The objects that follow the image, and so may leave even what both their keys cover. */
    private final BitSet guided = new BitSet();

    /** By slice, the objects that the user has marked as absent on it. */
    private final Map<Integer, List<Integer>> absent = new HashMap<>();

    /** The relations found so far, by slice and pair of objects. */
    private final Map<Long, Relation> relations = new ConcurrentHashMap<>();

    /** The tissue found so far, by the two key slices that it lies between. */
    private final Map<List<Integer>, List<TissuePatch>> patches = new ConcurrentHashMap<>();

    NeighbourFitting(List<NavigableMap<Integer, Region>> keys, List<NavigableMap<Integer, Region>> sections) {
        this.keys = keys;
        this.sections = sections;
    }

    /** Returns the objects of one group, fitted to each other. */
    public static List<Solid> fit(List<Solid> solids, Workers workers) {
        return fit(solids, z -> true, workers);
    }

    /** The same on some slices only. */
    static List<Solid> fit(List<Solid> solids, IntPredicate wanted, Workers workers) {

        NeighbourFitting all = new NeighbourFitting(
                Lists.map(solids, solid -> solid.keySections), Lists.map(solids, solid -> solid.sections));
        for (int i = 0; i < solids.size(); i++) {
            all.guided.set(i, solids.get(i).imageUse() > 0);
            for (int z : solids.get(i).absent) {
                all.absent.computeIfAbsent(z, slice -> new ArrayList<>()).add(i);
            }
        }
        Set<Integer> filled = new TreeSet<>();
        solids.forEach(solid -> solid.filled.forEach(slice -> filled.add(slice.slice)));
        List<Integer> slices = new ArrayList<>(filled);
        List<List<Region>> planes =
                workers.map(slices, z -> wanted.test(z) ? all.settle(z, all.sectionsOn(z)) : all.sectionsOn(z));
        List<Solid> fitted = new ArrayList<>();
        for (Solid solid : solids) {
            int i = fitted.size();
            fitted.add(solid.reshaped(
                    z -> planes.get(Collections.binarySearch(slices, z)).get(i)));
        }
        return fitted;
    }

    private List<Region> sectionsOn(int z) {
        return Lists.map(sections, own -> own.getOrDefault(z, Region.EMPTY));
    }

    /** Settles one plane. Takes and returns every object's region at a height, empty where it has none. */
    List<Region> settle(double z, List<Region> regions) {
        List<Integer> present =
                Lists.filter(Lists.indices(regions.size()), i -> !regions.get(i).isEmpty());
        BitSet drawn = new BitSet();
        Set<List<Integer>> spans = new LinkedHashSet<>();
        for (int k = 0; k < present.size(); k++) {
            NavigableMap<Integer, Region> own = keys.get(present.get(k));
            Integer below = own.floorKey((int) Math.floor(z));
            Integer above = own.ceilingKey((int) Math.ceil(z));
            boolean between = below != null && above != null && !below.equals(above);
            drawn.set(k, below != null && below == z);
            if (between) {
                spans.add(Arrays.asList(below, above));
            }
        }
        List<Region> settled = Settling.settle(
                Lists.map(present, regions::get),
                drawn,
                (a, b) -> relation(present.get(a), present.get(b), z),
                touching -> tissue(spans, z, regions));
        List<Region> result = new ArrayList<>(regions);
        for (int k = 0; k < present.size(); k++) {
            result.set(present.get(k), settled.get(k));
        }
        return result;
    }

    /**
     * The area that must stay covered at a height. The spans are the pairs of key slices that objects there are
     * filled between.
     */
    private Tissue tissue(Set<List<Integer>> spans, double z, List<Region> regions) {
        List<Integer> marked = absent.getOrDefault((int) z, Collections.emptyList());
        List<Region> covered = new ArrayList<>();
        List<Predicate<Vec>> closed = new ArrayList<>();
        for (List<Integer> span : spans) {
            double t = (z - span.get(0)) / (span.get(1) - span.get(0));
            for (TissuePatch patch : patches.computeIfAbsent(span, ends -> patches(ends.get(0), ends.get(1)))) {
                if (!marked.isEmpty()
                        && Lists.filter(patch.members, i -> !marked.contains(i)).size() < 2) {
                    continue;
                }
                boolean strays = patch.members.stream().anyMatch(guided::get);
                boolean redrawn = patch.members.stream().anyMatch(i -> !keys.get(i)
                        .subMap(span.get(0), false, span.get(1), false)
                        .isEmpty());
                List<Region> members = Lists.pick(regions, patch.members);
                covered.add(
                        strays
                                ? patch.within(members, t)
                                : redrawn ? Overlays.intersection(patch.at(t), Region.hull(members)) : patch.at(t));
                closed.add(point -> patch.closes(point, t));
            }
        }
        Tissue tissue =
                new Tissue(Overlays.union(covered), point -> closed.stream().anyMatch(test -> test.test(point)));
        return tissue.without(Overlays.union(Lists.flatMap(marked, i -> keysRound(i, z))));
    }

    /**
     * How two objects are to lie at a height. The nearest slices on either side on which both have a key decide.
     * Where there is none, a key of the one is compared with what was filled in for the other.
     */
    private Relation relation(int a, int b, double z) {
        List<Relation> drawn = new ArrayList<>();
        List<Relation> rough = new ArrayList<>();
        for (boolean upward : new boolean[] {false, true}) {
            NavigableSet<Integer> ofA = side(a, z, upward);
            NavigableSet<Integer> ofB = side(b, z, upward);
            Optional<Integer> both = ofA.stream().filter(ofB::contains).findFirst();
            if (both.isPresent()) {
                drawn.add(on(both.get(), a, b));
            } else {
                ofA.stream().limit(1).filter(sections.get(b)::containsKey).forEach(slice -> rough.add(on(slice, a, b)));
                ofB.stream().limit(1).filter(sections.get(a)::containsKey).forEach(slice -> rough.add(on(slice, a, b)));
            }
        }
        if (drawn.isEmpty()) {
            return Relation.ofMost(rough);
        }
        Relation relation = drawn.get(0).and(drawn.get(drawn.size() - 1));
        for (Relation check : rough) {
            relation = relation.checkedBy(check);
        }
        return relation;
    }

    /** An object's key slices from a height on, the nearest first. */
    private NavigableSet<Integer> side(int object, double z, boolean upward) {
        NavigableSet<Integer> slices = keys.get(object).navigableKeySet();
        return upward
                ? slices.tailSet((int) Math.ceil(z), true)
                : slices.headSet((int) Math.floor(z), true).descendingSet();
    }

    private Relation on(int slice, int a, int b) {
        return relations.computeIfAbsent(
                ((long) slice * keys.size() + a) * keys.size() + b, key -> observe(slice, a, b));
    }

    private Relation observe(int slice, int a, int b) {
        Region first = sections.get(a).getOrDefault(slice, Region.EMPTY);
        Region second = sections.get(b).getOrDefault(slice, Region.EMPTY);
        if (keys.get(a).containsKey(slice) && keys.get(b).containsKey(slice)) {
            return Relation.of(first, second);
        }
        return Relation.roughly(
                first,
                second,
                Overlap.estimate(certain(a, slice), certain(b, slice)).area());
    }

    /** What an object surely has on a slice: its key, or what the keys on both sides share. */
    private Region certain(int object, int slice) {
        Map.Entry<Integer, Region> below = keys.get(object).floorEntry(slice);
        Map.Entry<Integer, Region> above = keys.get(object).ceilingEntry(slice);
        if (below == null || above == null) {
            return Region.EMPTY;
        }
        return below.getKey() == slice ? below.getValue() : Overlays.intersection(below.getValue(), above.getValue());
    }

    /**
     * A patch for each cluster of objects that touch on one of two slices.
     */
    private List<TissuePatch> patches(int start, int end) {
        DisjointSets clusters = new DisjointSets(keys.size());
        for (int slice : new int[] {start, end}) {
            List<Integer> members = Lists.filter(
                    Lists.indices(keys.size()), i -> keys.get(i).containsKey(slice) && takesPart(i, start, end));
            Neighbours index = new Neighbours(members, i -> key(i, slice).bounds());
            for (int a : members) {
                for (int b : Lists.map(index.near(key(a, slice).bounds(), 1), members::get)) {
                    if (a < b && on(slice, a, b).touches()) {
                        clusters.join(a, b);
                    }
                }
            }
        }
        List<TissuePatch> found = new ArrayList<>();
        for (List<Integer> cluster : Lists.filter(clusters.sets(), set -> set.size() > 1)) {
            Region from = Overlays.union(Lists.map(cluster, i -> key(i, start)));
            Region to = Overlays.union(Lists.map(cluster, i -> key(i, end)));
            if (!from.isEmpty() && !to.isEmpty()) {
                found.add(new TissuePatch(cluster, from, to));
            }
        }
        return found;
    }

    /** Whether an object is filled in between two slices, or has no key between them and ends there. */
    private boolean takesPart(int object, int start, int end) {
        NavigableMap<Integer, Region> own = keys.get(object);
        boolean onBoth = own.containsKey(start) && own.containsKey(end);
        return onBoth
                ? (end == start + 1 || sections.get(object).containsKey(start + 1))
                : own.subMap(start, false, end, false).isEmpty();
    }

    private Region key(int object, int slice) {
        return keys.get(object).getOrDefault(slice, Region.EMPTY);
    }

    /** An object's nearest key on either side of a height. */
    private List<Region> keysRound(int object, double z) {
        return Stream.of(false, true)
                .flatMap(upward -> side(object, z, upward).stream().limit(1))
                .map(slice -> key(object, slice))
                .collect(Collectors.toList());
    }
}
