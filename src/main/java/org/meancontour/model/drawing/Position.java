package org.meancontour.model.drawing;

import org.jspecify.annotations.Nullable;
import org.meancontour.model.geometry.Plane;

/** Where an annotation says that it lies. Which plane that is can depend on the image. */
public final class Position {
    private final Plane plane;

    /** Whether it is one plain number, which ImageJ shows as the slice, or else as the frame. */
    private final boolean flat;

    private Position(Plane plane, boolean flat) {
        this.plane = plane;
        this.flat = flat;
    }

    public static Position of(Plane plane) {
        return new Position(plane, plane.c == 0 && plane.t == 0);
    }

    public static Position inHyperstack(Plane plane) {
        return new Position(plane, false);
    }

    /** Whether an image has this position. */
    public boolean fits(ImageGrid image) {
        Plane last = image.last;
        return flat ? plane.z <= image.planes() : plane.c <= last.c && plane.z <= last.z && plane.t <= last.t;
    }

    /** Whether it is a plain number that can only be an index into the stack of a hyperstack. */
    public boolean isIndex(ImageGrid image) {
        return flat
                && image.isHyperstack()
                && plane.z > (image.last.z > 1 ? image.last.z : image.last.t > 1 ? image.last.t : 0);
    }

    /** With a plain number taken as an index into the stack. */
    public Plane asIndex(ImageGrid image) {
        return flat ? image.plane(plane.z) : on(image);
    }

    public Plane on(ImageGrid image) {
        if (isIndex(image)) {
            return image.plane(plane.z);
        }
        if (flat) {
            return image.isHyperstack() && image.last.z == 1 ? new Plane(0, 0, plane.z) : plane;
        }
        return image.width > 0 && !image.isHyperstack() ? new Plane(0, image.last.t > 1 ? plane.t : plane.z, 0) : plane;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Position && plane.equals(((Position) other).plane) && flat == ((Position) other).flat;
    }

    @Override
    public int hashCode() {
        return plane.hashCode();
    }
}
