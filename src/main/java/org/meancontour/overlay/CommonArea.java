package org.meancontour.overlay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.geometry.Outline;
import org.meancontour.geometry.Part;
import org.meancontour.geometry.Region;
import org.meancontour.geometry.Vec;

/**
 * The exact area that two regions share, without building it. A region is the signed sum of the
 * trapezoids under its edges, so two share the signed sum of what those share. Edges that coincide
 * are no special case.
 */
final class CommonArea {
    private CommonArea() {}

    /** An edge that is not vertical, from left to right. */
    private static final class Edge {
        final double left;
        final double right;
        final double start;
        final double slope;
        final int sign;
        final int owner;

        Edge(Vec a, Vec b, int ringSign, int owner) {
            left = Math.min(a.x, b.x);
            right = Math.max(a.x, b.x);
            start = a.x < b.x ? a.y : b.y;
            slope = (b.y - a.y) / (b.x - a.x);
            sign = a.x < b.x ? ringSign : -ringSign;
            this.owner = owner;
        }

        double at(double x) {
            return start + slope * (x - left);
        }
    }

    static double of(Region a, Region b) {
        Envelope box = a.bounds().intersection(b.bounds());
        if (box.getArea() == 0) {
            return 0;
        }
        List<Edge> edges = new ArrayList<>();
        addEdges(a, 0, box, edges);
        addEdges(b, 1, box, edges);
        edges.sort((p, q) -> Double.compare(p.left, q.left));
        List<List<Edge>> open = Arrays.asList(new ArrayList<>(), new ArrayList<>());
        double sum = 0;
        for (Edge edge : edges) {
            List<Edge> others = open.get(1 - edge.owner);
            for (int i = others.size() - 1; i >= 0; i--) {
                Edge other = others.get(i);
                if (other.right <= edge.left) {
                    others.remove(i);
                } else {
                    sum += edge.sign * other.sign * underBoth(edge, other);
                }
            }
            open.get(edge.owner).add(edge);
        }
        return sum < 1e-12 * box.getArea() ? 0 : sum;
    }

    private static void addEdges(Region region, int owner, Envelope box, List<Edge> edges) {
        Vec origin = new Vec(box.getMinX(), box.getMinY());
        for (Part part : region.parts()) {
            int sign = 1;
            for (Outline ring : part.region().rings()) {
                for (int i = 0; i < ring.size(); i++) {
                    if (ring.x(i) != ring.x(i + 1)) {
                        edges.add(new Edge(
                                ring.vertex(i).minus(origin), ring.vertex(i + 1).minus(origin), sign, owner));
                    }
                }
                sign = -1;
            }
        }
    }

    /** The first edge starts no further left than the second. */
    private static double underBoth(Edge edge, Edge other) {
        double right = Math.min(edge.right, other.right);
        double lead = edge.start - other.at(edge.left);
        double lag = edge.at(right) - other.at(right);
        double apart = Math.abs(lead) + Math.abs(lag);
        double meanGap = lead * lag >= 0 ? apart / 2 : (lead * lead + lag * lag) / (2 * apart);
        return (right - edge.left) * (edge.start + edge.at(right) - (lead + lag) / 2 - meanGap) / 2;
    }
}
