package org.meancontour.engine.blend;

import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.raster.Scanlines;
import org.meancontour.model.work.Lists;

/** Checks that a result keeps the area that all its inputs share, and adds none that no input has. */
public final class SharedAreaCheck {

    /** The share of the area from which a violation is more than the rounding of corners and staircases. */
    private static final double CLEAR = 0.015;

    private SharedAreaCheck() {}

    /**
     * Whether a result clearly fails the check, for inputs that lie in one place. It is reported for the method paper.
     */
    public static boolean isViolated(Region result, List<Region> inputs) {
        return estimate(result, inputs) > CLEAR && DepthMean.overlap(inputs) >= 0.5;
    }

    /** Estimates the lost and added area on scanlines, as a share of the inputs' mean area. */
    private static double estimate(Region result, List<Region> inputs) {
        Envelope box = Region.bounds(inputs);
        box.expandToInclude(result.bounds());
        int rows = Overlap.rows(box, inputs.get(0).width());
        double step = box.getHeight() / rows;
        List<Scanlines> lines = Lists.map(inputs, input -> new Scanlines(input, box.getMinY(), step, rows));
        lines.add(new Scanlines(result, box.getMinY(), step, rows));
        double length = 0;
        for (int row = 0; row < rows; row++) {
            length += violatingLength(lines, row);
        }
        return length * step * inputs.size() / Lists.sum(inputs, Region::area);
    }

    /** Sweeps one line from crossing to crossing. The last of the regions is the result. */
    private static double violatingLength(List<Scanlines> regions, int row) {
        int result = regions.size() - 1;
        int[] passed = new int[regions.size()];
        int votes = 0;
        double length = 0;
        double x = 0;
        while (true) {
            int next = -1;
            double nextX = Double.POSITIVE_INFINITY;
            for (int k = 0; k <= result; k++) {
                Scanlines lines = regions.get(k);
                int run = passed[k] / 2;
                if (run < lines.runs(row)) {
                    double crossing = passed[k] % 2 == 0 ? lines.start(row, run) : lines.end(row, run);
                    next = crossing < nextX ? k : next;
                    nextX = crossing < nextX ? crossing : nextX;
                }
            }
            if (next < 0) {
                return length;
            }
            length += (passed[result] % 2 == 1 ? votes == 0 : votes == result) ? nextX - x : 0;
            votes += next == result ? 0 : passed[next] % 2 == 0 ? 1 : -1;
            passed[next]++;
            x = nextX;
        }
    }
}
