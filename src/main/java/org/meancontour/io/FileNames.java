package org.meancontour.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meancontour.work.Refusal;

/** What the names of files and zip entries mean, in any letter case and locale. */
public final class FileNames {
    private FileNames() {}

    private static String last(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }

    /** In lower case, without the dot; "" if there is none. */
    public static String extension(String path) {
        int dot = last(path).lastIndexOf('.');
        return dot < 0 ? "" : last(path).substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** The last part of a path, without the extension of a file that we read. */
    public static String stem(String path) {
        String name = last(path);
        return isSet(name) ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    /** Equal for names that differ only in letter case, or in how their accents are encoded. */
    public static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    static boolean isRoi(String path) {
        return extension(path).equals("roi");
    }

    public static boolean isImage(String path) {
        return Arrays.asList("tif", "tiff", "png").contains(extension(path));
    }

    /** Whether it names a file that can hold outlines. */
    public static boolean isSet(String path) {
        return isRoi(path) || isImage(path) || extension(path).equals("zip");
    }

    /** Whether it is something that macOS or Windows leaves in folders and zips. */
    static boolean isLitter(String path) {
        String name = last(path).toLowerCase(Locale.ROOT);
        return path.contains("__MACOSX")
                || name.startsWith("._")
                || name.equals(".ds_store")
                || name.equals("thumbs.db")
                || name.equals("desktop.ini");
    }

    /** The contents of a folder by name, without litter and hidden files. */
    public static List<Path> list(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(
                            file ->
                                    !isLitter(last(file.toString()))
                                            && !last(file.toString()).startsWith("."))
                    .sorted(Comparator.comparing(Path::toString))
                    .collect(Collectors.toList());
        } catch (IOException e) {
            throw new Refusal(
                    "Cannot list "
                            + folder
                            + ": "
                            + reason(e)
                            + ". Check the path and its permissions.",
                    e);
        }
    }

    /** Whether it is a folder of single .roi files. */
    public static boolean holdsRois(Path path) {
        return Files.isDirectory(path)
                && list(path).stream().anyMatch(file -> isRoi(file.toString()));
    }

    /**
     * Makes a file name of a ROI's name, which can then neither leave its folder nor be too long.
     */
    static String safe(String name) {
        String plain =
                name.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}\\p{Cs}]", "_")
                        .replaceAll("^[. ]+", "_")
                        .replace("__MACOSX", "MACOSX");
        return plain.isEmpty()
                ? "roi"
                : plain.substring(
                        0,
                        plain.offsetByCodePoints(
                                0, Math.min(100, plain.codePointCount(0, plain.length()))));
    }

    /** Says in words what went wrong, since many I/O exceptions give only the path. */
    static String reason(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof FileAlreadyExistsException) {
            return e.getMessage() + " is in the way";
        }
        return e.getMessage() == null ? "it ends too early" : e.getMessage();
    }
}
