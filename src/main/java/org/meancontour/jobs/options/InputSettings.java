package org.meancontour.jobs.options;

import java.util.Locale;
import java.util.OptionalLong;
import org.meancontour.model.drawing.Pixels;
import org.meancontour.model.geometry.Plane;

/** What is read beside the outlines, and how. */
public final class InputSettings {
    /** The axis of a scan's file that was drawn along. */
    public enum SliceAxis {
        AUTO,
        I,
        J,
        K
    }

    /** Which of an outline's channel and frame only tell what was showing when it was added. */
    public enum Join {
        NONE,
        CHANNELS,
        FRAMES,
        BOTH;

        /** A plane with those left open. */
        public Plane apply(Plane plane) {
            return new Plane(
                    this == CHANNELS || this == BOTH ? 0 : plane.c,
                    plane.z,
                    this == FRAMES || this == BOTH ? 0 : plane.t);
        }
    }

    public final Join join;

    /** The value of a mask or label image that is no object, if it is given. */
    public final OptionalLong background;

    /** The value of a label image that says "not judged"; or else 0. */
    public final long ignoreValue;

    public final Pixels pixels;
    public final SliceAxis sliceAxis;

    /** The letters of a label file's axes, the slowest first; "" for what the file says. */
    public final String axes;

    /** "" if there is none. */
    public final String image;

    InputSettings(OptionReader in) {
        image = in.file(
                "image",
                "Image file, or folder of images",
                "The image that was outlined, or a folder of them for a batch. It guides"
                        + " the filling, and gives size, calibration and a picture's"
                        + " background.");
        join = in.in(Option.Scope.RESULT)
                .choice(
                        "join",
                        "Join ROIs of all",
                        "Count ROIs whichever channel or frame was showing when they were added.",
                        Join.values());
        OptionReader labels = in.in(Option.Scope.LABELS);
        background = labels.parsed(
                "background",
                "Background value of masks",
                "The value of a mask or label image that is no object, or a colour such as"
                        + " #ffffff. Empty: 0, or what lies along the border.",
                Option.Kind.TEXT,
                InputSettings::value);
        pixels = labels.choice(
                "pixels",
                "Painted values are",
                "labels: each value is one object, and nothing is cleaned. mask: each blob is one. auto: labels if there are several values.",
                Pixels.values());
        ignoreValue = labels.parsed(
                "ignore_value",
                "Value for not judged",
                "The value of a label image that says \"not judged\", such as 255. An expert has no vote there, and it is not filled in.",
                Option.Kind.TEXT,
                InputSettings::label);
        sliceAxis = in.choice(
                "slice_axis",
                "Slice axis of NIfTI and NRRD",
                "The axis of a NIfTI or NRRD file that was drawn along: its first (i)," + " second (j) or third (k).",
                SliceAxis.values());
        axes = labels.parsed(
                "axes",
                "Axes of label files",
                "The axes of a label file, slowest first, such as ZYX or TZYX. Empty: what the file says.",
                Option.Kind.TEXT,
                InputSettings::axes);
    }

    private static OptionalLong value(String text) {
        if (!text.matches("|-?\\d{1,18}|#\\p{XDigit}{6}")) {
            throw Option.badValue("background", text, "a whole number, or a colour such as #ffffff");
        }
        return text.isEmpty()
                ? OptionalLong.empty()
                : OptionalLong.of(text.startsWith("#") ? Long.decode(text) : Long.parseLong(text));
    }

    private static long label(String text) {
        if (!text.matches("|[1-9]\\d{0,17}")) {
            throw Option.badValue("ignore_value", text, "a whole number above 0");
        }
        return text.isEmpty() ? 0 : Long.parseLong(text);
    }

    private static String axes(String text) {
        String letters = text.trim().toUpperCase(Locale.ROOT);
        boolean distinct = letters.chars().distinct().count() == letters.length();
        if (!letters.isEmpty()
                && !(distinct && letters.matches("[TZCYX]+") && letters.contains("Y") && letters.contains("X"))) {
            throw Option.badValue(
                    "axes", text, "Y, X and any of T, Z and C, each once and the slowest first, as in TZYX");
        }
        return letters;
    }
}
