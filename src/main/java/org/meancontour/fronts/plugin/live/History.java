package org.meancontour.fronts.plugin.live;

import java.util.ArrayDeque;
import java.util.Deque;
import org.meancontour.fronts.plugin.host.ManagerStore;
import org.meancontour.fronts.plugin.host.RoiStore;

/** The states that the ROI Manager went through, whoever changed it, for undo and redo. */
final class History {
    private static final int MOST_STEPS = 1000;

    private final RoiStore manager = new ManagerStore(null);
    private final Deque<ManagerState> earlier = new ArrayDeque<>();
    private final Deque<ManagerState> later = new ArrayDeque<>();
    private ManagerState present;

    History() {
        present = ManagerState.EMPTY.next(manager.all());
    }

    /** Makes a step of whatever has changed since the last call, and returns the present state. */
    ManagerState record() {
        ManagerState now = present.next(manager.all());
        if (!now.isLike(present)) {
            earlier.push(present);
            later.clear();
            present = now;
            if (earlier.size() > MOST_STEPS) {
                earlier.removeLast();
            }
        }
        return present;
    }

    boolean canUndo() {
        return !earlier.isEmpty();
    }

    boolean canRedo() {
        return !later.isEmpty();
    }

    /** Takes the manager of the image on which the change is to show. */
    void undo(RoiStore shown) {
        step(earlier, later, shown);
    }

    void redo(RoiStore shown) {
        step(later, earlier, shown);
    }

    private void step(Deque<ManagerState> from, Deque<ManagerState> to, RoiStore shown) {
        record();
        if (!from.isEmpty()) {
            to.push(present);
            ManagerState wanted = from.pop();
            wanted.restore(shown);
            present = wanted.next(manager.all());
        }
    }
}
