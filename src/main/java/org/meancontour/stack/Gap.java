package org.meancontour.stack;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.meancontour.geometry.Region;

/** The space between two linked keys, or sets of keys where an object branches. */
public final class Gap {
    public final int start;
    public final int end;
    final Region from;
    final Region to;

    Gap(int start, Region from, int end, Region to) {
        this.start = start;
        this.from = from;
        this.end = end;
        this.to = to;
    }

    /** A key as a gap of no length, which equals that of any key of the same slice and shape. */
    static Gap at(Key key) {
        return new Gap(key.slice, key.region, key.slice, key.region);
    }

    static Gap between(List<Key> from, List<Key> to) {
        return new Gap(from.get(0).slice, KeyedObject.union(from), to.get(0).slice, KeyedObject.union(to));
    }

    int length() {
        return end - start;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Gap)) {
            return false;
        }
        Gap gap = (Gap) other;
        return start == gap.start && end == gap.end && from.equals(gap.from) && to.equals(gap.to);
    }

    @Override
    public int hashCode() {
        return Objects.hash(start, end, from, to);
    }
}
