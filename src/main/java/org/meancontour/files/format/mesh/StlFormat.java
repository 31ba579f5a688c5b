package org.meancontour.files.format.mesh;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.meancontour.files.format.Format;
import org.meancontour.jobs.report.Mesh;
import org.meancontour.model.geometry.Vec;

/** Binary STL, with all surfaces in one file. */
public final class StlFormat implements Format.MeshWriter {
    private static final int TITLE_BYTES = 80;
    private static final int FACET_BYTES = 50;

    @Override
    public List<String> extensions() {
        return Collections.singletonList("stl");
    }

    @Override
    public void write(Mesh mesh, OutputStream out) throws IOException {
        // The header states the count, so the surfaces are walked twice and never held in memory.
        AtomicInteger count = new AtomicInteger();
        mesh.forEach((a, za, b, zb, c, zc) -> count.incrementAndGet());
        ByteBuffer header = ByteBuffer.allocate(TITLE_BYTES + 4).order(ByteOrder.LITTLE_ENDIAN);
        out.write(header.put("Mean Contour surface".getBytes(StandardCharsets.US_ASCII))
                .putInt(TITLE_BYTES, count.get())
                .array());
        try {
            mesh.forEach((a, za, b, zb, c, zc) -> facet(new Vec[] {a, b, c}, new double[] {za, zb, zc}, out));
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    private static void facet(Vec[] xy, double[] z, OutputStream out) {
        Vec u = xy[1].minus(xy[0]);
        Vec v = xy[2].minus(xy[0]);
        Vec side = u.times(z[2] - z[0]).minus(v.times(z[1] - z[0]));
        double length = Math.max(Double.MIN_NORMAL, Vec.length(side.length(), u.cross(v)));
        ByteBuffer facet = ByteBuffer.allocate(FACET_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        facet.putFloat((float) (side.y / length))
                .putFloat((float) (-side.x / length))
                .putFloat((float) (u.cross(v) / length));
        for (int i = 0; i < 3; i++) {
            facet.putFloat((float) xy[i].x).putFloat((float) xy[i].y).putFloat((float) z[i]);
        }
        try {
            out.write(facet.array());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
