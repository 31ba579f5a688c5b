package org.meancontour.model.overlay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Part;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;

/** The exact area that two regions share, without building it. A region is the signed sum of the areas under its edges, so two share the signed sum of what those share. Edges that coincide are no special case. */
final class CommonArea {
    private CommonArea() {}

    /** A stretch of a ring that never turns back in x, as its vertices from left to right. */
    private static final class Chain {
        final double[] x;
        final double[] y;
        final int sign;
        final int owner;

        /** Takes the first and last vertex in the ring's own order, and the point that coordinates are counted from. */
        Chain(Outline ring, int first, int last, int ringSign, int owner, Vec origin) {
            boolean rightward = ring.x(first) < ring.x(last);
            x = new double[last - first + 1];
            y = new double[x.length];
            for (int i = 0; i < x.length; i++) {
                int vertex = rightward ? first + i : last - i;
                x[i] = ring.x(vertex) - origin.x;
                y[i] = ring.y(vertex) - origin.y;
            }
            sign = rightward ? ringSign : -ringSign;
            this.owner = owner;
        }

        double right() {
            return x[x.length - 1];
        }

        /** The edge that leaves a place to the right, looked for from an earlier one on. */
        int edgeFrom(double place, int earlier) {
            int edge = earlier;
            while (x[edge + 1] <= place) {
                edge++;
            }
            return edge;
        }

        int firstEdgeFrom(double place) {
            int found = Arrays.binarySearch(x, place);
            return edgeFrom(place, found >= 0 ? found : -found - 2);
        }

        double at(int edge, double place) {
            return y[edge] + (y[edge + 1] - y[edge]) * (place - x[edge]) / (x[edge + 1] - x[edge]);
        }
    }

    static double of(Region a, Region b) {
        Envelope box = a.bounds().intersection(b.bounds());
        if (box.getArea() == 0) {
            return 0;
        }
        Vec origin = new Vec(box.getMinX(), box.getMinY());
        List<Chain> chains = new ArrayList<>();
        addChains(a, 0, origin, chains);
        addChains(b, 1, origin, chains);
        chains.sort((p, q) -> Double.compare(p.x[0], q.x[0]));
        List<List<Chain>> open = Arrays.asList(new ArrayList<>(), new ArrayList<>());
        double sum = 0;
        for (Chain chain : chains) {
            List<Chain> others = open.get(1 - chain.owner);
            for (int i = others.size() - 1; i >= 0; i--) {
                Chain other = others.get(i);
                if (other.right() <= chain.x[0]) {
                    others.remove(i);
                } else {
                    sum += chain.sign * other.sign * underBoth(chain, other);
                }
            }
            open.get(chain.owner).add(chain);
        }
        return sum < 1e-12 * box.getArea() ? 0 : sum;
    }

    private static void addChains(Region region, int owner, Vec origin, List<Chain> chains) {
        for (Part part : region.parts()) {
            int sign = 1;
            for (Outline ring : part.region().rings()) {
                int first = 0;
                double direction = 0;
                for (int i = 0; i < ring.size(); i++) {
                    double step = ring.x(i + 1) - ring.x(i);
                    if (step != 0 && direction != 0 && (step > 0) != (direction > 0)) {
                        chains.add(new Chain(ring, first, i, sign, owner, origin));
                        first = i;
                    }
                    direction = step == 0 ? direction : step;
                }
                chains.add(new Chain(ring, first, ring.size(), sign, owner, origin));
                sign = -1;
            }
        }
    }

    /** The first chain starts no further left than the second. */
    private static double underBoth(Chain one, Chain other) {
        double end = Math.min(one.right(), other.right());
        double sum = 0;
        int i = 0;
        int j = other.firstEdgeFrom(one.x[0]);
        for (double left = one.x[0], right; left < end; left = right) {
            i = one.edgeFrom(left, i);
            j = other.edgeFrom(left, j);
            right = Math.min(one.x[i + 1], other.x[j + 1]);
            double start = one.at(i, left);
            double stop = one.at(i, right);
            double lead = start - other.at(j, left);
            double lag = stop - other.at(j, right);
            double apart = Math.abs(lead) + Math.abs(lag);
            double meanGap = lead * lag >= 0 ? apart / 2 : (lead * lead + lag * lag) / (2 * apart);
            sum += (right - left) * (start + stop - (lead + lag) / 2 - meanGap) / 2;
        }
        return sum;
    }
}
