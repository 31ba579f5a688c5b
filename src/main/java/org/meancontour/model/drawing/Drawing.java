package org.meancontour.model.drawing;

import java.util.Collections;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;

/** An outline on its plane, with what is known of it: who drew it, its class and its object. The engine uses no name. */
public final class Drawing {
    /** Stands for the expert of an outline whose author is not known. */
    public static final String ANONYMOUS = "";

    private static final Drawing BLANK = new Drawing(
            new Annotation.Builder("", Position.of(Plane.NONE)).line(),
            new AnnotationSet("", Collections.emptyList(), ImageGrid.UNKNOWN),
            "",
            Plane.NONE);

    /** What it was read as, and from. */
    public final Annotation annotation;

    public final AnnotationSet set;
    /** As the user sees it: its name, or else its number. */
    public final String name;
    /** The part of its name that tells its object; "" if the user gave none. */
    public final String given;

    public final Plane plane;
    /** For a key: where it lies along the axis that is filled, from 1. */
    public final int slice;

    public final Region region;
    public final String expert;
    public final double weight;
    public final ObjectClass kind;
    /** For a key: what all keys of its object share, or "" if geometry is to decide. */
    public final String label;

    public Drawing(Annotation annotation, AnnotationSet set, String name, Plane plane) {
        this(
                annotation,
                set,
                name,
                OutlineNames.given(annotation.name),
                plane,
                0,
                annotation.region,
                ANONYMOUS,
                1,
                ObjectClass.NONE,
                "");
    }

    private Drawing(
            Annotation annotation,
            AnnotationSet set,
            String name,
            String given,
            Plane plane,
            int slice,
            Region region,
            String expert,
            double weight,
            ObjectClass kind,
            String label) {
        this.annotation = annotation;
        this.set = set;
        this.name = name;
        this.given = given;
        this.plane = plane;
        this.slice = slice;
        this.region = region;
        this.expert = expert;
        this.weight = weight;
        this.kind = kind;
        this.label = label;
    }

    /** A key of which nothing else is known. */
    public static Drawing unnamed(int slice, Region region) {
        return BLANK.at(slice, region);
    }

    public Drawing named(String shown, String ofObject) {
        return new Drawing(annotation, set, shown, ofObject, plane, slice, region, expert, weight, kind, label);
    }

    public Drawing on(Plane other) {
        return new Drawing(annotation, set, name, given, other, slice, region, expert, weight, kind, label);
    }

    public Drawing at(int position, Region shape) {
        return new Drawing(annotation, set, name, given, plane, position, shape, expert, weight, kind, label);
    }

    public Drawing with(Region shape) {
        return at(slice, shape);
    }

    public Drawing by(String author, double counting) {
        return new Drawing(annotation, set, name, given, plane, slice, region, author, counting, kind, label);
    }

    public Drawing of(ObjectClass other) {
        return new Drawing(annotation, set, name, given, plane, slice, region, expert, weight, other, label);
    }

    /** The same as a key of an object. */
    public Drawing keyOf(String object, int position) {
        return new Drawing(annotation, set, name, given, plane, position, region, expert, weight, kind, object);
    }

    /** The value that it has in its label image or mask, also by way of a ROI set; or else 0. */
    public long value() {
        return annotation.value != 0 ? annotation.value : set.maskValue;
    }

    public boolean anonymous() {
        return expert.isEmpty();
    }

    @Override
    public String toString() {
        return "'" + name + "'" + (anonymous() ? "" : " by " + expert);
    }
}
