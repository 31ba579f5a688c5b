package org.meancontour.files.format.imagej;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import org.meancontour.files.format.FileNames;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.Limits;
import org.meancontour.model.work.Refusal;

/** Collects .roi files or zip entries into one set, within the limits. */
final class RoiEntries {
    private static final int BUFFER_BYTES = 4096;

    final List<Annotation> annotations = new ArrayList<>();
    private final boolean keepBytes;
    private long bytesRead;

    RoiEntries(boolean keepBytes) {
        this.keepBytes = keepBytes;
    }

    /** Reads one that is the whole set. Takes a negative checksum if there is none. */
    void addOnly(String entry, long statedSize, InputStream in, long checksum) throws IOException {
        Limits.check(statedSize, Limits.ROI_BYTES, "bytes");
        byte[] bytes = readAtMost(in, Limits.ROI_BYTES + 1);
        Limits.check(bytes.length, Limits.ROI_BYTES, "or more bytes");
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, bytes.length);
        if (checksum >= 0 && crc.getValue() != checksum) {
            throw new Refusal("it is damaged, as its checksum is wrong");
        }
        bytesRead += bytes.length;
        String name = FileNames.last(entry);
        annotations.add(RoiBytes.read(bytes, name.substring(0, name.lastIndexOf('.')), keepBytes));
    }

    /** Reads one of several, and names it if it is refused. */
    void add(String entry, long statedSize, InputStream in, long checksum) throws IOException {
        try {
            addOnly(entry, statedSize, in, checksum);
        } catch (Refusal e) {
            throw new Refusal("entry '" + entry + "': " + e.getMessage(), e);
        }
        Limits.check(bytesRead, Limits.SET_BYTES, "or more bytes of ROIs");
        Limits.check(annotations.size(), Limits.ROIS, "or more ROIs");
    }

    private static byte[] readAtMost(InputStream in, int limit) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        byte[] buffer = new byte[BUFFER_BYTES];
        for (int n;
                bytes.size() < limit && (n = in.read(buffer, 0, Math.min(buffer.length, limit - bytes.size()))) > 0; ) {
            bytes.write(buffer, 0, n);
        }
        return bytes.toByteArray();
    }
}
