package org.meancontour.model.overlay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.meancontour.model.geometry.Jts;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Part;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.geometry.Walk;
import org.meancontour.model.work.Lists;

/**
 * Smooths away the steps of outlines that were traced from masks, which make a boundary up to 27 %
 * too long. Corners between straight edges stay, and so does the area.
 */
public final class Staircase {
    /**
     * An edge of this many pixels is a straight side. One of the two edges at a step of a digitised curve is always
     * shorter.
     */
    private static final double STRAIGHT = 1.99;

    private static final double SAMPLE_STEP = 1;

    /** Rounds of averaging with the two neighbours, which make a Gaussian of sigma 1.6 px. */
    private static final int ROUNDS = 5;

    /** A ring that is shorter than this many pixels is all corners. */
    private static final double SHORTEST = 12;

    private static final double TOLERANCE = 0.02;

    /** A ring with fewer corners is a shape in its own right. */
    private static final int FEWEST_CORNERS = 24;

    /** The cosine of a right angle, and the ratio of equal lengths, may be off by this. */
    private static final double SQUARE = 0.02;

    /** In pixels: how far along an edge a step is cut off. */
    private static final double LONGEST_BEVEL = 3;

    /** In pixels: how far the weld at a corner reaches along the edges. */
    private static final double WELD = 0.5;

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
                if (ring.x(i) % 0.5 != 0 || ring.y(i) % 0.5 != 0 || (dx != 0 && dy != 0 && dx != dy)) {
                    return false;
                }
            }
        }
        return true;
    }

    /**
     * The size of the pixels along whose edges a ring was traced, however it was turned or scaled
     * since; or else 0, as it is for pixels below some size. Takes a ring without collinear
     * vertices.
     */
    public static double pixel(Outline ring, double least) {
        int n = ring.size();
        double shortest = Double.POSITIVE_INFINITY;
        int steps = 0;
        for (int i = 0; i < n && n >= FEWEST_CORNERS; i++) {
            int next = i + 1 == n ? 0 : i + 1;
            double length = ring.edgeLength(i);
            double along = (ring.x(i + 1) - ring.x(i)) * (ring.x(next + 1) - ring.x(next))
                    + (ring.y(i + 1) - ring.y(i)) * (ring.y(next + 1) - ring.y(next));
            if (length < least || Math.abs(along) > SQUARE * length * ring.edgeLength(next)) {
                return 0;
            }
            steps = length < (1 - SQUARE) * shortest ? 0 : steps;
            shortest = Math.min(shortest, length);
            steps += length < (1 + SQUARE) * shortest ? 1 : 0;
        }
        return 3 * steps > n ? shortest : 0;
    }

    /**
     * The size of the pixels that any ring was traced along, or 0. It answers also for one with few corners if it
     * has an edge of one pixel, and still lies on pixels.
     */
    public static double pixel(Outline drawn) {
        Outline ring = drawn.thinned(0, 1e-3).thinned(1, 1e-3);
        boolean unit = false;
        for (int i = 0; i < ring.size(); i++) {
            if (ring.x(i) % 1 != 0
                    || ring.y(i) % 1 != 0
                    || (ring.x(i) != ring.x(i + 1) && ring.y(i) != ring.y(i + 1))) {
                return pixel(ring, 0);
            }
            unit |= ring.edgeLength(i) == 1;
        }
        return unit ? 1 : pixel(ring, 0);
    }

    /** Returns the region as it is if its smoothed rings would meet. */
    public static Region smoothed(Region region) {
        Region smooth = region.mapRings(Staircase::smoothed);
        return region.rings().size() == 1 || Jts.of(smooth).isValid() ? smooth : region;
    }

    private static Outline smoothed(Outline drawn) {
        if (isSmooth(drawn)) {
            return drawn;
        }
        Outline ring = drawn.thinned(0, 1e-6).thinned(1, 1e-6);
        BitSet corners = new BitSet();
        Outline points = sampled(new Walk(ring), corners);
        if (corners.cardinality() == ring.size() || ring.length() < SHORTEST) {
            return drawn;
        }
        Outline filtered =
                Outline.of(filtered(points.coordinates(0), corners), filtered(points.coordinates(1), corners));
        Region sparse = Cleanup.of(filtered, TOLERANCE).region;
        if (sparse.rings().size() != 1) {
            return drawn;
        }
        Outline smooth = sparse.mainShell();
        Vec from = smooth.centroid();
        double scale = Math.sqrt(drawn.area() / smooth.area());
        return smooth.map(point -> drawn.centroid().plus(point.minus(from).times(scale)));
    }

    /** Whether a ring has no steps: it is not traced, and turns against its course by less than two right angles in all. */
    private static boolean isSmooth(Outline ring) {
        double backward = 0;
        for (int i = 0, last = ring.size() - 1; i < ring.size() && backward < 2; last = i++) {
            Vec before = ring.vertex(i).minus(ring.vertex(last));
            Vec after = ring.vertex(i + 1).minus(ring.vertex(i));
            backward -= before.cross(after) >= 0 ? 0 : before.cross(after) / (before.length() * after.length());
        }
        return backward < 2 && !isTraced(Region.inside(ring));
    }

    /** Evenly spaced points from corner to corner. It sets the places of the corners among them. */
    private static Outline sampled(Walk walk, BitSet corners) {
        Outline ring = walk.outline;
        int n = ring.size();
        int first = 0;
        while (first < n && !isCorner(ring, first)) {
            first++;
        }
        double[] positions = new double[n + 1 + (int) (walk.length() / SAMPLE_STEP)];
        int count = 0;
        for (int from = first, to = first + 1; from < first + n; to++) {
            if (to == first + n || isCorner(ring, to % n)) {
                corners.set(count, first < n);
                double length = walk.position(to) - walk.position(from);
                int pieces = Math.max(1, (int) Math.round(length / SAMPLE_STEP));
                for (int k = 0; k < pieces; k++) {
                    positions[count++] = walk.position(from) + k * length / pieces;
                }
                from = to;
            }
        }
        return walk.at(Arrays.copyOf(positions, count));
    }

    private static boolean isCorner(Outline ring, int vertex) {
        int n = ring.size();
        int before = (vertex + n - 1) % n;
        return isStraight(ring, before) && isStraight(ring, vertex);
    }

    /** The ends of a bar that is one pixel wide count too. */
    private static boolean isStraight(Outline ring, int edge) {
        int n = ring.size();
        return ring.edgeLength(edge) > STRAIGHT || (n == 4 && ring.edgeLength((edge + 1) % n) > STRAIGHT);
    }

    /** Blurs, and adds back the blur of what that took away, so that curves do not shrink. */
    private static double[] filtered(double[] values, BitSet fixed) {
        double[] once = blurred(values, fixed);
        double[] twice = blurred(once, fixed);
        Arrays.setAll(twice, i -> 2 * once[i] - twice[i]);
        return twice;
    }

    private static double[] blurred(double[] values, BitSet fixed) {
        int n = values.length;
        double[] now = values.clone();
        for (int round = 0; round < ROUNDS; round++) {
            double first = now[0];
            double before = now[n - 1];
            for (int i = 0; i < n; i++) {
                double own = now[i];
                now[i] = fixed.get(i) ? own : (before + 2 * own + (i + 1 < n ? now[i + 1] : first)) / 4;
                before = own;
            }
        }
        return now;
    }

    /** The length of a ring in chords of a quarter of its width, which pass over the steps of a traced one. */
    private static double smoothLength(Outline ring) {
        Walk walk = new Walk(ring);
        int count = (int) Math.min(1e6, Math.max(32, 2 * ring.length() * ring.length() / ring.area()));
        return walk.at(walk.even(count, 0)).length();
    }

    /** The perimeter in widths of a region's largest part, without its steps. A disc has 6.3. */
    public static double slenderness(Region region) {
        Region main = Lists.best(region.parts(), Part::area).region();
        double perimeter = Lists.sum(main.rings(), Staircase::smoothLength);
        return perimeter * perimeter / (2 * main.area());
    }

    /**
     * Cuts the steps off a region along pixel edges, so that every pixel's centre stays on its side. Corners between
     * longer edges stay, and so does any region that is not traced.
     */
    public static Region bevelled(Region region) {
        return isTraced(region) ? Cleanup.onGrid(region.mapRings(Staircase::bevelled)) : region;
    }

    private static Outline bevelled(Outline drawn) {
        Outline ring = drawn.thinned(0, 1e-6).thinned(1, 1e-6);
        int n = ring.size();
        List<Vec> points = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            int before = (i + n - 1) % n;
            boolean step = n > 4 && Math.min(ring.edgeLength(before), ring.edgeLength(i)) == 1;
            for (int other : step ? new int[] {before, i + 1} : new int[] {i}) {
                Vec way = ring.vertex(other).minus(ring.vertex(i));
                Vec point = step
                        ? ring.vertex(i).plus(way.times(Math.min(0.5, LONGEST_BEVEL / way.length())))
                        : ring.vertex(i);
                if (points.isEmpty() || point.distance(points.get(points.size() - 1)) > 0) {
                    points.add(point);
                }
            }
        }
        return Outline.of(
                points.size() - (points.get(0).distance(points.get(points.size() - 1)) == 0 ? 1 : 0), points::get);
    }

    /**
     * Joins the pixels of a traced region that touch only at a corner, as those of a thin line do. No pixel's
     * centre is added.
     */
    public static Region welded(Region region) {
        if (region.rings().size() < 2 || !isTraced(region)) {
            return region;
        }
        Outline weld = Outline.of(WELD, 0, 0, WELD, -WELD, 0, 0, -WELD);
        List<Region> pieces = Lists.map(region.sharedVertices(), corner -> Region.inside(weld.moved(corner)));
        pieces.add(0, region);
        return Overlays.union(pieces);
    }
}
