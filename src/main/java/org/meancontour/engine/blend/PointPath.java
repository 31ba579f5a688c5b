package org.meancontour.engine.blend;

import org.jspecify.annotations.Nullable;
import org.meancontour.model.geometry.Vec;

/**
 * The way of one point across a gap, as t runs from 0 to 1.
 *
 * <p>Time is warped so that, left alone, the area changes evenly: if the outline grows by the
 * factor k, the share of the chord covered is (sqrt(1 + phi (k^2 - 1)) - 1) / (k - 1), with phi =
 * t. To meet given velocities at the keys, phi becomes a monotone Hermite cubic, and a second cubic
 * adds the sideways part. The areas of spheres and cones are quadratic in z, so between inner keys
 * they come out exact.
 */
final class PointPath {
    /**
     * Between the only two keys of an object, the size changes fastest at the smaller, as on a
     * dome. Real objects are convex, and are otherwise filled far too thin.
     */
    private static final double DOME = 0.8;

    private final Vec chord;
    private final double growth;
    private final End start;
    private final End end;

    /** The velocity at a key: {@code rate} times that of the even path, plus a sideways part. */
    static final class End {

        final double rate;
        final Vec sideways;

        End(double rate, Vec sideways) {
            this.rate = Math.max(0, Math.min(3, rate));
            this.sideways = sideways;
        }

        /** Splits a velocity into those parts. */
        static End of(Vec velocity, Vec even) {
            double squared = even.dot(even);
            double rate = squared > 0 ? velocity.dot(even) / squared : 1;
            return new End(rate, velocity.minus(even.times(rate)));
        }
    }

    /** A path along a chord, for an outline that grows by a factor. An end that has no neighbouring gap is null. */
    PointPath(Vec chord, double growth, @Nullable End start, @Nullable End end) {
        this.chord = chord;
        this.growth = growth;
        double dome = DOME * Math.tanh(3 * Math.log(growth));
        boolean alone = start == null && end == null;
        this.start = start != null ? start : new End(alone ? 1 + dome : 1, Vec.ZERO);
        this.end = end != null ? end : new End(alone ? 1 - dome : 1, Vec.ZERO);
    }

    /** The even path's velocity at a key, as a multiple of the chord. */
    static double pace(double growth, boolean atStart) {
        return (1 + growth) / (atStart ? 2 : 2 * growth);
    }

    /**
     * Returns the velocity at a key from those of the even paths on either side. It is that of the
     * parabola through the three keys, limited so that neither path overshoots: to zero where the
     * point turns back. All velocities are per slice.
     */
    static Vec blend(Vec own, int ownLength, Vec other, int otherLength) {
        double agreement = own.dot(other);
        if (agreement <= 0) {
            return Vec.ZERO;
        }
        Vec parabola = own.times(otherLength).plus(other.times(ownLength)).times(1.0 / (ownLength + otherLength));
        double limit = 3 * agreement / Math.max(own.length(), other.length());
        return parabola.times(Math.min(1, limit / parabola.length()));
    }

    /** The share of the chord that is covered. */
    double share(double t) {
        double phi = t + t * (1 - t) * (1 - t) * (start.rate - 1) + t * t * (t - 1) * (end.rate - 1);
        return phi * (1 + growth) / (1 + Math.sqrt(1 + phi * (growth * growth - 1)));
    }

    /** The displacement from the first key. */
    Vec at(double t) {
        double leaving = t * (1 - t) * (1 - t);
        double arriving = t * t * (t - 1);
        double share = share(t);
        return new Vec(
                share * chord.x + leaving * start.sideways.x + arriving * end.sideways.x,
                share * chord.y + leaving * start.sideways.y + arriving * end.sideways.y);
    }
}
