package org.meancontour.plugin.live;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.plugin.frame.RoiManager;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import org.meancontour.annotation.ResultOutline;
import org.meancontour.geometry.Boundary;
import org.meancontour.geometry.Vec;
import org.meancontour.job.StackObject;
import org.meancontour.plugin.host.Navigation;
import org.meancontour.report.ObjectSummary;
import org.meancontour.work.Lists;
import org.meancontour.work.Refusal;

/** Leads the user from one doubtful slice to the next, and makes keys of what they confirm. */
final class Corrections {
    private final ObjectList list;
    private final Supplier<ImagePlus> image;
    private final JCheckBox onlySelected = new JCheckBox("This object only");
    private final JButton next = Controls.button("Next slice", this::next);
    private final Set<String> skipped = new HashSet<>();
    private List<ObjectSummary> objects = Collections.emptyList();
    private String offered = "";
    private boolean nextWhenReady;

    final JPanel panel = Controls.row(
            next, Controls.button("Confirm (Q)", this::confirm), Controls.button("Skip", this::skip), onlySelected);

    Corrections(ObjectList list, Supplier<ImagePlus> image) {
        this.list = list;
        this.image = image;
    }

    /** Takes none while a preview is due. */
    void update(List<ObjectSummary> latest) {
        objects = latest;
        next.setEnabled(suggestion().isPresent());
        if (nextWhenReady && !latest.isEmpty()) {
            nextWhenReady = false;
            next();
        }
    }

    Optional<ResultOutline> suggestion() {
        List<StackObject> chosen = list.selected();
        List<ObjectSummary> among =
                Lists.filter(objects, each -> !onlySelected.isSelected() || chosen.contains(each.object));
        return Lists.flatMap(Lists.sorted(among, each -> -each.doubt), each -> each.doubtful).stream()
                .filter(outline -> !skipped.contains(outline.name))
                .findFirst();
    }

    private void next() {
        suggestion().ifPresent(this::offer);
    }

    private void offer(ResultOutline outline) {
        offered = outline.name;
        list.select(
                Lists.map(Lists.filter(objects, each -> each.doubtful.contains(outline)), each -> each.object.name));
        RoiManager.getRoiManager().deselect();
        Navigation.correct(image.get(), outline);
        image.get().getWindow().toFront();
    }

    /** Passes over the whole gap of the outline that was offered last. */
    private void skip() {
        for (ObjectSummary each : objects) {
            for (ResultOutline last : Lists.filter(each.doubtful, outline -> outline.name.equals(offered))) {
                Lists.filter(each.doubtful, outline -> outline.keys.equals(last.keys))
                        .forEach(outline -> skipped.add(outline.name));
            }
        }
        image.get().deleteRoi();
        next();
    }

    /** Makes the smallest previewed outline round a point the selection. */
    void pick(Vec point) {
        Lists.flatMap(objects, each -> each.doubtful).stream()
                .filter(outline -> Navigation.shows(image.get(), outline.plane)
                        && new Boundary(outline.region).signedDistance(point) < 1)
                .min(Comparator.comparingDouble(outline -> outline.region.area()))
                .ifPresent(this::offer);
    }

    void confirm() {
        Roi selection = image.get().getRoi();
        if (selection == null || !selection.isArea() || list.selected().size() != 1) {
            throw new Refusal(
                    "There is nothing to confirm. Click a preview or press Next slice, and correct" + " the outline.");
        }
        StackObject object = list.selected().get(0);
        int here = object.series.position(Navigation.current(image.get()));
        if (object.sources.stream().anyMatch(key -> object.series.position(key.plane) == here)) {
            throw new Refusal("'"
                    + object.name
                    + "' already has a key on this slice. Pick it in the ROI Manager to"
                    + " edit it, or press T to add a part.");
        }
        new ObjectEdits(image.get()).confirm(object, selection);
        nextWhenReady = true;
    }
}
