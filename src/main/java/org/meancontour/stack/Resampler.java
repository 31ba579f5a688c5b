package org.meancontour.stack;

import java.util.List;
import java.util.NavigableMap;
import java.util.function.DoubleFunction;
import org.meancontour.geometry.Neighbours;
import org.meancontour.geometry.Region;
import org.meancontour.overlay.Overlays;
import org.meancontour.work.Lists;

/** The cross-sections of the objects of one stack at any height, fitted to each other. */
public final class Resampler {
    private final List<FilledObject> solids;
    private final List<DoubleFunction<Region>> sections;
    private final NeighbourFitting neighbourhood;

    public Resampler(List<FilledObject> solids) {
        this.solids = solids;
        sections = Lists.map(solids, FilledObject::resampler);
        List<NavigableMap<Integer, Region>> slices = Lists.map(solids, solid -> solid.sections);
        neighbourhood = new NeighbourFitting(slices, slices);
    }

    /** A region for each object, which may be empty, at a height in slices. */
    public List<Region> at(double z) {
        List<Region> regions = Lists.map(sections, section -> section.apply(z));
        return z == Math.rint(z) || solids.size() == 1 ? regions : neighbourhood.settle(z, regions);
    }

    /** The regions at a height, without what was filled in over another object's key. Painted voxels need that. */
    public List<Region> roundKeysAt(double z) {
        List<Region> regions = at(z);
        List<Region> keys = Lists.map(
                solids, solid -> z == Math.rint(z) ? solid.painted.getOrDefault((int) z, Region.EMPTY) : Region.EMPTY);
        Neighbours index = new Neighbours(keys, Region::bounds);
        for (int i = 0; i < regions.size(); i++) {
            if (!regions.get(i).equals(keys.get(i))) {
                Region drawn = Overlays.union(
                        Lists.pick(keys, index.meeting(regions.get(i).bounds())));
                regions.set(i, Overlays.union(Overlays.difference(regions.get(i), drawn), keys.get(i)));
            }
        }
        return regions;
    }
}
