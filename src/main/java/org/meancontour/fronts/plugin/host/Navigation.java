package org.meancontour.fronts.plugin.host;

import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import java.awt.Rectangle;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.files.format.imagej.ImageJViews;
import org.meancontour.files.format.imagej.RoiMarks;
import org.meancontour.files.format.imagej.Rois;
import org.meancontour.jobs.report.Palette;
import org.meancontour.model.drawing.Mark;
import org.meancontour.model.drawing.OutlineNames;
import org.meancontour.model.drawing.ResultOutline;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.overlay.Cleanup;

/** Takes the user to an outline. */
public final class Navigation {
    /** In pixels; a hand draws no closer. */
    private static final double HANDLE_TOLERANCE = 0.25;

    /** Of its width, for a large outline. */
    private static final double HANDLE_SHARE = 0.015;

    /** A zoom shows this many times the outlines' extent, and no fewer pixels than this. */
    private static final double SURROUNDINGS = 3;

    private static final int LEAST_VIEW = 100;

    private Navigation() {}

    /** Whether the image now shows what lies on a plane. */
    public static boolean shows(ImagePlus image, Plane plane) {
        return plane.showsOn(current(image));
    }

    public static Plane current(ImagePlus image) {
        return new Plane(
                image.getC(),
                ImageJViews.grid(image).isHyperstack() ? image.getZ() : image.getCurrentSlice(),
                image.getT());
    }

    /** Goes to an outline, and tints it. Handles would hide the colours along its edge. */
    public static void review(@Nullable ImagePlus image, Optional<ResultOutline> found) {
        if (image == null || image.getProcessor() == null || !found.isPresent()) {
            return;
        }
        ResultOutline outline = found.get();
        Roi roi = Rois.of(outline.region);
        Roi selection = roi instanceof PolygonRoi ? new PolygonRoi(roi.getFloatPolygon(), Roi.FREEROI) : roi;
        selection.setFillColor(Palette.HIGHLIGHT);
        go(image, outline.plane, selection);
    }

    /** Goes to an outline, and selects it as if just drawn, with few enough handles to drag. */
    public static void correct(ImagePlus image, ResultOutline outline) {
        Roi selection = withFewHandles(outline.region);
        String name = OutlineNames.given(outline.name);
        selection.setName(name.isEmpty() ? outline.name : name);
        RoiMarks.put(selection, Mark.PREDICTED, "");
        if (outline.group > 0) {
            selection.setGroup(outline.group);
        }
        go(image, outline.plane, selection);
    }

    private static Roi withFewHandles(Region exact) {
        double tolerance = Math.max(HANDLE_TOLERANCE, HANDLE_SHARE * exact.width());
        Region region = exact.rings().size() == 1 ? Cleanup.of(exact.mainShell(), tolerance).region : exact;
        return Rois.of(region.isEmpty() ? exact : region);
    }

    /** Magnifies the image round some outlines. The window keeps its size. */
    public static void zoom(ImagePlus image, Envelope bounds) {
        ImageCanvas canvas = image.getCanvas();
        double side = Math.max(LEAST_VIEW, SURROUNDINGS * bounds.maxExtent());
        double whole = Math.min(
                image.getWidth() / (double) canvas.getWidth(), image.getHeight() / (double) canvas.getHeight());
        double pixelsPerDot = Math.min(whole, side / Math.min(canvas.getWidth(), canvas.getHeight()));
        Rectangle view = new Rectangle((int) Math.round(pixelsPerDot * canvas.getWidth()), (int)
                Math.round(pixelsPerDot * canvas.getHeight()));
        view.x = centred(bounds.centre().x, view.width, image.getWidth());
        view.y = centred(bounds.centre().y, view.height, image.getHeight());
        canvas.setSourceRect(view);
        canvas.repaint();
    }

    private static int centred(double centre, int view, int image) {
        return Math.max(0, Math.min(image - view, (int) centre - view / 2));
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
            view.x = centred(bounds.getCenterX(), view.width, image.getWidth());
            view.y = centred(bounds.getCenterY(), view.height, image.getHeight());
            canvas.setSourceRect(view);
            canvas.repaint();
        }
    }
}
