package org.meancontour.job;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.meancontour.io.FileNames;
import org.meancontour.io.Picture;
import org.meancontour.io.RoiZip;
import org.meancontour.io.Staging;
import org.meancontour.io.Stl;
import org.meancontour.io.Table;

/** The files that the settings ask for. None is put in place until all are whole. */
public final class Exports implements AutoCloseable {
    private final Settings settings;
    private final Staging staging;
    private final boolean batch;
    private final List<Kind> kinds = new ArrayList<>();

    /** A file that each image gets. */
    private static final class Kind {
        final String path;
        final String extension;
        final Function<Outcome, Staging.Content> content;

        Kind(String path, String extension, Function<Outcome, Staging.Content> content) {
            this.path = path;
            this.extension = extension;
            this.content = content;
        }
    }

    /** In a batch, each kind of file goes to a folder, and each table covers all images. */
    public Exports(Settings settings, Collection<Path> inputs, boolean batch) {
        this.settings = settings;
        this.batch = batch;
        if (settings.cubic && settings.axis == Settings.Axis.TIME) {
            throw new WrongCall("cubic resamples in Z, so it does not go with axis=time.");
        }
        if (settings.tables.values().stream()
                .anyMatch(path -> FileNames.extension(path).startsWith("xls"))) {
            throw new WrongCall("Tables are written as CSV, so name them .csv.");
        }
        staging = new Staging(inputs, settings.overwrite);
        add(
                "out",
                settings.out,
                "zip",
                outcome -> out -> RoiZip.write(outcome.kept(), outcome.made, out));
        add("labels", settings.labels, "tif", outcome -> outcome.labels()::write);
        add(
                "picture",
                settings.picture,
                "png",
                outcome -> new Picture(outcome.figure(true), outcome.notes)::write);
        add(
                "mesh",
                settings.mesh,
                "stl",
                outcome -> out -> Stl.write(outcome.solids(), outcome.spacing(), out));
        settings.tables.values().forEach(path -> staging.reserve(Paths.get(path)));
    }

    private void add(
            String option,
            String path,
            String extension,
            Function<Outcome, Staging.Content> content) {
        if (path.isEmpty()) {
            return;
        }
        boolean named = FileNames.extension(path).replace("tiff", "tif").equals(extension);
        if (batch && (named || Files.isRegularFile(Paths.get(path)))) {
            throw new WrongCall(
                    "A batch writes a file per image, so "
                            + option
                            + " must be a folder, and "
                            + path
                            + " is none. For one image, name its files, and not their folder.");
        }
        if (!batch && !named) {
            throw new WrongCall(option + " must name a ." + extension + " file, not " + path + ".");
        }
        kinds.add(new Kind(path, extension, content));
    }

    public boolean isEmpty() {
        return kinds.isEmpty() && settings.tables.isEmpty();
    }

    private Path target(Kind kind, String image) {
        return batch
                ? Paths.get(kind.path).resolve(image + "." + kind.extension)
                : Paths.get(kind.path);
    }

    /** Refuses an image's files before it is worked on. */
    public void reserve(String image) {
        kinds.forEach(kind -> staging.reserve(target(kind, image)));
    }

    /** Stages an image's files, and returns its rows of the tables. */
    public Map<Sheet, Table> stage(String image, Outcome outcome) {
        boolean done = false;
        try {
            kinds.forEach(kind -> staging.write(target(kind, image), kind.content.apply(outcome)));
            Map<Sheet, Table> tables = new HashMap<>();
            settings.tables
                    .keySet()
                    .forEach(sheet -> tables.put(sheet, outcome.table(sheet, image)));
            done = true;
            return tables;
        } finally {
            if (!done) {
                kinds.forEach(kind -> staging.discard(target(kind, image)));
            }
        }
    }

    /** Joins the images' rows into tables, and puts all files in their places. */
    public void commit(List<Map<Sheet, Table>> rows) {
        settings.tables.forEach(
                (sheet, path) -> {
                    Table table = sheet.empty();
                    rows.forEach(image -> table.append(image.getOrDefault(sheet, sheet.empty())));
                    staging.write(Paths.get(path), table::writeCsv);
                });
        staging.commit();
    }

    @Override
    public void close() {
        staging.close();
    }
}
