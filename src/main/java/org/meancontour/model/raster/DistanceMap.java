package org.meancontour.model.raster;

import java.util.Arrays;
import java.util.BitSet;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.model.geometry.EdgeTree;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;

/**
 * The signed distance from a region's boundary at each node of a grid, negative inside.
 *
 * <p>Each edge is offered to the nodes beside it, and two sweeps hand the nearest edge on from node
 * to node. That is exact near the boundary and all but exact elsewhere, in O(nodes + boundary).
 * Only the boundary within the grid counts.
 */
public final class DistanceMap {
    private final Grid grid;
    private final EdgeTree edges;
    private final float[] squared;
    private final int[] nearest;

    private DistanceMap(Region region, Grid grid) {
        this.grid = grid;
        edges = new EdgeTree(region.rings());
        squared = new float[grid.size()];
        nearest = new int[grid.size()];
        Arrays.fill(squared, (float) Math.pow(grid.step * (grid.columns + grid.rows), 2));
        Arrays.fill(nearest, -1);
    }

    public static float[] of(Region region, Grid grid) {
        DistanceMap map = new DistanceMap(region, grid);
        Envelope box = grid.bounds();
        for (int edge = 0; edge < map.edges.size(); edge++) {
            map.stamp(edge, box);
        }
        map.sweep(1);
        map.sweep(-1);
        float[] distances = map.squared;
        BitSet inside = inside(region, grid);
        for (int i = 0; i < distances.length; i++) {
            distances[i] = (float) (inside.get(i) ? -Math.sqrt(distances[i]) : Math.sqrt(distances[i]));
        }
        return distances;
    }

    /** The nodes that lie in a region. */
    public static BitSet inside(Region region, Grid grid) {
        BitSet inside = new BitSet(grid.size());
        Scanlines lines = new Scanlines(region, grid.top - grid.step / 2, grid.step, grid.rows);
        for (int row = 0; row < grid.rows; row++) {
            for (int run = 0; run < lines.runs(row); run++) {
                inside.set(
                        row * grid.columns + columnFrom(lines.start(row, run), grid),
                        row * grid.columns + columnFrom(lines.end(row, run), grid));
            }
        }
        return inside;
    }

    private static int columnFrom(double x, Grid grid) {
        return (int) Math.max(0, Math.min(grid.columns, Math.ceil((x - grid.left) / grid.step)));
    }

    private void stamp(int edge, Envelope box) {
        Vec start = edges.start(edge);
        Vec stop = edges.stop(edge);
        if (!box.intersects(new Envelope(start.x, stop.x, start.y, stop.y))) {
            return;
        }
        int pieces = (int) (2 * start.distance(stop) / grid.step) + 1;
        for (int i = 0; i <= pieces; i++) {
            int column = (int) Math.floor((start.x + (stop.x - start.x) * i / pieces - grid.left) / grid.step);
            int row = (int) Math.floor((start.y + (stop.y - start.y) * i / pieces - grid.top) / grid.step);
            for (int y = Math.max(0, row); y <= Math.min(grid.rows - 1, row + 1); y++) {
                for (int x = Math.max(0, column); x <= Math.min(grid.columns - 1, column + 1); x++) {
                    offer(edge, x, y);
                }
            }
        }
    }

    private void offer(int edge, int column, int row) {
        int node = row * grid.columns + column;
        if (edge >= 0 && edge != nearest[node]) {
            float own = (float) edges.squaredDistance(edge, grid.x(column), grid.y(row));
            if (own < squared[node]) {
                squared[node] = own;
                nearest[node] = edge;
            }
        }
    }

    /** Goes down the rows, or up if the direction is negative, and along each row both ways. */
    private void sweep(int direction) {
        int columns = grid.columns;
        for (int i = 0; i < grid.rows; i++) {
            int row = direction > 0 ? i : grid.rows - 1 - i;
            for (int x = 0; x < columns; x++) {
                if (i > 0) {
                    offer(nearest[(row - direction) * columns + x], x, row);
                }
                if (x > 0) {
                    offer(nearest[row * columns + x - 1], x, row);
                }
            }
            for (int x = columns - 2; x >= 0; x--) {
                offer(nearest[row * columns + x + 1], x, row);
            }
        }
    }
}
