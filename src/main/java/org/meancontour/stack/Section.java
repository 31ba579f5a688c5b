package org.meancontour.stack;

import java.util.List;
import org.meancontour.geometry.Region;
import org.meancontour.geometry.Tidy;
import org.meancontour.rpsv.Mean;

/** A computed cross-section, with the fallbacks that it took. */
public final class Section {
    public final Region region;

    /** Whether loops were cut off a ring. */
    public final boolean untangled;

    /** Whether the paper's method had to keep its closed form for a ring. */
    public final boolean closedForm;

    private Section(Region region, boolean untangled, boolean closedForm) {
        this.region = region;
        this.untangled = untangled;
        this.closedForm = closedForm;
    }

    static Section of(Tidy ring) {
        return new Section(ring.region, ring.untangled, false);
    }

    static Section of(Mean ring) {
        return new Section(
                ring.tidy.region,
                ring.tidy.untangled,
                ring.reconstruction == Mean.Reconstruction.CLOSED_FORM);
    }

    static Section madeOf(Region region, List<Section> pieces) {
        boolean untangled = false;
        boolean closedForm = false;
        for (Section piece : pieces) {
            untangled |= piece.untangled;
            closedForm |= piece.closedForm;
        }
        return new Section(region, untangled, closedForm);
    }
}
