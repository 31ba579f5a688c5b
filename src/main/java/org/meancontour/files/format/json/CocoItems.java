package org.meancontour.files.format.json;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meancontour.files.format.ArchivedSet;
import org.meancontour.files.format.Rings;
import org.meancontour.files.format.RunLengths;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.Limits;
import org.meancontour.model.drawing.Position;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/** Collects the images, categories and annotations of a COCO file, which may come in any order. */
final class CocoItems {
    private final Map<String, JsonObject> images = new LinkedHashMap<>();
    private final Map<String, String> categories = new HashMap<>();
    private final List<Item> items = new ArrayList<>();
    private final CocoCatalog catalog = new CocoCatalog();

    /** Whether the file has shown itself to be COCO. */
    boolean found;

    private static final class Item {
        final String image;
        final String category;
        final String name;
        final String annotator;
        final Region region;

        Item(JsonObject json) {
            image = JsonFile.text(json, "image_id");
            category = JsonFile.text(json, "category_id");
            name = JsonFile.text(json, "name");
            annotator = JsonFile.annotator(json);
            JsonObject mask = JsonFile.object(json, "segmentation");
            List<JsonElement> list = JsonFile.list(json, "segmentation");
            List<JsonElement> polygons = !list.isEmpty() && list.get(0).isJsonPrimitive()
                    ? Collections.singletonList(json.get("segmentation"))
                    : list;
            region = mask.size() > 0
                    ? mask(mask)
                    : Overlays.union(Lists.filter(Lists.map(polygons, Item::polygon), each -> !each.isEmpty()));
        }

        /** COCO's runs go down the columns, and its size is the height and then the width. */
        private static Region mask(JsonObject mask) {
            List<JsonElement> size = JsonFile.list(mask, "size");
            String packed = JsonFile.text(mask, "counts");
            List<Long> counts = packed.isEmpty()
                    ? Lists.map(JsonFile.list(mask, "counts"), JsonElement::getAsLong)
                    : RunLengths.unpack(packed);
            return RunLengths.region(counts, size.get(0).getAsInt(), size.get(1).getAsInt())
                    .transposed();
        }

        private static Region polygon(JsonElement numbers) {
            return Rings.region(
                    Rings.polygon(Lists.numbers(numbers.getAsJsonArray().asList(), JsonElement::getAsDouble)));
        }
    }

    void add(String list, JsonObject json) {
        found |= !list.isEmpty() || json.has("image_id") || json.has("annotations");
        if (list.equals("images")) {
            if (images.put(JsonFile.text(json, "id"), json) != null) {
                throw new Refusal("two images have one id");
            }
            Limits.check(Math.max(plane(json).z, Math.max(plane(json).c, plane(json).t)), Limits.SLICES, "planes");

        } else if (list.equals("categories")) {
            categories.put(JsonFile.text(json, "id"), JsonFile.text(json, "name"));
            catalog.categories.putIfAbsent(JsonFile.text(json, "name"), json);
        } else if (list.equals("annotations") || json.has("image_id")) {
            items.add(new Item(json));
        } else {
            json.asMap().forEach(catalog.rest::add);
            catalog.rest.remove("annotations");
        }
    }

    /** The entry of an image that only its annotations name, as in a file of results. */
    private static JsonObject unlisted(String id) {
        JsonObject image = new JsonObject();
        image.add("id", id.matches("\\d{1,18}") ? new JsonPrimitive(Long.parseLong(id)) : new JsonPrimitive(id));
        return image;
    }

    private static Plane plane(JsonObject image) {
        return new Plane(
                Math.max(0, JsonFile.number(image, "channel", 0)),
                Math.max(0, JsonFile.number(image, "slice", 0)),
                Math.max(0, JsonFile.number(image, "frame", 0)));
    }

    private static ImageGrid grid(JsonObject image) {
        return image.has("stack")
                ? ImageGrid.UNKNOWN
                : ImageGrid.stated(JsonFile.number(image, "width", 0), JsonFile.number(image, "height", 0), 1);
    }

    /** One for each image and annotator. An image that is listed again for the same annotator, or for none, is another one's. */
    List<ArchivedSet> sets(String source) {
        Map<String, List<Item>> byImage = Lists.group(items, item -> item.image);
        byImage.keySet().forEach(id -> images.computeIfAbsent(id, CocoItems::unlisted));
        Map<List<String>, List<Annotation>> drawn = new LinkedHashMap<>();
        Map<String, ImageGrid> grids = new HashMap<>();
        Map<List<String>, Integer> copies = new HashMap<>();
        for (Map.Entry<String, JsonObject> entry : images.entrySet()) {
            JsonObject image = entry.getValue();
            String file = JsonFile.text(image, image.has("stack") ? "stack" : "file_name");
            String name = file.isEmpty() ? entry.getKey() : file;
            grids.putIfAbsent(name, grid(image));
            List<Item> own = byImage.getOrDefault(entry.getKey(), Collections.emptyList());
            String listedAs = image.has("file_name") ? JsonFile.text(image, "file_name") : name;
            catalog.images.putIfAbsent(listedAs, image);
            if (own.stream().anyMatch(item -> !item.region.isEmpty())) {
                catalog.outlined.add(listedAs);
            }
            for (Map.Entry<String, List<Item>> work : byAnnotator(image, own).entrySet()) {
                int copy = copies.merge(
                        Arrays.asList(name, work.getKey(), plane(image).toString()), 1, Integer::sum);
                List<String> key = Arrays.asList(name, work.getKey() + (copy == 1 ? "" : "#" + copy));
                drawn.computeIfAbsent(key, unused -> new ArrayList<>())
                        .addAll(Lists.map(work.getValue(), item -> annotation(item, plane(image))));
            }
        }
        // Where annotations name their annotators, an entry without any is nobody's.
        if (items.stream().anyMatch(item -> !item.annotator.isEmpty())) {
            Set<String> outlined = Lists.distinct(
                    Lists.filter(drawn.entrySet(), each -> !each.getValue().isEmpty()),
                    each -> each.getKey().get(0));
            drawn.entrySet()
                    .removeIf(each -> each.getValue().isEmpty()
                            && each.getKey().get(1).matches("(#\\d+)?")
                            && outlined.contains(each.getKey().get(0)));
        }
        List<ArchivedSet> sets = new ArrayList<>();
        for (Map.Entry<List<String>, List<Annotation>> each : drawn.entrySet()) {
            String image = each.getKey().get(0);
            String name = source + " (" + String.join(" ", each.getKey()).trim() + ")";
            AnnotationSet set = new AnnotationSet(name, each.getValue(), grids.getOrDefault(image, ImageGrid.UNKNOWN));
            sets.add(new ArchivedSet(image, set.by(each.getKey().get(1)).from(catalog)));
        }
        return sets;
    }

    /** The annotator that an image's entry names has drawn all of it. */
    private static Map<String, List<Item>> byAnnotator(JsonObject image, List<Item> own) {
        String stated = JsonFile.annotator(image);
        return own.isEmpty() || !stated.isEmpty()
                ? Collections.singletonMap(stated, own)
                : Lists.group(own, item -> item.annotator);
    }

    private Annotation annotation(Item item, Plane plane) {
        String kind = categories.getOrDefault(item.category, item.category);
        return new Annotation.Builder(item.name, Position.of(plane))
                .className(kind.equals(CocoFormat.NO_CLASS) ? "" : kind)
                .classValue(item.category.matches("\\d{1,6}") ? Integer.parseInt(item.category) : 0)
                .area(item.region);
    }
}
