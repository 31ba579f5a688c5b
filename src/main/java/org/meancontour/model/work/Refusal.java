package org.meancontour.model.work;

/** Says why the input cannot be used. The message is for the user: what, why, and what to do. */
public class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Refusal(String message) {
        super(message);
    }

    public Refusal(String message, Throwable cause) {
        super(message, cause);
    }
}
