package org.meancontour.model.drawing;

/** What Mean Contour made an outline as. Its name is stored: see docs/formats.md. */
public enum Mark {
    NONE,
    CONSENSUS,
    /** Filled in between slices. */
    SLICE,
    /** Filled in between frames. */
    FRAME,
    /** A prediction that the user has taken as a key. */
    PREDICTED,
    /** A line which says that an object is not on its slice. */
    ABSENT,
    /** A line which says that an object goes no further than its slice, until its next key. */
    END,
    /** A copy or a picture for the user to look at; never an input. */
    DISPLAY
}
