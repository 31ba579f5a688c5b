package org.meancontour.files.batch;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.meancontour.files.format.FileNames;
import org.meancontour.files.format.Format;
import org.meancontour.files.format.Streams;
import org.meancontour.files.format.catalog.Formats;
import org.meancontour.files.format.imagej.RoiZipFormat;
import org.meancontour.files.study.Study;
import org.meancontour.jobs.options.FillingSettings;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.OutputSettings;
import org.meancontour.jobs.options.Settings;
import org.meancontour.jobs.options.WrongCall;
import org.meancontour.jobs.report.LabelPlanes;
import org.meancontour.jobs.report.OutlineSet;
import org.meancontour.jobs.report.Report;
import org.meancontour.jobs.report.Table;
import org.meancontour.jobs.report.TableKind;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.drawing.ImageSource;
import org.meancontour.model.drawing.Original;
import org.meancontour.model.note.Note;
import org.meancontour.model.note.Notes;
import org.meancontour.model.note.Skipped;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;
import org.meancontour.model.work.Workers;

/** The files that the settings ask for. None is put in place until all are whole. */
public final class OutputFiles implements AutoCloseable {
    private final StagedFiles staging;
    private final boolean batch;
    private final List<Output> outputs = new ArrayList<>();
    private final Map<TableKind, String> tables = new EnumMap<>(TableKind.class);

    /** The one file that takes the outlines of a whole batch, or "". */
    private final String archive;

    private final Map<String, OutlineSet> drawings = new ConcurrentSkipListMap<>();

    /** The report of all images, if one is asked for, and its path. */
    private final Optional<Study> study;

    private final String page;

    /** Writes one view of a report in a format. Takes the name of the image's file. */
    private interface View<T> {
        void write(T format, Report report, String title, OutputStream out) throws IOException;
    }

    /** A file that each image gets. */
    private static final class Output {
        final String option;
        final Format format;
        final Function<String, Path> target;
        final BiFunction<Report, String, StagedFiles.Content> content;

        Output(
                String option,
                Format format,
                Function<String, Path> target,
                BiFunction<Report, String, StagedFiles.Content> content) {
            this.option = option;
            this.format = format;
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
                && settings.job != Job.EXPORT
                && (wanted.cubic
                        || !wanted.mesh.isEmpty()
                        || tables.keySet().stream().anyMatch(TableKind::needsFill))) {
            throw new WrongCall("Meshes, cubic voxels and the tables of solids and of bias are of whole"
                    + " objects. Add the option fill.");
        }
        if (tables.values().stream().anyMatch(path -> FileNames.extension(path).startsWith("xls"))) {
            throw new WrongCall("Tables are written as CSV, so name them .csv.");
        }
        staging = new StagedFiles(inputs, wanted.overwrite);
        archive = batch && Formats.find(Format.Archive.class, wanted.out).isPresent() ? wanted.out : "";
        if (archive.isEmpty()) {
            add(
                    "out",
                    wanted.out,
                    wanted.outFormat,
                    Format.OutlineWriter.class,
                    (format, report, title, out) ->
                            format.write(new OutlineSet(title, report.result), report.notes(), out));
        } else {
            staging.reserve(Paths.get(archive));
        }
        add("labels", wanted.labels, wanted.labelsFormat, Format.LabelWriter.class, OutputFiles::writeLabels);
        add(
                "picture",
                wanted.picture,
                "",
                Format.FigureWriter.class,
                (format, report, title, out) -> format.write(report.figure(true), report.notes(), out));
        add(
                "mesh",
                wanted.mesh,
                "",
                Format.MeshWriter.class,
                (format, report, title, out) -> format.write(report.mesh(), out));
        tables.values().forEach(path -> staging.reserve(Paths.get(path)));
        page = wanted.report;
        study = page.isEmpty() ? Optional.empty() : Optional.of(new Study(settings));
        if (study.isPresent()) {
            if (!FileNames.extension(page).matches("html?")) {
                throw new WrongCall("report must name a .html file, not " + page + ".");
            }
            staging.reserve(Paths.get(page));
        }
    }

    private <T extends Format> void add(String option, String path, String extension, Class<T> ability, View<T> view) {
        if (path.isEmpty()) {
            return;
        }
        Optional<T> named = Formats.find(ability, path);
        if (batch && (named.isPresent() || Files.isRegularFile(Paths.get(path)))) {
            throw new WrongCall("A batch writes a file per image, so "
                    + option
                    + " must be a folder, and "
                    + path
                    + " is none. For one image, name its files, and not their folder.");
        }
        if (!batch && !named.isPresent()) {
            throw new WrongCall(option + " must name a " + Formats.describe(ability) + " file, not " + path + ".");
        }
        String suffix =
                "." + (extension.isEmpty() ? Formats.usualExtension(ability) : extension.replaceFirst("^\\.", ""));
        String name = batch ? suffix : path;
        T format = Formats.find(ability, name)
                .filter(each -> !FileNames.extension(name).equals("nhdr")
                        && FileNames.last(suffix).equals(suffix))
                .orElseThrow(() -> new WrongCall(
                        option + " can be written as " + Formats.describe(ability) + ", and not as " + name + "."));
        Function<String, Path> target =
                image -> batch ? Paths.get(path).resolve(FileNames.path(image + suffix)) : Paths.get(path);
        outputs.add(new Output(
                option,
                format,
                target,
                (report, title) -> packed(name, out -> view.write(format, report, title, out))));
    }

    private static void writeLabels(Format.LabelWriter format, Report report, String title, OutputStream out)
            throws IOException {
        LabelPlanes labels = report.labels();
        format.check(labels.grid);
        format.write(labels, report.notes(), out);
        labels.noteOverlaps(report.notes());
    }

    /** Says what a file of outlines or labels loses of what the inputs said. */
    private static void noteLosses(Format format, Report report) {
        if (format instanceof Format.OutlineWriter || format instanceof Format.LabelWriter) {
            for (Original input : AnnotationSet.originals(report.result.input.sets, Original.class)) {
                if (!format.keeps(input) && !input.details().isEmpty()) {
                    report.notes()
                            .add(Skipped.NOT_KEPT
                                    .of("A ." + format.extensions().get(0) + " file")
                                    .with(input.details()));
                }
            }
        }
    }

    private static StagedFiles.Content packed(String name, StagedFiles.Content content) {
        if (!FileNames.extension(name).equals("gz")) {
            return content;
        }
        return out -> {
            try (OutputStream packed = Streams.packed(out)) {
                content.writeTo(packed);
            }
        };
    }

    private Format.Archive archiveFormat() {
        return Formats.find(Format.Archive.class, archive).get();
    }

    boolean isEmpty() {
        return outputs.isEmpty() && archive.isEmpty() && tables.isEmpty() && page.isEmpty();
    }

    /** Refuses an image's files before it is worked on. */
    public void reserve(String image) {
        outputs.forEach(output -> staging.reserve(output.target.apply(image)));
    }

    /** Refuses a label image that its format or its disk cannot hold, once an image's sets are read and before they are worked on. */
    public void check(String image, List<AnnotationSet> sets, Settings settings) {
        for (Output output : Lists.filter(outputs, each -> each.option.equals("labels"))) {
            long bytes = ((Format.LabelWriter) output.format).check(LabelPlanes.expected(sets, settings));
            Path target = output.target.apply(image);
            File folder = target.toAbsolutePath().toFile();
            while (!folder.exists() && folder.getParentFile() != null) {
                folder = folder.getParentFile();
            }
            // A disk that does not tell its free space gives 0.
            long free = folder.getUsableSpace();
            if (free > 0 && bytes > free) {
                throw new Refusal("Cannot write " + target + ": it takes " + (bytes >> 20) + " MB, and its disk has "
                        + (free >> 20) + " MB free. Make room, work on tiles, or keep the result as ROIs.");
            }
        }
    }

    /** Stages an image's files, and returns its rows of the tables. Takes the pixels that a report shows the outlines on. */
    public Map<TableKind, Table> stage(
            String image, String title, Report report, Optional<ImageSource> pixels, Workers workers) {
        boolean done = false;
        try {
            Map<TableKind, Table> rows = new EnumMap<>(TableKind.class);
            // Outlines take a report of their own, so that they can be written on another thread.
            Report ofOutlines = Report.withoutNotes(report.result);
            Runnable outlines = () -> write(true, image, title, ofOutlines);
            Runnable views = () -> {
                write(false, image, title, report);
                tables.keySet().forEach(kind -> rows.put(kind, report.table(kind.source(), image)));
            };
            workers.within(1).run(Arrays.asList(views, outlines));
            report.notes().addAll(ofOutlines.notes().all());
            outputs.forEach(output -> noteLosses(output.format, report));
            if (!archive.isEmpty()) {
                OutlineSet drawing = new OutlineSet(title, report.result);
                archiveFormat().check(drawing, report.notes());
                drawings.put(image, drawing);
            }
            study.ifPresent(all -> all.add(batch ? image : title, report, rows, pixels));
            // The other views add notes, so their table is made again last.
            rows.computeIfPresent(TableKind.NOTES, (kind, early) -> report.table(kind, image));
            done = true;
            return rows;
        } finally {
            if (!done) {
                outputs.forEach(output -> staging.discard(output.target.apply(image)));
            }
        }
    }

    private void write(boolean outlines, String image, String title, Report report) {
        for (Output output : Lists.filter(outputs, each -> each.option.equals("out") == outlines)) {
            staging.write(output.target.apply(image), output.content.apply(report, title));
        }
    }

    /** Stages the report, once all images are. Takes what repeats the run, why images failed, and the notes on no one image. */
    public void stageReport(String command, List<String> failures, List<Note> general) {
        if (study.isPresent()) {
            staging.write(Paths.get(page), out -> study.get().write(command, failures, general, out));
        }
    }

    /** Joins the images' rows into tables, and puts all files in their places. Returns the notes on the files of the whole batch. */
    public List<Note> commit(List<Map<TableKind, Table>> rows) {
        Notes notes = new Notes();
        for (Map.Entry<TableKind, String> file : tables.entrySet()) {
            TableKind kind = file.getKey();
            Table empty = kind.source().empty();
            Table table = kind.ofProject(empty.followedBy(Lists.map(rows, image -> image.getOrDefault(kind, empty))));
            Format.TableWriter format = Formats.find(Format.TableWriter.class, file.getValue())
                    .orElse(Formats.all(Format.TableWriter.class).get(0));
            staging.write(Paths.get(file.getValue()), out -> format.write(table, out));
        }
        if (!archive.isEmpty()) {
            staging.write(Paths.get(archive), packed(archive, out -> archiveFormat()
                    .writeAll(new ArrayList<>(drawings.values()), notes, out)));
        }
        staging.commit();
        return notes.all();
    }

    @Override
    public void close() {
        staging.close();
    }

    /** The ROI set that an image's outlines go to, if they go to one. */
    Optional<Path> roiSet(String image) {
        return outputs.stream()
                .filter(each -> each.format instanceof RoiZipFormat)
                .findFirst()
                .map(each -> each.target.apply(image));
    }
}
