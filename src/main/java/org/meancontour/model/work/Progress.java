package org.meancontour.model.work;

import java.util.function.BooleanSupplier;

/** Watches a computation, and can stop it. Called from any thread. */
public interface Progress {
    Progress NONE = (done, total) -> {};

    void report(int done, int total);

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
