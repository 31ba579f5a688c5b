package org.meancontour.fronts.plugin.live;

import ij.gui.Roi;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meancontour.files.batch.StagedFiles;
import org.meancontour.files.format.imagej.RoiSnapshot;
import org.meancontour.files.format.imagej.RoiZipFormat;
import org.meancontour.fronts.plugin.host.RoiStore;
import org.meancontour.model.work.Lists;

/** All that the ROI Manager held at one moment. It never changes, and shares unchanged ROIs with the state before it. */
final class ManagerState {
    static final ManagerState EMPTY = new ManagerState(Collections.emptyList(), Collections.emptyList());

    /** What tells that a ROI has changed: its snapshot, and its bounds, as a snapshot has no shape for a line or a point. */
    private final List<List<Object>> looks;

    private final List<Roi> copies;

    private ManagerState(List<List<Object>> looks, List<Roi> copies) {
        this.looks = looks;
        this.copies = copies;
    }

    /** The state of these ROIs; this one itself if they are the same. */
    ManagerState next(List<Roi> rois) {
        List<List<Object>> now = Lists.map(rois, ManagerState::look);
        if (now.equals(looks)) {
            return this;
        }
        Map<List<Object>, Integer> known = new HashMap<>();
        for (int i = 0; i < looks.size(); i++) {
            known.put(looks.get(i), i);
        }
        List<Roi> held = new ArrayList<>();
        for (int i = 0; i < rois.size(); i++) {
            Integer earlier = known.remove(now.get(i));
            held.add(earlier == null ? copy(rois.get(i)) : copies.get(earlier));
            now.set(i, earlier == null ? now.get(i) : looks.get(earlier));
        }
        return new ManagerState(now, held);
    }

    private static List<Object> look(Roi roi) {
        return Arrays.asList(RoiSnapshot.of(roi), roi.getFloatBounds());
    }

    private static Roi copy(Roi roi) {
        return (Roi) roi.clone();
    }

    boolean isEmpty() {
        return copies.isEmpty();
    }

    boolean isLike(ManagerState other) {
        return this == other || looks.equals(other.looks);
    }

    /** Makes a store hold this state. The ROIs before the first difference stay. */
    void restore(RoiStore store) {
        List<Roi> present = store.all();
        int same = 0;
        while (same < Math.min(present.size(), looks.size()) && looks.get(same).equals(look(present.get(same)))) {
            same++;
        }
        store.exchange(
                present.subList(same, present.size()),
                Lists.map(copies.subList(same, copies.size()), ManagerState::copy));
    }

    /** Writes it as a ROI set, whole or not at all. */
    void save(Path file) {
        StagedFiles.replace(file, out -> RoiZipFormat.save(copies, out));
    }
}
