package org.meancontour.files.batch;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.meancontour.files.format.Format;
import org.meancontour.files.format.Reading;
import org.meancontour.files.format.catalog.Formats;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Option;
import org.meancontour.jobs.options.Settings;
import org.meancontour.jobs.options.WrongCall;
import org.meancontour.jobs.report.Report;
import org.meancontour.jobs.report.TableKind;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Words;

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
        options.replaceAll(FileOptions::withExtensions);
        return options;
    }

    /** What a format must be able to do with the file of an option; nothing for any other option. */
    public static Optional<Class<? extends Format>> ability(Option option) {
        switch (option.name) {
            case "image":
                return Optional.of(Format.ImageReader.class);
            case "out":
                return Optional.of(Format.OutlineWriter.class);
            case "labels":
                return Optional.of(Format.LabelWriter.class);
            case "picture":
                return Optional.of(Format.FigureWriter.class);
            case "mesh":
                return Optional.of(Format.MeshWriter.class);
            default:
                return option.name.endsWith("table") ? Optional.of(Format.TableWriter.class) : Optional.empty();
        }
    }

    private static Option withExtensions(Option option) {
        return ability(option)
                .map(ability -> option.explained("File type: " + Formats.describe(ability)
                        + (ability == Format.ImageReader.class ? "; or a folder of slices or of DICOM files." : ".")))
                .orElse(option);
    }

    public static Reading reading(Settings settings, boolean keepBytes) {
        return new Reading(
                        keepBytes,
                        settings.input.background.isPresent() || settings.input.ignoreValue == 0
                                ? settings.input.background
                                : OptionalLong.of(0),
                        "ijk".indexOf(Words.of(settings.input.sliceAxis)),
                        Optional.empty())
                .withAxes(settings.input.axes)
                .as(settings.input.pixels)
                .sized(
                        settings.calibration.inMillimetres(settings.calibration.pixelSize),
                        settings.calibration.inMillimetres(settings.calibration.zStep));
    }

    static Option returns(Job job) {
        Settings plain = Settings.defaults(job);
        Set<String> columns = new LinkedHashSet<>(TableKind.perObject(plain).empty().columns);
        columns.addAll(TableKind.perObject(job == Job.AVERAGE ? plain.with("fill", "true") : plain)
                .empty()
                .columns);
        return Option.word(
                "returns",
                "The column of the object table that call() returns.",
                Option.Scope.MACRO,
                new ArrayList<>(columns));
    }

    /** The column of the object table that the settings ask for, if they do. */
    public static Optional<List<String>> returned(Report report) {
        Settings settings = report.result.settings;
        String column = settings.text(returns(settings.job));
        List<String> valid = TableKind.perObject(settings).empty().columns;
        if (!column.isEmpty() && !valid.contains(column)) {
            throw new WrongCall("With these options the table of objects has no column "
                    + column
                    + ". Valid: "
                    + String.join(", ", valid)
                    + ".");
        }
        return column.isEmpty()
                ? Optional.empty()
                : Optional.of(report.objectTable().column(column));
    }
}
