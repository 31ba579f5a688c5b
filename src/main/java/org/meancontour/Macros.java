package org.meancontour;

import org.meancontour.fronts.plugin.ImageJRun;
import org.meancontour.jobs.options.Job;

/**
 * Mean Contour for {@code call()} in a macro, which also works with no display.
 *
 * <pre>
 * n = call("org.meancontour.Macros.average", "source=overlay");
 * volumes = split(call("org.meancontour.Macros.interpolate", "source=overlay returns=volume"), ",");
 * </pre>
 *
 * All take the options of the menu commands. They return the number of new ROIs, or with {@code
 * returns=COLUMN} that column of the object table, separated by commas. An error is logged, and
 * stops the macro.
 */
public final class Macros {
    private Macros() {}

    /** Adds the consensus of several experts' outlines. */
    public static String average(String options) {
        return ImageJRun.call(Job.AVERAGE, options);
    }

    /** Fills the slices between key outlines. */
    public static String interpolate(String options) {
        return ImageJRun.call(Job.INTERPOLATE, options);
    }

    /** Writes outlines as they stand, and returns their number. */
    public static String export(String options) {
        return ImageJRun.call(Job.EXPORT, options);
    }
}
