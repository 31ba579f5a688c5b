package org.meancontour.io;

import ij.gui.Roi;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * What Mean Contour made a ROI as. It is stored in the ROI's properties, with a fingerprint of the
 * ROI as it was made, by which a later edit is told. This is a stored format: see docs/formats.md.
 */
public enum Mark {
    NONE,
    CONSENSUS,

    /** Filled in between slices. */
    SLICE,

    /** Filled in between frames. */
    FRAME,

    /** A copy or a picture for the user to look at; never an input. */
    DISPLAY;

    private static final String KIND = "MeanContour.kind";
    private static final String FINGERPRINT = "MeanContour.fingerprint";

    /** The property that tells which keys a filled ROI lies between. */
    static final String ORIGIN = "MeanContour.keys";

    public static Mark of(Roi roi) {
        String kind = roi.getProperty(KIND);
        if (kind == null) {
            return NONE;
        }
        return Arrays.stream(values())
                .filter(mark -> mark.text().equals(kind))
                .findFirst()
                .orElse(NONE);
    }

    private String text() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Marks a finished ROI. */
    void put(Roi roi) {
        if (this != NONE) {
            roi.setProperty(KIND, text());
        }
        if (this != NONE && this != DISPLAY) {
            roi.setProperty(FINGERPRINT, fingerprint(roi, RoiShapes.rings(roi)));
        }
    }

    /** Whether a marked ROI still has the shape, name and position that it was made with. */
    public static boolean isUntouched(Roi roi) {
        return of(roi) != NONE && RoiShapes.isArea(roi) && isUntouched(roi, RoiShapes.rings(roi));
    }

    static boolean isUntouched(Roi roi, List<double[]> rings) {
        String stored = roi.getProperty(FINGERPRINT);
        return stored != null && stored.equals(fingerprint(roi, rings));
    }

    private static String fingerprint(Roi roi, List<double[]> rings) {
        long hash =
                Objects.hash(
                        roi.getName(), roi.getCPosition(), roi.getZPosition(), roi.getTPosition());
        for (double[] ring : rings) {
            for (double coordinate : ring) {
                hash = hash * 1_000_003 + Float.floatToIntBits((float) coordinate + 0f);
            }
        }
        return Long.toHexString(hash);
    }
}
