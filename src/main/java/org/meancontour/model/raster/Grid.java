package org.meancontour.model.raster;

import java.util.BitSet;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;

/** Evenly spaced nodes in the plane, numbered row by row. */
public final class Grid {
    /**
     * Keeps the nodes off the edges and centres of pixels, where ties would be decided by noise.
     */
    private static final double OFFSET = 0.0137;

    /** The position of the first node. */
    public final double left;

    public final double top;
    public final double step;
    public final int columns;
    public final int rows;

    public Grid(double left, double top, double step, int columns, int rows) {
        this.left = left;
        this.top = top;
        this.step = step;
        this.columns = columns;
        this.rows = rows;
    }

    /**
     * Covers a box and three steps round it. The step is widened if there would be too many nodes.
     */
    public static Grid over(Envelope box, double wantedStep, int mostNodes) {
        double step =
                Math.max(wantedStep, Math.max(Math.sqrt(box.getArea() / mostNodes), 8 * box.maxExtent() / mostNodes));
        double margin = (3 + OFFSET) * step;
        return new Grid(
                box.getMinX() - margin,
                box.getMinY() - margin,
                step,
                (int) (box.getWidth() / step) + 8,
                (int) (box.getHeight() / step) + 8);
    }

    public int size() {
        return columns * rows;
    }

    public double x(int column) {
        return left + column * step;
    }

    public double y(int row) {
        return top + row * step;
    }

    public Vec node(int index) {
        return new Vec(x(index % columns), y(index / columns));
    }

    /** The cells that a region within the grid may reach into, each by its first node. */
    public BitSet cellsMeeting(Region region) {
        BitSet cells = DistanceMap.inside(region, this);
        for (Outline ring : region.rings()) {
            int column = (int) ((ring.x(0) - left) / step);
            int row = (int) ((ring.y(0) - top) / step);
            for (int i = 0; i < ring.size(); i++) {
                int pieces = (int) (ring.edgeLength(i) / step) + 1;
                for (int k = 1; k <= pieces; k++) {
                    int nextColumn = (int) ((ring.x(i) + (ring.x(i + 1) - ring.x(i)) * k / pieces - left) / step);
                    int nextRow = (int) ((ring.y(i) + (ring.y(i + 1) - ring.y(i)) * k / pieces - top) / step);
                    cells.set(row * columns + nextColumn);
                    cells.set(nextRow * columns + column);
                    cells.set(nextRow * columns + nextColumn);
                    column = nextColumn;
                    row = nextRow;
                }
            }
        }
        return cells;
    }

    public Envelope bounds() {
        return new Envelope(left, x(columns - 1), top, y(rows - 1));
    }
}
