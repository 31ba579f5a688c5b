package org.meancontour.model.note;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/** Collects the notes of a run. */
public final class Notes {
    private final Map<NoteKind, List<Note>> byKind = new LinkedHashMap<>();

    /** What is said of the whole run is kept once, however many steps say it. */
    public void add(Note note) {
        List<Note> alike = byKind.computeIfAbsent(note.kind, kind -> new ArrayList<>());
        if (!note.subject.isEmpty() || alike.stream().noneMatch(other -> other.detail.equals(note.detail))) {
            alike.add(note);
        }
    }

    public void addAll(Collection<Note> notes) {
        notes.forEach(this::add);
    }

    public boolean has(NoteKind kind) {
        return byKind.containsKey(kind);
    }

    /** Doubts come first, then what was skipped, and then facts. Those of one kind follow each other. */
    public List<Note> all() {
        return Lists.sorted(
                Lists.flatMap(byKind.values(), alike -> alike),
                note -> note.kind.level().compareTo(NoteKind.Level.DOUBT));
    }

    /** A refusal that also tells what was skipped, since that is often its cause. */
    public Refusal refusal(String message) {
        return new Refusal(String.join("\n", Lists.join(Collections.singleton(message), Sentences.of(all()))));
    }
}
