package org.meancontour.benchmark;

import ij.ImageStack;
import ij.gui.Roi;
import ij.plugin.filter.EDM;
import ij.plugin.filter.ThresholdToSelection;
import ij.process.BinaryInterpolator;
import ij.process.Blitter;
import ij.process.ByteProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.util.List;
import java.util.stream.IntStream;

/** The same jobs with ImageJ's own routines, from ROIs to ROIs, cropped to the bounding box. */
final class Peers {
    private Peers() {}

    private static Rectangle box(List<Roi> rois) {
        Rectangle box = new Rectangle(rois.get(0).getBounds());
        rois.forEach(roi -> box.add(roi.getBounds()));
        box.grow(1, 1);
        return box;
    }

    private static ByteProcessor mask(Roi roi, Rectangle box, int value) {
        Roi moved = (Roi) roi.clone();
        moved.setLocation(roi.getXBase() - box.x, roi.getYBase() - box.y);
        ByteProcessor mask = new ByteProcessor(box.width, box.height);
        mask.setColor(value);
        mask.fill(moved);
        return mask;
    }

    private static Roi trace(ImageProcessor pixels, double low, double high, Rectangle box) {
        pixels.setThreshold(low, high, ImageProcessor.NO_LUT_UPDATE);
        Roi roi = new ThresholdToSelection().convert(pixels);
        roi.setLocation(roi.getXBase() + box.x, roi.getYBase() + box.y);
        return roi;
    }

    static List<Roi> interpolate(List<Roi> keys) {
        Rectangle box = box(keys);
        int slices = keys.get(1).getPosition();
        ImageStack stack = new ImageStack(box.width, box.height);
        for (int z = 1; z <= slices; z++) {
            stack.addSlice(
                    z == 1 || z == slices
                            ? mask(keys.get(z == 1 ? 0 : 1), box, 255)
                            : new ByteProcessor(box.width, box.height));
        }
        new BinaryInterpolator().run(stack);
        return IntStream.range(2, slices)
                .mapToObj(z -> trace(stack.getProcessor(z), 255, 255, box))
                .toList();
    }

    static Roi vote(List<Roi> outlines) {
        Rectangle box = box(outlines);
        ByteProcessor votes = new ByteProcessor(box.width, box.height);
        outlines.forEach(roi -> votes.copyBits(mask(roi, box, 1), 0, 0, Blitter.ADD));
        return trace(votes, outlines.size() / 2 + 1, 255, box);
    }

    static Roi meanOfDistanceMaps(List<Roi> outlines) {
        Rectangle box = box(outlines);
        FloatProcessor sum = new FloatProcessor(box.width, box.height);
        for (Roi roi : outlines) {
            ByteProcessor mask = mask(roi, box, 255);
            sum.copyBits(new EDM().makeFloatEDM(mask, 0, false), 0, 0, Blitter.ADD);
            sum.copyBits(new EDM().makeFloatEDM(mask, (byte) 255, false), 0, 0, Blitter.SUBTRACT);
        }
        return trace(sum, 0, Float.MAX_VALUE, box);
    }
}
