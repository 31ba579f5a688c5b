package org.meancontour.engine.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.meancontour.model.geometry.Vec;

/** The triangles that join outlines on two adjacent slices, kept until it is known that they make a sound solid. */
final class Band implements SurfaceMesh.Triangles {
    private final List<Vec> corners = new ArrayList<>();
    private double[] heights = new double[96];
    private final Vec origin;
    private double volume;

    /** Takes a point near the outlines, from which sums keep their precision. */
    Band(Vec origin) {
        this.origin = origin;
    }

    @Override
    public void accept(Vec a, double za, Vec b, double zb, Vec c, double zc) {
        int at = corners.size();
        heights = at + 3 <= heights.length ? heights : Arrays.copyOf(heights, 2 * heights.length);
        Collections.addAll(corners, a, b, c);
        heights[at] = za;
        heights[at + 1] = zb;
        heights[at + 2] = zc;
        // The flux of the field (x, 0, 0), to which level faces add nothing, so the band need not be closed.
        volume += (a.x + b.x + c.x - 3 * origin.x) * ((b.y - a.y) * (zc - za) - (c.y - a.y) * (zb - za)) / 6;
    }

    /** What it encloses, in square pixels times slices. */
    double volume() {
        return volume;
    }

    void sendTo(SurfaceMesh.Triangles out) {
        for (int i = 0; i < corners.size(); i += 3) {
            out.accept(
                    corners.get(i), heights[i], corners.get(i + 1), heights[i + 1], corners.get(i + 2), heights[i + 2]);
        }
    }
}
