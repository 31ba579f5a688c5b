package org.meancontour.files.format.raster;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferUShort;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.meancontour.files.format.Format;
import org.meancontour.jobs.report.Figure;
import org.meancontour.jobs.report.LabelPlanes;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.note.Notes;
import org.meancontour.model.note.Skipped;
import org.meancontour.model.work.Refusal;

/** A PNG file, which can also be written: as a picture, or as the labels of one plane. */
public final class PngFormat extends PictureFormat implements Format.FigureWriter, Format.LabelWriter {
    private static final String METADATA = "javax_imageio_png_1.0";

    public PngFormat() {
        super("png");
    }

    @Override
    public void write(Figure figure, Notes notes, OutputStream out) throws IOException {
        write(new FigurePainter(figure, notes).paint(), CONSENSUS + " or fill, as a picture", out);
    }

    @Override
    public void write(LabelPlanes labels, Notes notes, OutputStream out) throws IOException {
        ImageGrid grid = labels.grid;
        if (grid.planes() > 1 || !labels.fitsIn16Bits()) {
            throw new Refusal("A PNG holds one plane and values up to 65,535, and this result has more."
                    + " Name the label image .tif.");
        }
        if (grid.spacing.calibrated()) {
            notes.add(Skipped.NOT_KEPT.of("The PNG label image").with("the calibration"));
        }
        BufferedImage image = new BufferedImage(grid.width, grid.height, BufferedImage.TYPE_USHORT_GRAY);
        short[] pixels = ((DataBufferUShort) image.getRaster().getDataBuffer()).getData();
        labels.paint(0, (start, end, value) -> Arrays.fill(pixels, start, end, (short) value));
        write(image, labels.consensus ? CONSENSUS : "Mean Contour", out);
    }

    private static void write(BufferedImage image, String comment, OutputStream out) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        IIOMetadataNode entry = new IIOMetadataNode("tEXtEntry");
        entry.setAttribute("keyword", "Comment");
        entry.setAttribute("value", comment);
        IIOMetadataNode root = new IIOMetadataNode(METADATA);
        root.appendChild(new IIOMetadataNode("tEXt")).appendChild(entry);
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        metadata.mergeTree(METADATA, root);
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.write(new IIOImage(image, null, metadata));
        } finally {
            writer.dispose();
        }
    }
}
