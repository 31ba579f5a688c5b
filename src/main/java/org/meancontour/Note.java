package org.meancontour;

import java.util.Collections;
import java.util.Locale;
import org.meancontour.model.note.Sentences;

/** Something that the user should know about a job. Its text may change from one release to the next. */
public final class Note {
    /** How urgently it should be read. */
    public enum Level {
        /** The result may be wrong here. */
        DOUBT,
        /** Something was left out or repaired. */
        SKIPPED,
        /** It calls for no action. */
        FACT
    }

    private final org.meancontour.model.note.Note note;

    Note(org.meancontour.model.note.Note note) {
        this.note = note;
    }

    public Level level() {
        return Level.valueOf(note.kind.level().name());
    }

    /** Returns a word for the kind of event, such as "outlier", as in the table of notes. */
    public String kind() {
        return note.kind.name().toLowerCase(Locale.ROOT);
    }

    /** Returns the object, ROI or file that it is about, by the name that the user sees; or "" for the whole job. */
    public String subject() {
        return note.subject;
    }

    /** Returns the channel, slice and frame, from 1. Each is 0 where it does not apply. */
    public int[] position() {
        return new int[] {note.plane.c, note.plane.z, note.plane.t};
    }

    /** Returns what the user can do, as a sentence; or "". */
    public String remedy() {
        return note.kind.remedy();
    }

    /** Returns the whole note, with its subject first and its remedy last. */
    @Override
    public String toString() {
        return Sentences.of(Collections.singletonList(note)).get(0);
    }
}
