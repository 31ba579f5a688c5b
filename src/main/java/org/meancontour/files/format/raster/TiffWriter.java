package org.meancontour.files.format.raster;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.meancontour.files.format.LabelRows;
import org.meancontour.jobs.report.LabelPlanes;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.work.Lists;

/**
 * Writes labels as an uncompressed TIFF, row by row, and as a BigTIFF if they exceed 4 GB. The planes follow each other, as ImageJ
 * expects. Values beyond 16 bits are floats while those hold them, since ImageJ shows no wider integers exactly.
 */
final class TiffWriter {
    private static final int STRIP_BYTES = 8 << 20;
    private static final int TEXT = 2;
    private static final int SHORT = 3;
    private static final int LONG = 4;
    private static final int RATIONAL = 5;
    private static final int LONG_8 = 16;

    private final LabelPlanes labels;
    private final ImageGrid grid;
    private final byte[] description;
    private final int bytes;
    private final boolean floats;
    private final long rowBytes;
    private final int stripRows;
    private final int strips;

    /** The bytes of an offset: 4, or 8 in a BigTIFF. */
    private int word = 4;

    /** One tag of a page, with its values as they are stored. */
    private static final class Tag {
        final int type;
        final int count;
        final byte[] values;

        Tag(int type, int count, byte[] values) {
            this.type = type;
            this.count = count;
            this.values = values;
        }
    }

    TiffWriter(LabelPlanes labels, String description) {
        this.labels = labels;
        grid = labels.grid;
        this.description = (description.replace("\0", "") + "\0").getBytes(StandardCharsets.UTF_8);
        floats = !labels.fitsIn16Bits() && labels.fitsInFloats();
        bytes = labels.fitsIn16Bits() ? 2 : floats || (labels.lowest == 0 && labels.highest < 1L << 32) ? 4 : 8;
        rowBytes = (long) bytes * grid.width;
        stripRows = (int) Math.max(1, Math.min(grid.height, STRIP_BYTES / rowBytes));
        strips = (grid.height + stripRows - 1) / stripRows;
        if (grid.planes() * (rowBytes * grid.height + directory(0, 0, 0, 0).length) + 8 >= 1L << 32) {
            word = 8;
        }
    }

    boolean isBig() {
        return word == 8;
    }

    /** The first page's directory comes first, so that its description lies near the start. The others come last. */
    void write(OutputStream out) throws IOException {
        long planeBytes = rowBytes * grid.height;
        long pixelsAt = 2L * word + directory(0, 0, 0, 0).length;
        long at = pixelsAt + grid.planes() * planeBytes;
        out.write(isBig() ? numbers(2, 0x4D4D, 43, 8, 0) : numbers(2, 0x4D4D, 42));
        out.write(numbers(word, 2L * word));
        out.write(directory(0, 2L * word, pixelsAt, grid.planes() > 1 ? at : 0));
        for (int plane = 0; plane < grid.planes(); plane++) {
            LabelRows.write(labels, plane, bytes, this::put, out::write);
        }
        int length = directory(1, 0, 0, 0).length;
        for (int plane = 1; plane < grid.planes(); plane++, at += length) {
            out.write(directory(plane, at, pixelsAt + plane * planeBytes, plane + 1 < grid.planes() ? at + length : 0));
        }
    }

    private void put(ByteBuffer row, long value) {
        if (floats) {
            row.putFloat((float) value);
        } else if (bytes == 2) {
            row.putShort((short) value);
        } else if (bytes == 4) {
            row.putInt((int) value);
        } else {
            row.putLong(value);
        }
    }

    private SortedMap<Integer, Tag> tags(int plane, long pixelsAt) {
        long[] offsets = new long[strips];
        long[] sizes = new long[strips];
        Arrays.setAll(offsets, i -> pixelsAt + rowBytes * stripRows * i);
        Arrays.setAll(sizes, i -> rowBytes * Math.min(stripRows, grid.height - i * stripRows));
        SortedMap<Integer, Tag> tags = new TreeMap<>();
        tags.put(TiffPage.WIDTH, tag(LONG, grid.width));
        tags.put(TiffPage.HEIGHT, tag(LONG, grid.height));
        tags.put(TiffPage.BITS, tag(SHORT, 8L * bytes));
        tags.put(TiffPage.COMPRESSION, tag(SHORT, 1));
        tags.put(TiffPage.PHOTOMETRIC, tag(SHORT, 1));
        tags.put(TiffPage.STRIP_OFFSETS, tag(isBig() ? LONG_8 : LONG, offsets));
        tags.put(TiffPage.SAMPLES, tag(SHORT, 1));
        tags.put(TiffPage.ROWS_PER_STRIP, tag(LONG, stripRows));
        tags.put(TiffPage.STRIP_BYTES, tag(LONG, sizes));
        tags.put(TiffPage.FORMAT, tag(SHORT, floats ? 3 : bytes == 8 ? 2 : 1));
        if (plane == 0) {
            tags.put(TiffFile.DESCRIPTION, new Tag(TEXT, description.length, description));
        }
        if (grid.spacing.calibrated()) {
            tags.put(TiffPage.X_RESOLUTION, resolution(grid.spacing.x));
            tags.put(TiffPage.Y_RESOLUTION, resolution(grid.spacing.y));
            tags.put(
                    TiffPage.RESOLUTION_UNIT,
                    tag(SHORT, grid.spacing.unit.equals("inch") ? 2 : grid.spacing.unit.equals("cm") ? 3 : 1));
        }
        return tags;
    }

    /** A page's directory that lies at an offset, followed by the values that are too long for it. */
    private byte[] directory(int plane, long at, long pixelsAt, long next) {
        SortedMap<Integer, Tag> tags = tags(plane, pixelsAt);
        int countBytes = isBig() ? 8 : 2;
        int end = countBytes + tags.size() * (4 + 2 * word) + word;
        ByteBuffer out = ByteBuffer.allocate(end + (int) Lists.sum(tags.values(), tag -> tag.values.length + 1));
        out.put(numbers(countBytes, tags.size()));
        for (Map.Entry<Integer, Tag> entry : tags.entrySet()) {
            Tag tag = entry.getValue();
            out.put(numbers(2, entry.getKey(), tag.type)).put(numbers(word, tag.count));
            if (tag.values.length <= word) {
                out.put(Arrays.copyOf(tag.values, word));
            } else {
                out.put(numbers(word, at + end));
                System.arraycopy(tag.values, 0, out.array(), end, tag.values.length);
                end += tag.values.length + tag.values.length % 2;
            }
        }
        return Arrays.copyOf(out.put(numbers(word, next)).array(), end);
    }

    /** Pixels to a unit, as a fraction whose larger part is a billion. */
    private static Tag resolution(double pixelSize) {
        long pixels = Math.max(1, Math.round(1e9 / Math.max(1, pixelSize)));
        return new Tag(RATIONAL, 1, numbers(4, pixels, Math.max(1, Math.round(1e9 * Math.min(1, pixelSize)))));
    }

    private static Tag tag(int type, long... values) {
        return new Tag(type, values.length, numbers(type == SHORT ? 2 : type == LONG ? 4 : 8, values));
    }

    /** Numbers of so many bytes each, the highest first. */
    private static byte[] numbers(int width, long... values) {
        byte[] bytes = new byte[width * values.length];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (values[i / width] >> (8 * (width - 1 - i % width)));
        }
        return bytes;
    }
}
