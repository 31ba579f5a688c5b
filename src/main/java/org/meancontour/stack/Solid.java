package org.meancontour.stack;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.geometry.Overlap;
import org.meancontour.geometry.Part;
import org.meancontour.geometry.Region;
import org.meancontour.packing.Packing;
import org.meancontour.rpsv.Method;
import org.meancontour.work.Lists;

/** One object on all its slices, drawn and filled. */
public final class Solid {
    /** The object's whole cross-section, by slice. */
    public final NavigableMap<Integer, Region> sections;

    /** The box within which it can affect another object. */
    final Envelope reach = new Envelope();

    public final Track track;
    public final List<Filling.Slice> filled;

    public Solid(Track track, List<Filling.Slice> filled) {
        this.track = track;
        this.filled = filled;
        Map<Integer, List<Region>> regions = new HashMap<>();
        track.keys.forEach(
                key -> regions.computeIfAbsent(key.slice, z -> new ArrayList<>()).add(key.region));
        filled.forEach(
                slice ->
                        regions.computeIfAbsent(slice.slice, z -> new ArrayList<>())
                                .add(slice.section.region));
        NavigableMap<Integer, Region> whole = new TreeMap<>();
        regions.forEach((slice, parts) -> whole.put(slice, Region.union(parts)));
        whole.values().removeIf(Region::isEmpty);
        sections = Collections.unmodifiableNavigableMap(whole);
        whole.values().forEach(region -> reach.expandToInclude(Packing.reach(region)));
    }

    /**
     * The same object with other cross-sections on its filled slices; itself, if they are the same.
     */
    Solid reshaped(IntFunction<Region> section) {
        Map<Integer, List<Filling.Slice>> bySlice = Lists.group(filled, slice -> slice.slice);
        List<Filling.Slice> fitted = new ArrayList<>();
        for (Filling.Slice slice : filled) {
            Region before = sections.getOrDefault(slice.slice, Region.EMPTY);
            Region after = section.apply(slice.slice);
            if (after.equals(before)) {
                fitted.add(slice);
                continue;
            }
            List<Filling.Slice> branches = Objects.requireNonNull(bySlice.get(slice.slice));
            Region own =
                    branches.size() == 1
                            ? after
                            : Region.of(
                                    Lists.filter(
                                            after.parts(),
                                            part -> mostOf(part, branches) == slice));
            fitted.add(
                    new Filling.Slice(
                            slice.gap,
                            slice.slice,
                            slice.section.reshaped(own).with(Section.Remark.FITTED, true)));
        }
        return fitted.equals(filled) ? this : new Solid(track, fitted);
    }

    private static Filling.Slice mostOf(Part part, List<Filling.Slice> branches) {
        return Lists.best(
                branches, branch -> Overlap.estimate(part.region(), branch.section.region).area());
    }

    /**
     * The cross-section at any height, in slices: a linear blend of the two slices round it, or the
     * nearest slice within half a slice of the object's ends.
     */
    DoubleFunction<Region> resampler() {
        Style linear = new Style(Method.ROBUST, 1, true);
        Map<Integer, DoubleFunction<Section>> current = new HashMap<>();
        return z -> {
            int below = (int) Math.floor(z);
            Region from = sections.get(below);
            Region to = sections.get(below + 1);
            if (from == null || to == null || z == below) {
                return sections.getOrDefault((int) Math.round(z), Region.EMPTY);
            }
            current.keySet().retainAll(Collections.singleton(below));
            return current.computeIfAbsent(
                            below,
                            slice -> Filling.path(new Gap(slice, from, slice + 1, to), linear))
                    .apply(z - below)
                    .region;
        };
    }
}
