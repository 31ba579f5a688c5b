package org.meancontour.fronts.plugin;

import ij.ImagePlus;
import ij.gui.GUI;
import java.awt.BorderLayout;
import java.awt.Frame;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import org.jspecify.annotations.Nullable;
import org.meancontour.files.format.imagej.ImageJViews;
import org.meancontour.fronts.plugin.host.Host;
import org.meancontour.fronts.plugin.host.Navigation;
import org.meancontour.fronts.plugin.host.ReportSaving;
import org.meancontour.fronts.plugin.host.WindowPlacement;
import org.meancontour.jobs.report.Report;
import org.meancontour.jobs.report.Sizes;
import org.meancontour.jobs.report.Table;
import org.meancontour.jobs.report.TableKind;
import org.meancontour.model.drawing.Mark;
import org.meancontour.model.drawing.ResultOutline;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Words;

/** All tables of a result in one window, the worst rows first. A row leads to its outline. */
final class ReviewWindow {
    private static final String TITLE = "Mean Contour: Review";
    private static final List<String> FIRST = Arrays.asList(
            "object", "expert", "name", "class", "status", "volume", "area", "dice", "mean_distance", "max_distance");
    private static final int COLUMN_WIDTH = 125;
    private static final int WIDTH = 1100;
    private static final int HEIGHT = 280;

    private final Report report;
    private final @Nullable ImagePlus image;
    private final Map<TableKind, Table> tables = new LinkedHashMap<>();
    private final String verdict;
    private final Sizes sizes;

    ReviewWindow(Report report, @Nullable ImagePlus image, List<TableKind> kinds) {
        this.report = report;
        this.image = image;
        sizes = report.sizes();
        kinds.forEach(kind -> tables.put(kind, report.table(kind, "").worstFirst()));
        tables.values().removeIf(table -> table.rows.isEmpty());
        verdict = report.summary() + " " + report.verdict();
    }

    void show() {
        Host.onEventThread(this::open);
    }

    private JFrame open() {
        Arrays.stream(Frame.getFrames())
                .filter(frame -> TITLE.equals(frame.getTitle()))
                .forEach(Frame::dispose);
        JTabbedPane tabs = new JTabbedPane();
        tables.forEach((kind, table) ->
                tabs.add(kind.name().charAt(0) + Words.of(kind).substring(1), new JScrollPane(view(table))));
        JLabel headline = new JLabel(verdict);
        headline.setBorder(BorderFactory.createEmptyBorder(6, 8, 6, 8));
        JButton copy = new JButton("Open as ImageJ table");
        copy.addActionListener(event -> ImageJViews.table(new ArrayList<>(tables.values()).get(tabs.getSelectedIndex()))
                .show("Mean Contour: " + tabs.getTitleAt(tabs.getSelectedIndex())));
        copy.setEnabled(!tables.isEmpty());
        JPanel top = new JPanel(new BorderLayout());
        top.add(headline);
        JButton save = new JButton(ReportSaving.LABEL);
        save.addActionListener(event -> Host.attempt(false, () -> ReportSaving.ask(report.result, image)));
        JPanel buttons = new JPanel();
        buttons.add(save);
        buttons.add(copy);
        top.add(buttons, BorderLayout.SOUTH);
        JFrame frame = new JFrame(TITLE);
        frame.add(top, BorderLayout.NORTH);
        frame.add(tabs);
        Rectangle screen = GUI.getMaxWindowBounds(frame);
        frame.pack();
        frame.setSize(Math.min(WIDTH, screen.width), HEIGHT);
        WindowPlacement.clearOf(image, frame);
        frame.setDefaultCloseOperation(JFrame.DISPOSE_ON_CLOSE);
        frame.setVisible(true);
        frame.toFront();
        return frame;
    }

    private JTable view(Table table) {
        List<String> shown = Lists.sorted(
                Lists.filter(table.columns, name -> says(table, name)),
                name -> FIRST.contains(name) ? FIRST.indexOf(name) : FIRST.size());
        String[][] cells = new String[table.rows.size()][shown.size()];
        for (int row = 0; row < cells.length; row++) {
            for (int column = 0; column < shown.size(); column++) {
                String cell = cell(table, row, shown.get(column));
                boolean rounds = table.isNumeric(table.columns.indexOf(shown.get(column))) && !cell.isEmpty();
                cells[row][column] = rounds ? Words.rounded(sizes.shown(shown.get(column), Table.number(cell))) : cell;
            }
        }
        JTable view = new JTable(cells, Lists.map(shown, this::heading).toArray());
        view.setDefaultEditor(Object.class, null);
        view.setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
        Collections.list(view.getColumnModel().getColumns())
                .forEach(column -> column.setPreferredWidth(Math.max(
                        COLUMN_WIDTH / 2,
                        9 * column.getHeaderValue().toString().length()
                                + (column.getHeaderValue().toString().matches("expert.*|name")
                                        ? COLUMN_WIDTH / 2
                                        : 0))));
        view.getSelectionModel().addListSelectionListener(event -> goTo(table, view.getSelectedRow()));
        return view;
    }

    /** Columns that are empty, or only say that there are no channels or frames, are left out. */
    private static boolean says(Table table, String name) {
        String nothing = name.matches("channel|slice|frame") ? "0?" : "";
        return !name.equals("unit") && table.column(name).stream().anyMatch(cell -> !cell.matches(nothing));
    }

    private String heading(String column) {
        String unit = sizes.unit(column);
        return column.replace('_', ' ') + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    private static String cell(Table table, int row, String column) {
        return table.columns.contains(column) ? table.rows.get(row).get(table.columns.indexOf(column)) : "";
    }

    private static int number(Table table, int row, String column) {
        return cell(table, row, column).isEmpty() ? 0 : (int) Table.number(cell(table, row, column));
    }

    private static Plane plane(Table table, int row) {
        return new Plane(number(table, row, "channel"), number(table, row, "slice"), number(table, row, "frame"));
    }

    private void goTo(Table table, int row) {
        if (image == null || image.getProcessor() == null || row < 0) {
            return;
        }
        Optional<ResultOutline> object = number(table, row, "object") == 0
                ? Optional.empty()
                : report.locate(number(table, row, "object"), plane(table, row));
        Optional<ResultOutline> drawn =
                drawnBy(cell(table, row, "expert"), number(table, row, "object"), cell(table, row, "name"));
        if (drawn.isPresent() || object.isPresent()) {
            Navigation.review(image, drawn.orElseGet(object::get));
        }
    }

    /** An expert's outline of an object, or their worst of any. */
    private Optional<ResultOutline> drawnBy(String expert, int object, String name) {
        Table outlines = tables.get(TableKind.OUTLINES);
        for (int row = 0; outlines != null && row < outlines.rows.size(); row++) {
            boolean meant = expert.isEmpty()
                    ? cell(outlines, row, "name").equals(name)
                    : cell(outlines, row, "expert").equals(expert);
            if (meant && (object == 0 || number(outlines, row, "object") == object)) {
                Optional<ResultOutline> drawn = drawn(outlines, row);
                if (drawn.isPresent()) {
                    return drawn;
                }
            }
        }
        return Optional.empty();
    }

    /** Of the outlines with a row's name and plane, the nearest to its object. */
    private Optional<ResultOutline> drawn(Table outlines, int row) {
        Plane plane = plane(outlines, row);
        Vec centre = report.locate(number(outlines, row, "object"), plane)
                .map(outline -> outline.region.centroid())
                .orElse(Vec.ZERO);
        return report.result.input.outlines.stream()
                .filter(each -> each.name.equals(cell(outlines, row, "name")) && each.plane.equals(plane))
                .min(Comparator.comparingDouble(each -> each.region.centroid().distance(centre)))
                .map(each -> new ResultOutline(each.name, plane, each.region, Mark.DISPLAY));
    }
}
