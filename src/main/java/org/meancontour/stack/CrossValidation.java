package org.meancontour.stack;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.meancontour.geometry.Boundary;
import org.meancontour.geometry.Overlap;
import org.meancontour.geometry.Region;
import org.meancontour.geometry.Spacing;
import org.meancontour.work.Lists;
import org.meancontour.work.Workers;

/**
 * How far an object's filling can be trusted, found by predicting each inner key from the others.
 */
public final class CrossValidation {
    /**
     * Until a key can be left out, a gap's error is taken as this share of the change across it.
     */
    private static final double SHARE_OF_CHANGE = 0.25;

    /** About this share of the area on which the image's evidence conflicts turns out wrong. */
    private static final double SHARE_OF_CONFLICT = 0.5;

    /** In pixels. It makes the longest gap win where nothing else tells them apart. */
    private static final double LEAST_ERROR = 0.01;

    /** One inner key against its prediction. */
    public static final class Check {
        public final int slice;
        public final double dice;

        /** The mean boundary distance, calibrated. */
        public final double distance;

        private final int span;

        private Check(int slice, double dice, double distance, int span) {
            this.slice = slice;
            this.dice = dice;
            this.distance = distance;
            this.span = span;
        }
    }

    public final List<Check> checks;

    /**
     * The slice most worth drawing, in the gap in which most volume is in doubt, or 0 if no slice
     * is left to draw.
     */
    public final int nextSlice;

    /** That volume, for comparing objects. */
    public final double doubt;

    /**
     * The keys are predicted without the image. Where that was used, its conflicts say what is in
     * doubt.
     */
    public CrossValidation(FilledObject object, FillMethod fill, Spacing spacing) {
        KeyedObject keyed = object.keyed;
        Map<Gap, List<GapFilling.Slice>> guided =
                Lists.group(Lists.filter(object.filled, slice -> slice.section.conflict > 0), slice -> slice.gap);
        Map<Integer, List<Gap>> starting = Lists.group(keyed.gaps, gap -> gap.start);
        Map<Integer, List<Gap>> ending = Lists.group(keyed.gaps, gap -> gap.end);
        List<Check> made = new ArrayList<>();
        GapFilling filling = new GapFilling(fill);
        for (Gap before : keyed.gaps) {
            for (Gap after : starting.getOrDefault(before.end, Collections.emptyList())) {
                if (before.to.equals(after.from)) {
                    Gap both = new Gap(before.start, before.from, after.end, after.to);
                    List<Gap> gaps = Lists.join(
                            ending.getOrDefault(both.start, Collections.emptyList()), Collections.singleton(both));
                    gaps.addAll(starting.getOrDefault(both.end, Collections.emptyList()));
                    BiPredicate<Gap, Integer> leftOut = (gap, z) -> z == before.end && gap.equals(both);
                    Region predicted =
                            filling.slices(gaps, leftOut, Workers.SERIAL).get(0).section.region;
                    double dice = Overlap.exact(predicted, before.to).dice();
                    made.add(new Check(before.end, dice, distance(predicted, before.to, spacing), both.length()));
                }
            }
        }
        checks = Lists.frozen(made);
        int next = 0;
        double most = 0;
        for (Gap gap : keyed.gaps) {
            double perimeter = (gap.from.perimeter() + gap.to.perimeter()) / 2 * spacing.x;

            double volume = (expectedError(gap, spacing) + LEAST_ERROR * spacing.x)
                    * perimeter
                    * (gap.length() - 1)
                    * spacing.z;
            int middle = gap.start + gap.length() / 2;
            List<GapFilling.Slice> slices = guided.get(gap);
            if (slices != null) {
                volume = SHARE_OF_CONFLICT
                        * Lists.sum(slices, slice -> slice.section.conflict)
                        * spacing.x
                        * spacing.y
                        * spacing.z;
                middle = Lists.best(
                                slices,
                                slice -> slice.section.conflict
                                        * Math.sqrt((slice.slice - gap.start) * (double) (gap.end - slice.slice)))
                        .slice;
            }
            if (volume > most) {
                most = volume;
                next = middle;
            }
        }
        nextSlice = next;
        doubt = most;
    }

    /**
     * The errors at the gap's ends, scaled from the span over which they were predicted to its own.
     */
    private double expectedError(Gap gap, Spacing spacing) {
        List<Check> ends = Lists.filter(checks, check -> check.slice == gap.start || check.slice == gap.end);
        return ends.isEmpty()
                ? SHARE_OF_CHANGE * distance(gap.from, gap.to, spacing)
                : Lists.sum(ends, check -> check.distance * gap.length() / check.span) / ends.size();
    }

    private static double distance(Region a, Region b, Spacing spacing) {
        return a.isEmpty()
                ? b.radius() * spacing.x
                : new Boundary(a.map(spacing::scale)).gaps(new Boundary(b.map(spacing::scale))).mean;
    }
}
