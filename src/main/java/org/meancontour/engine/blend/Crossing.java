package org.meancontour.engine.blend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.meancontour.engine.link.PartPairing;
import org.meancontour.engine.rpsv.Method;
import org.meancontour.model.geometry.Boundary;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.overlay.Cleanup;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.work.Lists;

/**
 * How linked parts cross their gap: the steps Move and Blend. A body with a few holes is a {@link Layer} for its
 * outside and one for each hole, all in the frame of one {@link Motion}. Anything else is a single layer.
 */
public final class Crossing {
    /** Holes that are longer than this many times the shells make a mesh, whose holes are no layers of their own. */
    private static final double MESH = 1.2;

    /** The share of its drawn thickness that the wall round a hole keeps. */
    private static final double WALL = 0.85;

    private final Region from;
    private final Region to;
    private final FillMethod fill;
    private final Motion motion;
    private final Layer outside;
    private final List<Layer> holes = new ArrayList<>();

    /** The holes that only the first key has, and only the second, relative to the frame. */
    private final List<Taper> closing = new ArrayList<>();

    private final List<Taper> opening = new ArrayList<>();

    /** The thinnest wall round a hole on each key. A key without a hole takes the other's. */
    private double firstWall;

    private double secondWall;

    /** Matches two regions, neither empty, that lie so many slices apart. */
    public Crossing(Region from, Region to, int slices, FillMethod fill) {
        this.from = from;
        this.to = to;
        this.fill = fill;
        boolean mayTurn = fill.method == Method.ROBUST;
        if (isMesh(from) || isMesh(to)) {
            motion = new Motion(from.shells(), to.shells(), slices, mayTurn);
            outside = new Layer(from, to, motion, fill);
            return;
        }
        ClosedBays first = ClosedBays.towards(from, to);
        ClosedBays second = ClosedBays.towards(to, from);
        motion = new Motion(first.closed.shells(), second.closed.shells(), slices, mayTurn);
        outside = new Layer(Overlays.filled(first.closed), Overlays.filled(second.closed), motion, fill);
        addHoles(first.holes(), second.holes());
        if (!first.holes().isEmpty() || !second.holes().isEmpty()) {
            firstWall = wall(first.holes().isEmpty() ? second : first);
            secondWall = wall(second.holes().isEmpty() ? first : second);
        }
    }

    private void addHoles(List<Outline> starts, List<Outline> ends) {
        for (PartPairing.Group group : motion.pairHoles(starts, ends)) {
            Region first = inside(Lists.pick(starts, group.from));
            Region second = inside(Lists.pick(ends, group.to));
            if (second.isEmpty()) {
                closing.add(new Taper(first.mapRings(motion::fromStart)));
            } else if (first.isEmpty()) {
                opening.add(new Taper(second.mapRings(motion::fromEnd)));
            } else {
                holes.add(new Layer(first, second, motion, fill));
            }
        }
    }

    private static Region inside(List<Outline> rings) {
        return Overlays.union(Lists.map(rings, Region::inside));
    }

    private static boolean isMesh(Region region) {
        return Lists.sum(region.holes(), Outline::length) > MESH * Lists.sum(region.shells(), Outline::length);
    }

    /**
     * Returns the section at any t, on a way that joins those of the crossings before and after smoothly.
     *
     * @param swell the share of its area by which the section is widened half-way
     */
    public DoubleFunction<Section> path(List<Crossing> before, List<Crossing> after, double swell) {
        MotionPath course = new MotionPath(
                motion, Lists.map(before, each -> each.motion), Lists.map(after, each -> each.motion), fill.smooth);
        DoubleFunction<Section> outer = outside.path(
                course, Lists.flatMap(before, each -> each.outside.rings), Lists.flatMap(after, each -> each.outside
                        .rings));
        boolean solid = holes.isEmpty() && closing.isEmpty() && opening.isEmpty();
        DoubleFunction<Section> layered = solid ? outer : hollowed(outer, course, holeRings(before), holeRings(after));
        DoubleFunction<Section> path = heldToKeys(layered, solid);
        return t -> {
            Section section = swollen(path.apply(t), 4 * t * (1 - t) * swell);
            return section.with(
                    Section.Remark.LOSES_AREA,
                    fill.method == Method.PAPER && SharedAreaCheck.isViolated(section.region, Arrays.asList(from, to)));
        };
    }

    /** Keys that turn are meant to leave their place, and the paper's method is left as it is. */
    private DoubleFunction<Section> heldToKeys(DoubleFunction<Section> path, boolean solid) {
        if (motion.angle != 0 || fill.method == Method.PAPER || (solid && outside.isRound())) {
            return path;
        }
        Detour detour = new Detour(from, to, Lists.sum(holes, Layer::sweep));
        return solid && outside.isThin() ? detour.resolved(path) : detour.avoided(path);
    }

    private static Section swollen(Section section, double share) {
        if (share == 0 || section.region.isEmpty()) {
            return section;
        }
        return section.reshaped(
                Cleanup.backOnGrid(section.region.scaled(section.region.centroid(), Math.sqrt(1 + share))));
    }

    private static List<RingPath> holeRings(List<Crossing> crossings) {
        return Lists.flatMap(Lists.flatMap(crossings, each -> each.holes), hole -> hole.rings);
    }

    private DoubleFunction<Section> hollowed(
            DoubleFunction<Section> outer, MotionPath course, List<RingPath> before, List<RingPath> after) {
        List<DoubleFunction<Section>> inner = Lists.map(holes, hole -> hole.path(course, before, after));

        return t -> {
            List<Section> sections = Lists.map(inner, path -> path.apply(t));
            double wall = WALL * (firstWall + t * (secondWall - firstWall));
            List<Region> cuts = Lists.map(sections, section -> withoutThinSeptum(section.region, wall));
            for (Region lone : Lists.join(
                    Lists.map(closing, hole -> hole.leaving(1 - t)), Lists.map(opening, hole -> hole.leaving(t)))) {
                cuts.add(lone.mapRings(ring -> course.place(ring, t)));
            }
            Section body = outer.apply(t);
            sections.add(body);
            return Section.madeOf(Cleanup.onGrid(hollowed(body.region, Overlays.union(cuts), wall)), sections);
        };
    }

    /**
     * A body with its holes cut out. Holes that come too near to the outside are trimmed, so that a tube keeps its
     * wall.
     */
    private static Region hollowed(Region body, Region cut, double wall) {
        if (body.isEmpty() || cut.isEmpty()) {
            return body;
        }
        Region whole = Overlays.difference(body, cut);
        boolean holds = whole.holes().size() >= cut.parts().size() && new Boundary(body).distance(cut) >= wall;
        return holds || wall == 0
                ? whole
                : Overlays.difference(body, Overlays.intersection(cut, Overlays.grown(body, -wall)));
    }

    private static double wall(ClosedBays key) {
        return new Boundary(Overlays.filled(key.closed)).distance(inside(key.holes()));
    }

    /**
     * Closes thin walls within a hole. A lumen that forks stays one until there is room for a wall between its
     * branches.
     */
    private static Region withoutThinSeptum(Region lumen, double wall) {
        if (lumen.parts().size() < 2 || wall == 0) {
            return lumen;
        }
        Region closed = Overlays.grown(Overlays.grown(lumen, wall / 2), -wall / 2);
        return closed.parts().size() < lumen.parts().size() ? Overlays.filled(Overlays.union(closed, lumen)) : lumen;
    }
}
