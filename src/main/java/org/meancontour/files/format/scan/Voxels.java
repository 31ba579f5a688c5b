package org.meancontour.files.format.scan;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.meancontour.files.format.NearlyWhole;
import org.meancontour.model.drawing.Limits;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/** Volumes of one size in memory, which can be read along any axis. */
final class Voxels {
    /** Each takes memory, even if it is empty. */
    private static final int MOST_ROWS = 30_000_000;

    /**
     * Objects are this many times as often cut along the axis of their keys as along the others.
     */
    private static final int SPARSE = 3;

    private final int[] sizes;
    private final List<List<VoxelRow>> volumes = new ArrayList<>();
    private @Nullable VoxelRow zero;
    private final NearlyWhole numbersRead = new NearlyWhole();

    /** Gives the numbers of a file in their order. */
    interface Source {
        void fill(double[] numbers) throws IOException;
    }

    Voxels(int[] sizes, long count) {
        check(sizes, count);
        this.sizes = sizes.clone();
        for (int i = 0; i < count; i++) {
            volumes.add(new ArrayList<>());
        }
    }

    static void check(int[] sizes, long count) {
        if (count < 1 || Arrays.stream(sizes).anyMatch(size -> size < 1)) {
            throw new Refusal("it states no size");
        }
        Limits.check((long) ((double) count * sizes[0] * sizes[1] * sizes[2]), Limits.STACK_PIXELS, "voxels");
        Limits.check(count * sizes[1] * sizes[2], MOST_ROWS, "rows of voxels");
        Limits.check(Math.max(count * sizes[2], count * Math.max(sizes[0], sizes[1])), 100L * Limits.SLICES, "planes");
        Limits.check(count, Limits.SLICES, "planes");
    }

    static Source binary(InputStream stream, VoxelType type, ByteOrder order, double slope, double intercept) {
        DataInputStream in = new DataInputStream(stream);
        // Scaled integers cannot come nearer to a label than half their step.
        double quantum = type.bytes <= 2 && Math.abs(slope) < 1 ? 0.501 * Math.abs(slope) : 0;
        return numbers -> {
            byte[] bytes = new byte[numbers.length * type.bytes];
            in.readFully(bytes);
            ByteBuffer buffer = ByteBuffer.wrap(bytes).order(order);
            for (int i = 0; i < numbers.length; i++) {
                double number = type.get(buffer) * slope + intercept;
                numbers[i] = Math.abs(number - Math.rint(number)) < quantum ? Math.rint(number) : number;
            }
        };
    }

    /** Reads all volumes, whose voxels take turns if they are {@code interleaved}. */
    Voxels read(Source source, boolean interleaved) throws IOException {
        int together = interleaved ? count() : 1;
        double[] numbers = new double[sizes[0] * together];
        double[] row = together == 1 ? numbers : new double[sizes[0]];
        for (int first = 0; first < count(); first += together) {
            for (int line = 0; line < sizes[1] * sizes[2]; line++) {
                source.fill(numbers);
                for (int volume = 0; volume < together; volume++) {
                    for (int i = 0; i < row.length; i++) {
                        double number = numbers[i * together + volume];
                        row[i] = Double.isNaN(number) ? 0 : number;
                        numbersRead.add(row[i]);
                    }
                    add(first + volume, row);
                }
            }
        }
        return this;
    }

    /** Appends the next row of a volume. */
    void add(int volume, double[] numbers) {
        VoxelRow row = new VoxelRow(numbers);
        if (zero == null && row.isZero()) {
            zero = row;
        }
        volumes.get(volume).add(zero != null && row.isZero() ? zero : row);
    }

    int size(int axis) {
        return sizes[axis];
    }

    int count() {
        return volumes.size();
    }

    boolean isWhole() {
        return numbersRead.areExact();
    }

    /** These voxels as labels: rounded, if all lie within a hair of whole numbers. */
    Voxels asLabels() {
        if (isWhole() || !numbersRead.areLabels()) {
            return this;
        }
        Voxels rounded = new Voxels(sizes, count());
        double[] numbers = new double[sizes[0]];
        for (int volume = 0; volume < count(); volume++) {
            for (VoxelRow row : volumes.get(volume)) {
                row.copy(0, numbers);
                Arrays.setAll(numbers, i -> Math.rint(numbers[i]));
                rounded.add(volume, numbers);
            }
        }
        return rounded;
    }

    /** Reads along an axis, from a voxel on. */
    void line(int volume, int axis, int[] start, double[] out) {
        List<VoxelRow> rows = volumes.get(volume);
        int first = start[2] * sizes[1] + start[1];
        if (axis == 0) {
            rows.get(first).copy(start[0], out);
            return;
        }
        for (int i = 0; i < out.length; i++) {
            out[i] = rows.get(first + i * (axis == 1 ? 1 : sizes[1])).get(start[0]);
        }
    }

    /** The axis across which objects are mostly one voxel thick, as keys are, if there is one. */
    OptionalInt axisOfKeys() {
        long[] counts = new long[4];
        double background = volumes.get(0).get(0).get(0);
        for (List<VoxelRow> rows : volumes) {
            for (int index = 0; index < rows.size(); index++) {
                if (!rows.get(index).isZero()) {
                    countStarts(rows, index, background, counts);
                }
            }
        }
        List<Integer> axes = Lists.sorted(Lists.indices(3), axis -> -counts[axis]);
        long most = counts[axes.get(0)];
        return 2 * most > counts[3] && most > SPARSE * counts[axes.get(1)]
                ? OptionalInt.of(axes.get(0))
                : OptionalInt.empty();
    }

    /** Adds to the numbers of voxels at which an object starts along each axis, and then of all. */
    private void countStarts(List<VoxelRow> rows, int index, double background, long[] counts) {
        double[] row = new double[sizes[0]];
        double[] above = new double[sizes[0]];
        double[] below = new double[sizes[0]];
        rows.get(index).copy(0, row);
        if (index % sizes[1] > 0) {
            rows.get(index - 1).copy(0, above);
        }
        if (index >= sizes[1]) {
            rows.get(index - sizes[1]).copy(0, below);
        }
        for (int i = 0; i < row.length; i++) {
            if (row[i] != 0 && row[i] != background) {
                counts[0] += i == 0 || row[i - 1] != row[i] ? 1 : 0;
                counts[1] += above[i] != row[i] ? 1 : 0;
                counts[2] += below[i] != row[i] ? 1 : 0;
                counts[3]++;
            }
        }
    }
}
