package org.meancontour.model.raster;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Repair;
import org.meancontour.model.work.DisjointSets;
import org.meancontour.model.work.Lists;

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

    /** The pixels within a box whose centres lie in a region, in reading order. The box runs along the edges of pixels. */
    public static List<Run> within(Region region, Envelope box, long value) {
        int top = (int) Math.max(box.getMinY(), Math.floor(region.bounds().getMinY()));
        int rows = region.isEmpty()
                ? 0
                : (int) Math.max(
                        0, Math.min(box.getMaxY(), Math.ceil(region.bounds().getMaxY())) - top);
        Scanlines lines = new Scanlines(region, top, 1, rows);
        List<Run> runs = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            for (int run = 0; run < lines.runs(row); run++) {
                int start = (int) Math.max(box.getMinX(), (double) Math.round(lines.start(row, run)));
                int end = (int) Math.min(box.getMaxX(), (double) Math.round(lines.end(row, run)));
                if (start < end) {
                    runs.add(new Run(value, top + row, start, end));
                }
            }
        }
        return runs;
    }

    /** The region of runs in reading order. */
    public static Region ofRows(List<Run> runs) {
        return region(blobs(runs));
    }

    /** Along the edges of the pixels. */
    public static Region region(List<List<Run>> blobs) {
        return Repair.of(PixelEdges.of(blobs)).region;
    }
}
