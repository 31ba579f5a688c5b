package org.meancontour;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meancontour.files.batch.FileOptions;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Option;
import org.meancontour.jobs.options.OptionText;
import org.meancontour.model.work.Lists;

/**
 * The options of a job. They never change: each method returns a copy with one more value, or throws an
 * {@link IllegalArgumentException} that says which values are valid. The manual describes each under its name in a
 * macro, where {@code maxGap} is {@code max_gap}. A job refuses an option that it does not have.
 *
 * <pre>Options options = Options.defaults().zStep(2).maxGap(10);</pre>
 */
public final class Options {
    /** How outlines are computed. */
    public enum Method {
        ROBUST,
        PAPER
    }
    /** What tells classes apart. */
    public enum Classes {
        AUTO,
        STATED,
        NAME,
        GROUP,
        VALUE,
        NONE
    }
    /** What tells experts apart within one set. */
    public enum Experts {
        AUTO,
        GROUP,
        COLOR,
        NAME,
        NONE
    }
    /** Whether whole slices were drawn, or each object on slices of its own. */
    public enum Drawn {
        AUTO,
        SLICES,
        OBJECTS
    }
    /** The views in which keys are looked for. */
    public enum Views {
        AUTO,
        Z
    }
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
        BOTH
    }
    /** How the experts' label images become one. */
    public enum Combine {
        AUTO,
        MATCH,
        VOTE
    }
    /** Whether each value of a painted image is an object, or each blob. */
    public enum Pixels {
        AUTO,
        LABELS,
        MASK
    }
    /** Which of a ROI's channel and frame do not count. */
    public enum Join {
        NONE,
        CHANNELS,
        FRAMES,
        BOTH
    }

    /** What the values of the resulting label image tell. */
    public enum LabelValues {
        AUTO,
        OBJECT,
        CLASS
    }

    private static final List<Option> ALL = Lists.join(
            FileOptions.of(Job.AVERAGE, Option.Scope.FILES), FileOptions.of(Job.INTERPOLATE, Option.Scope.FILES));

    /** The values as a macro writes them, by the names of their options. */
    final Map<String, String> values;

    Options(Map<String, String> values) {
        this.values = values;
    }

    public static Options defaults() {
        return new Options(Collections.emptyMap());
    }

    /** Reads options as a macro writes them, such as "linear max_gap=3". */
    public static Options parse(String text) {
        return new Options(MeanContour.checked(() -> OptionText.values(text, ALL)));
    }

    /** Sets any option by its name in a macro. A job on files takes its outputs in this way, such as "out" or "table". */
    public Options with(String name, String value) {
        Map<String, String> more = new LinkedHashMap<>(values);
        more.put(name, MeanContour.checked(() -> Option.named(name, ALL).checked(value)));
        return new Options(more);
    }

    public Options method(Method value) {
        return with("method", value.name());
    }

    public Options oneObject(boolean value) {
        return with("one_object", String.valueOf(value));
    }

    public Options classes(Classes value) {
        return with("classes", value.name());
    }

    public Options exponent(double value) {
        return with("exponent", String.valueOf(value));
    }

    public Options threads(int value) {
        return with("threads", String.valueOf(value));
    }

    public Options fill(boolean value) {
        return with("fill", String.valueOf(value));
    }

    public Options experts(Experts value) {
        return with("experts", value.name());
    }

    public Options combine(Combine value) {
        return with("combine", value.name());
    }

    public Options pixels(Pixels value) {
        return with("pixels", value.name());
    }

    public Options minExperts(int value) {
        return with("min_experts", String.valueOf(value));
    }

    public Options keepOutliers(boolean value) {
        return with("keep_outliers", String.valueOf(value));
    }

    public Options weights(Map<String, ? extends Number> byExpert) {
        return with(
                "weights",
                String.join(",", Lists.map(byExpert.entrySet(), each -> each.getKey() + "=" + each.getValue())));
    }

    /** Lets the image of {@link Input#on} guide the filling. */
    public Options useImage(boolean value) {
        return with("use_image", String.valueOf(value));
    }

    public Options imageChannel(int value) {
        return with("image_channel", String.valueOf(value));
    }

    public Options drawn(Drawn value) {
        return with("drawn", value.name());
    }

    public Options views(Views value) {
        return with("views", value.name());
    }

    public Options linkBy(LinkBy value) {
        return with("link_by", value.name());
    }

    public Options maxGap(int value) {
        return with("max_gap", String.valueOf(value));
    }

    public Options linear(boolean value) {
        return with("linear", String.valueOf(value));
    }

    public Options axis(Axis value) {
        return with("axis", value.name());
    }

    public Options pixelSize(double value) {
        return with("pixel_size", String.valueOf(value));
    }

    public Options zStep(double value) {
        return with("z_step", String.valueOf(value));
    }

    public Options unit(String value) {
        return with("unit", value);
    }

    public Options background(long value) {
        return with("background", String.valueOf(value));
    }

    /** States the axes of a label image, the slowest first, such as "TZYX". */
    public Options axes(String value) {
        return with("axes", value);
    }

    public Options join(Join value) {
        return with("join", value.name());
    }

    public Options ignoreValue(long value) {
        return with("ignore_value", String.valueOf(value));
    }

    public Options labelValues(LabelValues value) {
        return with("label_values", value.name());
    }

    public Options width(int value) {
        return with("width", String.valueOf(value));
    }

    public Options height(int value) {
        return with("height", String.valueOf(value));
    }

    public Options depth(int value) {
        return with("depth", String.valueOf(value));
    }

    public Options cubic(boolean value) {
        return with("cubic", String.valueOf(value));
    }
}
