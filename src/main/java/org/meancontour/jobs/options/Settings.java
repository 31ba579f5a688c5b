package org.meancontour.jobs.options;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meancontour.engine.blend.FillMethod;
import org.meancontour.model.work.Lists;

/** The values of all options of one job, grouped by what they steer. */
public final class Settings {
    private static final Settings AVERAGING = new Settings(Job.AVERAGE, Collections.emptyMap());
    private static final Settings FILLING = new Settings(Job.INTERPOLATE, Collections.emptyMap());

    private static final Settings EXPORTING = new Settings(Job.EXPORT, Collections.emptyMap());

    /** The options that an export has. It computes nothing, and leaves ImageJ's windows alone. */
    private static final String OF_EXPORT =
            "classes|threads|pixel_size|z_step|unit|image|background|pixels|axes|slice_axis|out|labels|.*_format|label_values|width|height|depth|mesh|picture|overwrite|input|source|label_images";

    public final Job job;
    public final EngineSettings engine;
    public final AveragingSettings averaging;
    public final FillingSettings filling;
    public final CalibrationSettings calibration;
    public final InputSettings input;
    public final OutputSettings output;
    public final WindowSettings windows;

    /** The checked texts of the options that were given, by their names. */
    private final Map<String, String> given;

    private final List<Option> options = new ArrayList<>();

    private Settings(Job job, Map<String, String> given) {
        this.job = job;
        this.given = given;
        OptionReader in = new OptionReader(job, given, options);
        engine = new EngineSettings(in);
        averaging = new AveragingSettings(in.only(Job.AVERAGE));
        filling = new FillingSettings(in);
        calibration = new CalibrationSettings(in);
        input = new InputSettings(in.in(Option.Scope.FILES));
        output = new OutputSettings(in.in(Option.Scope.FILES));
        windows = new WindowSettings(in.in(Option.Scope.WINDOWS));
        options.removeIf(option -> job == Job.EXPORT && !option.name.matches(OF_EXPORT));
    }

    public static Settings defaults(Job job) {
        return job == Job.AVERAGE ? AVERAGING : job == Job.EXPORT ? EXPORTING : FILLING;
    }

    /** Takes values by the names of their options, and throws a {@link WrongCall} unless all are among the accepted ones. */
    public static Settings of(Job job, Map<String, String> values, List<Option> accepted) {
        Map<String, String> checked = new HashMap<>();
        values.forEach(
                (name, value) -> checked.put(name, Option.named(name, accepted).checked(value)));
        return new Settings(job, checked);
    }

    /** The options of a job that a front of this scope has. */
    public static List<Option> options(Job job, Option.Scope scope) {
        return Lists.filter(defaults(job).options, option -> option.scope.compareTo(scope) <= 0);
    }

    /**
     * Returns these settings with another value, or throws a {@link WrongCall} that lists the valid
     * ones.
     */
    public Settings with(Option option, String value) {
        Map<String, String> more = new HashMap<>(given);
        more.put(option.name, option.checked(value));
        return new Settings(job, more);
    }

    /** The same by the option's name, which the job must have. */
    public Settings with(String name, String value) {
        return with(Option.named(name, options), value);
    }

    /** Whether slices are filled in. */
    public boolean fills() {
        return job == Job.INTERPOLATE || averaging.fill;
    }

    /**
     * Whether the image guides the filling. One that is given as a file does, unless that is
     * switched off.
     */
    public boolean usesImage() {
        boolean open = windows.readsLabels() ? !windows.guideImage.isEmpty() : filling.useImage;
        return fills() && (open || !input.image.isEmpty()) && !filling.ignoreImage;
    }

    public FillMethod fillMethod() {
        return new FillMethod(engine.method, engine.exponent, filling.linear);
    }

    /** The option's value, as a macro would write it. */
    public String text(Option option) {
        return given.getOrDefault(option.name, option.defaultValue);
    }

    /** Those of the options that do not have their defaults. */
    public List<Option> changed(List<Option> among) {
        return Lists.filter(among, option -> !text(option).equals(option.defaultValue));
    }
}
