package org.meancontour.files.format.raster;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.ImageSource;
import org.meancontour.model.geometry.Plane;

/** A part of an image as a picture's background, with its contrast stretched. */
public final class Backdrop {
    /** The share of the pixels that is left black, and white. */
    private static final double SATURATED = 0.003;

    /** The image is dimmed to this, so that the lines stand out. */
    private static final int WHITE = 215;

    private Backdrop() {}

    /**
     * Draws the first channel of a plane within a box, through a transform from the image's pixels.
     */
    public static void draw(ImageSource image, Plane plane, Envelope box, AffineTransform place, Graphics2D g) {
        ImageGrid grid = image.grid();
        Envelope shown = box.intersection(new Envelope(0, grid.width, 0, grid.height));
        if (shown.getArea() == 0) {
            return;
        }
        int left = (int) shown.getMinX();
        int top = (int) shown.getMinY();
        int stride = (int) Math.max(1, 1 / place.getScaleX());
        int pixels = (int) Math.ceil(shown.getMaxX()) - left;
        int width = (pixels + stride - 1) / stride;
        int height = ((int) Math.ceil(shown.getMaxY()) - top + stride - 1) / stride;
        float[] values = new float[3 * width * height];
        for (int y = 0; y < height; y++) {
            float[][] row = image.read(grid.index(plane, Math.max(1, plane.c)), left, top + y * stride, pixels, 1);
            for (int i = 0; i < 3 * width; i++) {
                float value = row[i % 3 % row.length][i / 3 * stride];
                values[3 * y * width + i] = Float.isFinite(value) ? value : 0;
            }
        }
        float[] sorted = values.clone();
        Arrays.sort(sorted);
        float black = sorted[(int) (SATURATED * sorted.length)];
        float range = Math.max(Float.MIN_NORMAL, sorted[(int) ((1 - SATURATED) * sorted.length)] - black);
        int[] levels = new int[values.length];
        Arrays.setAll(levels, i -> (int) (WHITE * Math.max(0, Math.min(1, (values[i] - black) / range))));
        BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        picture.getRaster().setPixels(0, 0, width, height, levels);
        AffineTransform onPage = new AffineTransform(place);
        onPage.translate(left, top);
        onPage.scale(stride, stride);
        g.drawImage(picture, onPage, null);
    }
}
