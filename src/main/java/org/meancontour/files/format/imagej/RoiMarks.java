package org.meancontour.files.format.imagej;

import ij.gui.Roi;
import java.awt.geom.Rectangle2D;
import java.io.UnsupportedEncodingException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.meancontour.model.drawing.Decision;
import org.meancontour.model.drawing.Mark;
import org.meancontour.model.drawing.Provenance;
import org.meancontour.model.drawing.Standing;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.work.Lists;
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
    private static final String OBJECT = "MeanContour.object";
    private static final String LABEL_BY = "MeanContour.labelBy";
    private static final String BASIS = "MeanContour.basis";
    private static final String RUN = "MeanContour.run";
    private static final String DECISION = "MeanContour.decision";
    private static final int MULTIPLIER = 1_000_003;

    private RoiMarks() {}

    public static Mark of(Roi roi) {
        return constant(roi, KIND, Mark.values());
    }

    private static String text(Roi roi, String property) {
        return Objects.toString(roi.getProperty(property), "");
    }

    /** The first constant stands for a word that is missing or unknown. */
    private static <E extends Enum<E>> E constant(Roi roi, String property, E[] constants) {
        String word = text(roi, property);
        return word.isEmpty()
                ? constants[0]
                : Lists.best(Arrays.asList(constants), each -> Words.of(each).equals(word) ? 1 : 0);
    }

    private static int number(Roi roi, String property) {
        return text(roi, property).matches("\\d{1,9}") ? Integer.parseInt(text(roi, property)) : 0;
    }

    private static void putText(Roi roi, String property, String text) {
        if (!text.isEmpty()) {
            roi.setProperty(property, text);
        }
    }

    static void putStanding(Roi roi, Standing standing, long classValue) {
        putText(roi, OBJECT, standing.object > 0 ? String.valueOf(standing.object) : "");
        putText(roi, LABEL_BY, standing.labelBy);
        putText(roi, CLASS_VALUE, classValue > 0 ? String.valueOf(classValue) : "");
        putText(roi, BASIS, standing.basis);
        putText(roi, RUN, standing.run);
        putText(roi, DECISION, standing.decision.word());
    }

    private static Standing standing(Roi roi) {
        Decision decision = constant(roi, DECISION, Decision.values());

        return new Standing(
                number(roi, OBJECT),
                text(roi, LABEL_BY),
                text(roi, BASIS),
                text(roi, RUN),
                decision,
                roi.isArea() ? Region.EMPTY : box(roi.getFloatBounds()));
    }

    /** Marks a finished ROI. */
    public static void put(Roi roi, Mark mark, String keys) {
        if (mark != Mark.NONE) {
            roi.setProperty(KIND, Words.of(mark));
        }
        if (mark != Mark.NONE && mark != Mark.DISPLAY && RoiShapes.isArea(roi)) {
            roi.setProperty(FINGERPRINT, fingerprint(roi, RoiShapes.rings(roi)));
        }
        putText(roi, KEYS, keys);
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
        String stored = text(roi, CLASS);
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
        putText(roi, ORIGIN, origin);
    }

    static int classValue(Roi roi) {
        return number(roi, CLASS_VALUE);
    }

    static String origin(Roi roi) {
        return text(roi, ORIGIN);
    }

    /** Whether a marked ROI still has the shape, name and position that it was made with. */
    public static boolean isUntouched(Roi roi) {
        return of(roi) != Mark.NONE && RoiShapes.isArea(roi) && provenance(roi, RoiShapes.rings(roi)).untouched;
    }

    static Provenance provenance(Roi roi, List<double[]> rings) {
        Mark mark = of(roi);
        if (mark == Mark.NONE) {
            return Provenance.USER;
        }
        String keys = Objects.toString(roi.getProperty(KEYS), text(roi, KEYS_IN_FORMAT_1));
        boolean untouched = fingerprint(roi, rings).equals(roi.getProperty(FINGERPRINT));
        return new Provenance(mark, untouched, keys, mark == Mark.CONSENSUS ? standing(roi) : Standing.NONE);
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

    private static Region box(Rectangle2D.Double box) {
        double[] corners = {box.x, box.y, box.getMaxX(), box.y, box.getMaxX(), box.getMaxY(), box.x, box.getMaxY()};
        return box.isEmpty() ? Region.EMPTY : Region.inside(Outline.of(corners));
    }
}
