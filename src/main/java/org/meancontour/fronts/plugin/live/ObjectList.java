package org.meancontour.fronts.plugin.live;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.table.DefaultTableModel;
import org.meancontour.fronts.plugin.host.Controls;
import org.meancontour.jobs.report.ObjectSummary;
import org.meancontour.jobs.run.StackObject;
import org.meancontour.model.drawing.Mark;
import org.meancontour.model.drawing.Names;
import org.meancontour.model.drawing.OutlineNames;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/** The objects of the preview, with what can be done to those that are selected. */
final class ObjectList {
    private static final String[] COLUMNS = {"", "Object", "Keys", "Volume", "In doubt"};

    final JPanel panel = new JPanel(new BorderLayout(0, 6));
    private final DefaultTableModel rows = new DefaultTableModel(COLUMNS, 0);
    private final JTable table = new JTable(rows);
    private final Supplier<Session> session;
    private final BooleanSupplier keepEdit;
    private List<ObjectSummary> objects = Collections.emptyList();

    /** Takes what keeps an unconfirmed edit, and says whether to go on. */
    ObjectList(Supplier<Session> session, BooleanSupplier keepEdit) {
        this.session = session;
        this.keepEdit = keepEdit;
        table.setDefaultEditor(Object.class, null);
        table.setFocusable(false);
        table.setPreferredScrollableViewportSize(new Dimension(440, 100));
        table.getColumnModel().getColumn(0).setMaxWidth(18);
        table.getColumnModel().getColumn(2).setMaxWidth(50);
        table.getColumnModel()
                .getColumn(0)
                .setCellRenderer((owner, color, selected, focused, row, column) -> swatch((Color) color));
        panel.add(new JScrollPane(table));
        panel.add(
                Controls.row(
                        button("Rename", this::rename),
                        button("Merge", this::merge),
                        button("Split here", this::split),
                        button("Ends here", () -> stop(Mark.END)),
                        button("Absent here", () -> stop(Mark.ABSENT))),
                BorderLayout.SOUTH);
    }

    private JButton button(String label, Runnable action) {
        return Controls.button(label, () -> {
            if (keepEdit.getAsBoolean()) {
                session.get().whenReady(state -> action.run());
            }
        });
    }

    void onClick(Consumer<StackObject> listener) {
        Controls.onRelease(table, () -> {
            if (selected().size() == 1) {
                listener.accept(one());
            }
        });
    }

    private static Component swatch(Color color) {
        JPanel swatch = new JPanel();
        swatch.setBackground(color);
        return swatch;
    }

    void show(List<ObjectSummary> latest, DoubleFunction<String> volume) {
        List<String> chosen = Lists.map(selected(), object -> object.name);
        objects = latest;
        rows.setRowCount(0);
        for (ObjectSummary each : latest) {
            rows.addRow(new Object[] {
                each.color,
                each.object.name + each.object.series.plane.suffix(),
                each.object.keys().size(),
                volume.apply(each.volume),
                Math.round(100 * each.doubt / each.volume) + " %"
            });
        }
        select(chosen);
    }

    void select(List<String> names) {
        table.clearSelection();
        for (int row = 0; row < objects.size(); row++) {
            if (names.contains(objects.get(row).object.name)) {
                table.addRowSelectionInterval(row, row);
            }
        }
    }

    /** A lone object needs no selecting. */
    List<StackObject> selected() {
        List<Integer> chosen = Lists.filter(Lists.indices(objects.size()), table::isRowSelected);
        return Lists.map(objects.size() == 1 ? objects : Lists.pick(objects, chosen), each -> each.object);
    }

    private StackObject one() {
        if (selected().size() != 1) {
            throw new Refusal("Select one object in the list first.");
        }
        return selected().get(0);
    }

    /** A name that no object has, and that ImageJ or we would not have made up. */
    private String fresh(String stem) {
        Set<String> taken = Lists.distinct(objects, each -> Names.folded(each.object.name));
        char letter = 'a';
        while (taken.contains(Names.folded(stem + letter))) {
            letter++;
        }
        return stem + letter;
    }

    /** The name of an object, or a new one if its own was made up and so does not hold its keys together. */
    String lasting(StackObject object) {
        return OutlineNames.given(object.name).isEmpty() ? fresh(object.name) : object.name;
    }

    private void rename() {
        StackObject object = one();
        String name = JOptionPane.showInputDialog(panel, "Name of the object:", object.name);
        if (name == null || name.equals(object.name)) {
            return;
        }
        if (OutlineNames.given(name).isEmpty()
                || objects.stream()
                        .anyMatch(each -> each.object != object && each.object.name.equalsIgnoreCase(name.trim()))) {
            throw new Refusal("'"
                    + name
                    + "' is taken, or is like the names that are given automatically."
                    + " Choose another, or use Merge.");
        }
        session.get().edits.name(selected(), name.trim());
    }

    private void merge() {
        if (selected().size() < 2) {
            throw new Refusal("Select two or more objects in the list first, with Ctrl or Shift.");
        }
        session.get().edits.name(selected(), lasting(selected().get(0)));
    }

    private void split() {
        session.get().edits.split(one(), lasting(one()), fresh(lasting(one()) + " "));
    }

    private void stop(Mark mark) {
        session.get().edits.stop(one(), mark);
    }
}
