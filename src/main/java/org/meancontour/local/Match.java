package org.meancontour.local;

import org.meancontour.geometry.Outline;

/** Two rings of equally many vertices, which correspond one to one. */
public final class Match {
    public final Outline first;
    public final Outline second;

    public Match(Outline first, Outline second) {
        this.first = first;
        this.second = second;
    }
}
