package org.meancontour.format.raster;

import ij.io.FileInfo;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import java.util.zip.InflaterInputStream;
import org.meancontour.annotation.Limits;
import org.meancontour.work.Refusal;

/**
 * The pixels of one TIFF page, as whole numbers, row by row: from strips or tiles, packed or not.
 */
final class TiffPage {
    static final int WIDTH = 256;
    static final int HEIGHT = 257;
    static final int BLOCK_BYTES = 160 << 20;

    private static final int BITS = 258;
    private static final int COMPRESSION = 259;
    private static final int STRIP_OFFSETS = 273;
    private static final int SAMPLES = 277;
    private static final int ROWS_PER_STRIP = 278;
    private static final int STRIP_BYTES = 279;
    private static final int PLANAR = 284;
    private static final int PREDICTOR = 317;
    private static final int TILE_WIDTH = 322;
    private static final int TILE_HEIGHT = 323;
    private static final int TILE_OFFSETS = 324;
    private static final int TILE_BYTES = 325;
    private static final int FORMAT = 339;

    // The codes of compressions.
    private static final int PLAIN = 1;
    private static final int LZW = 5;
    private static final int DEFLATE = 8;
    private static final int PACK_BITS = 32773;
    private static final int OLD_DEFLATE = 32946;

    final int width;
    final int height;
    private final TiffFile tiff;
    private final int bits;
    private final int samples;
    private final long compression;
    private final boolean differences;
    private final boolean floats;
    private final int blockWidth;
    private final int blockHeight;
    private final int rowBytes;
    private final long[] offsets;
    private final long[] sizes;
    private final long skip;

    /** Reads the plane that lies {@code planesOn} planes behind the one that the tags describe. */
    TiffPage(TiffFile tiff, TiffFile.Tags tags, int planesOn) throws IOException {
        this.tiff = tiff;
        width = (int) tags.number(WIDTH, 0);
        height = (int) tags.number(HEIGHT, 0);
        bits = (int) tags.number(BITS, 1);
        samples = (int) tags.number(SAMPLES, 1);
        compression = tags.number(COMPRESSION, 1);
        differences = tags.number(PREDICTOR, 1) == 2;
        floats = tags.number(FORMAT, 1) == 3;
        boolean tiled = tags.number(TILE_WIDTH, 0) > 0;
        blockWidth = (int) tags.number(TILE_WIDTH, width);
        blockHeight =
                (int)
                        (tiled
                                ? tags.number(TILE_HEIGHT, 0)
                                : Math.min(height, tags.number(ROWS_PER_STRIP, height)));
        offsets = tags.numbers(tiled ? TILE_OFFSETS : STRIP_OFFSETS);
        sizes = tags.numbers(tiled ? TILE_BYTES : STRIP_BYTES);
        boolean grey =
                samples == 1
                        && (bits == 32
                                || bits == 64
                                || (!floats && (bits == 1 || bits == 8 || bits == 16)));
        boolean colour = (samples == 3 || samples == 4) && bits == 8 && tags.number(PLANAR, 1) == 1;
        if (!(grey || colour) || tags.number(PREDICTOR, 1) > 2) {
            throw new Refusal(
                    "its kind of pixel is not supported, as it has "
                            + samples
                            + " samples of "
                            + bits
                            + " bits");
        }
        if (blockWidth < 1 || blockHeight < 1) {
            throw new Refusal("it is a damaged TIFF file");
        }
        Limits.check((long) blockWidth * blockHeight, Limits.PLANE_PIXELS, "pixels in one block");
        rowBytes = (int) (((long) blockWidth * samples * bits + 7) / 8);
        skip = (long) planesOn * rowBytes * height;
    }

    /** Hands over each row in turn, in an array that is then reused. */
    void readRows(Consumer<long[]> rows) throws IOException {
        int across = (width + blockWidth - 1) / blockWidth;
        long[] row = new long[width];
        ByteBuffer[] blocks = new ByteBuffer[across];
        for (int y = 0; y < height; y++) {
            for (int i = 0; i < across; i++) {
                int block = y / blockHeight * across + i;
                if (compression == PLAIN) {
                    long offset = offsets[block] + skip + (long) (y % blockHeight) * rowBytes;
                    blocks[i] = tiff.read(offset, rowBytes);
                } else if (y % blockHeight == 0) {
                    long expected = (long) rowBytes * Math.min(blockHeight, height - y);
                    Limits.check(expected * across, BLOCK_BYTES, "bytes in one packed block");
                    byte[] packed = tiff.read(offsets[block], sizes[block]).array();
                    blocks[i] = ByteBuffer.wrap(unpack(packed, (int) expected)).order(tiff.order());
                }
                decode(blocks[i], row, i * blockWidth);
            }
            rows.accept(row);
        }
    }

    private void decode(ByteBuffer in, long[] row, int start) {
        long mask = bits == 64 ? -1 : (1L << bits) - 1;
        long[] previous = new long[samples];
        int packed = 0;
        for (int x = 0; x < blockWidth; x++) {
            long value = 0;
            if (bits == 1) {
                packed = x % 8 == 0 ? in.get() : packed << 1;
                value = (packed >> 7) & 1;
            }
            for (int sample = 0; bits > 1 && sample < samples; sample++) {
                previous[sample] =
                        (TiffFile.unsigned(in, bits / 8) + (differences ? previous[sample] : 0))
                                & mask;
                value =
                        sample < 3
                                ? (value << 8) | previous[sample]
                                : previous[sample] == 0 ? 0 : value;
            }
            if (start + x < width) {
                row[start + x] = floats ? whole(value) : value;
            }
        }
    }

    private long whole(long stored) {
        double value =
                bits == 32 ? Float.intBitsToFloat((int) stored) : Double.longBitsToDouble(stored);
        if (value != Math.rint(value)) {
            throw new Refusal(
                    "it has no overlay, and its pixels are not whole numbers, so it is no label"
                            + " image or mask");
        }
        return (long) value;
    }

    private byte[] unpack(byte[] packed, int expected) throws IOException {
        FileInfo info = new FileInfo();
        info.width = expected;
        info.height = 1;
        if (compression == LZW) {
            // The reader learns how much to unpack only by reading a plane, so it is given an empty
            // one.
            info.compression = FileInfo.LZW;
            info.stripOffsets = new int[0];
            ij.io.ImageReader reader = new ij.io.ImageReader(info);
            reader.readPixels(new ByteArrayInputStream(new byte[0]), 0);
            return reader.lzwUncompress(packed);
        }
        if (compression == PACK_BITS) {
            return new ij.io.ImageReader(info).packBitsUncompress(packed, expected);
        }
        if (compression != DEFLATE && compression != OLD_DEFLATE) {
            throw new Refusal("its compression is none of deflate, LZW and PackBits");
        }
        byte[] bytes = new byte[expected];
        try (DataInputStream in =
                new DataInputStream(new InflaterInputStream(new ByteArrayInputStream(packed)))) {
            in.readFully(bytes);
        }
        return bytes;
    }
}
