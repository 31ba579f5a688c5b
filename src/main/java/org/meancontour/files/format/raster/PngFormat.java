package org.meancontour.files.format.raster;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.meancontour.files.format.Format;
import org.meancontour.files.format.LabelRows;
import org.meancontour.jobs.report.Figure;
import org.meancontour.jobs.report.LabelPlanes;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.Limits;
import org.meancontour.model.note.Notes;
import org.meancontour.model.note.Skipped;
import org.meancontour.model.work.Refusal;

/** A PNG file, which can also be written: as a picture, or as the labels of one plane. */
public final class PngFormat extends PictureFormat implements Format.FigureWriter, Format.LabelWriter {
    private static final String METADATA = "javax_imageio_png_1.0";
    private static final long SIGNATURE = 0x89504E470D0A1A0AL;
    private static final int CHUNK_BYTES = 1 << 16;

    public PngFormat() {
        super("png");
    }

    @Override
    public void write(Figure figure, Notes notes, OutputStream out) throws IOException {
        BufferedImage image = new FigurePainter(figure, notes).paint();
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        IIOMetadataNode entry = new IIOMetadataNode("tEXtEntry");
        entry.setAttribute("keyword", "Comment");
        entry.setAttribute("value", CONSENSUS + " or fill, as a picture");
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

    @Override
    public long check(ImageGrid grid) {
        if (grid.planes() > 1) {
            throw new Refusal("A PNG holds one plane, and this result has more. Name the label image .tif.");
        }
        if ((long) grid.width * grid.height > Limits.STACK_PIXELS) {
            throw new Refusal("A PNG is written with up to " + Limits.STACK_PIXELS
                    + " pixels, and this result has more. Name the label image .tif.");
        }
        return 0;
    }

    /** Java's own writer wants the whole image in memory, so the rows are packed here. */
    @Override
    public void write(LabelPlanes labels, Notes notes, OutputStream out) throws IOException {
        ImageGrid grid = labels.grid;
        if (!labels.fitsIn16Bits()) {
            throw new Refusal(
                    "A PNG holds values from 0 to 65,535, and this result has others. Name the label image .tif.");
        }
        if (grid.spacing.calibrated()) {
            notes.add(Skipped.NOT_KEPT.of("The PNG label image").with("the calibration"));
        }
        out.write(ByteBuffer.allocate(8).putLong(SIGNATURE).array());
        // Grey pixels of 16 bits; the other four bytes are 0.
        chunk(
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(grid.width)
                        .putInt(grid.height)
                        .put((byte) 16)
                        .array(),
                out);
        String comment = "Comment\0" + (labels.consensus ? CONSENSUS : "Mean Contour");
        chunk("tEXt", comment.getBytes(StandardCharsets.US_ASCII), out);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream rows = new DeflaterOutputStream(packed)) {
            LabelRows.write(labels, 0, 2, (row, value) -> row.putShort((short) value), row -> {
                // Each row starts with the number of its filter, and 0 is none.
                rows.write(0);
                rows.write(row);
                if (packed.size() >= CHUNK_BYTES) {
                    chunk("IDAT", packed.toByteArray(), out);
                    packed.reset();
                }
            });
        }
        chunk("IDAT", packed.toByteArray(), out);
        chunk("IEND", new byte[0], out);
    }

    private static void chunk(String type, byte[] data, OutputStream out) throws IOException {
        ByteBuffer chunk = ByteBuffer.allocate(data.length + 12).putInt(data.length);
        chunk.put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
        CRC32 sum = new CRC32();
        sum.update(chunk.array(), 4, data.length + 4);
        out.write(chunk.putInt((int) sum.getValue()).array());
    }
}
