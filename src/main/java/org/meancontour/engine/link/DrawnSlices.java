package org.meancontour.engine.link;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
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
    public static final DrawnSlices NONE =
            new DrawnSlices(new TreeSet<>(), new TreeSet<>(), new TreeSet<>(), 0, Collections.emptyMap());

    /** A stack was drawn object by object if this share of its parts lies on slices that are not whole. */
    private static final double BY_OBJECT = 0.4;

    /** The objects are taken to be ending if a slice has less than this share of the area of the slice before. */
    private static final double CLOSING = 0.7;

    /** The painted slices that are whole, and those that are not. */
    public final NavigableSet<Integer> whole;

    public final NavigableSet<Integer> partial;

    /** The empty slices that are taken as drawn, since they continue the even spacing of the whole ones. */
    public final NavigableSet<Integer> blank;

    /** The stack's last slice. */
    final int depth;

    /** By slice, the places that were painted as not judged. */
    private final Map<Integer, Region> unjudged;

    private DrawnSlices(
            NavigableSet<Integer> whole,
            NavigableSet<Integer> partial,
            NavigableSet<Integer> blank,
            int depth,
            Map<Integer, Region> unjudged) {
        this.unjudged = unjudged;
        this.whole = Collections.unmodifiableNavigableSet(whole);
        this.partial = Collections.unmodifiableNavigableSet(partial);
        this.blank = Collections.unmodifiableNavigableSet(blank);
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
        SliceEvidence evidence = new SliceEvidence(keys);
        NavigableSet<Integer> partial = stated ? new TreeSet<>() : partial(evidence);
        NavigableSet<Integer> whole = new TreeSet<>(evidence.painted.keySet());
        double parts = Lists.sum(whole, slice -> evidence.on(slice).size());
        whole.removeAll(partial);
        if (whole.size() < 2 || Lists.sum(partial, slice -> evidence.on(slice).size()) >= BY_OBJECT * parts) {
            return NONE;
        }
        NavigableSet<Integer> blank = solids ? blank(whole, evidence) : new TreeSet<>();
        return new DrawnSlices(whole, partial, blank, Math.max(depth, evidence.painted.lastKey()), unjudged);
    }

    /**
     * The slices that are not whole: more parts skip them than they show. In a tie, a slice is whole if the painted
     * slices round it are evenly spaced.
     */
    private static NavigableSet<Integer> partial(SliceEvidence evidence) {
        NavigableSet<Integer> painted = evidence.painted.navigableKeySet();
        Map<Integer, Integer> missing = new HashMap<>();
        for (SliceEvidence.Recurrence skip : evidence.skips) {
            painted.subSet(skip.first.slice, false, skip.second.slice, false)
                    .forEach(slice -> missing.merge(slice, 1, Integer::sum));
        }
        NavigableSet<Integer> partial = new TreeSet<>();
        for (int slice : painted) {
            double lead = missing.getOrDefault(slice, 0) - evidence.shown(slice);
            if (lead > 0 || (lead == 0 && !isInRhythm(slice, painted))) {
                partial.add(slice);
            }
        }
        // An object with a slice of its own that passes others by was drawn on its own, so those say nothing of it
        // either.
        for (SliceEvidence.Recurrence skip : Lists.filter(
                evidence.skips, each -> partial.contains(each.first.slice) || partial.contains(each.second.slice))) {
            partial.addAll(painted.subSet(skip.first.slice, false, skip.second.slice, false));
        }
        return partial;
    }

    /** Whether the gaps on both sides of a slice and those beyond them are all alike. */
    private static boolean isInRhythm(int slice, NavigableSet<Integer> painted) {
        List<Integer> near = new ArrayList<>(Collections.singleton(slice));
        painted.headSet(slice, false).descendingSet().stream().limit(2).forEach(z -> near.add(0, z));
        painted.tailSet(slice, false).stream().limit(2).forEach(near::add);
        return new HashSet<>(gaps(near)).size() == 1;
    }

    private static List<Integer> gaps(List<Integer> slices) {
        return Lists.map(Lists.indices(slices.size() - 1), i -> slices.get(i + 1) - slices.get(i));
    }

    /**
     * The empty slices that were probably looked at. A slice on which there was nothing to paint looks like one
     * that was not drawn. If most whole slices lie a step apart, one is taken to lie a step beyond the first and
     * the last, and in any longer gap that nothing crosses.
     */
    private static NavigableSet<Integer> blank(NavigableSet<Integer> whole, SliceEvidence evidence) {
        List<Integer> slices = new ArrayList<>(whole);
        List<Integer> gaps = gaps(slices);
        List<Integer> usual = Lists.best(new TreeMap<>(Lists.group(gaps, gap -> gap)).values(), List::size);
        int step = usual.get(0);
        NavigableSet<Integer> blank = new TreeSet<>();
        boolean regular = 2 * usual.size() > gaps.size() || gaps.stream().allMatch(gap -> gap % step == 0);
        if (!regular) {
            return blank;
        }
        Collections.addAll(blank, whole.first() - step, whole.last() + step);
        for (int i = 0; i < gaps.size(); i++) {
            int start = slices.get(i);
            int end = slices.get(i + 1);
            if (end - start > step && (end - start) % step == 0 && isVoid(start, end, step, evidence)) {
                Collections.addAll(blank, start + step, end - step);
            }
        }
        blank.removeAll(evidence.painted.keySet());
        return blank;
    }

    /** Whether a long gap was left empty for want of objects, and was not just skipped. */
    private static boolean isVoid(int start, int end, int step, SliceEvidence evidence) {
        boolean closes = evidence.area(start) < CLOSING * evidence.area(start - step);
        boolean opens = evidence.area(end) < CLOSING * evidence.area(end + step);
        boolean crossed = evidence.goesOn(start)
                || !evidence.painted.subMap(start, false, end, false).isEmpty();
        boolean oneObject = evidence.on(start).size() == 1
                && evidence.on(end).size() == 1
                && evidence.on(start).get(0).key.label.equals(evidence.on(end).get(0).key.label);
        return (closes && opens) || (!crossed && (closes || opens || !oneObject));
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
