package org.meancontour.files.format;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.meancontour.model.drawing.Limits;
import org.meancontour.model.work.Refusal;

/** Byte streams that may be packed. */
public final class Streams {
    private static final int BUFFER = 1 << 16;

    /** A file with its folders and their litter takes fewer entries of a zip than this. */
    private static final int FEW_ENTRIES = 32;

    private Streams() {}

    /** Unpacks a file if it starts as gzip does, whatever its name. */
    public static InputStream open(Path path) throws IOException {
        InputStream in = new BufferedInputStream(Files.newInputStream(path), BUFFER);
        try {
            in.mark(2);
            boolean packed = in.read() == 0x1F && in.read() == 0x8B;
            in.reset();
            return packed ? unpacked(in) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    public static InputStream unpacked(InputStream in) throws IOException {
        return new BufferedInputStream(new GZIPInputStream(in, BUFFER), BUFFER);
    }

    /** Closing the result ends the packed data, and leaves the stream open. */
    public static OutputStream packed(OutputStream out) throws IOException {
        return new BufferedOutputStream(
                new GZIPOutputStream(out, BUFFER) {
                    @Override
                    public void close() throws IOException {
                        finish();
                        def.end();
                    }
                },
                BUFFER);
    }

    /** Reads on a little, as gzip compares its checksum only at the end. */
    public static void finish(InputStream in) throws IOException {
        int left = BUFFER;
        while (left > 0 && in.read() >= 0) {
            left--;
        }
    }

    public static byte[] next(InputStream in, long count) throws IOException {
        Limits.check(count, Limits.ROI_BYTES, "bytes before its voxels");
        if (count < 0) {
            throw new Refusal("its voxels start within its header");
        }
        byte[] bytes = new byte[(int) count];
        new DataInputStream(in).readFully(bytes);
        return bytes;
    }

    /** Opens a zip for its contents alone, in whatever code page its names are. */
    public static ZipFile zip(Path path) throws IOException {
        return new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1);
    }

    /** The files in a zip, without litter. */
    public static List<ZipEntry> entries(ZipFile zip) {
        return zip.stream()
                .filter(entry -> !entry.isDirectory() && !FileNames.isLitter(entry.getName()))
                .collect(Collectors.toList());
    }

    /** The name of the one file that a .zip holds; "" if it holds more, or is no zip. */
    public static String onlyEntry(Path path) {
        if (!FileNames.extension(path.toString()).equals("zip")) {
            return "";
        }
        try (ZipFile zip = zip(path)) {
            return zip.size() < FEW_ENTRIES && entries(zip).size() == 1
                    ? entries(zip).get(0).getName()
                    : "";
        } catch (IOException | IllegalArgumentException noZip) {
            return "";
        }
    }
}
