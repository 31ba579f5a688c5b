package org.meancontour.io;

import ij.gui.Roi;
import java.util.List;
import org.meancontour.work.Lists;

/** The ROIs of one file, folder, ROI Manager or overlay. */
public final class RoiSet {
    /** For messages: the file's path, or a phrase such as "the ROI Manager". */
    public final String source;

    public final List<Drawn> rois;
    public final ImageInfo canvas;

    /**
     * Whether the ROIs are the labels of a label image, so that names always tell objects apart.
     */
    public final boolean labelled;

    /** How the source was read, if the user might expect otherwise; or "". */
    public final String reading;

    public RoiSet(String source, List<Drawn> rois, ImageInfo canvas) {
        this(source, rois, canvas, false, "");
    }

    RoiSet(String source, List<Drawn> rois, ImageInfo canvas, boolean labelled, String reading) {
        this.reading = reading;
        this.source = source;
        this.rois = rois;
        this.canvas = canvas;
        this.labelled = labelled;
    }

    public static RoiSet of(String source, List<Roi> rois, ImageInfo canvas) {
        return new RoiSet(source, Lists.map(rois, roi -> Drawn.of(Snapshot.of(roi))), canvas);
    }
}
