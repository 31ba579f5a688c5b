package org.meancontour.plugin.live;

import ij.gui.Roi;
import java.util.List;
import java.util.Set;
import org.meancontour.annotation.Mark;
import org.meancontour.format.imagej.RoiMarks;
import org.meancontour.format.imagej.RoiSnapshot;
import org.meancontour.format.imagej.Rois;
import org.meancontour.job.Result;
import org.meancontour.plugin.host.RoiStore;
import org.meancontour.work.Lists;

/** A preview put into the ROI Manager, and what it replaced there. */
final class AcceptedPreview {
    private final RoiStore manager;
    private final List<Roi> replaced;
    private final List<Roi> added;

    /** Replaces what the job made earlier, except ROIs that the user has edited. */
    AcceptedPreview(RoiStore manager, Result result) {
        this.manager = manager;
        Mark mark = result.outlines.get(0).mark;
        replaced = Lists.filter(
                manager.all(),
                roi -> !result.input.earlier.isEmpty() && RoiMarks.of(roi) == mark && RoiMarks.isUntouched(roi));
        added = manager.exchange(replaced, Lists.map(result.outlines, Rois::of));
    }

    /**
     * A ROI that the user has edited since is theirs, and stays. Once all are gone, nothing comes
     * back.
     */
    void undo() {
        // The manager holds copies, and an earlier undo puts back copies, so they are known by
        // content.
        Set<RoiSnapshot> accepted = Lists.distinct(Lists.filter(added, RoiMarks::isUntouched), RoiSnapshot::of);
        List<Roi> present = Lists.filter(manager.all(), roi -> accepted.contains(RoiSnapshot.of(roi)));
        if (!present.isEmpty()) {
            manager.exchange(present, replaced);
        }
    }
}
