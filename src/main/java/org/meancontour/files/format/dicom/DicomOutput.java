package org.meancontour.files.format.dicom;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.UUID;
import org.meancontour.model.work.Lists;

/** Writes a DICOM file with implicit types, since explicit ones hold only 65,534 bytes of a contour. */
final class DicomOutput {
    /** Names this program as the writer of a file. */
    private static final String IMPLEMENTATION = uid("Mean Contour".getBytes(StandardCharsets.US_ASCII));

    private DicomOutput() {}

    /** A UID that some content decides. */
    static String uid(byte[] content) {
        return "2.25."
                + new BigInteger(UUID.nameUUIDFromBytes(content).toString().replace("-", ""), 16);
    }

    /** Takes a short text for the preamble, which DICOM leaves to the writer. */
    static void write(DataSet data, String preamble, OutputStream out) throws IOException {
        ByteArrayOutputStream meta = new ByteArrayOutputStream();
        meta.write(new byte[] {2, 0, 1, 0, 'O', 'B', 0, 0, 2, 0, 0, 0, 0, 1});
        writeUid(Tags.MEDIA_CLASS, data.text(Tags.SOP_CLASS), meta);
        writeUid(Tags.MEDIA_INSTANCE, data.text(Tags.SOP_INSTANCE), meta);
        writeUid(Tags.TRANSFER_SYNTAX, DicomInput.IMPLICIT, meta);
        writeUid(Tags.IMPLEMENTATION, IMPLEMENTATION, meta);
        out.write(Arrays.copyOf(preamble.getBytes(StandardCharsets.US_ASCII), DicomInput.PREAMBLE));
        out.write(new byte[] {'D', 'I', 'C', 'M', 2, 0, 0, 0, 'U', 'L', 4, 0});
        writeNumber(meta.size(), 4, out);
        meta.writeTo(out);
        writeAttributes(data, out);
    }

    private static void writeUid(int tag, String uid, OutputStream out) throws IOException {
        byte[] bytes = new DataSet().putUid(tag, uid).bytes(tag);
        writeTag(tag, out);
        out.write(new byte[] {'U', 'I'});
        writeNumber(bytes.length, 2, out);
        out.write(bytes);
    }

    /** Sequences get no stated length, by which any reader knows private ones too. The lengths of groups would be stale, and are left out. */
    static void writeAttributes(DataSet data, OutputStream out) throws IOException {
        for (int tag : Lists.filter(data.tags(), each -> each >>> 16 != 2 && (each & 0xFFFF) != 0)) {
            if (data.isSequence(tag)) {
                writeHead(tag, DicomInput.UNDEFINED, out);
                for (DataSet item : data.items(tag)) {
                    writeHead(Tags.ITEM, DicomInput.UNDEFINED, out);
                    writeAttributes(item, out);
                    writeHead(Tags.ITEM_END, 0, out);
                }
                writeHead(Tags.SEQUENCE_END, 0, out);
            } else {
                byte[] bytes = data.bytes(tag);
                writeHead(tag, bytes.length + bytes.length % 2, out);
                out.write(bytes);
                if (bytes.length % 2 == 1) {
                    out.write(' ');
                }
            }
        }
    }

    private static void writeHead(int tag, long length, OutputStream out) throws IOException {
        writeTag(tag, out);
        writeNumber(length, 4, out);
    }

    private static void writeTag(int tag, OutputStream out) throws IOException {
        writeNumber(tag >>> 16, 2, out);
        writeNumber(tag, 2, out);
    }

    private static void writeNumber(long number, int width, OutputStream out) throws IOException {
        for (int i = 0; i < width; i++) {
            out.write((int) (number >> (8 * i)));
        }
    }
}
