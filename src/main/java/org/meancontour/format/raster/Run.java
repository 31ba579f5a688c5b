package org.meancontour.format.raster;

import ij.gui.Roi;
import ij.plugin.filter.ThresholdToSelection;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.util.Arrays;
import java.util.List;
import org.meancontour.format.imagej.Rois;
import org.meancontour.geometry.Region;
import org.meancontour.geometry.Vec;
import org.meancontour.work.DisjointSets;
import org.meancontour.work.Lists;

/** Pixels of one value that follow each other in a row. */
public final class Run {
    final long value;
    final int y;
    final int start;
    final int end;

    public Run(long value, int y, int start, int end) {
        this.value = value;
        this.y = y;
        this.start = start;
        this.end = end;
    }

    /** Groups the runs of one value that touch, also at a corner. They must be in reading order. */
    static List<List<Run>> blobs(List<Run> runs) {
        DisjointSets sets = new DisjointSets(runs.size());
        int above = 0;
        for (int i = 0; i < runs.size(); i++) {
            Run run = runs.get(i);
            while (runs.get(above).y < run.y - 1
                    || (runs.get(above).y < run.y && runs.get(above).end < run.start)) {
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

    /** The region of runs that go down columns, so that their y is the column. */
    public static Region ofColumns(List<Run> runs) {
        return runs.isEmpty()
                ? Region.EMPTY
                : Rois.annotation(outline(blobs(runs)), false)
                        .region
                        .mapRings(ring -> ring.map(point -> new Vec(point.y, point.x)).reversed());
    }

    /** Along the edges of the pixels. */
    static Roi outline(List<List<Run>> blobs) {
        return Rois.combined(Lists.map(blobs, Run::outlineOfBlob));
    }

    private static Roi outlineOfBlob(List<Run> blob) {
        int left = Lists.best(blob, run -> -run.start).start;
        int top = blob.get(0).y;
        ByteProcessor pixels =
                new ByteProcessor(
                        Lists.best(blob, run -> run.end).end - left,
                        blob.get(blob.size() - 1).y - top + 1);
        for (Run run : blob) {
            int offset = (run.y - top) * pixels.getWidth() - left;
            Arrays.fill(
                    (byte[]) pixels.getPixels(), offset + run.start, offset + run.end, (byte) 255);
        }
        pixels.setThreshold(255, 255, ImageProcessor.NO_LUT_UPDATE);
        Roi roi = new ThresholdToSelection().convert(pixels);
        roi.setLocation(roi.getBounds().x + left, roi.getBounds().y + top);
        return roi;
    }
}
