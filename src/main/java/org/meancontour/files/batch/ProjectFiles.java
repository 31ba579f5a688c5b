package org.meancontour.files.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meancontour.files.format.ArchivedSet;
import org.meancontour.files.format.FileNames;
import org.meancontour.files.format.Format;
import org.meancontour.files.format.catalog.Formats;
import org.meancontour.files.format.dicom.DicomSeries;
import org.meancontour.files.format.raster.SliceFolder;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.OutputSettings;
import org.meancontour.jobs.options.Settings;
import org.meancontour.jobs.options.WrongCall;
import org.meancontour.model.drawing.Names;
import org.meancontour.model.note.Doubt;
import org.meancontour.model.note.Fact;
import org.meancontour.model.note.Notes;
import org.meancontour.model.note.Skipped;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/** The files of an annotation project, sorted into images and experts. */
public final class ProjectFiles {
    final List<ProjectImage> images = new ArrayList<>();
    final List<String> experts;
    final boolean batch;

    /** Whether a sub-folder of numbered pictures is a set. */
    private final boolean stacks;

    private final boolean averages;

    private final Map<String, ProjectImage> byName = new TreeMap<>();

    /** All that no output may replace, which includes the files that are passed over. */
    final List<Path> files = new ArrayList<>();

    final Notes notes = new Notes();

    /**
     * Folders are a batch, unless each is one set: single .roi files, or the slices of a stack. So is an archive of
     * several images.
     */
    ProjectFiles(List<Path> inputs, Settings settings) {
        inputs.forEach(Formats::checkExists);
        averages = settings.job == Job.AVERAGE;
        stacks = settings.fills();
        files.addAll(inputs);
        List<Path> folders = Lists.filter(inputs, input -> isBatchFolder(input, settings));
        List<List<ArchivedSet>> archives = Lists.map(inputs, Formats::archived);
        checkMix(
                inputs.size(),
                folders.size(),
                Lists.filter(archives, archived -> !archived.isEmpty()).size());
        boolean isProject = averages && inputs.size() == 1 && (!folders.isEmpty() || Formats.holdsStack(inputs.get(0)));
        List<Path> sources = isProject ? innerFolders(inputs.get(0), settings.output) : inputs;
        Optional<ExpertFiles> named = isProject ? expertFiles(sources) : Optional.empty();
        if (named.isPresent()) {
            batch = named.get().images.size() > 1 || !writesOneFile(settings.output);
            experts = named.get().experts();
            addNamed(named.get(), stem(absolute(inputs.get(0))));
        } else {
            boolean ofStacks =
                    !sources.equals(inputs) && sources.stream().noneMatch(inner -> isBatchFolder(inner, settings));
            batch = (!folders.isEmpty() && !ofStacks) || archives.stream().anyMatch(ProjectFiles::coversSeveralImages);
            experts = addSources(
                    sources,
                    sources.equals(inputs) ? archives : Collections.nCopies(sources.size(), Collections.emptyList()));
        }
        keepDrawn(sources);
        if ((batch || named.isPresent()) && experts.size() > 1) {
            experts.forEach(expert -> notes.add(Fact.EXPERTS.of(expert)));
        }
        if (!batch && inputs.size() == 1) {
            images.get(0).name = names(inputs).get(0);
        }
        if (!settings.input.image.isEmpty()) {
            findPictures(Paths.get(settings.input.image));
        }
    }

    /** Takes a file, folder or archive for each expert, with what each archive holds. Returns the experts. */
    private List<String> addSources(List<Path> sources, List<List<ArchivedSet>> archives) {
        List<String> names = names(sources);
        if (Lists.distinct(sources, ProjectFiles::absolute).size() < sources.size()) {
            notes.add(Doubt.GIVEN_TWICE.note());
        }
        for (int i = 0; i < sources.size(); i++) {
            addSource(sources.get(i), archives.get(i), names.get(i), sources.size() == 1);
        }
        return experts(names);
    }

    /** The sets in one folder, or in a folder for each case, if their names tell their experts. */
    private static Optional<ExpertFiles> expertFiles(List<Path> folders) {
        Map<Path, List<Path>> sets = new LinkedHashMap<>();
        folders.forEach(folder -> sets.put(folder, Lists.filter(FileNames.list(folder), ProjectFiles::isSet)));
        return folders.size() == 1
                ? ExpertFiles.ofFolder(sets.values().iterator().next())
                : ExpertFiles.ofCases(sets);
    }

    /** Takes the name of an image whose files are named after their experts alone. */
    private void addNamed(ExpertFiles named, String folder) {
        for (Map.Entry<String, List<ProjectImage.Source>> own : named.images.entrySet()) {
            ProjectImage image = image(own.getKey().isEmpty() ? folder : own.getKey());
            image.sources.addAll(own.getValue());
            own.getValue().forEach(source -> files.add(source.file));
        }
        files.addAll(named.others);
        named.others.forEach(file -> notes.add(Skipped.NO_EXPERT.of(file.toString())));
        if (!named.sure) {
            notes.add(Doubt.PAIRED.note().with(Lists.brief(named.experts())));
        }
    }

    /** Whether an input is a folder with a set for each image, rather than the parts of one set. */
    private boolean isBatchFolder(Path input, Settings settings) {
        String out = settings.output.out;
        boolean roisAreImages = averages
                && !out.isEmpty()
                && !Formats.find(Format.OutlineWriter.class, out).isPresent();
        return Files.isDirectory(input)
                && (roisAreImages || !onlyRois(input))
                && !(wantsStack(settings) && Formats.holdsStack(input));
    }

    private static boolean coversSeveralImages(List<ArchivedSet> archive) {
        return Lists.distinct(archive, archived -> archived.image).size() > 1;
    }

    /** Refuses inputs that are neither one image nor one batch. Takes how many there are, and of which kinds. */
    private void checkMix(int inputs, int folders, int archives) {
        if (folders > 0 && folders + archives < inputs) {
            throw new WrongCall("Give either one file for each expert, or one folder for each, but not both.");
        }
        if (!averages && inputs > 1) {
            throw new WrongCall("This command takes one file, or one folder of files, and was given " + inputs + ".");
        }
    }

    /** Adds one expert's archive, folder or file to the images that it covers. */
    private void addSource(Path source, List<ArchivedSet> archived, String expert, boolean alone) {
        if (!archived.isEmpty()) {
            addArchived(source, archived, expert, alone);
        } else if (batch && Files.isDirectory(source)) {
            addFolder(source, expert, alone);
        } else {
            image(batch ? stem(source) : "").sources.add(new ProjectImage.Source(source, expert, Optional.empty()));
        }
    }

    /** The experts are the sources, unless archives name their own annotators. */
    private List<String> experts(List<String> sourceNames) {
        List<ProjectImage.Source> all = Lists.flatMap(byName.values(), image -> image.sources);
        return averages && all.stream().anyMatch(source -> source.archived.isPresent())
                ? new ArrayList<>(Lists.group(all, source -> source.expert).keySet())
                : sourceNames;
    }

    /** Single pictures cannot be filled, and a batch has no single file to write to. */
    private static boolean wantsStack(Settings settings) {
        return settings.fills() || writesOneFile(settings.output);
    }

    private static boolean writesOneFile(OutputSettings output) {
        return Stream.of(output.out, output.labels, output.picture, output.mesh)
                .anyMatch(path -> Formats.find(Format.class, path).isPresent()
                        && !Formats.find(Format.Archive.class, path).isPresent());
    }

    private ProjectImage image(String name) {
        return byName.computeIfAbsent(Names.folded(name), key -> new ProjectImage(name));
    }

    /** An image is named after its file, with the folders above if that alone is not enough. */
    private void addArchived(Path file, List<ArchivedSet> archived, String expert, boolean alone) {
        boolean plain = Lists.distinct(archived, each -> Names.folded(Formats.stem(each.image)))
                        .size()
                == Lists.distinct(archived, each -> each.image).size();
        for (ArchivedSet each : archived) {
            String annotator = each.set.author;
            String name =
                    each.image.isEmpty() ? stem(file) : FileNames.safe(plain ? Formats.stem(each.image) : each.image);
            if (!averages && !batch && archived.size() > 1) {
                throw new WrongCall(
                        file + " holds several annotators, and interpolate takes one. Use" + " average with fill.");
            }
            ProjectImage image = image(batch ? name : "");
            image.fileName = each.image.isEmpty() ? image.fileName : each.image;
            image.sources.add(new ProjectImage.Source(
                    file,
                    annotator.isEmpty()
                            ? expert
                            : alone && !annotator.startsWith("#") ? annotator : expert + " " + annotator,
                    Optional.of(each.set)));
        }
    }

    /** Archives list images on which nothing was outlined. */
    private void keepDrawn(List<Path> sources) {
        for (ProjectImage image :
                batch && experts.size() > 1 ? NamePairing.paired(byName.values(), notes) : byName.values()) {
            if (batch && image.sources.stream().allMatch(ProjectImage.Source::isBlank)) {
                notes.add(Skipped.BLANK_IMAGE.of(image.name));
            } else {
                images.add(image);
            }
        }
        if (images.isEmpty()) {
            throw new Refusal("There is no "
                    + Formats.describe(Format.Reader.class)
                    + " file with outlines in "
                    + Lists.brief(Lists.map(sources, Path::toString))
                    + ". Check the path.");
        }
    }

    /**
     * Takes the option image: the file of a single image, or a folder whose files pair up by name.
     */
    private void findPictures(Path place) {
        Formats.checkExists(place);
        if (batch && !Files.isDirectory(place)) {
            throw new WrongCall(
                    "A batch has an image for each set, so image must be a folder, and " + place + " is none.");
        }
        List<Path> all = Files.isDirectory(place)
                ? Lists.filter(
                        FileNames.list(place),
                        file -> Formats.isImage(file)
                                || Formats.holdsSlices(file)
                                || (Files.isDirectory(file)
                                        && !DicomSeries.files(file).isEmpty()))
                : Collections.singletonList(place);
        files.addAll(all);
        files.addAll(Lists.flatMap(Lists.join(all, Collections.singleton(place)), DicomSeries::files));
        Map<String, List<Path>> pictures = Lists.group(all, path -> Names.folded(stem(path)));
        for (ProjectImage image : images) {
            image.pictures = batch
                    ? pictures.getOrDefault(Names.folded(image.name), Collections.emptyList())
                    : Collections.singletonList(place);
            image.needsPicture = true;
        }
        if (images.stream().allMatch(image -> image.pictures.isEmpty())) {
            pairByNumbers(all);
        }
    }

    /** Masks are often named mask_01 and their images img_01, or img_01_0000 after nnU-Net. */
    private void pairByNumbers(List<Path> pictures) {
        Map<List<Integer>, List<Path>> byNumbers =
                Lists.group(pictures, path -> SliceFolder.numbers(stem(path).replaceFirst("(?<=\\d)_0000$", "")));
        for (List<ProjectImage> alike :
                Lists.group(images, image -> SliceFolder.numbers(image.name)).values()) {
            List<Integer> numbers = SliceFolder.numbers(alike.get(0).name);
            List<Path> own = byNumbers.getOrDefault(numbers, Collections.emptyList());
            if (alike.size() == 1 && own.size() == 1 && !numbers.isEmpty()) {
                alike.get(0).pictures = own;
                notes.add(Fact.PAIRED_IMAGE.of(own.get(0).toString()));
            }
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
        return Files.isDirectory(path) ? FileNames.holdsRois(path) : Formats.isSet(path);
    }

    private static boolean holdsSets(Path path) {
        return Files.isDirectory(path)
                && !FileNames.holdsRois(path)
                && FileNames.list(path).stream().anyMatch(ProjectFiles::isSet);
    }

    /** The sub-folders of sets, other than those that this run writes to; or the folder itself, unless there are several. */
    private List<Path> innerFolders(Path folder, OutputSettings output) {
        List<String> written =
                Lists.filter(Arrays.asList(output.out, output.labels, output.picture), path -> !path.isEmpty());
        Set<Path> outputs = Lists.distinct(written, path -> absolute(Paths.get(path)));
        List<Path> contents = FileNames.list(folder);
        List<Path> inner = Lists.filter(contents, path -> holdsSets(path) && !outputs.contains(absolute(path)));
        for (Path earlier : Lists.filter(
                inner, path -> EarlierOutput.is(Lists.filter(FileNames.list(path), ProjectFiles::isSet)))) {
            inner.remove(earlier);
            notes.add(Skipped.EARLIER_FOLDER.of(earlier.toString()));
        }
        if (inner.size() < 2) {
            return Collections.singletonList(folder);
        }
        for (Path stray : Lists.filter(contents, ProjectFiles::isSet)) {
            files.add(stray);
            notes.add(Skipped.NO_FOLDER.of(stray.toString()));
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

    private void addFolder(Path folder, String expert, boolean alone) {
        List<Path> sets = setsIn(folder);
        // A picture often lies beside its ROI set, under the same name.
        Set<String> withSet =
                Lists.distinct(Lists.filter(sets, path -> !isPicture(path)), path -> Names.folded(stem(path)));
        for (Path file : sets) {
            List<ArchivedSet> archived = archivedOrNone(file);
            if (archived.size() > 1) {
                addArchived(file, archived, expert, alone);
            } else if (isPicture(file) && withSet.contains(Names.folded(stem(file)))) {
                image(stem(file)).pictures = Collections.singletonList(file);
                notes.add(Skipped.PICTURE_BESIDE.of(file.toString()));
            } else {
                image(stem(file)).sources.add(new ProjectImage.Source(file, expert, Optional.empty()));
            }
        }
    }

    private static boolean isPicture(Path path) {
        return Formats.isImage(path)
                && Formats.find(Format.Reader.class, path.toString()).orElse(null) instanceof Format.ImageReader;
    }

    /** A file that cannot be read fails later, as an image of its own. */
    private static List<ArchivedSet> archivedOrNone(Path file) {
        try {
            return Formats.archived(file);
        } catch (Refusal reportedWhenRead) {
            return Collections.emptyList();
        }
    }

    private List<Path> setsIn(Path folder) {
        List<Path> readable = new ArrayList<>();
        for (Path path : FileNames.list(folder)) {
            if (isSet(path) || (stacks && Formats.holdsStack(path))) {
                readable.add(path);
            } else {
                notes.add(Skipped.NOT_A_SET.of(path.toString()));
                if (Formats.find(Format.Reader.class, path.toString()).isPresent()) {
                    files.add(path);
                }
            }
        }
        files.addAll(readable);
        return readable;
    }
}
