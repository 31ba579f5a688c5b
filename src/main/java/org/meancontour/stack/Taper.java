package org.meancontour.stack;

import org.meancontour.geometry.Region;
import org.meancontour.geometry.Vec;

/**
 * A part or hole that only one key has. Its area falls evenly to nothing on the way to the other.
 */
final class Taper {
    /** The share of the gap that a lone part lasts. Most end well before the next key. */
    private static final double PART = 0.6;

    private final Region shape;
    private final boolean atStart;
    private final Vec pole;
    private final double lasts;

    Taper(Region shape, boolean atStart, boolean hole) {
        this.shape = shape;
        this.atStart = atStart;
        pole = shape.innerPoint();
        lasts = hole ? 1 : PART;
    }

    Region at(double t) {
        double left = 1 - (atStart ? t : 1 - t) / lasts;
        double scale = Math.sqrt(left);
        return left <= 0
                ? Region.EMPTY
                : shape.map(point -> pole.plus(point.minus(pole).times(scale)));
    }
}
