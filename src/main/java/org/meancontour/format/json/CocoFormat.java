package org.meancontour.format.json;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.annotation.AnnotationSet;
import org.meancontour.annotation.ObjectClass;
import org.meancontour.annotation.ResultOutline;
import org.meancontour.format.ArchivedSet;
import org.meancontour.format.Format;
import org.meancontour.format.Reading;
import org.meancontour.format.Streams;
import org.meancontour.geometry.Outline;
import org.meancontour.geometry.Part;
import org.meancontour.geometry.Plane;
import org.meancontour.geometry.Region;
import org.meancontour.geometry.Vec;
import org.meancontour.report.Drawing;
import org.meancontour.work.Lists;
import org.meancontour.work.Notes;
import org.meancontour.work.Refusal;

/** COCO's JSON, which holds many images. A .json file that is GeoJSON is read as that. */
public final class CocoFormat implements Format.Reader, Format.OutlineWriter, Format.Archive {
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
        try (InputStream in = Streams.open(path)) {
            JsonFile.read(in, (list, item) -> {
                if (Features.isOne(item)) {
                    features.add(item);
                } else {
                    items.add(list, item);
                }
            });
        }
        if (features.found == items.found) {
            throw new Refusal("it is neither COCO nor GeoJSON");
        }
        return features.found
                ? Collections.singletonList(new ArchivedSet("", features.set(path.toString())))
                : items.sets(path.toString());
    }

    @Override
    public AnnotationSet read(Path path, Reading reading) throws IOException {
        List<ArchivedSet> sets = readAll(path);
        if (sets.size() != 1) {
            throw new Refusal("it holds " + sets.size() + " images or annotators, where one is needed");
        }
        return sets.get(0).set;
    }

    @Override
    public void write(Drawing drawing, Notes notes, OutputStream out) throws IOException {
        check(drawing, notes);
        writeAll(Collections.singletonList(drawing), out);
    }

    @Override
    public void check(Drawing drawing, Notes notes) {
        List<ResultOutline> outlines = drawing.areas(notes);
        if (outlines.stream().anyMatch(outline -> !outline.plane.equals(Plane.NONE))) {
            notes.add("COCO knows no stacks, so each plane is written as an image of its own.");
        }
        if (outlines.stream().anyMatch(outline -> !outline.region.holes().isEmpty())) {
            notes.add(
                    "COCO's polygons have no holes, so each hole is joined to its outline by a cut" + " of no width.");
        }
        if (drawing.grid.width == 0) {
            notes.add("The image's size is unknown, so in the COCO file it ends with the outlines."
                    + " Give the option image.");
        }
    }

    @Override
    public void writeAll(List<Drawing> drawings, OutputStream stream) throws IOException {
        JsonWriter out = JsonFile.writer(stream);
        out.beginObject()
                .name("info")
                .beginObject()
                .name("description")
                .value(drawings.stream().anyMatch(Drawing::isConsensus) ? CONSENSUS : "Mean Contour")
                .endObject();
        List<List<ResultOutline>> planes = new ArrayList<>();
        out.name("images").beginArray();
        for (Drawing drawing : drawings) {
            List<ResultOutline> all = drawing.areas(new Notes());
            Envelope reach = new Envelope(0, 1, 0, 1);
            all.forEach(outline -> reach.expandToInclude(outline.region.bounds()));
            for (List<ResultOutline> own : new TreeMap<>(Lists.group(all, outline -> outline.plane)).values()) {
                planes.add(own);
                writeImage(drawing, own.get(0).plane, reach, planes.size(), out);
            }
        }
        out.endArray();
        Map<String, Integer> ids = writeCategories(Lists.flatMap(planes, plane -> plane), out);
        out.name("annotations").beginArray();
        int count = 0;
        for (int image = 0; image < planes.size(); image++) {
            for (ResultOutline outline : planes.get(image)) {
                out.beginObject()
                        .name("id")
                        .value(++count)
                        .name("image_id")
                        .value(image + 1L)
                        .name("category_id")
                        .value(ids.get(outline.kind.name))
                        .name("name")
                        .value(outline.name);
                writeShape(outline.region, out);
                out.endObject();
            }
        }
        out.endArray().endObject().flush();
    }

    private static void writeImage(Drawing drawing, Plane plane, Envelope reach, int id, JsonWriter out)
            throws IOException {
        boolean sized = drawing.grid.width > 0;
        out.beginObject()
                .name("id")
                .value(id)
                .name("file_name")
                .value(drawing.image
                        + (plane.c > 0 ? "_c" + plane.c : "")
                        + (plane.z > 0 ? "_z" + plane.z : "")
                        + (plane.t > 0 ? "_t" + plane.t : ""));
        out.name("width")
                .value(sized ? drawing.grid.width : (int) Math.ceil(reach.getMaxX()))
                .name("height")
                .value(sized ? drawing.grid.height : (int) Math.ceil(reach.getMaxY()));
        if (!plane.equals(Plane.NONE)) {
            out.name("stack")
                    .value(drawing.image)
                    .name("channel")
                    .value(plane.c)
                    .name("slice")
                    .value(plane.z)
                    .name("frame")
                    .value(plane.t);
        }
        out.endObject();
    }

    /** A class keeps its own number, unless another has it. */
    private static Map<String, Integer> writeCategories(List<ResultOutline> outlines, JsonWriter out)
            throws IOException {
        Map<String, Integer> ids = new HashMap<>();
        Set<Integer> taken = new HashSet<>();
        out.name("categories").beginArray();
        for (ObjectClass kind : Lists.sorted(
                Lists.group(outlines, outline -> outline.kind).keySet(),
                each -> each.value == 0 ? Double.MAX_VALUE : (double) each.value)) {
            int id = (int) Math.max(1, Math.min(1_000_000_000, kind.value));
            while (!taken.add(id)) {
                id++;
            }
            ids.put(kind.name, id);
            out.beginObject()
                    .name("id")
                    .value(id)
                    .name("name")
                    .value(kind.isKnown() ? kind.name : NO_CLASS)
                    .endObject();
        }
        out.endArray();
        return ids;
    }

    private static void writeShape(Region region, JsonWriter out) throws IOException {
        Envelope box = region.bounds();
        out.name("iscrowd")
                .value(0)
                .name("area")
                .value(region.area())
                .name("bbox")
                .beginArray()
                .value(box.getMinX())
                .value(box.getMinY())
                .value(box.getWidth())
                .value(box.getHeight())
                .endArray();
        out.name("segmentation").beginArray();
        for (Part part : region.parts()) {
            out.beginArray();
            for (Vec point : keyhole(part)) {
                JsonFile.writeCoordinate(out, point.x);
                JsonFile.writeCoordinate(out, point.y);
            }
            out.endArray();
        }
        out.endArray();
    }

    /** One ring that goes from the shell to each hole, round it the other way, and back. */
    private static List<Vec> keyhole(Part part) {
        Outline shell = part.shell.positive();
        List<Vec> ring = Lists.map(Lists.indices(shell.size()), shell::vertex);
        for (Outline each : part.holes) {
            Outline hole = each.positive().reversed();
            int from = Lists.best(Lists.indices(ring.size()), i -> -ring.get(i).distance(hole.vertex(0)));
            List<Vec> detour = Lists.map(Lists.indices(hole.size() + 1), i -> hole.vertex(i % hole.size()));
            detour.add(0, ring.get(from));
            ring.addAll(from, detour);
        }
        return ring;
    }
}
