package org.meancontour.files.format.json;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.files.format.Format;
import org.meancontour.jobs.report.OutlineSet;
import org.meancontour.model.drawing.Names;
import org.meancontour.model.drawing.ObjectClass;
import org.meancontour.model.drawing.ResultOutline;
import org.meancontour.model.geometry.Part;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.note.Notes;
import org.meancontour.model.work.Lists;

/** Writes drawings as one COCO file, with the images and categories of the COCO files that they came from. */
final class CocoWriter {
    private final List<CocoCatalog> catalogs;
    private final CocoIds images = new CocoIds();
    private final CocoIds categories = new CocoIds();

    /** Each outline with the entry of its image. */
    private final List<Map.Entry<JsonObject, ResultOutline>> outlines = new ArrayList<>();

    private final Map<String, JsonObject> categoryByName = new HashMap<>();
    private final boolean consensus;

    /** With {@code wholeBatch}, the images on which nobody outlined anything are listed too. */
    CocoWriter(List<OutlineSet> drawings, boolean wholeBatch) {
        catalogs = new ArrayList<>(
                new LinkedHashSet<>(Lists.flatMap(drawings, each -> each.originals(CocoCatalog.class))));
        consensus = drawings.stream().anyMatch(drawing -> drawing.consensus);
        Set<String> done = new HashSet<>();
        for (OutlineSet drawing : drawings) {
            addImages(drawing, done);
        }
        catalogs.forEach(catalog -> done.addAll(catalog.outlined));
        for (String name : Lists.flatMap(catalogs, catalog -> catalog.images.keySet())) {
            if (wholeBatch && done.add(name)) {
                images.add(listed(catalogs, name, false)).remove("annotator");
            }
        }
        addCategories();
    }

    private static List<JsonObject> listed(List<CocoCatalog> catalogs, String name, boolean alone) {
        List<JsonObject> entries = new ArrayList<>();
        catalogs.forEach(catalog -> catalog.image(name, alone).ifPresent(entries::add));
        return entries;
    }

    private void addImages(OutlineSet drawing, Set<String> done) {
        List<ResultOutline> all = drawing.areas(new Notes());
        Envelope reach = new Envelope(0, 1, 0, 1);
        all.forEach(outline -> reach.expandToInclude(outline.region.bounds()));
        Map<Plane, List<ResultOutline>> planes = new TreeMap<>(Lists.group(all, outline -> outline.plane));
        if (planes.isEmpty()) {
            planes.put(Plane.NONE, all);
        }
        for (Map.Entry<Plane, List<ResultOutline>> own : planes.entrySet()) {
            Plane plane = own.getKey();
            String name = drawing.image
                    + (plane.c > 0 ? "_c" + plane.c : "")
                    + (plane.z > 0 ? "_z" + plane.z : "")
                    + (plane.t > 0 ? "_t" + plane.t : "");
            JsonObject image = images.add(listed(drawing.originals(CocoCatalog.class), name, plane.equals(Plane.NONE)));
            image.remove("annotator");
            if (!image.has("file_name")) {
                image.addProperty("file_name", name);
            }
            done.add(JsonFile.text(image, "file_name"));
            boolean sized = drawing.grid.width > 0;
            image.addProperty("width", sized ? drawing.grid.width : (int) Math.ceil(reach.getMaxX()));
            image.addProperty("height", sized ? drawing.grid.height : (int) Math.ceil(reach.getMaxY()));
            if (!plane.equals(Plane.NONE)) {
                image.addProperty("stack", drawing.image);
                image.addProperty("channel", plane.c);
                image.addProperty("slice", plane.z);
                image.addProperty("frame", plane.t);
            }
            own.getValue().forEach(outline -> outlines.add(new AbstractMap.SimpleImmutableEntry<>(image, outline)));
        }
    }

    private static String category(ObjectClass kind) {
        return kind.isKnown() ? kind.name : CocoFormat.NO_CLASS;
    }

    private void addCategories() {
        List<JsonObject> listed = Lists.flatMap(catalogs, catalog -> catalog.categories.values());
        Lists.group(listed, each -> Names.folded(JsonFile.text(each, "name")))
                .forEach((name, entries) -> categoryByName.put(name, categories.add(entries)));
        for (ObjectClass kind : Lists.sorted(
                Lists.distinct(outlines, outline -> outline.getValue().kind), each -> (double) each.value)) {
            if (!categoryByName.containsKey(Names.folded(category(kind)))) {
                JsonObject entry = categories.add(Collections.emptyList());
                categories.offer(entry, kind.value);
                entry.addProperty("name", category(kind));
                categoryByName.put(Names.folded(category(kind)), entry);
            }
        }
    }

    void write(Notes notes, OutputStream stream) throws IOException {
        JsonObject rest =
                catalogs.isEmpty() ? new JsonObject() : catalogs.get(0).rest.deepCopy();
        JsonObject head = new JsonObject();
        JsonObject info = new JsonObject();
        // The mark of a consensus must come first, to be found near the file's start.
        info.addProperty("source", consensus ? Format.CONSENSUS : "Mean Contour");
        info.addProperty("description", JsonFile.text(info, "source"));
        JsonFile.object(rest, "info")
                .asMap()
                .forEach((name, value) -> info.add(name.equals("source") ? "original_source" : name, value));
        head.add("info", info);
        rest.asMap().forEach(head.asMap()::putIfAbsent);
        head.add("images", images.finish("file_name", notes));
        head.add("categories", categories.finish("name", notes));

        JsonWriter out = JsonFile.writer(stream).beginObject();
        for (Map.Entry<String, JsonElement> field : head.entrySet()) {
            out.name(field.getKey()).jsonValue(field.getValue().toString());
        }
        out.name("annotations").beginArray();
        int count = 0;
        for (Map.Entry<JsonObject, ResultOutline> each : outlines) {
            ResultOutline outline = each.getValue();
            JsonObject category = Objects.requireNonNull(categoryByName.get(Names.folded(category(outline.kind))));
            out.beginObject().name("id").value(++count);
            out.name("image_id").jsonValue(each.getKey().get("id").toString());
            out.name("category_id").jsonValue(category.get("id").toString());
            out.name("name").value(outline.name);
            writeShape(outline.region, out);
            out.endObject();
        }
        out.endArray().endObject().flush();
    }

    private static void writeShape(Region region, JsonWriter out) throws IOException {
        Envelope box = region.bounds();
        out.name("iscrowd").value(0).name("area").value(region.area());
        out.name("bbox").beginArray().value(box.getMinX()).value(box.getMinY());
        out.value(box.getWidth()).value(box.getHeight()).endArray();
        out.name("segmentation").beginArray();
        for (Part part : region.parts()) {
            out.beginArray();
            for (Vec point : part.keyhole()) {
                JsonFile.writeCoordinate(out, point.x);
                JsonFile.writeCoordinate(out, point.y);
            }
            out.endArray();
        }
        out.endArray();
    }
}
