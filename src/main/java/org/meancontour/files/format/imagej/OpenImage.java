package org.meancontour.files.format.imagej;

import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import org.jspecify.annotations.Nullable;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.ImageSource;

/**
 * An image in ImageJ as the pixels that guide a fill. Of a virtual stack, one plane is held at a
 * time.
 */
public final class OpenImage implements ImageSource {
    private final String name;
    private final ImageGrid grid;
    private final ImageStack stack;
    private @Nullable ImageProcessor pixels;
    private int index;

    public OpenImage(ImagePlus image) {
        name = image.getTitle();
        grid = ImageJViews.grid(image);
        stack = image.getStack();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public ImageGrid grid() {
        return grid;
    }

    @Override
    public synchronized float[][] read(int plane, int left, int top, int width, int height) {
        if (pixels == null || index != plane) {
            pixels = stack.getProcessor(plane + 1);
            index = plane;
        }
        boolean rgb = pixels instanceof ColorProcessor;
        float[][] colours = new float[rgb ? 3 : 1][width * height];
        for (int c = 0; c < colours.length; c++) {
            for (int y = 0, i = 0; y < height; y++) {
                for (int x = left; x < left + width; x++) {
                    colours[c][i++] =
                            rgb ? (float) ((pixels.get(x, top + y) >> (16 - 8 * c)) & 255) : pixels.getf(x, top + y);
                }
            }
        }
        return colours;
    }
}
