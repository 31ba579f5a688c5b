package org.meancontour.engine.consensus;

import org.meancontour.engine.rpsv.Method;

/** How an object's outlines are averaged. */
public final class MeanMethod {
    final Method method;
    final double exponent;
    final boolean excludesOutliers;

    /** Whether the outlines are painted voxels, of which those that all experts agree on must stay. */
    final boolean painted;

    public MeanMethod(Method method, double exponent, boolean excludesOutliers, boolean painted) {
        this.painted = painted;
        this.method = method;
        this.exponent = exponent;
        this.excludesOutliers = excludesOutliers;
    }
}
