package org.meancontour.fronts.plugin;

import ij.IJ;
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
import java.util.Objects;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.table.TableColumn;
import org.jspecify.annotations.Nullable;
import org.meancontour.files.format.imagej.ImageJViews;
import org.meancontour.fronts.plugin.dialog.ExportDialog;
import org.meancontour.fronts.plugin.host.Controls;
import org.meancontour.fronts.plugin.host.Host;
import org.meancontour.fronts.plugin.host.Navigation;
import org.meancontour.fronts.plugin.host.ReportSaving;
import org.meancontour.fronts.plugin.host.WindowPlacement;
import org.meancontour.fronts.plugin.live.ReviewQueue;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Settings;
import org.meancontour.jobs.options.WindowSettings;
import org.meancontour.jobs.report.Report;
import org.meancontour.jobs.report.Row;
import org.meancontour.jobs.report.Sizes;
import org.meancontour.jobs.report.Table;
import org.meancontour.jobs.report.TableKind;
import org.meancontour.model.drawing.Mark;
import org.meancontour.model.drawing.ResultOutline;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Words;

/** All tables of a result in one window, the worst rows first. A row leads to its outline. */
final class ReviewWindow {
    private static final String TITLE = "Mean Contour: Review";
    private static final List<String> FIRST = Arrays.asList(
            "object", "expert", "name", "class", "status", "volume", "area", "dice", "mean_distance", "max_distance");
    private static final int COLUMN_WIDTH = 62;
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

    /** For the event thread. */
    void show() {
        Host.frames(TITLE).forEach(Frame::dispose);
        JTabbedPane tabs = new JTabbedPane();
        tables.forEach((kind, table) -> tabs.add(kind.title(), new JScrollPane(view(table))));
        JLabel headline = new JLabel(verdict);
        headline.setBorder(BorderFactory.createEmptyBorder(6, 8, 6, 8));
        JButton copy = Controls.button("Open as ImageJ table", () -> copy(tabs.getSelectedIndex()));
        copy.setEnabled(!tables.isEmpty());
        JPanel buttons = new JPanel();
        buttons.add(Controls.button(ReportSaving.LABEL, () -> ReportSaving.ask(report.result, image)));
        if (report.result.settings.job == Job.AVERAGE
                && report.result.settings.windows.source == WindowSettings.Source.MANAGER) {
            buttons.add(Controls.button("Decide", () -> IJ.doCommand(ReviewQueue.TITLE + "...")));
        }
        buttons.add(Controls.button("Export", () -> ExportDialog.open(Settings.defaults(Job.EXPORT))));
        buttons.add(copy);
        JPanel top = new JPanel(new BorderLayout());
        top.add(headline);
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
    }

    private void copy(int tab) {
        TableKind kind = new ArrayList<>(tables.keySet()).get(tab);
        ImageJViews.table(Objects.requireNonNull(tables.get(kind))).show("Mean Contour: " + kind.title());
    }

    private JTable view(Table table) {
        List<String> shown = Lists.sorted(
                Lists.filter(table.columns, name -> says(table, name)),
                name -> FIRST.contains(name) ? FIRST.indexOf(name) : FIRST.size());
        List<Row> rows = Row.of(table, sizes);
        Object[][] cells = Lists.map(rows, row -> Lists.map(shown, name -> cell(table, row, name))
                        .toArray())
                .toArray(new Object[0][]);
        JTable view = new JTable(cells, Lists.map(shown, this::heading).toArray());
        view.setDefaultEditor(Object.class, null);
        view.setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
        for (TableColumn column : Collections.list(view.getColumnModel().getColumns())) {
            String heading = column.getHeaderValue().toString();
            int room = heading.matches("expert.*|name") ? COLUMN_WIDTH : 0;
            column.setPreferredWidth(Math.max(COLUMN_WIDTH, 9 * heading.length() + room));
        }
        view.getSelectionModel().addListSelectionListener(event -> {
            if (view.getSelectedRow() >= 0) {
                Navigation.review(image, locate(rows.get(view.getSelectedRow())));
            }
        });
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

    private String cell(Table table, Row row, String column) {
        boolean rounds = table.isNumeric(table.columns.indexOf(column))
                && !row.text(column).isEmpty();
        return rounds ? Words.rounded(sizes.shown(column, row.number(column))) : row.text(column);
    }

    /** The outline of the row's expert, which is their worst if the row has no object; or else the row's object. */
    private Optional<ResultOutline> locate(Row row) {
        String key = row.text("expert").isEmpty() ? "name" : "expert";
        for (Row outline : Row.of(tables.getOrDefault(TableKind.OUTLINES, TableKind.OUTLINES.empty()), sizes)) {
            boolean meant =
                    outline.text(key).equals(row.text(key)) && (row.object() == 0 || outline.object() == row.object());
            if (meant && drawn(outline).isPresent()) {
                return drawn(outline);
            }
        }
        return row.object() == 0 ? Optional.empty() : report.locate(row.object(), row.plane());
    }

    /** Of the outlines with a row's name and plane, the nearest to its object. */
    private Optional<ResultOutline> drawn(Row row) {
        Vec centre = report.locate(row.object(), row.plane())
                .map(outline -> outline.region.centroid())
                .orElse(Vec.ZERO);
        return report.result.input.outlines.stream()
                .filter(each -> each.name.equals(row.text("name")) && each.plane.equals(row.plane()))
                .min(Comparator.comparingDouble(each -> each.region.centroid().distance(centre)))
                .map(each -> new ResultOutline(each.name, each.plane, each.region, Mark.DISPLAY));
    }
}
