package org.meancontour.fronts.plugin.live;

import ij.ImagePlus;
import ij.gui.Roi;
import java.awt.Color;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import org.meancontour.files.format.imagej.Rois;
import org.meancontour.fronts.plugin.host.OverlayStore;
import org.meancontour.fronts.plugin.host.RoiStore;
import org.meancontour.jobs.report.Palette;
import org.meancontour.jobs.run.Dispute;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.drawing.Mark;
import org.meancontour.model.drawing.ResultOutline;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Memo;

/** Shows one dispute on the image: each expert in their colour, with a legend that hides them, over the whole consensus. */
final class DisputeView {
    private static final int LEGEND_COLUMNS = 3;
    private static final int KEYS = 9;

    final JPanel legend = new JPanel(new GridLayout(0, LEGEND_COLUMNS, 6, 2));

    private final RoiStore overlay;
    private final List<String> experts;
    private final Set<String> hidden = new HashSet<>();
    private final Memo<ResultOutline, Roi> lines = new Memo<>(true);
    private Optional<Dispute> dispute = Optional.empty();
    private List<ResultOutline> consensus = Collections.emptyList();
    private List<ResultOutline> proposal = Collections.emptyList();
    private List<Roi> drawn = Collections.emptyList();
    private boolean allHidden;

    DisputeView(ImagePlus image, List<String> experts) {
        overlay = new OverlayStore(image);
        this.experts = experts;
        legend.setBackground(Color.DARK_GRAY);
    }

    /** Those whom the digit keys stand for. Experts who are known have one digit and colour throughout. */
    List<String> authors() {
        return experts.isEmpty() && dispute.isPresent()
                ? new ArrayList<>(dispute.get().drawn.keySet())
                : experts;
    }

    /** Takes all outlines of the consensus, and those that Accept would give the dispute. */
    void show(Optional<Dispute> current, List<ResultOutline> outlines, List<ResultOutline> proposed) {
        proposal = proposed;
        dispute = current;
        consensus = outlines;
        legend.removeAll();
        Lists.indices(authors().size()).forEach(i -> legend.add(entry(i)));
        legend.revalidate();
        legend.repaint();
        draw();
    }

    private List<List<Drawing>> objectsOf(String author) {
        return dispute.map(each -> each.drawn.get(author)).orElse(Collections.emptyList());
    }

    private JCheckBox entry(int index) {
        String author = authors().get(index);
        List<List<Drawing>> own = objectsOf(author);
        Set<String> classes =
                Lists.distinct(Lists.filter(own, each -> each.get(0).kind.isKnown()), each -> each.get(0).kind.name);
        String says = own.isEmpty()
                ? " (nothing)"
                : own.size() > 1
                        ? " (" + own.size() + " objects)"
                        : classes.isEmpty() ? "" : " (" + Lists.brief(classes) + ")";
        JCheckBox box =
                new JCheckBox((index < KEYS ? (index + 1) + ": " : " ") + author + says, !hidden.contains(author));
        box.setForeground(own.isEmpty() ? Color.GRAY : Palette.expert(index));
        box.setOpaque(false);
        box.setFocusable(false);
        box.addActionListener(event -> toggle(author));
        return box;
    }

    private void toggle(String author) {
        if (!hidden.remove(author)) {
            hidden.add(author);
        }
        draw();
    }

    void toggleAll() {
        allHidden = !allHidden;
        draw();
    }

    private void draw() {
        List<Roi> next =
                Lists.map(consensus, each -> lines.get(each, () -> line(each.plane, each.region, Palette.of(each), 1)));
        lines.sweep();
        List<String> shown = Lists.filter(
                authors(),
                each -> !allHidden && !hidden.contains(each) && !objectsOf(each).isEmpty());
        for (String author : shown) {
            // Each line is thinner than the one below it, so that all show where they coincide.
            float width = 2 + 1.5f * Math.min(4, shown.size() - 1 - shown.indexOf(author));
            for (Drawing each : Lists.flatMap(objectsOf(author), own -> own)) {
                next.add(line(each.plane, each.region, Palette.expert(authors().indexOf(author)), width));
            }
        }
        next.addAll(Lists.map(
                Lists.filter(proposal, each -> !allHidden), each -> line(each.plane, each.region, Color.WHITE, 2)));
        drawn = overlay.exchange(drawn, next);
    }

    private static Roi line(Plane plane, Region region, Color color, float width) {
        Roi roi = Rois.of(new ResultOutline("", plane, region, Mark.DISPLAY));
        roi.setStrokeColor(color);
        roi.setUnscalableStrokeWidth(width);
        return roi;
    }

    void close() {
        drawn = overlay.exchange(drawn, Collections.emptyList());
    }
}
