package org.meancontour.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.meancontour.annotation.Names;
import org.meancontour.format.FileNames;
import org.meancontour.format.Format;
import org.meancontour.format.catalog.Formats;
import org.meancontour.options.Job;
import org.meancontour.options.OutputSettings;
import org.meancontour.options.Settings;
import org.meancontour.options.WrongCall;
import org.meancontour.work.Lists;
import org.meancontour.work.Notes;
import org.meancontour.work.Refusal;
import org.meancontour.work.Words;

/** The files of an annotation project, sorted into images and experts. */
public final class ProjectFiles {
    /** The files of one image. */
    static final class Image {
        final String name;
        final List<Path> files = new ArrayList<>();
        final List<String> experts = new ArrayList<>();

        /** The files that may hold its pixels. */
        List<Path> pictures = Collections.emptyList();

        boolean needsPicture;

        Image(String name) {
            this.name = name;
        }

        @Override
        public String toString() {
            return Lists.brief(Lists.map(files, Path::toString));
        }
    }

    final List<Image> images = new ArrayList<>();
    final List<String> experts;
    final boolean batch;

    /** All that no output may replace, which includes the files that are passed over. */
    final List<Path> files = new ArrayList<>();

    final Notes notes = new Notes();

    /** Folders are a batch, unless they hold single .roi files and one set is to be written. */
    ProjectFiles(List<Path> inputs, Settings settings) {
        inputs.forEach(Formats::checkExists);
        boolean averages = settings.job == Job.AVERAGE;
        String out = settings.output.out;
        boolean roisAreImages =
                averages
                        && !out.isEmpty()
                        && !Formats.find(Format.OutlineWriter.class, out).isPresent();
        List<Path> folders =
                Lists.filter(
                        inputs,
                        input -> Files.isDirectory(input) && (roisAreImages || !onlyRois(input)));
        batch = !folders.isEmpty();
        if (batch && folders.size() < inputs.size()) {
            throw new WrongCall(
                    "Give either one file for each expert, or one folder for each, but not both.");
        }
        if (!averages && inputs.size() > 1) {
            throw new WrongCall(
                    "interpolate takes one file, or one folder of files, and was given "
                            + inputs.size()
                            + ".");
        }
        List<Path> sources =
                batch && averages && inputs.size() == 1
                        ? expertFolders(inputs.get(0), settings.output)
                        : inputs;
        experts = names(sources);
        files.addAll(inputs);
        if (Lists.distinct(sources, ProjectFiles::absolute).size() < sources.size()) {
            notes.add("An input is given twice, and counts as two experts.");
        }
        if (batch && experts.size() > 1) {
            experts.forEach(expert -> notes.add("Experts", expert));
        }
        if (batch) {
            pair(sources);
        } else {
            Image image = new Image(averages && inputs.size() > 1 ? "" : experts.get(0));
            image.files.addAll(inputs);
            image.experts.addAll(experts);
            images.add(image);
        }
        if (!settings.input.image.isEmpty()) {
            findPictures(Paths.get(settings.input.image));
        }
    }

    /**
     * Takes the option image: the file of a single image, or a folder whose files pair up by name.
     */
    private void findPictures(Path place) {
        Formats.checkExists(place);
        if (batch && !Files.isDirectory(place)) {
            throw new WrongCall(
                    "A batch has an image for each set, so image must be a folder, and "
                            + place
                            + " is none.");
        }
        List<Path> all =
                Files.isDirectory(place)
                        ? Lists.filter(FileNames.list(place), ProjectFiles::isImage)
                        : Collections.singletonList(place);
        files.addAll(all);
        Map<String, List<Path>> byName = Lists.group(all, path -> Names.folded(stem(path)));
        for (Image image : images) {
            image.pictures =
                    batch
                            ? byName.getOrDefault(Names.folded(image.name), Collections.emptyList())
                            : Collections.singletonList(place);
            image.needsPicture = true;
        }
    }

    /** Refuses an image whose files do not pair up. */
    void check(Image image) {
        if (image.needsPicture && image.pictures.size() != 1) {
            throw new Refusal(
                    "The folder of images has "
                            + Words.count(image.pictures.size(), "file")
                            + " named "
                            + image.name
                            + ". Give each set one image of its name.");
        }
        if (new HashSet<>(image.experts).size() < image.experts.size()) {
            throw new Refusal(
                    "It is unclear which of "
                            + image
                            + " to use, as one folder has two of this name. Rename or remove one.");
        }
        if (image.files.size() == 1 && experts.size() > 1) {
            throw new Refusal(
                    image
                            + " has no counterpart in the other experts' folders. Give the files of"
                            + " one image the same name.");
        }
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }

    private static String stem(@Nullable Path path) {
        return Formats.stem(String.valueOf(path));
    }

    private static boolean onlyRois(Path folder) {
        return FileNames.holdsRois(folder)
                && FileNames.list(folder).stream()
                        .noneMatch(file -> FileNames.extension(file.toString()).equals("zip"));
    }

    private static boolean isSet(Path path) {
        return Files.isDirectory(path)
                ? FileNames.holdsRois(path)
                : Formats.find(Format.Reader.class, path.toString()).isPresent();
    }

    private static boolean isImage(Path path) {
        return Formats.find(Format.ImageReader.class, path.toString()).isPresent();
    }

    private static boolean holdsSets(Path path) {
        return Files.isDirectory(path)
                && !FileNames.holdsRois(path)
                && FileNames.list(path).stream().anyMatch(ProjectFiles::isSet);
    }

    /** Sub-folders of sets are experts, other than those that this run writes to. */
    private List<Path> expertFolders(Path folder, OutputSettings output) {
        List<String> written =
                Lists.filter(
                        Arrays.asList(output.out, output.labels, output.picture),
                        path -> !path.isEmpty());
        Set<Path> outputs = Lists.distinct(written, path -> absolute(Paths.get(path)));
        List<Path> contents = FileNames.list(folder);
        List<Path> inner =
                Lists.filter(
                        contents, path -> holdsSets(path) && !outputs.contains(absolute(path)));
        if (inner.size() < 2) {
            return Collections.singletonList(folder);
        }
        for (Path stray : Lists.filter(contents, ProjectFiles::isSet)) {
            files.add(stray);
            notes.add("Not read, as they are in no expert's folder", stray.toString());
        }
        return inner;
    }

    /**
     * Experts are named after their files, or after the folders above if the files' names are
     * equal.
     */
    public static List<String> names(List<Path> sources) {
        List<String> own = Lists.map(sources, path -> stem(absolute(path)));
        List<String> above = Lists.map(sources, path -> stem(absolute(path).getParent()));
        for (List<String> names : Arrays.asList(own, above)) {
            if (new HashSet<>(names).size() == names.size() && !names.contains("")) {
                return names;
            }
        }
        return Lists.map(Lists.indices(own.size()), i -> own.get(i) + "#" + (i + 1));
    }

    private void pair(List<Path> folders) {
        Map<String, Image> byName = new TreeMap<>();
        for (int i = 0; i < folders.size(); i++) {
            for (Path file : setsIn(folders.get(i))) {
                Image image =
                        byName.computeIfAbsent(
                                Names.folded(stem(file)), key -> new Image(stem(file)));
                image.files.add(file);
                image.experts.add(experts.get(i));
            }
        }
        images.addAll(byName.values());
        if (images.isEmpty()) {
            throw new Refusal(
                    "There is no "
                            + Formats.describe(Format.Reader.class)
                            + " file in "
                            + Lists.brief(Lists.map(folders, Path::toString))
                            + ". Check the path.");
        }
    }

    private List<Path> setsIn(Path folder) {
        List<Path> readable = new ArrayList<>();
        for (Path path : FileNames.list(folder)) {
            if (isSet(path)) {
                readable.add(path);
            } else {
                notes.add("Not read, as they are no ROI sets or images", path.toString());
            }
        }
        files.addAll(readable);
        // A picture often lies beside its ROI set, under the same name.
        Set<String> withSet =
                Lists.distinct(
                        Lists.filter(readable, path -> !isImage(path)),
                        path -> Names.folded(stem(path)));
        List<Path> pictures =
                Lists.filter(
                        readable,
                        path -> isImage(path) && withSet.contains(Names.folded(stem(path))));
        pictures.forEach(
                picture ->
                        notes.add("Not read, as a ROI set has the same name", picture.toString()));
        readable.removeAll(new HashSet<>(pictures));
        return readable;
    }
}
