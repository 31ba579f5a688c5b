package org.meancontour.job;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meancontour.io.Limits;
import org.meancontour.rpsv.Method;
import org.meancontour.work.Lists;

/** Every option, defined once for the command line, macros, scripts and dialogs. */
public final class Options {
    private static final String POSITIVE = "a number from 1e-12 to 1e12, with a decimal point";

    private Options() {}

    /** The options of the computation itself, which every front has. */
    public static List<Option> ofResult(Job job) {
        List<Option> options = new ArrayList<>();
        options.add(
                Option.choice(
                        "method",
                        Method.values(),
                        "robust scores best; paper is the published RPSV mean.",
                        s -> s.method,
                        (s, v) -> s.method = v));
        options.add(
                Option.flag(
                        "one_object",
                        "Skip matching: all outlines on a slice are of one object.",
                        s -> s.oneObject,
                        (s, v) -> s.oneObject = v));
        if (job == Job.AVERAGE) {
            options.add(
                    Option.choice(
                            "experts",
                            Settings.Experts.values(),
                            "What tells experts apart within one set: ROI group, colour, or name"
                                    + " prefix.",
                            s -> s.experts,
                            (s, v) -> s.experts = v));
            options.add(
                    Option.count(
                            "min_experts",
                            10_000,
                            "Outlines that an object needs. 0: more than half of the experts, and"
                                    + " at least two.",
                            s -> s.minExperts,
                            (s, v) -> s.minExperts = v));
            options.add(
                    Option.flag(
                            "keep_outliers",
                            "Also average outlines that lie far from the rest.",
                            s -> s.keepOutliers,
                            (s, v) -> s.keepOutliers = v));
            options.add(
                    Option.text(
                            "weights",
                            Option.Kind.TEXT,
                            "Weights of experts, such as ann=2,bo=0.5. Others have 1.",
                            s ->
                                    String.join(
                                            ",",
                                            Lists.map(
                                                    s.weights.entrySet(),
                                                    weight ->
                                                            weight.getKey()
                                                                    + "="
                                                                    + Option.format(
                                                                            weight.getValue()))),
                            (s, v) -> s.weights = weights(v)));
        } else {
            options.add(
                    Option.choice(
                            "link_by",
                            Settings.LinkBy.values(),
                            "What tells objects apart. auto: names and groups if you gave them,"
                                    + " else geometry.",
                            s -> s.linkBy,
                            (s, v) -> s.linkBy = v));
            options.add(
                    Option.count(
                            "max_gap",
                            Limits.SLICES,
                            "The most empty slices to fill between two keys. 0: any number.",
                            s -> s.maxGap,
                            (s, v) -> s.maxGap = v));
            options.add(
                    Option.flag(
                            "linear",
                            "Go straight from key to key, not smoothly through them.",
                            s -> s.linear,
                            (s, v) -> s.linear = v));
            options.add(
                    Option.choice(
                            "axis",
                            Settings.Axis.values(),
                            "Fill between slices, or between the frames of a hyperstack.",
                            s -> s.axis,
                            (s, v) -> s.axis = v));
        }
        options.add(
                Option.number(
                        "exponent",
                        m -> Math.abs(m) <= 4 && m != -0.5,
                        "a number from -4 to 4 other than -0.5, at which the RPSV loses the"
                                + " outline's size",
                        "The exponent m of the method paper.",
                        s -> s.exponent,
                        (s, v) -> s.exponent = v));
        options.add(
                Option.number(
                        "pixel_size",
                        Options::isSize,
                        POSITIVE,
                        "A pixel's width and height. 0: the image's, or 1.",
                        s -> s.pixelSize,
                        (s, v) -> s.pixelSize = v));
        options.add(
                Option.number(
                        "z_step",
                        Options::isSize,
                        POSITIVE,
                        "The distance between slices. 0: the image's, or 1.",
                        s -> s.zStep,
                        (s, v) -> s.zStep = v));
        options.add(
                Option.text(
                        "unit",
                        Option.Kind.TEXT,
                        "The unit of those sizes.",
                        s -> s.unit,
                        (s, v) -> s.unit = v));
        options.add(
                Option.count(
                        "threads",
                        1024,
                        "Threads to use. 0: all cores. The result is the same.",
                        s -> s.threads,
                        (s, v) -> s.threads = v));
        return options;
    }

    /** The options of the command line: those, and what to draw and write. */
    public static List<Option> ofFiles(Job job) {
        List<Option> options = ofResult(job);
        options.add(
                Option.file(
                        "out",
                        "The ROI set to write (.zip), or a folder for a batch.",
                        s -> s.out,
                        (s, v) -> s.out = v));
        for (Sheet sheet : Sheet.of(job)) {
            options.add(
                    Option.file(
                            sheet.option,
                            "A CSV file with a row per " + sheet.rowPer + ".",
                            s -> s.tables.getOrDefault(sheet, ""),
                            (s, v) ->
                                    s.tables.compute(sheet, (key, old) -> v.isEmpty() ? null : v)));
        }
        options.add(
                Option.file(
                        "labels",
                        "A label image to write (.tif), or a folder for a batch.",
                        s -> s.labels,
                        (s, v) -> s.labels = v));
        options.add(
                Option.count(
                        "width",
                        1_000_000,
                        "The label image's width. 0: the image's, or as far as the outlines reach.",
                        s -> s.width,
                        (s, v) -> s.width = v));
        options.add(
                Option.count(
                        "height",
                        1_000_000,
                        "The label image's height, likewise.",
                        s -> s.height,
                        (s, v) -> s.height = v));
        options.add(
                Option.count(
                        "depth",
                        Limits.SLICES,
                        "The label image's number of slices, likewise.",
                        s -> s.depth,
                        (s, v) -> s.depth = v));
        options.add(
                Option.file(
                        "picture",
                        "A picture of inputs and result (.png), or a folder for a batch.",
                        s -> s.picture,
                        (s, v) -> s.picture = v));
        if (job == Job.AVERAGE) {
            options.add(
                    Option.flag(
                            "disagreement",
                            "Draw the consensus coloured by local disagreement.",
                            s -> s.disagreement,
                            (s, v) -> s.disagreement = v));
            options.add(
                    Option.flag(
                            "band",
                            "Draw the inner and outer band: what all experts, and what any,"
                                    + " included.",
                            s -> s.band,
                            (s, v) -> s.band = v));
            options.add(
                    Option.flag(
                            "correspondences",
                            "Draw lines from the consensus to the matching points of each outline.",
                            s -> s.correspondences,
                            (s, v) -> s.correspondences = v));
            options.add(
                    Option.flag(
                            "unmatched",
                            "Draw the outlines that are in no object.",
                            s -> s.unmatched,
                            (s, v) -> s.unmatched = v));
        } else {
            options.add(
                    Option.flag(
                            "cubic",
                            "Resample the label stack in Z to cubic voxels.",
                            s -> s.cubic,
                            (s, v) -> s.cubic = v));
            options.add(
                    Option.file(
                            "mesh",
                            "The closed surface to write (.stl), or a folder for a batch.",
                            s -> s.mesh,
                            (s, v) -> s.mesh = v));
        }
        options.add(
                Option.flag(
                        "overwrite",
                        "Replace output files that exist. An input is never replaced.",
                        s -> s.overwrite,
                        (s, v) -> s.overwrite = v));
        return options;
    }

    /** The options within ImageJ: those, and where ROIs come from and results go. */
    public static List<Option> ofImageJ(Job job) {
        List<Option> options = ofFiles(job);
        options.add(input());
        options.addAll(ofWindows(job));
        options.add(
                Option.text(
                        "returns",
                        Option.Kind.TEXT,
                        "The column of the object table that call() returns.",
                        s -> s.returns,
                        (s, v) -> {
                            List<String> columns = Sheet.perObject(job).empty().columns;
                            if (!v.isEmpty() && !columns.contains(v)) {
                                throw Option.badValue("returns", v, String.join(", ", columns));
                            }
                            s.returns = v;
                        }));
        return options;
    }

    /** The options that have no meaning for a run on files. */
    public static List<Option> ofWindows(Job job) {
        List<Option> options = new ArrayList<>();
        options.add(
                Option.choice(
                        "source",
                        Settings.Source.values(),
                        "Read the ROI Manager's selection (all, if none), or the image's overlay.",
                        s -> s.source,
                        (s, v) -> s.source = v));
        options.add(
                Option.choice(
                        "output",
                        Settings.Output.values(),
                        "Where the new ROIs go. source: where the outlines came from.",
                        s -> s.output,
                        (s, v) -> s.output = v));
        options.add(
                Option.flag(
                        "show_tables",
                        "Open the tables. Click a row to go to its object.",
                        s -> s.showTables,
                        (s, v) -> s.showTables = v));
        options.add(
                Option.flag(
                        "show_labels",
                        "Open the label image.",
                        s -> s.showLabels,
                        (s, v) -> s.showLabels = v));
        if (job == Job.INTERPOLATE) {
            options.add(
                    Option.flag(
                            "show_plot",
                            "Plot each object's area per slice.",
                            s -> s.showPlot,
                            (s, v) -> s.showPlot = v));
        }
        return options;
    }

    public static Option input() {
        return Option.text(
                "input",
                Option.Kind.FILE,
                "Files or folders to read instead, separated by |.",
                s -> s.input,
                (s, v) -> s.input = v);
    }

    private static boolean isSize(double value) {
        return value == 0 || (value >= 1e-12 && value <= 1e12);
    }

    private static Map<String, Double> weights(String text) {
        Map<String, Double> weights = new LinkedHashMap<>();
        for (String pair :
                Lists.filter(Arrays.asList(text.split(",", -1)), each -> !each.trim().isEmpty())) {
            int sign = pair.lastIndexOf('=');
            double weight = Option.parse(pair.substring(sign + 1));
            if (sign < 1 || !(weight >= 1e-6 && weight <= 1e6)) {
                throw Option.badValue(
                        "weights",
                        text,
                        "pairs such as ann=2,bo=0.5, with weights from 1e-6 to 1e6");
            }
            weights.put(pair.substring(0, sign).trim(), weight);
        }
        return weights;
    }
}
