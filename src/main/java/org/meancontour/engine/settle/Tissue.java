package org.meancontour.engine.settle;

import java.util.function.Predicate;
import org.meancontour.model.geometry.Boundary;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.overlay.Overlays;

/** Area that was drawn as wholly covered by touching objects, and so must not become background. */
public final class Tissue {
    final Region region;
    final Predicate<Vec> holds;

    /**
     * Tissue that covers a region. A gap beyond it that objects enclose is closed too if {@code holds} accepts a
     * point in it.
     */
    public Tissue(Region region, Predicate<Vec> holds) {
        this.region = region;
        this.holds = holds;
    }

    /** The same tissue with a place that is to stay empty. */
    public Tissue without(Region vacant) {
        if (vacant.isEmpty()) {
            return this;
        }
        Boundary boundary = new Boundary(vacant);
        return new Tissue(Overlays.difference(region, vacant), point -> holds.test(point) && !boundary.contains(point));
    }
}
