package org.meancontour.files.format.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.meancontour.model.note.Notes;
import org.meancontour.model.note.Skipped;
import org.meancontour.model.work.Lists;

/** Gives the entries of one of COCO's lists their ids. Each keeps the id that its inputs agree on, if that is still free. */
final class CocoIds {
    private final List<JsonObject> entries = new ArrayList<>();
    private final Set<String> taken = new HashSet<>();
    private final List<JsonObject> renumbered = new ArrayList<>();

    /** Adds an entry that the inputs list as given, or not at all. Returns it, to be completed. */
    JsonObject add(List<JsonObject> listed) {
        JsonObject entry = listed.isEmpty() ? new JsonObject() : listed.get(0).deepCopy();
        entries.add(entry);
        Set<String> ids = Lists.distinct(listed, each -> JsonFile.text(each, "id"));
        if (!listed.isEmpty() && (ids.size() > 1 || !taken.add(ids.iterator().next()))) {
            entry.remove("id");
            renumbered.add(entry);
        }
        return entry;
    }

    /** Offers an id to an entry that no input lists. */
    void offer(JsonObject entry, long id) {
        if (id > 0 && !entry.has("id") && taken.add(String.valueOf(id))) {
            entry.addProperty("id", id);
        }
    }

    /** All entries, with the lowest free ids for those that have none. Takes the field that names an entry. */
    JsonArray finish(String nameField, Notes notes) {
        JsonArray list = new JsonArray();
        long next = 1;
        for (JsonObject entry : entries) {
            while (!entry.has("id")) {
                offer(entry, next++);
            }
            list.add(entry);
        }
        for (JsonObject entry : renumbered) {
            notes.add(Skipped.NEW_ID.of(JsonFile.text(entry, nameField)).with(JsonFile.text(entry, "id")));
        }
        return list;
    }
}
