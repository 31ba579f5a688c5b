package org.meancontour.model.overlay;

import java.util.Arrays;

/** Distinct points of a {@link Lattice}, numbered as they come. */
final class LatticePoints {
    int[] x;
    int[] y;
    int count;

    /** A hash table of the numbers plus one, at most half full. */
    private int[] table;

    LatticePoints(int expected) {
        x = new int[2 * Integer.highestOneBit(expected + 16)];
        y = new int[x.length];
        table = new int[2 * x.length];
    }

    /** Returns the number of a point, and adds it if it is new. */
    int at(int column, int row) {
        int slot = slot(column, row);
        if (table[slot] > 0) {
            return table[slot] - 1;
        }
        x[count] = column;
        y[count] = row;
        table[slot] = ++count;
        if (count == x.length) {
            grow();
        }
        return count - 1;
    }

    private int slot(int column, int row) {
        int mask = table.length - 1;
        int slot = (int) ((column * 0x9E3779B97F4A7C15L + row * 0xC2B2AE3D27D4EB4FL) >>> 36) & mask;
        while (table[slot] > 0 && (x[table[slot] - 1] != column || y[table[slot] - 1] != row)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        x = Arrays.copyOf(x, 2 * count);
        y = Arrays.copyOf(y, 2 * count);
        table = new int[4 * count];
        for (int node = 0; node < count; node++) {
            table[slot(x[node], y[node])] = node + 1;
        }
    }

    /** Positive if the way from the origin to a, and on to b, turns the positive way. */
    long cross(int origin, int a, int b) {
        return (long) (x[a] - x[origin]) * (y[b] - y[origin]) - (long) (y[a] - y[origin]) * (x[b] - x[origin]);
    }

    /** Orders by x, and then by y. */
    boolean precedes(int a, int b) {
        return x[a] != x[b] ? x[a] < x[b] : y[a] < y[b];
    }
}
