package org.meancontour.jobs.options;

import org.meancontour.model.work.Refusal;

/** The options are wrong, whatever the input. */
public final class WrongCall extends Refusal {
    private static final long serialVersionUID = 1L;

    public WrongCall(String message) {
        super(message);
    }
}
