package org.meancontour.format.raster;

import ij.gui.Roi;
import ij.plugin.filter.ThresholdToSelection;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.meancontour.annotation.Annotation;
import org.meancontour.annotation.AnnotationSet;
import org.meancontour.annotation.ImageGrid;
import org.meancontour.annotation.Limits;
import org.meancontour.format.Volume;
import org.meancontour.format.imagej.Rois;
import org.meancontour.geometry.Plane;
import org.meancontour.work.DisjointSets;
import org.meancontour.work.Lists;
import org.meancontour.work.Refusal;

/**
 * Turns a label image or a mask into outlines along pixel edges. Zero is background. If there is
 * only one other value, each blob is an object; otherwise each value is. Only runs are kept.
 */
final class LabelTracer {
    private static final int MAX_RUNS = 5_000_000;

    /**
     * Labels that fall into more pieces than this, on average, are the grey levels of a picture.
     */
    private static final int PIECES_PER_LABEL = 30;

    private static final String PICTURE =
            "it has no overlay, and looks like a picture, not like a label image or mask";

    private final ImageGrid grid;
    private final List<List<Run>> planes = new ArrayList<>();
    private final Set<Long> values = new HashSet<>();
    private int runs;
    private int y;

    private static final class Run {
        final long value;
        final int y;
        final int start;
        final int end;

        Run(long value, int y, int start, int end) {
            this.value = value;
            this.y = y;
            this.start = start;
            this.end = end;
        }
    }

    private LabelTracer(ImageGrid grid) {
        if (grid.width < 1 || grid.height < 1) {
            throw new Refusal("it states no size");
        }
        Limits.checkLabels(grid.width, grid.height, grid.planes(), Limits.STACK_PIXELS);
        this.grid = grid;
    }

    static AnnotationSet trace(Volume volume, String source, boolean keepBytes) throws IOException {
        LabelTracer tracer = new LabelTracer(volume.grid());
        long[] row = new long[tracer.grid.width];
        for (int plane = 0; plane < tracer.grid.planes(); plane++) {
            tracer.planes.add(new ArrayList<>());
            for (tracer.y = 0; tracer.y < tracer.grid.height; ) {
                volume.read(plane, tracer.y, 0, row);
                Arrays.setAll(row, x -> label(row[x], volume.kind()));
                tracer.addRow(row);
            }
        }
        return tracer.trace(source, keepBytes);
    }

    private static long label(long pixel, Volume.Kind kind) {
        if (kind == Volume.Kind.COLOUR) {
            return pixel >> 24 == 0 ? 0 : pixel & 0xFFFFFF;
        }
        double value = Double.longBitsToDouble(pixel);
        if (kind == Volume.Kind.REAL && value != Math.rint(value)) {
            throw new Refusal(
                    "it has no overlay, and its pixels are not whole numbers, so it is no label"
                            + " image or mask");
        }
        return kind == Volume.Kind.REAL ? (long) value : pixel;
    }

    private void addRow(long[] row) {
        for (int start = 0, end = 1; start < row.length; start = end++) {
            while (end < row.length && row[end] == row[start]) {
                end++;
            }
            if (row[start] != 0) {
                planes.get(planes.size() - 1).add(new Run(row[start], y, start, end));
                values.add(row[start]);
                if (++runs > MAX_RUNS || values.size() > Limits.ROIS) {
                    throw new Refusal(
                            PICTURE
                                    + ", or has more than "
                                    + MAX_RUNS
                                    + " runs of labelled pixels");
                }
            }
        }
        y++;
    }

    private AnnotationSet trace(String source, boolean keepBytes) {
        boolean mask = values.size() <= 1;
        List<Annotation> rois = new ArrayList<>();
        for (int i = 0; i < planes.size(); i++) {
            Plane plane = planes.size() == 1 ? Plane.NONE : grid.plane(i + 1);
            List<List<Run>> blobs = blobs(planes.get(i));
            Map<Long, List<List<Run>>> labels =
                    new TreeMap<>(Lists.group(blobs, blob -> blob.get(0).value));
            boolean speckled =
                    4L * blobs.size() > (long) grid.width * grid.height
                            && blobs.size() > 2 * labels.size();
            if (labels.size() > 8
                    && (speckled || blobs.size() > PIECES_PER_LABEL * labels.size())) {
                throw new Refusal(PICTURE);
            }
            for (List<List<Run>> object :
                    mask ? Lists.map(blobs, Collections::singletonList) : labels.values()) {
                Limits.check(rois.size() + 1L, Limits.ROIS, "or more objects");
                String name =
                        mask ? "blob " + (rois.size() + 1) : "label " + object.get(0).get(0).value;
                Roi roi = Rois.combined(Lists.map(object, LabelTracer::outlineOfBlob));
                roi.setName(name);
                Rois.place(roi, plane);
                rois.add(Rois.annotation(roi, keepBytes));
            }
        }
        AnnotationSet set = new AnnotationSet(source, rois, grid);
        return mask
                ? set.withRemark("Read as a mask, with an object for each blob")
                : set.asLabels().withRemark("Read as a label image, with an object for each value");
    }

    /** Groups the runs of one value that touch, also at a corner. */
    private static List<List<Run>> blobs(List<Run> runs) {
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
