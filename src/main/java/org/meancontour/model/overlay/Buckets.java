package org.meancontour.model.overlay;

/**
 * Boxes, sorted into the square cells that they cover. The cells are hashed, so empty space costs
 * nothing.
 */
final class Buckets {
    /** The cells are made so large that a box covers at most this many, on average. */
    private static final int COVER = 3;

    /** Bucket b holds the members from {@code starts[b]} up to {@code starts[b + 1]}, ascending. */
    final int[] starts;

    final int[] members;

    private final int[] boxes;
    private final int mask;
    private final int shift;

    /** Keeps the cells' borders off those of pixels, along which traced edges run. */
    private final int offset;

    /** Box i has its least x and y and its greatest at 4i. */
    Buckets(int[] boxes) {
        this.boxes = boxes;
        int count = boxes.length / 4;
        long extent = 0;
        for (int at = 0; at < boxes.length; at += 4) {
            extent += boxes[at + 2] - boxes[at] + boxes[at + 3] - boxes[at + 1];
        }
        int bits = Math.min(29, 64 - Long.numberOfLeadingZeros(3 * extent / (2L * count + 1)));
        long covered = covered(bits);
        while (covered > (long) COVER * count && bits < 29) {
            covered = covered(++bits);
        }
        shift = bits;
        offset = (1 << bits) / 3;
        mask = 2 * Integer.highestOneBit(count + 1) - 1;
        starts = new int[mask + 2];
        members = new int[(int) covered];
        fill();
    }

    private long covered(int bits) {
        int third = (1 << bits) / 3;
        long cells = 0;
        for (int at = 0; at < boxes.length; at += 4) {
            cells += (1L + ((boxes[at + 2] + third) >> bits) - ((boxes[at] + third) >> bits))
                    * (1L + ((boxes[at + 3] + third) >> bits) - ((boxes[at + 1] + third) >> bits));
        }
        return cells;
    }

    private void fill() {
        int[] entries = new int[2 * members.length];
        int size = 0;
        for (int box = 0; 4 * box < boxes.length; box++) {
            size = enter(box, entries, size);
        }
        for (int bucket = 1; bucket < starts.length; bucket++) {
            starts[bucket] += starts[bucket - 1];
        }
        for (int at = size - 2; at >= 0; at -= 2) {
            members[--starts[entries[at]]] = entries[at + 1];
        }
    }

    /** Appends a bucket and the box for each cell that it covers, and returns the new end. */
    private int enter(int box, int[] entries, int from) {
        int size = from;
        for (int row = cell(boxes[4 * box + 1]); row <= cell(boxes[4 * box + 3]); row++) {
            for (int column = cell(boxes[4 * box]); column <= cell(boxes[4 * box + 2]); column++) {
                int bucket = bucket(column, row);
                starts[bucket]++;
                entries[size++] = bucket;
                entries[size++] = box;
            }
        }
        return size;
    }

    private int cell(int coordinate) {
        return (coordinate + offset) >> shift;
    }

    private int bucket(int column, int row) {
        return (column + ((row * 0x9E3779B1) >> 8)) & mask;
    }

    /** Whether two boxes meet, and the least corner of what they share lies in this bucket. */
    boolean meetIn(int bucket, int first, int second) {
        int a = 4 * first;
        int b = 4 * second;
        int left = Math.max(boxes[a], boxes[b]);
        int top = Math.max(boxes[a + 1], boxes[b + 1]);
        int room = (Math.min(boxes[a + 2], boxes[b + 2]) - left) | (Math.min(boxes[a + 3], boxes[b + 3]) - top);
        return room >= 0 && bucket(cell(left), cell(top)) == bucket;
    }
}
