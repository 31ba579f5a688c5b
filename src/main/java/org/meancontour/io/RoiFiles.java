package org.meancontour.io;

import ij.gui.Roi;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.meancontour.work.Lists;
import org.meancontour.work.Refusal;

/** Reads ROI zips, single .roi files, folders of them, and images, as people have them. */
public final class RoiFiles {
    private static final String REMEDY =
            ". Save it again from the program that made it, or leave it out.";

    private static final int DEEPEST = 4;

    private final Path path;
    private final boolean keepBytes;
    private final List<Drawn> rois = new ArrayList<>();
    private long bytesRead;

    private RoiFiles(Path path, boolean keepBytes) {
        this.path = path;
        this.keepBytes = keepBytes;
    }

    /**
     * Reads a whole set, or nothing.
     *
     * @param keepBytes whether the ROIs will be written out again, unchanged
     * @throws Refusal naming the file and the entry
     */
    public static RoiSet read(Path path, boolean keepBytes) {
        try {
            return new RoiFiles(path, keepBytes).read();
        } catch (Refusal e) {
            throw new Refusal("Cannot use " + path + ": " + e.getMessage() + REMEDY, e);
        } catch (NoSuchFileException e) {
            throw new Refusal(
                    "Cannot use " + path + ": there is no such file or folder. Check the path.", e);
        } catch (IOException e) {
            throw new Refusal(
                    "Cannot use "
                            + path
                            + ": it cannot be read ("
                            + FileNames.reason(e)
                            + ")"
                            + REMEDY,
                    e);
        }
    }

    /** Reads a set as ImageJ ROIs, which keep their type and properties. */
    public static List<Roi> open(Path path) {
        return Lists.map(
                read(path, true).rois,
                drawn -> {
                    Roi roi = RoiBytes.open(drawn.stored);
                    roi.setName(drawn.name);
                    // A slice that only the name tells must outlast a renaming.
                    if (roi.getZPosition() == 0 && !roi.hasHyperStackPosition()) {
                        roi.setPosition(drawn.plane(ImageInfo.UNKNOWN).z);
                    }
                    return roi;
                });
    }

    private RoiSet read() throws IOException {
        String extension = FileNames.extension(path.toString());
        if (Files.isDirectory(path)) {
            addFolder(path, 0);
            if (rois.isEmpty()) {
                throw new Refusal("the folder holds no .roi file");
            }
        } else if (!Files.exists(path)) {
            throw new NoSuchFileException(path.toString());
        } else if (extension.equals("roi")) {
            addFile(path);
        } else if (extension.equals("zip")) {
            readZip();
        } else if (FileNames.isImage(path.toString())) {
            return ImageFiles.read(path, keepBytes);
        } else {
            throw new Refusal("it is no .zip, .roi, .tif or .png file");
        }
        return new RoiSet(
                path.toString(),
                rois,
                ImageInfo.UNKNOWN,
                false,
                Files.isDirectory(path) ? "Read as the ROI set of one image" : "");
    }

    private void addFolder(Path folder, int depth) throws IOException {
        for (Path file : FileNames.list(folder)) {
            if (Files.isDirectory(file) && depth < DEEPEST) {
                addFolder(file, depth + 1);
            } else if (FileNames.isRoi(file.toString()) && Files.isRegularFile(file)) {
                addFile(file);
            }
        }
    }

    private void addFile(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            add(String.valueOf(file.getFileName()), Files.size(file), in, -1);
        }
    }

    private void readZip() throws IOException {
        try {
            readZip(StandardCharsets.UTF_8);
        } catch (ZipException | IllegalArgumentException | IllegalStateException notUtf8) {
            // Names that are not flagged as UTF-8, and are none, are in the format's own code page.
            rois.clear();
            try {
                readZip(Charset.forName("IBM437"));
            } catch (ZipException | IllegalArgumentException e) {
                throw new Refusal("it is cut off, or is no zip file", e);
            }
        }
    }

    private void readZip(Charset names) throws IOException {
        try (ZipFile zip = new ZipFile(path.toFile(), names)) {
            Limits.check(zip.size(), Limits.ROIS, "entries");
            boolean foreign = false;
            // Each entry is opened as it is listed: only then does ZipFile tell equal names apart.
            for (Enumeration<? extends ZipEntry> entries = zip.entries();
                    entries.hasMoreElements(); ) {
                ZipEntry entry = entries.nextElement();
                if (entry.isDirectory() || FileNames.isLitter(entry.getName())) {
                    continue;
                }
                if (!FileNames.isRoi(entry.getName())) {
                    foreign = true;
                    continue;
                }
                try (InputStream in = zip.getInputStream(entry)) {
                    add(entry.getName(), entry.getSize(), in, entry.getCrc());
                } catch (IOException e) {
                    throw new Refusal("entry '" + entry.getName() + "' is damaged", e);
                }
            }
            if (foreign && rois.isEmpty()) {
                throw new Refusal("it holds no .roi entry");
            }
        }
    }

    private void add(String entry, long statedSize, InputStream in, long checksum)
            throws IOException {
        try {
            Limits.check(statedSize, Limits.ROI_BYTES, "bytes");
            byte[] bytes = readAtMost(in, Limits.ROI_BYTES + 1);
            Limits.check(bytes.length, Limits.ROI_BYTES, "or more bytes");
            CRC32 crc = new CRC32();
            crc.update(bytes, 0, bytes.length);
            if (checksum >= 0 && crc.getValue() != checksum) {
                throw new Refusal("it is damaged, as its checksum is wrong");
            }
            bytesRead += bytes.length;
            rois.add(RoiBytes.read(bytes, FileNames.stem(entry), keepBytes));
        } catch (Refusal e) {
            throw FileNames.isRoi(path.toString())
                    ? e
                    : new Refusal("entry '" + entry + "': " + e.getMessage(), e);
        }
        Limits.check(bytesRead, Limits.SET_BYTES, "or more bytes of ROIs");
        Limits.check(rois.size(), Limits.ROIS, "or more ROIs");
    }

    private static byte[] readAtMost(InputStream in, int limit) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        byte[] buffer = new byte[4096];
        for (int n;
                bytes.size() < limit
                        && (n = in.read(buffer, 0, Math.min(buffer.length, limit - bytes.size())))
                                > 0; ) {
            bytes.write(buffer, 0, n);
        }
        return bytes.toByteArray();
    }
}
