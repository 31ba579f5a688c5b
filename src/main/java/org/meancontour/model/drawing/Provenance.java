package org.meancontour.model.drawing;

import org.jspecify.annotations.Nullable;

/** Whether an earlier run made an annotation, and whether the user has edited it since. */
public final class Provenance {
    public static final Provenance USER = new Provenance(Mark.NONE, false, "", Standing.NONE);

    public final Mark mark;
    public final boolean untouched;

    /** For a filled outline, what tells the two keys that it lies between; otherwise "". */
    public final String keys;

    public final Standing standing;

    public Provenance(Mark mark, boolean untouched, String keys, Standing standing) {
        this.standing = standing;
        this.mark = mark;
        this.untouched = untouched;
        this.keys = keys;
    }

    /** Whether it says where an object is not to be filled in. */
    public boolean isStop() {
        return mark == Mark.ABSENT || mark == Mark.END;
    }

    public boolean isUntouched(Mark kind) {
        return mark == kind && untouched;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Provenance)) {
            return false;
        }
        Provenance that = (Provenance) other;
        return mark == that.mark
                && untouched == that.untouched
                && keys.equals(that.keys)
                && standing.equals(that.standing);
    }

    @Override
    public int hashCode() {
        return keys.hashCode();
    }
}
