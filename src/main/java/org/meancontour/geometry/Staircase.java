package org.meancontour.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.meancontour.work.Lists;

/**
 * Smooths away the steps of outlines that were traced from masks, which make a boundary up to 27 %
 * too long. Corners between straight edges stay, and so does the area.
 */
public final class Staircase {
    /** In pixels. One of the two edges at a step of a digitised curve is always shorter. */
    private static final double STRAIGHT = 1.99;

    private static final double SAMPLE_STEP = 0.5;

    /** Rounds of averaging with the two neighbours, which make a Gaussian of sigma 1.6 px. */
    private static final int ROUNDS = 20;

    /** In pixels. A ring that is shorter is all corners. */
    private static final double SHORTEST = 12;

    private static final double TOLERANCE = 0.02;

    private Staircase() {}

    /**
     * Whether all vertices lie on the half-pixel grid, and all edges are level, upright or
     * diagonal.
     */
    public static boolean isTraced(Region region) {
        for (Outline ring : region.rings()) {
            for (int i = 0; i < ring.size(); i++) {
                double dx = Math.abs(ring.x(i + 1) - ring.x(i));
                double dy = Math.abs(ring.y(i + 1) - ring.y(i));
                if (ring.x(i) % 0.5 != 0
                        || ring.y(i) % 0.5 != 0
                        || (dx != 0 && dy != 0 && dx != dy)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns the region as it is if its smoothed rings would meet. */
    public static Region smoothed(Region region) {
        Region smooth = region.mapRings(Staircase::smoothed);
        return Jts.of(smooth).isValid() ? smooth : region;
    }

    private static Outline smoothed(Outline drawn) {
        Outline ring = drawn.thinned(0, 1e-6);
        ring = ring.thinned(1, 1e-6);
        BitSet corners = new BitSet();
        List<Vec> points = new ArrayList<>();
        for (int i = 0; i < ring.size(); i++) {
            corners.set(points.size(), isCorner(ring, i));
            int pieces = (int) Math.ceil(ring.edgeLength(i) / SAMPLE_STEP);
            for (int k = 0; k < pieces; k++) {
                points.add(
                        ring.vertex(i)
                                .plus(
                                        ring.vertex(i + 1)
                                                .minus(ring.vertex(i))
                                                .times(k / (double) pieces)));
            }
        }
        if (corners.cardinality() == ring.size() || ring.length() < SHORTEST) {
            return drawn;
        }
        double[] x = filtered(Lists.numbers(points, point -> point.x), corners);
        double[] y = filtered(Lists.numbers(points, point -> point.y), corners);
        Region sparse =
                Cleanup.of(Outline.of(x.length, i -> new Vec(x[i], y[i])), TOLERANCE).region;
        if (sparse.rings().size() != 1) {
            return drawn;
        }
        Outline smooth = sparse.mainShell();
        Vec from = smooth.centroid();
        double scale = Math.sqrt(drawn.area() / smooth.area());
        return smooth.map(point -> drawn.centroid().plus(point.minus(from).times(scale)));
    }

    private static boolean isCorner(Outline ring, int vertex) {
        int n = ring.size();
        int before = (vertex + n - 1) % n;
        return isStraight(ring, before) && isStraight(ring, vertex);
    }

    /** The ends of a bar that is one pixel wide count too. */
    private static boolean isStraight(Outline ring, int edge) {
        int n = ring.size();
        return ring.edgeLength(edge) > STRAIGHT
                || (n == 4 && ring.edgeLength((edge + 1) % n) > STRAIGHT);
    }

    /** Blurs, and adds back the blur of what that took away, so that curves do not shrink. */
    private static double[] filtered(double[] values, BitSet fixed) {
        double[] once = blurred(values, fixed);
        double[] twice = blurred(once, fixed);
        Arrays.setAll(once, i -> 2 * once[i] - twice[i]);
        return once;
    }

    private static double[] blurred(double[] values, BitSet fixed) {
        int n = values.length;
        double[] now = values.clone();
        for (int round = 0; round < ROUNDS; round++) {
            double first = now[0];
            double before = now[n - 1];
            for (int i = 0; i < n; i++) {
                double own = now[i];
                now[i] =
                        fixed.get(i)
                                ? own
                                : (before + 2 * own + (i + 1 < n ? now[i + 1] : first)) / 4;
                before = own;
            }
        }
        return now;
    }
}
