package org.meancontour.batch;

import java.util.List;
import java.util.Optional;
import org.meancontour.options.Job;
import org.meancontour.options.Option;
import org.meancontour.options.Settings;
import org.meancontour.report.Report;
import org.meancontour.report.TableKind;
import org.meancontour.work.Lists;

/** The options of the fronts that write files: those of the settings, and one for each table. */
public final class FileOptions {
    private FileOptions() {}

    public static List<Option> of(Job job, Option.Scope scope) {
        List<Option> options = Settings.options(job, scope);
        int afterOut = Lists.map(options, option -> option.name).indexOf("out") + 1;
        options.addAll(afterOut, Lists.map(TableKind.of(job), TableKind::option));
        if (scope.compareTo(Option.Scope.MACRO) >= 0) {
            options.add(returns(job));
        }
        return options;
    }

    static Option returns(Job job) {
        return Option.word(
                "returns",
                "The column of the object table that call() returns.",
                Option.Scope.MACRO,
                TableKind.perObject(job).empty().columns);
    }

    /** The column of the object table that the settings ask for, if they do. */
    public static Optional<List<String>> returned(Report report) {
        Settings settings = report.result.settings;
        String column = settings.text(returns(settings.job));
        return column.isEmpty()
                ? Optional.empty()
                : Optional.of(report.objectTable().column(column));
    }
}
