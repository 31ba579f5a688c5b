package org.meancontour.model.drawing;

/** What a file says beyond its outlines and pixels. No job uses it, and a writer of the same format gives it back. */
public interface Original {
    /** What another format loses of it, as a phrase for a note; or "". */
    String details();
}
