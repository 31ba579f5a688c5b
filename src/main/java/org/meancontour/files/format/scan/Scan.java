package org.meancontour.files.format.scan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import org.meancontour.files.format.Reading;
import org.meancontour.files.format.StatedAxes;
import org.meancontour.files.format.Volume;
import org.meancontour.files.format.raster.LabelTracer;
import org.meancontour.model.drawing.Affine;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.Placement;
import org.meancontour.model.drawing.ScanFile;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Spacing;
import org.meancontour.model.note.Fact;
import org.meancontour.model.note.Guess;
import org.meancontour.model.note.Note;
import org.meancontour.model.note.Skipped;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/**
 * The voxels of a file with their geometry, before it is known along which axis they were drawn.
 */
final class Scan {
    /** Steps that differ by less than this share are the same. */
    private static final double SAME = 0.01;

    /** Replaced by rounded ones once they are taken as labels. */
    private Voxels voxels;

    /** Those that its header lists. */
    Segments segments = new Segments(Collections.emptyMap());

    final List<Note> remarks = new ArrayList<>();
    private final Affine affine;

    private final ScanFile file;

    private final int frames;
    private final Placement time;

    /** Its volumes are frames first, and then channels. */
    Scan(Voxels voxels, int frames, Affine affine, ScanFile file, Placement time) {
        if (!affine.isSound()) {
            throw new Refusal("its voxels have no size, or its axes no direction");
        }
        if (affine.isSheared()) {
            remarks.add(Fact.SHEARED.note());
        }
        this.voxels = voxels;
        this.frames = frames;
        this.affine = affine;
        this.file = file;
        this.time = time;
    }

    /**
     * The axis that the user says; or else that of another scan, of the keys, or of the odd
     * spacing.
     */
    private int sliceAxis(Reading reading, boolean labels) {
        int given = sliceAxis(reading);
        int stated = reading.like.isPresent() ? affine.axisAlongSlicesOf(reading.like.get()) : given;
        OptionalInt keys =
                labels && voxels.isWhole() && given == Reading.ANY_AXIS ? voxels.axisOfKeys() : OptionalInt.empty();
        if (stated != Reading.ANY_AXIS && keys.orElse(stated) != stated) {
            throw new Refusal("it was drawn along another axis than the first expert's file (the option"
                    + " slice_axis decides for all)");
        }
        int axis = stated != Reading.ANY_AXIS ? stated : keys.orElse(oddAxis());
        if (axis != 2 && reading.axes.isEmpty()) {
            remarks.add(Guess.SLICE_AXIS.note().with(axis == 0 ? "first" : "second"));
        }
        return axis;
    }

    /** The axis that the options slice_axis or axes state. */
    private static int sliceAxis(Reading reading) {
        if (reading.sliceAxis != Reading.ANY_AXIS || reading.axes.isEmpty()) {
            return reading.sliceAxis;
        }
        String space = reading.axes.replaceAll("[TC]", "");
        return space.contains("Z") ? 2 - space.indexOf('Z') : 2;
    }

    /** The stated axes in the order in which its slices are served: any further ones, and then those in space. */
    private static String served(String axes) {
        return axes.isEmpty() ? "" : axes.replaceAll("[ZYX]", "") + (axes.contains("Z") ? "ZYX" : "YX");
    }

    private Volume whole(int axis, Reading reading) {
        return reading.axes.isEmpty()
                ? new Slices(axis, 0, voxels.count() / frames, frames)
                : new Slices(axis, 0, 1, voxels.count());
    }

    private int oddAxis() {
        for (int axis = 0; axis < 2 && voxels.size(2) > 1; axis++) {
            double own = affine.step(axis);
            double other = affine.step(1 - axis);
            boolean othersAlike = Math.abs(other / affine.step(2) - 1) < SAME;
            if (voxels.size(axis) == 1
                    || own > 1.5 * Math.max(other, affine.step(2))
                    || (othersAlike && Math.abs(own / other - 1) > SAME)) {
                return axis;
            }
        }
        return 2;
    }

    /** Its segments, or else its labels or mask. */
    AnnotationSet trace(String source, Reading reading) throws IOException {
        voxels = voxels.asLabels();
        if (segments.all.isEmpty()) {
            Volume labels = whole(sliceAxis(reading, true), reading);
            remarks.addAll(Volume.channels(labels.grid()));
            return LabelTracer.trace(StatedAxes.ofLabels(labels, served(reading.axes)), source, reading);
        }
        if (voxels.size(0) * voxels.size(1) * voxels.size(2) == 1) {
            return new AnnotationSet(source, Collections.emptyList(), ImageGrid.UNKNOWN)
                    .from(segments)
                    .withRemark(Skipped.EMPTY_FILE.note());
        }
        if (!voxels.isWhole()) {
            throw new Refusal("its segments are fractional, and binary ones are needed");
        }
        int axis = sliceAxis(reading, true);
        List<Annotation> all = new ArrayList<>();
        for (int layer : Lists.indices(voxels.count())) {
            all.addAll(LabelTracer.segments(
                    new Slices(axis, layer, 1, frames), (value, plane) -> segments.at(layer, value, plane)));
        }
        return new AnnotationSet(source, all, new Slices(axis, 0, 1, frames).grid)
                .asLabels()
                .from(segments)
                .withRemarks(remarks);
    }

    Volume image(Reading reading) {
        int axis = sliceAxis(reading, false);
        return StatedAxes.ifFitting(whole(axis, reading), served(reading.axes))
                .orElseGet(() -> whole(axis, reading.withAxes("")));
    }

    private final class Slices implements Volume {
        private final int xAxis;
        private final int yAxis;
        private final int zAxis;
        private final int firstChannel;
        private final ImageGrid grid;
        private double[] numbers = new double[0];

        Slices(int axis, int firstChannel, int channels, int times) {
            xAxis = axis == 0 ? 1 : 0;
            yAxis = axis == 2 ? 1 : 2;
            zAxis = axis;
            this.firstChannel = firstChannel;
            double[] sides = affine.withAxes(xAxis, yAxis, axis).sides();
            Spacing spacing =
                    file.unit.isEmpty() ? Spacing.PIXELS : new Spacing(sides[0], sides[1], sides[2], file.unit);
            grid = new ImageGrid(
                    voxels.size(xAxis),
                    voxels.size(yAxis),
                    new Plane(channels, voxels.size(axis), times),
                    spacing,
                    time.inScanner(affine, file.slicedAlong(axis)));
        }

        @Override
        public ImageGrid grid() {
            return grid;
        }

        /** With stated axes, its volumes are served as frames. */
        @Override
        public List<Integer> shape() {
            return Arrays.asList(voxels.count() / frames, frames, grid.last.z);
        }

        @Override
        public Kind kind() {
            return voxels.isWhole() ? Kind.WHOLE : Kind.REAL;
        }

        @Override
        public List<Note> remarks() {
            return remarks;
        }

        @Override
        public void read(int plane, int y, int left, long[] row) {
            Plane place = grid.coordinates(plane + 1);
            int[] start = new int[3];
            start[xAxis] = left;
            start[yAxis] = y;
            start[zAxis] = place.z - 1;
            numbers = numbers.length == row.length ? numbers : new double[row.length];
            voxels.line((firstChannel + place.c - 1) * grid.last.t + place.t - 1, xAxis, start, numbers);
            boolean whole = voxels.isWhole();
            for (int x = 0; x < row.length; x++) {
                row[x] = whole ? (long) numbers[x] : Double.doubleToLongBits(numbers[x]);
            }
        }
    }
}
