package org.meancontour.packing;

import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.meancontour.geometry.Boundary;
import org.meancontour.geometry.Cleanup;
import org.meancontour.geometry.Outline;
import org.meancontour.geometry.Overlap;
import org.meancontour.geometry.Part;
import org.meancontour.geometry.Region;
import org.meancontour.geometry.Vec;
import org.meancontour.work.Lists;

/** Keeps a region within its host. Whichever of the two was drawn stays as it is. */
final class Nesting {
    private static final int PUSHES = 8;

    /** The share of its drawn thickness that a wall round a filled hole keeps. */
    private static final double WALL = 0.5;

    private Nesting() {}

    /**
     * Changes the regions in place. A region that sticks out is moved in, if it may, before it is
     * cut.
     */
    static void apply(List<Region> regions, BitSet drawn, Link link, boolean mayMove) {
        Region inner = regions.get(link.first);
        Region host = regions.get(link.second);
        if (inner.isEmpty() || host.isEmpty() || (drawn.get(link.first) && drawn.get(link.second))) {
            return;
        }
        if (link.relation.kind == Relation.Kind.FILLS_HOLE) {
            fillHole(regions, drawn, link);
        } else if (!drawn.get(link.first)) {
            regions.set(link.first, confined(inner, host, mayMove));
        } else if (protrusion(inner, new Boundary(host)).length() > 0) {
            regions.set(link.second, Cleanup.onGrid(host.plus(inner)));
        }
    }

    private static void fillHole(List<Region> regions, BitSet drawn, Link link) {
        Region inner = regions.get(link.first);
        Region host = regions.get(link.second);
        Region holes = ownHoles(inner, host);
        if (drawn.get(link.second)) {
            // The filling keeps its own holes.
            regions.set(
                    link.first,
                    holes.isEmpty()
                            ? inner
                            : Cleanup.onGrid(holes.minus(inner.filled().minus(inner))));
            return;
        }
        Region closed = host.plus(holes);
        double wall = WALL * link.relation.wall;
        if (drawn.get(link.first) || Overlap.estimate(closed.filled(), inner).area() < inner.area() / 2) {
            closed = closed.plus(inner.grown(wall));
        } else {
            Region room = closed.filled().grown(-wall);
            inner = room.isEmpty() ? inner : confined(inner, room, true);
            regions.set(link.first, inner);
        }
        regions.set(link.second, Cleanup.onGrid(closed.minus(inner.filled())));
    }

    /** For each part of the filling, the host's hole that is nearest, unless that is far off. */
    private static Region ownHoles(Region inner, Region host) {
        List<Outline> holes = host.holes();
        Set<Outline> own = new LinkedHashSet<>();
        for (Part part : holes.isEmpty() ? Collections.<Part>emptyList() : inner.parts()) {
            Vec centre = part.shell.centroid();
            Outline hole = Lists.best(holes, each -> -each.centroid().distance(centre));
            if (hole.centroid().distance(centre) < hole.radius() + part.shell.radius()) {
                own.add(hole);
            }
        }
        return Region.union(Lists.map(own, Region::inside));
    }

    private static Region confined(Region inner, Region host, boolean mayMove) {
        Boundary boundary = new Boundary(host);
        Vec out = protrusion(inner, boundary);
        if (out.length() == 0) {
            return inner;
        }
        Region moved = inner;
        for (int push = 0; mayMove && push < PUSHES && out.length() > 0; push++) {
            Region tried = moved.moved(out.times(-1));
            Vec left = protrusion(tried, boundary);
            if (left.length() > 0.9 * out.length()) {
                break;
            }
            moved = tried;
            out = left;
        }
        return Cleanup.onGrid(moved.intersection(host));
    }

    /** From the host's boundary to the point of the region that lies farthest outside it. */
    private static Vec protrusion(Region inner, Boundary host) {
        List<Vec> points = inner.samples(Relation.SAMPLES);
        points.addAll(inner.vertices());
        Vec farthest = Lists.best(points, host::signedDistance);
        return host.signedDistance(farthest) > Partition.HAIR ? farthest.minus(host.nearest(farthest)) : Vec.ZERO;
    }
}
