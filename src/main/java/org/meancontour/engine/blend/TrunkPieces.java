package org.meancontour.engine.blend;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.model.geometry.Boundary;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Part;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.work.Lists;

/**
 * Shares a trunk out among its branches. Each branch grows out of its own piece of the trunk. The
 * pieces overlap, so a waist forms and narrows before the branches part.
 */
final class TrunkPieces {
    /** Only this many of a branch's nearest siblings bound its piece. */
    private static final int SIBLINGS = 6;

    /**
     * How far a piece reaches into its sibling's, in radii of the smaller, beyond half their gap.
     */
    private static final double OVERLAP = 0.4;

    private static final int BULGE_VERTICES = 32;

    private TrunkPieces() {}

    /** Returns one piece for each branch; together they cover the trunk. */
    static List<Outline> pieces(Outline trunk, List<Outline> branches) {
        if (branches.size() == 1) {
            return Collections.singletonList(trunk);
        }
        Region whole = Region.inside(trunk);
        Vec centre = Vec.mean(branches, Outline::centroid, Outline::area);
        double extent = Math.sqrt(Lists.sum(branches, branch -> branch.area() * moment(branch, centre))
                / Lists.sum(branches, Outline::area));
        double scale = Math.sqrt(moment(trunk, trunk.centroid())) / extent;
        UnaryOperator<Vec> intoTrunk =
                p -> trunk.centroid().plus(p.minus(centre).times(scale));
        List<Region> placed = Lists.map(branches, branch -> Region.inside(branch.map(intoTrunk)));
        List<Region> pieces = Lists.map(Lists.indices(placed.size()), i -> piece(whole, placed, i));
        for (Part rest : Overlays.difference(whole, Overlays.union(pieces)).parts()) {
            if (rest.area() > 1e-6 * trunk.area()) {
                Boundary boundary = new Boundary(rest.region());
                int nearest = Lists.best(Lists.indices(pieces.size()), i -> -boundary.distance(pieces.get(i)));
                Region overlapping = Overlays.grown(rest.region(), 1e-4 * trunk.radius());
                pieces.set(nearest, Overlays.union(Arrays.asList(pieces.get(nearest), overlapping)));
            }
        }
        return Lists.map(pieces, Region::mainShell);
    }

    /** The mean squared distance of an outline's area from a point, taking it for a disc. */
    private static double moment(Outline outline, Vec about) {
        double offset = outline.centroid().distance(about);
        return offset * offset + outline.radius() * outline.radius() / 2;
    }

    private static Region piece(Region whole, List<Region> branches, int index) {
        Region branch = branches.get(index);
        double[] distances = Lists.numbers(branches, other -> other.mainShell()
                .centroid()
                .distance(branch.mainShell().centroid()));
        double[] sorted = distances.clone();
        Arrays.sort(sorted);
        double farthest = sorted[Math.min(SIBLINGS, sorted.length - 1)];
        List<Integer> siblings =
                Lists.filter(Lists.indices(branches.size()), i -> i != index && distances[i] <= farthest);
        siblings.sort(Comparator.comparingDouble(i -> distances[i]));
        Boundary boundary = new Boundary(branch);
        Region piece = whole;
        for (int i : siblings.subList(0, Math.min(SIBLINGS, siblings.size()))) {
            Region sibling = branches.get(i);
            List<Vec> ends = boundary.nearest(sibling);
            Vec apart = sibling.centroid().minus(branch.centroid());
            double gap = ends.get(0).distance(ends.get(1));
            double margin = gap / 2 + OVERLAP * Math.min(branch.radius(), sibling.radius());
            if (apart.length() > 0) {
                Vec normal = apart.times(1 / apart.length());
                Vec cut = ends.get(0).plus(ends.get(1)).times(0.5);
                piece = Overlays.difference(piece, beyond(whole, cut, normal, margin));
            }
        }
        return piece.area() > 1e-4 * whole.area() ? Region.inside(piece.mainShell()) : whole;
    }

    /** From where to where a line crosses a ring, as y along it. */
    private static Envelope chord(Outline ring, Vec cut, Vec normal) {
        Envelope span = new Envelope();
        for (int i = 0; i < ring.size(); i++) {
            Vec a = ring.vertex(i).minus(cut);
            Vec b = ring.vertex(i + 1).minus(cut);
            if ((a.dot(normal) > 0) != (b.dot(normal) > 0)) {
                span.expandToInclude(
                        0,
                        normal.cross(a.plus(
                                b.minus(a).times(a.dot(normal) / a.minus(b).dot(normal)))));
            }
        }
        return span;
    }

    /**
     * All beyond a cut through the trunk, but for a round bulge of some depth on the cut itself.
     */
    private static Region beyond(Region trunk, Vec cut, Vec normal, double depth) {
        double size = trunk.perimeter() + cut.distance(trunk.centroid());
        Region halfPlane = Region.inside(Outline.halfPlane(cut, normal, size));
        Envelope span = chord(trunk.mainShell(), cut, normal);
        if (span.getHeight() == 0) {
            return halfPlane;
        }
        double across = span.getHeight() / 2;
        Outline circle = Outline.of(BULGE_VERTICES, i -> Vec.unit(2 * Math.PI * (i + 0.5) / BULGE_VERTICES));
        Outline bulge =
                circle.map(unit -> new Vec(unit.x * Math.min(depth, across), span.centre().y + unit.y * across));
        return Overlays.difference(halfPlane, Region.inside(bulge.placed(normal, cut)));
    }
}
