package org.meancontour.jobs.options;

/** The two things that Mean Contour does. */
public enum Job {
    AVERAGE("Average Contours"),
    INTERPOLATE("Interpolate Contours");

    public final String title;

    Job(String title) {
        this.title = title;
    }
}
