package org.meancontour.model.geometry;

import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Where an outline lies in an image: channel, slice and frame, from 1. Zero means "not given". */
public final class Plane implements Comparable<Plane> {
    public static final Plane NONE = new Plane(0, 0, 0);

    public final int c;
    public final int z;
    public final int t;

    public Plane(int c, int z, int t) {
        this.c = c;
        this.z = z;
        this.t = t;
    }

    /** Whether an outline on this plane shows on another, as zeros stand for all. */
    public boolean showsOn(Plane other) {
        return (c == 0 || c == other.c) && (z == 0 || z == other.z) && (t == 0 || t == other.t);
    }

    /** The same with 1 for what is not given, as a single image has it. */
    public Plane orFirst() {
        return new Plane(Math.max(1, c), Math.max(1, z), Math.max(1, t));
    }

    /** For the end of a phrase: " on slice 7", or "" if no plane is given. */
    public String suffix() {
        return equals(NONE) ? "" : " on " + this;
    }

    @Override
    public int compareTo(Plane other) {
        if (t != other.t) {
            return Integer.compare(t, other.t);
        }
        return z != other.z ? Integer.compare(z, other.z) : Integer.compare(c, other.c);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Plane && compareTo((Plane) other) == 0;
    }

    /** It is part of what filled ROIs store of their keys, so it must not change. */
    @Override
    public int hashCode() {
        return (t * 8191 + z) * 31 + c;
    }

    /** Names the plane for a message, such as "channel 2, slice 7". */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ").setEmptyValue("the image");
        if (c > 0) {
            text.add("channel " + c);
        }
        if (z > 0) {
            text.add("slice " + z);
        }
        if (t > 0) {
            text.add("frame " + t);
        }
        return text.toString();
    }
}
