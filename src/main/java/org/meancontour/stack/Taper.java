package org.meancontour.stack;

import org.jspecify.annotations.Nullable;
import org.meancontour.geometry.Overlap;
import org.meancontour.geometry.Region;
import org.meancontour.geometry.Vec;
import org.meancontour.local.Growth;

/**
 * A part or hole that only one key has. Its area falls evenly to nothing on the way to the other.
 */
final class Taper {
    /** The share of the gap that a lone part lasts. Most end well before the next key. */
    private static final double PART = 0.6;

    /** A shape is scaled down if this share of it, at half its area, is still within itself. */
    private static final double WITHIN = 0.97;

    private final Region shape;
    private final boolean atStart;
    private final Vec pole;
    private final double lasts;

    /**
     * A bent or branched shape would leave its place if it were scaled, so it withdraws along
     * itself.
     */
    private final @Nullable Growth withdrawal;

    Taper(Region shape, boolean atStart, boolean hole) {
        this.shape = shape;
        this.atStart = atStart;
        pole = shape.innerPoint();
        lasts = hole ? 1 : PART;
        boolean scales = Overlap.estimate(scaled(0.5), shape).containment() >= WITHIN;
        withdrawal = scales ? null : new Growth(shape);
    }

    Region at(double t) {
        double left = 1 - (atStart ? t : 1 - t) / lasts;
        return left <= 0
                ? Region.EMPTY
                : withdrawal == null ? scaled(left) : withdrawal.holding(left).intersection(shape);
    }

    private Region scaled(double shareOfArea) {
        double scale = Math.sqrt(shareOfArea);
        return shape.map(point -> pole.plus(point.minus(pole).times(scale)));
    }
}
