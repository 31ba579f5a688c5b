package org.meancontour.support;

import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileSaver;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** A stack of whole numbers in memory, which goes to and from TIFF files. Slices count from 1. */
public record LabelStack(int width, int height, int[][] planes) {
    /** Gives the value at the centre of a pixel. */
    public interface Painter {
        int at(double x, double y, int slice);
    }

    public static LabelStack of(int width, int height, int slices, Painter painter) {
        int[][] planes = new int[slices][width * height];
        for (int z = 0; z < slices; z++) {
            for (int i = 0; i < width * height; i++) {
                planes[z][i] = painter.at(i % width + 0.5, i / width + 0.5, z + 1);
            }
        }
        return new LabelStack(width, height, planes);
    }

    public static LabelStack read(Path file) {
        return of(IJ.openImage(file.toString()));
    }

    public static LabelStack of(ImagePlus image) {
        int[][] planes = new int[image.getStackSize()][image.getWidth() * image.getHeight()];
        for (int z = 0; z < planes.length; z++) {
            ImageProcessor plane = image.getStack().getProcessor(z + 1);
            Arrays.setAll(planes[z], i -> (int) plane.getf(i));
        }
        return new LabelStack(image.getWidth(), image.getHeight(), planes);
    }

    public ImagePlus image() {
        ImageStack stack = new ImageStack(width, height);
        for (int[] plane : planes) {
            ShortProcessor pixels = new ShortProcessor(width, height);
            for (int i = 0; i < plane.length; i++) {
                pixels.set(i, plane[i]);
            }
            stack.addSlice(pixels);
        }
        return new ImagePlus("", stack);
    }

    public Path write(Path file) {
        try {
            Files.createDirectories(file.getParent());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        new FileSaver(image()).saveAsTiff(file.toString());
        return file;
    }

    public int slices() {
        return planes.length;
    }

    public int[] slice(int slice) {
        return planes[slice - 1];
    }

    public int at(double x, double y, int slice) {
        return slice(slice)[(int) y * width + (int) x];
    }

    /** The same stack with only some slices painted. */
    public LabelStack only(IntPredicate isPainted) {
        return of(width, height, slices(), (x, y, z) -> isPainted.test(z) ? at(x, y, z) : 0);
    }

    /** The number of pixels of a value on a slice. */
    public long count(int value, int slice) {
        return Arrays.stream(slice(slice)).filter(each -> each == value).count();
    }

    /** The voxels that differ from a truth on some slices, in percent of those that the truth labels there. */
    public double errorAgainst(LabelStack truth, IntPredicate isJudged) {
        long wrong = 0;
        long labelled = 0;
        for (int z = 1; z <= slices(); z++) {
            for (int i = 0; isJudged.test(z) && i < width * height; i++) {
                wrong += slice(z)[i] == truth.slice(z)[i] ? 0 : 1;
                labelled += truth.slice(z)[i] == 0 ? 0 : 1;
            }
        }
        return 100.0 * wrong / labelled;
    }
}
