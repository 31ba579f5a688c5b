package org.meancontour.files.format;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.meancontour.model.drawing.Limits;
import org.meancontour.model.work.Refusal;

/** Byte streams that may be packed. */
public final class Streams {
    private static final int BUFFER = 1 << 16;

    private Streams() {}

    /** Unpacks a file if it starts as gzip does, whatever its name. */
    public static InputStream open(Path path) throws IOException {
        InputStream in = new BufferedInputStream(Files.newInputStream(path), BUFFER);
        try {
            in.mark(2);
            boolean packed = in.read() == 0x1F && in.read() == 0x8B;
            in.reset();
            return packed ? unpacked(in) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    public static InputStream unpacked(InputStream in) throws IOException {
        return new BufferedInputStream(new GZIPInputStream(in, BUFFER), BUFFER);
    }

    /** Closing the result ends the packed data, and leaves the stream open. */
    public static OutputStream packed(OutputStream out) throws IOException {
        return new BufferedOutputStream(
                new GZIPOutputStream(out, BUFFER) {
                    @Override
                    public void close() throws IOException {
                        finish();
                        def.end();
                    }
                },
                BUFFER);
    }

    /** Reads on a little, as gzip compares its checksum only at the end. */
    public static void finish(InputStream in) throws IOException {
        int left = BUFFER;
        while (left > 0 && in.read() >= 0) {
            left--;
        }
    }

    public static byte[] next(InputStream in, long count) throws IOException {
        Limits.check(count, Limits.ROI_BYTES, "bytes before its voxels");
        if (count < 0) {
            throw new Refusal("its voxels start within its header");
        }
        byte[] bytes = new byte[(int) count];
        new DataInputStream(in).readFully(bytes);
        return bytes;
    }
}
