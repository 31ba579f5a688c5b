package org.meancontour.files.format.json;

import com.google.gson.JsonObject;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.meancontour.model.drawing.Original;

/** The images and categories that a COCO file lists, each with all its fields. */
final class CocoCatalog implements Original {
    /** By file name. Of an image that is listed for several annotators, the first entry. */
    final Map<String, JsonObject> images = new LinkedHashMap<>();

    /** The file names of the images on which anything is outlined. */
    final Set<String> outlined = new HashSet<>();

    /** By name. */
    final Map<String, JsonObject> categories = new LinkedHashMap<>();

    /** The root's other fields, such as its licences. */
    final JsonObject rest = new JsonObject();

    /** The entry of an image. A file of one image is about that one, whatever the file is called. */
    Optional<JsonObject> image(String name, boolean alone) {
        return alone && images.size() == 1
                ? images.values().stream().findFirst()
                : Optional.ofNullable(images.get(name));
    }

    @Override
    public String details() {
        return "COCO's ids of images and categories";
    }
}
