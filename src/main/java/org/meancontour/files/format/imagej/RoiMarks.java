package org.meancontour.files.format.imagej;

import ij.gui.Roi;
import java.io.UnsupportedEncodingException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.meancontour.model.drawing.Mark;
import org.meancontour.model.drawing.Provenance;
import org.meancontour.model.work.Words;

/**
 * The properties by which a ROI says what Mean Contour made it as, with a fingerprint of the ROI as
 * it was made, by which a later edit is told. This is a stored format: see docs/formats.md.
 */
public final class RoiMarks {
    private static final String KIND = "MeanContour.kind";
    private static final String FINGERPRINT = "MeanContour.fingerprint";
    private static final String KEYS = "MeanContour.keyIds";
    private static final String KEYS_IN_FORMAT_1 = "MeanContour.keys";
    private static final String CLASS = "MeanContour.class";
    private static final String CLASS_VALUE = "MeanContour.classValue";
    private static final String ORIGIN = "MeanContour.origin";
    private static final int MULTIPLIER = 1_000_003;

    private RoiMarks() {}

    public static Mark of(Roi roi) {
        String kind = roi.getProperty(KIND);
        return kind == null
                ? Mark.NONE
                : Arrays.stream(Mark.values())
                        .filter(mark -> Words.of(mark).equals(kind))
                        .findFirst()
                        .orElse(Mark.NONE);
    }

    /** Marks a finished ROI. */
    public static void put(Roi roi, Mark mark, String keys) {
        if (mark != Mark.NONE) {
            roi.setProperty(KIND, Words.of(mark));
        }
        if (mark != Mark.NONE && mark != Mark.DISPLAY && RoiShapes.isArea(roi)) {
            roi.setProperty(FINGERPRINT, fingerprint(roi, RoiShapes.rings(roi)));
        }
        if (!keys.isEmpty()) {
            roi.setProperty(KEYS, keys);
        }
    }

    /** ImageJ keeps only plain ASCII in a property, so the name is encoded as in a URL. */
    static void putClass(Roi roi, String name) {
        try {
            if (!name.isEmpty()) {
                roi.setProperty(CLASS, URLEncoder.encode(name, "UTF-8"));
            }
        } catch (UnsupportedEncodingException e) {
            throw new AssertionError(e);
        }
    }

    static String className(Roi roi) {
        String stored = Objects.toString(roi.getProperty(CLASS), "");
        try {
            return URLDecoder.decode(stored, "UTF-8");
        } catch (UnsupportedEncodingException | IllegalArgumentException setByHand) {
            return stored;
        }
    }

    /** Lets a ROI keep what its file said of it, and of its set. */
    public static void putLoaded(Roi roi, int classValue, String origin) {
        if (classValue > 0) {
            roi.setProperty(CLASS_VALUE, String.valueOf(classValue));
        }
        if (!origin.isEmpty()) {
            roi.setProperty(ORIGIN, origin);
        }
    }

    static int classValue(Roi roi) {
        String stored = Objects.toString(roi.getProperty(CLASS_VALUE), "");
        return stored.matches("\\d{1,9}") ? Integer.parseInt(stored) : 0;
    }

    static String origin(Roi roi) {
        return Objects.toString(roi.getProperty(ORIGIN), "");
    }

    /** Whether a marked ROI still has the shape, name and position that it was made with. */
    public static boolean isUntouched(Roi roi) {
        return of(roi) != Mark.NONE && RoiShapes.isArea(roi) && provenance(roi, RoiShapes.rings(roi)).untouched;
    }

    static Provenance provenance(Roi roi, List<double[]> rings) {
        Mark mark = of(roi);
        return mark == Mark.NONE
                ? Provenance.USER
                : new Provenance(
                        mark,
                        fingerprint(roi, rings).equals(roi.getProperty(FINGERPRINT)),
                        Objects.toString(
                                roi.getProperty(KEYS), Objects.toString(roi.getProperty(KEYS_IN_FORMAT_1), "")));
    }

    private static String fingerprint(Roi roi, List<double[]> rings) {
        // The ROI Manager gives a prediction its name and position when the user adds it.
        long hash = of(roi) == Mark.PREDICTED
                ? 0
                : Objects.hash(roi.getName(), roi.getCPosition(), roi.getZPosition(), roi.getTPosition());
        for (double[] ring : rings) {
            for (double coordinate : ring) {
                hash = hash * MULTIPLIER + Float.floatToIntBits((float) coordinate + 0f);
            }
        }
        return Long.toHexString(hash);
    }
}
