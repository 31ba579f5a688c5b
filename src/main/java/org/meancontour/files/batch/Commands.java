package org.meancontour.files.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meancontour.jobs.options.Option;
import org.meancontour.jobs.options.OptionText;
import org.meancontour.jobs.options.Settings;
import org.meancontour.model.work.Words;

/** What repeats a run, for its report. The number of threads is left out, as it changes no result. */
public final class Commands {
    private Commands() {}

    public static String flag(Option option) {
        return "--" + option.name.replace('_', '-');
    }

    private static Settings again(Settings settings) {
        return settings.with("threads", "0").with("overwrite", "true");
    }

    /** For a POSIX shell, in the folder of the first run. */
    static String line(List<Path> inputs, Settings settings) {
        List<String> words =
                new ArrayList<>(Arrays.asList("java", "-jar", "mean-contour-cli.jar", Words.of(settings.job)));
        inputs.forEach(input -> words.add(quoted(input.toString())));
        for (Option option : again(settings).changed(FileOptions.of(settings.job, Option.Scope.FILES))) {
            words.add(
                    option.kind == Option.Kind.FLAG
                            ? flag(option)
                            : flag(option) + " " + quoted(settings.text(option)));
        }
        return String.join(" ", words);
    }

    private static String quoted(String word) {
        return word.matches("[\\w./:=,+@-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    /** For ImageJ, with the same image and ROIs open. */
    public static String macro(Settings settings) {
        return "run"
                + arguments(
                        settings.job.title + "...",
                        OptionText.format(again(settings), FileOptions.of(settings.job, Option.Scope.WINDOWS)));
    }

    /** What follows the word run in a macro or script. */
    public static String arguments(String command, String options) {
        return "(\"" + command + "\", \"" + options.replace("\\", "\\\\").replace("\"", "\\\"") + "\");";
    }
}
