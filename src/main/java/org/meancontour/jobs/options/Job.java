package org.meancontour.jobs.options;

/** The things that Mean Contour does. */
public enum Job {
    AVERAGE("Average Contours"),
    INTERPOLATE("Interpolate Contours"),
    EXPORT("Export Outlines");

    public final String title;

    Job(String title) {
        this.title = title;
    }
}
