package org.meancontour.stack;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.meancontour.work.Lists;

/** What looks wrong in an object that geometry alone has linked. */
final class Doubts {
    /**
     * A gap is odd if it is this many times the object's usual one; a key, if this many times
     * smaller.
     */
    private static final int ODD = 4;

    private Doubts() {}

    static List<String> about(Track track) {
        List<String> doubts = new ArrayList<>();
        int[] lengths = track.gaps.stream().mapToInt(Gap::length).sorted().toArray();
        Map<Integer, List<Key>> keys = Track.bySlice(track.keys);
        IntFunction<Key> on = slice -> Objects.requireNonNull(keys.get(slice)).get(0);
        for (int i = 0; i < lengths.length; i++) {
            Gap gap = track.gaps.get(i);
            if (gap.length() > ODD * Math.max(2, lengths[(lengths.length - 1) / 2])) {
                doubts.add(
                        on.apply(gap.start)
                                + " and "
                                + on.apply(gap.end)
                                + " are unusually far apart (max_gap would part them)");
            }
            Gap next = track.gaps.get(Math.min(i + 1, lengths.length - 1));
            if (next.start == gap.end
                    && ODD * gap.to.area() < Math.min(gap.from.area(), next.to.area())) {
                doubts.add(
                        on.apply(gap.end) + " is much smaller than the keys before and after it");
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
