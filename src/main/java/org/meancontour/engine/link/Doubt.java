package org.meancontour.engine.link;

/** Something about a key that the user should look at. */
public final class Doubt {
    public final Key key;

    /** A phrase that names the key. */
    public final String text;

    Doubt(Key key, String text) {
        this.key = key;
        this.text = text;
    }
}
