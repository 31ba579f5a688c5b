package org.meancontour.plugin;

import ij.gui.Roi;
import java.util.List;
import java.util.Set;
import org.meancontour.io.Mark;
import org.meancontour.io.NewRoi;
import org.meancontour.io.Snapshot;
import org.meancontour.job.Outcome;
import org.meancontour.work.Lists;

/** A preview put into the ROI Manager, and what it replaced there. */
final class Acceptance {
    private final Shelf manager;
    private final List<Roi> replaced;
    private final List<Roi> added;

    /** Replaces what the job made earlier, except ROIs that the user has edited. */
    Acceptance(Shelf manager, Outcome outcome) {
        this.manager = manager;
        Mark mark = outcome.made.get(0).mark;
        replaced =
                Lists.filter(
                        manager.all(),
                        roi ->
                                outcome.hasEarlierResults()
                                        && Mark.of(roi) == mark
                                        && Mark.isUntouched(roi));
        added = manager.exchange(replaced, Lists.map(outcome.made, NewRoi::toRoi));
    }

    /** A ROI that the user has edited since is theirs, and stays. */
    void undo() {
        // The manager holds copies, and an earlier undo puts back copies, so they are known by
        // content.
        Set<Snapshot> accepted =
                Lists.distinct(Lists.filter(added, Mark::isUntouched), Snapshot::of);
        manager.exchange(
                Lists.filter(manager.all(), roi -> accepted.contains(Snapshot.of(roi))), replaced);
    }
}
