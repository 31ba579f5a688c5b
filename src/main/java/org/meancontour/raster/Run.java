package org.meancontour.raster;

import java.util.List;
import org.meancontour.geometry.Region;
import org.meancontour.geometry.Repair;
import org.meancontour.work.DisjointSets;
import org.meancontour.work.Lists;

/** Pixels of one value that follow each other in a row. */
public final class Run {
    public final long value;
    public final int y;
    public final int start;
    public final int end;

    public Run(long value, int y, int start, int end) {
        this.value = value;
        this.y = y;
        this.start = start;
        this.end = end;
    }

    /** The first place after x that has another value, or that lies beyond the row. */
    public static int endOfValue(long[] row, int x) {
        int end = x + 1;
        while (end < row.length && row[end] == row[x]) {
            end++;
        }
        return end;
    }

    /** Groups the runs of one value that touch, also at a corner. They must be in reading order. */
    public static List<List<Run>> blobs(List<Run> runs) {
        DisjointSets sets = new DisjointSets(runs.size());
        int above = 0;
        for (int i = 0; i < runs.size(); i++) {
            Run run = runs.get(i);
            while (runs.get(above).y < run.y - 1 || (runs.get(above).y < run.y && runs.get(above).end < run.start)) {
                above++;
            }
            for (int j = above; runs.get(j).y < run.y && runs.get(j).start <= run.end; j++) {
                if (runs.get(j).value == run.value) {
                    sets.join(i, j);
                }
            }
        }
        return Lists.map(sets.sets(), set -> Lists.map(set, runs::get));
    }

    /** The region of runs in reading order. */
    public static Region ofRows(List<Run> runs) {
        return region(blobs(runs));
    }

    /** The region of runs that go down columns, so that their y is the column. */
    public static Region ofColumns(List<Run> runs) {
        return ofRows(runs).transposed();
    }

    /** Along the edges of the pixels. */
    public static Region region(List<List<Run>> blobs) {
        return Repair.of(PixelEdges.of(blobs)).region;
    }
}
