package org.meancontour.engine.link;

import org.meancontour.model.drawing.ObjectClass;
import org.meancontour.model.geometry.Region;

/** An outline that the user drew, at a position along the axis that is interpolated. */
public final class Key {
    /** The ROI's name, for messages. */
    public final String name;

    /** The object that the user put it in, or "" if geometry is to decide. */
    public final String label;

    /** Whether the user left the key unnamed, so that it may join a named object that it lies on. */
    public final boolean adoptable;

    /** The ROI group, or 0. */
    public final int group;

    public final int slice;
    public final Region region;

    public final ObjectClass kind;

    public Key(String name, String label, boolean adoptable, int group, int slice, Region region, ObjectClass kind) {
        this.kind = kind;
        this.name = name;
        this.label = label;
        this.adoptable = adoptable;
        this.group = group;
        this.slice = slice;
        this.region = region;
    }

    @Override
    public String toString() {
        return "'" + name + "' (" + slice + ")";
    }
}
