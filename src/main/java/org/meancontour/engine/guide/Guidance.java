package org.meancontour.engine.guide;

import java.util.Collections;
import java.util.List;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.work.Lists;

/** What the image makes of one gap. */
public final class Guidance {
    /** The guidance of an image that shows nothing in the gap. */
    static final Guidance NONE = new Guidance(Collections.emptyList(), 0);

    /**
     * Noise and unrelated images stay below this mean evidence, but for the scatter of a few gaps.
     */
    private static final double CLEAR = 2.5;

    private static final double SCATTER = 1.5;

    /** One slice between the keys. */
    public static final class Slice {
        public final Region region;

        /**
         * How far the image was leant on, from 0 to 1. It is 0 on a slice that is black or torn.
         */
        public final double use;

        /** The area that is likely to be wrong, in square pixels. */
        public final double conflict;

        Slice(Region region, double use, double conflict) {
            this.region = region;
            this.use = use;
            this.conflict = conflict;
        }
    }

    /** Empty if the image says nothing. */
    public final List<Slice> slices;

    /** How clearly the image shows the keys, in standard deviations of chance. */
    private final double evidence;

    Guidance(List<Slice> slices, double evidence) {
        this.slices = Lists.frozen(slices);
        this.evidence = evidence;
    }

    /**
     * Whether the image shows an object, given all its gaps. More of them need less evidence each.
     */
    public static boolean shows(List<Guidance> gaps) {
        return !gaps.isEmpty() && Lists.mean(gaps, gap -> gap.evidence) >= CLEAR + SCATTER / Math.sqrt(gaps.size());
    }
}
