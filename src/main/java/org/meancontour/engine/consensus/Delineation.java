package org.meancontour.engine.consensus;

import org.meancontour.model.drawing.ObjectClass;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;

/** One outline by one expert. */
public final class Delineation {
    /** Stands for the expert of an outline whose author is not known. */
    public static final String UNKNOWN = "";

    public final String name;
    public final String expert;
    public final double weight;
    public final Plane plane;
    public final Region region;

    public final ObjectClass kind;

    public Delineation(String name, String expert, double weight, Plane plane, Region region) {
        this(name, expert, weight, plane, region, ObjectClass.NONE);
    }

    public Delineation(String name, String expert, double weight, Plane plane, Region region, ObjectClass kind) {
        this.kind = kind;
        this.name = name;
        this.expert = expert;
        this.weight = weight;
        this.plane = plane;
        this.region = region;
    }

    public Delineation with(Region other) {
        return new Delineation(name, expert, weight, plane, other, kind);
    }

    boolean anonymous() {
        return expert.isEmpty();
    }

    @Override
    public String toString() {
        return "'" + name + "'" + (anonymous() ? "" : " by " + expert);
    }
}
