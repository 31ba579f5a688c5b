package org.meancontour.model.note;

import org.meancontour.model.geometry.Plane;

/** One kind of event, with its wording. */
public interface NoteKind {
    /** How urgently a note should be read; the most urgent first. */
    enum Level {
        DOUBT,
        SKIPPED,
        FACT
    }

    String name();

    Level level();

    /**
     * What happened. It follows the subjects and a colon, and suits one as well as many. For a kind that has no
     * subjects it is a whole sentence. {@code %s} stands for a note's detail.
     */
    String statement();

    /** What the user can do, as a sentence; or "" if nothing is called for. */
    String remedy();

    default Note of(String subject) {
        return new Note(this, subject, Plane.NONE, "", 0);
    }

    /** A note on the whole run; or on the file that is being read, which is named later. */
    default Note note() {
        return of("");
    }
}
