package org.meancontour.jobs.report;

import java.awt.Color;

/** What an object is in a label image. */
public final class Label {
    public final long value;

    /** For formats that name their labels. Objects of one name are one segment there. */
    public final String name;

    public final Color color;

    /** Whether its name says more than a number does. */
    final boolean named;

    public Label(long value, String name, Color color) {
        this(value, name, color, false);
    }

    Label(long value, String name, Color color, boolean named) {
        this.named = named;
        this.value = value;
        this.name = name;
        this.color = color;
    }
}
