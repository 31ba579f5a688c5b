package org.meancontour.files.format.raster;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.meancontour.files.format.Volume;
import org.meancontour.model.drawing.Limits;
import org.meancontour.model.work.Refusal;

/** The pixels of one TIFF page, row by row: from strips or tiles, packed or not. */
final class TiffPage {
    static final int WIDTH = 256;
    static final int HEIGHT = 257;
    static final int BITS = 258;
    static final int PHOTOMETRIC = 262;
    static final int SAMPLES = 277;
    static final int X_RESOLUTION = 282;
    static final int Y_RESOLUTION = 283;
    static final int PLANAR = 284;
    static final int RESOLUTION_UNIT = 296;
    static final int FORMAT = 339;
    static final int BLOCK_BYTES = 160 << 20;

    private static final int KEPT_BYTES = 32 << 20;
    private static final int FILL_ORDER = 266;
    static final int COMPRESSION = 259;
    static final int STRIP_OFFSETS = 273;

    static final int ROWS_PER_STRIP = 278;
    static final int STRIP_BYTES = 279;

    private static final int PREDICTOR = 317;
    private static final int TILE_WIDTH = 322;
    private static final int TILE_HEIGHT = 323;
    private static final int TILE_OFFSETS = 324;
    private static final int TILE_BYTES = 325;

    final int width;
    final int height;
    private final TiffFile tiff;
    private final int bits;
    private final int samples;
    private final TiffCompression compression;
    private final boolean differences;

    /** Whether each row holds the differences of its floats' bytes, the highest bytes first. */
    private final boolean byteDifferences;

    private final boolean floats;
    private final boolean signed;
    private final int blockWidth;
    private final int blockHeight;
    private final int rowBytes;
    private final long[] offsets;
    private final long[] sizes;
    private final long skip;
    private final int firstBlock;
    private final boolean reversed;

    /** The blocks that were unpacked last, by their numbers. */
    private final Map<Integer, ByteBuffer> unpacked = new HashMap<>();

    private long unpackedBytes;

    /**
     * Reads one planar sample of the page that lies {@code planesOn} pages behind the one that the
     * tags describe.
     */
    TiffPage(TiffFile tiff, TiffFile.Tags tags, int planesOn, int sample) throws IOException {
        this.tiff = tiff;
        width = (int) tags.number(WIDTH, 0);
        height = (int) tags.number(HEIGHT, 0);
        bits = (int) tags.number(BITS, 1);
        int planar = tags.number(PLANAR, 1) == 2 ? (int) Math.max(1, tags.number(SAMPLES, 1)) : 1;
        samples = (int) tags.number(SAMPLES, 1) / planar;
        reversed = tags.number(FILL_ORDER, 1) == 2;
        compression = TiffCompression.of(tags.number(COMPRESSION, 1));
        differences = tags.number(PREDICTOR, 1) == 2;
        byteDifferences = tags.number(PREDICTOR, 1) == 3 && compression != TiffCompression.NONE;
        floats = tags.number(FORMAT, 1) == 3;
        signed = tags.number(FORMAT, 1) == 2;
        boolean tiled = tags.number(TILE_WIDTH, 0) > 0;
        blockWidth = (int) tags.number(TILE_WIDTH, width);
        blockHeight =
                (int) (tiled ? tags.number(TILE_HEIGHT, 0) : Math.min(height, tags.number(ROWS_PER_STRIP, height)));
        offsets = tags.numbers(tiled ? TILE_OFFSETS : STRIP_OFFSETS);
        sizes = tags.numbers(tiled ? TILE_BYTES : STRIP_BYTES);
        boolean grey =
                samples == 1 && (bits == 32 || bits == 64 || (!floats && bits <= 16 && Integer.bitCount(bits) == 1));
        boolean colour = samples >= 2 && samples <= 4 && bits == 8;
        if (!(grey || colour) || tags.number(PREDICTOR, 1) > (floats && grey ? 3 : 2)) {
            throw new Refusal(
                    "its kind of pixel is not supported, as it has " + samples + " samples of " + bits + " bits");
        }
        if (blockWidth < 1 || blockHeight < 1) {
            throw new Refusal("it is a damaged TIFF file");
        }
        Limits.check(Math.max(blockWidth, blockHeight), Limits.SIDE, "pixels along a side");
        rowBytes = (int) (((long) blockWidth * samples * bits + 7) / 8);
        skip = (long) planesOn * rowBytes * height * planar;
        firstBlock = sample * (offsets.length / planar);
        if (planesOn > 0 && compression != TiffCompression.NONE) {
            throw new Refusal("its description states more planes than it holds");
        }
    }

    private ByteBuffer stored(long offset, long length) throws IOException {
        ByteBuffer bytes = tiff.read(offset, length);
        for (int i = 0; reversed && i < length; i++) {
            bytes.put(i, (byte) (Integer.reverse(bytes.get(i)) >> 24));
        }
        return bytes;
    }

    Volume.Kind kind() {
        return samples > 2
                ? Volume.Kind.COLOUR
                : samples == 2 ? Volume.Kind.TRANSLUCENT : floats ? Volume.Kind.REAL : Volume.Kind.WHOLE;
    }

    /** Reads as many pixels as the array holds. */
    void read(int y, int left, long[] row) throws IOException {
        int across = (width + blockWidth - 1) / blockWidth;
        for (int i = left / blockWidth; i * (long) blockWidth < left + row.length; i++) {
            int block = firstBlock + y / blockHeight * across + i;
            // Differences and parts of bytes can only be read from the start of a row.
            int from = differences || bits < 8 ? 0 : Math.max(0, left - i * blockWidth);
            int to = Math.min(blockWidth, left + row.length - i * blockWidth);
            long offset = (long) (y % blockHeight) * rowBytes + (long) from * samples * bits / 8;
            int length = (int) (((long) (to - from) * samples * bits + 7) / 8);
            ByteBuffer in = compression == TiffCompression.NONE
                    ? stored(offsets[block] + skip + offset, length)
                    : ByteBuffer.wrap(unpacked(block, y - y % blockHeight).array(), (int) offset, length)
                            .order(tiff.order());
            decode(in, to - from, row, i * blockWidth + from - left);
        }
    }

    /** True only if its strips are not packed, and all their bytes are 0. */
    boolean isZero() throws IOException {
        if (compression != TiffCompression.NONE || blockWidth != width) {
            return false;
        }
        for (int top = 0; top < height; top += blockHeight) {
            long start = offsets[firstBlock + top / blockHeight] + skip;
            if (!tiff.isZero(start, (long) rowBytes * Math.min(blockHeight, height - top))) {
                return false;
            }
        }
        return true;
    }

    private ByteBuffer unpacked(int block, int top) throws IOException {
        ByteBuffer bytes = unpacked.get(block);
        if (bytes == null) {
            long expected = (long) rowBytes * Math.min(blockHeight, height - top);
            Limits.check(expected, BLOCK_BYTES, "bytes in one packed block");
            if (unpackedBytes > KEPT_BYTES) {
                unpacked.clear();
                unpackedBytes = 0;
            }
            bytes = ByteBuffer.wrap(
                    compression.unpack(stored(offsets[block], sizes[block]).array(), (int) expected));
            for (int start = 0; byteDifferences && start < expected; start += rowBytes) {
                restoreFloats(bytes.array(), start);
            }
            unpacked.put(block, bytes);
            unpackedBytes += expected;
        }
        return bytes;
    }

    /** Decodes some pixels into a row, from a place that may lie before its start. */
    private void decode(ByteBuffer in, int count, long[] row, int start) {
        if (samples == 1 && bits == 16 && !differences) {
            short[] values = new short[count];
            in.asShortBuffer().get(values);
            int bitsKept = signed ? -1 : 0xFFFF;
            for (int x = 0; x < count; x++) {
                row[start + x] = values[x] & bitsKept;
            }
            return;
        }
        if (samples == 1 && bits == 8 && !differences) {
            byte[] values = new byte[count];
            in.get(values);
            int bitsKept = signed ? -1 : 0xFF;
            for (int x = 0; x < count; x++) {
                row[start + x] = values[x] & bitsKept;
            }
            return;
        }
        long mask = bits == 64 ? -1 : (1L << bits) - 1;
        long[] previous = new long[samples];
        int packed = 0;
        for (int x = 0; x < count; x++) {
            if (bits < 8) {
                packed = x * bits % 8 == 0 ? in.get() : packed << bits;
                previous[0] = (packed >> (8 - bits)) & mask;
            }
            for (int sample = 0; bits >= 8 && sample < samples; sample++) {
                previous[sample] = (TiffFile.unsigned(in, bits / 8) + (differences ? previous[sample] : 0)) & mask;
            }
            if (start + x >= 0) {
                row[start + x] = value(previous);
            }
        }
    }

    private long value(long[] sample) {
        if (samples == 2) {
            return (sample[1] << 24) | sample[0];
        }
        if (samples > 1) {
            return ((samples > 3 ? sample[3] : 255) << 24) | (sample[0] << 16) | (sample[1] << 8) | sample[2];
        }
        if (floats && bits == 32) {
            return Double.doubleToLongBits(Float.intBitsToFloat((int) sample[0]));
        }
        return signed ? sample[0] << (64 - bits) >> (64 - bits) : sample[0];
    }

    /** Undoes the predictor of floats in one row, and puts their bytes in the file's order. */
    private void restoreFloats(byte[] block, int start) {
        byte[] row = Arrays.copyOfRange(block, start, start + rowBytes);
        int size = bits / 8;
        for (int i = 0; i < rowBytes; i++) {
            row[i] = (byte) (row[i] + (i == 0 ? 0 : row[i - 1]));
            int rank = i / blockWidth;
            block[start + i % blockWidth * size + (tiff.order() == ByteOrder.BIG_ENDIAN ? rank : size - 1 - rank)] =
                    row[i];
        }
    }
}
