package org.meancontour.stack;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.meancontour.geometry.Boundary;
import org.meancontour.geometry.Region;
import org.meancontour.work.Lists;

/** What looks wrong in the keys of an object. */
final class DoubtfulKeys {
    /**
     * A gap is odd if it is this many times the object's usual one; a key, if this many times
     * smaller.
     */
    private static final int ODD = 4;

    /** A key is a tip if the one beside it is this many times as large. */
    private static final double TIP = 2.5;

    /** In square pixels: the largest key that is taken for a slip of the brush. */
    private static final double SPECK = 2;

    private DoubtfulKeys() {}

    /** The specks that lie farther from the real keys before and after them than those are wide. */
    static List<Key> strays(List<Key> keys) {
        NavigableMap<Integer, List<Key>> real =
                KeyedObject.bySlice(Lists.filter(keys, key -> key.region.area() > SPECK));
        List<Key> strays = new ArrayList<>();
        for (Key speck : Lists.filter(keys, key -> key.region.area() <= SPECK && !real.containsKey(key.slice))) {
            List<Key> beside = new ArrayList<>();
            Optional.ofNullable(real.lowerEntry(speck.slice)).ifPresent(entry -> beside.addAll(entry.getValue()));
            Optional.ofNullable(real.higherEntry(speck.slice)).ifPresent(entry -> beside.addAll(entry.getValue()));
            Region around = Region.union(Lists.map(beside, key -> key.region));
            if (around.area() > ODD * SPECK
                    && new Boundary(around.convexHull()).signedDistance(speck.region.centroid()) > around.radius()) {
                strays.add(speck);
            }
        }
        return strays;
    }

    /** For an object that geometry alone has linked. */
    static List<String> about(KeyedObject keyed) {
        List<String> doubts = new ArrayList<>();
        int[] lengths = keyed.gaps.stream().mapToInt(Gap::length).sorted().toArray();
        Map<Integer, List<Key>> keys = KeyedObject.bySlice(keyed.keys);
        IntFunction<Key> on = slice -> Objects.requireNonNull(keys.get(slice)).get(0);
        for (int i = 0; i < lengths.length; i++) {
            Gap gap = keyed.gaps.get(i);
            if (gap.length() > ODD * Math.max(2, lengths[(lengths.length - 1) / 2])) {
                doubts.add(on.apply(gap.start)
                        + " and "
                        + on.apply(gap.end)
                        + " are unusually far apart (max_gap would part them)");
            }
            Gap next = keyed.gaps.get(Math.min(i + 1, lengths.length - 1));
            Gap previous = keyed.gaps.get(Math.max(i - 1, 0));
            if (previous.end == gap.start
                    && next.start == gap.end
                    && TIP * gap.from.area() < previous.from.area()
                    && TIP * gap.to.area() < next.to.area()) {
                doubts.add("the object shrinks to a tip at "
                        + on.apply(gap.start)
                        + " and begins again at "
                        + on.apply(gap.end)
                        + ", so it may be two");
            }
            if (next.start == gap.end && ODD * gap.to.area() < Math.min(gap.from.area(), next.to.area())) {
                doubts.add(on.apply(gap.end) + " is much smaller than the keys before and after it");
            }
        }
        return doubts;
    }

    /** Keys that were added twice make two objects, and so double the volume. */
    static List<String> aboutCopies(List<Key> keys) {
        return Lists.map(
                Lists.filter(Lists.group(keys, Gap::at).values(), same -> same.size() > 1),
                same -> same.get(0) + " and " + same.get(1) + " are the same outline");
    }
}
