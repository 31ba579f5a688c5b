package org.meancontour.engine.link;

import java.util.Arrays;
import java.util.List;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.work.Lists;

/** Something about a key that looks like a mistake, or a link that rests on little. */
public final class Suspicion {
    /** What is odd. The comments say which keys a suspicion has. */
    public enum Kind {
        /** Two keys that were linked, or might have been. */
        SLIGHT_OVERLAP,
        NO_OVERLAP,
        LONG_GAP,
        TWO_TIPS,
        NOT_ADOPTED,
        COPY,
        /** A key, and the two that it was put between. */
        OFF_LINE,
        /** A key that contradicts those before and after it. */
        SMALLER,
        LARGER,
        DISPLACED,
        UNLIKE,
        /** The keys before and after a whole slice that lacks their object. */
        ABSENT,
        /** Two keys of different labels, which have changed places on their next slice. */
        SWAPPED,
        /** A speck to which nothing is linked. */
        STRAY
    }

    public final Kind kind;
    public final List<Drawing> keys;
    /** The slice that lacks the object, or on which two are swapped; otherwise that of the first key. */
    public final int slice;

    Suspicion(Kind kind, Drawing... keys) {
        this(kind, keys[0].slice, keys);
    }

    Suspicion(Kind kind, int slice, Drawing... keys) {
        this.kind = kind;
        this.slice = slice;
        this.keys = Lists.frozen(Arrays.asList(keys));
    }
}
