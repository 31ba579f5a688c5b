package org.meancontour.engine.rpsv;

import java.util.Arrays;
import java.util.BitSet;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.geometry.Walk;

/**
 * Points at which an outline is matched: its corners at the scale of the spacing, and evenly spaced
 * points between them. The polygon through them has no pixel staircase, but keeps thin arms.
 */
final class Nodes {
    private static final int MOST = 1500;

    /** Rounds counts, and keeps round lengths away from where the count jumps. */
    private static final double NEARLY_HALF = 0.5137;

    /** Arc lengths on the outline, from 0. */
    final double[] positions;

    final Outline polygon;

    private Nodes(Walk walk, double[] positions) {
        this.positions = positions;
        polygon = walk.at(positions);
    }

    /**
     * Uses about {@code density} nodes on a circle, and more as an outline is longer for its area.
     */
    static Nodes of(Walk walk, double density) {
        double radius = Math.max(walk.outline.radius(), walk.length() * density / (2 * Math.PI * MOST));
        double spacing = Math.min(2 * Math.PI * radius / density, walk.length() / 12);
        BitSet corners = corners(walk, spacing / 4);
        double[] positions = new double[64];
        int count = 0;
        for (int from = 0, to; (to = corners.nextSetBit(from + 1)) > 0; from = to) {
            double chord = walk.outline.vertex(from).distance(walk.outline.vertex(to));
            int pieces = Math.max(1, (int) (chord / spacing + NEARLY_HALF));
            if (count + pieces > positions.length) {
                positions = Arrays.copyOf(positions, 2 * (count + pieces));
            }
            for (int i = 0; i < pieces; i++) {
                positions[count++] = walk.position(from) + i * (walk.position(to) - walk.position(from)) / pieces;
            }
        }
        return new Nodes(walk, count >= 8 ? Arrays.copyOf(positions, count) : walk.even(8, 0));
    }

    int size() {
        return positions.length;
    }

    /**
     * The vertices that Douglas and Peucker keep. JTS does not tell their indices, and breaks the
     * ties of a staircase by rounding noise, so that a turned outline would get other corners.
     */
    private static BitSet corners(Walk walk, double tolerance) {
        Outline outline = walk.outline;
        BitSet corners = new BitSet();
        corners.set(0);
        corners.set(outline.size());
        for (int from = 0, to; (to = corners.nextSetBit(from + 1)) > 0; ) {
            Vec a = outline.vertex(from);
            Vec b = outline.vertex(to);
            int far = to > from + 1 ? farthest(walk, from + 1, to - 1, a, b) : from;
            if (distance(outline.vertex(far), a, b) > tolerance) {
                corners.set(far);
            } else {
                from = to;
            }
        }
        return corners;
    }

    /**
     * The vertex from {@code first} to {@code last} farthest from a segment; the first, in a tie.
     */
    static int farthest(Walk walk, int first, int last, Vec a, Vec b) {
        Outline outline = walk.outline;
        double tie = ContourSystem.TIE * walk.length() / 4;
        int n = outline.size();
        double dx = b.x - a.x;
        double dy = b.y - a.y;
        double inverse = dx == 0 && dy == 0 ? 0 : 1 / (dx * dx + dy * dy);
        int best = first;
        double toBeat = -1;
        int index = outline.wrapped(first);
        for (int i = first; i <= last; i++, index = index + 1 == n ? 0 : index + 1) {
            double squared = Vec.squaredToSegment(outline.x(index) - a.x, outline.y(index) - a.y, dx, dy, inverse);
            if (squared > toBeat) {
                best = i;
                toBeat = Math.sqrt(squared) + tie;
                toBeat *= toBeat;
            }
        }
        return best;
    }

    /** The distance of a point from the segment between a and b. */
    static double distance(Vec point, Vec a, Vec b) {
        Vec chord = b.minus(a);
        double squared = chord.dot(chord);
        return Math.sqrt(
                Vec.squaredToSegment(point.x - a.x, point.y - a.y, chord.x, chord.y, squared == 0 ? 0 : 1 / squared));
    }
}
