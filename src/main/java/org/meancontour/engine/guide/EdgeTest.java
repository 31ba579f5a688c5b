package org.meancontour.engine.guide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.geometry.Walk;
import org.meancontour.model.raster.Grid;
import org.meancontour.model.raster.Raster;
import org.meancontour.model.work.Lists;

/**
 * Tells whether keys lie on something in the image: a step, a ridge or a change of texture. Each is
 * measured along the keys, and along copies of them that are shifted, which show what chance gives.
 */
final class EdgeTest {
    private static final int POINTS = 96;

    /** The copies lie on a square lattice, with this many to either side. */
    private static final int SHIFTS = 3;

    /** In steps: how far to either side of the boundary the image is read. */
    private static final float REACH = 2;

    /** A step that is lower, in the image's standard deviations, has no clear direction. */
    private static final double FAINT = 0.05;

    private static final int MEASURES = 4;

    private EdgeTest() {}

    /**
     * How clearly the image has edges along both keys, in standard deviations of chance. Takes the channels of the
     * two key slices.
     */
    static double of(GuidedGap gap, List<List<Raster>> images) {
        List<Region> keys = gap.keys();
        double spacing = Lists.sum(keys, Region::perimeter) / (2 * POINTS);
        List<List<Vec[]>> points = Lists.map(keys, key -> points(key, spacing, gap.grid));
        double pitch = Math.max(REACH, gap.radius / SHIFTS);
        int side = 2 * SHIFTS + 1;
        double clearest = 0;
        for (int c = 0; c < images.get(0).size(); c++) {
            double[][] sums = new double[MEASURES][side * side];
            for (int k = 0; k < keys.size(); k++) {
                Raster channel = images.get(k).get(c);
                Raster smooth = channel.blurred(1);
                Raster rough = channel.like(i -> Math.abs(channel.values()[i] - smooth.values()[i]))
                        .blurred(1);
                for (int shift = 0; shift < side * side; shift++) {
                    Vec way = new Vec(shift % side - SHIFTS, Math.floorDiv(shift, side) - SHIFTS).times(pitch);
                    add(smooth, rough, points.get(k), way, sums, shift);
                }
            }
            for (double[] measure : sums) {
                clearest = Math.max(clearest, standsOut(measure));
            }
        }
        return clearest;
    }

    /** Points on the boundary and the outward normals there, in steps. */
    private static List<Vec[]> points(Region key, double spacing, Grid grid) {
        List<Vec[]> points = new ArrayList<>();
        for (Outline ring : key.rings()) {
            Walk walk = new Walk(ring);
            double outward = key.holes().contains(ring) ? -REACH : REACH;
            for (double s = 0; s < walk.length(); s += spacing) {
                Vec along = walk.at(s + grid.step).minus(walk.at(s - grid.step));
                Vec normal = new Vec(along.y, -along.x).times(outward / Math.max(Double.MIN_NORMAL, along.length()));
                points.add(new Vec[] {walk.at(s).minus(grid.node(0)).times(1 / grid.step), normal});
            }
        }
        return points;
    }

    private static void add(Raster smooth, Raster rough, List<Vec[]> points, Vec way, double[][] sums, int shift) {
        for (Vec[] point : points) {
            float x = (float) (point[0].x + way.x);
            float y = (float) (point[0].y + way.y);
            float dx = (float) point[1].x;
            float dy = (float) point[1].y;
            float inner = smooth.at(x - dx, y - dy);
            float outer = smooth.at(x + dx, y + dy);
            float across = inner - outer;
            float along = smooth.at(x - dy, y + dx) - smooth.at(x + dy, y - dx);
            // Directions count, and not heights, which one bright thing nearby would dominate.
            double direction = across / (Vec.length(across, along) + FAINT);
            sums[0][shift] += direction;
            sums[1][shift] += direction * direction;
            sums[2][shift] += 2 * smooth.at(x, y) - inner - outer;
            sums[3][shift] += rough.at(x - dx, y - dy) - rough.at(x + dx, y + dy);
        }
    }

    /** The middle value is that of the keys themselves. */
    private static double standsOut(double[] values) {
        double own = values[values.length / 2];
        // The nearest copies still lie on much of what the keys lie on.
        int side = 2 * SHIFTS + 1;
        double[] far = IntStream.range(0, values.length)
                .filter(i -> Math.max(Math.abs(i % side - SHIFTS), Math.abs(i / side - SHIFTS)) > 1)
                .mapToDouble(i -> values[i])
                .toArray();
        double mean = Arrays.stream(far).sum() / far.length;
        double variance =
                Arrays.stream(far).map(value -> Math.pow(value - mean, 2)).sum() / far.length;
        return variance > 0 ? Math.abs(own - mean) / Math.sqrt(variance) : 0;
    }
}
