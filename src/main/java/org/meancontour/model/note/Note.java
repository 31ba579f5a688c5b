package org.meancontour.model.note;

import org.meancontour.model.geometry.Plane;

/** One event of a run. */
public final class Note {
    public final NoteKind kind;
    /** The object, ROI or file, by the name that the user sees; or "" for the whole run. */
    public final String subject;

    public final Plane plane;
    /** What is particular to this event, as a phrase; or "". */
    public final String detail;
    /** Such as an area. A list that has no room for all notes of a kind names the weightiest. */
    final double weight;

    Note(NoteKind kind, String subject, Plane plane, String detail, double weight) {
        this.kind = kind;
        this.subject = subject;
        this.plane = plane;
        this.detail = detail;
        this.weight = weight;
    }

    public Note on(Plane place) {
        return new Note(kind, subject, place, detail, weight);
    }

    public Note with(Object phrase) {
        return new Note(kind, subject, plane, phrase.toString(), weight);
    }

    public Note weighing(double size) {
        return new Note(kind, subject, plane, detail, size);
    }

    /** The same note about a file, or about its subject within that file. */
    public Note in(String file) {
        return new Note(kind, subject.isEmpty() ? file : subject + " in " + file, plane, detail, weight);
    }
}
