package org.meancontour.batch;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.meancontour.format.FileNames;
import org.meancontour.format.Format;
import org.meancontour.format.catalog.Formats;
import org.meancontour.job.EarlierResults;
import org.meancontour.options.FillingSettings;
import org.meancontour.options.OutputSettings;
import org.meancontour.options.Settings;
import org.meancontour.options.WrongCall;
import org.meancontour.report.Report;
import org.meancontour.report.Table;
import org.meancontour.report.TableKind;
import org.meancontour.work.Lists;

/** The files that the settings ask for. None is put in place until all are whole. */
public final class OutputFiles implements AutoCloseable {
    private final StagedFiles staging;
    private final boolean batch;
    private final List<Output> outputs = new ArrayList<>();
    private final Map<TableKind, String> tables = new EnumMap<>(TableKind.class);

    /** Writes one view of a report in a format. */
    private interface View<T> {
        void write(T format, Report report, OutputStream out) throws IOException;
    }

    /** A file that each image gets. */
    private static final class Output {
        final Function<String, Path> target;
        final Function<Report, StagedFiles.Content> content;

        Output(Function<String, Path> target, Function<Report, StagedFiles.Content> content) {
            this.target = target;
            this.content = content;
        }
    }

    /** In a batch, each kind of file goes to a folder, and each table covers all images. */
    public OutputFiles(Settings settings, Collection<Path> inputs, boolean batch) {
        this.batch = batch;
        OutputSettings wanted = settings.output;
        if (wanted.cubic && settings.filling.axis == FillingSettings.Axis.TIME) {
            throw new WrongCall("cubic resamples in Z, so it does not go with axis=time.");
        }
        TableKind.of(settings.job).forEach(kind -> tables.put(kind, settings.text(kind.option())));
        tables.values().removeIf(String::isEmpty);
        if (!settings.fills()
                && (wanted.cubic
                        || !wanted.mesh.isEmpty()
                        || tables.keySet().stream().anyMatch(TableKind::needsFill))) {
            throw new WrongCall(
                    "Meshes, cubic voxels and the tables of solids and of bias are of whole"
                            + " objects. Add the option fill.");
        }
        if (tables.values().stream()
                .anyMatch(path -> FileNames.extension(path).startsWith("xls"))) {
            throw new WrongCall("Tables are written as CSV, so name them .csv.");
        }
        staging = new StagedFiles(inputs, wanted.overwrite);
        add(
                "out",
                wanted.out,
                Format.OutlineWriter.class,
                (format, report, out) ->
                        format.write(
                                EarlierResults.kept(report.result),
                                report.result.outlines,
                                report.notes(),
                                out));
        add(
                "labels",
                wanted.labels,
                Format.LabelWriter.class,
                (format, report, out) -> format.write(report.labels(), report.notes(), out));
        add(
                "picture",
                wanted.picture,
                Format.FigureWriter.class,
                (format, report, out) -> format.write(report.figure(true), report.notes(), out));
        add(
                "mesh",
                wanted.mesh,
                Format.MeshWriter.class,
                (format, report, out) -> format.write(report.mesh(), out));
        tables.values().forEach(path -> staging.reserve(Paths.get(path)));
    }

    private <T extends Format> void add(
            String option, String path, Class<T> ability, View<T> view) {
        if (path.isEmpty()) {
            return;
        }
        Optional<T> named = Formats.find(ability, path);
        if (batch && (named.isPresent() || Files.isRegularFile(Paths.get(path)))) {
            throw new WrongCall(
                    "A batch writes a file per image, so "
                            + option
                            + " must be a folder, and "
                            + path
                            + " is none. For one image, name its files, and not their folder.");
        }
        if (!batch && !named.isPresent()) {
            throw new WrongCall(
                    option
                            + " must name a "
                            + Formats.describe(ability)
                            + " file, not "
                            + path
                            + ".");
        }
        T format = named.orElse(Formats.all(ability).get(0));
        Function<String, Path> target =
                image ->
                        batch
                                ? Paths.get(path).resolve(image + "." + format.extensions().get(0))
                                : Paths.get(path);
        outputs.add(new Output(target, report -> out -> view.write(format, report, out)));
    }

    boolean isEmpty() {
        return outputs.isEmpty() && tables.isEmpty();
    }

    /** Refuses an image's files before it is worked on. */
    public void reserve(String image) {
        outputs.forEach(output -> staging.reserve(output.target.apply(image)));
    }

    /** Stages an image's files, and returns its rows of the tables. */
    public Map<TableKind, Table> stage(String image, Report report) {
        boolean done = false;
        try {
            outputs.forEach(
                    output ->
                            staging.write(
                                    output.target.apply(image), output.content.apply(report)));
            Map<TableKind, Table> rows = new EnumMap<>(TableKind.class);
            tables.keySet().forEach(kind -> rows.put(kind, report.table(kind.source(), image)));
            done = true;
            return rows;
        } finally {
            if (!done) {
                outputs.forEach(output -> staging.discard(output.target.apply(image)));
            }
        }
    }

    /** Joins the images' rows into tables, and puts all files in their places. */
    public void commit(List<Map<TableKind, Table>> rows) {
        for (Map.Entry<TableKind, String> file : tables.entrySet()) {
            TableKind kind = file.getKey();
            Table empty = kind.source().empty();
            Table table =
                    kind.ofProject(
                            empty.followedBy(
                                    Lists.map(rows, image -> image.getOrDefault(kind, empty))));
            Format.TableWriter format =
                    Formats.find(Format.TableWriter.class, file.getValue())
                            .orElse(Formats.all(Format.TableWriter.class).get(0));
            staging.write(Paths.get(file.getValue()), out -> format.write(table, out));
        }
        staging.commit();
    }

    @Override
    public void close() {
        staging.close();
    }
}
