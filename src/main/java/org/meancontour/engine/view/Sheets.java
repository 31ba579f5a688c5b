package org.meancontour.engine.view;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.raster.Run;
import org.meancontour.model.work.Lists;

/** Finds the planes on which one value was painted. Paint lies there as a sheet: thin across the plane, and wide both ways within it. */
final class Sheets {
    /** In voxels: the thickest sheet that a round brush is taken to leave. */
    private static final int THICKEST = 7;

    /** A side plane needs this many voxels in sheets, and this share of all that it has. The others may be where other views' keys cross it. */
    private static final int FEWEST = 4;

    private static final double LEAST_SHARE = 0.1;

    /** The planes beside a side key have at most this share of its voxels. In a shape that was drawn on every slice they have about as many. */
    private static final double BESIDE = 0.7;

    /** A slice is a key if this share of its voxels lies on no side plane. */
    private static final double OWN = 0.25;

    /** Walls of a shape that was drawn on every slice look like sheets too. They are told by more than this many other voxels for each of theirs. */
    private static final double MOST_UNEXPLAINED = 0.5;

    /** The outer planes of a round stroke have less than this share of the middle one's voxels. */
    private static final double RIM = 0.96;

    /** The share of what meets a key from one side that goes on behind it. The object may narrow there. */
    private static final double THROUGH = 0.3;

    /** Thick sheets are the strokes of a brush if there are so many, and the smaller of two in a row lies this far on the larger. */
    private static final int STROKES = 3;

    private static final double ALIKE = 0.8;

    /** The most voxels of a run that are looked at. */
    private static final int SAMPLES = 8;

    /** Tells of a voxel of one plane. */
    private interface Test {
        boolean holds(int column, int row);
    }

    private Sheets() {}

    /** The key planes of each view that has any; nothing if no side view has. On planes that are known as keys of other values, a speck is enough. */
    static Map<View, NavigableSet<Integer>> find(
            NavigableMap<Integer, Region> slices, Function<View, Set<Integer>> known) {
        Map<View, NavigableSet<Integer>> planes = new EnumMap<>(View.class);

        double inSheets = 0;
        double inWalls = 0;
        for (View view : Arrays.asList(View.Y, View.X)) {
            Voxels voxels = view.voxels(slices);
            NavigableMap<Integer, Double> found = sidePlanes(voxels, known.apply(view));
            List<List<Integer>> slabs = Lists.runs(found.navigableKeySet());
            for (List<Integer> slab : Lists.filter(slabs, each -> isWall(voxels, each, slabs))) {
                inWalls += Lists.sum(slab, plane -> found.getOrDefault(plane, 0.0));
            }
            planes.put(view, found.navigableKeySet());
            inSheets += Lists.sum(found.values(), count -> count);
        }
        if (inSheets == 0
                || addSlices(View.Z.voxels(slices), planes) > MOST_UNEXPLAINED * inSheets
                || 2 * inWalls > inSheets) {
            planes.clear();
        }
        planes.values().removeIf(Set::isEmpty);
        if (planes.size() == 2
                && !planes.containsKey(View.Z)
                && planes.keySet().stream()
                        .allMatch(view -> areAlike(view.voxels(slices), planes.getOrDefault(view, new TreeSet<>())))) {
            planes.clear();
        }
        return planes;
    }

    /** Whether there are three or more sheets, all of one size. If that holds along both x and y, they are the walls of a grid, and no cuts through an object. */
    private static boolean areAlike(Voxels voxels, NavigableSet<Integer> planes) {
        return Lists.runs(planes).size() > 2
                && Lists.distinct(planes, voxels::count).size() == 1;
    }

    /**
     * Whether a sheet is part of a finished shape. A key cuts through its object, so the keys of other views that meet it
     * go on behind it; they end at a wall. And a thick sheet is a flat object if nothing else shows it to be a stroke, if it is mostly covered, or if the next lies nearer than it is thick.
     */
    private static boolean isWall(Voxels voxels, List<Integer> slab, List<List<Integer>> all) {
        int before = slab.get(0) - 1;
        int after = slab.get(slab.size() - 1) + 1;
        Test bare = (column, row) -> !voxels.has(column, row, before) && !voxels.has(column, row, after);
        Test touches = (column, row) -> adjoins(voxels, column, row, before + 1, bare);
        double through =
                count(voxels, before, (column, row) -> voxels.has(column, row, after) && touches.holds(column, row));
        double meeting = Math.max(count(voxels, before, touches), count(voxels, after, touches));
        boolean crowded = all.stream()
                .anyMatch(other -> !other.equals(slab)
                        && Math.max(other.get(0) - after, before - other.get(other.size() - 1)) < slab.size());
        if (crowded || (slab.size() > 1 && 2 * count(voxels, before + 1, bare) < voxels.count(before + 1))) {
            return true;
        }
        if (meeting > 0) {
            return through < THROUGH * meeting;
        }
        int next = all.get(Math.abs(all.indexOf(slab) - 1) % all.size()).get(0);
        double shared = count(voxels, slab.get(0), (column, row) -> voxels.has(column, row, next));
        return slab.size() > 1
                && (all.size() < STROKES || shared < ALIKE * Math.min(voxels.count(slab.get(0)), voxels.count(next)));
    }

    /** Whether the paint of a plane leads from a voxel, along its row or column, to a near one that passes a test. */
    private static boolean adjoins(Voxels voxels, int column, int row, int plane, Test test) {
        for (int[] way : new int[][] {{1, 0}, {-1, 0}, {0, 1}, {0, -1}}) {
            for (int i = 0; i <= THICKEST && voxels.has(column + i * way[0], row + i * way[1], plane); i++) {
                if (test.holds(column + i * way[0], row + i * way[1])) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The key planes of a side view, each with its voxels in sheets. */
    private static NavigableMap<Integer, Double> sidePlanes(Voxels voxels, Set<Integer> known) {
        NavigableMap<Integer, Double> found = new TreeMap<>();
        for (int plane : voxels.planes()) {
            double inSheets = count(voxels, plane, (column, row) -> isInSheet(voxels, column, row, plane));
            if (inSheets >= Math.max(FEWEST, LEAST_SHARE * voxels.count(plane))) {
                found.put(plane, inSheets);
            }
        }
        for (List<Integer> slab : Lists.runs(found.navigableKeySet())) {
            double beside = Math.max(voxels.count(slab.get(0) - 1), voxels.count(slab.get(slab.size() - 1) + 1));
            if (slab.size() > THICKEST || beside > BESIDE * voxels.count(Lists.best(slab, voxels::count))) {
                slab.forEach(found::remove);
            }
        }
        for (List<Integer> slab : Lists.runs(new TreeSet<>(known))) {
            int before = slab.get(0) - 1;
            int after = slab.get(slab.size() - 1) + 1;
            for (int plane : slab) {
                double alone = count(
                        voxels,
                        plane,
                        (column, row) -> !voxels.has(column, row, before) && !voxels.has(column, row, after));
                if (alone > OWN * voxels.count(plane)) {
                    found.putIfAbsent(plane, alone);
                }
            }
        }
        return found;
    }

    /** Adds the slices that are keys. Returns how many voxels belong to no key of any view, as in a solid that was drawn on every slice. */
    private static double addSlices(Voxels voxels, Map<View, NavigableSet<Integer>> planes) {
        Set<Integer> rows = planes.getOrDefault(View.Y, Collections.emptyNavigableSet());
        Set<Integer> columns = planes.getOrDefault(View.X, Collections.emptyNavigableSet());
        Test isOwn = (column, row) -> !rows.contains(row + 1) && !columns.contains(column + 1);
        NavigableSet<Integer> slices = new TreeSet<>();
        double unexplained = 0;
        for (int z : voxels.planes()) {
            double inSheets =
                    count(voxels, z, (column, row) -> isOwn.holds(column, row) && isInSheet(voxels, column, row, z));
            if (inSheets >= FEWEST || count(voxels, z, isOwn) >= OWN * voxels.count(z)) {
                slices.add(z);
            }
            unexplained += count(
                    voxels,
                    z,
                    (column, row) -> isOwn.holds(column, row)
                            && length(i -> voxels.has(column, row, z + i), 3) >= 3
                            && !isInSheet(voxels, column, row, z));
        }
        planes.put(View.Z, slices);
        return unexplained;
    }

    /** Of some planes, those that are not the rim of a round stroke. Such a stroke is clearly smaller on its outer planes than in its middle. */
    static NavigableSet<Integer> cores(Voxels voxels, NavigableSet<Integer> planes) {
        NavigableSet<Integer> cores = new TreeSet<>();
        for (List<Integer> slab : Lists.runs(planes)) {
            int size = slab.size();
            List<Integer> middle = slab.subList((size - 1) / 2, size / 2 + 1);
            double outer = (voxels.count(slab.get(0)) + voxels.count(slab.get(size - 1))) / 2;
            double inner = Lists.mean(middle, voxels::count);
            // A brush loses no more than its own radius at the rim. A flat cell that was painted whole loses more.
            boolean round = outer < RIM * inner && Math.sqrt(inner / Math.PI) - Math.sqrt(outer / Math.PI) < 0.6 * size;
            cores.addAll(size <= THICKEST && round ? middle : slab);
        }
        return cores;
    }

    /** About how many voxels of a plane pass a test. */
    private static double count(Voxels voxels, int plane, Test test) {
        double count = 0;
        for (Run run : voxels.runs(plane)) {
            int samples = Math.min(SAMPLES, run.end - run.start);
            double each = (run.end - run.start) / (double) samples;
            for (int i = 0; i < samples; i++) {
                count += test.holds(run.start + (int) ((i + 0.5) * each), run.y) ? each : 0;
            }
        }
        return count;
    }

    private static boolean isInSheet(Voxels voxels, int column, int row, int plane) {
        int thickness = length(i -> voxels.has(column, row, plane + i), THICKEST + 1);
        int wide = 2 * thickness + 1;
        return thickness <= THICKEST
                && length(i -> voxels.has(column + i, row, plane), wide) >= wide
                && length(i -> voxels.has(column, row + i, plane), wide) >= wide;
    }

    /** The length of the painted line through a voxel, up to a limit. Takes whether the voxel so many steps along it is painted. */
    private static int length(IntPredicate painted, int limit) {
        int length = 1;
        for (int i = 1; length < limit && painted.test(i); i++) {
            length++;
        }
        for (int i = -1; length < limit && painted.test(i); i--) {
            length++;
        }
        return length;
    }
}
