package org.meancontour.plugin;

import ij.gui.Roi;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** A place that holds ROIs: the ROI Manager, or an image's overlay. */
abstract class Shelf {
    /** For messages. */
    abstract String name();

    abstract List<Roi> all();

    /** Those that a command is to work on. */
    abstract List<Roi> chosen();

    /**
     * Removes some and adds others, in one step. Returns the added ones as the shelf holds them.
     */
    abstract List<Roi> exchange(Collection<Roi> removed, List<Roi> added);

    static Set<Roi> identities(Collection<Roi> rois) {
        // Roi.equals compares little more than bounds.
        Set<Roi> set = Collections.newSetFromMap(new IdentityHashMap<>());
        set.addAll(rois);
        return set;
    }
}
