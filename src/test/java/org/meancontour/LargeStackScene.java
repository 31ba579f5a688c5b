package org.meancontour;

import ij.ImagePlus;
import ij.VirtualStack;
import ij.gui.OvalRoi;
import ij.gui.Roi;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Fills 20 objects in a virtual stack of 4096 x 4096 x 200, and prints the largest error of their
 * centres.
 */
public final class LargeStackScene {
    private static final int SIDE = 4096;

    private LargeStackScene() {}

    private static Roi disc(int object, int slice) {
        return new OvalRoi(
                300 + 750 * (object % 5), 400 + 900 * (object / 5) + 12 * Math.sin(Math.PI * (slice - 1) / 8), 60, 60);
    }

    public static void main(String[] arguments) {
        VirtualStack stack = new VirtualStack(SIDE, SIDE, 200) {
            @Override
            public ImageProcessor getProcessor(int slice) {
                ShortProcessor plane = new ShortProcessor(SIDE, SIDE);
                plane.setValue(1000);
                IntStream.range(0, 20).forEach(object -> plane.fill(disc(object, slice)));
                return plane;
            }
        };
        stack.setBitDepth(16);
        List<Roi> keys = new ArrayList<>();
        for (int i = 0; i < 20 * 3; i++) {
            int slice = 1 + 8 * (i / 3 + i % 3);
            Roi key = disc(i / 3, slice);
            key.setPosition(slice);
            key.setName("cell" + i / 3);
            keys.add(key);
        }
        double error = 0;
        for (Roi roi : MeanContour.interpolate(keys, new ImagePlus("large", stack), "use_image")
                .rois()) {
            int object = Integer.parseInt(roi.getName().replaceAll("cell| @.*", ""));
            error = Math.max(
                    error,
                    Math.abs(roi.getFloatBounds().getCenterY()
                            - disc(object, roi.getPosition()).getFloatBounds().getCenterY()));
        }
        System.out.println(error);
    }
}
