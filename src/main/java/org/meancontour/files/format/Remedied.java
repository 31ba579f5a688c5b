package org.meancontour.files.format;

import org.meancontour.model.work.Refusal;

/** Why a reader cannot use a file, where the remedy is another than to save the file again. */
public final class Remedied extends Refusal {
    private static final long serialVersionUID = 1;

    /** A sentence. */
    public final String remedy;

    public Remedied(String cause, String remedy) {
        super(cause);
        this.remedy = remedy;
    }
}
