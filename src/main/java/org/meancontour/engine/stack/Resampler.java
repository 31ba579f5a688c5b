package org.meancontour.engine.stack;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.meancontour.model.geometry.Neighbours;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.work.Lists;

/** The cross-sections of the objects of one stack at any height, fitted to each other. */
public final class Resampler {
    private final List<Solid> solids;

    /** By slice, the indices of the objects that are on it. */
    private final Map<Integer, List<Integer>> present = new HashMap<>();

    /** Each object's sections between slices, made when they are first asked for. */
    private final Map<Integer, DoubleFunction<Region>> between = new HashMap<>();

    private final NeighbourFitting neighbourhood;

    public Resampler(List<Solid> solids) {
        this.solids = solids;
        for (int i = 0; i < solids.size(); i++) {
            for (int slice : solids.get(i).sections.keySet()) {
                present.computeIfAbsent(slice, each -> new ArrayList<>()).add(i);
            }
        }
        List<NavigableMap<Integer, Region>> slices = Lists.map(solids, solid -> solid.sections);
        neighbourhood = new NeighbourFitting(slices, slices);
    }

    /** The regions at a height in slices, by the indices of their objects. */
    public Map<Integer, Region> at(double z) {
        if (z != Math.rint(z)) {
            return betweenSlices(z);
        }
        Map<Integer, Region> regions = new LinkedHashMap<>();
        for (int i : present.getOrDefault((int) z, Collections.emptyList())) {
            regions.put(i, solids.get(i).sections.getOrDefault((int) z, Region.EMPTY));
        }
        return regions;
    }

    private synchronized Map<Integer, Region> betweenSlices(double z) {
        List<Integer> all = Lists.indices(solids.size());
        List<Region> blended = Lists.map(
                all, i -> between.computeIfAbsent(i, each -> solids.get(each).resampler())
                        .apply(z));
        List<Region> settled = solids.size() == 1 ? blended : neighbourhood.settle(z, blended);
        Map<Integer, Region> regions = new LinkedHashMap<>();
        all.forEach(i -> regions.put(i, settled.get(i)));
        return regions;
    }

    /** The regions at a height, without what was filled in over another object's paint. */
    public Map<Integer, Region> roundKeysAt(double z) {
        Map<Integer, Region> regions = at(z);
        Function<Integer, Region> paint =
                i -> z == Math.rint(z) ? solids.get(i).painted.getOrDefault((int) z, Region.EMPTY) : Region.EMPTY;
        List<Region> keys = Lists.filter(Lists.map(regions.keySet(), paint), key -> !key.isEmpty());
        Neighbours index = new Neighbours(keys, Region::bounds);
        for (Map.Entry<Integer, Region> own : regions.entrySet()) {
            Region key = paint.apply(own.getKey());
            if (!keys.isEmpty() && !own.getValue().equals(key)) {
                Region drawn = Overlays.union(
                        Lists.pick(keys, index.meeting(own.getValue().bounds())));
                own.setValue(Overlays.union(Overlays.difference(own.getValue(), drawn), key));
            }
        }
        return regions;
    }
}
