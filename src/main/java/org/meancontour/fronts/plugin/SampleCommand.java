package org.meancontour.fronts.plugin;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.GenericDialog;
import ij.gui.Roi;
import ij.plugin.PlugIn;
import ij.plugin.frame.RoiManager;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.meancontour.fronts.plugin.host.Host;
import org.meancontour.fronts.plugin.host.ManagerStore;
import org.meancontour.fronts.plugin.host.RoiStore;
import org.meancontour.fronts.sample.Samples;
import org.meancontour.jobs.options.Job;
import org.meancontour.model.work.Refusal;

/** Opens a sample image with its ROIs. */
public final class SampleCommand implements PlugIn {
    @Override
    public void run(String argument) {
        Host.attempt(Host.isScripted(), () -> open(argument.contains("stack"), argument.contains("experts")));
    }

    private static void open(boolean stack, boolean byExperts) {
        if (!makeRoom()) {
            return;
        }
        ImagePlus image = stack ? Samples.stack() : Samples.cells();
        image.show();
        RoiStore manager = new ManagerStore(image);
        if (stack) {
            image.setSlice(Samples.keys().get(0).getPosition());
        }
        if (!byExperts) {
            manager.exchange(Collections.emptyList(), Samples.keys());
        } else {
            Map<String, List<Roi>> experts = stack ? Samples.stackExperts() : Samples.experts();
            LoadExpertsCommand.add(manager, new ArrayList<>(experts.keySet()), new ArrayList<>(experts.values()));
        }
        IJ.showStatus("Next: Plugins > Mean Contour > " + (byExperts ? Job.AVERAGE : Job.INTERPOLATE).title + "...");
    }

    /** A sample needs the ROI Manager to itself, and only the user may clear it. */
    private static boolean makeRoom() {
        RoiStore manager = new ManagerStore(null);
        List<Roi> present = manager.all();
        if (present.isEmpty()) {
            return true;
        }
        if (Host.isScripted()) {
            throw new Refusal("A sample needs an empty ROI Manager. Save its ROIs, and reset it first.");
        }
        GenericDialog dialog = new GenericDialog("Mean Contour");
        dialog.addMessage("The sample needs an empty ROI Manager.\nDelete the " + present.size()
                + " ROIs in it? To save them first, cancel.");
        dialog.setOKLabel("Delete");
        dialog.showDialog();
        if (dialog.wasOKed()) {
            RoiManager.getRoiManager().reset();
        }
        return dialog.wasOKed();
    }
}
