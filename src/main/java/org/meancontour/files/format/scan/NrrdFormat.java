package org.meancontour.files.format.scan;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meancontour.files.format.FileNames;
import org.meancontour.files.format.Format;
import org.meancontour.files.format.Reading;
import org.meancontour.files.format.Streams;
import org.meancontour.files.format.Volume;
import org.meancontour.jobs.report.LabelPlanes;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.Original;
import org.meancontour.model.drawing.Placement;
import org.meancontour.model.drawing.ScanFile;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.note.Doubt;
import org.meancontour.model.note.Notes;
import org.meancontour.model.note.Skipped;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/** A NRRD volume: an image, labels, or a segmentation of 3D Slicer's. */
public final class NrrdFormat implements Format.Reader, Format.ImageReader, Format.LabelWriter {
    @Override
    public List<String> extensions() {
        return Arrays.asList("nrrd", "nhdr");
    }

    @Override
    public AnnotationSet read(Path path, Reading reading) throws IOException {
        return scan(path).trace(path.toString(), reading);
    }

    @Override
    public Volume open(Path path, Reading reading) throws IOException {
        return scan(path).image(reading);
    }

    static Scan scan(Path path) throws IOException {
        try (InputStream in = Streams.open(path)) {
            return scan(path, new NrrdHeader(in), in);
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new Refusal("its NRRD header is damaged", e);
        }
    }

    private static Scan scan(Path path, NrrdHeader header, InputStream rest) throws IOException {
        String detached = header.get("datafile");
        try (InputStream in = detached.isEmpty()
                ? rest
                : new BufferedInputStream(Files.newInputStream(FileNames.beside(path, detached)))) {
            Voxels voxels = header.voxels(in);
            int frames = header.kind(header.extraAxis).equals("time") ? voxels.count() : 1;
            ScanFile file = ScanFile.of(header.unit(), true, Collections.emptyList());
            Scan scan = new Scan(voxels, frames, header.affine(), file, Placement.NONE);
            scan.segments = new Segments(header.custom);
            if (header.hasTwoSpacings()) {
                scan.remarks.add(Doubt.TWO_SPACINGS.note());
            }

            return scan;
        }
    }

    @Override
    public long check(ImageGrid grid) {
        if (grid.last.c > 1 && grid.last.t > 1) {
            throw new Refusal("A NRRD label volume holds channels or frames, but not both. Name it .tif or .nii.");
        }
        LabelScan.check(grid);
        return 0;
    }

    @Override
    public void write(LabelPlanes labels, Notes notes, OutputStream out) throws IOException {
        Plane last = labels.grid.last;
        LabelScan scan = labelScan(Collections.singletonList(labels), notes);
        Map<String, String> custom = mitkFields(labels);
        if (custom.isEmpty()) {
            labels.noteNames(notes);
        }
        if (last.t > 1 && labels.grid.placement.interval > 0) {
            notes.add(Skipped.NOT_KEPT.of("The NRRD label volume").with("the interval between frames"));
        }
        write(NrrdHeader.of(scan, last.t > 1 ? "time" : "list", last.c * last.t, labels.consensus), custom, scan, out);
    }

    /** The fields in which MITK named the input's labels, if they are true of these labels too. */
    private static Map<String, String> mitkFields(LabelPlanes labels) {
        for (Segments input : Lists.filter(labels.originals(Segments.class), Segments::areOfMitk)) {
            Set<String> listed = Lists.distinct(input.all, segment -> segment.value + " " + segment.name);
            if (input.all.stream().allMatch(segment -> segment.layer == 0)
                    && listed.containsAll(
                            Lists.map(labels.labels().values(), label -> label.value + " " + label.name))) {
                return input.others;
            }
        }
        return Collections.emptyMap();
    }

    @Override
    public boolean keeps(Original original) {
        return original instanceof Segments && ((Segments) original).areOfMitk();
    }

    /** ITK takes a NRRD's numbers for mm, so labels are in mm unless they must lie on a NRRD that is not. */
    static LabelScan labelScan(List<LabelPlanes> layers, Notes notes) {
        LabelScan scan = new LabelScan(layers, notes);
        if (!layers.get(0).grid.placement.file.unitIsIgnored) {
            scan.convertTo("mm");
        } else if (!scan.isInMillimetres()) {
            notes.add(Doubt.UNIT_IGNORED.note().with(scan.unit));
        }
        return scan;
    }

    static void write(String header, Map<String, String> custom, LabelScan scan, OutputStream out) throws IOException {
        String fields =
                String.join("", Lists.map(custom.entrySet(), field -> field.getKey() + ":=" + field.getValue() + "\n"));
        out.write((header + fields + "\n").getBytes(StandardCharsets.UTF_8));
        try (OutputStream packed = Streams.packed(out)) {
            scan.write(true, packed);
        }
    }
}
