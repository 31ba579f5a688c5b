package org.meancontour.model.work;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** A few numbers, in ascending order. It never changes. */
public final class IntSet {
    public static final IntSet EMPTY = new IntSet(new int[0]);

    private final int[] members;

    private IntSet(int[] members) {
        this.members = members;
    }

    public int size() {
        return members.length;
    }

    public boolean isEmpty() {
        return members.length == 0;
    }

    public int get(int index) {
        return members[index];
    }

    public boolean contains(int number) {
        return Arrays.binarySearch(members, number) >= 0;
    }

    public boolean meets(IntSet other) {
        for (int member : other.members) {
            if (contains(member)) {
                return true;
            }
        }
        return false;
    }

    public IntSet with(int number) {
        return contains(number) ? this : toggled(number);
    }

    /** This set with the number if it lacked it, and else without. */
    public IntSet toggled(int number) {
        int found = Arrays.binarySearch(members, number);
        int[] changed = Arrays.copyOf(members, members.length + (found < 0 ? 1 : -1));
        if (found < 0) {
            System.arraycopy(members, -found - 1, changed, -found, members.length + found + 1);
            changed[-found - 1] = number;
        } else {
            System.arraycopy(members, found + 1, changed, found, changed.length - found);
        }
        return new IntSet(changed);
    }

    public IntSet filter(IntPredicate keep) {
        IntSet kept = this;
        for (int k = 0; k < size(); k++) {
            kept = keep.test(get(k)) ? kept : kept.toggled(get(k));
        }
        return kept;
    }
}
