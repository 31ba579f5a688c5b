package org.meancontour.plugin;

import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import java.awt.Rectangle;
import org.meancontour.geometry.Plane;
import org.meancontour.geometry.Region;
import org.meancontour.geometry.Tidy;
import org.meancontour.io.Mark;
import org.meancontour.io.NewRoi;
import org.meancontour.io.Palette;
import org.meancontour.job.KeyNames;

/** Takes the user to an outline. */
final class Navigation {
    /** In pixels; a hand draws no closer. */
    private static final double HANDLE_TOLERANCE = 0.25;

    private Navigation() {}

    /** Goes to an outline, and tints it. Handles would hide the colours along its edge. */
    static void review(ImagePlus image, NewRoi outline) {
        Roi roi = new NewRoi(outline.name, Plane.NONE, outline.region, Mark.NONE, 0).toRoi();
        Roi selection =
                roi instanceof PolygonRoi
                        ? new PolygonRoi(roi.getFloatPolygon(), Roi.FREEROI)
                        : roi;
        selection.setFillColor(Palette.HIGHLIGHT);
        go(image, outline.plane, selection);
    }

    /** Goes to an outline, and selects it as if just drawn, with few enough handles to drag. */
    static void correct(ImagePlus image, NewRoi outline) {
        Region region =
                outline.region.rings().size() == 1
                        ? Tidy.of(outline.region.mainShell(), HANDLE_TOLERANCE).region
                        : outline.region;
        Roi selection =
                new NewRoi(
                                "",
                                Plane.NONE,
                                region.isEmpty() ? outline.region : region,
                                Mark.NONE,
                                outline.group)
                        .toRoi();
        String name = KeyNames.givenName(outline.name);
        selection.setName(name.isEmpty() ? null : name);
        if (outline.group == 0) {
            selection.setStrokeColor(null);
        }
        go(image, outline.plane, selection);
    }

    private static void go(ImagePlus image, Plane plane, Roi selection) {
        if (plane.c > 0 || plane.t > 0 || image.isHyperStack()) {
            image.setPosition(
                    plane.c > 0 ? plane.c : image.getC(),
                    plane.z > 0 ? plane.z : image.getZ(),
                    plane.t > 0 ? plane.t : image.getT());
        } else if (plane.z > 0 && plane.z <= image.getStackSize()) {
            image.setSlice(plane.z);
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
