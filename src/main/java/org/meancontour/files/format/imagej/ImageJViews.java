package org.meancontour.files.format.imagej;

import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.gui.TextRoi;
import ij.io.FileSaver;
import ij.measure.Calibration;
import ij.measure.ResultsTable;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.awt.Color;
import java.awt.Font;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.meancontour.jobs.report.Figure;
import org.meancontour.jobs.report.LabelPlanes;
import org.meancontour.jobs.report.Table;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.Limits;
import org.meancontour.model.drawing.Mark;
import org.meancontour.model.drawing.Placement;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Spacing;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.raster.Run;
import org.meancontour.model.work.Refusal;

/** Tables, figures and label planes as ImageJ's own objects, and an image as a grid. */
public final class ImageJViews {
    /** The legend's letters are this share of the image's side, and at least so many pixels. */
    private static final int LETTERS_PER_SIDE = 45;

    private static final int SMALLEST_LETTERS = 9;

    private ImageJViews() {}

    public static ImageGrid grid(@Nullable ImagePlus image) {
        if (image == null) {
            return ImageGrid.UNKNOWN;
        }
        Calibration size = image.getCalibration();
        Spacing spacing = ImageGrid.spacing(
                size.pixelWidth, size.pixelHeight, size.pixelDepth, size.getXUnit(), size.getYUnit(), size.getZUnit());
        return new ImageGrid(
                image.getWidth(),
                image.getHeight(),
                new Plane(image.getNChannels(), image.getNSlices(), image.getNFrames()),
                spacing,
                Placement.plain(
                        new Vec(size.xOrigin, size.yOrigin), size.zOrigin, size.frameInterval, size.getTimeUnit()));
    }

    /** The header that ImageJ keeps with each slice of an image; "" where it has none. */
    public static List<String> headers(ImagePlus image) {
        ImageStack stack = image.getStack();
        List<String> headers = new ArrayList<>();
        for (int n = 1; n <= stack.getSize(); n++) {
            if (stack.isVirtual()) {
                // A virtual stack learns a slice's header when it loads the slice.
                stack.getProcessor(n);
            }
            headers.add(Objects.toString(stack.getSize() == 1 ? image.getInfoProperty() : stack.getSliceLabel(n), ""));
        }
        return headers;
    }

    public static ResultsTable table(Table table) {
        ResultsTable results = new ResultsTable();
        for (List<String> row : table.rows) {
            results.incrementCounter();
            for (int i = 0; i < row.size(); i++) {
                if (table.isNumeric(i)) {
                    results.addValue(table.columns.get(i), Table.number(row.get(i)));
                } else {
                    results.addValue(table.columns.get(i), row.get(i));
                }
            }
        }
        return results;
    }

    /**
     * The figure as ROIs for an overlay, with the legend in the top left corner. It needs fonts.
     */
    public static List<Roi> overlay(Figure figure, ImageGrid grid) {
        List<Roi> rois = new ArrayList<>();
        for (Figure.Stroke stroke : figure.strokes()) {
            Roi roi = new ShapeRoi(stroke.path());
            roi.setStrokeColor(stroke.color);
            roi.setUnscalableStrokeWidth(stroke.width);
            Rois.place(roi, stroke.plane);
            rois.add(roi);
        }
        int size = Math.max(SMALLEST_LETTERS, Math.max(grid.width, grid.height) / LETTERS_PER_SIDE);
        int row = 0;
        for (Map.Entry<String, Color> entry : figure.legend().entrySet()) {
            Roi text = new TextRoi(
                    4, 2 + row++ * (size + size / 4), entry.getKey(), new Font(Font.SANS_SERIF, Font.PLAIN, size));
            text.setStrokeColor(entry.getValue());
            text.setAntiAlias(true);
            rois.add(text);
        }
        rois.forEach(roi -> RoiMarks.put(roi, Mark.DISPLAY, ""));
        return rois;
    }

    /** 16-bit, or 32-bit float for more than 65,535 objects. */
    public static ImagePlus image(String title, LabelPlanes labels) {
        if (!labels.fitsInFloats()) {
            throw new Refusal(
                    "ImageJ cannot show labels above 16,777,216 exactly. Save them to a file with the option labels.");
        }
        long area = (long) labels.grid.width * labels.grid.height;
        if (area > Limits.PLANE_PIXELS
                || area * labels.grid.planes() > Limits.STACK_PIXELS / (labels.fitsIn16Bits() ? 1 : 2)) {
            throw new Refusal("A label image of " + labels.grid
                    + " is too large to show. Save it to a file with the option labels.");
        }
        ImageStack stack = new ImageStack(labels.grid.width, labels.grid.height);
        for (int i = 0; i < labels.grid.planes(); i++) {
            stack.addSlice(plane(labels, i));
        }
        return image(title, stack, labels);
    }

    /** The text by which ImageJ knows the axes and the calibration of labels in a TIFF. */
    public static String description(LabelPlanes labels) {
        // The text does not tell the size of a plane, so one pixel stands for each.
        ImageStack stack = new ImageStack(1, 1);
        for (int i = 0; i < labels.grid.planes(); i++) {
            stack.addSlice("", labels.fitsIn16Bits() ? new short[1] : new float[1]);
        }
        return new FileSaver(image("labels", stack, labels)).getDescriptionString();
    }

    private static ImageProcessor plane(LabelPlanes labels, int index) {
        int width = labels.grid.width;
        int height = labels.grid.height;
        ImageProcessor pixels =
                labels.fitsIn16Bits() ? new ShortProcessor(width, height) : new FloatProcessor(width, height);
        for (Run run : labels.runs(index)) {
            for (int i = run.y * width + run.start; i < run.y * width + run.end; i++) {
                pixels.setf(i, (float) run.value);
            }
        }
        return pixels;
    }

    private static ImagePlus image(String title, ImageStack stack, LabelPlanes labels) {
        ImageGrid grid = labels.grid;
        ImagePlus image = new ImagePlus(title, stack);
        image.setDimensions(grid.last.c, grid.last.z, grid.last.t);
        image.setOpenAsHyperStack(grid.isHyperstack());
        Calibration calibration = image.getCalibration();
        calibration.pixelWidth = grid.spacing.x;
        calibration.pixelHeight = grid.spacing.y;
        calibration.pixelDepth = grid.spacing.z;
        calibration.setUnit(grid.spacing.unit);
        calibration.xOrigin = grid.placement.origin.x;
        calibration.yOrigin = grid.placement.origin.y;
        calibration.zOrigin = grid.placement.originZ;
        calibration.frameInterval = grid.placement.interval;
        calibration.setTimeUnit(grid.placement.timeUnit);
        image.setDisplayRange(0, (double) Math.max(1, labels.highest));
        return image;
    }
}
