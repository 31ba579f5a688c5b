package org.meancontour.engine.link;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;

/** Parts that cross a gap together, or one part that ends within it. */
public final class Strand {
    public final int start;
    public final int end;

    /** The parts at the start and at the end. One side is empty if the strand is an end. */
    public final Region from;

    public final Region to;

    /** The slices to fill. They are fewer than the gap has if another object takes over, or if the stack ends. */
    public final int first;

    public final int last;

    /** How the part narrows, if the strand is an end. */
    public final Narrowing narrowing;

    /** For a crossing: the share of its area by which it swells half-way, as its widest slice lies between the keys. */
    public final double swell;

    Strand(int start, Region from, int end, Region to) {
        this(start, from, end, to, start + 1, end - 1, Narrowing.usual(Vec.ZERO), 0);
    }

    private Strand(int start, Region from, int end, Region to, int first, int last, Narrowing narrowing, double swell) {
        this.start = start;
        this.from = from;
        this.end = end;
        this.to = to;
        this.first = first;
        this.last = last;
        this.narrowing = narrowing;
        this.swell = swell;
    }

    Strand within(int lowest, int highest) {
        return new Strand(start, from, end, to, Math.max(first, lowest), Math.min(last, highest), narrowing, swell);
    }

    Strand narrowing(Narrowing other) {
        return new Strand(start, from, end, to, first, last, other, swell);
    }

    Strand swelling(double share) {
        return new Strand(start, from, end, to, first, last, narrowing, share);
    }

    public boolean isEnd() {
        return from.isEmpty() || to.isEmpty();
    }

    public int length() {
        return end - start;
    }

    /** The share of the way from the start to a slice. */
    public double share(int slice) {
        return (slice - start) / (double) length();
    }

    /** The one side that is drawn, if the strand is an end. */
    public Region key() {
        return to.isEmpty() ? from : to;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Strand)) {
            return false;
        }
        Strand that = (Strand) other;
        return start == that.start
                && end == that.end
                && first == that.first
                && last == that.last
                && from.equals(that.from)
                && to.equals(that.to)
                && narrowing.equals(that.narrowing)
                && swell == that.swell;
    }

    @Override
    public int hashCode() {
        return Objects.hash(start, end, from, to);
    }
}
