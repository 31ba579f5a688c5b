package org.meancontour.engine.link;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.work.Lists;

/**
 * Which slices of a stack were drawn whole. Such a slice says that whatever it lacks is not there. One that was drawn
 * object by object, or that only corrects one object, says nothing of the others.
 */
public final class DrawnSlices {
    /** The answer for keys that were drawn object by object. */
    public static final DrawnSlices NONE = new DrawnSlices(
            new TreeSet<>(), new TreeSet<>(), new TreeSet<>(), Collections.emptySet(), 0, Collections.emptyMap());

    /** The painted slices that are whole, and those that are not. */
    public final NavigableSet<Integer> whole;

    public final NavigableSet<Integer> partial;

    /** The empty slices that are taken as drawn, since they continue the even spacing of the whole ones. */
    public final NavigableSet<Integer> blank;

    /** The labels that are painted on every slice that they reach, and so are left as they are; "" stands for a mask. */
    public final Set<String> finished;

    /** The stack's last slice. */
    final int depth;

    /** By slice, the places that were painted as not judged. */
    private final Map<Integer, Region> unjudged;

    private DrawnSlices(
            NavigableSet<Integer> whole,
            NavigableSet<Integer> partial,
            NavigableSet<Integer> blank,
            Set<String> finished,
            int depth,
            Map<Integer, Region> unjudged) {
        this.unjudged = unjudged;
        this.whole = Collections.unmodifiableNavigableSet(whole);
        this.partial = Collections.unmodifiableNavigableSet(partial);
        this.blank = Collections.unmodifiableNavigableSet(blank);
        this.finished = Collections.unmodifiableSet(finished);
        this.depth = depth;
    }

    /**
     * Judges each painted slice.
     *
     * @param stated whether the user says that all of them are whole
     * @param depth the stack's last slice, or 0 if it is not known
     * @param solids whether the slices cut solids, and are not the frames of a film
     */
    public static DrawnSlices of(
            List<Drawing> keys, Map<Integer, Region> unjudged, boolean stated, int depth, boolean solids) {
        Set<Drawing> strays = Strays.among(keys);
        SliceJudge judge = new SliceJudge(Lists.filter(keys, key -> !strays.contains(key)), stated, solids);
        NavigableSet<Integer> whole = new TreeSet<>(judge.isByObject() ? Collections.emptySet() : judge.painted);
        whole.removeAll(judge.partial);
        return new DrawnSlices(
                whole, judge.partial, judge.blank, judge.finished, Math.max(depth, judge.painted.last()), unjudged);
    }

    public boolean isByObject() {
        return whole.isEmpty();
    }

    /** The nearest slice beyond another, upward or downward, that shows what is absent. */
    Optional<Integer> next(int slice, boolean upward) {
        return Stream.of(whole, blank)
                .map(slices -> upward ? slices.higher(slice) : slices.lower(slice))
                .filter(Objects::nonNull)
                .min(Comparator.comparingInt(other -> Math.abs(other - slice)));
    }

    /**
     * The nearest slice beyond a part that can show its absence. A slice cannot if most of the part's place there
     * was not judged.
     */
    Optional<Integer> next(Piece piece, boolean upward) {
        Optional<Integer> next = next(piece.slice, upward);
        while (next.isPresent()
                && unjudged.containsKey(next.get())
                && 2
                                * Overlap.estimate(piece.region, unjudged.getOrDefault(next.get(), Region.EMPTY))
                                        .area()
                        > piece.region.area()) {
            next = next(next.get(), upward);
        }
        return next;
    }

    /** Whether a slice lies before the first whole one, or after the last. */
    boolean isBeyond(int slice) {
        return slice < whole.first() || slice > whole.last();
    }
}
