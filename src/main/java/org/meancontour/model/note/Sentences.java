package org.meancontour.model.note;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.meancontour.model.work.Lists;

/** Words notes, with one line for each kind: its subjects, what happened to them, and what to do. */
public final class Sentences {
    /** The most subjects that a line names; and in a batch, the most images, and the most subjects in each. */
    private static final int SUBJECTS = 12;

    private static final int IMAGES = 5;
    private static final int SUBJECTS_IN_IMAGE = 3;

    private Sentences() {}

    /** Takes the notes of one image. */
    public static List<String> of(List<Note> notes) {
        return Lists.map(byKind(notes), alike -> line(subjects(alike, alike, SUBJECTS), alike));
    }

    /** Takes the notes of a batch by the names of its images, of which it names the first few for each kind. */
    public static List<String> ofBatch(Map<String, List<Note>> images) {
        Notes all = new Notes();
        images.values().forEach(all::addAll);
        List<String> lines = new ArrayList<>();
        for (List<Note> alike : byKind(all.all())) {
            NoteKind kind = alike.get(0).kind;
            List<String> places = new ArrayList<>();
            for (Map.Entry<String, List<Note>> image : images.entrySet()) {
                List<Note> own = Lists.filter(image.getValue(), note -> note.kind.equals(kind));
                if (!own.isEmpty()) {
                    String subjects =
                            kind.level() == NoteKind.Level.FACT ? "" : subjects(own, alike, SUBJECTS_IN_IMAGE);
                    places.add(image.getKey() + (subjects.isEmpty() ? "" : " (" + subjects + ")"));
                }
            }
            boolean everywhere = places.size() > 1 && new HashSet<>(places).equals(images.keySet());
            lines.add(line(everywhere ? "All " + places.size() + " images" : Lists.brief(places, IMAGES), alike));
        }
        return lines;
    }

    public static Collection<List<Note>> byKind(List<Note> notes) {
        return Lists.group(notes, note -> note.kind).values();
    }

    /** Takes notes of one kind, and their subjects in words. */
    public static String line(String subjects, List<Note> alike) {
        NoteKind kind = alike.get(0).kind;
        String statement = kind.statement().replace("%s", shareDetail(alike) ? alike.get(0).detail : "\u2026");
        String sentence = subjects.isEmpty()
                ? Character.toUpperCase(statement.charAt(0)) + statement.substring(1)
                : subjects + ": " + statement;
        return (sentence + ". " + kind.remedy()).trim();
    }

    /** A note's subject and place, with its detail unless the statement for all of its kind holds that. */
    public static List<String> items(List<Note> notes, List<Note> alike) {
        boolean stated = shareDetail(alike);
        List<String> items = Lists.map(notes, note -> (note.subject
                        + note.plane.suffix()
                        + (stated || note.detail.isEmpty() ? "" : " (" + note.detail + ")"))
                .trim());
        return Lists.filter(items, item -> !item.isEmpty());
    }

    private static boolean shareDetail(List<Note> alike) {
        Note first = alike.get(0);
        return first.kind.statement().contains("%s")
                && alike.stream().allMatch(note -> note.detail.equals(first.detail));
    }

    private static String subjects(List<Note> notes, List<Note> alike, int most) {
        return Lists.brief(items(notes.size() > most ? Lists.sorted(notes, note -> -note.weight) : notes, alike), most);
    }
}
