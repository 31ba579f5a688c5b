package org.meancontour.stack;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.meancontour.geometry.Region;
import org.meancontour.rpsv.Method;

/** One object on all its slices, drawn and filled. */
public final class Solid {
    /** The object's whole cross-section, by slice. */
    public final NavigableMap<Integer, Region> sections;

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
    }

    /**
     * The cross-section at any height, in slices: a linear blend of the two slices round it, or the
     * nearest slice within half a slice of the object's ends.
     */
    public DoubleFunction<Region> resampler() {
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
