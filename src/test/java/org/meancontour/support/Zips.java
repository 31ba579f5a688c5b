package org.meancontour.support;

import ij.gui.Roi;
import ij.io.RoiDecoder;
import ij.io.RoiEncoder;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/**
 * Writes and reads ROI zips with ImageJ's own encoder and decoder, and none of the product's code.
 */
public final class Zips {
    private Zips() {}

    public static byte[] bytes(Roi roi) {
        return RoiEncoder.saveAsByteArray(roi);
    }

    public static Path write(Path file, Roi... rois) {
        return write(file, List.of(rois));
    }

    public static Path write(Path file, List<Roi> rois) {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        rois.forEach(roi -> entries.put(entries.size() + ".roi", bytes(roi)));
        return write(file, entries, StandardCharsets.UTF_8);
    }

    public static Path write(Path file, Map<String, byte[]> entries, Charset names) {
        try {
            Files.createDirectories(file.getParent());
            try (ZipOutputStream zip =
                    new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)), names)) {
                for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                    zip.putNextEntry(new ZipEntry(entry.getKey()));
                    zip.write(entry.getValue());
                }
            }
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Map<String, byte[]> entries(Path file) {
        try (ZipInputStream zip = new ZipInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            Map<String, byte[]> entries = new LinkedHashMap<>();
            for (ZipEntry entry; (entry = zip.getNextEntry()) != null; ) {
                entries.put(entry.getName(), zip.readAllBytes());
            }
            return entries;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static List<Roi> read(Path file) {
        return entries(file).values().stream()
                .map(RoiDecoder::openFromByteArray)
                .toList();
    }
}
