package org.meancontour.files.format.raster;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.meancontour.files.format.Volume;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.Limits;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/** The pixels of a single picture, which Java's own readers decode. */
final class ImageIoVolume implements Volume {
    private final BufferedImage image;

    /** Takes the name of a format that {@link ImageIO} knows. */
    ImageIoVolume(Path path, String format) throws IOException {
        List<String> warnings = new ArrayList<>();
        int frames;
        ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
        try (ImageInputStream in = new FileImageInputStream(path.toFile())) {
            reader.setInput(in, false, true);
            reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
            Limits.check((long) reader.getWidth(0) * reader.getHeight(0), Limits.PLANE_PIXELS, "pixels in a plane");
            image = reader.read(0);
            frames = format.equals("gif") ? reader.getNumImages(true) : 1;
        } catch (IIOException
                | EOFException
                | IndexOutOfBoundsException
                | IllegalArgumentException
                | NegativeArraySizeException e) {
            throw new Refusal("it is cut off, or is no " + format.toUpperCase(Locale.ROOT) + " file", e);
        } finally {
            reader.dispose();
        }
        if (frames > 1) {
            throw new Refusal("it is an animation, and only single pictures are read");
        }
        if (format.equals("jpeg")
                && warnings.stream().anyMatch(warning -> warning.matches("(?i).*(truncated|premature|corrupt).*"))) {
            throw new Refusal("it is cut off or damaged");
        }
    }

    @Override
    public ImageGrid grid() {
        return ImageGrid.stated(image.getWidth(), image.getHeight(), 1);
    }

    @Override
    public Kind kind() {
        int bands = image.getRaster().getNumBands();
        return bands >= 3 ? Kind.COLOUR : bands == 2 ? Kind.TRANSLUCENT : Kind.WHOLE;
    }

    @Override
    public List<Integer> palette() {
        if (!(image.getColorModel() instanceof IndexColorModel)) {
            return Collections.emptyList();
        }
        IndexColorModel colours = (IndexColorModel) image.getColorModel();
        return Lists.map(Lists.indices(colours.getMapSize()), index -> colours.getRGB(index.intValue()));
    }

    @Override
    public void read(int plane, int y, int left, long[] row) {
        Raster raster = image.getRaster();
        int bands = raster.getNumBands();
        int[] samples = bands >= 3
                ? image.getRGB(left, y, row.length, 1, null, 0, row.length)
                : raster.getPixels(left, y, row.length, 1, (int[]) null);
        int spare = bands == 2 ? Math.max(0, raster.getSampleModel().getSampleSize(1) - 8) : 0;
        for (int x = 0; x < row.length; x++) {
            row[x] = bands == 2
                    ? ((long) (samples[2 * x + 1] >> spare) << 24) | samples[2 * x]
                    : samples[x] & 0xFFFFFFFFL;
        }
    }
}
