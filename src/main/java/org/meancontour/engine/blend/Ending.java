package org.meancontour.engine.blend;

import java.util.function.DoubleFunction;
import org.meancontour.engine.link.Narrowing;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.overlay.Cleanup;

/** The sections of a part that ends within its gap. */
public final class Ending {
    private Ending() {}

    /** Returns the section at any share of the way from the part's key to the far side of the gap. */
    public static DoubleFunction<Section> path(Region key, Narrowing narrowing) {
        Taper taper = new Taper(key);
        return t ->
                Section.of(Cleanup.backOnGrid(taper.leaving(narrowing.areaAt(t)).moved(narrowing.drift.times(t))));
    }
}
