package org.meancontour.jobs.options;

import org.meancontour.engine.rpsv.Method;

/** How outlines are computed, in both jobs. */
public final class EngineSettings {
    /** What tells the classes of objects apart. */
    public enum ClassBy {
        AUTO,
        STATED,
        NAME,
        GROUP,
        VALUE,
        NONE
    }

    public final ClassBy classes;
    public final Method method;
    public final boolean oneObject;
    public final double exponent;
    public final int threads;

    EngineSettings(OptionReader in) {
        method =
                in.choice("method", "Method", "robust scores best; paper is the published RPSV mean.", Method.values());
        oneObject = in.flag(
                "one_object",
                "All outlines are of one object",
                "Skip matching: all outlines on a slice are of one object.");
        classes = in.choice(
                "classes",
                "Classes differ by",
                "What tells classes apart: the class that a file states, the name without"
                        + " its number, the ROI group, or the label value.",
                ClassBy.values());
        exponent = in.number(
                "exponent",
                "Exponent (method paper)",
                "The exponent m of the method paper.",
                1,
                m -> Math.abs(m) <= 4 && m != -0.5,
                "a number from -4 to 4 other than -0.5, at which the RPSV loses the" + " outline's size");
        threads = in.count(
                "threads", "Threads (0 = all cores)", "Threads to use. 0: all cores. The result is the same.", 1024);
    }
}
