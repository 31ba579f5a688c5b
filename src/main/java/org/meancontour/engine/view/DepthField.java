package org.meancontour.engine.view;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.overlay.Cleanup;
import org.meancontour.model.raster.DistanceMap;
import org.meancontour.model.raster.Grid;
import org.meancontour.model.raster.LevelSet;

/** The signed distance to a region at the centres of pixels, which can be bent until its zero agrees with what is known along some lines. */
final class DepthField {
    /** An error has faded to a half at its reach, and to nothing at this many times that. */
    private static final double RANGE = 3;

    /** In pixels: how far a known voxel is kept from the boundary. */
    private static final float CLEAR = 0.25f;

    final Grid grid;
    private final float[] distance;
    private final double reach;
    private final Vec pixel;
    private final float[] weights;
    private final float[] shifts;

    /** A row or column of the grid, and which of its nodes lie inside. */
    static final class Line {
        final int first;
        final int stride;
        final int length;
        final BitSet inside;
        final BitSet unknown;

        Line(int first, int stride, int length, BitSet inside, BitSet unknown) {
            this.first = first;
            this.stride = stride;
            this.length = length;
            this.inside = inside;
            this.unknown = unknown;
        }

        int node(int along) {
            return first + along * stride;
        }
    }

    /** Takes the box that holds all that is known, how far an error reaches, and the relative sides of a pixel. */
    DepthField(Region region, Envelope box, double reach, Vec pixel) {
        this.reach = reach;
        this.pixel = pixel;
        int margin = 2 + (int) Math.min(reach, Math.max(box.getWidth(), box.getHeight()));
        grid = new Grid(
                Math.floor(box.getMinX()) - margin + 0.5,
                Math.floor(box.getMinY()) - margin + 0.5,
                1,
                (int) box.getWidth() + 2 * margin + 2,
                (int) box.getHeight() + 2 * margin + 2);
        distance = region.isEmpty() ? new float[grid.size()] : DistanceMap.of(region, grid);
        // Beyond the reach, a line says nothing of the region's boundary. What it shows there is another part.
        for (int i = 0; i < distance.length; i++) {
            distance[i] = (float) (region.isEmpty() ? reach : Math.max(-reach, Math.min(reach, distance[i])));
        }
        weights = new float[distance.length];
        shifts = new float[distance.length];
    }

    /** Moves the boundary to where the lines cross it, and then mends the stretches that are still on the wrong side. */
    Region fittedTo(List<Line> lines) {
        lines.forEach(this::pullToEnds);
        apply();
        lines.forEach(this::pullToEnds);
        lines.forEach(this::pullWrongStretches);
        apply();
        for (Line line : lines) {
            for (int i = line.unknown.nextClearBit(0); i < line.length; i = line.unknown.nextClearBit(i + 1)) {
                float now = distance[line.node(i)];
                distance[line.node(i)] = line.inside.get(i) ? Math.min(now, -CLEAR) : Math.max(now, CLEAR);
            }
        }
        for (int i = 0; i < distance.length; i++) {
            boolean onRim = i < grid.columns || i >= distance.length - grid.columns || (i + 1) % grid.columns < 2;
            distance[i] = onRim ? Math.max(distance[i], CLEAR) : distance[i];
        }
        return Cleanup.onGrid(LevelSet.below(grid, distance, 0));
    }

    private void pullToEnds(Line line) {
        for (int i = 1; i < line.length; i++) {
            if (line.inside.get(i - 1) != line.inside.get(i)) {
                int before = line.node(i - 1);
                int after = line.node(i);
                double error = (distance[before] + distance[after]) / 2;
                if (Math.abs(error) < reach - CLEAR) {
                    pull(grid.node(before).plus(grid.node(after)).times(0.5), -error, reach);
                }
            }
        }
    }

    private void pullWrongStretches(Line line) {
        BitSet wrong = new BitSet();
        for (int i = 0; i < line.length; i++) {
            wrong.set(i, !line.unknown.get(i) && line.inside.get(i) != (distance[line.node(i)] < 0));
        }
        for (int start = wrong.nextSetBit(0), end; start >= 0; start = wrong.nextSetBit(end)) {
            end = wrong.nextClearBit(start);
            int middle = (start + end) / 2;
            double halfLength = (end - start) / 2.0;
            double wanted = (line.inside.get(middle) ? -1 : 1) * Math.min(reach, halfLength / 2);
            pull(grid.node(line.node(middle)), wanted - distance[line.node(middle)], Math.min(reach, halfLength));
        }
    }

    /** Asks for a shift at a point, which has faded to a half at some distance. The shifts of all points are averaged by inverse distance, together with no shift at all. */
    private void pull(Vec point, double shift, double fading) {
        double range = RANGE * fading;
        int lastRow = (int) Math.min(grid.rows - 1, point.y - grid.top + range / pixel.y);
        int lastColumn = (int) Math.min(grid.columns - 1, point.x - grid.left + range / pixel.x);
        for (int row = (int) Math.max(0, point.y - grid.top - range / pixel.y); row <= lastRow; row++) {
            for (int column = (int) Math.max(0, point.x - grid.left - range / pixel.x);
                    column <= lastColumn;
                    column++) {
                double away = Math.max(
                        CLEAR / 2, Vec.length((grid.x(column) - point.x) * pixel.x, (grid.y(row) - point.y) * pixel.y));
                double root = Math.max(0, range - away) / ((RANGE - 1) * away);
                weights[row * grid.columns + column] += (float) (root * root);
                shifts[row * grid.columns + column] += (float) (root * root * shift);
            }
        }
    }

    private void apply() {
        for (int i = 0; i < distance.length; i++) {
            distance[i] += shifts[i] / (1 + weights[i]);
        }
        Arrays.fill(weights, 0);
        Arrays.fill(shifts, 0);
    }
}
