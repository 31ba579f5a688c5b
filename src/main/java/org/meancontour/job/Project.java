package org.meancontour.job;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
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
import org.meancontour.io.FileNames;
import org.meancontour.work.Lists;
import org.meancontour.work.Notes;
import org.meancontour.work.Refusal;

/** The files of an annotation project, sorted into images and experts. */
public final class Project {
    /** The files of one image. */
    static final class Image {
        final String name;
        final List<Path> files = new ArrayList<>();
        final List<String> experts = new ArrayList<>();

        Image(String name) {
            this.name = name;
        }
    }

    final List<Image> images = new ArrayList<>();
    final List<String> experts;
    final boolean batch;

    /** All that no output may replace, which includes the files that are passed over. */
    final List<Path> files = new ArrayList<>();

    final Notes notes = new Notes();

    /** Folders are a batch, unless they hold single .roi files and one zip is to be written. */
    Project(Job job, List<Path> inputs, Settings settings) {
        for (Path input : inputs) {
            if (!Files.exists(input)) {
                throw new Refusal(
                        "Cannot use "
                                + input
                                + ": there is no such file or folder. Check the path.");
            }
        }
        boolean folderOut =
                !settings.out.isEmpty() && !FileNames.extension(settings.out).equals("zip");
        List<Path> folders =
                Lists.filter(
                        inputs,
                        input ->
                                Files.isDirectory(input)
                                        && ((folderOut && job == Job.AVERAGE) || !onlyRois(input)));
        batch = !folders.isEmpty();
        if (batch && folders.size() < inputs.size()) {
            throw new WrongCall(
                    "Give either one file for each expert, or one folder for each, but not both.");
        }
        if (job == Job.INTERPOLATE && inputs.size() > 1) {
            throw new WrongCall(
                    "interpolate takes one file, or one folder of files, and was given "
                            + inputs.size()
                            + ".");
        }
        List<Path> sources =
                batch && job == Job.AVERAGE && inputs.size() == 1
                        ? expertFolders(inputs.get(0), settings)
                        : inputs;
        experts = names(sources);
        files.addAll(inputs);
        if (Lists.distinct(sources, Project::absolute).size() < sources.size()) {
            notes.add("An input is given twice, and counts as two experts.");
        }
        if (batch && experts.size() > 1) {
            experts.forEach(expert -> notes.add("Experts", expert));
        }
        if (batch) {
            pair(sources);
        } else {
            Image image = new Image(job == Job.AVERAGE && inputs.size() > 1 ? "" : experts.get(0));
            image.files.addAll(inputs);
            image.experts.addAll(experts);
            images.add(image);
        }
    }

    /** Splits the value of the option input. */
    public static List<Path> paths(String input) {
        try {
            return Lists.map(
                    Lists.filter(Arrays.asList(input.split("\\|", -1)), path -> !path.isEmpty()),
                    path -> Paths.get(path));
        } catch (InvalidPathException e) {
            throw Option.badValue(
                    "input", input, "paths that this system can name, separated by |");
        }
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }

    private static boolean onlyRois(Path folder) {
        return FileNames.holdsRois(folder)
                && FileNames.list(folder).stream()
                        .noneMatch(file -> FileNames.extension(file.toString()).equals("zip"));
    }

    private static boolean isSet(Path path) {
        return Files.isDirectory(path)
                ? FileNames.holdsRois(path)
                : FileNames.isSet(path.toString());
    }

    /** Sub-folders of sets are experts, other than those that this run writes to. */
    private List<Path> expertFolders(Path folder, Settings settings) {
        Set<Path> outputs =
                Lists.distinct(
                        Lists.filter(
                                Arrays.asList(settings.out, settings.labels, settings.picture),
                                path -> !path.isEmpty()),
                        path -> absolute(Paths.get(path)));
        List<Path> contents = FileNames.list(folder);
        List<Path> inner =
                Lists.filter(
                        contents,
                        path ->
                                Files.isDirectory(path)
                                        && !FileNames.holdsRois(path)
                                        && !outputs.contains(absolute(path))
                                        && FileNames.list(path).stream().anyMatch(Project::isSet));
        if (inner.size() < 2) {
            return Collections.singletonList(folder);
        }
        List<Path> strays = Lists.filter(contents, Project::isSet);
        files.addAll(strays);
        strays.forEach(
                file -> notes.add("Not read, as they are in no expert's folder", file.toString()));
        return inner;
    }

    /**
     * Experts are named after their files, or after the folders above if the files' names are
     * equal.
     */
    public static List<String> names(List<Path> sources) {
        List<Path> absolute = Lists.map(sources, Project::absolute);
        List<String> own = Lists.map(absolute, path -> FileNames.stem(path.toString()));
        for (List<String> names :
                Arrays.asList(
                        own,
                        Lists.map(
                                absolute,
                                path -> FileNames.stem(String.valueOf(path.getParent()))))) {
            if (new HashSet<>(names).size() == names.size() && !names.contains("")) {
                return names;
            }
        }
        return Lists.map(Lists.indices(own.size()), i -> own.get(i) + "#" + (i + 1));
    }

    private void pair(List<Path> folders) {
        Map<String, Image> byName = new TreeMap<>();
        for (int i = 0; i < folders.size(); i++) {
            List<Path> contents = FileNames.list(folders.get(i));
            files.addAll(Lists.filter(contents, Project::isSet));
            Lists.filter(contents, path -> !isSet(path))
                    .forEach(
                            path ->
                                    notes.add(
                                            "Not read, as they are no ROI sets or images",
                                            path.toString()));
            for (List<Path> same :
                    Lists.group(
                                    Lists.filter(contents, Project::isSet),
                                    path -> FileNames.folded(FileNames.stem(path.toString())))
                            .values()) {
                // A picture often lies beside its ROI set, under the same name.
                List<Path> sets = Lists.filter(same, path -> !FileNames.isImage(path.toString()));
                for (Path file : same) {
                    if (!sets.isEmpty() && !sets.contains(file)) {
                        notes.add("Not read, as a ROI set has the same name", file.toString());
                        continue;
                    }
                    String name = FileNames.stem(file.toString());
                    Image image =
                            byName.computeIfAbsent(FileNames.folded(name), key -> new Image(name));
                    image.files.add(file);
                    image.experts.add(experts.get(i));
                }
            }
        }
        images.addAll(byName.values());
        if (images.isEmpty()) {
            throw new Refusal(
                    "There is no .zip, .roi, .tif or .png file in "
                            + Lists.brief(Lists.map(folders, Path::toString))
                            + ". Check the path.");
        }
    }
}
