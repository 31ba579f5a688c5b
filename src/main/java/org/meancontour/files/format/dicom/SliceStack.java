package org.meancontour.files.format.dicom;

import java.util.List;
import java.util.stream.IntStream;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.geometry.Vec3;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/** The slices of one series, in the order of their places along their normal. */
final class SliceStack {
    /** In mm: slices that lie closer are at one place. */
    private static final double SAME_PLACE = 1e-3;

    final ImageGrid grid;

    /** For each slice, its index among the headers that were given. */
    final List<Integer> order;

    SliceStack(List<DataSet> headers) {
        DataSet first = headers.get(0);
        double[] directions = first.numbers(Tags.ORIENTATION);
        double[] sides = first.numbers(Tags.PIXEL_SPACING);
        for (DataSet header : headers) {
            if (header.number(Tags.NUMBER_OF_FRAMES, 1) > 1) {
                throw new Refusal("it has several frames in one file, and a file for each slice is needed");
            }
            if (!areAlike(header, first)) {
                throw new Refusal("its slices differ in size or direction, or do not state them");
            }
        }
        // DICOM gives the distance between rows first.
        Vec3 along = Vec3.of(directions, 0).unit().times(sides[1]);
        Vec3 down = Vec3.of(directions, 3).unit().times(sides[0]);
        Vec3 normal = along.cross(down).unit();
        List<Vec3> places = Lists.map(headers, header -> Vec3.of(header.numbers(Tags.POSITION), 0));
        order = Lists.sorted(Lists.indices(headers.size()), i -> places.get(i).dot(normal));
        for (int k = 1; k < order.size(); k++) {
            if (places.get(order.get(k)).minus(places.get(order.get(k - 1))).dot(normal) < SAME_PLACE) {
                throw new Refusal("two of its slices lie at one place, as in a series of several phases");
            }
        }
        grid = PatientGrid.grid(
                first.unsigned(Tags.COLUMNS), first.unsigned(Tags.ROWS), along, down, Lists.pick(places, order), 1);
    }

    static boolean isSlice(DataSet header) {
        return header.numbers(Tags.POSITION).length == 3
                && header.numbers(Tags.ORIENTATION).length == 6
                && header.numbers(Tags.PIXEL_SPACING).length == 2
                && header.unsigned(Tags.ROWS) * (long) header.unsigned(Tags.COLUMNS) > 0;
    }

    /** Whether two images are slices of one size and direction. */
    static boolean areAlike(DataSet one, DataSet other) {
        return isSlice(one)
                && isSlice(other)
                && one.unsigned(Tags.ROWS) == other.unsigned(Tags.ROWS)
                && one.unsigned(Tags.COLUMNS) == other.unsigned(Tags.COLUMNS)
                && areClose(one.numbers(Tags.ORIENTATION), other.numbers(Tags.ORIENTATION))
                && areClose(one.numbers(Tags.PIXEL_SPACING), other.numbers(Tags.PIXEL_SPACING));
    }

    private static boolean areClose(double[] first, double[] second) {
        return IntStream.range(0, first.length).allMatch(i -> Math.abs(first[i] - second[i]) < 1e-3);
    }
}
