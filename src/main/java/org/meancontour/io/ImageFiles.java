package org.meancontour.io;

import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.meancontour.geometry.Plane;
import org.meancontour.geometry.Spacing;
import org.meancontour.work.Refusal;

/** Reads the outlines in an image file: its overlay if it has one, or else its labels or mask. */
final class ImageFiles {
    private ImageFiles() {}

    static RoiSet read(Path path, boolean keepBytes) throws IOException {
        if (FileNames.extension(path.toString()).equals("png")) {
            return readPng(path, keepBytes);
        }
        try (FileChannel file = FileChannel.open(path)) {
            Tiff tiff = new Tiff(file);
            List<byte[]> overlay = tiff.overlay();
            ImageInfo canvas = tiff.canvas();
            List<Drawn> rois = new ArrayList<>();
            for (byte[] bytes : overlay) {
                try {
                    rois.add(RoiBytes.read(bytes, "", keepBytes));
                } catch (Refusal e) {
                    throw new Refusal(
                            "ROI " + (rois.size() + 1) + " of its overlay: " + e.getMessage(), e);
                }
            }
            if (rois.stream().anyMatch(roi -> roi.isArea)) {
                return new RoiSet(path.toString(), rois, canvas);
            }
            LabelTracer tracer = new LabelTracer(canvas, tiff.planes());
            for (int plane = 0; plane < tiff.planes(); plane++) {
                tracer.nextPlane();
                tiff.page(plane).readRows(tracer::addRow);
            }
            return tracer.trace(path.toString(), keepBytes);
        } catch (IndexOutOfBoundsException
                | BufferUnderflowException
                | IllegalArgumentException e) {
            throw new Refusal("it is a damaged TIFF file", e);
        }
    }

    private static RoiSet readPng(Path path, boolean keepBytes) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        try (ImageInputStream in = new FileImageInputStream(path.toFile())) {
            reader.setInput(in, true, true);
            LabelTracer tracer =
                    new LabelTracer(
                            new ImageInfo(
                                    reader.getWidth(0),
                                    reader.getHeight(0),
                                    new Plane(1, 1, 1),
                                    Spacing.PIXELS),
                            1);
            BufferedImage image = reader.read(0);
            Raster raster = image.getRaster();
            boolean colour = raster.getNumBands() >= 3;
            boolean alpha = raster.getNumBands() % 2 == 0;
            long[] row = new long[image.getWidth()];
            tracer.nextPlane();
            for (int y = 0; y < image.getHeight(); y++) {
                for (int x = 0; x < row.length; x++) {
                    boolean clear = alpha && raster.getSample(x, y, raster.getNumBands() - 1) == 0;
                    row[x] =
                            clear
                                    ? 0
                                    : colour
                                            ? image.getRGB(x, y) & 0xFFFFFF
                                            : raster.getSample(x, y, 0);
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
}
