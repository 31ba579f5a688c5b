package org.meancontour.files.format.catalog;

import java.util.Collections;
import java.util.List;
import org.meancontour.files.format.VolumeImage;
import org.meancontour.files.format.dicom.DicomSeries;
import org.meancontour.files.format.dicom.StructurePlacing;
import org.meancontour.files.format.json.QuPathFile;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.drawing.CommonGrid;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.note.Note;
import org.meancontour.model.work.Lists;

/** Brings the sets of one image, in whatever formats, onto one grid. */
public final class Alignment {
    private Alignment() {}

    /** For sets without an image. */
    public static List<AnnotationSet> of(List<AnnotationSet> sets) {
        return of(sets, ImageGrid.UNKNOWN, "");
    }

    private static List<AnnotationSet> of(List<AnnotationSet> sets, ImageGrid image, String frame) {
        return CommonGrid.of(
                QuPathFile.placed(StructurePlacing.placed(SliceNumbers.aligned(sets, image), image, frame), image),
                image);
    }

    /** The sets over their image, whose grid they take. */
    public static List<AnnotationSet> over(List<AnnotationSet> sets, VolumeImage image) {
        List<Note> remarks = image.volume instanceof DicomSeries ? image.volume.remarks() : Collections.emptyList();
        return Lists.map(of(sets, image.grid(), image.volume.frameOfReference()), set -> set.over(image)
                .withRemarks(remarks));
    }
}
