package org.meancontour.jobs.options;

import org.meancontour.model.drawing.Limits;

/**
 * What is written and drawn. A path that is "" is not written. Each table has its option with it.
 */
public final class OutputSettings {
    /** What the values of a label image are. */
    public enum LabelValues {
        /** As in a label image that was read, and otherwise as OBJECT. */
        AUTO,
        OBJECT,
        CLASS
    }

    private static final int LARGEST_SIDE = 1_000_000;

    public final String out;
    public final String labels;

    /** The extensions of a batch's files; "" for the usual ones. */
    public final String outFormat;

    public final String labelsFormat;
    public final LabelValues labelValues;
    public final int width;
    public final int height;
    public final int depth;
    public final boolean cubic;
    public final String mesh;
    public final String picture;
    public final String report;
    public final boolean disagreement;
    public final boolean band;
    public final boolean correspondences;
    public final boolean unmatched;
    public final boolean overwrite;
    public final boolean dryRun;

    OutputSettings(OptionReader in) {
        OptionReader averaging = in.only(Job.AVERAGE);
        OptionReader ofLabels = in.in(Option.Scope.LABELS);

        out = in.file("out", "Save ROIs to", "The outlines to write, or a folder for a batch.");
        labels = in.file("labels", "Save label image to", "A label image to write, or a folder for a batch.");
        outFormat = in.text(
                "out_format",
                "Extension of a batch's ROIs",
                "The extension of the outlines that a batch writes. Empty: the first of those that out takes.");
        labelsFormat = in.text(
                "labels_format",
                "Extension of a batch's labels",
                "The extension of the label images that a batch writes. Empty: the first of those that labels takes.");
        labelValues = ofLabels.choice(
                "label_values",
                "Label values tell the",
                "What a label image's values are: each object's number, or that of its class. auto: those of the label images that were read, if they have any.",
                LabelValues.values());
        width = ofLabels.count(
                "width",
                "Label image width",
                "The label image's width. 0: the image's, or as far as the outlines reach.",
                LARGEST_SIDE);
        height = ofLabels.count("height", "Label image height", "The label image's height, likewise.", LARGEST_SIDE);
        depth = ofLabels.count(
                "depth", "Label image slices", "The label image's number of slices, likewise.", Limits.SLICES);
        cubic = ofLabels.flag(
                "cubic", "Label stack with cubic voxels", "Resample the label stack in Z to cubic voxels.");
        mesh = in.file("mesh", "Save surface (STL) to", "The closed surface to write, or a folder for a batch.");
        picture = in.file("picture", "Save picture to", "A picture of inputs and result, or a folder for a batch.");
        report = in.file("report", "Save report to", "A report to read and send, as one .html file for all images.");
        disagreement = averaging.flag(
                "disagreement", "Colour by disagreement", "Draw the consensus coloured by local disagreement.");
        band = averaging.flag(
                "band",
                "Draw inner and outer band",
                "Draw the inner and outer band: what all experts, and what any, included.");
        correspondences = averaging.flag(
                "correspondences",
                "Draw corresponding points",
                "Draw lines from the consensus to the matching points of each outline.");
        unmatched =
                averaging.flag("unmatched", "Draw outlines in no object", "Draw the outlines that are in no object.");
        dryRun = in.flag(
                "dry_run",
                "Only say how the input is read",
                "Say how the input is read, and which option changes each reading. Compute and write nothing.");
        overwrite = in.flag(
                "overwrite", "Replace existing files", "Replace output files that exist. An input is never replaced.");
    }

    /** Whether any lines are to be drawn beside the outlines. */
    public boolean draws() {
        return disagreement || band || correspondences || unmatched;
    }
}
