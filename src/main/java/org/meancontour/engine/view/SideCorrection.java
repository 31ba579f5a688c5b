package org.meancontour.engine.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.meancontour.model.geometry.Part;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Spacing;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.raster.Grid;
import org.meancontour.model.raster.Run;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Workers;

/**
 * Corrects the fill of one view by the keys of the others, which cross each of its planes in lines.
 * The fill's error is known along those lines, and is taken to fade with the distance from them, in proportion to the distance from the fill's own nearest key.
 * So the nearer key counts more.
 */
final class SideCorrection {
    /** How far an error reaches, over the distance to the nearest key. */
    private static final double REACH = 1.5;

    /** The same in radii, for a part that has no key ahead of it. Such a part grows or shrinks as a whole. */
    private static final double REACH_AT_ENDS = 2;

    /** In pixels. A key that a side plane cuts for this long, with no paint before or behind, was not drawn in that view. */
    private static final int BARE = 5;

    private final Voxels painted;
    private final NavigableSet<Integer> keys;
    private final Set<Integer> rows;
    private final Set<Integer> columns;

    /** The sides of a pixel and the distance between planes, over the mean side of a pixel. */
    private final Vec pixel;

    private final double step;

    SideCorrection(ViewKeys views, Voxels painted, Spacing spacing) {
        this.painted = painted;
        View view = views.leading;
        keys = views.cores(view);
        rows = views.cores(view.ofRows());
        columns = views.cores(view.ofColumns());
        Vec sides = new Vec(view.ofColumns().step(spacing), view.ofRows().step(spacing));
        double mean = Math.sqrt(sides.x * sides.y);
        pixel = sides.times(1 / mean);
        step = view.step(spacing) / mean;
    }

    NavigableMap<Integer, Region> of(NavigableMap<Integer, Region> filled, Workers workers) {
        NavigableSet<Integer> planes = new TreeSet<>(Lists.join(filled.keySet(), painted.planes()));
        NavigableMap<Integer, Region> corrected = new TreeMap<>();

        for (int plane : planes) {
            workers.checkCancelled();
            Region fill = filled.getOrDefault(plane, Region.EMPTY);
            corrected.put(
                    plane,
                    keys.contains(plane) || fill.isEmpty()
                            ? fill
                            : fitted(plane, fill, plane < keys.first() || plane > keys.last()));
        }
        NavigableMap<Integer, Region> whole = new TreeMap<>(corrected);
        for (Set<Integer> order : Arrays.asList(planes, planes.descendingSet())) {
            Region before = Region.EMPTY;
            for (int plane : order) {
                Region fill = filled.getOrDefault(plane, Region.EMPTY);
                Region carried = carried(plane, before, fill);
                whole.merge(plane, carried, Overlays::union);
                before = Overlays.union(carried, parts(corrected.getOrDefault(plane, Region.EMPTY), fill, true));
            }
        }
        whole.values().removeIf(Region::isEmpty);
        return whole;
    }

    /** The parts of the plane before that the fill lacks here, although a side key shows them to go on. */
    private Region carried(int plane, Region before, Region fill) {
        Region lacking = parts(parts(before, fill, false), Run.ofRows(painted.runs(plane)), true);
        return lacking.isEmpty() ? lacking : parts(parts(fitted(plane, lacking, true), lacking, true), fill, false);
    }

    /** The parts of a region that meet another, or those that do not. */
    private static Region parts(Region region, Region other, boolean meeting) {
        return Region.of(Lists.filter(region.parts(), part -> meets(part.region(), other) == meeting));
    }

    private int nearestKey(int plane) {
        return Lists.best(keys, key -> -Math.abs(key - plane));
    }

    private Region fitted(int plane, Region guess, boolean ends) {
        double radius = ends && !guess.isEmpty()
                ? Lists.best(guess.parts(), Part::area).region().radius()
                : 0;
        double reach =
                Math.max(1, Math.max(REACH * step * Math.abs(plane - nearestKey(plane)), REACH_AT_ENDS * radius));
        DepthField field = new DepthField(
                guess, Region.bounds(Arrays.asList(guess, Run.ofRows(painted.runs(plane)))), reach, pixel);
        return field.fittedTo(lines(plane, field.grid));
    }

    private static boolean meets(Region one, Region other) {
        return one.bounds().intersects(other.bounds())
                && Overlap.estimate(one, other).area() > 0;
    }

    /** What the side keys say of the nodes of a plane's grid. */
    private List<DepthField.Line> lines(int plane, Grid grid) {
        int left = (int) Math.floor(grid.left);
        int top = (int) Math.floor(grid.top);
        List<DepthField.Line> lines = new ArrayList<>();
        for (int row : Lists.filter(rows, each -> each > top && each <= top + grid.rows)) {
            lines.add(line(
                    plane,
                    (row - 1 - top) * grid.columns,
                    1,
                    grid.columns,
                    (i, at) -> painted.has(left + i, row - 1, at)));
        }
        for (int column : Lists.filter(columns, each -> each > left && each <= left + grid.columns)) {
            lines.add(line(
                    plane,
                    column - 1 - left,
                    grid.columns,
                    grid.rows,
                    (i, at) -> painted.has(column - 1, top + i, at)));
        }
        return lines;
    }

    /** Says whether the voxel so far along a line is painted on a plane. */
    private interface SidePlane {
        boolean has(int along, int plane);
    }

    private DepthField.Line line(int plane, int first, int stride, int length, SidePlane side) {
        BitSet inside = on(plane, length, side);
        BitSet unknown = new BitSet();
        for (Integer key : Arrays.asList(keys.lower(plane), keys.higher(plane))) {
            if (key != null) {
                unknown.or(undrawn(key, Math.abs(key - plane), length, side));
            }
        }
        unknown.andNot(inside);
        return new DepthField.Line(first, stride, length, inside, unknown);
    }

    private static BitSet on(int plane, int length, SidePlane side) {
        BitSet inside = new BitSet();
        for (int i = 0; i < length; i++) {
            inside.set(i, side.has(i, plane));
        }
        return inside;
    }

    /** The stretches of a line, with a margin, where a key crosses a side plane on which its object was not drawn. */
    private BitSet undrawn(int key, int distance, int length, SidePlane side) {
        int below = key;
        int above = key;
        while (keys.contains(below)) {
            below--;
        }
        while (keys.contains(above)) {
            above++;
        }
        BitSet crossing = on(key, length, side);
        BitSet beside = on(below, length, side);
        beside.or(on(above, length, side));
        BitSet undrawn = new BitSet();
        for (int start = crossing.nextSetBit(0), end; start >= 0; start = crossing.nextSetBit(end)) {
            end = crossing.nextClearBit(start);
            if (end - start >= BARE && beside.get(start, end).isEmpty()) {
                undrawn.set(Math.max(0, start - BARE - distance), end + BARE + distance);
            }
        }
        return undrawn;
    }
}
