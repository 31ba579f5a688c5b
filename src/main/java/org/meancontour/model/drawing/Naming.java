package org.meancontour.model.drawing;

/** What the names in a set say of its objects. */
public enum Naming {
    /** People typed them, so they may tell objects, classes or experts, or nothing. */
    FREE,
    /** Each name is one object of this set, as a track is. Another expert's names are unrelated. */
    OWN,
    /** Each name is one object in all experts' sets, as a structure in radiotherapy is. Objects may overlap as they like. */
    SHARED
}
