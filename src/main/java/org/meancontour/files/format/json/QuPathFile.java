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
        Original file = set.original.orElse(null);
        if (!(file instanceof QuPathFile)
                || ((((QuPathFile) file).namesSlices || !slices) && (((QuPathFile) file).namesFrames || !frames))) {
            return set;
        }
        List<Annotation> moved = new ArrayList<>();
        for (Annotation each : set.annotations) {
            Plane plane = each.position.on(ImageGrid.UNKNOWN);
            moved.add(
                    each.at(Position.of(new Plane(plane.c, Math.max(1, plane.z), frames ? Math.max(1, plane.t) : 0))));
        }
        return set.on(set.grid, moved);
    }

    @Override
    public String details() {
        return "";
    }
}
