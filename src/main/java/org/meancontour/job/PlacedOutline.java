package org.meancontour.job;

import org.meancontour.annotation.Annotation;
import org.meancontour.annotation.AnnotationSet;
import org.meancontour.geometry.Plane;
import org.meancontour.geometry.Region;

/** An annotation that a job can use, on the plane where it lies. */
public final class PlacedOutline {
    public final Annotation annotation;
    public final AnnotationSet set;

    /** Its name, or else its number. */
    public final String name;

    public final Plane plane;

    PlacedOutline(Annotation annotation, AnnotationSet set, String name, Plane plane) {
        this.annotation = annotation;
        this.set = set;
        this.name = name;
        this.plane = plane;
    }

    PlacedOutline on(Plane other) {
        return other.equals(plane) ? this : new PlacedOutline(annotation, set, name, other);
    }

    public Region region() {
        return annotation.region;
    }
}
