package org.meancontour.files.format.dicom;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.meancontour.files.format.Streams;
import org.meancontour.model.drawing.Limits;
import org.meancontour.model.work.Refusal;

/** Reads a DICOM file up to its pixels, with or without its preamble, in any uncompressed encoding. */
final class DicomInput {
    static final String IMPLICIT = "1.2.840.10008.1.2";
    static final int PREAMBLE = 128;
    static final long UNDEFINED = 0xFFFF_FFFFL;

    private static final String DEFLATED = IMPLICIT + ".1.99";
    private static final String BIG_ENDIAN = IMPLICIT + ".2";
    private static final int DEEPEST = 32;
    private static final long MOST_BYTES = 1L << 30;
    private static final int MOST_ELEMENTS = 10_000_000;

    /** The types whose length has 32 bits where types are explicit. */
    private static final String LONG_TYPES = "OB OD OF OL OV OW SQ SV UC UN UR UT UV";

    private final DataSet data = new DataSet();

    private InputStream in;
    private long position;
    private int elements;
    private boolean explicit = true;
    private boolean bigEndian;

    private DicomInput(InputStream stream, boolean wantsPixels) throws IOException {

        in = stream;
        byte[] start = peek(PREAMBLE + 4);
        if (hasPreamble(start)) {
            bytes(start.length);
        } else if (!startsBare(start)) {
            throw new Refusal("it is no DICOM file");
        }
        for (byte[] next = peek(6); next.length == 6 && next[0] == 2 && next[1] == 0; next = peek(6)) {
            explicit = namesType(next);
            element(tag(), data, 0);
        }
        String syntax = data.text(Tags.TRANSFER_SYNTAX);
        in = syntax.equals(DEFLATED) ? new BufferedInputStream(new InflaterInputStream(in, new Inflater(true))) : in;
        bigEndian = syntax.equals(BIG_ENDIAN);
        // Some files misstate their syntax, so the first element decides.
        explicit = namesType(peek(6));
        while (peek(1).length > 0) {
            int tag = tag();
            if (tag == Tags.PIXELS && wantsPixels) {
                readPixels();
            }
            if (tag == Tags.PIXELS || tag == 0) {
                return;
            }
            element(tag, data, 0);
        }
    }

    /** The attributes before the pixels. */
    static DataSet header(Path file) throws IOException {
        return read(file, false);
    }

    /** The pixels, if they are wanted, are among the attributes, in little-endian order. */
    static DataSet read(Path file, boolean wantsPixels) throws IOException {
        try (InputStream in = Streams.open(file)) {
            return new DicomInput(in, wantsPixels).data;
        } catch (EOFException e) {
            throw new Refusal("it is cut off, or states a length that it does not have", e);
        }
    }

    /** Whether a file starts as DICOM does, whatever its name. */
    static boolean isDicom(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] start = upTo(in, PREAMBLE + 4);
            return hasPreamble(start) || startsBare(start);
        } catch (IOException unreadable) {
            return false;
        }
    }

    private static boolean hasPreamble(byte[] start) {
        return start.length == PREAMBLE + 4
                && new String(start, PREAMBLE, 4, StandardCharsets.ISO_8859_1).equals("DICM");
    }

    /** Without a preamble, a file starts with one of the first attributes of the groups 2 or 8. */
    private static boolean startsBare(byte[] start) {
        return start.length >= 8
                && (start[0] == 2 || start[0] == 8)
                && start[1] == 0
                && (start[2] & 255) <= 0x20
                && start[3] == 0;
    }

    private static boolean namesType(byte[] element) {
        return element.length == 6 && element[4] >= 'A' && element[4] <= 'Z' && element[5] >= 'A' && element[5] <= 'Z';
    }

    private void readPixels() throws IOException {
        long length = length(type());
        if (length == UNDEFINED) {
            throw new Refusal(
                    "its pixels are compressed, and only uncompressed ones are read (gdcmconv --raw unpacks them)");
        }
        data.putBytes(Tags.PIXELS, swapped(bytes(length), Math.max(1, data.unsigned(Tags.BITS) / 8)));
    }

    private void element(int tag, DataSet into, int depth) throws IOException {
        Limits.check(++elements, MOST_ELEMENTS, "or more attributes");
        if (tag >>> 16 == 0xFFFE) {
            throw new Refusal("it has an item outside any sequence, before byte " + position);
        }
        String type = type();
        long length = length(type);
        if (type.equals("SQ") || length == UNDEFINED || Tags.SEQUENCES.contains(tag)) {
            boolean wasExplicit = explicit;
            boolean wasBigEndian = bigEndian;
            // The content of the type UN is always implicit and little-endian.
            explicit &= !type.equals("UN");
            bigEndian &= explicit;
            into.putItems(tag, items(length, depth + 1, type.matches("OB|OW")));
            explicit = wasExplicit;
            bigEndian = wasBigEndian;
        } else {
            into.putBytes(tag, swapped(bytes(length), bigEndian ? width(type) : 1));
        }
    }

    /** Reads a sequence. The fragments of compressed pixels, as in an icon, are passed over. */
    private List<DataSet> items(long length, int depth, boolean fragments) throws IOException {
        Limits.check(depth, DEEPEST, "or more levels of nesting");
        List<DataSet> items = new ArrayList<>();
        long end = length == UNDEFINED ? Long.MAX_VALUE : position + length;
        while (position < end) {
            Limits.check(++elements, MOST_ELEMENTS, "or more attributes");
            int tag = tag();
            long itemLength = number(4);
            if (tag == Tags.SEQUENCE_END) {
                return items;
            }
            if (tag != Tags.ITEM) {
                throw new Refusal("it has a sequence that is damaged, before byte " + position);
            }
            if (fragments) {
                bytes(itemLength);
            } else {
                items.add(item(itemLength, depth));
            }
        }
        checkEnd(end);
        return items;
    }

    private DataSet item(long length, int depth) throws IOException {
        DataSet item = new DataSet();
        long end = length == UNDEFINED ? Long.MAX_VALUE : position + length;
        while (position < end) {
            int tag = tag();
            if (tag == Tags.ITEM_END) {
                number(4);
                return item;
            }
            element(tag, item, depth);
        }
        checkEnd(end);
        return item;
    }

    private void checkEnd(long end) {
        if (position > end) {
            throw new Refusal("it has an item that is longer than it states, before byte " + position);
        }
    }

    /** The two letters of an element's type; "" where types are implicit. */
    private String type() throws IOException {
        String type = explicit ? new String(bytes(2), StandardCharsets.ISO_8859_1) : "";
        if (explicit && !(Character.isUpperCase(type.charAt(0)) && Character.isUpperCase(type.charAt(1)))) {
            throw new Refusal(
                    "it has an attribute without a type, or after one of a wrong length, before byte " + position);
        }
        return type;
    }

    private long length(String type) throws IOException {
        if (!type.isEmpty()) {
            long brief = number(2);
            if (!LONG_TYPES.contains(type)) {
                return brief;
            }
        }
        return number(4);
    }

    /** The bytes of one number of a type; 1 for text. */
    private static int width(String type) {
        return "US SS OW AT".contains(type)
                ? 2
                : "UL SL FL OF OL".contains(type) ? 4 : "FD OD SV UV OV".contains(type) ? 8 : 1;
    }

    private byte[] swapped(byte[] bytes, int width) {
        for (int start = 0; bigEndian && start + width <= bytes.length; start += width) {
            for (int low = start, high = start + width - 1; low < high; low++, high--) {
                byte kept = bytes[low];
                bytes[low] = bytes[high];
                bytes[high] = kept;
            }
        }
        return bytes;
    }

    private int tag() throws IOException {
        return (int) ((number(2) << 16) | number(2));
    }

    private long number(int width) throws IOException {
        byte[] bytes = swapped(bytes(width), width);
        long number = 0;
        for (int i = 0; i < width; i++) {
            number |= (bytes[i] & 255L) << (8 * i);
        }
        return number;
    }

    private byte[] bytes(long count) throws IOException {
        byte[] bytes = upTo(in, (int) Math.min(count, MOST_BYTES + 1 - position));
        position += bytes.length;
        Limits.check(position, MOST_BYTES, "or more bytes");
        if (bytes.length < count) {
            throw new EOFException();
        }
        return bytes;
    }

    private byte[] peek(int count) throws IOException {
        in.mark(count);
        byte[] bytes = upTo(in, count);
        in.reset();
        return bytes;
    }

    /** Reads until the stream ends. Memory grows with what is there, and not with what a damaged length claims. */
    private static byte[] upTo(InputStream in, int count) throws IOException {
        byte[] bytes = new byte[Math.min(count, 1 << 16)];
        int size = 0;
        while (size < count) {
            bytes = size < bytes.length ? bytes : Arrays.copyOf(bytes, (int) Math.min(count, 2L * size));
            int read = in.read(bytes, size, bytes.length - size);
            if (read < 0) {
                return Arrays.copyOf(bytes, size);
            }
            size += read;
        }
        return bytes;
    }
}
