package org.meancontour.model.drawing;

import org.meancontour.model.work.Words;

/** What a person has decided about an object of a consensus. Its name is stored: see docs/formats.md. */
public enum Decision {
    NONE,
    /** As it was proposed. */
    ACCEPTED,
    /** As it was proposed, but with another class. */
    CLASSIFIED,
    /** As one expert drew it. */
    TAKEN,
    EDITED,
    /** Drawn by hand, where the consensus had nothing. */
    ADDED,
    /** It is no object. */
    REJECTED;

    /** Whether the outline is the person's own drawing, which no run may replace. */
    public boolean isByHand() {
        return this == EDITED || this == ADDED;
    }

    /** For a table: "" if nothing was decided. */
    public String word() {
        return this == NONE ? "" : Words.of(this);
    }
}
