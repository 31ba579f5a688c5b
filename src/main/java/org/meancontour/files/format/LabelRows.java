package org.meancontour.files.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjLongConsumer;
import org.meancontour.jobs.report.LabelPlanes;
import org.meancontour.model.raster.Run;

/** Turns a plane of labels into the bytes of one row after another, in the memory of one row. */
public final class LabelRows {
    /** Takes the bytes of a row, which are then used again. */
    public interface Sink {
        void accept(byte[] row) throws IOException;
    }

    private LabelRows() {}

    /** Takes the bytes of a pixel, and what appends a value to a row. The background's bytes are 0. */
    public static void write(LabelPlanes labels, int plane, int bytes, ObjLongConsumer<ByteBuffer> put, Sink out)
            throws IOException {
        List<Run> runs = labels.runs(plane);
        ByteBuffer row = ByteBuffer.allocate(labels.grid.width * bytes);
        for (int y = 0, next = 0; y < labels.grid.height; y++) {
            labels.checkCancelled();
            int first = next;
            for (; next < runs.size() && runs.get(next).y == y; next++) {
                Run run = runs.get(next);
                row.position(run.start * bytes);
                for (int x = run.start; x < run.end; x++) {
                    put.accept(row, run.value);
                }
            }
            out.accept(row.array());
            runs.subList(first, next)
                    .forEach(run -> Arrays.fill(row.array(), run.start * bytes, run.end * bytes, (byte) 0));
        }
    }
}
