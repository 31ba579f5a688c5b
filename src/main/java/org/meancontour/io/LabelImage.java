package org.meancontour.io;

import ij.ImagePlus;
import ij.ImageStack;
import ij.VirtualStack;
import ij.io.FileInfo;
import ij.io.FileSaver;
import ij.io.TiffEncoder;
import ij.measure.Calibration;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.meancontour.geometry.Boundary;
import org.meancontour.geometry.Overlap;
import org.meancontour.geometry.Plane;
import org.meancontour.geometry.Region;
import org.meancontour.geometry.Scanlines;
import org.meancontour.geometry.Vec;
import org.meancontour.work.Refusal;

/**
 * Objects as a label image. It is painted and written one plane at a time, so a stack takes the
 * memory of one plane. A pixel belongs to the object that holds its centre.
 */
public final class LabelImage {
    private final ImageInfo canvas;
    private final int highest;
    private final Function<Plane, NavigableMap<Integer, Region>> objects;

    /** Takes the regions on each plane by their labels, which run from 1 to {@code highest}. */
    public LabelImage(
            ImageInfo canvas, int highest, Function<Plane, NavigableMap<Integer, Region>> objects) {
        try {
            Limits.check(
                    (long) canvas.width * canvas.height, Limits.PLANE_PIXELS, "pixels in a plane");
            Limits.check(
                    (long) Math.min(1e18, (double) canvas.last.c * canvas.last.z * canvas.last.t),
                    Limits.SLICES,
                    "planes");
            Limits.check(
                    (long) canvas.width
                            * canvas.height
                            * canvas.last.c
                            * canvas.last.z
                            * canvas.last.t,
                    Limits.STACK_PIXELS / (highest > 65_535 ? 2 : 1),
                    "pixels");
        } catch (Refusal e) {
            throw new Refusal(
                    "Cannot make the label image: "
                            + e.getMessage()
                            + ". Work on tiles, or keep the result as ROIs.",
                    e);
        }
        this.canvas = canvas;
        this.highest = highest;
        this.objects = objects;
    }

    /** 16-bit, or 32-bit float for more than 65,535 objects. */
    public ImagePlus toImage(String title) {
        ImageStack stack = new ImageStack(canvas.width, canvas.height);
        for (int i = 0; i < planes(); i++) {
            stack.addSlice(paint(i));
        }
        return image(title, stack);
    }

    public void write(OutputStream out) throws IOException {
        VirtualStack stack =
                new VirtualStack(canvas.width, canvas.height, planes()) {
                    @Override
                    public ImageProcessor getProcessor(int n) {
                        return paint(n - 1);
                    }
                };
        stack.setBitDepth(highest > 65_535 ? 32 : 16);
        ImagePlus image = image("labels", planes() == 1 ? toImage("labels").getStack() : stack);
        FileInfo info = image.getFileInfo();
        info.virtualStack = planes() == 1 ? null : stack;
        info.description = new FileSaver(image).getDescriptionString();
        new TiffEncoder(info).write(out);
    }

    private int planes() {
        return canvas.last.c * canvas.last.z * canvas.last.t;
    }

    private ImagePlus image(String title, ImageStack stack) {
        ImagePlus image = new ImagePlus(title, stack);
        image.setDimensions(canvas.last.c, canvas.last.z, canvas.last.t);
        image.setOpenAsHyperStack(canvas.isHyperstack());
        Calibration calibration = image.getCalibration();
        calibration.pixelWidth = canvas.spacing.x;
        calibration.pixelHeight = canvas.spacing.y;
        calibration.pixelDepth = canvas.spacing.z;
        calibration.setUnit(canvas.spacing.unit);
        image.setDisplayRange(0, Math.max(1, highest));
        return image;
    }

    private ImageProcessor paint(int index) {
        NavigableMap<Integer, Region> regions = objects.apply(canvas.coordinates(index + 1));
        ImageProcessor pixels =
                highest > 65_535
                        ? new FloatProcessor(canvas.width, canvas.height)
                        : new ShortProcessor(canvas.width, canvas.height);
        regions.forEach(
                (label, region) -> {
                    int top = (int) Math.max(0, Math.floor(region.bounds().getMinY()));
                    int rows =
                            (int)
                                    Math.max(
                                            0,
                                            Math.min(
                                                            canvas.height,
                                                            Math.ceil(region.bounds().getMaxY()))
                                                    - top);
                    Scanlines lines = new Scanlines(region, top, 1, rows);
                    Map<Integer, Predicate<Vec>> contests = new HashMap<>();
                    for (int row = 0; row < rows; row++) {
                        for (int run = 0; run < lines.runs(row); run++) {
                            int end = (int) Math.min(canvas.width, Math.round(lines.end(row, run)));
                            for (int x = (int) Math.max(0, Math.round(lines.start(row, run)));
                                    x < end;
                                    x++) {
                                int owner = (int) pixels.getf(x, top + row);
                                if (owner == 0
                                        || contests.computeIfAbsent(
                                                        owner,
                                                        other ->
                                                                wins(
                                                                        region,
                                                                        Objects.requireNonNull(
                                                                                regions.get(
                                                                                        other))))
                                                .test(new Vec(x + 0.5, top + row + 0.5))) {
                                    pixels.setf(x, top + row, (float) label);
                                }
                            }
                        }
                    }
                });
        return pixels;
    }

    /**
     * A contested pixel goes to an object that lies within the other, or else to the one it is
     * deeper in.
     */
    private static Predicate<Vec> wins(Region region, Region rival) {
        if (Overlap.estimate(region, rival).containment() > 0.8) {
            return pixel -> region.area() < rival.area();
        }
        Boundary own = new Boundary(region);
        Boundary other = new Boundary(rival);
        return pixel -> own.distance(pixel) > other.distance(pixel);
    }
}
