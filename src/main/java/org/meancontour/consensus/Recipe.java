package org.meancontour.consensus;

import org.meancontour.rpsv.Method;

/** How an object's outlines are averaged. */
public final class Recipe {
    final Method method;
    final double exponent;
    final boolean excludesOutliers;

    public Recipe(Method method, double exponent, boolean excludesOutliers) {
        this.method = method;
        this.exponent = exponent;
        this.excludesOutliers = excludesOutliers;
    }
}
