package org.meancontour.model.drawing;

import org.jspecify.annotations.Nullable;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;

/** An outline that a job has made. Equal ones make the same ROI. */
public final class ResultOutline {
    public final String name;
    public final Plane plane;
    public final Region region;
    public final Mark mark;
    public final int group;

    /** See {@link Provenance#keys}. */
    public final String keys;

    public final ObjectClass kind;

    /**
     * The number of the colour that tells it from other objects, from 1; or 0 for that of its mark.
     */
    public final int tint;

    /** For an outline of a consensus. */
    public final Standing standing;

    public ResultOutline(String name, Plane plane, Region region, Mark mark) {
        this(name, plane, region, mark, 0, "");
    }

    public ResultOutline(String name, Plane plane, Region region, Mark mark, int group, String keys) {
        this(name, plane, region, mark, group, keys, ObjectClass.NONE, 0, Standing.NONE);
    }

    private ResultOutline(
            String name,
            Plane plane,
            Region region,
            Mark mark,
            int group,
            String keys,
            ObjectClass kind,
            int tint,
            Standing standing) {
        this.standing = standing;
        this.name = name;
        this.plane = plane;
        this.region = region;
        this.mark = mark;
        this.group = group;
        this.keys = keys;
        this.kind = kind;
        this.tint = tint;
    }

    public ResultOutline of(ObjectClass objectClass, int colour) {
        return new ResultOutline(name, plane, region, mark, group, keys, objectClass, colour, standing);
    }

    public ResultOutline with(Standing other) {
        return new ResultOutline(name, plane, region, mark, group, keys, kind, tint, other);
    }

    /** Whether it only marks the place of an object that was rejected. */
    public boolean isRejected() {
        return standing.decision == Decision.REJECTED;
    }

    /** The same outline for display only, so that it stays equal when objects are renumbered. */
    public ResultOutline nameless() {
        return new ResultOutline("", plane, region, Mark.DISPLAY);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof ResultOutline)) {
            return false;
        }
        ResultOutline that = (ResultOutline) other;
        return name.equals(that.name)
                && plane.equals(that.plane)
                && region.equals(that.region)
                && mark == that.mark
                && group == that.group
                && keys.equals(that.keys)
                && kind.equals(that.kind)
                && tint == that.tint
                && standing.equals(that.standing);
    }

    @Override
    public int hashCode() {
        return region.hashCode() * 31 + plane.hashCode();
    }
}
