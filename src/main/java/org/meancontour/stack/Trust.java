package org.meancontour.stack;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.meancontour.geometry.Boundary;
import org.meancontour.geometry.Overlap;
import org.meancontour.geometry.Region;
import org.meancontour.geometry.Spacing;
import org.meancontour.work.Lists;
import org.meancontour.work.Workers;

/**
 * How far an object's filling can be trusted, found by predicting each inner key from the others.
 */
public final class Trust {
    /**
     * Until a key can be left out, a gap's error is taken as this share of the change across it.
     */
    private static final double SHARE_OF_CHANGE = 0.25;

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

    public final List<Check> checks = new ArrayList<>();

    /** The middle of the gap in which most volume is in doubt, or 0 if no slice is left to draw. */
    public final int nextSlice;

    /** That volume, for comparing objects. */
    public final double doubt;

    public Trust(Track track, Style style, Spacing spacing) {
        Map<Integer, List<Gap>> starting = Lists.group(track.gaps, gap -> gap.start);
        Map<Integer, List<Gap>> ending = Lists.group(track.gaps, gap -> gap.end);
        for (Gap before : track.gaps) {
            for (Gap after : starting.getOrDefault(before.end, Collections.emptyList())) {
                if (before.to.equals(after.from)) {
                    Gap both = new Gap(before.start, before.from, after.end, after.to);
                    List<Gap> gaps =
                            new ArrayList<>(
                                    ending.getOrDefault(both.start, Collections.emptyList()));
                    gaps.add(both);
                    gaps.addAll(starting.getOrDefault(both.end, Collections.emptyList()));
                    Region predicted =
                            Filling.of(
                                            gaps,
                                            style,
                                            (gap, z) -> z == before.end && gap.equals(both),
                                            Workers.SERIAL)
                                    .get(0)
                                    .section
                                    .region;
                    checks.add(
                            new Check(
                                    before.end,
                                    Overlap.exact(predicted, before.to).dice(),
                                    distance(predicted, before.to, spacing),
                                    both.length()));
                }
            }
        }
        int next = 0;
        double most = 0;
        for (Gap gap : track.gaps) {
            double perimeter = (gap.from.perimeter() + gap.to.perimeter()) / 2 * spacing.x;
            // A small floor makes the longest gap win where nothing else tells them apart.
            double volume =
                    (expectedError(gap, spacing) + 0.01 * spacing.x)
                            * perimeter
                            * (gap.length() - 1)
                            * spacing.z;
            if (volume > most) {
                most = volume;
                next = gap.start + gap.length() / 2;
            }
        }
        nextSlice = next;
        doubt = most;
    }

    /**
     * The errors at the gap's ends, scaled from the span over which they were predicted to its own.
     */
    private double expectedError(Gap gap, Spacing spacing) {
        List<Check> ends =
                Lists.filter(checks, check -> check.slice == gap.start || check.slice == gap.end);
        return ends.isEmpty()
                ? SHARE_OF_CHANGE * distance(gap.from, gap.to, spacing)
                : Lists.sum(ends, check -> check.distance * gap.length() / check.span)
                        / ends.size();
    }

    private static double distance(Region a, Region b, Spacing spacing) {
        return a.isEmpty()
                ? b.radius() * spacing.x
                : new Boundary(a.map(spacing::scale)).meanGap(new Boundary(b.map(spacing::scale)));
    }
}
