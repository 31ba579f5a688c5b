package org.meancontour.settle;

import org.jspecify.annotations.Nullable;
import org.meancontour.geometry.Vec;
import org.meancontour.work.IntSet;

/** One face of a {@link Partition}, and who may have it. */
final class Claim {
    /** The regions that cover it. */
    IntSet holders = IntSet.EMPTY;

    IntSet owners = IntSet.EMPTY;

    /**
     * Those who may still get it. For a gap in the tissue there are none, and any neighbour may.
     */
    IntSet contenders = IntSet.EMPTY;

    /** Those who have made a bid. */
    IntSet bidders = IntSet.EMPTY;

    /** A point in it, as long as it is in dispute. */
    @Nullable
    Vec open;
}
