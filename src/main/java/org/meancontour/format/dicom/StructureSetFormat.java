package org.meancontour.format.dicom;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.meancontour.annotation.AnnotationSet;
import org.meancontour.annotation.Original;
import org.meancontour.format.Format;
import org.meancontour.format.Reading;
import org.meancontour.report.Drawing;
import org.meancontour.work.Notes;

/** A DICOM RT Structure Set. What it reads has no outlines until {@link StructurePlacing} has put them on a grid. */
public final class StructureSetFormat implements Format.Reader, Format.OutlineWriter {
    @Override
    public List<String> extensions() {
        return Arrays.asList("dcm", "dicom");
    }

    @Override
    public AnnotationSet read(Path path, Reading reading) throws IOException {
        return StructurePlacing.unplaced(new StructureSet(DicomInput.header(path), reading), path.toString());
    }

    @Override
    public boolean isForeign(Path path) throws IOException {
        return !StructureSet.is(DicomInput.header(path));
    }

    @Override
    public boolean keeps(Original original) {
        return original instanceof StructureSet;
    }

    @Override
    public void write(Drawing drawing, Notes notes, OutputStream out) throws IOException {
        DicomOutput.write(StructureWriter.of(drawing, notes), drawing.consensus ? CONSENSUS : "", out);
    }
}
