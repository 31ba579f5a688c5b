package org.meancontour.io;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.meancontour.geometry.Spacing;
import org.meancontour.geometry.Vec;
import org.meancontour.stack.Solid;
import org.meancontour.stack.Surface;

/** Writes surfaces as one binary STL file, in calibrated units, with slice 1 at z = 0. */
public final class Stl {
    private Stl() {}

    public static void write(List<Solid> solids, Spacing spacing, OutputStream out)
            throws IOException {
        // The header states the count, so the surfaces are walked twice and never held in memory.
        int[] count = new int[1];
        solids.forEach(solid -> Surface.of(solid, (a, za, b, zb, c, zc) -> count[0]++));
        ByteBuffer header = ByteBuffer.allocate(84).order(ByteOrder.LITTLE_ENDIAN);
        out.write(
                header.put("Mean Contour surface".getBytes(StandardCharsets.US_ASCII))
                        .putInt(80, count[0])
                        .array());
        try {
            solids.forEach(
                    solid ->
                            Surface.of(
                                    solid,
                                    (a, za, b, zb, c, zc) ->
                                            facet(
                                                    new Vec[] {
                                                        spacing.scale(a),
                                                        spacing.scale(b),
                                                        spacing.scale(c)
                                                    },
                                                    new double[] {
                                                        (za - 1) * spacing.z,
                                                        (zb - 1) * spacing.z,
                                                        (zc - 1) * spacing.z
                                                    },
                                                    out)));
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    private static void facet(Vec[] xy, double[] z, OutputStream out) {
        Vec u = xy[1].minus(xy[0]);
        Vec v = xy[2].minus(xy[0]);
        Vec side = u.times(z[2] - z[0]).minus(v.times(z[1] - z[0]));
        double length = Math.max(Double.MIN_NORMAL, Vec.length(side.length(), u.cross(v)));
        ByteBuffer facet = ByteBuffer.allocate(50).order(ByteOrder.LITTLE_ENDIAN);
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
