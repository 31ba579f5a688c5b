package org.meancontour.model.raster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Follows the edges of a blob's pixels. Pixels that touch only at a corner get rings of their own.
 */
public final class PixelEdges {
    private static final byte INSIDE = 1;

    /** An inner pixel whose left edge has been followed. */
    private static final byte PASSED = 2;

    /** The blob, with a margin of one pixel. */
    private final byte[] pixels;

    private final int left;
    private final int top;
    private final int width;
    private double[] ring = new double[128];

    private PixelEdges(List<Run> blob) {
        int least = Integer.MAX_VALUE;
        int greatest = Integer.MIN_VALUE;
        for (Run run : blob) {
            least = Math.min(least, run.start);
            greatest = Math.max(greatest, run.end);
        }
        left = least - 1;
        top = blob.get(0).y - 1;
        width = greatest - left + 1;
        pixels = new byte[width * (blob.get(blob.size() - 1).y - top + 2)];
        for (Run run : blob) {
            Arrays.fill(pixels, index(run.start, run.y), index(run.end, run.y), INSIDE);
        }
    }

    /**
     * Takes blobs whose runs are in reading order. Returns rings as x0, y0, x1, y1 and so on, to be
     * filled even-odd.
     */
    public static List<double[]> of(List<List<Run>> blobs) {
        List<double[]> rings = new ArrayList<>();
        for (List<Run> blob : blobs) {
            PixelEdges edges = new PixelEdges(blob);
            for (Run run : blob) {
                int first = edges.index(run.start, run.y);
                if (edges.pixels[first] == INSIDE && edges.pixels[first - 1] == 0) {
                    rings.add(edges.follow(run.start, run.y));
                }
            }
        }
        return rings;
    }

    private int index(int x, int y) {
        return (y - top) * width + x - left;
    }

    /** Whether the pixel lies inside that is diagonally off a corner, by 1 or -1 each way. */
    private boolean isInside(int x, int y, int dx, int dy) {
        return pixels[index(x + (dx >> 1), y + (dy >> 1))] != 0;
    }

    /** Begins by going up a pixel's left edge. */
    private double[] follow(int column, int row) {
        int x = column;
        int y = row + 1;
        int dx = 0;
        int dy = -1;
        int size = 0;
        do {
            x += dx;
            y += dy;
            if (dy < 0) {
                pixels[index(x, y)] = PASSED;
            }
            int turn = !isInside(x, y, dx - dy, dy + dx) ? 1 : isInside(x, y, dx + dy, dy - dx) ? -1 : 0;
            if (turn != 0) {
                ring = size < ring.length ? ring : Arrays.copyOf(ring, 2 * size);
                ring[size++] = x;
                ring[size++] = y;
                int turned = -turn * dy;
                dy = turn * dx;
                dx = turned;
            }
        } while (x != column || y != row + 1 || dy >= 0);
        return Arrays.copyOf(ring, size);
    }
}
