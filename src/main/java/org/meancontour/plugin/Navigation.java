package org.meancontour.plugin;

import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.gui.Roi;
import java.awt.Rectangle;
import org.meancontour.geometry.Plane;
import org.meancontour.io.Mark;
import org.meancontour.io.NewRoi;

/** Takes the user to an outline. */
final class Navigation {
    private Navigation() {}

    /** Shows the outline's plane, scrolls to it, and makes it the selection, as if just drawn. */
    static void select(ImagePlus image, NewRoi outline, String name) {
        Plane plane = outline.plane;
        if (plane.c > 0 || plane.t > 0 || image.isHyperStack()) {
            image.setPosition(
                    plane.c > 0 ? plane.c : image.getC(),
                    plane.z > 0 ? plane.z : image.getZ(),
                    plane.t > 0 ? plane.t : image.getT());
        } else if (plane.z > 0 && plane.z <= image.getStackSize()) {
            image.setSlice(plane.z);
        }
        Roi selection =
                new NewRoi(name, Plane.NONE, outline.region, Mark.NONE, outline.group).toRoi();
        selection.setName(name.isEmpty() ? null : name);
        if (outline.group == 0) {
            selection.setStrokeColor(null);
        }
        image.setRoi(selection);
        ImageCanvas canvas = image.getCanvas();
        Rectangle bounds = selection.getBounds();
        if (canvas != null && !canvas.getSrcRect().contains(bounds)) {
            Rectangle view = new Rectangle(canvas.getSrcRect());
            view.x =
                    Math.max(
                            0,
                            Math.min(
                                    image.getWidth() - view.width,
                                    (int) bounds.getCenterX() - view.width / 2));
            view.y =
                    Math.max(
                            0,
                            Math.min(
                                    image.getHeight() - view.height,
                                    (int) bounds.getCenterY() - view.height / 2));
            canvas.setSourceRect(view);
            canvas.repaint();
        }
    }
}
