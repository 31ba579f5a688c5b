package org.meancontour.files.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.meancontour.model.note.Note;
import org.meancontour.model.note.NoteKind;
import org.meancontour.model.note.Notes;
import org.meancontour.model.note.Sentences;
import org.meancontour.model.work.Lists;

/** All that was doubted, skipped or repaired in a study, by kind. */
final class NotesSection {
    /** In characters: what one kind may take of the page, and how much of that is shown unfolded. */
    private static final int MOST_TEXT = 200_000;

    private static final int UNFOLDED = 600;

    private NotesSection() {}

    /** Takes each image's notes by its name, which is "" for the notes of the whole study. */
    static void write(Map<String, List<Note>> images, Html page) {
        page.element("h2", "What was doubted, skipped or repaired");
        Notes all = new Notes();
        images.values().forEach(all::addAll);
        if (all.all().isEmpty()) {
            page.paragraph("Nothing.");
        }
        for (List<Note> alike : Sentences.byKind(all.all())) {
            List<String> lines = new ArrayList<>();
            int count = 0;
            for (Map.Entry<String, List<Note>> image : images.entrySet()) {
                List<Note> own = Lists.filter(image.getValue(), note -> note.kind.equals(alike.get(0).kind));
                count += own.size();
                lines.add(
                        own.isEmpty()
                                ? ""
                                : line(image.getKey(), Sentences.items(own, alike), MOST_TEXT / images.size()));
            }
            lines.removeIf(String::isEmpty);
            String heading = Sentences.line("", alike);
            if (lines.isEmpty()) {
                page.element("p class=note", heading);
            } else {
                boolean open = alike.get(0).kind.level() != NoteKind.Level.FACT
                        && Lists.sum(lines, line -> Math.max(UNFOLDED / 8, line.length())) <= UNFOLDED;
                page.raw(open ? "<details class=note open>" : "<details class=note>")
                        .element("summary", heading + " (" + count + ")")
                        .list(lines)
                        .raw("</details>\n");
            }
        }
    }

    private static String line(String image, List<String> items, int room) {
        int count = 0;
        for (int length = 0; count < items.size() && length < room; count++) {
            length += items.get(count).length();
        }
        return image + (image.isEmpty() || items.isEmpty() ? "" : ": ") + Lists.brief(items, count);
    }
}
