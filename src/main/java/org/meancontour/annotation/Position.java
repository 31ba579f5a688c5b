package org.meancontour.annotation;

import org.jspecify.annotations.Nullable;
import org.meancontour.geometry.Plane;

/** Where an annotation says that it lies. Which plane that is can depend on the image. */
public final class Position {
    private final Plane plane;

    /** Whether the slice is a position in the stack, whatever the image's dimensions. */
    private final boolean flat;

    private Position(Plane plane, boolean flat) {
        this.plane = plane;
        this.flat = flat;
    }

    /** A plane with only a slice is a position in the stack, as in ImageJ. */
    public static Position of(Plane plane) {
        return new Position(plane, plane.c == 0 && plane.t == 0);
    }

    public static Position inHyperstack(Plane plane) {
        return new Position(plane, false);
    }

    /** Whether an image has this position. */
    public boolean fits(ImageGrid image) {
        Plane last = image.last;
        return flat
                ? plane.z <= image.planes()
                : plane.c <= last.c && plane.z <= last.z && plane.t <= last.t;
    }

    public Plane on(ImageGrid image) {
        if (flat) {
            return image.plane(plane.z);
        }
        return image.width > 0 && !image.isHyperstack()
                ? new Plane(0, image.last.t > 1 ? plane.t : plane.z, 0)
                : plane;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Position
                && plane.equals(((Position) other).plane)
                && flat == ((Position) other).flat;
    }

    @Override
    public int hashCode() {
        return plane.hashCode();
    }
}
