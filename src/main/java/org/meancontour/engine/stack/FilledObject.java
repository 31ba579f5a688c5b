package org.meancontour.engine.stack;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.engine.blend.FillMethod;
import org.meancontour.engine.blend.Section;
import org.meancontour.engine.link.Gap;
import org.meancontour.engine.link.KeyedObject;
import org.meancontour.engine.rpsv.Method;
import org.meancontour.engine.settle.Settling;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.geometry.Part;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.work.Lists;

/** One object on all its slices, drawn and filled. */
public final class FilledObject {
    /** The object's whole cross-section, by slice. */
    public final NavigableMap<Integer, Region> sections;

    /** What was drawn of it, by slice. */
    final NavigableMap<Integer, Region> keySections;

    /** All that was painted of it, by slice: its keys, and the lines in which the keys of side views cross the slices. */
    final NavigableMap<Integer, Region> painted;

    private final Envelope bounds;
    private final Envelope reach = new Envelope();

    public final KeyedObject keyed;
    public final List<FilledSlice> filled;

    /** The slices on which the user has marked it as absent. */
    final Set<Integer> absent;

    public FilledObject(KeyedObject keyed, List<FilledStrand> strands) {
        this(keyed, FilledSlice.of(strands), Collections.emptySet(), Collections.emptyNavigableMap());
    }

    private FilledObject(
            KeyedObject keyed, List<FilledSlice> filled, Set<Integer> absent, NavigableMap<Integer, Region> allPaint) {
        this.absent = absent;
        this.keyed = keyed;
        this.filled = Lists.frozen(filled);
        keySections = keyed.sections();
        painted = allPaint.isEmpty() ? keySections : allPaint;
        NavigableMap<Integer, Region> whole = new TreeMap<>(painted);
        filled.forEach(slice -> whole.merge(slice.slice, slice.section.region, Overlays::union));
        whole.values().removeIf(Region::isEmpty);
        sections = Collections.unmodifiableNavigableMap(whole);
        bounds = Region.bounds(whole.values());
        whole.values().forEach(region -> reach.expandToInclude(Settling.reach(region)));
    }

    /**
     * The same object with other cross-sections on its filled slices; itself, if they are the same.
     */
    FilledObject reshaped(IntFunction<Region> section) {
        Map<Integer, List<FilledSlice>> bySlice = Lists.group(filled, slice -> slice.slice);
        List<FilledSlice> fitted = new ArrayList<>();
        for (FilledSlice slice : filled) {
            Region before = sections.getOrDefault(slice.slice, Region.EMPTY);
            Region after = section.apply(slice.slice);
            if (after.equals(before)) {
                fitted.add(slice);
                continue;
            }
            List<FilledSlice> branches = Objects.requireNonNull(bySlice.get(slice.slice));
            Region own = branches.size() == 1
                    ? after
                    : Region.of(Lists.filter(after.parts(), part -> mostOf(part, branches) == slice));
            fitted.add(new FilledSlice(
                    slice.gap, slice.slice, slice.section.reshaped(own).with(Section.Remark.FITTED, true)));
        }
        return fitted.equals(filled) ? this : new FilledObject(keyed, fitted, absent, painted);
    }

    /**
     * An object whose filled sections are given.
     *
     * @param paint all that was painted of it, by slice
     * @param earlier slices of a fill that the sections were made of, whose remarks still hold
     */
    public static FilledObject through(
            KeyedObject keyed,
            NavigableMap<Integer, Region> paint,
            Map<Integer, Region> sections,
            List<FilledSlice> earlier) {
        Map<Integer, FilledSlice> bySlice = new HashMap<>();
        earlier.forEach(slice -> bySlice.putIfAbsent(slice.slice, slice));
        List<FilledSlice> filled = new ArrayList<>();
        for (Map.Entry<Integer, Region> section : sections.entrySet()) {
            FilledSlice before = bySlice.get(section.getKey());
            filled.add(
                    before == null
                            ? new FilledSlice(Gap.NONE, section.getKey(), Section.of(section.getValue()))
                            : new FilledSlice(before.gap, before.slice, before.section.reshaped(section.getValue())));
        }
        return new FilledObject(keyed, filled, Collections.emptySet(), paint);
    }

    /** An object that is given on all its slices. */
    public static FilledObject of(Map<Integer, Region> sections) {
        List<Drawing> keys =
                Lists.map(sections.entrySet(), section -> Drawing.unnamed(section.getKey(), section.getValue()));
        return new FilledObject(new KeyedObject("", keys, Collections.emptyList()), Collections.emptyList());
    }

    /** The same object as if only some of its keys had been drawn, and nothing filled in. */
    public FilledObject withKeys(List<Drawing> keys) {
        return new FilledObject(KeyedObject.chain(keyed.label, keys, Integer.MAX_VALUE), Collections.emptyList());
    }

    /** How far its filled slices lean on the image, from 0 to 1. */
    public double imageUse() {
        return filled.isEmpty() ? 0 : Lists.mean(filled, slice -> slice.section.imageUse);
    }

    public Envelope bounds() {
        return new Envelope(bounds);
    }

    /** The box within which it can affect another object. */
    public Envelope reach() {
        return new Envelope(reach);
    }

    private static FilledSlice mostOf(Part part, List<FilledSlice> branches) {
        return Lists.best(branches, branch -> Overlap.estimate(part.region(), branch.section.region)
                .area());
    }

    /**
     * The cross-section at any height, in slices: a linear blend of the two slices round it, or the
     * nearest slice within half a slice of the object's ends.
     */
    DoubleFunction<Region> resampler() {
        FillMethod linear = new FillMethod(Method.ROBUST, 1, true);
        Map<Integer, DoubleFunction<Section>> current = new HashMap<>();
        return z -> {
            int below = (int) Math.floor(z);
            Region from = sections.get(below);
            Region to = sections.get(below + 1);
            if (from == null || to == null || z == below) {
                return sections.getOrDefault((int) Math.round(z), Region.EMPTY);
            }
            current.keySet().retainAll(Collections.singleton(below));
            return current.computeIfAbsent(below, slice -> new GapFilling(linear).path(from, to))
                    .apply(z - below)
                    .region;
        };
    }

    /** The same object with some slices left empty. */
    public FilledObject absentOn(Set<Integer> slices) {
        return new FilledObject(keyed, Lists.filter(filled, slice -> !slices.contains(slice.slice)), slices, painted);
    }

    /** Whether the slices that it spans and those of another overlap or adjoin. */
    public boolean sharesSlices(FilledObject other) {
        return sections.firstKey() <= other.sections.lastKey() + 1
                && other.sections.firstKey() <= sections.lastKey() + 1;
    }

    /** Its keys on slices. It has none if it was painted only in side views, whose lines then stand in for its keys. */
    public List<Drawing> drawnKeys() {
        int lines = Lists.filter(filled, slice -> slice.gap.equals(Gap.NONE) && keySections.containsKey(slice.slice))
                .size();
        return 2 * lines > keySections.size() && lines > 1 ? Collections.emptyList() : keyed.keys;
    }
}
