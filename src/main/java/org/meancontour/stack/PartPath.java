package org.meancontour.stack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.meancontour.geometry.Cleanup;
import org.meancontour.geometry.Outline;
import org.meancontour.geometry.Region;
import org.meancontour.geometry.Vec;
import org.meancontour.local.Breach;
import org.meancontour.local.HeldPath;
import org.meancontour.rpsv.Mean;
import org.meancontour.rpsv.Method;
import org.meancontour.work.Lists;

/** How linked parts cross their gap: a frame that moves, and rings within it. */
final class PartPath {
    /** In radii. A shell is the same on both sides of its key, unless a bay was closed on one. */
    private static final double SAME_PLACE = 0.1;

    final Gap gap;
    private final PartMotion frame;
    private final FillMethod fill;
    private final LinkedParts linked;
    private final Rings shells = new Rings();
    private final Rings holes = new Rings();

    /** The shells or the holes, relative to the frame. */
    private final class Rings {
        final List<RingPath> ringPaths = new ArrayList<>();
        final List<DoubleFunction<Section>> means = new ArrayList<>();
        final List<Taper> tapers = new ArrayList<>();

        /**
         * Every link becomes a ring path, from its piece of the one ring to its piece of the other.
         */
        void connect(List<Outline> from, List<Outline> to, List<int[]> links) {
            Map<Integer, List<int[]>> leaving = Lists.group(links, link -> link[0]);
            Map<Integer, List<int[]>> arriving = Lists.group(links, link -> link[1]);
            IdentityHashMap<int[], Outline> starts = pieces(leaving, from, to, 1);
            IdentityHashMap<int[], Outline> ends = pieces(arriving, to, from, 0);
            for (int[] link : links) {
                Outline a = Objects.requireNonNull(starts.get(link));
                Outline b = Objects.requireNonNull(ends.get(link));
                if (fill.method == Method.PAPER) {
                    means.add(t -> papersMean(a, b, t));
                } else {
                    boolean smooth = fill.smooth && links.size() == 1;
                    ringPaths.add(new RingPath(frame.fromStart(a), frame.fromEnd(b), frame, gap.length(), smooth));
                }
            }
        }
    }

    PartPath(Gap gap, LinkedParts linked, FillMethod fill) {
        this.gap = gap;
        this.linked = linked;
        this.fill = fill;
        frame = new PartMotion(linked.fromShells, linked.toShells, fill.method == Method.ROBUST);
        shells.connect(linked.fromShells, linked.toShells, linked.links);
        for (PartPairing.Group group : linked.pairHoles(frame)) {
            holes.connect(linked.fromHoles, linked.toHoles, group.links);
            if (group.alone()) {
                boolean atStart = group.to.isEmpty();
                Outline hole = atStart
                        ? frame.fromStart(linked.fromHoles.get(group.from.get(0)))
                        : frame.fromEnd(linked.toHoles.get(group.to.get(0)));
                holes.tapers.add(new Taper(Region.inside(hole), atStart, true));
            }
        }
    }

    private Section papersMean(Outline a, Outline b, double t) {
        return Section.of(Mean.of(Arrays.asList(a, b), new double[] {1 - t, t}, Method.PAPER, fill.exponent));
    }

    private static IdentityHashMap<int[], Outline> pieces(
            Map<Integer, List<int[]>> byTrunk, List<Outline> trunks, List<Outline> branches, int branchEnd) {
        IdentityHashMap<int[], Outline> pieces = new IdentityHashMap<>();
        for (Map.Entry<Integer, List<int[]>> trunk : byTrunk.entrySet()) {
            List<int[]> links = trunk.getValue();
            List<Outline> own = Lists.map(links, link -> branches.get(link[branchEnd]));
            List<Outline> cut = TrunkPieces.pieces(trunks.get(trunk.getKey()), own);
            for (int i = 0; i < cut.size(); i++) {
                pieces.put(links.get(i), cut.get(i));
            }
        }
        return pieces;
    }

    List<Outline> starts() {
        return linked.fromShells;
    }

    List<Outline> ends() {
        return linked.toShells;
    }

    /** Whether the next path begins with a shell that this one ends with. */
    boolean leadsTo(PartPath next) {
        for (Outline shell : linked.toShells) {
            for (Outline other : next.linked.fromShells) {
                if (shell.centroid().distance(other.centroid()) < SAME_PLACE * shell.radius()) {
                    return gap.end == next.gap.start;
                }
            }
        }
        return false;
    }

    /** Returns the slice at any t, on a way that joins those of the neighbours smoothly. */
    DoubleFunction<Section> path(List<PartPath> before, List<PartPath> after) {
        PointPath lean = framePath(each -> each.lean, true, before, after);
        PointPath drift = framePath(each -> each.drift, false, before, after);
        PointPath turn = framePath(each -> new Vec(each.angle, 0), false, before, after);
        DoubleFunction<UnaryOperator<Outline>> place = t -> {
            Vec centre = frame.start.plus(lean.at(t)).plus(drift.at(t));
            Vec angle = Vec.unit(turn.at(t).x);
            return ring -> ring.placed(angle, centre);
        };
        DoubleFunction<Section> outer = path(part -> part.shells, before, after, place);
        DoubleFunction<Section> inner = path(part -> part.holes, before, after, place);
        if (isWall()) {
            return hollowed(
                    held(outer, linked.from.filled(), linked.to.filled(), shells.ringPaths),
                    held(inner, inside(linked.fromHoles), inside(linked.toHoles), holes.ringPaths));
        }
        List<RingPath> ringPaths = new ArrayList<>(shells.ringPaths);
        ringPaths.addAll(holes.ringPaths);
        return held(hollowed(outer, inner), linked.from, linked.to, ringPaths);
    }

    /** A wall round compact holes is thin, but moves with its rings. So each is held on its own. */
    private boolean isWall() {
        List<Outline> rings = new ArrayList<>(linked.from.rings());
        rings.addAll(linked.to.rings());
        return !holes.ringPaths.isEmpty()
                && holes.tapers.isEmpty()
                && !linked.opens()
                && rings.stream().noneMatch(ring -> Region.inside(ring).isThin());
    }

    private static Region inside(List<Outline> rings) {
        return Region.union(Lists.map(rings, Region::inside));
    }

    /**
     * Holds an elastic way to what its two ends share. The paper's method only says if it leaves
     * that.
     */
    private DoubleFunction<Section> held(
            DoubleFunction<Section> elastic, Region from, Region to, List<RingPath> ringPaths) {
        if (fill.method == Method.PAPER) {
            return t -> {
                Section section = elastic.apply(t);
                return section.with(Section.Remark.BREACH, Breach.isClear(section.region, Arrays.asList(from, to)));
            };
        }
        if (frame.angle != 0) {
            return elastic;
        }
        Section middle = elastic.apply(0.5);
        HeldPath held = HeldPath.of(from, to, middle.region, Lists.map(ringPaths, RingPath::match));
        return t -> {
            if (held.isLocal) {
                return Section.of(held.at(t, () -> elastic.apply(t).region)).with(Section.Remark.LOCAL, true);
            }
            Section section = t == 0.5 ? middle : elastic.apply(t);
            return section.reshaped(held.at(t, () -> section.region));
        };
    }

    private DoubleFunction<Section> hollowed(DoubleFunction<Section> outer, DoubleFunction<Section> inner) {
        return t -> {
            Section solid = outer.apply(t);
            Section hollow = inner.apply(t);
            return hollow.region.isEmpty()
                    ? solid
                    : Section.madeOf(
                            Cleanup.onGrid(hollowed(solid.region, hollow.region, t)), Arrays.asList(solid, hollow));
        };
    }

    /** Holes that would break through a wall which both keys have are trimmed to keep it. */
    private Region hollowed(Region whole, Region cut, double t) {
        Region region = whole.minus(cut);
        if (region.holes().size() >= cut.parts().size()) {
            return region;
        }
        double first = linked.fromWall();
        double second = linked.toWall();
        double wall = Double.isInfinite(first + second) ? Math.min(first, second) : first + t * (second - first);
        return wall > 0 && Double.isFinite(wall) ? whole.minus(cut.intersection(whole.grown(-wall))) : region;
    }

    /** The way of all the shells, or of all the holes. */
    private DoubleFunction<Section> path(
            Function<PartPath, Rings> kind,
            List<PartPath> before,
            List<PartPath> after,
            DoubleFunction<UnaryOperator<Outline>> place) {
        List<DoubleFunction<Section>> paths = new ArrayList<>(kind.apply(this).means);
        for (RingPath ring : kind.apply(this).ringPaths) {
            DoubleFunction<Outline> path = ring.path(
                    Lists.flatMap(before, part -> kind.apply(part).ringPaths),
                    Lists.flatMap(after, part -> kind.apply(part).ringPaths));
            paths.add(t -> Section.of(Cleanup.ofSparse(place.apply(t).apply(path.apply(t)))));
        }
        for (Taper taper : kind.apply(this).tapers) {
            paths.add(t -> Section.of(Cleanup.onGrid(taper.at(t).mapRings(place.apply(t)))));
        }
        return t -> Section.union(Lists.map(paths, path -> path.apply(t)));
    }

    /** The path of one component of the frame's motion, which may keep time with the growth. */
    private PointPath framePath(
            Function<PartMotion, Vec> chord, boolean grows, List<PartPath> before, List<PartPath> after) {
        BiFunction<PartPath, Boolean, Vec> velocity =
                (part, atStart) -> chord.apply(part.frame).times(part.pace(grows, atStart));
        return new PointPath(
                chord.apply(frame), growth(grows), end(velocity, before, true), end(velocity, after, false));
    }

    private double pace(boolean grows, boolean atStart) {
        return PointPath.pace(growth(grows), atStart) / gap.length();
    }

    private double growth(boolean grows) {
        return grows && fill.smooth ? frame.growth : 1;
    }

    private PointPath.@Nullable End end(
            BiFunction<PartPath, Boolean, Vec> velocity, List<PartPath> neighbours, boolean atStart) {
        if (neighbours.isEmpty()) {
            return null;
        }
        Vec own = velocity.apply(this, atStart);
        Vec other = Vec.mean(
                neighbours,
                part -> velocity.apply(part, !atStart),
                part -> Lists.sum(part.linked.fromShells, Outline::area));
        Vec blended =
                PointPath.blend(own, gap.length(), other, neighbours.get(0).gap.length());
        return PointPath.End.of(blended.times(gap.length()), own.times(gap.length()));
    }
}
