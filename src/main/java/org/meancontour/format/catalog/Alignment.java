package org.meancontour.format.catalog;

import java.util.List;
import org.meancontour.annotation.AnnotationSet;
import org.meancontour.annotation.CommonGrid;
import org.meancontour.annotation.ImageGrid;
import org.meancontour.format.json.QuPathFile;

/** Brings the sets of one image, in whatever formats, onto one grid. */
public final class Alignment {
    private Alignment() {}

    /** Takes the image's grid, which may be unknown. */
    public static List<AnnotationSet> of(List<AnnotationSet> sets, ImageGrid image) {
        return CommonGrid.of(QuPathFile.placed(sets, image), image);
    }
}
