package org.meancontour.local;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.geometry.Overlap;
import org.meancontour.geometry.Part;
import org.meancontour.geometry.Region;
import org.meancontour.geometry.Scanlines;
import org.meancontour.work.Lists;

/** What a result has lost of the area that all its inputs have, and added that none of them has. */
public final class Breach {
    /** Below this share of the area, a breach is the rounding of corners and staircases. */
    static final double SLIGHT = 0.004;

    /** From this share on, the match that caused it is not to be trusted. */
    static final double GROSS = 0.03;

    final List<Part> lost;
    final List<Part> added;

    private Breach(List<Part> lost, List<Part> added) {
        this.lost = lost;
        this.added = added;
    }

    static Breach of(Region result, Region shared, Region covered) {
        return new Breach(shared.minus(result).parts(), result.minus(covered).parts());
    }

    /** Whether a result clearly breaks with inputs that lie in one place. */
    public static boolean isClear(Region result, List<Region> inputs) {
        return estimate(result, inputs, inputs.size(), 0) > GROSS / 2
                && Alignment.of(inputs).isStill();
    }

    /** Whether the estimate is so low that the exact breach cannot be more than slight. */
    static boolean isNegligible(double estimate) {
        return estimate < SLIGHT / 2;
    }

    Breach only(Predicate<Part> keep) {
        return new Breach(Lists.filter(lost, keep), Lists.filter(added, keep));
    }

    List<Part> pieces() {
        List<Part> pieces = new ArrayList<>(lost);
        pieces.addAll(added);
        return pieces;
    }

    double area() {
        return Lists.sum(pieces(), Part::area);
    }

    /** Returns the region with what was lost, and without what was added. */
    Region undo(Region result) {
        return result.minus(Region.of(added)).plus(Region.of(lost));
    }

    /**
     * Estimates on scanlines, as a share of the inputs' mean area, what the result lacks although
     * at least {@code many} inputs have it, and what it has although at most {@code few} do.
     */
    static double estimate(Region result, List<Region> inputs, int many, int few) {
        Envelope box = result.bounds();
        inputs.forEach(input -> box.expandToInclude(input.bounds()));
        int rows = Overlap.rows(box, inputs.get(0).width());
        double step = box.getHeight() / rows;
        List<Scanlines> lines =
                Lists.map(inputs, input -> new Scanlines(input, box.getMinY(), step, rows));
        lines.add(new Scanlines(result, box.getMinY(), step, rows));
        double length = 0;
        for (int row = 0; row < rows; row++) {
            length += breachedLength(lines, row, many, few);
        }
        return length * step * inputs.size() / Lists.sum(inputs, Region::area);
    }

    /** Sweeps one line from crossing to crossing. The last of the regions is the result. */
    private static double breachedLength(List<Scanlines> regions, int row, int many, int few) {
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
                    double crossing =
                            passed[k] % 2 == 0 ? lines.start(row, run) : lines.end(row, run);
                    next = crossing < nextX ? k : next;
                    nextX = crossing < nextX ? crossing : nextX;
                }
            }
            if (next < 0) {
                return length;
            }
            length += (passed[result] % 2 == 1 ? votes <= few : votes >= many) ? nextX - x : 0;
            votes += next == result ? 0 : passed[next] % 2 == 0 ? 1 : -1;
            passed[next]++;
            x = nextX;
        }
    }
}
