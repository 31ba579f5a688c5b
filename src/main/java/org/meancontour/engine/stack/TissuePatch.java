package org.meancontour.engine.stack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meancontour.engine.settle.Relation;
import org.meancontour.model.geometry.Boundary;
import org.meancontour.model.geometry.Neighbours;
import org.meancontour.model.geometry.Part;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.work.Lists;

/** The tissue that a cluster of touching objects forms between two slices. */
final class TissuePatch {
    /** The tissue has moved as a whole if a shift makes this share more of it coincide. */
    private static final double MOVED = 0.02;

    /** Holes may be one and the same within this many times the sum of their radii. */
    private static final double HOLE_REACH = 2;

    /** The tissue fills a field, as in a packed image, if both slices cover this share of their hull. */
    private static final double FIELD = 0.95;

    /** The area that the tissue covers on both slices. Like the covers and the holes, it is placed as on the first slice. */
    private final Region shared;

    /** The tissue on each of the two slices, with its holes filled. */
    private final List<Boundary> covers;

    /** Where the holes that were drawn in it may be. */
    private final Boundary holes;

    private final Vec travel;
    private final boolean fillsField;

    /** The indices of its objects. */
    final List<Integer> members;

    TissuePatch(List<Integer> members, Region from, Region to) {
        this.members = members;
        Vec shift = to.centroid().minus(from.centroid());
        Region back = to.moved(shift.times(-1));
        boolean moves = Overlap.estimate(from, back).area()
                > (1 + MOVED) * Overlap.estimate(from, to).area();
        Region end = moves ? back : to;
        travel = moves ? shift : Vec.ZERO;
        holes = new Boundary(waysOfHoles(from, end));
        covers = Arrays.asList(new Boundary(Overlays.filled(from)), new Boundary(Overlays.filled(end)));
        shared = Overlays.difference(Overlays.intersection(covers.get(0).region, covers.get(1).region), holes.region);
        fillsField = !moves
                && Overlays.filled(shared).area()
                        >= FIELD * Region.hull(Arrays.asList(from, end)).area();
    }

    private static Region waysOfHoles(Region from, Region to) {
        List<Region> starts = holesOf(from);
        List<Region> ends = holesOf(to);
        List<Region> ways = new ArrayList<>(starts);
        ways.addAll(ends);
        Neighbours index = new Neighbours(ends, Region::bounds);
        for (Region start : starts) {
            List<Region> near = Lists.map(index.near(start.bounds(), 2 * HOLE_REACH * start.radius()), ends::get);
            if (!near.isEmpty()
                    && near.stream()
                            .noneMatch(end -> Overlap.estimate(start, end).dice() > 0.5)) {
                ways.add(Region.hull(Arrays.asList(
                        start, Lists.best(near, end -> -end.centroid().distance(start.centroid())))));
            }
        }
        return Overlays.union(ways);
    }

    /** The holes in some tissue, without the cracks between outlines that were meant to touch. */
    private static List<Region> holesOf(Region tissue) {
        List<Region> holes =
                Lists.map(Overlays.difference(Overlays.filled(tissue), tissue).parts(), Part::region);
        return Lists.filter(holes, hole -> hole.width() > Relation.TOUCH);
    }

    /** The area to cover at a share of the way from the first slice to the second. */
    Region at(double t) {
        return shared.moved(travel.times(t));
    }

    /** The area to cover if the objects follow the image, and so may leave what both slices cover. */
    Region within(List<Region> objects, double t) {
        return fillsField ? Overlays.intersection(at(t), Region.hull(objects)) : Region.EMPTY;
    }

    /** Whether a gap that the objects enclose at this point was not drawn, and is to be closed. */
    boolean closes(Vec point, double t) {
        Vec atStart = point.minus(travel.times(t));
        return covers.stream().anyMatch(cover -> cover.contains(atStart)) && !holes.contains(atStart);
    }
}
