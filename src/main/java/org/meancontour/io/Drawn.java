package org.meancontour.io;

import org.meancontour.geometry.Plane;
import org.meancontour.geometry.Region;
import org.meancontour.geometry.Repair;
import org.meancontour.work.Lists;
import org.meancontour.work.Refusal;

/** One ROI as geometry, with what the user said about it. */
public final class Drawn {
    /** "" if it has none. */
    public final String name;

    /** Empty for a line, a point, a text or an outline without area. */
    public final Region region;

    public final boolean isArea;
    public final boolean mended;
    public final int group;

    /** The stroke colour as ARGB, or 0. */
    public final int color;

    public final Mark mark;

    /** Whether it is marked, and not edited since. */
    public final boolean untouched;

    /** For a filled ROI, what tells the two keys that it lies between; otherwise "". */
    public final String origin;

    private final Plane plane;
    private final boolean flat;

    /** The ROI as its file held it, if that was asked for; otherwise empty. */
    final byte[] stored;

    Drawn(Snapshot roi, byte[] stored) {
        Limits.check(
                (long) Lists.sum(roi.rings, ring -> ring.length / 2.0),
                Limits.VERTICES,
                "vertices");
        for (double[] ring : roi.rings) {
            for (double coordinate : ring) {
                checkCoordinate(coordinate);
            }
        }
        Repair repair = Repair.of(roi.rings);
        name = roi.name;
        region = repair.region;
        isArea = roi.area;
        mended = repair.mended;
        group = roi.group;
        color = roi.color;
        mark = roi.mark;
        untouched = roi.untouched;
        origin = roi.origin;
        plane = roi.plane;
        flat = roi.flat;
        this.stored = stored;
    }

    /** Converts a ROI, or refuses it if it is damaged or beyond the limits. */
    public static Drawn of(Snapshot roi) {
        try {
            return new Drawn(roi, new byte[0]);
        } catch (Refusal cause) {
            throw new Refusal(
                    "The ROI '"
                            + roi.name
                            + "' cannot be used: "
                            + cause.getMessage()
                            + ". Draw it again, or leave it out.",
                    cause);
        }
    }

    static void checkCoordinate(double coordinate) {
        if (!(Math.abs(coordinate) <= Limits.COORDINATE)) {
            throw new Refusal(
                    Double.isFinite(coordinate)
                            ? "it has a coordinate beyond the limit of "
                                    + (long) Limits.COORDINATE
                                    + " pixels"
                            : "it has a coordinate that is not finite");
        }
    }

    /** Whether an image has the plane that the ROI is on. */
    public boolean fits(ImageInfo image) {
        Plane last = image.last;
        return flat
                ? plane.z <= (long) last.c * last.z * last.t
                : plane.c <= last.c && plane.z <= last.z && plane.t <= last.t;
    }

    /** Where it lies on an image, however ImageJ stored that. */
    public Plane plane(ImageInfo canvas) {
        if (flat) {
            return canvas.plane(plane.z);
        }
        if (canvas.width > 0 && !canvas.isHyperstack()) {
            return new Plane(0, canvas.last.t > 1 ? plane.t : plane.z, 0);
        }
        return plane;
    }
}
