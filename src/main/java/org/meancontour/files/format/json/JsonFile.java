package org.meancontour.files.format.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import com.google.gson.stream.MalformedJsonException;
import java.io.BufferedInputStream;
import java.io.BufferedWriter;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import org.meancontour.files.format.ArchivedSet;
import org.meancontour.model.drawing.Limits;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/** Reads a JSON file item by item, so that a long list never lies in memory as a whole. */
public final class JsonFile {
    private static final int DEEPEST = 64;
    private static final int ITEM_BYTES = 64 << 20;
    private static final List<String> LISTS = Arrays.asList("features", "annotations", "images", "categories");

    private JsonFile() {}

    /** Refuses a file or an item that is too large, packed or not. */
    private static final class Bounded extends FilterInputStream {
        long total;
        long item;

        Bounded(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int count = super.read(bytes, offset, length);
            total += Math.max(0, count);
            item += Math.max(0, count);
            Limits.check(total, Limits.SET_BYTES, "or more bytes");
            Limits.check(item, ITEM_BYTES, "or more bytes in one item");
            return count;
        }
    }

    /**
     * Hands over each item of the root's lists with the list's name, which is "" if the root is
     * one. Last comes the rest of a root that is an object, also under "".
     */
    static void read(InputStream stream, BiConsumer<String, JsonObject> items) throws IOException {
        BufferedInputStream buffered = new BufferedInputStream(stream);
        Bounded bytes = new Bounded(buffered);
        JsonReader in =
                new JsonReader(new InputStreamReader(bytes, charset(buffered).newDecoder()));
        in.setNestingLimit(DEEPEST);
        try {
            if (in.peek() == JsonToken.BEGIN_ARRAY) {
                readList(in, bytes, "", items);
            } else {
                JsonObject rest = new JsonObject();
                for (in.beginObject(); in.hasNext(); ) {
                    String name = in.nextName();
                    if (LISTS.contains(name) && in.peek() == JsonToken.BEGIN_ARRAY) {
                        readList(in, bytes, name, items);
                        rest.add(name, new JsonArray());
                    } else {
                        rest.add(name, JsonParser.parseReader(in));
                    }
                }
                in.endObject();
                items.accept("", rest);
            }
            if (in.peek() != JsonToken.END_DOCUMENT) {
                throw new Refusal("it goes on after its end");
            }
        } catch (JsonParseException | MalformedJsonException | EOFException | CharacterCodingException e) {
            throw new Refusal("it is cut off, nested too deeply, or no JSON in UTF-8 or UTF-16, at " + in.getPath(), e);
        } catch (IllegalStateException
                | UnsupportedOperationException
                | IllegalArgumentException
                | IndexOutOfBoundsException e) {
            throw new Refusal("it has a value that is missing or of the wrong kind, before " + in.getPath(), e);
        }
    }

    private static void readList(JsonReader in, Bounded bytes, String name, BiConsumer<String, JsonObject> items)
            throws IOException {
        in.beginArray();
        for (long count = 1; in.hasNext(); count++) {
            Limits.check(count, Limits.ROIS, "or more items in a list");
            bytes.item = 0;
            JsonObject item = JsonParser.parseReader(in).getAsJsonObject();
            try {
                items.accept(name, item);
            } catch (Refusal e) {
                throw new Refusal("item " + count + ": " + e.getMessage(), e);
            }
        }
        in.endArray();
    }

    /** JSON starts with an ASCII character, so its zeros tell the encoding. Gson skips the mark. */
    private static Charset charset(BufferedInputStream in) throws IOException {
        in.mark(2);
        int first = in.read();
        int second = in.read();
        in.reset();
        return first == 0xFE || first == 0
                ? StandardCharsets.UTF_16BE
                : first == 0xFF || second == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }

    /** "" if it is missing, or no plain value. */
    public static String text(JsonObject object, String name) {
        JsonElement value = object.get(name);
        return value != null && value.isJsonPrimitive() ? value.getAsString() : "";
    }

    /** Who drew a thing, by a field of its own or of its attributes; or "". A user may be an object with a name. */
    static String annotator(JsonObject thing) {
        for (JsonObject owner : Arrays.asList(thing, object(thing, "attributes"), object(thing, "metadata"))) {
            for (String field : Lists.filter(owner.keySet(), ArchivedSet::namesAnnotator)) {
                JsonObject user = object(owner, field);
                List<String> names = Lists.filter(
                        Arrays.asList(text(owner, field), text(user, "name"), text(user, "username"), text(user, "id")),
                        name -> !name.isEmpty());
                if (!names.isEmpty()) {
                    return names.get(0);
                }
            }
        }
        return "";
    }

    public static int number(JsonObject object, String name, int standard) {
        return text(object, name).isEmpty() ? standard : (int) Double.parseDouble(text(object, name));
    }

    /** An empty one if it is missing, or something else. */
    public static JsonObject object(JsonObject object, String name) {
        JsonElement value = object.get(name);
        return value != null && value.isJsonObject() ? value.getAsJsonObject() : new JsonObject();
    }

    /** An empty one if it is missing, or something else. */
    public static List<JsonElement> list(JsonObject object, String name) {
        JsonElement value = object.get(name);
        return value != null && value.isJsonArray() ? value.getAsJsonArray().asList() : Collections.emptyList();
    }

    /** The caller flushes it. */
    static JsonWriter writer(OutputStream out) {
        return new JsonWriter(new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)));
    }

    static void writeCoordinate(JsonWriter out, double value) throws IOException {
        if (value == Math.rint(value)) {
            out.value((long) value);
        } else {
            out.value(value);
        }
    }

    /** The first of the fields by which files of outlines are known, or "" for other JSON. A list is judged by its first item. */
    static String kind(InputStream stream) throws IOException {
        BufferedInputStream buffered = new BufferedInputStream(stream);
        JsonReader in = new JsonReader(new InputStreamReader(new Bounded(buffered), charset(buffered)));
        in.setNestingLimit(DEEPEST);
        if (in.peek() == JsonToken.BEGIN_ARRAY) {
            in.beginArray();
        }
        if (in.peek() != JsonToken.BEGIN_OBJECT) {
            return in.peek() == JsonToken.END_ARRAY ? "features" : "";
        }
        for (in.beginObject(); in.hasNext(); in.skipValue()) {
            String name = in.nextName();
            if (name.matches("geometry|image_id")
                    || (name.matches("features|annotations|shapes|coordinates|geometries")
                            && in.peek() == JsonToken.BEGIN_ARRAY)) {
                return name;
            }
        }
        return "";
    }
}
