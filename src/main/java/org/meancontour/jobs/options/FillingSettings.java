package org.meancontour.jobs.options;

import org.meancontour.model.drawing.Limits;
import org.meancontour.model.drawing.Mark;

/** Which keys are one object, and how the gaps between them are filled. */
public final class FillingSettings {
    /** What tells the objects of a stack apart. */
    public enum LinkBy {
        AUTO,
        NAME,
        GROUP,
        GEOMETRY
    }

    /** The axis along which gaps are filled. */
    public enum Axis {
        Z,
        TIME,
        /** Along z on the frames that have keys, and then whole solids on the frames between. */
        BOTH
    }

    /** How the user worked. */
    public enum Drawn {
        AUTO,
        /** Everything was painted on every few slices. */
        SLICES,
        /** Each object was drawn on slices of its own, its ends among them. */
        OBJECTS
    }

    /** The views in which keys are looked for. */
    public enum Views {
        AUTO,
        Z
    }

    public final Drawn drawn;
    public final Views views;
    public final LinkBy linkBy;
    public final int maxGap;
    public final boolean linear;
    public final Axis axis;

    public final boolean useImage;
    final boolean ignoreImage;
    public final int imageChannel;

    FillingSettings(OptionReader in) {
        useImage = in.flag(
                "use_image",
                "Follow the image",
                "Let the image that is open in ImageJ guide the filling. One that is named"
                        + " by the option image does so anyway.");
        imageChannel = in.count(
                "image_channel",
                "Channel to follow (0 = all)",
                "The channel that guides, from 1; in an RGB image, the colour. 0: all.",
                Limits.SLICES);
        ignoreImage = in.in(Option.Scope.FILES)
                .flag(
                        "ignore_image",
                        "Do not follow the image file",
                        "Take only size, calibration and a picture's background from the" + " option image.");
        drawn = in.choice(
                "drawn",
                "What was drawn",
                "slices: a slice with anything on it is drawn whole, so objects end before the next one that lacks them."
                        + " objects: each has slices of its own, and ends at its last key. auto: judge each slice.",
                Drawn.values());
        views = in.choice(
                "views",
                "Views with keys",
                "auto: keys that were painted in side views are found and used. z: all paint is taken as keys on slices.",
                Views.values());
        linkBy = in.choice(
                "link_by",
                "Link by",
                "What tells objects apart. auto: names and groups if you gave them, else" + " geometry.",
                LinkBy.values());
        maxGap = in.count(
                "max_gap",
                "Largest gap (0 = any)",
                "The most empty slices to fill between two keys. 0: any number.",
                Limits.SLICES);
        linear = in.flag("linear", "Linear, not smooth", "Go straight from key to key, not smoothly through them.");
        axis = in.choice(
                "axis",
                "Axis",
                "Fill between slices, between the frames of a hyperstack, or both: slices first, and then whole solids on the frames between.",
                Axis.values());
    }

    /** How filled outlines are marked. */
    public Mark mark() {
        return axis == Axis.TIME ? Mark.FRAME : Mark.SLICE;
    }
}
