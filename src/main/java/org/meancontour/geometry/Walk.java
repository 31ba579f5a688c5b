package org.meancontour.geometry;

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
        double[] xy = new double[2 * positions.length];
        for (int j = 0; j < positions.length; j++) {
            Vec point = at(positions[j]);
            xy[2 * j] = point.x;
            xy[2 * j + 1] = point.y;
        }
        return new Outline(xy);
    }

    /** The signed area between the outline and its chord, from one position to a later one. */
    public double areaBeyondChord(double from, double to) {
        Vec origin = at(from);
        int first = vertexBefore(from) + 1;
        int last = vertexBefore(to);
        double twice = 0;
        Vec previous = Vec.ZERO;
        for (int i = first, index = Math.floorMod(first, outline.size());
                i <= last;
                i++, index = index + 1 == outline.size() ? 0 : index + 1) {
            Vec next = outline.vertex(index).minus(origin);
            twice += previous.cross(next);
            previous = next;
        }
        return (twice + previous.cross(at(to).minus(origin))) / 2;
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
