package org.meancontour.files.format.scan;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meancontour.files.format.json.JsonFile;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.Names;
import org.meancontour.model.drawing.Original;
import org.meancontour.model.drawing.Position;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/** The named segments that a NRRD header lists, as 3D Slicer or MITK write them. */
final class Segments implements Original {
    private static final Pattern SLICER_FIELD = Pattern.compile("Segment(\\d{1,6})_(.+)");
    private static final String MITK_GROUPS = "org.mitk.multilabel.segmentation.labelgroups";

    /** One segment, with Slicer's fields for it. */
    static final class Segment {
        final String name;
        final int layer;

        /** 0 in old files, where a segment is all of its layer. */
        final long value;

        final Color color;

        /** By their names without the prefix, such as ID and Tags. */
        final Map<String, String> fields;

        Segment(String name, int layer, long value, Color color, Map<String, String> fields) {
            this.name = name;
            this.layer = layer;
            this.value = value;
            this.color = color;
            this.fields = fields;
        }
    }

    final List<Segment> all = new ArrayList<>();

    /** The header's custom fields that belong to no single segment of Slicer's. */
    final Map<String, String> others = new LinkedHashMap<>();

    private final Set<String> names = new HashSet<>();
    private final Map<String, Segment> byPlace = new HashMap<>();

    Segments(Map<String, String> custom) {
        Map<Integer, Map<String, String>> bySegment = new TreeMap<>();
        for (Map.Entry<String, String> field : custom.entrySet()) {
            Matcher name = SLICER_FIELD.matcher(field.getKey());
            if (name.matches()) {
                bySegment
                        .computeIfAbsent(Integer.parseInt(name.group(1)), i -> new TreeMap<>())
                        .put(name.group(2), field.getValue());
            } else {
                others.put(field.getKey(), field.getValue());
            }
        }
        bySegment.forEach(this::addOfSlicer);
        if (all.isEmpty() && custom.containsKey(MITK_GROUPS)) {
            addOfMitk(custom.get(MITK_GROUPS));
        }
    }

    private void addOfSlicer(int index, Map<String, String> fields) {
        long value = Long.parseLong(fields.getOrDefault("LabelValue", "0").trim());
        int layer = Integer.parseInt(fields.getOrDefault("Layer", value == 0 ? String.valueOf(index) : "0")
                .trim());
        String[] rgb = fields.getOrDefault("Color", fields.getOrDefault("DefaultColor", "0.5 0.5 0.5"))
                .trim()
                .split("\\s+", -1);
        Color color = new Color(Float.parseFloat(rgb[0]), Float.parseFloat(rgb[1]), Float.parseFloat(rgb[2]));
        add(fields.getOrDefault("Name", fields.getOrDefault("ID", "")), layer, value, color, fields);
    }

    /** Each group of labels is a layer. */
    private void addOfMitk(String json) {
        try {
            JsonArray groups = JsonParser.parseString(json).getAsJsonArray();
            for (int layer = 0; layer < groups.size(); layer++) {
                for (JsonElement item : JsonFile.list(groups.get(layer).getAsJsonObject(), "labels")) {
                    JsonObject label = item.getAsJsonObject();
                    add(
                            JsonFile.text(label, "name"),
                            layer,
                            JsonFile.number(label, "value", -1),
                            mitkColor(label),
                            Collections.emptyMap());
                }
            }
        } catch (JsonParseException | IllegalStateException | UnsupportedOperationException e) {
            throw new Refusal("its list of MITK's labels is damaged", e);
        }
    }

    /** MITK gives a colour as three numbers up to 1 or up to 255, alone or as the value of a property. */
    private static Color mitkColor(JsonObject label) {
        List<JsonElement> parts =
                Lists.join(JsonFile.list(label, "color"), JsonFile.list(JsonFile.object(label, "color"), "value"));
        double[] rgb = parts.size() < 3 ? new double[] {0.5, 0.5, 0.5} : Lists.numbers(parts, JsonElement::getAsDouble);
        double full = Arrays.stream(rgb).anyMatch(part -> part > 1) ? 255 : 1;
        return new Color((float) (rgb[0] / full), (float) (rgb[1] / full), (float) (rgb[2] / full));
    }

    /** Segments may share a name, and must stay apart, so a later one has its place in the list appended. */
    private void add(String name, int layer, long value, Color color, Map<String, String> fields) {
        String own = name.trim().isEmpty() ? "label " + value : name.trim();
        Segment segment = new Segment(
                names.add(Names.folded(own)) ? own : own + " #" + (all.size() + 1), layer, value, color, fields);
        all.add(segment);
        byPlace.put(layer + " " + value, segment);
    }

    /** What is known of the voxels that have a value on a layer, whether a segment is listed for them or not. */
    Annotation.Builder at(int layer, long value, Plane plane) {
        Segment listed = byPlace.getOrDefault(layer + " " + value, byPlace.get(layer + " 0"));
        String name = listed == null ? "label " + value : listed.name;
        return new Annotation.Builder(name, Position.of(plane))
                .className(name)
                .classValue((int) Math.max(0, Math.min(Integer.MAX_VALUE, value)))
                .color((listed == null ? Color.GRAY : listed.color).getRGB());
    }

    /** Whether they are MITK's, whose header lists them in one field. */
    boolean areOfMitk() {
        return others.containsKey(MITK_GROUPS);
    }

    @Override
    public String details() {
        return areOfMitk() ? "the labels' colours and properties" : "the segments' ids, colours and terminology";
    }
}
