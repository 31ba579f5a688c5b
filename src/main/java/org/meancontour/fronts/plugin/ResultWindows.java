package org.meancontour.fronts.plugin;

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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.meancontour.Internals;
import org.meancontour.MeanContour;
import org.meancontour.files.format.imagej.ImageJViews;
import org.meancontour.files.format.imagej.RoiMarks;
import org.meancontour.fronts.plugin.host.Controls;
import org.meancontour.fronts.plugin.host.Host;
import org.meancontour.fronts.plugin.host.LabelImages;
import org.meancontour.fronts.plugin.host.Navigation;
import org.meancontour.fronts.plugin.host.OverlayStore;
import org.meancontour.fronts.plugin.host.RoiStore;
import org.meancontour.fronts.plugin.host.WindowPlacement;
import org.meancontour.jobs.options.FillingSettings;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Settings;
import org.meancontour.jobs.options.WindowSettings;
import org.meancontour.jobs.options.WrongCall;
import org.meancontour.jobs.report.Palette;
import org.meancontour.jobs.report.Report;
import org.meancontour.jobs.report.TableKind;
import org.meancontour.model.drawing.Mark;
import org.meancontour.model.drawing.ResultOutline;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.work.Lists;

/** The tables, plot, label image and overlay that the settings ask for: made first, shown later. */
final class ResultWindows {
    private static final int LEGEND_ENTRIES = 12;
    private static final int DECIMALS = 6;
    private static final int TABLE_WIDTH = 1000;
    private static final int TABLE_HEIGHT = 240;

    private final Report report;
    private final @Nullable ImagePlus image;
    private final List<Runnable> steps = new ArrayList<>();

    /**
     * A user gets one window with all tables. A macro gets ImageJ's own tables, which it can read.
     */
    ResultWindows(MeanContour.Result made, @Nullable ImagePlus image, boolean forUser) {
        report = Internals.report(made);
        this.image = image;
        Settings settings = report.result.settings;
        WindowSettings wanted = settings.windows;
        if ((wanted.showTables || wanted.showPlot) && !Host.hasWindows()) {
            throw new WrongCall(
                    "Tables and plots cannot be shown without a display. Use the options table or" + " returns.");
        }
        if (settings.output.draws()) {
            RoiStore overlay = new OverlayStore(image);
            List<Roi> figure = ImageJViews.overlay(report.figure(false), report.result.input.grid);
            steps.add(() ->
                    overlay.exchange(Lists.filter(overlay.all(), roi -> RoiMarks.of(roi) == Mark.DISPLAY), figure));
        }
        if (wanted.showLabels || (wanted.readsLabels() && settings.job != Job.EXPORT)) {
            ImagePlus labels = made.labels();
            labels.setTitle(image == null ? "Labels" : LabelImages.RESULT + image.getShortTitle());
            steps.add(labels::show);
            steps.add(() -> WindowPlacement.clearOf(image, labels.getWindow()));
        }
        if (wanted.showPlot) {
            Plot plot = plot(made.table(MeanContour.Table.SLICES));
            steps.add(() -> WindowPlacement.clearOf(image, plot.show()));
        }
        // The labels that were made of labels are the result, and stay the current image.
        if ((wanted.showLabels || wanted.showPlot) && !wanted.readsLabels()) {
            steps.add(this::returnToImage);
        }
        if (wanted.showTables) {
            // The table of objects comes last, and so lies on top.
            TableKind objects = TableKind.perObject(settings);
            List<TableKind> others = Lists.filter(
                    TableKind.of(settings), kind -> kind != objects && (forUser || kind != TableKind.NOTES));
            if (forUser) {
                ReviewWindow window =
                        new ReviewWindow(report, image, Lists.join(Collections.singleton(objects), others));
                steps.add(() -> Host.runOnEventThread(window::show));
            } else {
                others.forEach(this::addTable);
                addTable(objects);
            }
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

    private void addTable(TableKind kind) {
        ResultsTable rows = ImageJViews.table(report.table(kind, "").worstFirst());
        if (rows.size() > 0) {
            rows.deleteColumn("image");
            rows.setPrecision(DECIMALS);

            steps.add(() -> showTable("Mean Contour: " + kind.title(), rows));
        }
    }

    private void showTable(String title, ResultsTable rows) {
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
        frame.setSize(Math.min(TABLE_WIDTH, GUI.getMaxWindowBounds(frame).width), TABLE_HEIGHT);
        WindowPlacement.clearOf(image, frame);
        TextPanel panel = ((TextWindow) frame).getTextPanel();
        for (Component child : panel.getComponents()) {
            if (child instanceof Canvas && rows.columnExists("object")) {
                Controls.onRelease(child, () -> goTo(panel.getResultsTable(), panel.getSelectionStart()));
            }
        }
    }

    private void goTo(@Nullable ResultsTable rows, int row) {
        if (rows != null && row >= 0 && row < rows.size()) {
            Navigation.review(image, locate(rows, row));
        }
    }

    private Optional<ResultOutline> locate(ResultsTable rows, int row) {
        Plane plane = new Plane((int) rows.getValue("channel", row), (int) rows.getValue("slice", row), (int)
                rows.getValue("frame", row));
        return report.locate((int) rows.getValue("object", row), plane);
    }

    private Plot plot(ResultsTable slices) {
        String unit = slices.getStringValue("unit", 0);
        Plot plot = new Plot(
                "Mean Contour: Area per Slice",
                "z (" + (unit.equals("pixel") ? "slices" : unit) + ")",
                "area (" + unit + "\u00B2)");
        List<String> legend = new ArrayList<>();
        for (List<Integer> rows : Lists.group(Lists.indices(slices.size()), row -> curve(slices, row))
                .values()) {
            List<Integer> keys = Lists.filter(rows, row -> slices.getValue("key", row) > 0);
            Color color = locate(slices, rows.get(rows.size() / 2))
                    .map(Palette::of)
                    .orElse(Color.GRAY)
                    .darker();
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

    /** What tells the rows of one curve. An object that was followed through time has a curve for each frame. */
    private List<Double> curve(ResultsTable slices, int row) {
        boolean perFrame = report.result.settings.filling.axis != FillingSettings.Axis.TIME;
        return Arrays.asList(slices.getValue("object", row), perFrame ? slices.getValue("frame", row) : 0);
    }
}
