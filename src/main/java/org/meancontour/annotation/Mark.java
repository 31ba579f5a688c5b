package org.meancontour.annotation;

/** What Mean Contour made an outline as. Its name is stored: see docs/formats.md. */
public enum Mark {
    NONE,
    CONSENSUS,
    /** Filled in between slices. */
    SLICE,
    /** Filled in between frames. */
    FRAME,
    /** A copy or a picture for the user to look at; never an input. */
    DISPLAY
}
