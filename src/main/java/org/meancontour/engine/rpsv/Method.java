package org.meancontour.engine.rpsv;

/** The two ways to compute a mean. */
public enum Method {
    ROBUST,
    PAPER
}
