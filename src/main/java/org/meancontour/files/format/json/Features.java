package org.meancontour.files.format.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.meancontour.files.format.ArchivedSet;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.Limits;
import org.meancontour.model.drawing.Position;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.note.Fact;
import org.meancontour.model.note.Notes;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/** Collects the features of a GeoJSON file as annotations. */
final class Features {
    private static final int OPAQUE = 0xFF000000;

    private final List<Annotation> annotations = new ArrayList<>();

    /** Who drew each annotation, or "". */
    private final List<String> annotators = new ArrayList<>();

    private final Notes remarks = new Notes();

    /** Whether the file has shown itself to be GeoJSON. */
    boolean found;

    static boolean isOne(JsonObject item) {
        return item.has("geometry") || item.has("coordinates") || item.has("geometries") || item.has("features");
    }

    void add(JsonObject item) {
        found = true;
        if (item.has("features")) {
            JsonFile.list(item, "features").forEach(feature -> add(feature.getAsJsonObject()));
            return;
        }
        JsonObject geometry = item.has("geometry") ? JsonFile.object(item, "geometry") : item;
        JsonObject properties = JsonFile.object(item, "properties");
        JsonObject classification = JsonFile.object(properties, "classification");
        List<JsonElement> names = JsonFile.list(classification, "names");
        String kind = names.isEmpty()
                ? JsonFile.text(classification, "name") + JsonFile.text(properties, "classification")
                : String.join(": ", Lists.map(names, JsonElement::getAsString));
        String name = JsonFile.text(properties, "name");
        Position position = position(JsonFile.object(geometry, "plane"));
        if (geometry.size() > 0 || !JsonFile.text(properties, "objectType").equals("root")) {
            addShape(
                    new Annotation.Builder(name, position)
                            .className(kind)
                            .color(color(classification.size() > 0 ? classification : properties)),
                    geometry);
        }
        if (JsonFile.object(item, "nucleusGeometry").size() > 0) {
            addShape(
                    new Annotation.Builder(name.isEmpty() ? "" : name + " nucleus", position)
                            .className((kind + " nucleus").trim()),
                    JsonFile.object(item, "nucleusGeometry"));
            remarks.add(Fact.NUCLEI.note());
        }
        annotators.addAll(Collections.nCopies(annotations.size() - annotators.size(), JsonFile.annotator(properties)));
        for (JsonElement child :
                Lists.join(JsonFile.list(properties, "childObjects"), JsonFile.list(properties, "children"))) {
            add(child.getAsJsonObject());
        }
    }

    private void addShape(Annotation.Builder builder, JsonObject geometry) {
        List<List<double[]>> polygons = new ArrayList<>();
        collect(geometry, polygons);
        annotations.add(
                polygons.isEmpty()
                        ? builder.line()
                        : polygons.size() == 1
                                ? builder.area(polygons.get(0))
                                : builder.area(
                                        Overlays.union(Lists.map(polygons, rings -> builder.area(rings).region))));
    }

    private static Position position(JsonObject plane) {
        int c = JsonFile.number(plane, "c", -1);
        int z = JsonFile.number(plane, "z", 0);
        int t = JsonFile.number(plane, "t", 0);
        if (c < -1 || Math.min(z, t) < 0 || Math.max(c, Math.max(z, t)) >= Limits.SLICES) {
            throw new Refusal("its plane is negative, or beyond the limit of " + Limits.SLICES);
        }
        return Position.inHyperstack(new Plane(c + 1, z + 1, t + 1));
    }

    private static int color(JsonObject owner) {
        List<JsonElement> rgb = JsonFile.list(owner, "color");
        if (rgb.size() >= 3) {
            return OPAQUE
                    | (rgb.get(0).getAsInt() << 16)
                    | (rgb.get(1).getAsInt() << 8)
                    | rgb.get(2).getAsInt();
        }
        return owner.has("colorRGB") ? OPAQUE | JsonFile.number(owner, "colorRGB", 0) : 0;
    }

    private static void collect(JsonObject geometry, List<List<double[]>> polygons) {
        List<JsonElement> coordinates = JsonFile.list(geometry, "coordinates");
        String type = JsonFile.text(geometry, "type");
        if (type.equals("Polygon")) {
            polygons.add(Lists.map(coordinates, Features::ring));
        } else if (type.equals("MultiPolygon")) {
            coordinates.forEach(
                    rings -> polygons.add(Lists.map(rings.getAsJsonArray().asList(), Features::ring)));
        }
        JsonFile.list(geometry, "geometries").forEach(part -> collect(part.getAsJsonObject(), polygons));
    }

    static double[] ring(JsonElement ring) {
        JsonArray points = ring.getAsJsonArray();
        double[] xy = new double[2 * points.size()];
        Arrays.setAll(xy, i -> points.get(i / 2).getAsJsonArray().get(i % 2).getAsDouble());
        return xy;
    }

    /**
     * QuPath leaves the first plane unnamed, so only the others tell whether there are slices or
     * frames.
     */
    private AnnotationSet set(String source) {
        List<Plane> planes = Lists.map(annotations, each -> each.position.on(ImageGrid.UNKNOWN));
        boolean frames = planes.stream().anyMatch(plane -> plane.t > 1);
        boolean slices = frames || planes.stream().anyMatch(plane -> plane.z > 1 || plane.c > 0);
        return new AnnotationSet(source, QuPathFile.moved(annotations, slices, frames), ImageGrid.UNKNOWN)
                .withRemarks(remarks.all())
                .from(new QuPathFile(slices, frames));
    }

    /** A set for each annotator, if the features name several. */
    List<ArchivedSet> sets(String source) {
        AnnotationSet all = set(source);
        Map<String, List<Integer>> drawn = Lists.group(Lists.indices(annotators.size()), annotators::get);
        if (drawn.size() < 2) {
            return Collections.singletonList(new ArchivedSet("", all));
        }
        return Lists.map(
                drawn.entrySet(),
                own -> new ArchivedSet(
                        "",
                        all.on(all.grid, Lists.pick(all.annotations, own.getValue()))
                                .by(own.getKey())));
    }
}
