package org.meancontour.model.drawing;

import org.jspecify.annotations.Nullable;
import org.meancontour.model.geometry.Plane;

/**
 * The planes of one stack: the slices of one channel and frame, or the frames of one channel and
 * slice.
 */
public final class Series implements Comparable<Series> {
    /** The channel and the fixed coordinate, with zero along the axis. */
    public final Plane plane;

    private final boolean alongTime;

    public Series(Plane member, boolean alongTime) {
        this.alongTime = alongTime;
        plane = alongTime ? new Plane(member.c, member.z, 0) : new Plane(member.c, 0, member.t);
    }

    /** Where a plane lies along the axis, from 1. */
    public int position(Plane member) {
        return alongTime ? member.t : member.z;
    }

    public Plane at(int position) {
        return alongTime ? new Plane(plane.c, plane.z, position) : new Plane(plane.c, position, plane.t);
    }

    @Override
    public int compareTo(Series other) {
        return plane.compareTo(other.plane);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Series && plane.equals(((Series) other).plane);
    }

    @Override
    public int hashCode() {
        return plane.hashCode();
    }
}
