package org.meancontour.files.format.dicom;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.meancontour.files.format.Format;
import org.meancontour.files.format.Reading;
import org.meancontour.jobs.report.OutlineSet;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.Naming;
import org.meancontour.model.drawing.Original;
import org.meancontour.model.note.Notes;

/** A DICOM RT Structure Set. What it reads has no outlines until {@link StructurePlacing} has put them on a grid. */
public final class StructureSetFormat implements Format.Reader, Format.OutlineWriter {
    @Override
    public List<String> extensions() {
        return Arrays.asList("dcm", "dicom");
    }

    @Override
    public AnnotationSet read(Path path, Reading reading) throws IOException {
        AnnotationSet empty = new AnnotationSet(path.toString(), Collections.emptyList(), ImageGrid.UNKNOWN);
        return empty.named(Naming.SHARED).from(new StructureSet(DicomInput.header(path), reading));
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
    public void write(OutlineSet drawing, Notes notes, OutputStream out) throws IOException {
        DicomOutput.write(StructureWriter.of(drawing, notes), drawing.consensus ? CONSENSUS : "", out);
    }
}
