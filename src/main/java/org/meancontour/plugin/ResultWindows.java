package org.meancontour.plugin;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GUI;
import ij.gui.Plot;
import ij.gui.Roi;
import ij.macro.Interpreter;
import ij.measure.ResultsTable;
import ij.text.TextPanel;
import ij.text.TextWindow;
import java.awt.Canvas;
import java.awt.Color;
import java.awt.Component;
import java.awt.Frame;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.meancontour.geometry.Plane;
import org.meancontour.io.Mark;
import org.meancontour.io.NewRoi;
import org.meancontour.io.Palette;
import org.meancontour.io.Table;
import org.meancontour.job.Job;
import org.meancontour.job.Outcome;
import org.meancontour.job.Settings;
import org.meancontour.job.Sheet;
import org.meancontour.job.WrongCall;
import org.meancontour.work.Lists;

/** The tables, plot, label image and overlay that the settings ask for: made first, shown later. */
final class ResultWindows {
    private static final int LEGEND_ENTRIES = 12;

    private final Outcome outcome;
    private final @Nullable ImagePlus image;
    private final List<Runnable> steps = new ArrayList<>();
    private int tables;

    ResultWindows(Job job, Settings settings, Outcome outcome, @Nullable ImagePlus image) {
        this.outcome = outcome;
        this.image = image;
        if ((settings.showTables || settings.showPlot) && !Host.hasWindows()) {
            throw new WrongCall(
                    "Tables and plots cannot be shown without a display. Use the options table or"
                            + " returns.");
        }
        if (settings.disagreement
                || settings.band
                || settings.correspondences
                || settings.unmatched) {
            Shelf overlay = new OverlayShelf(image);
            List<Roi> figure = outcome.figure(false).toOverlay(outcome.canvas);
            steps.add(
                    () ->
                            overlay.exchange(
                                    Lists.filter(
                                            overlay.all(), roi -> Mark.of(roi) == Mark.DISPLAY),
                                    figure));
        }
        if (settings.showLabels) {
            ImagePlus labels =
                    outcome.labels()
                            .toImage(
                                    "Labels"
                                            + (image == null
                                                    ? ""
                                                    : " of " + image.getShortTitle()));
            steps.add(labels::show);
        }
        if (settings.showPlot) {
            steps.add(plot(outcome.table(Sheet.SLICES, "").toResultsTable())::show);
        }
        if (settings.showLabels || settings.showPlot) {
            steps.add(this::returnToImage);
        }
        if (settings.showTables) {
            // The table of objects comes last, and so lies on top.
            List<Sheet> sheets = Lists.filter(Sheet.of(job), sheet -> sheet != outcome.perObject());
            sheets.add(outcome.perObject());
            sheets.forEach(this::addTable);
        }
    }

    void show() {
        steps.forEach(Runnable::run);
    }

    /** The next command of a macro is meant for the image, not for the plot or the labels. */
    private void returnToImage() {
        if (image != null && image.getWindow() != null && !Interpreter.isBatchMode()) {
            IJ.selectWindow(image.getID());
        } else {
            WindowManager.setTempCurrentImage(image);
        }
    }

    private void addTable(Sheet sheet) {
        Table table = outcome.table(sheet, image == null ? "" : image.getTitle());
        ResultsTable rows = table.worstFirst().toResultsTable();
        if (rows.size() > 0) {
            rows.deleteColumn("image");
            int cascade = tables++;
            steps.add(
                    () ->
                            showTable(
                                    "Mean Contour: "
                                            + sheet.name().charAt(0)
                                            + sheet.name().substring(1).toLowerCase(Locale.ROOT),
                                    rows,
                                    cascade));
        }
    }

    private void showTable(String title, ResultsTable rows, int cascade) {
        // A window of an earlier run would keep leading to that run's objects.
        Frame earlier = WindowManager.getFrame(title);
        if (earlier instanceof TextWindow) {
            ((TextWindow) earlier).close(false);
        }
        rows.show(title);
        Frame frame = WindowManager.getFrame(title);
        if (!(frame instanceof TextWindow)) {
            return;
        }
        Rectangle screen = GUI.getMaxWindowBounds(frame);
        int step = 28 * cascade;
        frame.setBounds(
                screen.x + 20 + step,
                screen.y + screen.height - 350 + step,
                Math.min(1000, screen.width - 120),
                240);
        TextPanel panel = ((TextWindow) frame).getTextPanel();
        if (rows.columnExists("object")) {
            MouseAdapter click =
                    new MouseAdapter() {
                        @Override
                        public void mouseReleased(MouseEvent event) {
                            goTo(panel.getResultsTable(), panel.getSelectionStart());
                        }
                    };
            for (Component child : panel.getComponents()) {
                if (child instanceof Canvas) {
                    child.addMouseListener(click);
                }
            }
        }
    }

    private void goTo(@Nullable ResultsTable rows, int row) {
        if (image == null
                || image.getProcessor() == null
                || rows == null
                || row < 0
                || row >= rows.size()) {
            return;
        }
        Plane plane =
                new Plane(
                        (int) rows.getValue("channel", row),
                        (int) rows.getValue("slice", row),
                        (int) rows.getValue("frame", row));
        Optional<NewRoi> found = outcome.locate((int) rows.getValue("object", row), plane);
        if (found.isPresent()) {
            Navigation.review(image, found.get());
        }
    }

    private static Plot plot(ResultsTable slices) {
        String unit = slices.getStringValue("unit", 0);
        Plot plot =
                new Plot(
                        "Mean Contour: Area per Slice",
                        "z (" + (unit.equals("pixel") ? "slices" : unit) + ")",
                        "area (" + unit + "\u00B2)");
        List<String> legend = new ArrayList<>();
        for (List<Integer> rows :
                Lists.group(Lists.indices(slices.size()), row -> slices.getValue("object", row))
                        .values()) {
            List<Integer> keys = Lists.filter(rows, row -> slices.getValue("key", row) > 0);
            Color color = Palette.expert(legend.size() / 2 + 1).darker();
            plot.setColor(color, color);
            plot.add("line", column(slices, "z", rows), column(slices, "area", rows));
            plot.add("circle", column(slices, "z", keys), column(slices, "area", keys));
            Collections.addAll(legend, slices.getStringValue("name", rows.get(0)), "");
        }
        plot.setColor(Color.BLACK);
        if (legend.size() <= 2 * LEGEND_ENTRIES) {
            plot.addLegend(String.join("\n", legend));
        }
        plot.setLimitsToFit(false);
        return plot;
    }

    private static double[] column(ResultsTable table, String name, List<Integer> rows) {
        return Lists.numbers(rows, row -> table.getValue(name, row));
    }
}
