package org.meancontour.engine.link;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.geometry.Boundary;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.work.Lists;

/** Finds the specks that a slip of the brush leaves on a slice where their label has nothing else. They are no keys. */
final class Strays {
    /** A speck has at most so many pixels, and at most this share of the keys round it. */
    private static final double LARGEST = 12;

    private static final double SHARE = 1 / 30.0;

    private Strays() {}

    static Set<Drawing> among(List<Drawing> keys) {
        Set<Drawing> strays = new HashSet<>();
        for (List<Drawing> own : Lists.group(keys, key -> key.label).values()) {
            NavigableMap<Integer, List<Drawing>> real =
                    Track.bySlice(Lists.filter(own, key -> key.region.area() > LARGEST));
            strays.addAll(Lists.filter(own, key -> !real.containsKey(key.slice) && isStray(key, real)));
        }
        return strays;
    }

    /**
     * Beyond the keys, a speck near the last one is the object's tip. Between two keys it is none if it lies off their
     * way, or if it was painted: a neck that thin takes a deliberate outline.
     */
    private static boolean isStray(Drawing speck, NavigableMap<Integer, List<Drawing>> real) {
        List<Region> beside = Lists.map(
                Lists.filter(
                        Arrays.asList(real.lowerEntry(speck.slice), real.higherEntry(speck.slice)), Objects::nonNull),
                slice -> Track.union(slice.getValue()));
        if (beside.isEmpty() || beside.stream().anyMatch(key -> speck.region.area() > SHARE * key.area())) {
            return false;
        }
        double away = new Boundary(Region.hull(beside)).signedDistance(speck.region.centroid());
        return beside.size() == 1 ? away > beside.get(0).radius() : away > 0 || speck.set.isPainted();
    }
}
