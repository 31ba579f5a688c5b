package org.meancontour.files.format.raster;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import org.meancontour.files.format.Streams;
import org.meancontour.model.drawing.Limits;
import org.meancontour.model.work.Refusal;

/**
 * The structure of a TIFF file: its pages, their tags, and ImageJ's overlay.
 *
 * <p>ImageJ's own reader refuses the 64-bit labels that numpy and napari write, reads a cut-off
 * file as if it were whole, and never returns from some damaged ones.
 */
final class TiffFile implements Closeable {
    private static final int CHUNK = 1 << 16;

    static final int DESCRIPTION = 270;
    private static final int METADATA_COUNTS = 50838;
    private static final int METADATA = 50839;
    private static final int OVERLAY = 0x6f766572;
    private static final int[] TYPE_BYTES = {1, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 1, 1, 8, 8, 8};

    private static final int AHEAD = 1 << 16;

    private final FileChannel file;
    private byte[] ahead = new byte[0];
    private long aheadFrom;
    private long readTo;
    final List<Tags> pages = new ArrayList<>();
    private ByteOrder order = ByteOrder.BIG_ENDIAN;

    /** The tags of one page. Values are read when asked for. */
    final class Tags {
        /** Each holds the size of a value, their number, and where they lie. */
        private final Map<Integer, long[]> entries = new HashMap<>();

        long[] numbers(int tag) throws IOException {
            long[] entry = entries.get(tag);
            if (entry == null) {
                return new long[0];
            }
            ByteBuffer values = read(entry[2], entry[0] * entry[1]);
            long[] numbers = new long[(int) entry[1]];
            Arrays.setAll(numbers, i -> unsigned(values, (int) entry[0]));
            return numbers;
        }

        long number(int tag, long fallback) throws IOException {
            long[] numbers = numbers(tag);
            return numbers.length == 0 ? fallback : numbers[0];
        }

        String description() throws IOException {
            return StandardCharsets.UTF_8.decode(bytes(DESCRIPTION)).toString().trim();
        }

        ByteBuffer bytes(int tag) throws IOException {
            long[] entry = entries.getOrDefault(tag, new long[3]);
            return read(entry[2], entry[0] * entry[1]);
        }
    }

    /** Opens a TIFF, or the one that a zip holds. */
    static TiffFile open(Path path) throws IOException {
        FileChannel file = TiffFormat.isZipped(path) ? unzipped(path) : FileChannel.open(path);
        try {
            return TiffVolume.guarded(() -> new TiffFile(file));
        } catch (Refusal | IOException e) {
            file.close();
            throw e;
        }
    }

    /** A TIFF is not read in order, so it is unpacked into a file, which goes when it is closed. */
    private static FileChannel unzipped(Path path) throws IOException {
        FileChannel file = FileChannel.open(
                Files.createTempFile("mean-contour-", ".tif"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        try (ZipFile zip = Streams.zip(path);
                InputStream in = zip.getInputStream(Streams.entries(zip).get(0))) {
            long size = file.transferFrom(Channels.newChannel(in), 0, Limits.SET_BYTES + 1);
            Limits.check(size, Limits.SET_BYTES, "or more bytes");
            return file;
        } catch (Refusal | IOException e) {
            file.close();
            throw e;
        }
    }

    private TiffFile(FileChannel file) throws IOException {
        this.file = file;
        int mark = file.size() < 16 ? 0 : read(0, 2).getShort();
        order = mark == 0x4949 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        int version = mark == 0x4949 || mark == 0x4D4D ? read(2, 2).getShort() : 0;
        if (version != 42 && version != 43) {
            throw new Refusal("it is no TIFF file");
        }
        int word = version == 42 ? 4 : 8;
        long next = unsigned(read(word, word), word);
        while (next != 0 || pages.isEmpty()) {
            Limits.check(pages.size() + 1L, Limits.SLICES, "or more planes");
            next = readPage(next, word);
        }
    }

    private long readPage(long offset, int word) throws IOException {
        int countBytes = word == 4 ? 2 : 8;
        long count = unsigned(read(offset, countBytes), countBytes);
        Limits.check(count, 1000, "tags on a page");
        ByteBuffer table = read(offset + countBytes, count * (4 + 2L * word) + word);
        Tags tags = new Tags();
        for (int i = 0; i < count; i++) {
            int tag = table.getChar();
            long size = TYPE_BYTES[Math.min(table.getChar(), TYPE_BYTES.length - 1)];
            long values = unsigned(table, word);
            long inline = offset + countBytes + table.position();
            long pointer = unsigned(table, word);
            if (tag < 400 || tag == METADATA || tag == METADATA_COUNTS) {
                tags.entries.put(tag, new long[] {size, values, size * values <= word ? inline : pointer});
            }
        }
        pages.add(tags);
        return unsigned(table, word);
    }

    static long unsigned(ByteBuffer buffer, int bytes) {
        switch (bytes) {
            case 1:
                return buffer.get() & 0xFF;
            case 2:
                return buffer.getChar();
            case 4:
                return buffer.getInt() & 0xFFFFFFFFL;
            default:
                return buffer.getLong();
        }
    }

    /** Reads ahead if a short read follows on from the last, as the rows of a plane do. */
    ByteBuffer read(long offset, long length) throws IOException {
        boolean isHeld = offset >= aheadFrom && length >= 0 && length <= aheadFrom + ahead.length - offset;
        if (!isHeld && offset == readTo && length > 0 && length < AHEAD) {
            ahead = bytes(offset, Math.max(length, Math.min(AHEAD, file.size() - offset)));
            aheadFrom = offset;
            isHeld = true;
        }
        readTo = offset + length;
        return ByteBuffer.wrap(
                        isHeld
                                ? Arrays.copyOfRange(ahead, (int) (offset - aheadFrom), (int) (readTo - aheadFrom))
                                : bytes(offset, length))
                .order(order);
    }

    private byte[] bytes(long offset, long length) throws IOException {
        if (offset < 0 || length < 0 || length > file.size() - offset) {
            throw new Refusal("it is cut off, or states a size that the file cannot hold");
        }
        Limits.check(length, TiffPage.BLOCK_BYTES, "bytes in one block");
        ByteBuffer buffer = ByteBuffer.allocate((int) length);
        while (buffer.hasRemaining()) {
            if (file.read(buffer, offset + buffer.position()) < 0) {
                throw new EOFException();
            }
        }
        return buffer.array();
    }

    ByteOrder order() {
        return order;
    }

    /** The ROIs of ImageJ's overlay, as stored. */
    List<byte[]> overlay() throws IOException {
        long[] sizes = pages.get(0).numbers(METADATA_COUNTS);
        List<byte[]> rois = new ArrayList<>();
        if (sizes.length == 0) {
            return rois;
        }
        long offset = pages.get(0).entries.getOrDefault(METADATA, new long[3])[2];
        ByteBuffer header = read(offset, sizes[0]);
        offset += sizes[0];
        header.getInt();
        for (int block = 1; header.remaining() >= 8; ) {
            int type = header.getInt();
            for (int count = header.getInt(); count > 0; count--, offset += sizes[block++]) {
                if (type == OVERLAY) {
                    Limits.check(sizes[block], Limits.ROI_BYTES, "bytes in one ROI");
                    rois.add(read(offset, sizes[block]).array());
                }
            }
        }
        return rois;
    }

    /** Whether a stretch of the file is there, and all its bytes are 0. */
    boolean isZero(long offset, long length) throws IOException {
        ByteBuffer chunk = ByteBuffer.allocate((int) Math.min(CHUNK, length + Long.BYTES));
        for (long done = 0; done < length; ) {
            chunk.clear().limit((int) Math.min(chunk.capacity(), length - done));
            int count = offset < 0 ? -1 : file.read(chunk, offset + done);
            chunk.clear();
            long bits = 0;
            for (int i = 0; i < count; i += Long.BYTES) {
                bits |= i + Long.BYTES <= chunk.capacity() ? chunk.getLong(i) : -1;
            }
            if (count <= 0 || bits != 0) {
                return false;
            }
            done += count;
        }
        return true;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
