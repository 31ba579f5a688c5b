package org.meancontour.files.format.raster;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meancontour.files.format.Reading;
import org.meancontour.files.format.StatedAxes;
import org.meancontour.files.format.Volume;
import org.meancontour.files.format.imagej.ImageJViews;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.note.Note;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/** A mask or label image that is open in ImageJ. */
public final class OpenLabels implements Volume {
    /** In a photograph or a scan, a larger share of the pixels differ from their neighbour. */
    static final double MOST_CHANGES = 0.2;

    private final ImagePlus image;
    private final ImageGrid grid;
    private @Nullable ImageProcessor pixels;
    private int index;

    private OpenLabels(ImagePlus image) {
        this.image = image;
        grid = ImageJViews.grid(image);
    }

    /** Reads images as their files would be read. Each is by the expert whom its title names. */
    public static List<AnnotationSet> trace(List<ImagePlus> images, Reading reading) {
        List<String> titles = Lists.map(images, ImagePlus::getTitle);
        List<String> names = Lists.map(titles, title -> title.replaceFirst("\\.\\w{2,4}$", ""));
        if (new HashSet<>(names).size() < names.size() || names.contains("")) {
            boolean distinct = new HashSet<>(titles).size() == titles.size() && !titles.contains("");
            names = distinct ? titles : Lists.map(Lists.indices(titles.size()), i -> titles.get(i) + "#" + (i + 1));
        }
        Iterator<String> experts = names.iterator();
        return Lists.map(images, image -> trace(image, reading).by(experts.next()));
    }

    private static AnnotationSet trace(ImagePlus image, Reading reading) {
        try {
            return LabelTracer.trace(
                    StatedAxes.ofLabels(new OpenLabels(image), reading.axes), image.getTitle(), reading);
        } catch (IOException | Refusal e) {
            throw new Refusal(
                    "The image '" + image.getTitle() + "' cannot be read as labels: " + e.getMessage()
                            + ". Click the mask or label image, or name it with the option label_images.",
                    e);
        }
    }

    /** Whether the plane that an image shows consists of flat patches, as painted labels do. */
    public static boolean looksPainted(ImagePlus image) {
        ImageProcessor plane = image.getProcessor();
        long changes = 0;
        for (int i = 1; i < plane.getPixelCount(); i++) {
            changes += plane.getf(i) == plane.getf(i - 1) ? 0 : 1;
        }
        return changes < MOST_CHANGES * plane.getPixelCount();
    }

    @Override
    public List<Note> remarks() {
        return Volume.channels(grid);
    }

    @Override
    public ImageGrid grid() {
        return grid;
    }

    @Override
    public Kind kind() {
        return image.getBitDepth() == 24 ? Kind.COLOUR : image.getBitDepth() == 32 ? Kind.REAL : Kind.WHOLE;
    }

    @Override
    public void read(int plane, int y, int left, long[] row) {
        if (pixels == null || index != plane) {
            pixels = image.getStack().getProcessor(plane + 1);
            index = plane;
        }
        Kind kind = kind();
        int offset = image.getCalibration().isSigned16Bit() ? Short.MIN_VALUE : 0;
        for (int x = 0; x < row.length; x++) {
            row[x] = kind == Kind.REAL
                    ? Double.doubleToLongBits(pixels.getf(left + x, y))
                    : kind == Kind.COLOUR
                            ? 0xFF000000L | (pixels.get(left + x, y) & 0xFFFFFF)
                            : pixels.get(left + x, y) + offset;
        }
    }
}
