package org.meancontour.files.format.scan;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.meancontour.files.format.Streams;
import org.meancontour.model.drawing.Affine;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.Placement;
import org.meancontour.model.drawing.ScanFile;
import org.meancontour.model.geometry.Units;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.geometry.Vec3;
import org.meancontour.model.note.Doubt;
import org.meancontour.model.note.Note;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;
import org.meancontour.model.work.Words;

/** The header of a NIfTI file, of version 1 or 2. Version 1 is written. */
final class NiftiHeader {
    static final int SIZE = 348;
    private static final int SIZE_2 = 540;
    private static final List<String> LENGTHS = Arrays.asList("", "m", "mm", "um");
    private static final List<String> TIMES = Arrays.asList("", "sec", "ms", "us");
    /** Cosines between axes: one that ITK surely takes for a right angle, and one that moves a slice visibly. */
    private static final double SKEW_OF_ROUNDING = 2e-5;

    static final double VISIBLE_SKEW = 1e-3;

    // The codes of a qform or an sform.
    private static final int SCANNER = 1;
    private static final int ALIGNED = 2;

    // Places in the list of geometry: pixdim 0 to 3, the units, the two codes, the qform, the
    // sform.
    private static final int UNITS = 4;
    private static final int QFORM_CODE = 5;
    private static final int SFORM_CODE = 6;
    private static final int QFORM = 7;
    private static final int SFORM = 13;

    final List<Double> geometry = new ArrayList<>();
    private final ByteBuffer data;
    private final boolean second;

    /** Reads up to the first voxel. */
    NiftiHeader(InputStream in) throws IOException {
        int first = ByteBuffer.wrap(Streams.next(in, 4)).getInt();
        boolean big = first == SIZE || first == SIZE_2;
        int size = big ? first : Integer.reverseBytes(first);
        if (size != SIZE && size != SIZE_2) {
            throw new Refusal("it is no NIfTI file");
        }
        second = size == SIZE_2;
        data = ByteBuffer.allocate(size)
                .putInt(first)
                .put(Streams.next(in, size - 4L))
                .order(big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        if (data.get(second ? 5 : 345) != '+') {
            throw new Refusal("it is no NIfTI file that holds its own voxels");
        }
        for (int i = 0; i < 4; i++) {
            geometry.add(real(76, 104, i));
        }
        geometry.add((double) (second ? data.getInt(500) : data.get(123)));
        geometry.add((double) (second ? data.getInt(344) : data.getShort(252)));
        geometry.add((double) (second ? data.getInt(348) : data.getShort(254)));
        for (int i = 0; i < 18; i++) {
            geometry.add(real(256, 352, i));
        }
        long offset = second ? data.getLong(168) : (long) data.getFloat(108);
        Streams.next(in, offset == 0 ? 4 : offset - size);
    }

    /** One of an array of numbers, which lies at another offset in each version. */
    private double real(int inFirst, int inSecond, int index) {
        return second ? data.getDouble(inSecond + 8 * index) : data.getFloat(inFirst + 4 * index);
    }

    private int dim(int index) {
        return second
                ? (int) Math.max(0, Math.min(Integer.MAX_VALUE, data.getLong(16 + 8 * index)))
                : data.getShort(40 + 2 * index);
    }

    /** Axes count from 1. */
    int size(int axis) {
        return axis <= dim(0) ? dim(axis) : 1;
    }

    Voxels.Source source(InputStream in) {
        double slope = real(112, 176, 0);
        double intercept = real(112, 176, 1);
        boolean scaled = Double.isFinite(slope) && slope != 0;
        return Voxels.binary(
                in,
                VoxelType.ofNifti(data.getShort(second ? 12 : 70)),
                data.order(),
                scaled ? slope : 1,
                scaled && Double.isFinite(intercept) ? intercept : 0);
    }

    /** "" if it is unset. */
    String unit() {
        return LENGTHS.get(geometry.get(UNITS).intValue() & 3);
    }

    Placement time() {
        String unit = TIMES.get((geometry.get(UNITS).intValue() >> 3) & 3);
        return Placement.plain(Vec.ZERO, 0, size(4) > 1 ? real(76, 104, 4) : 0, unit.isEmpty() ? "sec" : unit);
    }

    /**
     * The geometry, with the voxel size that ITK would take. Says in the remarks where the header contradicts
     * itself.
     */
    Affine affine(List<Note> remarks) {
        double[] g = Lists.numbers(geometry, each -> each);
        Affine qform = qform(g);
        if (g[SFORM_CODE] <= 0) {
            return qform;
        }
        Affine sform = Affine.of(i -> new Vec3(g[SFORM + i], g[SFORM + 4 + i], g[SFORM + 8 + i]));
        double[] pixdim = {Math.abs(g[1]), Math.abs(g[2]), Math.abs(g[3])};
        if (!sform.isSound() || !(pixdim[0] * pixdim[1] * pixdim[2] > 0) || !qform.isSound()) {
            return sform;
        }
        double[] steps = {sform.step(0), sform.step(1), sform.step(2)};
        if (g[QFORM_CODE] > 0 && sform.skew() < VISIBLE_SKEW && !lieAlike(qform, sform)) {
            remarks.add(Doubt.TWO_PLACES.note().with(g[SFORM_CODE] == SCANNER ? "sform" : "qform"));
            if (g[SFORM_CODE] != SCANNER) {
                return qform;
            }
        }
        if (areAlike(pixdim, steps)
                || areAlike(pixdim, sform.sides())
                || (sform.skew() >= VISIBLE_SKEW && Math.abs(qform.volume() / sform.volume() - 1) < 1e-3)) {
            return sform;
        }
        // A size of 1 all round is what a writer leaves when it has set only the other field.
        boolean unset = areAlike(pixdim, new double[] {1, 1, 1});
        remarks.add(Doubt.TWO_VOXEL_SIZES
                .note()
                .with(describe(pixdim) + " in its pixdim and " + describe(steps) + " in its sform; the "
                        + (unset ? "sform" : "pixdim") + " is taken"));
        return unset ? sform : sform.withSteps(pixdim);
    }

    private static boolean areAlike(double[] sizes, double[] others) {
        return IntStream.range(0, 3).allMatch(axis -> Math.abs(sizes[axis] / others[axis] - 1) < 1e-3);
    }

    /** Whether their directions agree, and their origins within a twentieth of a voxel. */
    private static boolean lieAlike(Affine a, Affine b) {
        return a.into(b).step(3) < 0.05
                && IntStream.range(0, 3)
                        .allMatch(i ->
                                a.column(i).unit().minus(b.column(i).unit()).length() < 0.02);
    }

    private static String describe(double[] sizes) {
        return Words.rounded(sizes[0]) + " x " + Words.rounded(sizes[1]) + " x " + Words.rounded(sizes[2]);
    }

    /** The geometry by the quaternion, or if that is not set, by the voxel size on ITK's axes: to the left, to the back and up. */
    private static Affine qform(double[] g) {
        double x = g[1] == 0 ? 1 : Math.abs(g[1]);
        double y = g[2] == 0 ? 1 : Math.abs(g[2]);
        double depth = g[3] == 0 ? 1 : Math.abs(g[3]);
        if (g[QFORM_CODE] <= 0) {
            return Affine.scaling(-x, -y, depth);
        }
        double z = g[0] < 0 ? -depth : depth;
        double b = g[QFORM];
        double c = g[QFORM + 1];
        double d = g[QFORM + 2];
        double rest = 1 - b * b - c * c - d * d;
        // What is left of rounding would turn a half turn by a visible angle.
        double a = rest < 1e-6 ? 0 : Math.sqrt(rest);
        return new Affine(
                new Vec3(a * a + b * b - c * c - d * d, 2 * (b * c + a * d), 2 * (b * d - a * c)).times(x),
                new Vec3(2 * (b * c - a * d), a * a + c * c - b * b - d * d, 2 * (c * d + a * b)).times(y),
                new Vec3(2 * (b * d + a * c), 2 * (c * d - a * b), a * a + d * d - b * b - c * c).times(z),
                Vec3.of(g, QFORM + 3));
    }

    private static List<Double> geometryOf(LabelScan scan, ImageGrid grid) {
        scan.convertTo(LENGTHS.contains(scan.unit) ? scan.unit : Units.ratio(scan.unit, "mm") < 1 ? "um" : "mm");
        Affine affine = scan.affine;
        String time = grid.placement.timeUnit.matches("s|seconds?") ? "sec" : grid.placement.timeUnit;
        double units =
                Math.max(0, LENGTHS.indexOf(scan.unit)) + (grid.last.t > 1 ? 8 * Math.max(0, TIMES.indexOf(time)) : 0);
        List<Double> geometry = new ArrayList<>(
                Arrays.asList(1.0, affine.step(0), affine.step(1), affine.step(2), units, 0.0, (double) ALIGNED));
        geometry.addAll(Collections.nCopies(SFORM - QFORM, 0.0));
        for (int i = 0; i < 12; i++) {
            geometry.add(affine.column(i % 4).get(i / 4));
        }
        return geometry;
    }

    /**
     * ITK opens no file whose only geometry is sheared. So this adds a qform of upright slices, with the same first slice and
     * the same volume of a voxel. Takes the axis of the file that the slices follow.
     */
    private static void addQform(List<Double> geometry, Affine sheared, int axis) {
        Affine slices = sheared.withAxes((axis + 1) % 3, (axis + 2) % 3, axis);
        Vec3 along = slices.column(0).unit();
        Vec3 normal = along.cross(slices.column(1)).unit();
        List<Vec3> axes = Arrays.asList(along, normal.cross(along), normal.times(Math.signum(sheared.volume())));
        Collections.rotate(axes, axis + 1);
        double[] rotation = quaternion(axes.get(0), axes.get(1), axes.get(0).cross(axes.get(1)));
        geometry.set(0, Math.signum(sheared.volume()));
        geometry.set(QFORM_CODE, (double) SCANNER);
        for (int i = 0; i < 3; i++) {
            geometry.set(1 + (axis + 1 + i) % 3, slices.sides()[i]);
            geometry.set(QFORM + i, rotation[i + 1]);
            geometry.set(QFORM + 3 + i, sheared.column(3).get(i));
        }
    }

    /** The unit quaternion, with a first part that is not negative, of the rotation that has these columns. */
    private static double[] quaternion(Vec3 x, Vec3 y, Vec3 z) {
        // Each row is the quaternion times four times one of its parts. That of the largest part is the most exact.
        double[][] rows = {
            {1 + x.x + y.y + z.z, y.z - z.y, z.x - x.z, x.y - y.x},
            {y.z - z.y, 1 + x.x - y.y - z.z, x.y + y.x, z.x + x.z},
            {z.x - x.z, x.y + y.x, 1 - x.x + y.y - z.z, y.z + z.y},
            {x.y - y.x, z.x + x.z, y.z + z.y, 1 - x.x - y.y + z.z}
        };
        int best = Lists.best(Lists.indices(4), i -> rows[i][i]);
        double factor = (rows[best][0] < 0 ? -0.5 : 0.5) / Math.sqrt(rows[best][best]);
        return Arrays.stream(rows[best]).map(part -> part * factor).toArray();
    }

    /** With the input's own geometry, if it had one. */
    static byte[] of(LabelScan scan, ImageGrid grid, String description) {
        ScanFile input = grid.placement.file;
        List<Double> geometry = input.header.isEmpty() ? geometryOf(scan, grid) : new ArrayList<>(input.header);
        if (geometry.get(QFORM_CODE) <= 0 && scan.affine.skew() > SKEW_OF_ROUNDING) {
            addQform(geometry, scan.affine, input.sliceAxis);
        }
        int[] dims = {
            grid.last.c > 1 ? 5 : grid.last.t > 1 ? 4 : 3,
            scan.size(0),
            scan.size(1),
            scan.size(2),
            grid.last.t,
            grid.last.c,
            1,
            1
        };
        ByteBuffer out =
                ByteBuffer.allocate(SIZE + 4).order(ByteOrder.LITTLE_ENDIAN).putInt(SIZE);
        for (int i = 0; i < dims.length; i++) {

            out.putShort(40 + 2 * i, (short) dims[i]);
            out.putFloat(
                    76 + 4 * i,
                    i < 4
                            ? geometry.get(i).floatValue()
                            : i == 4 && grid.placement.interval > 0 ? (float) grid.placement.interval : 1);
        }
        out.putShort(70, (short) scan.type.niftiCode).putShort(72, (short) (8 * scan.type.bytes));
        out.putFloat(108, SIZE + 4)
                .putFloat(112, 1)
                .put(123, geometry.get(UNITS).byteValue());
        out.putShort(252, geometry.get(QFORM_CODE).shortValue())
                .putShort(254, geometry.get(SFORM_CODE).shortValue());
        for (int i = QFORM; i < geometry.size(); i++) {
            out.putFloat(256 + 4 * (i - QFORM), geometry.get(i).floatValue());
        }
        System.arraycopy(description.getBytes(StandardCharsets.US_ASCII), 0, out.array(), 148, description.length());
        System.arraycopy("n+1".getBytes(StandardCharsets.US_ASCII), 0, out.array(), 344, 3);
        return out.array();
    }
}
