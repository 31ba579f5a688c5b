package org.meancontour.fronts.plugin.live;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.plugin.frame.RoiManager;
import java.awt.Color;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.meancontour.fronts.plugin.host.Controls;
import org.meancontour.fronts.plugin.host.Host;
import org.meancontour.fronts.plugin.host.Navigation;
import org.meancontour.jobs.report.ObjectSummary;
import org.meancontour.jobs.run.StackObject;
import org.meancontour.model.drawing.ResultOutline;
import org.meancontour.model.geometry.Boundary;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/** Leads the user from one doubtful slice to the next, and makes keys of what they correct. */
final class Corrections {
    private static final String HINT = "Click a preview, or press Next slice, to correct it.";

    private final ObjectList list;
    private final Supplier<Session> session;
    final Draft draft = new Draft(this::image);
    private final JCheckBox onlySelected = new JCheckBox("This object only");
    private final JButton next = Controls.button("Next slice", () -> afterKeeping(this::next));
    private final Set<String> skipped = new HashSet<>();
    private List<ObjectSummary> objects = Collections.emptyList();
    private String offered = "";

    /** Says which object and plane the selection belongs to. */
    final JLabel label = new JLabel(HINT);

    final JPanel panel = Controls.row(
            next,
            Controls.button("Confirm (Q)", this::confirm),
            Controls.button("Skip", () -> afterKeeping(this::skip)),
            onlySelected);

    Corrections(ObjectList list, Supplier<Session> session) {
        this.list = list;
        this.session = session;
        label.putClientProperty("html.disable", true);
        list.onClick(object -> draft.assign(object.name));
    }

    private ImagePlus image() {
        return session.get().image;
    }

    void update(List<ObjectSummary> latest) {
        objects = latest;
        draft.among(Lists.map(latest, each -> each.object));
        next.setEnabled(suggestion().isPresent());
    }

    void refreshLabel(boolean fills) {
        boolean editing = fills && (draft.isUnkept() || draft.isOffered());
        String where =
                draft.keyPlane().suffix() + (Navigation.shows(image(), draft.keyPlane()) ? "" : " (not the one shown)");
        String idle = draft.canTakeBack() ? "Your correction was deselected. Undo brings it back." : fills ? HINT : " ";
        label.setText(editing ? "Editing " + ownerName() + where + ". Q confirms." : idle);
        label.setForeground(editing ? Color.BLACK : Color.GRAY);
    }

    private String ownerName() {
        try {
            return draft.owner().map(object -> "'" + object.name + "'").orElse("a new object");
        } catch (Refusal unusable) {
            return "an outline that cannot be used";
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

    /** Keeps a corrected preview as a key, and asks about any other drawing. Says whether to go on. */
    boolean keep() {
        boolean deselected = !draft.selection().isPresent() && draft.takeBack();
        if (objects.isEmpty() || !draft.isUnkept()) {
            return true;
        }
        String question = "The selection is not in the ROI Manager. Keep it as a key of " + ownerName()
                + draft.keyPlane().suffix() + "?";
        int answer = draft.isOffered() && !deselected ? 0 : Host.ask(question, "Keep", "Discard", "Cancel");
        if (answer == 0) {
            makeKey();
        } else if (answer == 1) {
            draft.end();
        }
        return answer < 2;
    }

    private void afterKeeping(Runnable action) {
        if (keep()) {
            session.get().whenReady(state -> action.run());
        }
    }

    private void next() {
        suggestion().ifPresent(this::offer);
    }

    private void offer(ResultOutline outline) {
        offered = outline.name;
        String owner = Lists.best(objects, each -> each.doubtful.contains(outline) ? 1 : 0).object.name;
        list.select(Collections.singletonList(owner));
        RoiManager.getRoiManager().deselect();
        Navigation.correct(image(), outline);
        draft.begin(owner);
        image().getWindow().toFront();
    }

    /** Passes over the whole gap of the outline that was offered last. */
    private void skip() {
        for (ObjectSummary each : objects) {
            for (ResultOutline last : Lists.filter(each.doubtful, outline -> outline.name.equals(offered))) {
                Lists.filter(each.doubtful, outline -> outline.keys.equals(last.keys))
                        .forEach(outline -> skipped.add(outline.name));
            }
        }
        image().deleteRoi();
        next();
    }

    /** Makes the smallest previewed outline round a point the selection, or else one that passes within a pixel. */
    void pick(Vec point) {
        if (previewAt(point).isPresent()) {
            // The click itself has deselected any correction.
            draft.takeBack();
            afterKeeping(() -> previewAt(point).ifPresent(this::offer));
        }
    }

    private Optional<ResultOutline> previewAt(Vec point) {
        List<ResultOutline> near = Lists.flatMap(objects, each -> each.doubtful);
        ToDoubleFunction<ResultOutline> distance = outline -> new Boundary(outline.region).signedDistance(point);
        near.removeIf(outline -> !Navigation.shows(image(), outline.plane) || distance.applyAsDouble(outline) >= 1);
        List<ResultOutline> round = Lists.filter(near, outline -> distance.applyAsDouble(outline) <= 0);
        return (round.isEmpty() ? near : round).stream().min(Comparator.comparingDouble(each -> each.region.area()));
    }

    void confirm() {
        if (!draft.selection().isPresent()) {
            throw new Refusal(
                    "There is nothing to confirm. Click a preview or press Next slice, and correct the outline.");
        }
        boolean wasOffered = draft.isOffered();
        makeKey();
        if (wasOffered) {
            session.get().whenReady(state -> nextIfIdle());
        }
    }

    /** The user may have begun to draw while the preview caught up. */
    private void nextIfIdle() {
        if (image().getRoi() == null && !draft.canTakeBack()) {
            next();
        }
    }

    private void makeKey() {
        Roi selection = draft.selection().get();
        Optional<StackObject> owner = draft.owner();
        Plane plane = draft.keyPlane();
        boolean contested = owner.isPresent() && objects.size() > 1 && !owner.equals(draft.likeliest());
        ObjectEdits edits = session.get().edits;
        session.get().change(() -> {
            if (owner.isPresent()) {
                edits.confirm(owner.get(), contested ? list.lasting(owner.get()) : owner.get().name, selection, plane);
            } else {
                edits.addKey(selection, "", plane);
            }
        });
        draft.end();
    }
}
