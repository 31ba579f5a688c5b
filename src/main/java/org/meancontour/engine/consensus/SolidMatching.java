package org.meancontour.engine.consensus;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.Function;
import org.meancontour.engine.stack.Solid;
import org.meancontour.model.geometry.Neighbours;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.work.Lists;

/** Sorts the experts' solids of one stack into objects, by their overlap in 3D. */
public final class SolidMatching {
    private SolidMatching() {}

    /** Returns groups with one solid for each of their experts. Those with fewer than are needed are no objects. */
    public static List<List<Solid>> of(List<Solid> solids, int needed, boolean oneObject) {
        List<List<Solid>> groups = oneObject ? Collections.singletonList(solids) : match(solids, needed);
        return Lists.map(
                groups,
                group -> Lists.map(
                        Lists.group(group, solid -> solid.track.expert()).values(), Solid::united));
    }

    private static List<List<Solid>> match(List<Solid> solids, int needed) {
        List<Clustering.Item> items = Lists.map(solids, solid -> new Clustering.Item(solid.section(0), solid.voxels));
        Clustering clustering = new Clustering(items);
        Neighbours index = new Neighbours(solids, Solid::bounds);
        Map<Clustering.Item, Solid> owners = new HashMap<>();
        for (int a = 0; a < solids.size(); a++) {
            Solid own = solids.get(a);
            owners.put(items.get(a), own);
            for (int b : index.meeting(own.bounds())) {
                if (b > a && own.sharesSlices(solids.get(b))) {
                    clustering.add(
                            items.get(a),
                            items.get(b),
                            new Overlap(own.shared(solids.get(b)), own.voxels, solids.get(b).voxels));
                }
            }
        }
        clustering.group(needed, false);
        Lists.filter(items, item -> item.cluster.members.size() == 1).forEach(piece -> attach(piece, owners::get));
        return Lists.map(Lists.group(items, item -> item.cluster).values(), group -> Lists.map(group, owners::get));
    }

    /** An expert may have drawn an object in pieces that follow each other through the stack. */
    private static void attach(Clustering.Item piece, Function<Clustering.Item, Solid> solids) {
        NavigableMap<Integer, Region> own = solids.apply(piece).sections;
        for (Clustering.Item whole : piece.overlaps.keySet()) {
            Optional<NavigableMap<Integer, Region>> rest =
                    whole.cluster.by(piece.outline.expert).map(item -> solids.apply(item).sections);
            if (whole.covers(piece) >= Clustering.SAME_OUTLINE
                    && rest.isPresent()
                    && (rest.get().lastKey() < own.firstKey()
                            || own.lastKey() < rest.get().firstKey())) {
                piece.cluster = whole.cluster;
            }
        }
    }
}
