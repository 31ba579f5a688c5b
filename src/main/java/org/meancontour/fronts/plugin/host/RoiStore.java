package org.meancontour.fronts.plugin.host;

import ij.ImagePlus;
import ij.gui.Roi;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meancontour.jobs.options.WindowSettings;

/** A place that holds ROIs: the ROI Manager, or an image's overlay. */
public abstract class RoiStore {
    /** The one that a job reads. */
    public static RoiStore source(WindowSettings settings, @Nullable ImagePlus image) {
        return settings.source == WindowSettings.Source.OVERLAY ? new OverlayStore(image) : new ManagerStore(image);
    }

    /** For messages. */
    public abstract String name();

    public abstract List<Roi> all();

    /** Those that a command is to work on. */
    public abstract List<Roi> chosen();

    /**
     * Removes some and adds others, in one step. Returns the added ones as the store holds them.
     */
    public abstract List<Roi> exchange(Collection<Roi> removed, List<Roi> added);

    public static Set<Roi> identities(Collection<Roi> rois) {
        // Roi.equals compares little more than bounds.
        Set<Roi> set = Collections.newSetFromMap(new IdentityHashMap<>());
        set.addAll(rois);
        return set;
    }
}
