package org.meancontour.files.format;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meancontour.model.work.Refusal;

/** What the names of files and zip entries mean, in any letter case and locale. */
public final class FileNames {
    /** In characters. File systems allow 255 bytes. */
    private static final int LONGEST_NAME = 100;

    private FileNames() {}

    public static String last(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }

    /** In lower case, without the dot; "" if there is none. */
    public static String extension(String path) {
        int dot = last(path).lastIndexOf('.');
        return dot < 0 ? "" : last(path).substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    public static boolean isRoi(String path) {
        return extension(path).equals("roi");
    }

    /** Whether it is something that macOS or Windows leaves in folders and zips. */
    public static boolean isLitter(String path) {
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
            return files.filter(FileNames::isListed)
                    .sorted(Comparator.comparing(Path::toString))
                    .collect(Collectors.toList());
        } catch (IOException e) {
            throw new Refusal("Cannot list " + folder + ": " + reason(e) + ". Check the path and its permissions.", e);
        }
    }

    private static boolean isListed(Path file) {
        String name = last(file.toString());
        return !isLitter(name) && !name.startsWith(".");
    }

    /** Whether it is a folder of single .roi files. */
    public static boolean holdsRois(Path path) {
        return Files.isDirectory(path) && list(path).stream().anyMatch(file -> isRoi(file.toString()));
    }

    /**
     * Makes a file name of a ROI's name, which can then neither leave its folder nor be too long.
     */
    public static String safe(String name) {
        String plain = name.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}\\p{Cs}]", "_")
                .replaceAll("^[. ]+", "_")
                .replace("__MACOSX", "MACOSX");
        int length = Math.min(LONGEST_NAME, plain.codePointCount(0, plain.length()));
        return plain.isEmpty() ? "roi" : plain.substring(0, plain.offsetByCodePoints(0, length));
    }

    /** Names a file that a reader has refused, or could not read, with the cause and the remedy. */
    public static Refusal unusable(String path, Exception cause) {
        String reason = cause instanceof IOException
                ? "it cannot be read (" + reason((IOException) cause) + ")"
                : cause.getMessage();
        String remedy = cause instanceof Remedied
                ? ((Remedied) cause).remedy
                : "Save it again from the program that made it, or leave it out.";
        return new Refusal("Cannot use " + path + ": " + reason + ". " + remedy, cause);
    }

    /** Says in words what went wrong, since many I/O exceptions give only the path. */
    public static String reason(IOException e) {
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

    /** A file that another one names as holding its data. It must be a plain file in the same folder. */
    public static Path beside(Path header, String name) throws IOException {
        String plain = name.replaceFirst("^\\./", "");
        Path file = header.toRealPath().resolveSibling(path(plain));
        if (!last(plain).equals(plain) || !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new Remedied(
                    "its data file '" + name + "' is no plain file in its own folder",
                    "Put it there, or save all planes as one file.");
        }
        return file;
    }

    /** Refuses a path that Java cannot encode, as happens to any letter beyond ASCII in the locale C. */
    public static Path path(String text) {
        try {
            return Paths.get(text);
        } catch (InvalidPathException e) {
            boolean ascii = StandardCharsets.US_ASCII.newEncoder().canEncode(text);
            throw new Refusal(
                    "Cannot use the path " + text
                            + (ascii
                                    ? ": this system does not allow it. Choose another name."
                                    : ": the locale, whose encoding is " + System.getProperty("sun.jnu.encoding")
                                            + ", lacks some of its letters. Run with a UTF-8 locale, as by LC_ALL=C.UTF-8, or rename it."),
                    e);
        }
    }
}
