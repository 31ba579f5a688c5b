package org.meancontour.model.drawing;

/** What the values of a painted image mean. */
public enum Pixels {
    /** As for LABELS if there are several, and as for MASK if there is one, or if they are plainly the shades of a soft edge. */
    AUTO,
    /** Each value is one object, and no pixel is cleaned away. */
    LABELS,
    /** All that is not background is one mask, and each of its blobs is an object. */
    MASK
}
