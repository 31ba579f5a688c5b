package org.meancontour.engine.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Spacing;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.raster.Run;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Workers;

/** What was painted of one value, sorted into the keys of several views. One view leads: it is filled, and the others correct that fill. */
public final class ViewKeys {
    /** A view is also filled on its own if this share of its keys' area meets no key of the leading view. */
    private static final double APART = 0.5;

    private final NavigableMap<Integer, Region> painted;
    private final Map<View, NavigableSet<Integer>> planes;

    /** Those of the planes that show the whole outline. A round brush leaves smaller ones on the planes beside its own. */
    private final Map<View, NavigableSet<Integer>> cores = new EnumMap<>(View.class);

    /** The view with the most keys; the slices, in a tie. */
    public final View leading;

    private ViewKeys(NavigableMap<Integer, Region> painted, Map<View, NavigableSet<Integer>> planes) {
        this.painted = painted;
        this.planes = planes;
        planes.forEach((view, own) -> cores.put(view, Sheets.cores(view.voxels(painted), own)));
        leading = Lists.sorted(
                        planes.keySet(), view -> -Lists.runs(planes(view)).size())
                .get(0);
    }

    /** Whether paint on these slices can be that of a side view, which crosses at least three in a row. */
    public static boolean mayBeOn(Set<Integer> slices) {
        return slices.stream().anyMatch(z -> slices.contains(z - 1) && slices.contains(z + 1));
    }

    /** Takes a value's regions by slice, and the planes that are known as keys of other values. Returns nothing if it has keys in no side view. */
    public static Optional<ViewKeys> of(NavigableMap<Integer, Region> painted, Function<View, Set<Integer>> known) {
        Map<View, NavigableSet<Integer>> planes = Sheets.find(painted, known);
        return planes.isEmpty() ? Optional.empty() : Optional.of(new ViewKeys(painted, planes));
    }

    /** The planes of a view that are keys, from 1. */
    public NavigableSet<Integer> cores(View view) {
        return Collections.unmodifiableNavigableSet(cores.getOrDefault(view, Collections.emptyNavigableSet()));
    }

    /** The same, and those beside them that a thick brush has reached. */
    public NavigableSet<Integer> planes(View view) {
        return Collections.unmodifiableNavigableSet(planes.getOrDefault(view, Collections.emptyNavigableSet()));
    }

    /** The keys between which a view is to be filled, by plane. */
    public NavigableMap<Integer, Region> toFill(View view) {
        NavigableMap<Integer, Region> keys = keys(view);
        if (view == leading || keys.isEmpty()) {
            return keys;
        }
        Voxels led = view.voxels(leading.back(keys(leading)));
        NavigableMap<Integer, Region> apart = new TreeMap<>();
        for (Map.Entry<Integer, Region> key : keys.entrySet()) {
            Region crossing = Run.ofRows(led.runs(key.getKey()));
            apart.put(
                    key.getKey(),
                    Region.of(Lists.filter(
                            key.getValue().parts(),
                            part -> Overlap.estimate(part.region(), crossing).area() == 0)));
        }
        apart.values().removeIf(Region::isEmpty);
        return apart.size() > 1
                        && Lists.sum(apart.values(), Region::area) >= APART * Lists.sum(keys.values(), Region::area)
                ? apart
                : new TreeMap<>();
    }

    /** A view's keys, without the bare lines that other views' keys leave on its planes. */
    private NavigableMap<Integer, Region> keys(View view) {
        NavigableMap<Integer, Region> keys = new TreeMap<>();
        Voxels voxels = view.voxels(planes.containsKey(view) ? painted : Collections.emptyMap());
        Set<Integer> rows = planes(view.ofRows());
        Set<Integer> columns = planes(view.ofColumns());
        for (int plane : cores(view)) {
            List<Run> kept = new ArrayList<>();
            for (Run run : voxels.runs(plane)) {
                for (int start = run.start, column = start; column <= run.end; column++) {
                    if (column == run.end || !isOfKey(voxels, column, run.y, plane, rows, columns)) {
                        if (column > start) {
                            kept.add(new Run(1, run.y, start, column));
                        }
                        start = column + 1;
                    }
                }
            }
            if (!kept.isEmpty()) {
                keys.put(plane, Run.ofRows(kept));
            }
        }
        return keys;
    }

    /** Whether a voxel lies on no other view's plane, or beside one that does not. */
    private static boolean isOfKey(
            Voxels voxels, int column, int row, int plane, Set<Integer> rows, Set<Integer> columns) {
        for (int y : beside(row, rows)) {
            for (int x : beside(column, columns)) {
                if (voxels.has(x, y, plane)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A row or column itself; or the nearest free one on either side, if it is one of some planes. */
    private static int[] beside(int index, Set<Integer> taken) {
        int below = index;
        int above = index;
        while (taken.contains(below + 1)) {
            below--;
        }
        while (taken.contains(above + 1)) {
            above++;
        }
        return below == above ? new int[] {index} : new int[] {below, above};
    }

    /** Takes the sections of each view that was filled. Returns the value's sections in the stack, which agree with the keys of all views. */
    public NavigableMap<Integer, Region> combine(
            Map<View, NavigableMap<Integer, Region>> fills, Spacing spacing, Workers workers) {
        NavigableMap<Integer, Region> sections = new TreeMap<>();
        for (Map.Entry<View, NavigableMap<Integer, Region>> fill : fills.entrySet()) {
            View view = fill.getKey();
            (view == leading ? fill.getValue() : leading.turned(view.back(fill.getValue())))
                    .forEach((plane, region) -> sections.merge(plane, region, Overlays::union));
        }
        return leading.back(
                planes.size() == 1
                        ? sections
                        : new SideCorrection(this, leading.voxels(painted), spacing).of(sections, workers));
    }
}
