package org.meancontour.engine.blend;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.overlay.Cleanup;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.work.Ramp;

/**
 * Holds the fill between keys that nearly agree to those keys. Matched rings and paired holes go astray where the
 * topology changes: a hole opens into a bay, or a cut moves. That shows half-way, as area which the keys share and the
 * fill has lost, or which the fill has and neither key. Such a fill gives way to the blend of the whole keys' depth maps.
 */
final class Detour {
    /** The Dice coefficients from which keys begin to agree, and agree. */
    static final double UNLIKE = 0.5;

    static final double ALIKE = 0.7;

    /** A fill begins to give way if the lost and added area is this share of the keys' difference, and has done so at twice that. */
    private static final double ASTRAY = 0.04;

    /** This share of what the keys have in common is added to their difference, so that copies leave room for rounding. */
    private static final double SLACK = 0.05;

    /** A blend by depth maps gets a finer grid if keys with at least the first Dice coefficient lose or gain the second share of their area. */
    private static final double CLOSE = 0.85;

    private static final double MISSED = 0.01;

    private final Region from;
    private final Region to;
    private final Overlap keys;
    private final double swept;

    /** Takes the area that holes may cut out half-way, as they travel through what the keys share. */
    Detour(Region from, Region to, double swept) {
        this.from = from;
        this.to = to;
        keys = Overlap.exact(from, to);
        this.swept = Math.min(swept, difference() / 2);
    }

    /** Returns a path from the one key to the other as it is, unless it makes a detour. */
    DoubleFunction<Section> avoided(DoubleFunction<Section> path) {
        if (keys.dice() <= UNLIKE) {
            return path;
        }
        DoubleFunction<Section> matched = keepingMiddle(path);
        double weight = Ramp.between(UNLIKE, ALIKE, keys.dice())
                * Ramp.between(ASTRAY, 2 * ASTRAY, astray(matched) / difference());
        if (weight == 0) {
            return matched;
        }
        DoubleFunction<Section> whole = resolved(byDepth(false));
        return weight == 1
                ? whole
                : t -> {
                    Section section = whole.apply(t);
                    return section.reshaped(DepthGrid.mixed(section.region, weight, matched.apply(t).region));
                };
    }

    /** Returns a blend by depth maps as it is, unless its grid has missed fine pores or hairs that both keys have. */
    DoubleFunction<Section> resolved(DoubleFunction<Section> path) {
        if (keys.dice() < CLOSE || !DepthGrid.canBeFiner(Arrays.asList(from, to))) {
            return path;
        }
        DoubleFunction<Section> coarse = keepingMiddle(path);
        return astray(coarse) > MISSED * keys.area() ? byDepth(true) : coarse;
    }

    private DoubleFunction<Section> byDepth(boolean fine) {
        DepthPath path = new DepthPath(from, to, 0, fine);
        return t -> {
            Section section = path.at(t, t);
            return section.reshaped(Cleanup.onGrid(section.region));
        };
    }

    private double difference() {
        return from.area() + to.area() - (2 - SLACK) * keys.area();
    }

    /** The area that is lost or added half-way. */
    private double astray(DoubleFunction<Section> path) {
        Region middle = path.apply(0.5).region;
        return keys.area()
                + middle.area()
                - Overlap.exact(middle, from).area()
                - Overlap.exact(middle, to).area()
                - swept;
    }

    /** The same path, which computes its middle only once. */
    private static DoubleFunction<Section> keepingMiddle(DoubleFunction<Section> path) {
        Section middle = path.apply(0.5);
        return t -> t == 0.5 ? middle : path.apply(t);
    }
}
