package org.meancontour.files.format.json;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.meancontour.files.format.ArchivedSet;
import org.meancontour.files.format.Format;
import org.meancontour.files.format.Streams;
import org.meancontour.jobs.report.OutlineSet;
import org.meancontour.model.drawing.Original;
import org.meancontour.model.drawing.ResultOutline;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.note.Doubt;
import org.meancontour.model.note.Fact;
import org.meancontour.model.note.Notes;
import org.meancontour.model.work.Refusal;

/** COCO's JSON, which holds many images. A .json file that is GeoJSON or LabelMe's is read as that. */
public final class CocoFormat implements Format.OutlineWriter, Format.Archive {
    /** The category of outlines without a class. */
    static final String NO_CLASS = "unclassified";

    @Override
    public List<String> extensions() {
        return Arrays.asList("json", "json.gz");
    }

    @Override
    public List<ArchivedSet> readAll(Path path) throws IOException {
        Features features = new Features();
        CocoItems items = new CocoItems();
        List<ArchivedSet> labelMe = new ArrayList<>();
        try (InputStream in = Streams.open(path)) {
            JsonFile.read(in, (list, item) -> {
                if (list.isEmpty() && LabelMe.isOne(item)) {
                    labelMe.add(LabelMe.read(item, path.toString()));
                } else if (Features.isOne(item)) {
                    features.add(item);
                } else {
                    items.add(list, item);
                }
            });
        }
        if (!labelMe.isEmpty()) {
            return labelMe;
        }
        if (features.found == items.found) {
            throw new Refusal("it is neither COCO nor GeoJSON nor LabelMe's JSON");
        }
        return features.found ? features.sets(path.toString()) : items.sets(path.toString());
    }

    @Override
    public void write(OutlineSet drawing, Notes notes, OutputStream out) throws IOException {
        check(drawing, notes);
        new CocoWriter(Collections.singletonList(drawing), false).write(notes, out);
    }

    @Override
    public void check(OutlineSet drawing, Notes notes) {
        List<ResultOutline> outlines = drawing.areas(notes);
        if (outlines.stream().anyMatch(outline -> !outline.plane.equals(Plane.NONE))) {
            notes.add(Fact.COCO_PLANES.note());
        }
        if (outlines.stream().anyMatch(outline -> !outline.region.holes().isEmpty())) {
            notes.add(Fact.COCO_HOLES.note());
        }
        if (drawing.grid.width == 0) {
            notes.add(Doubt.NO_LABEL_SIZE.note().with("COCO file's image"));
        }
    }

    @Override
    public void writeAll(List<OutlineSet> drawings, Notes notes, OutputStream out) throws IOException {
        new CocoWriter(drawings, true).write(notes, out);
    }

    @Override
    public boolean keeps(Original original) {
        return original instanceof CocoCatalog;
    }

    @Override
    public boolean isForeign(Path path) throws IOException {
        try (InputStream in = Streams.open(path)) {
            return JsonFile.kind(in).isEmpty();
        }
    }
}
