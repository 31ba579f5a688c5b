package org.meancontour.fronts.plugin.host;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meancontour.files.format.imagej.RoiMarks;
import org.meancontour.model.drawing.Mark;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/**
 * The overlay of an image. It leaves the overlay's other ROIs and labels as they are, and shows it
 * if it was hidden.
 */
public final class OverlayStore extends RoiStore {
    private final ImagePlus image;
    private @Nullable Overlay own;

    public OverlayStore(@Nullable ImagePlus image) {
        if (image == null) {
            throw new Refusal("There is no image, and so no overlay. Open the image first.");
        }
        this.image = image;
    }

    @Override
    public String name() {
        return "the overlay of " + image.getTitle();
    }

    @Override
    public List<Roi> all() {
        Overlay overlay = image.getOverlay();
        return overlay == null ? Collections.emptyList() : Arrays.asList(overlay.toArray());
    }

    @Override
    public List<Roi> chosen() {
        return Lists.filter(all(), roi -> RoiMarks.of(roi) != Mark.DISPLAY);
    }

    @Override
    public List<Roi> exchange(Collection<Roi> removed, List<Roi> added) {
        Set<Roi> going = identities(removed);
        return Host.onEventThread(() -> {
            List<Roi> rois = Lists.filter(all(), roi -> !going.contains(roi));
            rois.addAll(added);
            Overlay overlay = image.getOverlay();
            if (overlay == null) {
                overlay = new Overlay();
                own = overlay;
            }
            overlay.clear();
            rois.forEach(overlay::add);
            image.setOverlay(rois.isEmpty() && overlay == own ? null : overlay);
            return added;
        });
    }
}
