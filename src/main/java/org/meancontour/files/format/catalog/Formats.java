package org.meancontour.files.format.catalog;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import org.meancontour.files.format.ArchivedSet;
import org.meancontour.files.format.FileNames;
import org.meancontour.files.format.Format;
import org.meancontour.files.format.Reading;
import org.meancontour.files.format.StatedAxes;
import org.meancontour.files.format.Volume;
import org.meancontour.files.format.VolumeImage;
import org.meancontour.files.format.cvat.CvatFormat;
import org.meancontour.files.format.dicom.DicomSeries;
import org.meancontour.files.format.dicom.StructureSetFormat;
import org.meancontour.files.format.imagej.RoiFileFormat;
import org.meancontour.files.format.imagej.RoiZipFormat;
import org.meancontour.files.format.json.CocoFormat;
import org.meancontour.files.format.json.GeoJsonFormat;
import org.meancontour.files.format.json.LabelMe;
import org.meancontour.files.format.mesh.StlFormat;
import org.meancontour.files.format.raster.LabelTracer;
import org.meancontour.files.format.raster.PictureFormat;
import org.meancontour.files.format.raster.PngFormat;
import org.meancontour.files.format.raster.SliceFolder;
import org.meancontour.files.format.raster.TiffFormat;
import org.meancontour.files.format.scan.NiftiFormat;
import org.meancontour.files.format.scan.NrrdFormat;
import org.meancontour.files.format.scan.SegmentationFormat;
import org.meancontour.files.format.table.CsvFormat;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/**
 * All file formats. A file's extension picks one, and the first that can do a thing is its default.
 */
public final class Formats {
    private static final List<Format> ALL = Arrays.asList(
            new RoiZipFormat(),
            new RoiFileFormat(),
            new TiffFormat(),
            new PngFormat(),
            new GeoJsonFormat(),
            new CocoFormat(),
            new NiftiFormat(),
            new SegmentationFormat(),
            new NrrdFormat(),
            new StructureSetFormat(),
            new CvatFormat(),
            new PictureFormat("jpeg", "jpg", "jpe", "jfif"),
            new PictureFormat("gif"),
            new PictureFormat("bmp"),
            new StlFormat(),
            new CsvFormat());

    private Formats() {}

    /** The formats that can do one thing. */
    public static <T extends Format> List<T> all(Class<T> ability) {
        return Lists.map(Lists.filter(ALL, ability::isInstance), ability::cast);
    }

    public static <T extends Format> Optional<T> find(Class<T> ability, String path) {
        return all(ability).stream()
                .filter(format -> !extension(format, path).isEmpty())
                .findFirst();
    }

    private static String extension(Format format, String path) {
        String name = FileNames.last(path).toLowerCase(Locale.ROOT);
        return format.extensions().stream()
                .filter(each -> name.endsWith("." + each))
                .findFirst()
                .orElse("");
    }

    /** The extension, without its dot, of the first format that can do a thing. */
    public static String usualExtension(Class<? extends Format> ability) {
        return all(ability).get(0).extensions().get(0);
    }

    /** For a message, such as ".zip, .roi or .tif". */
    public static String describe(Class<? extends Format> ability) {
        List<String> usual =
                Lists.map(all(ability), format -> "." + format.extensions().get(0));
        int last = usual.size() - 1;
        return (last > 0 ? String.join(", ", usual.subList(0, last)) + " or " : "") + usual.get(last);
    }

    /** The last part of a path, without the extension of a file that we read. */
    public static String stem(String path) {
        String name = FileNames.last(path);
        int cut = find(Format.Reader.class, path)
                .map(format -> extension(format, path).length() + 1)
                .orElse(0);
        return name.substring(0, name.length() - cut);
    }

    /**
     * Reads a whole file, or a folder of single .roi files or of numbered slices, or nothing.
     *
     * @throws Refusal naming the file and the entry
     */
    public static AnnotationSet read(Path path, Reading reading) {
        checkExists(path);
        try {
            if (!Files.isDirectory(path)) {
                return reader(path)
                        .orElseGet(() -> required(Format.Reader.class, path))
                        .read(path, reading);
            }
            NavigableMap<Integer, AnnotationSet> frames = new TreeMap<>();
            frames(path).forEach((number, file) -> frames.put(number, read(file, reading)));
            if (!frames.isEmpty()) {
                // LabelMe saves its files among the pictures, of which only some may be outlined.
                NavigableSet<Integer> numbers = pictures(path).navigableKeySet();
                numbers = numbers.containsAll(frames.keySet()) ? numbers : frames.navigableKeySet();
                return LabelMe.stack(frames, numbers.first(), numbers.last(), path.toString());
            }
            if (FileNames.holdsRois(path) || slices(path).isEmpty()) {
                return new RoiFileFormat().read(path, reading);
            }
            try (Volume stack = volume(path, reading)) {
                return LabelTracer.trace(StatedAxes.ofLabels(stack, reading.axes), path.toString(), reading);
            }
        } catch (Refusal | IOException e) {
            throw FileNames.unusable(path.toString(), e);
        }
    }

    /** The reader of a file, by its extension. Zips, and DICOM files, which often have none, are known by their content. */
    private static Optional<Format.Reader> reader(Path file) {
        if (FileNames.extension(file.toString()).equals("zip") && CvatFormat.isZipped(file)) {
            return Optional.of(new CvatFormat());
        }
        if (TiffFormat.isZipped(file)) {
            return Optional.of(new TiffFormat());
        }
        if (GeoJsonFormat.isZipped(file)) {
            return Optional.of(new GeoJsonFormat());
        }
        Optional<Format.Reader> named = find(Format.Reader.class, file.toString());
        return named.isPresent()
                        || !Files.isRegularFile(file)
                        || DicomSeries.files(file).isEmpty()
                ? named
                : Optional.of(new StructureSetFormat());
    }

    private static <T extends Format> T required(Class<T> ability, Path path) {
        return find(ability, path.toString()).orElseThrow(() -> new Refusal("it is no " + describe(ability) + " file"));
    }

    /** The sets of a file that can hold many; none for any other. */
    public static List<ArchivedSet> archived(Path path) {
        Optional<Format.ArchiveReader> archive =
                reader(path).filter(Format.ArchiveReader.class::isInstance).map(Format.ArchiveReader.class::cast);
        try {
            return archive.isPresent() && !Files.isDirectory(path)
                    ? archive.get().readAll(path)
                    : Collections.emptyList();
        } catch (Refusal | IOException e) {
            throw FileNames.unusable(path.toString(), e);
        }
    }

    /** The pictures of a folder by their numbers, whatever else it holds. */
    private static NavigableMap<Integer, Path> pictures(Path folder) {
        return Files.isDirectory(folder)
                ? SliceFolder.numbered(Lists.filter(FileNames.list(folder), Formats::isImage))
                : new TreeMap<>();
    }

    /** The same, but none if it holds other sets. */
    private static NavigableMap<Integer, Path> slices(Path folder) {
        boolean pure = Files.isDirectory(folder)
                && FileNames.list(folder).stream().allMatch(file -> isImage(file) || !isSet(file));
        return pure ? pictures(folder) : new TreeMap<>();
    }

    /** The LabelMe files of a folder by their numbers, if it holds no other sets but pictures. */
    private static NavigableMap<Integer, Path> frames(Path folder) {
        List<Path> sets = Files.isDirectory(folder)
                ? Lists.filter(FileNames.list(folder), file -> !isImage(file) && isSet(file))
                : Collections.emptyList();
        return sets.stream().allMatch(LabelMe::isOne) ? SliceFolder.numbered(sets) : new TreeMap<>();
    }

    /** Whether it is a folder whose numbered files can be read as the slices of one set. */
    public static boolean holdsStack(Path path) {
        return holdsSlices(path) || !frames(path).isEmpty();
    }

    /** Whether it is a folder of numbered pictures with one plane each. */
    public static boolean holdsSlices(Path path) {
        NavigableMap<Integer, Path> slices = slices(path);
        if (slices.isEmpty()) {
            return false;
        }
        try (Volume first = volume(slices.firstEntry().getValue(), new Reading(false))) {
            return first.grid().planes() == 1;
        } catch (Refusal | IOException reportedWhenRead) {
            return false;
        }
    }

    /** Whether a file is one of outlines or labels, by its extension and a look inside. A damaged one is, and is refused when read. */
    public static boolean isSet(Path file) {
        Optional<Format.Reader> reader = reader(file);
        try {
            return reader.isPresent() && !reader.get().isForeign(file);
        } catch (Refusal | IOException | IllegalArgumentException reportedWhenRead) {
            return true;
        }
    }

    public static boolean isImage(Path path) {
        return find(Format.ImageReader.class, path.toString()).isPresent() || TiffFormat.isZipped(path);
    }

    /** Opens an image, a folder of numbered slices or a DICOM series, whose pixels are then read on demand. */
    public static VolumeImage open(Path path, Reading reading) {
        return open(path, reading, Collections.emptyList());
    }

    /** The same for sets that may tell which series of a folder they were drawn on. */
    public static VolumeImage open(Path path, Reading reading, List<AnnotationSet> outlined) {
        checkExists(path);
        try {
            List<Path> dicom = isImage(path) || holdsSlices(path) ? Collections.emptyList() : DicomSeries.files(path);
            return new VolumeImage(
                    path.toString(), dicom.isEmpty() ? image(path, reading) : DicomSeries.open(dicom, outlined));
        } catch (Refusal | IOException e) {
            throw FileNames.unusable(path.toString(), e);
        }
    }

    private static Volume image(Path path, Reading reading) throws IOException {
        Volume stored = volume(path, reading);
        return Files.isDirectory(path)
                ? StatedAxes.ifFitting(stored, reading.axes).orElse(stored)
                : stored;
    }

    private static Volume volume(Path path, Reading reading) throws IOException {
        NavigableMap<Integer, Path> slices = pictures(path);
        if (!slices.isEmpty()) {
            return new SliceFolder(slices, file -> volume(file, reading.withAxes("")));
        }
        return (TiffFormat.isZipped(path) ? new TiffFormat() : required(Format.ImageReader.class, path))
                .open(path, reading);
    }

    public static void checkExists(Path path) {
        if (!Files.exists(FileNames.path(path.toString()))) {
            throw new Refusal("Cannot use " + path + ": there is no such file or folder. Check the path.");
        }
    }
}
