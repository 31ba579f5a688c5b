package org.meancontour.files.format;

import org.meancontour.model.drawing.AnnotationSet;

/** The annotations of one image by one person, in a file that can hold many. */
public final class ArchivedSet {
    /** The image's file name; "" if it is not stated. */
    public final String image;

    /** Its author is "" if none is stated. */
    public final AnnotationSet set;

    public ArchivedSet(String image, AnnotationSet set) {
        this.image = image;
        this.set = set;
    }
}
