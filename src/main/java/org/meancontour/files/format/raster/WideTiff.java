package org.meancontour.files.format.raster;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.meancontour.jobs.report.LabelPlanes;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.work.Refusal;

/** Writes labels that floats cannot hold as a TIFF of 32-bit or 64-bit integers, which ImageJ's encoder cannot. */
final class WideTiff {
    private static final int TAGS = 11;
    private static final int DIRECTORY_BYTES = 2 + 12 * TAGS + 4;

    /** The header, and then the two resolutions. */
    private static final int DESCRIPTION_AT = 8 + 16;

    private static final short TEXT = 2;
    private static final short SHORT = 3;
    private static final short LONG = 4;
    private static final short RATIONAL = 5;

    private final LabelPlanes labels;
    private final ImageGrid grid;
    private final byte[] description;
    private final int bytes;
    private final int planeBytes;

    WideTiff(LabelPlanes labels, String description) {
        this.labels = labels;
        grid = labels.grid;
        byte[] text = description.getBytes(StandardCharsets.UTF_8);
        this.description = Arrays.copyOf(text, (text.length + 2) / 2 * 2);
        bytes = labels.lowest == 0 && labels.highest < 1L << 32 ? 4 : 8;
        planeBytes = grid.width * grid.height * bytes;
    }

    /** The planes follow each other, as ImageJ expects, and their directories come last. */
    void write(OutputStream stream) throws IOException {
        long pixelsAt = DESCRIPTION_AT + (long) description.length;
        long directoriesAt = pixelsAt + grid.planes() * planeBytes;
        if (directoriesAt + grid.planes() * DIRECTORY_BYTES >= 1L << 32) {
            throw new Refusal(
                    "With values this large, the label image would exceed a TIFF's 4 GB. Name it .nrrd or .nii.gz.");
        }
        DataOutputStream out = new DataOutputStream(stream);
        out.writeInt(0x4D4D002A);
        out.writeInt((int) directoriesAt);
        writeResolution(grid.spacing.x, out);
        writeResolution(grid.spacing.y, out);
        out.write(description);
        for (int plane = 0; plane < grid.planes(); plane++) {
            ByteBuffer pixels = ByteBuffer.allocate(planeBytes);
            labels.paint(plane, (start, end, value) -> put(pixels, start, end, value));
            out.write(pixels.array());
        }
        for (long plane = 0; plane < grid.planes(); plane++) {
            writeDirectory(pixelsAt + plane * planeBytes, out);
            out.writeInt(plane + 1 < grid.planes() ? (int) (directoriesAt + (plane + 1) * DIRECTORY_BYTES) : 0);
        }
    }

    private void put(ByteBuffer pixels, int start, int end, long value) {
        for (int i = start; i < end; i++) {
            if (bytes == 4) {
                pixels.putInt(4 * i, (int) value);
            } else {
                pixels.putLong(8 * i, value);
            }
        }
    }

    /** Pixels to a unit, as a fraction whose larger part is a billion. */
    private static void writeResolution(double pixelSize, DataOutputStream out) throws IOException {
        out.writeInt((int) Math.max(1, Math.rint(1e9 / Math.max(1, pixelSize))));
        out.writeInt((int) Math.max(1, Math.rint(1e9 * Math.min(1, pixelSize))));
    }

    private void writeDirectory(long pixelsAt, DataOutputStream out) throws IOException {
        out.writeShort(TAGS);
        writeTag(TiffPage.WIDTH, LONG, 1, grid.width, out);
        writeTag(TiffPage.HEIGHT, LONG, 1, grid.height, out);
        writeTag(TiffPage.BITS, SHORT, 1, 8 * bytes, out);
        writeTag(TiffPage.PHOTOMETRIC, SHORT, 1, 1, out);
        writeTag(TiffFile.DESCRIPTION, TEXT, description.length, DESCRIPTION_AT, out);
        writeTag(TiffPage.STRIP_OFFSETS, LONG, 1, (int) pixelsAt, out);
        writeTag(TiffPage.STRIP_BYTES, LONG, 1, planeBytes, out);
        writeTag(TiffLayout.X_RESOLUTION, RATIONAL, 1, 8, out);
        writeTag(TiffLayout.Y_RESOLUTION, RATIONAL, 1, 16, out);
        writeTag(TiffLayout.RESOLUTION_UNIT, SHORT, 1, 1, out);
        writeTag(TiffPage.FORMAT, SHORT, 1, bytes == 4 ? 1 : 2, out);
    }

    private static void writeTag(int tag, short type, int count, int value, DataOutputStream out) throws IOException {
        out.writeShort(tag);
        out.writeShort(type);
        out.writeInt(count);
        out.writeInt(type == SHORT ? value << 16 : value);
    }
}
