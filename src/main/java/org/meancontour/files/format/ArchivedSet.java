package org.meancontour.files.format;

import java.util.regex.Pattern;
import org.meancontour.model.drawing.AnnotationSet;

/** The annotations of one image by one person, in a file that can hold many. */
public final class ArchivedSet {
    private static final Pattern ANNOTATOR = Pattern.compile("(?i)(annotator|rater|expert|observer)(_?(id|name))?");

    /** The image's file name; "" if it is not stated. */
    public final String image;

    /** Its author is "" if none is stated. */
    public final AnnotationSet set;

    public ArchivedSet(String image, AnnotationSet set) {
        this.image = image;
        this.set = set;
    }

    /** Whether a field of this name says who drew an annotation. */
    public static boolean namesAnnotator(String field) {
        return ANNOTATOR.matcher(field).matches();
    }
}
