package org.meancontour.files.format.scan;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.meancontour.files.format.Format;
import org.meancontour.files.format.Reading;
import org.meancontour.files.format.Streams;
import org.meancontour.files.format.Volume;
import org.meancontour.jobs.report.LabelPlanes;
import org.meancontour.model.drawing.Affine;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.ScanFile;
import org.meancontour.model.note.Doubt;
import org.meancontour.model.note.Fact;
import org.meancontour.model.note.Note;
import org.meancontour.model.note.Notes;
import org.meancontour.model.work.Refusal;

/** A NIfTI volume. Its fourth axis is time, and its fifth holds channels. */
public final class NiftiFormat implements Format.Reader, Format.ImageReader, Format.LabelWriter {
    @Override
    public List<String> extensions() {
        return Arrays.asList("nii", "nii.gz");
    }

    private static Scan scan(Path path) throws IOException {
        try (InputStream in = Streams.open(path)) {
            NiftiHeader header = new NiftiHeader(in);
            if (header.size(6) != 1 || header.size(7) != 1 || header.size(4) < 1) {
                throw new Refusal("it has axes beyond space, time and channels");
            }
            int[] sizes = {header.size(1), header.size(2), header.size(3)};
            Voxels voxels = new Voxels(sizes, (long) header.size(4) * header.size(5)).read(header.source(in), false);
            Streams.finish(in);
            List<Note> remarks = new ArrayList<>();
            Affine affine = header.affine(remarks);
            String unit = header.unit().isEmpty() ? "mm" : header.unit();
            Scan scan =
                    new Scan(voxels, header.size(4), affine, ScanFile.of(unit, false, header.geometry), header.time());
            scan.remarks.addAll(remarks);
            if (header.unit().isEmpty()) {
                scan.remarks.add(Fact.NO_UNIT.note());
            }
            return scan;
        }
    }

    @Override
    public AnnotationSet read(Path path, Reading reading) throws IOException {
        return scan(path).trace(path.toString(), reading);
    }

    @Override
    public Volume open(Path path, Reading reading) throws IOException {
        return scan(path).image(reading);
    }

    @Override
    public long check(ImageGrid grid) {
        if (Collections.max(Arrays.asList(grid.width, grid.height, grid.last.c, grid.last.z, grid.last.t))
                > Short.MAX_VALUE) {
            throw new Refusal(
                    "A NIfTI file holds at most 32,767 voxels along an axis. Name the label image .nrrd or .tif.");
        }
        LabelScan.check(grid);
        return 0;
    }

    @Override
    public void write(LabelPlanes labels, Notes notes, OutputStream out) throws IOException {
        LabelScan scan = new LabelScan(Collections.singletonList(labels), notes);
        labels.noteNames(notes);
        if (labels.grid.placement.file.unitIsIgnored && !scan.isInMillimetres()) {
            notes.add(Doubt.UNIT_DIFFERS.note().with(scan.unit));
        }
        if (scan.affine.skew() >= NiftiHeader.VISIBLE_SKEW) {
            notes.add(Doubt.SHEAR_IGNORED.note());
        }
        out.write(NiftiHeader.of(scan, labels.grid, labels.consensus ? CONSENSUS : "Mean Contour"));
        scan.write(false, out);
    }
}
