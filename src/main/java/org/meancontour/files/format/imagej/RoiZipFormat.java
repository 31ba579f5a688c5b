package org.meancontour.files.format.imagej;

import ij.gui.Roi;
import ij.io.RoiEncoder;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.meancontour.files.format.FileNames;
import org.meancontour.files.format.Format;
import org.meancontour.files.format.Reading;
import org.meancontour.files.format.Streams;
import org.meancontour.jobs.report.OutlineSet;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.Limits;
import org.meancontour.model.drawing.Names;
import org.meancontour.model.drawing.ResultOutline;
import org.meancontour.model.note.Notes;
import org.meancontour.model.note.Skipped;
import org.meancontour.model.work.Refusal;

/**
 * A ROI set, as ImageJ's ROI Manager saves and opens it. The same ROIs always give the same bytes.
 */
public final class RoiZipFormat implements Format.Reader, Format.OutlineWriter {
    @Override
    public List<String> extensions() {
        return Collections.singletonList("zip");
    }

    @Override
    public AnnotationSet read(Path path, Reading reading) throws IOException {
        boolean keepBytes = reading.keepBytes;
        try {
            return read(path, keepBytes, StandardCharsets.UTF_8);
        } catch (ZipException | IllegalArgumentException notUtf8) {
            // Names that are not flagged as UTF-8, and are none, are in the format's own code page.
            try {
                return readLegacy(path, keepBytes);
            } catch (ZipException | IllegalArgumentException e) {
                throw new Refusal("it is cut off, or is no zip file", e);
            }
        }
    }

    /** One at a time, as the JDK shares an unguarded decoder among all who have one file open. */
    private static synchronized AnnotationSet readLegacy(Path path, boolean keepBytes) throws IOException {
        return read(path, keepBytes, Charset.forName("IBM437"));
    }

    private static AnnotationSet read(Path path, boolean keepBytes, Charset names) throws IOException {
        RoiEntries rois = new RoiEntries(keepBytes);
        boolean foreign = false;
        try (ZipFile zip = new ZipFile(path.toFile(), names)) {
            Limits.check(zip.size(), Limits.ROIS, "entries");
            // Each entry is opened as it is listed: only then does ZipFile tell equal names apart.
            for (Enumeration<? extends ZipEntry> entries = zip.entries(); entries.hasMoreElements(); ) {
                ZipEntry entry = entries.nextElement();
                boolean counts = !entry.isDirectory() && !FileNames.isLitter(entry.getName());
                if (counts && FileNames.isRoi(entry.getName())) {
                    add(zip, entry, rois);
                } else {
                    foreign |= counts;
                }
            }
        }
        if (foreign && rois.annotations.isEmpty()) {
            throw new Refusal("it holds no .roi entry");
        }
        return new AnnotationSet(path.toString(), rois.annotations, ImageGrid.UNKNOWN);
    }

    /** A zip is foreign if it holds files, but no ROI, and nothing that QuPath would have zipped. */
    @Override
    public boolean isForeign(Path path) throws IOException {
        try (ZipFile zip = Streams.zip(path)) {
            return zip.size() > 0
                    && zip.stream().noneMatch(entry -> entry.getName().matches("(?is).*(\\.roi|json)"));
        }
    }

    private static void add(ZipFile zip, ZipEntry entry, RoiEntries rois) {
        try (InputStream in = zip.getInputStream(entry)) {
            rois.add(entry.getName(), entry.getSize(), in, entry.getCrc());
        } catch (IOException e) {
            throw new Refusal("entry '" + entry.getName() + "' is damaged", e);
        }
    }

    @Override
    public void write(OutlineSet drawing, Notes notes, OutputStream out) throws IOException {
        Writer writer = new Writer(out, drawing.kept.size() + drawing.outlines.size());
        for (Annotation annotation : drawing.kept) {
            if (annotation.region.isEmpty() && annotation.stored().length == 0) {
                notes.add(Skipped.NOT_WRITTEN.of("'" + annotation.name + "'"));
            } else {
                writer.add(annotation.name, RoiBytes.write(annotation));
            }
        }
        for (ResultOutline outline : drawing.outlines) {
            writer.add(outline.name, RoiBytes.write(outline));
        }
        writer.zip.finish();
    }

    /** Writes ROIs just as they are, whatever their type. */
    public static void save(List<Roi> rois, OutputStream out) throws IOException {
        Writer writer = new Writer(out, rois.size());
        for (Roi roi : rois) {
            // Encoding can change a ROI, so it is given a copy.
            writer.add(Objects.toString(roi.getName(), "roi"), RoiEncoder.saveAsByteArray((Roi) roi.clone()));
        }
        writer.zip.finish();
    }

    /** Gives each entry a name of its own, and a fixed date. */
    private static final class Writer {
        /** Each ROI is packed on its own, which in a set of more than this many takes longer than all the rest of the writing. */
        private static final int MOST_PACKED = 50_000;

        private final ZipOutputStream zip;
        private final Set<String> taken = new HashSet<>();
        private final Map<String, Integer> copies = new HashMap<>();
        private final long time = LocalDate.of(2000, 1, 1)
                .atStartOfDay(ZoneId.systemDefault())
                .toInstant()
                .toEpochMilli();

        private final boolean packs;

        Writer(OutputStream out, int rois) {
            packs = rois <= MOST_PACKED;
            zip = new ZipOutputStream(out, StandardCharsets.UTF_8);
            zip.setLevel(Deflater.BEST_SPEED);
        }

        void add(String name, byte[] bytes) throws IOException {
            String safe = FileNames.safe(name);
            String unique = safe;
            while (!taken.add(Names.folded(unique))) {
                unique = safe + "-" + copies.merge(safe, 1, Integer::sum);
            }
            ZipEntry entry = new ZipEntry(unique + ".roi");
            entry.setTime(time);
            if (!packs) {
                CRC32 sum = new CRC32();
                sum.update(bytes);
                entry.setMethod(ZipEntry.STORED);
                entry.setSize(bytes.length);
                entry.setCrc(sum.getValue());
            }
            zip.putNextEntry(entry);
            zip.write(bytes);
            zip.closeEntry();
        }
    }
}
