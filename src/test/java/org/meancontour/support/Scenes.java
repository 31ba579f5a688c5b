package org.meancontour.support;

import static org.meancontour.support.HardShapes.diceOf;
import static org.meancontour.support.HardShapes.disc;
import static org.meancontour.support.HardShapes.keyOf;
import static org.meancontour.support.HardShapes.roiOf;
import static org.meancontour.support.Shapes.fill;

import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Roi;
import ij.process.FloatProcessor;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.locationtech.jts.geom.Geometry;

/** Synthetic stacks of an object that strays from the straight way between its keys. */
public final class Scenes {
    public static final int SLICES = 9;

    private Scenes() {}

    /** A disc round (80, 70) on the first and last slice, and up to 12 px lower between them. */
    public static Geometry wanderer(int slice) {
        return disc(80, 70 + 12 * Math.sin(Math.PI * (slice - 1) / (SLICES - 1)), 25);
    }

    /** Bright shapes with soft edges and noise, in 32 bits. */
    public static ImagePlus stackOf(int side, IntFunction<Geometry> shapes) {
        Random random = new Random(1);
        ImageStack stack = new ImageStack(side, side);
        for (int z = 1; z <= SLICES; z++) {
            FloatProcessor pixels = new FloatProcessor(side, side);
            pixels.setValue(100);
            pixels.fill(roiOf(shapes.apply(z)));
            pixels.smooth();
            for (int i = 0; i < side * side; i++) {
                pixels.setf(i, pixels.getf(i) + 60 + 10 * (float) random.nextGaussian());
            }
            stack.addSlice(pixels);
        }
        return new ImagePlus("scene", stack);
    }

    public static List<Roi> endKeys(String name, IntFunction<Geometry> shapes) {
        return List.of(keyOf(name, 1, shapes.apply(1)), keyOf(name, SLICES, shapes.apply(SLICES)));
    }

    /** The lowest Dice of the filled slices with the truth. */
    public static double worstDice(List<Roi> filled, IntFunction<Geometry> truth) {
        return filled.stream()
                .mapToDouble(roi -> diceOf(fill(roi), truth.apply(Math.max(roi.getZPosition(), roi.getTPosition()))))
                .min()
                .orElseThrow();
    }
}
