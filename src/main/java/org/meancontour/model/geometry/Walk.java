package org.meancontour.model.geometry;

import java.util.Arrays;

/**
 * An outline by arc length, which wraps round. It remembers where it last looked, so a run of
 * nearby positions costs O(1) each; it is therefore not for sharing between threads.
 */
public final class Walk {
    public final Outline outline;
    private final double[] arc;
    private final double length;
    private int edge;

    public Walk(Outline outline) {
        this.outline = outline;
        arc = new double[outline.size() + 1];
        for (int i = 0; i < outline.size(); i++) {
            arc[i + 1] = arc[i] + outline.edgeLength(i);
        }
        length = arc[outline.size()];
    }

    public double length() {
        return length;
    }

    /** The position of a vertex. Indices beyond the outline's size are on other laps. */
    public double position(int vertex) {
        int n = outline.size();
        return vertex >= 0 && vertex < n
                ? arc[vertex]
                : Math.floorDiv(vertex, n) * length + arc[Math.floorMod(vertex, n)];
    }

    /** Returns the last vertex at or before a position, counted as in {@link #position}. */
    public int vertexBefore(double position) {
        int lap = lap(position);
        seek(position - lap * length);
        return lap * outline.size() + edge;
    }

    public Vec at(double position) {
        double s = position - lap(position) * length;
        seek(s);
        double span = arc[edge + 1] - arc[edge];
        double f = span > 0 ? (s - arc[edge]) / span : 0;
        double x = outline.x(edge);
        double y = outline.y(edge);
        return new Vec(x + f * (outline.x(edge + 1) - x), y + f * (outline.y(edge + 1) - y));
    }

    public Outline at(double[] positions) {
        return at(positions, new int[positions.length]);
    }

    /** Also notes the {@link #vertexBefore} each position. */
    public Outline at(double[] positions, int[] before) {
        double[] xy = new double[2 * positions.length];
        for (int j = 0; j < positions.length; j++) {
            Vec point = at(positions[j]);
            before[j] = lap(positions[j]) * outline.size() + edge;
            xy[2 * j] = point.x;
            xy[2 * j + 1] = point.y;
        }
        return new Outline(xy);
    }

    /** Returns {@code count} evenly spaced positions, from {@code start}. */
    public double[] even(int count, double start) {
        double[] positions = new double[count];
        Arrays.setAll(positions, j -> start + j * length / count);
        return positions;
    }

    private int lap(double position) {
        return position >= 0 && position < length ? 0 : (int) Math.floor(position / length);
    }

    private void seek(double s) {
        int last = arc.length - 2;
        if (s < arc[Math.max(0, edge - 8)] || s > arc[Math.min(last + 1, edge + 32)]) {
            int found = Arrays.binarySearch(arc, s);
            edge = Math.max(0, Math.min(last, found >= 0 ? found : -found - 2));
        }
        while (edge < last && arc[edge + 1] <= s) {
            edge++;
        }
        while (edge > 0 && arc[edge] > s) {
            edge--;
        }
    }
}
