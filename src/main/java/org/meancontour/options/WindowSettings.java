package org.meancontour.options;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.meancontour.work.Lists;

/** Where the outlines come from within ImageJ, and where the results go. */
public final class WindowSettings {
    /** Where ImageJ's ROIs come from. */
    public enum Source {
        MANAGER,
        OVERLAY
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
                "Read ROIs from",
                "Read the ROI Manager's selection (all, if none or one), or the image's" + " overlay.",
                Source.values());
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

    private static List<Path> paths(String text) {
        List<String> names = Lists.filter(Arrays.asList(text.split("\\|", -1)), name -> !name.isEmpty());
        return Lists.frozen(Lists.map(names, name -> Option.path("input", name)));
    }
}
