package org.meancontour.model.drawing;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meancontour.model.geometry.Region;

/** What an outline of a consensus stores, so that it can be exported and reviewed without a run. See docs/formats.md. */
public final class Standing {
    public static final Standing NONE = new Standing(0, false, "", "", Decision.NONE);

    /** The number of its object, or 0 if that is not known. */
    public final int object;

    /** Whether a label image gives it the value of its class, and not its number. */
    public final boolean byClass;

    /** A hash of the experts' outlines that it was made or decided on; or "". */
    public final String basis;

    /** A hash of all that its run has made, by which a later run tells that an outline was deleted; or "". */
    public final String run;

    public final Decision decision;

    /** For the line that marks a rejected object: the box that it strikes through. Otherwise empty. */
    public final Region struck;

    public Standing(int object, boolean byClass, String basis, String run, Decision decision) {
        this(object, byClass, basis, run, decision, Region.EMPTY);
    }

    public Standing(int object, boolean byClass, String basis, String run, Decision decision, Region struck) {
        this.object = object;
        this.byClass = byClass;
        this.basis = basis;
        this.run = run;
        this.decision = decision;
        this.struck = struck;
    }

    public Standing of(int number, Decision decided) {
        return new Standing(number, byClass, basis, run, decided);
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
        return Arrays.asList(object, byClass, basis, run, decision);
    }
}
