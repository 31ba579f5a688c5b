package org.meancontour.engine.blend;

import org.meancontour.engine.rpsv.Method;

/** How gaps are filled. */
public final class FillMethod {
    final Method method;
    final double exponent;

    /** Whether neighbouring keys shape a gap. The paper's method knows two keys at a time. */
    public final boolean smooth;

    public FillMethod(Method method, double exponent, boolean linear) {
        this.method = method;
        this.exponent = exponent;
        this.smooth = !linear && method == Method.ROBUST;
    }
}
