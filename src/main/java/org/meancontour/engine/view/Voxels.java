package org.meancontour.engine.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.raster.Run;
import org.meancontour.model.work.Lists;

/** The voxels of one value, as runs along rows. Planes count from 1, and rows and columns from 0. */
final class Voxels {
    private static final int[] NONE = {};
    private static final Envelope EVERYWHERE =
            new Envelope(Integer.MIN_VALUE, Integer.MAX_VALUE, Integer.MIN_VALUE, Integer.MAX_VALUE);

    /** By plane and row: where each run starts and ends, ascending. */
    private final NavigableMap<Integer, NavigableMap<Integer, int[]>> planes = new TreeMap<>();

    /** The voxels whose centres lie in some sections. */
    static Voxels of(Map<Integer, Region> sections) {
        Voxels voxels = new Voxels();
        sections.forEach(voxels::add);
        return voxels;
    }

    private void add(int plane, Region region) {
        for (List<Run> row :
                Lists.group(Run.within(region, EVERYWHERE, 1), run -> run.y).values()) {
            int[] ends = new int[2 * row.size()];
            int size = 0;
            for (Run run : row) {
                if (size > 0 && ends[size - 1] == run.start) {
                    ends[size - 1] = run.end;
                } else {
                    ends[size++] = run.start;
                    ends[size++] = run.end;
                }
            }
            put(plane, row.get(0).y, Arrays.copyOf(ends, size));
        }
    }

    private void put(int plane, int row, int[] runs) {
        if (runs.length > 0) {
            planes.computeIfAbsent(plane, each -> new TreeMap<>()).put(row, runs);
        }
    }

    /** The same voxels with rows and planes exchanged. */
    Voxels swapped() {
        Voxels other = new Voxels();
        for (int plane : planes()) {
            rows(plane).forEach((row, runs) -> other.put(row + 1, plane - 1, runs));
        }
        return other;
    }

    NavigableSet<Integer> planes() {
        return planes.navigableKeySet();
    }

    NavigableMap<Integer, int[]> rows(int plane) {
        return planes.getOrDefault(plane, Collections.emptyNavigableMap());
    }

    boolean has(int column, int row, int plane) {
        int found = Arrays.binarySearch(rows(plane).getOrDefault(row, NONE), column);
        return found >= 0 ? found % 2 == 0 : (-found - 1) % 2 == 1;
    }

    List<Run> runs(int plane) {
        List<Run> all = new ArrayList<>();
        for (Map.Entry<Integer, int[]> row : rows(plane).entrySet()) {
            int[] ends = row.getValue();
            for (int i = 0; i < ends.length; i += 2) {
                all.add(new Run(1, row.getKey(), ends[i], ends[i + 1]));
            }
        }
        return all;
    }

    double count(int plane) {
        return Lists.sum(runs(plane), run -> run.end - run.start);
    }

    /** Outlines along the voxels' edges. */
    NavigableMap<Integer, Region> sections() {
        NavigableMap<Integer, Region> sections = new TreeMap<>();
        planes().forEach(plane -> sections.put(plane, Run.ofRows(runs(plane))));
        return sections;
    }
}
