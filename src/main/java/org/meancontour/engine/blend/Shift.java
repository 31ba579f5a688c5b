package org.meancontour.engine.blend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Ramp;

/** The shift of a region as a whole, where it may also have gained or lost branches that move its centroid. */
final class Shift {
    private static final int SEARCH_STEPS = 40;

    /** A shift counts in full once it leaves only this share of the mismatch, and not at all from twice that. */
    private static final double LEFT = 0.4;

    private Shift() {}

    /**
     * The shift that takes the first region to the second. Swapping the two reverses it.
     *
     * @param travels whether regions that no shift fits to each other, and that do not meet, have moved with their
     * centroids
     */
    static Vec between(Region from, Region to, boolean travels) {
        if (from.area() < to.area()) {
            return between(to, from, travels).times(-1);
        }

        ToDoubleFunction<Vec> fit =
                shift -> Overlap.estimate(from.moved(shift), to).area();
        Vec travel = to.centroid().minus(from.centroid());
        Envelope a = from.bounds();
        Envelope b = to.bounds();
        List<Vec> starts = new ArrayList<>(Collections.singleton(travel));
        for (double dx : new double[] {b.getMinX() - a.getMinX(), b.getMaxX() - a.getMaxX()}) {
            starts.add(new Vec(dx, b.getMinY() - a.getMinY()));
            starts.add(new Vec(dx, b.getMaxY() - a.getMaxY()));
        }
        // Those starts move with the regions, and standing still does not. If it vied with them before the climb, a
        // hair's shift could change the winner.
        double width = Math.min(from.width(), to.width());
        Vec best =
                Lists.best(Arrays.asList(climb(Vec.ZERO, width, fit), climb(Lists.best(starts, fit), width, fit)), fit);
        double still = to.area() - fit.applyAsDouble(Vec.ZERO);
        double moved = to.area() - fit.applyAsDouble(best);
        double clear = Ramp.between(2 * LEFT, LEFT, (moved + 0.05 * to.area()) / (still + 0.05 * to.area()));
        double apart = !travels ? 0 : Ramp.between(0.8, 1, still / to.area());
        return best.times(clear * significance(best.length(), to.width())).plus(travel.times((1 - clear) * apart));
    }

    /** A pattern search, down to a twentieth of the width. */
    private static Vec climb(Vec start, double width, ToDoubleFunction<Vec> fit) {
        Vec best = start;
        double bestFit = fit.applyAsDouble(best);
        double step = width / 2;
        for (int i = 0; i < SEARCH_STEPS && step > width / 20; i++) {
            Vec centre = best;
            double before = bestFit;
            for (Vec move : Arrays.asList(new Vec(step, 0), new Vec(-step, 0), new Vec(0, step), new Vec(0, -step))) {
                double tried = fit.applyAsDouble(centre.plus(move));
                if (tried > bestFit * (1 + 1e-6)) {
                    bestFit = tried;
                    best = centre.plus(move);
                }
            }
            step = bestFit > before ? step : step / 2;
        }
        return best;
    }

    /** How far a displacement counts: 0 for a tremor of the hand, and 1 for a real motion. */
    static double significance(double way, double width) {
        return Ramp.between(0.1, 0.3, way / width);
    }
}
