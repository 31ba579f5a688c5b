package org.meancontour.model.raster;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.meancontour.model.geometry.EdgeTree;
import org.meancontour.model.geometry.Jts;
import org.meancontour.model.geometry.Neighbours;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Part;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.work.Lists;

/**
 * The region in which values on a grid lie below a level, by marching squares. The grid's outermost
 * nodes count as above it, so every ring closes.
 */
public final class LevelSet {
    /** Vertices keep this share of a step away from the nodes, so that rings never touch. */
    private static final double CLEARANCE = 1e-3;

    /** How far, in steps, a ring may stray to save vertices. */
    private static final double TOLERANCE = 0.03;

    private final Grid grid;
    private final float[] values;
    private final double level;

    /** The nodes below the level whose link to the node on their left has been crossed. */
    private final BitSet traced = new BitSet();

    private LevelSet(Grid grid, float[] values, double level) {
        this.grid = grid;
        this.values = values;
        this.level = level;
    }

    public static Region below(Grid grid, float[] values, double level) {
        LevelSet set = new LevelSet(grid, values, level);
        List<Outline> shells = new ArrayList<>();
        List<Outline> holes = new ArrayList<>();
        for (int row = 1; row < grid.rows - 1; row++) {
            for (int column = 1; column < grid.columns - 1; column++) {
                if (set.isInside(column, row)
                        && !set.isInside(column - 1, row)
                        && !set.traced.get(row * grid.columns + column)) {
                    Outline ring = set.trace(column, row);
                    (ring.isPositive() ? shells : holes).add(ring);
                }
            }
        }
        return Jts.region(DouglasPeuckerSimplifier.simplify(Jts.of(nested(shells, holes)), TOLERANCE * grid.step));
    }

    private boolean isInside(int column, int row) {
        return values[row * grid.columns + column] < level
                && column > 0
                && row > 0
                && column < grid.columns - 1
                && row < grid.rows - 1;
    }

    /** Walks from link to link, each from a node inside, by (dx, dy), to one outside. */
    private Outline trace(int firstColumn, int firstRow) {
        DoubleStream.Builder ring = DoubleStream.builder();
        int x = firstColumn;
        int y = firstRow;
        int dx = -1;
        int dy = 0;
        do {
            double inner = values[y * grid.columns + x];
            double outer = Math.max(level, values[(y + dy) * grid.columns + x + dx]);
            double share = Math.max(CLEARANCE, Math.min(1 - CLEARANCE, (level - inner) / (outer - inner)));
            ring.add(grid.x(x) + share * dx * grid.step).add(grid.y(y) + share * dy * grid.step);
            if (dx < 0) {
                traced.set(y * grid.columns + x);
            }
            int aheadX = -dy;
            int aheadY = dx;
            boolean ahead = isInside(x + aheadX, y + aheadY);
            if (isInside(x + aheadX + dx, y + aheadY + dy) && (ahead || isJoined(x, y, aheadX + dx, aheadY + dy))) {
                x += aheadX + dx;
                y += aheadY + dy;
                dx = -aheadX;
                dy = -aheadY;
            } else if (ahead) {
                x += aheadX;
                y += aheadY;
            } else {
                dx = aheadX;
                dy = aheadY;
            }
        } while (x != firstColumn || y != firstRow || dx >= 0);
        return Outline.of(ring.build().toArray());
    }

    /** Whether two nodes across a cell's diagonal are joined through its middle. */
    private boolean isJoined(int column, int row, int dx, int dy) {
        int corner = Math.min(row, row + dy) * grid.columns + Math.min(column, column + dx);
        return values[corner] + values[corner + 1] + values[corner + grid.columns] + values[corner + grid.columns + 1]
                < 4 * level;
    }

    /** Gives each hole to the smallest shell round it. */
    private static Region nested(List<Outline> shells, List<Outline> holes) {
        Neighbours index = new Neighbours(shells, Outline::bounds);
        Map<Integer, EdgeTree> trees = new HashMap<>();
        Map<Integer, List<Outline>> owned = new HashMap<>();
        for (Outline hole : holes) {
            int owner = -1;
            for (int i : index.meeting(hole.bounds())) {
                EdgeTree tree = trees.computeIfAbsent(i, shell -> new EdgeTree(shells.subList(shell, shell + 1)));
                if (tree.encloses(hole.x(0), hole.y(0))
                        && (owner < 0
                                || shells.get(i).area() < shells.get(owner).area())) {
                    owner = i;
                }
            }
            owned.computeIfAbsent(owner, shell -> new ArrayList<>()).add(hole);
        }
        return Region.of(Lists.map(
                Lists.indices(shells.size()),
                i -> new Part(shells.get(i), owned.getOrDefault(i, Collections.emptyList()))));
    }
}
