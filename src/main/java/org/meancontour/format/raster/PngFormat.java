package org.meancontour.format.raster;

import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.meancontour.annotation.AnnotationSet;
import org.meancontour.annotation.ImageGrid;
import org.meancontour.format.Format;
import org.meancontour.geometry.Plane;
import org.meancontour.geometry.Spacing;
import org.meancontour.report.Figure;
import org.meancontour.work.Notes;
import org.meancontour.work.Refusal;

/** A PNG file: a mask or label image when it is read, and a picture when it is written. */
public final class PngFormat implements Format.Reader, Format.FigureWriter {
    @Override
    public List<String> extensions() {
        return Collections.singletonList("png");
    }

    @Override
    public boolean isImage() {
        return true;
    }

    @Override
    public AnnotationSet read(Path path, boolean keepBytes) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        try (ImageInputStream in = new FileImageInputStream(path.toFile())) {
            reader.setInput(in, true, true);
            LabelTracer tracer =
                    new LabelTracer(
                            new ImageGrid(
                                    reader.getWidth(0),
                                    reader.getHeight(0),
                                    new Plane(1, 1, 1),
                                    Spacing.PIXELS),
                            1);
            BufferedImage image = reader.read(0);
            long[] row = new long[image.getWidth()];
            tracer.nextPlane();
            for (int y = 0; y < image.getHeight(); y++) {
                for (int x = 0; x < row.length; x++) {
                    row[x] = value(image, x, y);
                }
                tracer.addRow(row);
            }
            return tracer.trace(path.toString(), keepBytes);
        } catch (IIOException | IndexOutOfBoundsException | IllegalArgumentException e) {
            throw new Refusal("it is cut off, or is no PNG file", e);
        } finally {
            reader.dispose();
        }
    }

    private static long value(BufferedImage image, int x, int y) {
        Raster raster = image.getRaster();
        int bands = raster.getNumBands();
        boolean clear = bands % 2 == 0 && raster.getSample(x, y, bands - 1) == 0;
        return clear ? 0 : bands >= 3 ? image.getRGB(x, y) & 0xFFFFFF : raster.getSample(x, y, 0);
    }

    @Override
    public void write(Figure figure, Notes notes, OutputStream out) throws IOException {
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(new FigurePainter(figure, notes).paint(), "png", stream);
        }
    }
}
