package org.meancontour.format.catalog;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.meancontour.annotation.AnnotationSet;
import org.meancontour.format.FileNames;
import org.meancontour.format.Format;
import org.meancontour.format.VolumeImage;
import org.meancontour.format.imagej.RoiFileFormat;
import org.meancontour.format.imagej.RoiZipFormat;
import org.meancontour.format.mesh.StlFormat;
import org.meancontour.format.raster.PngFormat;
import org.meancontour.format.raster.TiffFormat;
import org.meancontour.format.table.CsvFormat;
import org.meancontour.work.Lists;
import org.meancontour.work.Refusal;

/**
 * All file formats. A file's extension picks one, and the first that can do a thing is its default.
 */
public final class Formats {
    private static final List<Format> ALL =
            Arrays.asList(
                    new RoiZipFormat(),
                    new RoiFileFormat(),
                    new TiffFormat(),
                    new PngFormat(),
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

    /** For a message, such as ".zip, .roi or .tif". */
    public static String describe(Class<? extends Format> ability) {
        List<String> usual = Lists.map(all(ability), format -> "." + format.extensions().get(0));
        int last = usual.size() - 1;
        return (last > 0 ? String.join(", ", usual.subList(0, last)) + " or " : "")
                + usual.get(last);
    }

    /** The last part of a path, without the extension of a file that we read. */
    public static String stem(String path) {
        String name = FileNames.last(path);
        int cut =
                find(Format.Reader.class, path)
                        .map(format -> extension(format, path).length() + 1)
                        .orElse(0);
        return name.substring(0, name.length() - cut);
    }

    /**
     * Reads a whole file, or a folder of single .roi files, or nothing.
     *
     * @param keepBytes whether the annotations will be written out again, unchanged
     * @throws Refusal naming the file and the entry
     */
    public static AnnotationSet read(Path path, boolean keepBytes) {
        checkExists(path);
        try {
            Optional<Format.Reader> reader =
                    Files.isDirectory(path)
                            ? Optional.of(new RoiFileFormat())
                            : find(Format.Reader.class, path.toString());
            return reader.orElseThrow(
                            () ->
                                    new Refusal(
                                            "it is no " + describe(Format.Reader.class) + " file"))
                    .read(path, keepBytes);
        } catch (Refusal | IOException e) {
            throw FileNames.unusable(path.toString(), e);
        }
    }

    /** Opens an image, whose pixels are then read on demand. */
    public static VolumeImage open(Path path) {
        checkExists(path);
        try {
            Format.ImageReader reader =
                    find(Format.ImageReader.class, path.toString())
                            .orElseThrow(
                                    () ->
                                            new Refusal(
                                                    "it is no "
                                                            + describe(Format.ImageReader.class)
                                                            + " file"));
            return new VolumeImage(path.toString(), reader.open(path));
        } catch (Refusal | IOException e) {
            throw FileNames.unusable(path.toString(), e);
        }
    }

    public static void checkExists(Path path) {
        if (!Files.exists(path)) {
            throw new Refusal(
                    "Cannot use " + path + ": there is no such file or folder. Check the path.");
        }
    }
}
