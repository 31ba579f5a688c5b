package org.meancontour.fronts.sample;

import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Roi;
import ij.measure.Calibration;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.meancontour.files.format.imagej.Rois;
import org.meancontour.model.drawing.Mark;
import org.meancontour.model.drawing.ResultOutline;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.overlay.Cleanup;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.work.Lists;

/** Synthetic images and outlines. No person drew them: the experts are simulated. */
public final class Samples {
    private static final int SLICES = 25;
    private static final List<Integer> NUCLEUS_KEYS = Arrays.asList(3, 7, 13, 19, 23);

    /** Each cell's centre, radius and number of lobes. */
    private static final int[][] CELLS = {
        {115, 150, 54, 3},
        {285, 95, 46, 2},
        {425, 150, 52, 5},
        {130, 305, 48, 4},
        {290, 260, 66, 2},
        {435, 315, 36, 3}
    };

    private Samples() {}

    private static Outline blob(Vec centre, int vertices, DoubleUnaryOperator radius) {
        return Outline.of(vertices, i -> {
            double angle = 2 * Math.PI * i / vertices;
            return centre.plus(Vec.unit(angle).times(radius.applyAsDouble(angle)));
        });
    }

    private static Outline cell(int index, int vertices, DoubleUnaryOperator error) {
        int[] cell = CELLS[index];
        DoubleUnaryOperator lobed =
                angle -> 1 + 0.2 * Math.cos(cell[3] * angle + index) + 0.07 * Math.sin(3 * angle + 2 * index);
        Vec centre = new Vec(cell[0], cell[1]);
        return blob(centre, vertices, angle -> cell[2] * lobed.applyAsDouble(angle) + error.applyAsDouble(angle));
    }

    /** An image of six cells. */
    public static ImagePlus cells() {
        Region all =
                Overlays.union(Lists.map(Lists.indices(CELLS.length), i -> Region.inside(cell(i, 200, angle -> 0))));
        return calibrated(new ImagePlus("cells.tif", picture(all, 520, 400, 16)));
    }

    /** Four simulated experts: one draws large, one small, one strays, and one misses a cell. */
    public static Map<String, List<Roi>> experts() {
        Map<String, List<Roi>> experts = new LinkedHashMap<>();
        Random random = new Random(7);
        double[] biases = {3, -3, 0, 1};
        for (int expert = 0; expert < biases.length; expert++) {
            List<Roi> rois = new ArrayList<>();
            for (int i = 0; i < CELLS.length - (expert == 3 ? 1 : 0); i++) {
                DoubleUnaryOperator error = error(random, biases[expert], expert == 2 && i == 1 ? 30 : 0);
                rois.add(roi("cell " + (i + 1), 0, Region.inside(cell(i, expert == 1 ? 22 : 60, error))));
            }
            experts.put("simulated-" + (char) ('a' + expert), rois);
        }
        return experts;
    }

    /**
     * How far an expert's outline lies outside the cell at each angle: a bias, a tremor and a stray
     * lobe.
     */
    private static DoubleUnaryOperator error(Random random, double bias, double lobe) {
        double[] phases = random.doubles(3, 0, 2 * Math.PI).toArray();
        return angle -> bias
                + 2.2 * Math.sin(2 * angle + phases[0])
                + 1.6 * Math.sin(5 * angle + phases[1])
                + Math.sin(9 * angle + phases[2])
                + lobe * Math.exp(-12 * Math.pow(angle - 4, 2));
    }

    private static Region nucleus(int slice) {
        double radius = 58 * Math.sqrt(Math.max(0, 1 - Math.pow((slice - 13) / 11.0, 2)));
        DoubleUnaryOperator lobed = angle -> radius * (1 + 0.13 * Math.cos(3 * angle + slice / 6.0));
        return radius == 0
                ? Region.EMPTY
                : Region.inside(
                        blob(new Vec(80 + 1.2 * slice, 105), 40, lobed).moved(new Vec(6, 16).times(stray(slice))));
    }

    /** How far the nucleus strays between its keys, from -1 to 1. Only the image shows that. */
    private static double stray(int slice) {
        for (int i = 1; i < NUCLEUS_KEYS.size(); i++) {
            int before = NUCLEUS_KEYS.get(i - 1);
            int after = NUCLEUS_KEYS.get(i);
            if (slice > before && slice < after) {
                return (i % 2 == 0 ? 1 : -1)
                        * (after - before)
                        / 6.0
                        * Math.sin(Math.PI * (slice - before) / (after - before));
            }
        }
        return 0;
    }

    private static Region vessel(int slice) {
        double apart = Math.max(0, slice - 7) * 2.6;
        double radius = 32 - 0.5 * slice;
        return Overlays.union(Arrays.asList(branch(-apart, radius), branch(apart + 1e-3, radius)));
    }

    private static Region branch(double side, double radius) {
        return Region.inside(blob(new Vec(245 + 0.3 * side, 120 + side), 32, angle -> radius));
    }

    /** A stack with a nucleus that wanders, and a vessel that branches. */
    public static ImagePlus stack() {
        ImageStack stack = new ImageStack(320, 240);
        for (int slice = 1; slice <= SLICES; slice++) {
            stack.addSlice(picture(Overlays.union(Arrays.asList(nucleus(slice), vessel(slice))), 320, 240, 4));
        }
        return calibrated(new ImagePlus("stack.tif", stack));
    }

    /** The two objects, each on its own five slices. */
    public static List<Roi> keys() {
        List<Roi> keys = Lists.map(NUCLEUS_KEYS, slice -> roi("nucleus", slice, nucleus(slice)));
        keys.addAll(Lists.map(Arrays.asList(1, 7, 14, 21, 25), slice -> roi("vessel", slice, vessel(slice))));
        return keys;
    }

    /**
     * Three simulated experts' outlines of both objects: each draws the ends, and every fourth
     * slice from another start.
     */
    public static Map<String, List<Roi>> stackExperts() {
        Map<String, List<Roi>> experts = new LinkedHashMap<>();
        for (int expert = 0; expert < 3; expert++) {
            List<Roi> rois = new ArrayList<>();
            double bias = 1.5 * (1 - expert);
            for (int slice = 1; slice <= SLICES; slice++) {
                boolean chosen = slice % 4 == expert;
                if (!nucleus(slice).isEmpty() && (chosen || slice == 3 || slice == 23)) {
                    rois.add(roi("nucleus", slice, Cleanup.onGrid(Overlays.grown(nucleus(slice), bias))));
                }
                if (chosen || slice == 1 || slice == SLICES) {
                    rois.add(roi("vessel", slice, Cleanup.onGrid(Overlays.grown(vessel(slice), bias))));
                }
            }
            experts.put("simulated-" + (char) ('a' + expert), rois);
        }
        return experts;
    }

    private static Roi roi(String name, int slice, Region region) {
        return Rois.of(new ResultOutline(name, new Plane(0, slice, 0), region, Mark.NONE));
    }

    private static ImageProcessor picture(Region objects, int width, int height, int noise) {
        ByteProcessor pixels = new ByteProcessor(width, height);
        pixels.setColor(90);
        pixels.fill(roi("", 0, objects));
        for (int pass = 0; pass < 12; pass++) {
            pixels.smooth();
        }
        Random random = new Random(1);
        for (int i = 0; i < width * height; i++) {
            pixels.set(i, pixels.get(i) + 20 + random.nextInt(noise));
        }
        return pixels;
    }

    private static ImagePlus calibrated(ImagePlus image) {
        Calibration calibration = image.getCalibration();
        calibration.pixelWidth = 0.25;
        calibration.pixelHeight = 0.25;
        calibration.setUnit("um");
        return image;
    }
}
