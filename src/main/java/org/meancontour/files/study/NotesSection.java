package org.meancontour.files.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meancontour.model.work.Lists;

/** All that was skipped, repaired or doubted in a study, by kind. */
final class NotesSection {
    /** In characters: what one kind may take of the page, and how much of that is shown unfolded. */
    private static final int MOST_TEXT = 200_000;

    private static final int UNFOLDED = 600;

    private final Map<String, Kind> kinds = new LinkedHashMap<>();

    /** The notes whose headings differ only in their numbers. */
    private static final class Kind {
        final Set<String> headings = new LinkedHashSet<>();
        final List<Entry> entries = new ArrayList<>();
    }

    /** One image's note. */
    private static final class Entry {
        final String image;
        final String heading;
        final List<String> items;

        Entry(String image, String heading, List<String> items) {
            this.image = image;
            this.heading = heading;
            this.items = items;
        }

        String text(boolean withHeading, int room) {
            int count = 0;
            for (int length = 0; count < items.size() && length < room; count++) {
                length += items.get(count).length();
            }
            String list = String.join(", ", items.subList(0, count))
                    + (count < items.size() ? " and " + (items.size() - count) + " more" : "");
            return String.join(
                    ": ",
                    Lists.filter(Arrays.asList(image, withHeading ? heading : "", list), part -> !part.isEmpty()));
        }
    }

    /** Takes "" for the image if the study has only one. */
    void add(String image, Map<String, List<String>> notes) {
        for (Map.Entry<String, List<String>> note : notes.entrySet()) {
            Kind kind = kinds.computeIfAbsent(note.getKey().replaceAll("\\d+(\\.\\d+)?", "\u2026"), each -> new Kind());
            kind.headings.add(note.getKey());
            kind.entries.add(new Entry(image, note.getKey(), note.getValue()));
        }
    }

    void write(Html page) {
        page.element("h2", "What was skipped, repaired or doubted");
        if (kinds.isEmpty()) {
            page.paragraph("Nothing.");
        }
        for (Map.Entry<String, Kind> each : kinds.entrySet()) {
            Kind kind = each.getValue();
            boolean alike = kind.headings.size() == 1;
            List<String> lines = Lists.filter(
                    Lists.map(kind.entries, entry -> entry.text(!alike, MOST_TEXT / kind.entries.size())),
                    line -> !line.isEmpty());
            String heading = alike ? kind.headings.iterator().next() : each.getKey();
            long count = (long) Lists.sum(kind.entries, entry -> Math.max(1, entry.items.size()));
            if (lines.isEmpty()) {
                page.element("p class=note", heading);
            } else {
                page.raw(
                                Lists.sum(lines, line -> Math.max(UNFOLDED / 8, line.length())) > UNFOLDED
                                        ? "<details class=note>"
                                        : "<details class=note open>")
                        .element("summary", heading + " (" + count + ")")
                        .list(lines)
                        .raw("</details>\n");
            }
        }
    }
}
