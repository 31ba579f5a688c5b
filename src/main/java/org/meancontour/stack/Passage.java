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
import org.meancontour.geometry.Outline;
import org.meancontour.geometry.Region;
import org.meancontour.geometry.Tidy;
import org.meancontour.geometry.Vec;
import org.meancontour.local.Breach;
import org.meancontour.local.HeldPath;
import org.meancontour.rpsv.Mean;
import org.meancontour.rpsv.Method;
import org.meancontour.work.Lists;

/** How the parts of one junction cross their gap: a frame that moves, and rings within it. */
final class Passage {
    final Gap gap;
    private final Motion frame;
    private final Style style;
    private final Junction junction;
    private final Rings shells = new Rings();
    private final Rings holes = new Rings();

    /** The shells or the holes, relative to the frame. */
    private final class Rings {
        final List<Strand> strands = new ArrayList<>();
        final List<DoubleFunction<Section>> means = new ArrayList<>();
        final List<Taper> tapers = new ArrayList<>();

        /**
         * Every link becomes a strand, from its piece of the one ring to its piece of the other.
         */
        void connect(List<Outline> from, List<Outline> to, List<int[]> links) {
            Map<Integer, List<int[]>> leaving = Lists.group(links, link -> link[0]);
            Map<Integer, List<int[]>> arriving = Lists.group(links, link -> link[1]);
            IdentityHashMap<int[], Outline> starts = pieces(leaving, from, to, 1);
            IdentityHashMap<int[], Outline> ends = pieces(arriving, to, from, 0);
            for (int[] link : links) {
                Outline a = Objects.requireNonNull(starts.get(link));
                Outline b = Objects.requireNonNull(ends.get(link));
                if (style.method == Method.PAPER) {
                    means.add(
                            t ->
                                    Section.of(
                                            Mean.of(
                                                    Arrays.asList(a, b),
                                                    new double[] {1 - t, t},
                                                    Method.PAPER,
                                                    style.exponent)));
                } else {
                    strands.add(
                            new Strand(
                                    frame.fromStart(a),
                                    frame.fromEnd(b),
                                    frame,
                                    gap.length(),
                                    style.smooth && links.size() == 1));
                }
            }
        }
    }

    Passage(Gap gap, Junction junction, Style style) {
        this.gap = gap;
        this.junction = junction;
        this.style = style;
        frame = new Motion(junction.fromShells, junction.toShells, style.method == Method.ROBUST);
        shells.connect(junction.fromShells, junction.toShells, junction.links);
        for (Pairing.Group group : junction.pairHoles(frame)) {
            holes.connect(junction.fromHoles, junction.toHoles, group.links);
            if (group.alone()) {
                boolean atStart = group.to.isEmpty();
                Outline hole =
                        atStart
                                ? frame.fromStart(junction.fromHoles.get(group.from.get(0)))
                                : frame.fromEnd(junction.toHoles.get(group.to.get(0)));
                holes.tapers.add(new Taper(Region.inside(hole), atStart, true));
            }
        }
    }

    private static IdentityHashMap<int[], Outline> pieces(
            Map<Integer, List<int[]>> byTrunk,
            List<Outline> trunks,
            List<Outline> branches,
            int branchEnd) {
        IdentityHashMap<int[], Outline> pieces = new IdentityHashMap<>();
        byTrunk.forEach(
                (trunk, links) -> {
                    List<Outline> cut =
                            Split.pieces(
                                    trunks.get(trunk),
                                    Lists.map(links, link -> branches.get(link[branchEnd])));
                    for (int i = 0; i < cut.size(); i++) {
                        pieces.put(links.get(i), cut.get(i));
                    }
                });
        return pieces;
    }

    /** Whether the next passage begins with a shell that this one ends with. */
    boolean leadsTo(Passage next) {
        return gap.end == next.gap.start
                && junction.toShells.stream()
                        .anyMatch(
                                shell ->
                                        next.junction.fromShells.stream()
                                                .anyMatch(
                                                        other ->
                                                                shell.centroid()
                                                                                .distance(
                                                                                        other
                                                                                                .centroid())
                                                                        < 0.1 * shell.radius()));
    }

    /** Returns the slice at any t, on a way that joins those of the neighbours smoothly. */
    DoubleFunction<Section> path(List<Passage> before, List<Passage> after) {
        Course lean = course(each -> each.lean, true, before, after);
        Course drift = course(each -> each.drift, false, before, after);
        Course turn = course(each -> new Vec(each.angle, 0), false, before, after);
        DoubleFunction<UnaryOperator<Outline>> place =
                t -> {
                    Vec centre = frame.start.plus(lean.at(t)).plus(drift.at(t));
                    Vec angle = Vec.unit(turn.at(t).x);
                    return ring -> ring.placed(angle, centre);
                };
        DoubleFunction<Section> outer = path(passage -> passage.shells, before, after, place);
        DoubleFunction<Section> inner = path(passage -> passage.holes, before, after, place);
        if (isWall()) {
            return hollowed(
                    held(outer, junction.from.filled(), junction.to.filled(), shells.strands),
                    held(
                            inner,
                            inside(junction.fromHoles),
                            inside(junction.toHoles),
                            holes.strands));
        }
        List<Strand> strands = new ArrayList<>(shells.strands);
        strands.addAll(holes.strands);
        return held(hollowed(outer, inner), junction.from, junction.to, strands);
    }

    /** A wall round compact holes is thin, but moves with its rings. So each is held on its own. */
    private boolean isWall() {
        List<Outline> rings = new ArrayList<>(junction.from.rings());
        rings.addAll(junction.to.rings());
        return !holes.strands.isEmpty()
                && holes.tapers.isEmpty()
                && !junction.opens()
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
            DoubleFunction<Section> elastic, Region from, Region to, List<Strand> strands) {
        if (style.method == Method.PAPER) {
            return t -> {
                Section section = elastic.apply(t);
                return section.with(
                        Section.Remark.BREACH,
                        Breach.isClear(section.region, Arrays.asList(from, to)));
            };
        }
        if (frame.angle != 0) {
            return elastic;
        }
        Section middle = elastic.apply(0.5);
        HeldPath held = HeldPath.of(from, to, middle.region, Lists.map(strands, Strand::match));
        return t -> {
            if (held.isLocal) {
                return Section.of(held.at(t, () -> elastic.apply(t).region))
                        .with(Section.Remark.LOCAL, true);
            }
            Section section = t == 0.5 ? middle : elastic.apply(t);
            return section.reshaped(held.at(t, () -> section.region));
        };
    }

    private DoubleFunction<Section> hollowed(
            DoubleFunction<Section> outer, DoubleFunction<Section> inner) {
        return t -> {
            Section solid = outer.apply(t);
            Section hollow = inner.apply(t);
            return hollow.region.isEmpty()
                    ? solid
                    : Section.madeOf(
                            Tidy.onGrid(hollowed(solid.region, hollow.region, t)),
                            Arrays.asList(solid, hollow));
        };
    }

    /** Holes that would break through a wall which both keys have are trimmed to keep it. */
    private Region hollowed(Region whole, Region cut, double t) {
        Region region = whole.minus(cut);
        if (region.holes().size() >= cut.parts().size()) {
            return region;
        }
        double first = junction.fromWall();
        double second = junction.toWall();
        double wall =
                Double.isInfinite(first + second)
                        ? Math.min(first, second)
                        : first + t * (second - first);
        return wall > 0 && Double.isFinite(wall)
                ? whole.minus(cut.intersection(whole.grown(-wall)))
                : region;
    }

    /** The way of all the shells, or of all the holes. */
    private DoubleFunction<Section> path(
            Function<Passage, Rings> kind,
            List<Passage> before,
            List<Passage> after,
            DoubleFunction<UnaryOperator<Outline>> place) {
        List<DoubleFunction<Section>> paths = new ArrayList<>(kind.apply(this).means);
        for (Strand strand : kind.apply(this).strands) {
            DoubleFunction<Outline> path =
                    strand.path(
                            Lists.flatMap(before, passage -> kind.apply(passage).strands),
                            Lists.flatMap(after, passage -> kind.apply(passage).strands));
            paths.add(t -> Section.of(Tidy.ofSparse(place.apply(t).apply(path.apply(t)))));
        }
        for (Taper taper : kind.apply(this).tapers) {
            paths.add(t -> Section.of(Tidy.onGrid(taper.at(t).mapRings(place.apply(t)))));
        }
        return t -> Section.union(Lists.map(paths, path -> path.apply(t)));
    }

    /** The course of one component of the frame's motion, which may keep time with the growth. */
    private Course course(
            Function<Motion, Vec> chord, boolean grows, List<Passage> before, List<Passage> after) {
        BiFunction<Passage, Boolean, Vec> velocity =
                (passage, atStart) ->
                        chord.apply(passage.frame)
                                .times(
                                        Course.pace(passage.growth(grows), atStart)
                                                / passage.gap.length());
        return new Course(
                chord.apply(frame),
                growth(grows),
                end(velocity, before, true),
                end(velocity, after, false));
    }

    private double growth(boolean grows) {
        return grows && style.smooth ? frame.growth : 1;
    }

    private Course.@Nullable End end(
            BiFunction<Passage, Boolean, Vec> velocity, List<Passage> neighbours, boolean atStart) {
        if (neighbours.isEmpty()) {
            return null;
        }
        Vec own = velocity.apply(this, atStart);
        Vec other =
                Vec.mean(
                        neighbours,
                        passage -> velocity.apply(passage, !atStart),
                        passage -> Lists.sum(passage.junction.fromShells, Outline::area));
        Vec blended = Course.blend(own, gap.length(), other, neighbours.get(0).gap.length());
        return Course.End.of(blended.times(gap.length()), own.times(gap.length()));
    }
}
