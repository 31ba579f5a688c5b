package org.meancontour.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.geometry.Overlap;
import org.meancontour.geometry.Region;
import org.meancontour.geometry.Vec;
import org.meancontour.work.Lists;

/**
 * How regions can be brought to lie in one place: as they are, by moving them as wholes, or, if
 * they are thin and run side by side, by widening them.
 */
final class Alignment {
    /** Regions lie in one place once this share of the smaller lies in the larger. */
    private static final double TOGETHER = 0.5;

    /**
     * Regions that lie together have still moved if a shift leaves only this share of their misfit.
     */
    private static final double EXPLAINED = 0.12;

    /** A misfit that is too small to tell a motion by. */
    private static final double NOISE = 0.03;

    /** How far thin regions are widened, in turn, as multiples of their width. */
    private static final double[] WIDENINGS = {0.5, 1, 2};

    /** A thin shape that is shifted by less than this share of its width has not moved. */
    private static final double TREMOR = 0.3;

    private static final int SEARCH_STEPS = 40;

    /** What to add to each region, so that it lies on the first. */
    final List<Vec> shifts;

    final double widening;

    /** Whether the regions lie in one place after that. */
    final boolean succeeded;

    private Alignment(List<Vec> shifts, double widening, boolean succeeded) {
        this.shifts = shifts;
        this.widening = widening;
        this.succeeded = succeeded;
    }

    static Alignment of(List<Region> regions) {
        List<Vec> none = Collections.nCopies(regions.size(), Vec.ZERO);
        double still = fit(regions);
        if (still > 1 - NOISE || (still >= TOGETHER && regions.size() > 2)) {
            return new Alignment(none, 0, true);
        }
        List<Vec> shifts = Lists.map(regions, region -> bestShift(region, regions.get(0)));
        Alignment moving = new Alignment(shifts, 0, true);
        double moved = fit(moving.apply(regions));
        // A small shape fits somewhere in a large one by chance.
        boolean alike = Overlap.estimate(regions.get(0), regions.get(1).moved(shifts.get(1)))
                        .dice()
                >= TOGETHER;
        boolean trembles = regions.get(0).isThin()
                && shifts.get(1).length() < TREMOR * regions.get(0).width();
        if (1 - moved < EXPLAINED * (1 - still) && (alike || still >= TOGETHER) && !trembles) {
            return moving;
        }
        if (still >= TOGETHER) {
            return new Alignment(none, 0, true);
        }
        for (int i = 0; i < WIDENINGS.length && regions.stream().allMatch(Region::isThin); i++) {
            Alignment widened =
                    new Alignment(none, WIDENINGS[i] * regions.get(0).width(), true);
            if (fit(widened.apply(regions)) >= Math.max(TOGETHER, moved - 0.25)) {
                return widened;
            }
        }
        return moved >= TOGETHER && alike ? moving : new Alignment(none, 0, false);
    }

    boolean moves() {
        return shifts.stream().anyMatch(shift -> shift.length() > 0);
    }

    boolean isStill() {
        return succeeded && widening == 0 && !moves();
    }

    /** The regions, brought to the place of the first. */
    List<Region> apply(List<Region> regions) {
        List<Region> placed =
                Lists.map(Lists.indices(regions.size()), k -> regions.get(k).moved(shifts.get(k)));
        return Lists.map(placed, this::widened);
    }

    Region widened(Region region) {
        return widening == 0 ? region : region.grown(widening);
    }

    Region narrowed(Region region) {
        return widening == 0 ? region : region.grown(-widening);
    }

    /**
     * How much of the smaller lies in the larger, for each region and the next; the upper median.
     */
    private static double fit(List<Region> regions) {
        int n = regions.size();
        double[] fits = new double[n == 2 ? 1 : n];
        Arrays.setAll(fits, k -> Overlap.estimate(regions.get(k), regions.get((k + 1) % n))
                .containment());
        Arrays.sort(fits);
        return fits[n == 3 ? 2 : fits.length / 2];
    }

    /**
     * Starts from the centroids or from corners of the bounds, as a new branch moves only some of
     * them.
     */
    private static Vec bestShift(Region region, Region target) {
        if (region.equals(target)) {
            return Vec.ZERO;
        }
        ToDoubleFunction<Vec> fit =
                shift -> Overlap.estimate(region.moved(shift), target).area();
        Envelope a = region.bounds();
        Envelope b = target.bounds();
        List<Vec> starts = new ArrayList<>();
        starts.add(target.centroid().minus(region.centroid()));
        for (double dx : new double[] {b.getMinX() - a.getMinX(), b.getMaxX() - a.getMaxX()}) {
            starts.add(new Vec(dx, b.getMinY() - a.getMinY()));
            starts.add(new Vec(dx, b.getMaxY() - a.getMaxY()));
        }
        Vec best = Lists.best(starts, fit);
        double bestFit = fit.applyAsDouble(best);
        double step = region.width() / 2;
        for (int i = 0; i < SEARCH_STEPS && step > region.width() / 20; i++) {
            double before = bestFit;
            for (Vec move : Arrays.asList(new Vec(step, 0), new Vec(-step, 0), new Vec(0, step), new Vec(0, -step))) {
                double tried = fit.applyAsDouble(best.plus(move));
                if (tried > bestFit) {
                    bestFit = tried;
                    best = best.plus(move);
                }
            }
            step = bestFit > before ? step : step / 2;
        }
        return best;
    }
}
