package org.meancontour.engine.settle;

import org.jspecify.annotations.Nullable;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.work.IntSet;

/** One face of a {@link Partition}, and who may have it. */
final class Claim {
    /** The regions that cover the face before it is settled. Its owners are those that have it afterwards. */
    IntSet holders = IntSet.EMPTY;

    IntSet owners = IntSet.EMPTY;

    /**
     * The regions that may still get the face. For a gap in the tissue there are none, and any neighbour may.
     */
    IntSet contenders = IntSet.EMPTY;

    /** The regions that have made a bid for the face. */
    IntSet bidders = IntSet.EMPTY;

    /** A point in the face while it is in dispute, and null once it is decided. */
    @Nullable
    Vec open;
}
