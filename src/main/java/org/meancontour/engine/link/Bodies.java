package org.meancontour.engine.link;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.geometry.Neighbours;
import org.meancontour.model.work.DisjointSets;
import org.meancontour.model.work.Lists;

/** Sorts outlines that are given on every slice into connected bodies. */
public final class Bodies {
    private Bodies() {}

    /** Joins outlines on one slice or on adjacent ones, whose bounds lie within a reach, if a test of their indices says so. */
    public static DisjointSets of(List<Drawing> outlines, double reach, BiPredicate<Integer, Integer> joined) {
        DisjointSets bodies = new DisjointSets(outlines.size());
        Map<Integer, List<Integer>> slices = Lists.group(Lists.indices(outlines.size()), i -> outlines.get(i).slice);
        for (Map.Entry<Integer, List<Integer>> slice : slices.entrySet()) {
            List<Integer> near =
                    Lists.join(slice.getValue(), slices.getOrDefault(slice.getKey() + 1, Collections.emptyList()));
            Neighbours index = new Neighbours(near, j -> outlines.get(j).region.bounds());
            for (int i : slice.getValue()) {
                for (int j : Lists.pick(near, index.near(outlines.get(i).region.bounds(), reach))) {
                    if (bodies.find(i) != bodies.find(j) && joined.test(i, j)) {
                        bodies.join(i, j);
                    }
                }
            }
        }
        return bodies;
    }
}
