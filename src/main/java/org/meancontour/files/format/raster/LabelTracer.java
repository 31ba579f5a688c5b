package org.meancontour.files.format.raster;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import org.meancontour.files.format.Reading;
import org.meancontour.files.format.Volume;
import org.meancontour.files.format.imagej.Rois;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.Limits;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.note.Fact;
import org.meancontour.model.note.Guess;
import org.meancontour.model.raster.PixelEdges;
import org.meancontour.model.raster.Run;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/**
 * Turns a label image or a mask into outlines along pixel edges. In a mask each blob is an object,
 * and in a label image each value is. Only runs are kept.
 */
public final class LabelTracer {
    static final String PICTURE =
            "it has no overlay, and looks like a picture, not like a label image or mask (if it holds probabilities, threshold it first)";

    private static final int MAX_RUNS = 10_000_000;

    /**
     * Labels that fall into more pieces than this, on average, are the grey levels of a picture.
     */
    private static final int PIECES_PER_LABEL = 30;

    private final Volume volume;
    private final ImageGrid grid;

    private LabelTracer(Volume volume) {
        this.volume = volume;
        grid = volume.grid();
        if (grid.width < 1 || grid.height < 1) {
            throw new Refusal("it states no size");
        }
        Limits.checkLabels(grid.width, grid.height, grid.planes());
    }

    public static AnnotationSet trace(Volume volume, String source, Reading reading) throws IOException {
        LabelTracer tracer = new LabelTracer(volume);
        Foreground foreground = new Foreground(new ValueCounts(volume), reading.background, reading.pixels);
        boolean mask = foreground.isMask();
        List<Annotation> rois = new ArrayList<>();
        for (int i = 0; i < tracer.grid.planes(); i++) {
            List<List<Run>> blobs =
                    Run.blobs(tracer.runs(i, foreground::label, foreground.zeroIsObject() && tracer.grid.planes() > 1));
            Map<Long, List<List<Run>>> labels = byValue(blobs);
            tracer.refusePicture(blobs.size(), labels.size());
            List<List<List<Run>>> objects =
                    mask ? Lists.map(blobs, Collections::singletonList) : new ArrayList<>(labels.values());
            Limits.check(
                    Math.min(Limits.ROIS + 1L, (long) rois.size() + objects.size()), Limits.ROIS, "or more objects");
            int first = rois.size() + 1;
            Plane plane = tracer.plane(i);
            rois.addAll(reading.workers.map(Lists.indices(objects.size()), k -> {
                long value = mask ? 0 : objects.get(k).get(0).get(0).value;
                return Rois.traced(
                        mask ? "blob " + (first + k) : "label " + value, value, plane, PixelEdges.of(objects.get(k)));
            }));
        }
        AnnotationSet set = new AnnotationSet(source, rois, tracer.grid)
                .withRemarks(volume.remarks())
                .withRemarks(foreground.remarks)
                .withGuessedBackground(reading.background.isPresent() ? 0 : foreground.background());
        if (!mask && volume.palette().stream().anyMatch(argb -> (argb & 0xFFFF) != ((argb >> 8) & 0xFFFF))) {
            set = set.from(() -> "the palette of the labels");
        } else if (!mask && volume.kind() == Volume.Kind.COLOUR) {
            set = set.withRemark(Fact.COLOUR_LABELS.note());
        }
        return mask
                ? set.asMask(foreground.maskValue()).withRemark(Guess.MASK.note())
                : set.asLabels().withRemark(Guess.LABELS.note());
    }

    /** For a file that says what its values are. Takes what to make of a value on a plane. */
    public static List<Annotation> segments(Volume volume, BiFunction<Long, Plane, Annotation.Builder> segment)
            throws IOException {
        LabelTracer tracer = new LabelTracer(volume);
        List<Annotation> rois = new ArrayList<>();
        for (int i = 0; i < tracer.grid.planes(); i++) {
            Map<Long, List<List<Run>>> labels =
                    byValue(Run.blobs(tracer.runs(i, value -> value == 0 ? Foreground.NONE : value, false)));
            Limits.check((long) rois.size() + labels.size(), Limits.ROIS, "or more objects");
            for (Map.Entry<Long, List<List<Run>>> label : labels.entrySet()) {
                rois.add(segment.apply(label.getKey(), tracer.plane(i)).area(Run.region(label.getValue())));
            }
        }
        return rois;
    }

    private Plane plane(int index) {
        return grid.planes() == 1 ? Plane.NONE : grid.plane(index + 1);
    }

    private static Map<Long, List<List<Run>>> byValue(List<List<Run>> blobs) {
        return new TreeMap<>(Lists.group(blobs, blob -> blob.get(0).value));
    }

    private void refusePicture(int blobs, int labels) {
        boolean speckled = 4L * blobs > (long) grid.width * grid.height && blobs > 2 * labels;
        if (labels > 8 && (speckled || blobs > PIECES_PER_LABEL * labels)) {
            throw new Refusal(PICTURE);
        }
    }

    private List<Run> runs(int plane, LongUnaryOperator label, boolean blankIsEmpty) throws IOException {
        List<Run> runs = new ArrayList<>();
        if ((blankIsEmpty || label.applyAsLong(0) == Foreground.NONE) && volume.isZero(plane)) {
            return runs;
        }
        long[] row = new long[grid.width];
        boolean blank = blankIsEmpty;
        for (int y = 0; y < grid.height; y++) {
            volume.read(plane, y, 0, row);
            long current = Foreground.NONE;
            int start = 0;
            for (int x = 0; x <= row.length; x = Run.endOfValue(row, x)) {
                long value = x == row.length ? Foreground.NONE : label.applyAsLong(row[x]);
                blank &= x == row.length || row[x] == 0;
                if (value != current) {
                    if (current != Foreground.NONE) {
                        runs.add(new Run(current, y, start, x));
                    }
                    current = value;
                    start = x;
                }
            }
            if (runs.size() > MAX_RUNS) {
                throw new Refusal(PICTURE + ", or has more than " + MAX_RUNS + " runs of labelled pixels in a plane");
            }
        }
        return blank ? Collections.emptyList() : runs;
    }

    /**
     * Reads the painted images of several experts. If their borders suggest different backgrounds, 0 is taken in all,
     * unless the experts then agree less on how much they painted.
     */
    public static List<AnnotationSet> together(Reading reading, Function<Reading, List<AnnotationSet>> read) {
        List<AnnotationSet> sets = read.apply(reading);
        if (Lists.distinct(Lists.filter(sets, AnnotationSet::isPainted), set -> set.guessedBackground)
                        .size()
                < 2) {
            return sets;
        }
        List<AnnotationSet> plain = read.apply(reading.withBackground(0));
        return spread(plain) <= spread(sets) ? plain : sets;
    }

    /** The largest painted area less the smallest. */
    private static double spread(List<AnnotationSet> sets) {
        DoubleSummaryStatistics areas = sets.stream()
                .mapToDouble(set -> Lists.sum(set.annotations, each -> each.region.area()))
                .summaryStatistics();
        return areas.getMax() - areas.getMin();
    }
}
