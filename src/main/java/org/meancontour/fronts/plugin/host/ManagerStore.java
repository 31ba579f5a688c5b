package org.meancontour.fronts.plugin.host;

import ij.ImagePlus;
import ij.Prefs;
import ij.WindowManager;
import ij.gui.Roi;
import ij.plugin.frame.Recorder;
import ij.plugin.frame.RoiManager;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meancontour.model.work.Refusal;

/** The ROI Manager, or the hidden one of a batch macro. */
public final class ManagerStore extends RoiStore {
    /** ImageJ has this method from 1.54k on. The version cannot tell, as Fiji puts its own in front of ImageJ's. */
    private static final boolean DELETES_BY_INDEX = Arrays.stream(RoiManager.class.getMethods())
            .anyMatch(method -> method.getName().equals("delete")
                    && Arrays.equals(method.getParameterTypes(), new Class<?>[] {int.class}));

    private final @Nullable ImagePlus image;

    public ManagerStore(@Nullable ImagePlus image) {
        if (!Host.hasWindows()) {
            throw new Refusal(
                    "There is no ROI Manager without a display. Use source=overlay, or input and" + " out with files.");
        }
        this.image = image;
    }

    @Override
    public String name() {
        return "the ROI Manager";
    }

    @Override
    public List<Roi> all() {
        Host.onEventThread(EditKeeper::keep);
        RoiManager manager = RoiManager.getInstance();
        return manager == null ? Collections.emptyList() : Arrays.asList(manager.getRoisAsArray());
    }

    @Override
    public List<Roi> chosen() {
        RoiManager manager = RoiManager.getInstance();
        // One ROI is selected after any edit, and is too few for either job.
        return manager == null || manager.getSelectedIndexes().length < 2
                ? all()
                : Arrays.asList(manager.getSelectedRoisAsArray());
    }

    @Override
    public List<Roi> exchange(Collection<Roi> removed, List<Roi> added) {
        RoiManager existing = RoiManager.getInstance();
        RoiManager manager = existing != null ? existing : new RoiManager();
        Set<Roi> going = identities(removed);
        boolean shows = image != null && image.getCanvas() != null && manager.isVisible();
        if (shows && !going.isEmpty()) {
            // With Show All on, each deletion would rebuild the whole display.
            manager.runCommand(image, "Show None");
        }
        List<Roi> held = Host.onEventThread(() -> exchange(manager, going, added));
        if (image != null && shows) {
            EditKeeper.watch();
            WindowPlacement.clearManager(image);
            showAll(manager, image);
        }
        return held.subList(held.size() - added.size(), held.size());
    }

    private static List<Roi> exchange(RoiManager manager, Set<Roi> going, List<Roi> added) {
        int[] indices = IntStream.range(0, manager.getCount())
                .filter(i -> going.contains(manager.getRoi(i)))
                .toArray();
        if (DELETES_BY_INDEX) {
            for (int k = indices.length - 1; k >= 0; k--) {
                manager.delete(indices[k]);
            }
        } else if (indices.length > 0) {
            deleteAsSelection(manager, indices);
        }
        // Unlike addRoi, this keeps a ROI's name and position.
        added.forEach(roi -> manager.add(roi, -1));
        return Arrays.asList(manager.getRoisAsArray());
    }

    /** Selecting a ROI in the list shows it on the current image, so that image gets its own plane and selection back. */
    private static void deleteAsSelection(RoiManager manager, int[] indices) {
        ImagePlus shown = WindowManager.getCurrentImage();
        Roi selection = shown == null ? null : shown.getRoi();
        int plane = shown == null ? 0 : shown.getCurrentSlice();
        boolean recording = Recorder.record;
        Recorder.record = false;
        try {
            manager.setSelectedIndexes(indices);
            manager.runCommand("Delete");
            if (shown != null) {
                shown.setSlice(plane);
                shown.setRoi(selection);
            }
        } finally {
            Recorder.record = recording;
        }
    }

    /** Selects these ROIs in the list, and no others. For the event thread. */
    public static void select(List<Roi> rois) {
        RoiManager manager = RoiManager.getRawInstance();
        if (manager == null) {
            return;
        }
        Set<Roi> wanted = identities(rois);
        manager.deselect();
        if (!rois.isEmpty()) {
            manager.setSelectedIndexes(IntStream.range(0, manager.getCount())
                    .filter(i -> wanted.contains(manager.getRoi(i)))
                    .toArray());
        }
    }

    public static void showNone() {
        RoiManager manager = Host.hasWindows() ? RoiManager.getRawInstance() : null;
        if (manager != null) {
            manager.runCommand("Show None");
        }
    }

    private static void showAll(RoiManager manager, ImagePlus image) {
        if (image.getStackSize() > 1 && !Prefs.showAllSliceOnly) {
            Prefs.showAllSliceOnly = true;
            Host.log("Show All now shows each ROI on its own slice (ROI Manager > More > Options).");
        }
        Roi selection = image.getRoi();
        manager.runCommand(image, "Show All");
        if (selection != null) {
            image.setRoi(selection);
        }
    }
}
