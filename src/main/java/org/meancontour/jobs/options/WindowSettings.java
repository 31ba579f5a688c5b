package org.meancontour.jobs.options;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.meancontour.model.work.Lists;

/** Where the outlines come from within ImageJ, and where the results go. */
public final class WindowSettings {
    /** Where the outlines come from. */
    public enum Source {
        MANAGER,
        OVERLAY,
        LABELS
    }

    /** Where the new ROIs go. */
    public enum Target {
        SOURCE,
        MANAGER,
        OVERLAY,
        NONE
    }

    /** Files or folders to read instead of ImageJ's ROIs. */
    public final List<Path> input;

    public final Source source;

    /** The titles of the open images that hold the labels; empty if they are to be found. */
    public final List<String> labelImages;

    /** The title of the open image that guides the filling of labels, or "". */
    public final String guideImage;

    public final Target target;
    public final boolean showTables;
    public final boolean showLabels;
    public final boolean showPlot;

    WindowSettings(OptionReader in) {
        input = in.in(Option.Scope.MACRO)
                .parsed(
                        "input",
                        "Folder to read",
                        "Files or folders to read instead, separated by |.",
                        Option.Kind.FILE,
                        WindowSettings::paths);
        source = in.choice(
                "source",
                "Read from",
                "Read the ROI Manager's selection (all, if none or one), the image's overlay, or open masks or label images.",
                Source.values());
        labelImages = in.parsed(
                "label_images",
                "Label images",
                "With source=labels: the titles of the experts' images, separated by |. Empty: the current image, or for averaging all open label images of its size.",
                Option.Kind.TEXT,
                WindowSettings::names);
        guideImage = in.text(
                "guide_image",
                "Open image to follow",
                "With source=labels: the title of an open image that guides the filling.");
        target = in.choice(
                "output",
                "Add new ROIs to",
                "Where the new ROIs go. source: where the outlines came from.",
                Target.values());
        showTables = in.flag("show_tables", "Show tables", "Open the tables. Click a row to go to its object.");
        showLabels = in.flag("show_labels", "Show label image", "Open the label image.");
        showPlot =
                in.only(Job.INTERPOLATE).flag("show_plot", "Plot area per slice", "Plot each object's area per slice.");
    }

    private static List<String> names(String text) {
        return Lists.frozen(Lists.filter(Arrays.asList(text.split("\\|", -1)), name -> !name.isEmpty()));
    }

    private static List<Path> paths(String text) {
        return Lists.frozen(Lists.map(names(text), name -> Option.path("input", name)));
    }

    public boolean readsLabels() {
        return source == Source.LABELS;
    }
}
