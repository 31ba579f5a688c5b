package org.meancontour.fronts.plugin.host;

import ij.ImagePlus;
import ij.gui.GUI;
import ij.gui.ImageWindow;
import ij.plugin.frame.RoiManager;
import java.awt.Dimension;
import java.awt.Frame;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import javax.swing.JFrame;
import org.jspecify.annotations.Nullable;
import org.meancontour.model.work.Lists;

/** Puts a window where it does not hide the image, and hides least of the other windows. */
public final class WindowPlacement {
    /** How many times worse it is to hide a pixel of the image than one of another window. */
    private static final int IMAGE_WEIGHT = 1000;

    /** A window that can be resized is cut to no less than this, in pixels, to fit beside the image. */
    private static final int LEAST_WIDTH = 420;

    private WindowPlacement() {}

    /** For a dialog, which has its size only as it opens. */
    public static void whenOpened(Window dialog, @Nullable ImagePlus image) {
        dialog.addWindowListener(new WindowAdapter() {
            @Override
            public void windowOpened(WindowEvent event) {
                clearOf(image, dialog);
            }
        });
    }

    /** If there is no room beside the image, the image moves to the left edge of the screen to make some. */
    public static void clearOf(@Nullable ImagePlus image, @Nullable Window window) {
        Window picture = image == null ? null : image.getWindow();
        if (window == null || picture == null) {
            return;
        }
        Rectangle screen = GUI.getMaxWindowBounds(picture);
        Rectangle shown = picture.getBounds();
        Rectangle place = best(window, window.getSize(), picture, shown, screen);
        window.setBounds(place);
        if (!place.intersects(shown)) {
            return;
        }
        Rectangle moved = new Rectangle(screen.x, shown.y, shown.width, shown.height);
        int room = screen.width - shown.width;
        boolean shrinks = window instanceof Frame && !(window instanceof ImageWindow) && room >= LEAST_WIDTH;
        Dimension size = new Dimension(shrinks ? Math.min(room, place.width) : place.width, place.height);
        Rectangle other = best(window, size, picture, moved, screen);
        if (shared(other, moved) >= shared(place, shown)) {
            return;
        }
        picture.setLocation(moved.getLocation());
        window.setBounds(other);
        for (Window each : Window.getWindows()) {
            boolean covers =
                    each.getBounds().intersects(moved) && !each.getBounds().intersects(shown);
            if (covers && each.isShowing() && each != window && each != picture) {
                each.setBounds(best(each, each.getSize(), picture, moved, screen));
            }
        }
    }

    /** The best of the places along the edges of the screen and of the other windows. Among equals it is the nearest to the image. */
    private static Rectangle best(Window window, Dimension size, Window picture, Rectangle shown, Rectangle screen) {
        List<Rectangle> others = new ArrayList<>();
        for (Window each : Window.getWindows()) {
            boolean counts = each.isShowing() || (each.isDisplayable() && each instanceof JFrame);
            if (counts && each != window && each != picture) {
                others.add(each.getBounds());
            }
        }
        List<Integer> lefts = new ArrayList<>();
        List<Integer> tops = new ArrayList<>();
        for (Rectangle edge : Lists.join(Arrays.asList(shown, screen), others)) {
            Collections.addAll(lefts, edge.x + edge.width, edge.x, edge.x - size.width);
            Collections.addAll(tops, edge.y, edge.y + edge.height, edge.y - size.height);
        }
        List<Rectangle> places = new ArrayList<>();
        for (int left : lefts) {
            for (int top : tops) {
                int x = Math.max(screen.x, Math.min(left, screen.x + screen.width - size.width));
                int y = Math.max(screen.y, Math.min(top, screen.y + screen.height - size.height));
                places.add(new Rectangle(x, y, size.width, size.height));
            }
        }
        return Lists.best(places, place -> -cost(place, shown, others));
    }

    private static double cost(Rectangle place, Rectangle shown, List<Rectangle> others) {
        return IMAGE_WEIGHT * shared(place, shown)
                + Lists.sum(others, other -> shared(place, other))
                + Math.hypot(place.getCenterX() - shown.getCenterX(), place.y - shown.y);
    }

    private static double shared(Rectangle one, Rectangle other) {
        Rectangle common = one.intersection(other);
        return common.isEmpty() ? 0 : (double) common.width * common.height;
    }

    /** Moves the ROI Manager if it lies over the image. */
    public static void clearManager(@Nullable ImagePlus image) {
        RoiManager manager = Host.hasWindows() ? RoiManager.getRawInstance() : null;
        Window picture = image == null ? null : image.getWindow();
        if (manager != null
                && picture != null
                && manager.isVisible()
                && shared(manager.getBounds(), picture.getBounds()) > 0) {
            clearOf(image, manager);
        }
    }
}
