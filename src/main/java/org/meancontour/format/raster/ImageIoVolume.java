package org.meancontour.format.raster;

import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.meancontour.annotation.ImageGrid;
import org.meancontour.annotation.Limits;
import org.meancontour.format.Volume;
import org.meancontour.geometry.Plane;
import org.meancontour.geometry.Spacing;
import org.meancontour.work.Refusal;

/** The pixels of a single picture, which Java's own readers decode. */
final class ImageIoVolume implements Volume {
    private final BufferedImage image;

    /** Takes the name of a format that {@link ImageIO} knows. */
    ImageIoVolume(Path path, String format) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
        try (ImageInputStream in = new FileImageInputStream(path.toFile())) {
            reader.setInput(in, true, true);
            Limits.checkLabels(reader.getWidth(0), reader.getHeight(0), 1, Limits.STACK_PIXELS);
            image = reader.read(0);
        } catch (IIOException | IndexOutOfBoundsException | IllegalArgumentException e) {
            throw new Refusal(
                    "it is cut off, or is no " + format.toUpperCase(Locale.ROOT) + " file", e);
        } finally {
            reader.dispose();
        }
    }

    @Override
    public ImageGrid grid() {
        return new ImageGrid(
                image.getWidth(), image.getHeight(), new Plane(1, 1, 1), Spacing.PIXELS);
    }

    @Override
    public Kind kind() {
        return image.getRaster().getNumBands() >= 3 ? Kind.COLOUR : Kind.WHOLE;
    }

    @Override
    public void read(int plane, int y, int left, long[] row) {
        Raster raster = image.getRaster();
        int bands = raster.getNumBands();
        for (int x = left; x < left + row.length; x++) {
            boolean clear = bands == 2 && raster.getSample(x, y, 1) == 0;
            row[x - left] =
                    bands >= 3
                            ? image.getRGB(x, y) & 0xFFFFFFFFL
                            : clear ? 0 : raster.getSample(x, y, 0);
        }
    }

    @Override
    public void close() {}
}
