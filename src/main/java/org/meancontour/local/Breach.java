package org.meancontour.local;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.geometry.Cleanup;
import org.meancontour.geometry.Faces;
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

    /** The weight of the result, where each input has 1. */
    private static final int RESULT = 1 << 20;

    /** Each piece of the breach is one face. */
    private final Faces faces;

    private final int[] sums;
    private final BitSet pieces;

    private Breach(Faces faces, int[] sums, BitSet pieces) {
        this.faces = faces;
        this.sums = sums;
        this.pieces = pieces;
    }

    static Breach of(Region result, List<Region> inputs) {
        int[] weights = new int[inputs.size() + 1];
        Arrays.fill(weights, 1);
        weights[inputs.size()] = RESULT;
        Faces faces = Faces.of(Lists.join(inputs, Collections.singleton(result)));
        int[] sums = faces.sums(weights);
        BitSet pieces = new BitSet();
        for (int face = 1; face < sums.length; face++) {
            pieces.set(face, sums[face] == RESULT || sums[face] == inputs.size());
        }
        return new Breach(faces, sums, pieces);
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
        BitSet kept = new BitSet();
        for (int face = pieces.nextSetBit(0); face >= 0; face = pieces.nextSetBit(face + 1)) {
            kept.set(face, keep.test(faces.part(face)));
        }
        return new Breach(faces, sums, kept);
    }

    List<Part> pieces() {
        return pieces.stream().mapToObj(faces::part).collect(Collectors.toList());
    }

    double area() {
        double area = 0;
        for (int face = pieces.nextSetBit(0); face >= 0; face = pieces.nextSetBit(face + 1)) {
            area += faces.area(face);
        }
        return area;
    }

    /** The result with what was lost and without what was added, on the grid of {@link Cleanup}. */
    Region undone() {
        return Cleanup.withoutSlivers(faces.united(face -> (sums[face] > RESULT / 2) != pieces.get(face)));
    }

    /**
     * Estimates on scanlines, as a share of the inputs' mean area, what the result lacks although
     * at least {@code many} inputs have it, and what it has although at most {@code few} do.
     */
    static double estimate(Region result, List<Region> inputs, int many, int few) {
        Envelope box = Region.bounds(inputs);
        box.expandToInclude(result.bounds());
        int rows = Overlap.rows(box, inputs.get(0).width());
        double step = box.getHeight() / rows;
        List<Scanlines> lines = Lists.map(inputs, input -> new Scanlines(input, box.getMinY(), step, rows));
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
                    double crossing = passed[k] % 2 == 0 ? lines.start(row, run) : lines.end(row, run);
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
