package org.meancontour.engine.blend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.meancontour.engine.rpsv.Mean;
import org.meancontour.engine.rpsv.Method;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.overlay.Cleanup;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.overlay.Staircase;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Ramp;

/**
 * The blend of one region of a key with one of the next: elastic where the two match as wholes, and by depth maps
 * where they do not. The choice is made from the keys alone, and near its border the two blends are mixed.
 */
final class Layer {
    /** Up to the first slenderness the blend is elastic, and from the second it is by depth maps. A disc has 6.3. */
    private static final double COMPACT = 20;

    private static final double THIN = 32;

    /**
     * Thin keys are blended by depth maps up to the Dice coefficient UNLIKE. From COPY on they are blended
     * elastically after all.
     */
    private static final double UNLIKE = 0.98;

    private static final double COPY = 0.995;

    /**
     * Keys move and grow as one body if they fill the second share of their convex hull, and not at all below the
     * first.
     */
    private static final double SCATTERED = 0.6;

    private static final double SOLID = 0.85;

    /**
     * An elastic match is used up to the first {@link #slip}, and dropped from the second. Two rings that are slit
     * in different places have a large one.
     */
    private static final double SMALL_SLIP = 2;

    private static final double LARGE_SLIP = 3;

    /** Up to this slenderness, a ring has no bay or arm that a match could miss. */
    private static final double ROUND = 7.5;

    private final Region from;
    private final Region to;
    private final Motion motion;
    private final FillMethod fill;

    private final double slenderness;

    /** How compact the keys are: from 1 for round keys to 0 for thin ones. */
    private final double compact;

    /** The weight of the elastic blend. */
    private final double elastic;

    /** The rings that are blended elastically, pair by pair. */
    private final List<Outline> starts = new ArrayList<>();

    private final List<Outline> ends = new ArrayList<>();

    /** The paths of those rings, for the robust method. */
    final List<RingPath> rings = new ArrayList<>();

    Layer(Region from, Region to, Motion motion, FillMethod fill) {
        this.from = from;
        this.to = to;
        this.motion = motion;
        this.fill = fill;
        slenderness = Math.max(Staircase.slenderness(from), Staircase.slenderness(to));
        compact = Ramp.between(THIN, COMPACT, slenderness);
        double weight = elasticWeight();
        if (weight > 0) {
            match();
        }
        elastic = rings.size() == 1 ? weight * Ramp.between(LARGE_SLIP, SMALL_SLIP, slip()) : weight;
        if (elastic == 0) {
            rings.clear();
        }
    }

    private void match() {
        starts.addAll(from.parts().size() == 1 ? TrunkPieces.pieces(from.mainShell(), to.shells()) : from.shells());
        ends.addAll(to.parts().size() == 1 ? TrunkPieces.pieces(to.mainShell(), from.shells()) : to.shells());
        double pixel = Math.min(Staircase.pixel(from.mainShell()), Staircase.pixel(to.mainShell()));
        for (int k = 0; k < starts.size() && fill.method == Method.ROBUST; k++) {
            rings.add(new RingPath(
                    motion.fromStart(starts.get(k)),
                    motion.fromEnd(ends.get(k)),
                    motion,
                    pixel,
                    starts.size() == 1,
                    fill.smooth));
        }
    }

    /**
     * The weight of the elastic blend, by the keys' shapes alone. One ring matches another, or is shared out among
     * the branches of a fork. A tangle of parts has no such match.
     */
    private double elasticWeight() {
        if (Math.min(from.parts().size(), to.parts().size()) > 1
                || !from.holes().isEmpty()
                || !to.holes().isEmpty()) {
            return 0;
        }
        if (fill.method == Method.PAPER) {
            return 1;
        }
        if (compact == 1 || from.parts().size() + to.parts().size() > 2) {
            return compact;
        }
        double dice = Overlap.estimate(from.mapRings(motion::fromStart), to.mapRings(motion::fromEnd))
                .dice();
        return Math.max(compact, Ramp.between(UNLIKE, COPY, dice));
    }

    /** Whether it matches two round rings, which leaves no room for a {@link Detour}. */
    boolean isRound() {
        return rings.size() == 1 && slenderness < ROUND;
    }

    /** Whether it is blended by depth maps alone, and does not move as one body. */
    boolean isThin() {
        return elastic == 0 && compact == 0;
    }

    /** The area that a ring which travels may cover half-way, and on neither key: all of its own once the keys lie apart. */
    double sweep() {
        return rings.size() == 1
                ? Math.max(from.area(), to.area())
                        * Math.pow(1 - Overlap.estimate(from, to).containment(), 3)
                : 0;
    }

    /** Returns the section at any t, given the frame's course and the ring paths of the gaps before and after. */
    DoubleFunction<Section> path(MotionPath course, List<RingPath> before, List<RingPath> after) {
        if (elastic == 0) {
            return byDepth(course);
        }
        if (fill.method == Method.PAPER) {
            return this::papersMean;
        }
        List<DoubleFunction<Outline>> paths = Lists.map(rings, ring -> ring.path(before, after));
        DoubleFunction<Section> matched =
                t -> united(Lists.map(paths, path -> Section.of(Cleanup.ofSparse(course.place(path.apply(t), t)))));
        if (elastic == 1) {
            return matched;
        }
        DoubleFunction<Section> byDepth = byDepth(course);
        return t -> {
            Section section = byDepth.apply(t);
            return section.reshaped(DepthGrid.mixed(matched.apply(t).region, elastic, section.region));
        };
    }

    private Section papersMean(double t) {
        double[] weights = {1 - t, t};
        return united(Lists.map(
                Lists.indices(starts.size()),
                k -> Section.of(
                        Mean.of(Arrays.asList(starts.get(k), ends.get(k)), weights, Method.PAPER, fill.exponent))));
    }

    /** Unites the branches of a fork. Branches that overlap may enclose a gap, which is no hole of the object. */
    private static Section united(List<Section> branches) {
        Section all = Section.union(branches);
        return branches.size() == 1 ? all : all.reshaped(Overlays.filled(all.region));
    }

    /**
     * The blend by depth maps. Keys that turn are blended in their frame. Others find their own shift, as a new
     * branch moves the centroid.
     */
    private DoubleFunction<Section> byDepth(MotionPath course) {
        boolean turns = motion.angle != 0;
        double asOneBody = compact * Ramp.between(SCATTERED, SOLID, Math.min(solidity(from), solidity(to)));
        DepthPath path = turns
                ? new DepthPath(from.mapRings(motion::fromStart), to.mapRings(motion::fromEnd), asOneBody, false)
                : new DepthPath(from, to, asOneBody, false);
        return t -> {
            Section section = path.at(t, course.grown(t));
            Region placed = turns ? section.region.mapRings(ring -> course.place(ring, t)) : section.region;
            return section.reshaped(Cleanup.onGrid(placed));
        };
    }

    private static double solidity(Region region) {
        return region.area() / region.convexHull().area();
    }

    /** How many times further the matched points travel than the boundaries lie apart. */
    private double slip() {
        double travel = rings.get(0).travel();
        double slack = Math.min(from.width(), to.width()) / 5;
        if (travel < SMALL_SLIP * slack) {
            return 0;
        }
        double shared = Overlap.estimate(from.mapRings(motion::fromStart), to.mapRings(motion::fromEnd))
                .area();
        return travel / (2 * (from.area() + to.area() - 2 * shared) / (from.perimeter() + to.perimeter()) + slack);
    }
}
