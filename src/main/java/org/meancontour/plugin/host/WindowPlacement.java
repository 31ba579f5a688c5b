package org.meancontour.plugin.host;

import ij.WindowManager;
import ij.gui.GUI;
import ij.plugin.frame.RoiManager;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Window;
import org.jspecify.annotations.Nullable;

/** Where a window goes, so that it hides neither the image nor the ROI Manager. */
public final class WindowPlacement {
    private static final int HEIGHT = 460;
    private static final int MARGIN = 8;

    private WindowPlacement() {}

    /** Moves a window that has opened over the current image to the screen's lower right corner. */
    static void clearOfImage(@Nullable Window window) {
        Window image = WindowManager.getCurrentWindow();
        if (window != null && image != null && window.getBounds().intersects(image.getBounds())) {
            Rectangle screen = GUI.getMaxWindowBounds(image);
            window.setLocation(
                    screen.x + screen.width - window.getWidth(), screen.y + screen.height - window.getHeight());
        }
    }

    public static Point beside(Window image, int width) {
        Rectangle screen = GUI.getMaxWindowBounds(image);
        int lastX = screen.x + screen.width - width;
        Rectangle place =
                new Rectangle(Math.min(image.getX() + image.getWidth() + MARGIN, lastX), image.getY(), width, HEIGHT);
        if (place.intersects(image.getBounds())) {
            boolean roomLeft = image.getX() - MARGIN - width >= screen.x;
            place.setLocation(
                    roomLeft ? image.getX() - MARGIN - width : place.x,
                    roomLeft ? image.getY() : image.getY() + image.getHeight() + MARGIN);
        }
        RoiManager manager = RoiManager.getRawInstance();
        if (manager != null && manager.getBounds().intersects(place)) {
            if (manager.getX() + manager.getWidth() + MARGIN <= lastX) {
                place.x = manager.getX() + manager.getWidth() + MARGIN;
            } else {
                place.y = manager.getY() + manager.getHeight() + MARGIN;
            }
        }
        return new Point(place.x, Math.min(place.y, screen.y + screen.height - HEIGHT));
    }
}
