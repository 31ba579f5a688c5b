package org.meancontour.jobs.report;

import java.awt.Color;
import org.meancontour.model.drawing.Mark;
import org.meancontour.model.drawing.ObjectClass;
import org.meancontour.model.drawing.ResultOutline;

/** The colours of results and pictures. They show on dark and on grey images. */
public final class Palette {
    public static final Color CONSENSUS = new Color(0x00E676);
    public static final Color FILLED = new Color(0x00E5FF);
    public static final Color KEY = new Color(0xFFEB3B);
    public static final Color UNMATCHED = new Color(0xFF5252);
    public static final Color PREVIEW = new Color(0xFF40FF);
    public static final Color HIGHLIGHT = new Color(0x5000E676, true);
    public static final Color GUIDE = new Color(0xE0E0E0);

    private static final int[] EXPERTS = {0xFFB74D, 0x64B5F6, 0xFF8A80, 0xFFF176, 0xB39DDB, 0x80DEEA, 0xBCAAA4};
    private static final int[] SCALE = {0x2979FF, 0x26C6DA, 0xFFEE58, 0xFF9100, 0xFF1744};

    /** The number of steps in {@link #scale}. */
    public static final int STEPS = SCALE.length;

    /** Steps of this share of the colour circle keep any number of hues well apart. */
    private static final float GOLDEN_SECTION = 0.618034f;

    private static final float GREEN_HUE = 0.42f;

    /** Beyond this many, floats could not tell hues apart. */
    private static final int HUES = 1000;

    private Palette() {}

    /** A different colour for every index. */
    public static Color expert(int index) {
        return index < EXPERTS.length
                ? new Color(EXPERTS[index])
                : Color.getHSBColor(index * GOLDEN_SECTION, 0.55f, 1f);
    }

    public static Color of(ResultOutline outline) {
        if (outline.isRejected()) {
            return UNMATCHED;
        }
        if (outline.kind.color != 0 || outline.tint > 0) {
            return object(outline.kind, outline.tint);
        }
        return outline.mark == Mark.CONSENSUS ? CONSENSUS : outline.mark == Mark.DISPLAY ? UNMATCHED : FILLED;
    }

    /** A strong colour for every object or class, from 1. The first is that of a consensus. */
    public static Color object(long number) {
        return number == 1
                ? CONSENSUS
                : Color.getHSBColor(GREEN_HUE + (float) ((number - 1) % HUES) * GOLDEN_SECTION, 0.9f, 1f);
    }

    /** The colour that a file gives an object's class, or else that of its number. */
    static Color object(ObjectClass kind, long number) {
        return kind.color != 0 ? new Color(kind.color) : object(number);
    }

    /** From blue, for little, to red, for much. */
    public static Color scale(int step) {
        return new Color(SCALE[step]);
    }
}
