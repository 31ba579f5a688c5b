package org.meancontour.engine.blend;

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

    private Detour() {}

    /**
     * Returns the path from one key to the other as it is, unless it makes a detour.
     *
     * @param swept the area that holes may take out half-way, as they travel through what the keys share
     */
    static DoubleFunction<Section> avoided(DoubleFunction<Section> path, Region from, Region to, double swept) {
        Overlap keys = Overlap.exact(from, to);
        if (keys.dice() <= UNLIKE) {
            return path;
        }
        Section middle = path.apply(0.5);
        DoubleFunction<Section> matched = t -> t == 0.5 ? middle : path.apply(t);
        double lostOrAdded = keys.area()
                + middle.region.area()
                - Overlap.exact(middle.region, from).area()
                - Overlap.exact(middle.region, to).area();
        double difference = from.area() + to.area() - (2 - SLACK) * keys.area();
        double astray = (lostOrAdded - Math.min(swept, difference / 2)) / difference;
        double weight = Ramp.between(UNLIKE, ALIKE, keys.dice()) * Ramp.between(ASTRAY, 2 * ASTRAY, astray);
        if (weight == 0) {
            return matched;
        }
        DepthPath whole = new DepthPath(from, to, 0);
        return t -> {
            Section section = whole.at(t, t);
            return section.reshaped(
                    weight == 1
                            ? Cleanup.onGrid(section.region)
                            : DepthGrid.mixed(section.region, weight, matched.apply(t).region));
        };
    }
}
