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
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.engine.blend.FillMethod;
import org.meancontour.engine.blend.Section;
import org.meancontour.engine.link.Gap;
import org.meancontour.engine.link.Track;
import org.meancontour.engine.rpsv.Method;
import org.meancontour.engine.settle.Settling;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.geometry.Part;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.work.Lists;

/** One object on all its slices, drawn and filled. Equal ones share their very sections, whatever their names. */
public final class Solid {
    /** The object's whole cross-section, by slice. */
    public final NavigableMap<Integer, Region> sections;

    /** What was drawn of it, by slice. */
    final NavigableMap<Integer, Region> keySections;

    /** All that was painted of it, by slice: its keys, and the lines in which the keys of side views cross the slices. */
    final NavigableMap<Integer, Region> painted;

    private final Envelope bounds;
    private final Envelope reach;

    public final Track track;
    public final List<FilledSlice> filled;

    /** The sum of its sections' areas. */
    public final double voxels;

    /** The slices on which the user has marked it as absent. */
    final Set<Integer> absent;

    public Solid(Track track, List<FilledStrand> strands) {
        this(track, FilledSlice.of(strands), Collections.emptySet(), Collections.emptyNavigableMap());
    }

    private Solid(Track track, List<FilledSlice> filled, Set<Integer> absent, NavigableMap<Integer, Region> allPaint) {
        this.absent = absent;
        this.track = track;
        this.filled = Lists.frozen(filled);
        keySections = Track.sections(track.keys);
        painted = allPaint.isEmpty() ? keySections : allPaint;
        NavigableMap<Integer, Region> whole = new TreeMap<>(painted);
        filled.forEach(slice -> whole.merge(slice.slice, slice.section.region, Overlays::union));
        whole.values().removeIf(Region::isEmpty);
        sections = Collections.unmodifiableNavigableMap(whole);
        voxels = Lists.sum(whole.values(), Region::area);
        bounds = Region.bounds(whole.values());
        reach = new Envelope();
        whole.values().forEach(region -> reach.expandToInclude(Settling.reach(region)));
    }

    /** The sections of another solid as those of a track with the same geometry, as a cache may have held another's. */
    public Solid(Track track, Solid like) {
        this.track = track;
        sections = like.sections;
        keySections = like.keySections;
        painted = like.painted;
        filled = like.filled;
        absent = like.absent;
        voxels = like.voxels;
        bounds = like.bounds;
        reach = like.reach;
    }

    public Solid named(String name) {
        return new Solid(track.as(name, track.kind), this);
    }

    /** The same object with other sections, and no record of how they were filled. */
    public Solid with(NavigableMap<Integer, Region> others) {
        return new Solid(track, Collections.emptyList(), Collections.emptySet(), others);
    }

    /** One solid made of several pieces by one expert, named after the largest. */
    public static Solid united(List<Solid> pieces) {
        if (pieces.size() == 1) {
            return pieces.get(0);
        }
        Track main = Lists.best(pieces, piece -> piece.voxels).track;
        NavigableMap<Integer, Region> sections = new TreeMap<>();
        pieces.forEach(piece -> piece.sections.forEach((z, region) -> sections.merge(z, region, Overlays::union)));
        return new Solid(
                main.withOnly(Lists.flatMap(pieces, piece -> piece.track.keys)),
                Collections.emptyList(),
                Collections.emptySet(),
                sections);
    }

    /** What it has on a slice, as its expert's outline there. */
    public Drawing section(int slice) {
        return track.keys
                .get(0)
                .named(track.name, "")
                .on(track.series.at(slice))
                .at(slice, sections.getOrDefault(slice, Region.EMPTY))
                .of(track.kind);
    }

    public int frame() {
        return track.series.plane.t;
    }

    /** An estimate of the voxels that both have. */
    public double shared(Solid other) {
        return Lists.sum(
                sections.subMap(other.sections.firstKey(), true, other.sections.lastKey(), true)
                        .entrySet(),
                own -> Overlap.estimate(own.getValue(), other.sections.getOrDefault(own.getKey(), Region.EMPTY))
                        .area());
    }

    /** The centre of its volume in the plane, in pixels. */
    Vec centre() {
        return Vec.mean(sections.values(), Region::centroid, Region::area);
    }

    /** The same along the stack, in slices. */
    double centreZ() {
        return Lists.sum(
                        sections.entrySet(),
                        section -> section.getKey() * section.getValue().area())
                / voxels;
    }

    /** The height in slices below which a share of its volume lies. */
    public double height(double share) {
        double left = share * voxels;
        for (Map.Entry<Integer, Region> section : sections.entrySet()) {
            double area = section.getValue().area();
            if (left < area) {
                return section.getKey() - 0.5 + left / area;
            }
            left -= area;
        }
        return sections.lastKey() + 0.5;
    }

    /**
     * The same object with other cross-sections on its filled slices; itself, if they are the same.
     */
    Solid reshaped(IntFunction<Region> section) {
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
        return fitted.equals(filled) ? this : new Solid(track, fitted, absent, painted);
    }

    /**
     * An object whose filled sections are given.
     *
     * @param paint all that was painted of it, by slice
     * @param earlier slices of a fill that the sections were made of, whose remarks still hold
     */
    public static Solid through(
            Track track,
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
        return new Solid(track, filled, Collections.emptySet(), paint);
    }

    /** An object that is given on all its slices. */
    public static Solid of(Map<Integer, Region> sections) {
        List<Drawing> keys =
                Lists.map(sections.entrySet(), section -> Drawing.unnamed(section.getKey(), section.getValue()));
        return new Solid(new Track("", keys, Collections.emptyList()), Collections.emptyList());
    }

    /** The same object as if only some of its keys had been drawn, and nothing filled in. */
    public Solid withKeys(List<Drawing> keys) {
        return new Solid(Track.through(keys), Collections.emptyList());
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
    public Solid absentOn(Set<Integer> slices) {
        return new Solid(track, Lists.filter(filled, slice -> !slices.contains(slice.slice)), slices, painted);
    }

    /** Whether the slices that it spans and those of another overlap or adjoin. */
    public boolean sharesSlices(Solid other) {
        return sections.firstKey() <= other.sections.lastKey() + 1
                && other.sections.firstKey() <= sections.lastKey() + 1;
    }

    /** Its keys on slices. It has none if it was painted only in side views, whose lines then stand in for its keys. */
    public List<Drawing> drawnKeys() {
        int lines = Lists.filter(filled, slice -> slice.gap.equals(Gap.NONE) && keySections.containsKey(slice.slice))
                .size();
        return 2 * lines > keySections.size() && lines > 1 ? Collections.emptyList() : track.keys;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // To compare the regions would take as long as much that a cache spares.
    public boolean equals(@Nullable Object other) {
        return other instanceof Solid && sections == ((Solid) other).sections;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(sections);
    }

    @Override
    public String toString() {
        return section(0) + " (" + sections.firstKey() + " to " + sections.lastKey() + ")";
    }
}
