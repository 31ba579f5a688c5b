package org.meancontour.fronts.plugin;

import ij.ImagePlus;
import ij.plugin.PlugIn;
import ij.plugin.frame.RoiManager;
import org.meancontour.fronts.plugin.host.Host;
import org.meancontour.fronts.plugin.live.LiveWindow;
import org.meancontour.model.work.Refusal;

/** Opens the live window for the current image, or brings the open one to the front. */
public final class LiveCommand implements PlugIn {
    @Override
    public void run(String argument) {
        Host.attempt(Host.isScripted(), LiveCommand::open);
    }

    private static void open() {
        ImagePlus image = Host.image();
        if (image == null || image.getWindow() == null) {
            throw new Refusal("Live Contours draws on an image window, and none is open. Open an"
                    + " image, or Plugins > Mean Contour > Open Stack Sample.");
        }
        if (RoiManager.getInstance() == null) {
            RoiManager.getRoiManager();
        }
        Host.runOnEventThread(() -> LiveWindow.show(image));
    }
}
