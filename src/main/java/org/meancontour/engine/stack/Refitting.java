package org.meancontour.engine.stack;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Workers;

/**
 * The step Settle for a preview: after an edit in a large group of objects, it settles again only the neighbourhood of what changed.
 * Further away the last result stands, which can differ from a whole new one in the last digits. It is for one thread at a time.
 */
public final class Refitting {
    /** From this share of changed objects on, a whole group is settled again. */
    private static final double MOST_CHANGED = 0.25;

    /** The objects of the last complete run, and of this one so far, as they were filled and as they were settled. */
    private Map<Solid, Solid> previous = new HashMap<>();

    private Map<Solid, Solid> current = new HashMap<>();

    /** Returns the objects of one group, fitted to each other. Takes all objects of the run, to tell which are gone. */
    public List<Solid> fit(List<Solid> group, List<Solid> all, Workers workers) {
        Set<Solid> present = new HashSet<>(all);
        List<Solid> changed = Lists.filter(group, solid -> !previous.containsKey(solid));
        List<Solid> gone = Lists.filter(previous.keySet(), solid -> !present.contains(solid));
        List<Solid> fitted = changed.size() > MOST_CHANGED * group.size()
                ? NeighbourFitting.fit(group, workers)
                : fitAround(Lists.join(changed, gone), group, workers);
        for (int i = 0; i < group.size(); i++) {
            current.put(group.get(i), fitted.get(i));
        }
        return fitted;
    }

    /** The neighbours of the changes are settled anew, among their own neighbours and on the slices of the changes. */
    private List<Solid> fitAround(List<Solid> changes, List<Solid> group, Workers workers) {
        List<Integer> all = Lists.indices(group.size());
        List<Integer> near = Lists.filter(all, i -> meetsAny(group.get(i), changes));
        List<Solid> neighbours = Lists.pick(group, near);
        List<Integer> context = Lists.filter(all, i -> meetsAny(group.get(i), neighbours));
        Set<Integer> slices = new HashSet<>(Lists.flatMap(changes, solid -> solid.sections.keySet()));
        List<Solid> settled = NeighbourFitting.fit(Lists.pick(group, context), slices::contains, workers);
        List<Solid> fitted = Lists.map(group, solid -> previous.getOrDefault(solid, solid));
        for (int i : near) {
            Solid before = fitted.get(i);
            Solid after = settled.get(Collections.binarySearch(context, i));
            Solid joined = group.get(i)
                    .reshaped(z -> (slices.contains(z) ? after : before).sections.getOrDefault(z, Region.EMPTY));
            fitted.set(i, joined.sections.equals(before.sections) ? before : joined);
        }
        return fitted;
    }

    private static boolean meetsAny(Solid solid, List<Solid> others) {
        Envelope box = solid.bounds();
        box.expandBy(1);
        return others.stream().anyMatch(other -> other.sharesSlices(solid) && box.intersects(other.bounds()));
    }

    /** Ends a complete run. */
    public void sweep() {
        previous = current;
        current = new HashMap<>();
    }
}
