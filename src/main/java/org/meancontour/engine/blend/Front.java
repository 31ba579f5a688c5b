package org.meancontour.engine.blend;

import java.util.BitSet;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.meancontour.model.raster.Raster;

/**
 * How one region grows out of another, along itself. Each node of the new region has a distance g from the old one,
 * measured within the new, and the distance G at which the front through it comes to its end. It is reached at the
 * time g / G. Where the two boundaries run side by side, that is the linear blend of the depth maps; a branch grows at
 * an even rate, however it bends.
 *
 * <p>The distances are found by fast marching, in O(n log n) for the n nodes that the new region adds.
 */
final class Front {
    /** In steps: the front also runs this far outside the new region, so that it covers its rim. */
    private static final float RIM = 1.5f;

    /** What a step sideways takes off the end of a front, in steps. It keeps a branch from hastening its trunk. */
    private static final float SIDEWAYS = 3;

    /** In steps: a front that runs on for less than this is more of a bulge than a branch, and is hastened less. */
    private final float branch;

    private final int columns;
    private final float[] target;
    private final float[] distance;
    private final float[] end;

    /** Marches the front, given the depth maps of the old region and the new, and their width in steps. */
    Front(Raster old, Raster grown, double width) {
        branch = (float) (2 * width);
        columns = old.width;
        target = grown.values();
        distance = old.times(-1).values();
        int[] order = march();
        end = new float[distance.length];
        for (int i = 0; i < end.length; i++) {
            end[i] = distance[i] + target[i];
        }
        for (int k = order.length - 1; k >= 0; k--) {
            inheritEnd(order[k]);
        }
    }

    private boolean isOpen(int node) {
        int column = node % columns;
        return target[node] > -RIM
                && column > 0
                && column < columns - 1
                && node > columns
                && node < target.length - columns;
    }

    /** Returns the nodes in the order of their distances. A piece that the front never reaches keeps straight ones. */
    private int[] march() {
        float[] along = new float[distance.length];
        PriorityQueue<Long> queue = new PriorityQueue<>();
        for (int node = 0; node < along.length; node++) {
            boolean known = distance[node] < 1 && target[node] > -RIM;
            along[node] = known ? distance[node] : Float.MAX_VALUE;
            if (known && distance[node] > -RIM && isOpen(node)) {
                queue.add(entry(node, along[node]));
            }
        }
        IntStream.Builder order = IntStream.builder();
        BitSet settled = new BitSet();
        int[] sides = {-1, 1, -columns, columns};
        while (!queue.isEmpty()) {
            int node = queue.remove().intValue();
            if (settled.get(node)) {
                continue;
            }
            settled.set(node);
            order.add(node);
            for (int side : sides) {
                int next = node + side;
                if (!settled.get(next) && distance[next] >= 1 && isOpen(next)) {
                    float arrival = Math.max(distance[next], arrival(along, next));
                    if (arrival < along[next]) {
                        along[next] = arrival;
                        queue.add(entry(next, arrival));
                    }
                }
            }
            distance[node] = along[node];
        }
        return order.build().toArray();
    }

    /** A node's entry in the queue. The bits of a positive float sort as it does, so they lead the queue's key. */
    private static long entry(int node, float distance) {
        return ((long) Float.floatToIntBits(distance + RIM) << 32) | node;
    }

    /** Solves |grad g| = 1 at a node, from its earlier neighbours. */
    private float arrival(float[] along, int node) {
        double a = Math.min(along[node - 1], along[node + 1]);
        double b = Math.min(along[node - columns], along[node + columns]);
        return (float) (Math.abs(a - b) >= 1 ? Math.min(a, b) + 1 : (a + b + Math.sqrt(2 - (a - b) * (a - b))) / 2);
    }

    private void inheritEnd(int node) {
        for (int dy = -1; dy <= 1; dy++) {
            for (int dx = -1; dx <= 1; dx++) {
                int next = node + dy * columns + dx;
                float gain = distance[next] - distance[node];
                if (gain > 0 && target[next] > -RIM) {
                    float slack = (dx != 0 && dy != 0 ? 0.9f : 0.6f) - gain;
                    end[node] = Math.max(end[node], end[next] - SIDEWAYS * Math.max(0, slack));
                }
            }
        }
    }

    /** The depth of a node in what has grown at a time from 0 to 1. With an evenness of 0, it is the linear blend. */
    float depth(int node, float time, float even) {
        float plain = distance[node] + target[node];
        float further = end[node] - plain;
        return Math.min(target[node], time * (plain + even * further * Math.min(1, further / branch)) - distance[node]);
    }

    /** In steps: how far the front runs at most. */
    double longest() {
        double longest = 0;
        for (int i = 0; i < distance.length; i++) {
            longest = target[i] > 0 ? Math.max(longest, distance[i]) : longest;
        }
        return longest;
    }
}
