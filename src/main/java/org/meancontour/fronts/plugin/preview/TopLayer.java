package org.meancontour.fronts.plugin.preview;

import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.awt.Graphics;
import java.util.Collections;
import java.util.List;
import org.meancontour.fronts.plugin.host.Navigation;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.work.Lists;

/**
 * Draws the preview's lines once more, above those of Show All, which ImageJ paints over any
 * overlay. It is the last entry in the canvas's list, and has no label and takes no click.
 */
@SuppressWarnings("serial")
final class TopLayer extends Roi {
    private final ImagePlus image;
    private List<Roi> lines = Collections.emptyList();

    TopLayer(ImagePlus image) {
        super(0, 0, 1, 1);
        this.image = image;
        setIsCursor(true);
    }

    void show(List<Roi> preview) {
        lines = Lists.filter(preview, roi -> roi.getFillColor() == null);
        refresh();
    }

    /** The ROI Manager makes a new list after each change. */
    void refresh() {
        ImageCanvas canvas = image.getCanvas();
        Overlay list = canvas == null ? null : canvas.getShowAllList();
        if (list == null || list.contains(this) != lines.isEmpty()) {
            return;
        }
        if (lines.isEmpty()) {
            list.remove(this);
        } else {
            list.add(this);
        }
        image.draw();
    }

    @Override
    public void drawOverlay(Graphics graphics) {
        Plane current = Navigation.current(image);
        for (Roi line : lines) {
            if (new Plane(line.getCPosition(), line.getZPosition(), line.getTPosition()).showsOn(current)) {
                line.setImage(image);
                line.drawOverlay(graphics);
            }
        }
    }

    @Override
    public boolean contains(int x, int y) {
        return false;
    }
}
