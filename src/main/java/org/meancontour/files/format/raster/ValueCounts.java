package org.meancontour.files.format.raster;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.meancontour.files.format.NearlyWhole;
import org.meancontour.files.format.Volume;
import org.meancontour.model.drawing.Limits;
import org.meancontour.model.raster.Run;
import org.meancontour.model.work.Refusal;

/**
 * How often each value of an image occurs, on its border too, and whether in patches or in specks.
 */
final class ValueCounts {
    /** Stands for all pixels that are wholly transparent. */
    static final long CLEAR = Long.MIN_VALUE;

    /** A probability within this of 0 or 1 is a sure one. */
    private static final double SURE = 0.125;

    final Map<Long, Tally> tallies = new HashMap<>();
    final Volume.Kind kind;
    final List<Integer> palette;
    long pixels;
    long borderPixels;

    /** The planes that hold more than one value. */
    int paintedPlanes;

    int mostOpaque;
    final NearlyWhole reals = new NearlyWhole();

    /** Whether some plane is 0 throughout. */
    boolean emptyPlanes;

    private final int[] colours;
    private long surePixels;
    private double least;
    private double most;

    /** The pixels of one value. */
    static final class Tally {
        final long value;
        long count;

        /** On the border of planes that hold more than one value. */
        long border;

        /** Those that close a square of four of this value. */
        long solid;

        /** The runs that touch none of this value in the row above. */
        long starts;

        /** The runs, and those that lie between two different values, as the shades of a soft edge do. */
        long runs;

        long ramps;

        Tally(long value) {
            this.value = value;
        }
    }

    ValueCounts(Volume volume) throws IOException {
        kind = volume.kind();
        palette = volume.palette();
        colours = palette.stream().mapToInt(Integer::intValue).toArray();
        for (int plane = 0; plane < volume.grid().planes(); plane++) {
            addPlane(volume, plane);
        }
    }

    private void addPlane(Volume volume, int plane) throws IOException {
        int width = volume.grid().width;
        int height = volume.grid().height;
        if (isPlain() && volume.isZero(plane)) {
            Tally zero = tallies.computeIfAbsent(0L, Tally::new);
            zero.count += (long) width * height;
            zero.solid += (width - 1L) * (height - 1);
            zero.starts++;
            pixels += (long) width * height;
            emptyPlanes = true;
            return;
        }
        long[] row = new long[width];
        long[] above = new long[width];
        Map<Tally, Integer> border = new HashMap<>();
        Tally first = null;
        boolean blank = true;
        for (int y = 0; y < height; y++) {
            volume.read(plane, y, 0, row);
            toValues(row);
            for (int start = 0, end; start < width; start = end) {
                end = Run.endOfValue(row, start);
                Tally tally = add(row[start], y == 0 ? new long[0] : above, start, end);
                tally.runs++;
                tally.ramps += start > 0 && end < width && row[start - 1] != row[end] ? 1 : 0;
                first = first == null ? tally : first;
                blank &= tally == first;
                int onBorder = y == 0 || y == height - 1 ? end - start : (start == 0 ? 1 : 0) + (end == width ? 1 : 0);
                if (onBorder > 0) {
                    border.merge(tally, onBorder, Integer::sum);
                }
            }
            System.arraycopy(row, 0, above, 0, width);
        }
        pixels += (long) width * height;
        paintedPlanes += blank ? 0 : 1;
        emptyPlanes |= blank && first != null && first.value == 0;
        for (Map.Entry<Tally, Integer> part : border.entrySet()) {
            part.getKey().border += blank ? 0 : part.getValue();
            borderPixels += blank ? 0 : part.getValue();
        }
    }

    private void toValues(long[] row) {
        if (isPlain()) {
            return;
        }
        for (int x = 0; x < row.length; x++) {
            if (kind == Volume.Kind.REAL) {
                double real = Double.longBitsToDouble(row[x]);
                reals.add(real);
                least = Math.min(least, real);
                most = Math.max(most, real);
                surePixels += real < SURE || real > 1 - SURE ? 1 : 0;
            }
            mostOpaque = Math.max(mostOpaque, alpha(row[x]));
            row[x] = value(row[x]);
        }
    }

    private Tally add(long value, long[] above, int start, int end) {
        Tally tally = tallies.computeIfAbsent(value, Tally::new);
        if (tallies.size() > Limits.ROIS) {
            throw new Refusal(LabelTracer.PICTURE);
        }
        tally.count += end - start;
        boolean touches = false;
        int solid = 0;
        for (int x = Math.max(0, start - 1); x < Math.min(above.length, end + 1); x++) {
            if (above[x] == value) {
                touches = true;
                solid += x > start && x < end && above[x - 1] == value ? 1 : 0;
            }
        }
        tally.solid += solid;
        tally.starts += touches ? 0 : 1;
        return tally;
    }

    /** Whether each pixel is its own value. */
    boolean isPlain() {
        return kind == Volume.Kind.WHOLE && colours.length == 0;
    }

    /** Whether its pixels are probabilities, of which most are sure. */
    boolean holdsProbabilities() {
        return !reals.areLabels() && least > -SURE && most < 1 + SURE && most > 0.5 && 2 * surePixels > pixels;
    }

    int alpha(long pixel) {
        if (kind == Volume.Kind.COLOUR || kind == Volume.Kind.TRANSLUCENT) {
            return (int) (pixel >> 24) & 255;
        }
        return pixel >= 0 && pixel < colours.length ? colours[(int) pixel] >>> 24 : 255;
    }

    /** A pixel as a whole number, without its alpha. */
    long value(long pixel) {
        if (kind == Volume.Kind.REAL) {
            return Math.round(Double.longBitsToDouble(pixel));
        }
        return alpha(pixel) == 0 ? CLEAR : kind == Volume.Kind.WHOLE ? pixel : pixel & 0xFFFFFF;
    }

    /** How different two values look. */
    double distance(long one, long other) {
        if (one == CLEAR || other == CLEAR) {
            return one == other ? 0 : 255;
        }
        if (kind != Volume.Kind.COLOUR && colours.length == 0) {
            return Math.abs((double) one - other);
        }
        long a = one >= 0 && one < colours.length ? colours[(int) one] : one;
        long b = other >= 0 && other < colours.length ? colours[(int) other] : other;
        long largest = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            largest = Math.max(largest, Math.abs(((a >> shift) & 255) - ((b >> shift) & 255)));
        }
        return (double) largest;
    }

    /** In the order of their values. */
    List<Tally> all() {
        return new ArrayList<>(new TreeMap<>(tallies).values());
    }
}
