package org.meancontour.io;

import ij.gui.Roi;
import ij.io.RoiEncoder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a ROI set that ImageJ's ROI Manager opens. The same ROIs always give the same bytes. */
public final class RoiZip {
    private final ZipOutputStream zip;
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> copies = new HashMap<>();
    private final long time =
            LocalDate.of(2000, 1, 1)
                    .atStartOfDay(ZoneId.systemDefault())
                    .toInstant()
                    .toEpochMilli();

    private RoiZip(OutputStream out) {
        zip = new ZipOutputStream(out, StandardCharsets.UTF_8);
    }

    /** Writes the user's ROIs as they were stored, and then the new ones. */
    public static void write(List<Drawn> kept, List<NewRoi> made, OutputStream out)
            throws IOException {
        RoiZip writer = new RoiZip(out);
        for (Drawn roi : kept) {
            writer.add(roi.name, roi.stored);
        }
        for (NewRoi roi : made) {
            writer.add(roi.name, RoiBytes.write(roi));
        }
        writer.zip.finish();
    }

    /** The ROI as a file would hold it, so that it can be written out again. */
    public static Drawn stored(Roi roi) {
        // Encoding can change a ROI, so it is given a copy.
        return new Drawn(Snapshot.of(roi), RoiEncoder.saveAsByteArray((Roi) roi.clone()));
    }

    private void add(String name, byte[] bytes) throws IOException {
        String safe = FileNames.safe(name);
        String unique = safe;
        while (!taken.add(FileNames.folded(unique))) {
            unique = safe + "-" + copies.merge(safe, 1, Integer::sum);
        }
        ZipEntry entry = new ZipEntry(unique + ".roi");
        entry.setTime(time);
        zip.putNextEntry(entry);
        zip.write(bytes);
        zip.closeEntry();
    }
}
