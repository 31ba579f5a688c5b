package org.meancontour.engine.link;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.meancontour.model.geometry.Vec;

/** How a part that has no partner narrows beyond its key. Lengths along the stack are shares of the gap. */
public final class Narrowing {
    /** Where nothing else is known, the area falls evenly to nothing over this share of the gap. */
    private static final double USUAL_REACH = 0.6;

    /** The share of the gap at which the part ends. */
    private final double reach;

    /** The shape of the end: 0 if the area falls evenly, and 1 if it falls as from the middle of a ball. */
    private final double dome;

    /** How far the part would move over the whole gap. */
    public final Vec drift;

    /** Whether the gap leads beyond the painted slices, where the part may as well go on. */
    public final boolean presumed;

    Narrowing(double reach, double dome, Vec drift, boolean presumed) {
        this.presumed = presumed;
        this.reach = reach;
        this.dome = dome;
        this.drift = drift;
    }

    static Narrowing usual(Vec drift) {
        return new Narrowing(USUAL_REACH, 0, drift, false);
    }

    /** The share of the key's area that is left at the share t of the gap. */
    public double areaAt(double t) {
        return t >= reach ? 0 : (1 - t / reach) * (1 + dome * t / reach);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Narrowing)) {
            return false;
        }
        Narrowing that = (Narrowing) other;
        return presumed == that.presumed && reach == that.reach && dome == that.dome && drift.distance(that.drift) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(reach, dome);
    }
}
