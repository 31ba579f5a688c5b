package org.meancontour.jobs.interpret;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meancontour.engine.consensus.Delineation;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.drawing.ObjectClass;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;

/** An annotation that a job can use, on the plane where it lies. */
public final class PlacedOutline {
    private static final Pattern LABEL = Pattern.compile("(?:[^:]+: )?label (-?\\d{1,18})");

    public final Annotation annotation;
    public final AnnotationSet set;

    /** Its name, or else its number. */
    public final String name;

    public final Plane plane;

    /** Its name without that of its expert. */
    public final String ownName;

    public final String expert;
    public final ObjectClass kind;

    PlacedOutline(Annotation annotation, AnnotationSet set, String name, Plane plane) {
        this(annotation, set, name, plane, Delineation.UNKNOWN, ObjectClass.NONE);
    }

    private PlacedOutline(
            Annotation annotation, AnnotationSet set, String name, Plane plane, String expert, ObjectClass kind) {
        this.annotation = annotation;
        this.set = set;
        this.name = name;
        this.plane = plane;
        this.expert = expert;
        this.kind = kind;
        ownName = KeyNames.without(expert, annotation.name);
    }

    public PlacedOutline on(Plane other) {
        return other.equals(plane) ? this : new PlacedOutline(annotation, set, name, other, expert, kind);
    }

    public PlacedOutline by(String author) {
        return new PlacedOutline(annotation, set, name, plane, author, kind);
    }

    PlacedOutline of(ObjectClass objectClass) {
        return new PlacedOutline(annotation, set, name, plane, expert, objectClass);
    }

    public Region region() {
        return annotation.region;
    }

    /** The value that it has in its label image or mask, also by way of a ROI set; or else 0. */
    public long value() {
        Matcher label = LABEL.matcher(annotation.name);
        return label.matches() ? Long.parseLong(label.group(1)) : set.maskValue;
    }
}
