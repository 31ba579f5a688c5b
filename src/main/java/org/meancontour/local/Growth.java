package org.meancontour.local;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meancontour.geometry.Boundary;
import org.meancontour.geometry.DistanceMap;
import org.meancontour.geometry.Grid;
import org.meancontour.geometry.LevelSet;
import org.meancontour.geometry.Region;
import org.meancontour.geometry.Vec;
import org.meancontour.work.Lists;

/**
 * A piece that grows from where it is attached, along itself, at an even rate of area. It never
 * leaves its own bounds, however it bends.
 *
 * <p>The distance within the piece is found by fast marching, in O(nodes log nodes).
 */
public final class Growth {
    private static final int STEPS_ACROSS = 4;
    private static final int MOST_NODES = 400_000;

    /** In steps: the front also runs this far outside the piece, so that it covers its rim. */
    private static final double RIM = 1.5;

    private static final float UNREACHED = 1e9f;

    private final OwnAxes axes;
    private final Grid grid;
    private final float[] arrival;

    /** Those of the nodes in the piece, ascending. */
    private final double[] arrivals;

    /** One that grows from its middle. */
    public Growth(Region piece) {
        this(piece, null);
    }

    /** A piece that does not touch the root grows from its middle. The two must not overlap. */
    private Growth(Region pieceInImage, @Nullable Boundary root) {
        axes = new OwnAxes(Collections.singletonList(pieceInImage));
        Region piece = axes.fromImage(pieceInImage);
        grid = Grid.over(piece.bounds(), piece.width() / STEPS_ACROSS, MOST_NODES);
        float[] outside = DistanceMap.of(piece, grid);

        arrival = new float[grid.size()];
        Arrays.fill(arrival, UNREACHED);
        PriorityQueue<Long> front = new PriorityQueue<>();
        if (root != null) {
            start(root, outside, front);
        }
        if (front.isEmpty()) {
            Vec middle = piece.innerPoint();
            reach(
                    (int) (Math.round((middle.y - grid.top) / grid.step) * grid.columns
                            + Math.round((middle.x - grid.left) / grid.step)),
                    0,
                    front);
        }
        march(front, outside);
        arrivals = IntStream.range(0, arrival.length)
                .filter(node -> outside[node] < 0)
                .mapToDouble(node -> arrival[node])
                .sorted()
                .toArray();
    }

    /** Each piece grows out of the root, which may be empty. Empty pieces are left out. */
    static List<Growth> from(Region root, List<Region> all) {
        List<Region> pieces = Lists.filter(all, piece -> !piece.isEmpty());
        if (root.isEmpty() || pieces.isEmpty()) {
            return Lists.map(pieces, Growth::new);
        }
        Boundary boundary = new Boundary(root);
        return Lists.map(pieces, piece -> new Growth(piece, boundary));
    }

    private void start(Boundary root, float[] outside, PriorityQueue<Long> front) {
        Boundary.Probe probe = root.probe();
        for (int node = 0; node < arrival.length; node++) {
            if (outside[node] < RIM * grid.step) {
                Vec point = axes.toImage(grid.node(node));
                // A node of the root is no nearer to the piece than to the root's boundary.
                double deepest = outside[node] + 0.25 * grid.step;
                if (!root.isWithin(point, Math.max(grid.step, deepest))) {
                    continue;
                }
                double distance = probe.distance(point.x, point.y);
                double steps = (distance < deepest && root.contains(point) ? -distance : distance) / grid.step;
                if (steps < 1) {
                    reach(node, (float) Math.max(0, steps + RIM), front);
                }
            }
        }
    }

    /** The bits of a float that is not negative sort as it does, so they lead the queue's key. */
    private void reach(int node, float time, PriorityQueue<Long> front) {
        arrival[node] = time;
        front.add(((long) Float.floatToIntBits(time) << 32) | node);
    }

    private void march(PriorityQueue<Long> front, float[] outside) {
        BitSet settled = new BitSet();
        int[] sides = {-1, 1, -grid.columns, grid.columns};
        while (!front.isEmpty()) {
            int node = front.remove().intValue();
            if (settled.get(node)) {
                continue;
            }
            settled.set(node);
            for (int side : sides) {
                int next = node + side;
                if (outside[next] < RIM * grid.step && !settled.get(next)) {
                    float time = timeAt(next);
                    if (time < arrival[next]) {
                        reach(next, time, front);
                    }
                }
            }
        }
    }

    /** Solves |grad T| = 1 at a node, from its earlier neighbours. */
    private float timeAt(int node) {
        double a = Math.min(arrival[node - 1], arrival[node + 1]);
        double b = Math.min(arrival[node - grid.columns], arrival[node + grid.columns]);
        return (float) (Math.abs(a - b) >= 1 ? Math.min(a, b) + 1 : (a + b + Math.sqrt(2 - (a - b) * (a - b))) / 2);
    }

    /** A region that holds this share of the piece. It also reaches a little beyond the piece. */
    public Region holding(double share) {
        if (arrivals.length == 0) {
            return Region.EMPTY;
        }
        double level = arrivals[(int) Math.min(arrivals.length - 1, share * arrivals.length)];
        return axes.toImage(LevelSet.below(grid, arrival, Math.min(level, UNREACHED / 2)));
    }
}
