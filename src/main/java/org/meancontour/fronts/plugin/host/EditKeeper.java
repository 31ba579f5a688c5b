package org.meancontour.fronts.plugin.host;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Roi;
import ij.plugin.frame.RoiManager;
import java.util.Collections;
import javax.swing.Timer;
import org.meancontour.files.format.imagej.ImageJViews;
import org.meancontour.files.format.imagej.RoiMarks;
import org.meancontour.files.format.imagej.RoiSnapshot;
import org.meancontour.model.drawing.Mark;

/**
 * Puts an edit of the ROI that is picked in the manager back into the manager. A brush, Shift or
 * Alt makes a new selection, which ImageJ would drop unless the user pressed Update.
 */
public final class EditKeeper {
    private static final int POLL_MILLISECONDS = 100;
    private static final Timer TIMER = new Timer(POLL_MILLISECONDS, event -> keep());

    private EditKeeper() {}

    /** Watches until the ROI Manager closes. */
    public static void watch() {
        TIMER.start();
    }

    /** For the event thread. */
    static boolean keep() {
        RoiManager manager = RoiManager.getRawInstance();
        if (manager == null) {
            TIMER.stop();
            return false;
        }
        ImagePlus image = WindowManager.getCurrentImage();
        int[] picked = manager.getSelectedIndexes();
        Roi edited = image == null ? null : image.getRoi();
        if (image == null || edited == null || picked.length != 1 || IJ.isMacro()) {
            return false;
        }
        Roi held = manager.getRoi(picked[0]);
        if (held == null || !isEdit(edited, held, image)) {
            return false;
        }
        Roi copy = (Roi) edited.clone();
        place(copy, held);
        if (RoiMarks.of(held) == Mark.CONSENSUS) {
            copy.setProperties(held.getProperties());
        }
        copy.setGroup(held.getGroup());
        copy.setStrokeColor(held.getStrokeColor());
        if (RoiSnapshot.of(copy).hasShapeOf(RoiSnapshot.of(held))) {
            return false;
        }
        manager.setRoi(copy, picked[0]);
        return true;
    }

    /** With Show All off, a user may be changing a copy of their own ROI, to add it as another. */
    private static boolean isEdit(Roi edited, Roi held, ImagePlus image) {
        boolean inPlace = image.getCanvas() != null && image.getCanvas().getShowAllList() != null;
        boolean ours = String.valueOf(held.getName()).matches(".* @[zt]\\d+");
        return !RoiStore.identities(Collections.singleton(held)).contains(edited)
                && edited.isArea()
                && edited.getState() == Roi.NORMAL
                && held.getName() != null
                && held.getName().equals(edited.getName())
                && (inPlace || ours)
                && Navigation.shows(image, RoiSnapshot.of(held).plane(ImageJViews.grid(image)));
    }

    private static void place(Roi roi, Roi like) {
        if (like.hasHyperStackPosition()) {
            roi.setPosition(like.getCPosition(), like.getZPosition(), like.getTPosition());
        } else {
            roi.setPosition(like.getPosition());
        }
    }
}
