package org.meancontour.model.drawing;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meancontour.model.geometry.Region;

/** What an outline of a consensus stores, so that it can be exported and reviewed without a run. See docs/formats.md. */
public final class Standing {
    public static final Standing NONE = new Standing(0, "", "", "", Decision.NONE);

    /** Says that its label is the value of its class. */
    public static final String CLASS = "class";

    /** The number of its object, or 0 if that is not known. */
    public final int object;

    /** What a label image gives it: "" for its number, {@link #CLASS}, or the one value that the experts' masks have. */
    public final String labelBy;

    /** A hash of the experts' outlines that it was made or decided on; or "". */
    public final String basis;

    /** A hash of all that its run has made, by which a later run tells that an outline was deleted; or "". */
    public final String run;

    public final Decision decision;

    /** For the line that marks a rejected object: the box that it strikes through. Otherwise empty. */
    public final Region struck;

    public Standing(int object, String labelBy, String basis, String run, Decision decision) {
        this(object, labelBy, basis, run, decision, Region.EMPTY);
    }

    public Standing(int object, String labelBy, String basis, String run, Decision decision, Region struck) {
        this.object = object;
        this.labelBy = labelBy;
        this.basis = basis;
        this.run = run;
        this.decision = decision;
        this.struck = struck;
    }

    /** The value of the experts' masks that it keeps, or 0. */
    public long maskValue() {
        return labelBy.matches("\\d{1,18}") ? Long.parseLong(labelBy) : 0;
    }

    public Standing of(int number, Decision decided) {
        return new Standing(number, labelBy, basis, run, decided);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Standing && values().equals(((Standing) other).values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    private List<Object> values() {
        return Arrays.asList(object, labelBy, basis, run, decision);
    }
}
