package org.meancontour;

import java.util.function.BooleanSupplier;

/** Watches a job, and can stop it. It is called from any thread. */
public interface Progress {
    /** Shows nothing, and never stops a job. */
    Progress NONE = (done, total) -> {};

    /** Hears how far the present step is. A job has several steps, and each counts from the start. */
    void report(int done, int total);

    /** Once this is true, the job throws a {@link java.util.concurrent.CancellationException}, and writes nothing. */
    default boolean cancelled() {
        return false;
    }

    /** Shows nothing, and stops the computation once the condition holds. */
    static Progress until(BooleanSupplier cancelled) {
        return new Progress() {
            @Override
            public void report(int done, int total) {}

            @Override
            public boolean cancelled() {
                return cancelled.getAsBoolean();
            }
        };
    }
}
