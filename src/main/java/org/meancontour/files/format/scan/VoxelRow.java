package org.meancontour.files.format.scan;

import java.util.Arrays;

/**
 * One row of voxels in little memory: as runs where it has few, and else in 16 bits if they fit.
 */
final class VoxelRow {
    private static final int[] NO_ENDS = new int[0];
    private static final short[] NO_SHORTS = new short[0];
    private static final double[] NO_VALUES = new double[0];

    private final int[] ends;
    private final double[] values;
    private final short[] shorts;

    VoxelRow(double[] row) {
        int runs = 1;
        for (int i = 1; i < row.length; i++) {
            runs += row[i] == row[i - 1] ? 0 : 1;
        }
        boolean sparse = runs == 1 || 6 * runs < row.length;
        boolean small = !sparse && Arrays.stream(row).allMatch(value -> value == (short) value);
        ends = sparse ? new int[runs] : NO_ENDS;
        values = sparse ? new double[runs] : small ? NO_VALUES : row.clone();
        shorts = small ? new short[row.length] : NO_SHORTS;
        for (int i = 0; i < shorts.length; i++) {
            shorts[i] = (short) row[i];
        }
        int run = 0;
        for (int i = 1; sparse && i <= row.length; i++) {
            if (i == row.length || row[i] != row[i - 1]) {
                ends[run] = i;
                values[run++] = row[i - 1];
            }
        }
    }

    boolean isZero() {
        return ends.length == 1 && values[0] == 0;
    }

    double get(int index) {
        if (ends.length == 0) {
            return shorts.length > 0 ? shorts[index] : values[index];
        }
        return values[ends.length == 1 ? 0 : Math.abs(Arrays.binarySearch(ends, index) + 1)];
    }

    void copy(int from, double[] out) {
        int start = 0;
        for (int run = 0; run < ends.length; run++) {
            int end = Math.max(0, Math.min(out.length, ends[run] - from));
            Arrays.fill(out, start, end, values[run]);
            start = end;
        }
        for (int i = start; i < out.length; i++) {
            out[i] = get(from + i);
        }
    }
}
