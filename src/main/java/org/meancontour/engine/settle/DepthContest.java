package org.meancontour.engine.settle;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.meancontour.model.geometry.Boundary;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.raster.Grid;
import org.meancontour.model.work.IntSet;
import org.meancontour.model.work.Lists;

/** How well regions bid for a place: by how near they are to it, or how deep it lies in them. */
final class DepthContest {
    /** The nodes of the grid on which a face is divided. */
    private static final int MOST_NODES = 40_000;

    private final double[] units;
    private final List<Boundary> boundaries;
    private final List<Boundary.Probe> probes;

    /**
     * With {@code inOwnWidths}, depth counts in each region's own width, so that a large region does not swallow a
     * small one.
     */
    DepthContest(List<Region> regions, boolean inOwnWidths) {
        units = Lists.numbers(regions, region -> inOwnWidths ? region.width() : 1);
        boundaries = Lists.map(regions, Boundary::new);
        probes = Lists.map(boundaries, Boundary::probe);
    }

    /** How far a point lies from a region, or how deep in it as a negative number. */
    double distance(int region, Vec point, boolean inside) {
        double distance = probes.get(region).distance(point.x, point.y);
        return inside ? -distance / units[region] : distance;
    }

    /**
     * Adds the ends of the segments between the contenders' shares of a face. They reach a little
     * beyond it.
     */
    void divide(Region face, double step, IntSet contenders, boolean overlap, List<Vec> ends) {
        Grid grid = Grid.over(face.bounds(), step, MOST_NODES);
        Division division = new Division(grid, contenders, overlap);
        BitSet cells = grid.cellsMeeting(face);
        for (int cell = cells.nextSetBit(0); cell >= 0; cell = cells.nextSetBit(cell + 1)) {
            division.addSegments(cell, ends);
        }
    }

    /** The best contender at the nodes of a grid, each found when it is first asked for. */
    private final class Division {
        private final Grid grid;
        private final IntSet contenders;

        /** Whether the face is claimed twice, and is no gap. */
        private final boolean overlap;

        /** For each node, the number of its winner plus one; 0 until it is found. */
        private final int[] winners;

        private final double[] least;
        private final List<Vec> crossings = new ArrayList<>();
        private int latest;

        Division(Grid grid, IntSet contenders, boolean overlap) {
            this.overlap = overlap;
            this.grid = grid;
            this.contenders = contenders;
            winners = new int[grid.size()];
            least = new double[grid.size()];
            latest = contenders.get(0);
        }

        /**
         * A region's signed distance from a point; the lowest wins. It goes on smoothly beyond the face, so that a
         * coarse grid will do.
         */
        private double bid(int region, Vec point) {
            return probes.get(region).signedDistance(point) / unit(region);
        }

        private double unit(int region) {
            return overlap ? units[region] : 1;
        }

        private int winner(int node) {
            if (winners[node] == 0) {
                Vec point = grid.node(node);
                int first = latest;
                least[node] = bid(first, point);
                for (int k = 0; k < contenders.size(); k++) {
                    int rival = contenders.get(k);
                    Boundary boundary = boundaries.get(rival);
                    if (rival != first
                            && (boundary.contains(point) || boundary.isWithin(point, least[node] * unit(rival)))) {
                        double bid = bid(rival, point);
                        latest = bid < least[node] ? rival : latest;
                        least[node] = Math.min(bid, least[node]);
                    }
                }
                winners[node] = latest + 1;
            }
            return winners[node] - 1;
        }

        /**
         * Adds the borders between shares within one cell. A cell is known by its first node. Where three shares
         * meet, they do so in the middle.
         */
        void addSegments(int cell, List<Vec> ends) {
            int below = cell + grid.columns;
            crossings.clear();
            addCrossing(cell, cell + 1);
            addCrossing(cell, below);
            addCrossing(cell + 1, below + 1);
            addCrossing(below, below + 1);
            if (crossings.size() <= 2) {
                ends.addAll(crossings);
                return;
            }
            Vec middle = Vec.mean(crossings, point -> point, point -> 1);
            for (Vec crossing : crossings) {
                ends.add(crossing);
                ends.add(middle);
            }
        }

        private void addCrossing(int from, int to) {
            if (winner(from) != winner(to)) {
                Vec a = grid.node(from);
                Vec b = grid.node(to);
                double lead = bid(winner(to), a) - least[from];
                double lag = bid(winner(from), b) - least[to];
                crossings.add(a.plus(b.minus(a).times(lead + lag > 0 ? lead / (lead + lag) : 0.5)));
            }
        }
    }
}
