package org.meancontour.files.format.json;

import java.util.ArrayList;
import java.util.List;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.Original;
import org.meancontour.model.drawing.Position;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.work.Lists;

/** What a GeoJSON file leaves open. QuPath names no plane on the first slice or frame, so only other files can tell that there are several. */
public final class QuPathFile implements Original {
    private final boolean namesSlices;
    private final boolean namesFrames;

    QuPathFile(boolean namesSlices, boolean namesFrames) {
        this.namesSlices = namesSlices;
        this.namesFrames = namesFrames;
    }

    /** The sets, with the outlines of GeoJSON files on the first slice and frame if the image or any set has others. */
    public static List<AnnotationSet> placed(List<AnnotationSet> sets, ImageGrid image) {
        if (AnnotationSet.originals(sets, QuPathFile.class).isEmpty()) {
            return sets;
        }
        List<Plane> planes =
                Lists.map(Lists.flatMap(sets, set -> set.annotations), each -> each.position.on(ImageGrid.UNKNOWN));
        planes.add(image.last);
        sets.forEach(set -> planes.add(set.grid.last));
        boolean frames = planes.stream().anyMatch(plane -> plane.t > 1);
        boolean slices = frames || planes.stream().anyMatch(plane -> plane.z > 1);
        return Lists.map(sets, set -> placed(set, slices, frames));
    }

    private static AnnotationSet placed(AnnotationSet set, boolean slices, boolean frames) {
        QuPathFile file = set.original
                .filter(QuPathFile.class::isInstance)
                .map(QuPathFile.class::cast)
                .orElse(null);
        boolean lacks = file != null && ((slices && !file.namesSlices) || (frames && !file.namesFrames));
        return lacks ? set.on(set.grid, moved(set.annotations, true, frames)) : set;
    }

    /** Each annotation with a slice and a frame, or without. */
    static List<Annotation> moved(List<Annotation> annotations, boolean slices, boolean frames) {
        List<Annotation> moved = new ArrayList<>();
        for (Annotation each : annotations) {
            Plane old = each.position.on(ImageGrid.UNKNOWN);
            Plane plane = new Plane(old.c, slices ? Math.max(1, old.z) : 0, frames ? Math.max(1, old.t) : 0);
            moved.add(each.at(Position.of(plane)));
        }
        return moved;
    }

    @Override
    public String details() {
        return "";
    }
}
