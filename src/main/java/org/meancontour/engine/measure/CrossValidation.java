package org.meancontour.engine.measure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.meancontour.engine.blend.FillMethod;
import org.meancontour.engine.blend.Section;
import org.meancontour.engine.link.Gap;
import org.meancontour.engine.link.Strands;
import org.meancontour.engine.stack.FilledSlice;
import org.meancontour.engine.stack.GapFilling;
import org.meancontour.engine.stack.Solid;
import org.meancontour.model.geometry.Boundary;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Spacing;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.work.Lists;

/**
 * How far an object's filling can be trusted, found by predicting each inner key from the others.
 */
public final class CrossValidation {
    /**
     * Until a key can be left out, a gap's error is taken as this share of the change across it.
     */
    private static final double SHARE_OF_CHANGE = 0.25;

    /**
     * An error, in pixels, that is added to every gap's. It makes the longest gap win where nothing else tells them
     * apart.
     */
    private static final double LEAST_ERROR = 0.01;

    /** Distances are taken every two pixels along a boundary, and at no fewer points than this. */
    private static final int FEWEST_SAMPLES = 32;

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

    /** The volume in doubt in that gap, for comparing objects. */
    public final double doubt;

    /** The same over all gaps: about how much may be wrongly in or out. NaN if it was filled from no two keys on slices. */
    public final double totalDoubt;

    /**
     * Checks an object. The keys are predicted without the image. Where that was used, its conflicts say what is in
     * doubt.
     */
    public CrossValidation(Solid object, FillMethod fill, Spacing spacing) {
        checks = Lists.frozen(
                checks(Lists.filter(object.track.gaps, gap -> !gap.isEnd()), new GapFilling(fill), spacing));
        Map<Gap, List<FilledSlice>> guided =
                Lists.group(Lists.filter(object.filled, slice -> slice.section.conflict > 0), slice -> slice.gap);
        int next = 0;
        double most = 0;
        double total = object.track.gaps.isEmpty() && !object.filled.isEmpty() ? Double.NaN : 0;
        for (Gap gap : Lists.filter(object.track.gaps, each -> each.strands.get(0).first <= each.strands.get(0).last)) {
            double perimeter = (gap.from.perimeter() + gap.to.perimeter()) / 2 * spacing.x;
            double volume = (expectedError(gap, spacing) + LEAST_ERROR * spacing.x)
                    * perimeter
                    * (gap.length() - 1)
                    * spacing.z;
            int middle = (gap.strands.get(0).first + gap.strands.get(0).last) / 2;
            List<FilledSlice> slices = guided.get(gap);
            if (slices != null) {
                volume = Lists.sum(slices, slice -> slice.section.conflict) * spacing.x * spacing.y * spacing.z;
                middle = Lists.best(
                                slices,
                                slice -> slice.section.conflict
                                        * Math.sqrt((slice.slice - gap.start) * (double) (gap.end - slice.slice)))
                        .slice;
            }
            total += volume;
            if (volume > most) {
                most = volume;
                next = middle;
            }
        }
        nextSlice = next;
        doubt = most;
        totalDoubt = total;
    }

    private static List<Check> checks(List<Gap> gaps, GapFilling filling, Spacing spacing) {
        Map<Integer, List<Gap>> starting = Lists.group(gaps, gap -> gap.start);
        Map<Integer, List<Gap>> ending = Lists.group(gaps, gap -> gap.end);
        List<Check> made = new ArrayList<>();
        for (Gap before : gaps) {
            for (Gap after : starting.getOrDefault(before.end, Collections.emptyList())) {
                if (new HashSet<>(before.to.shells()).equals(new HashSet<>(after.from.shells()))) {
                    Gap both = Gap.between(before.start, before.from, after.end, after.to);
                    List<Gap> beside = Lists.join(
                            ending.getOrDefault(both.start, Collections.emptyList()),
                            starting.getOrDefault(both.end, Collections.emptyList()));
                    Strands others = new Strands(Lists.flatMap(beside, gap -> gap.strands));
                    Region predicted = Section.union(Lists.map(both.strands, strand -> filling.path(strand, others)
                                    .apply(strand.share(before.end))))
                            .region;
                    double dice = Overlap.exact(predicted, before.to).dice();
                    made.add(new Check(before.end, dice, distance(predicted, before.to, spacing), both.length()));
                }
            }
        }
        return made;
    }

    /**
     * The errors at the gap's ends, scaled from the span over which they were predicted to its own.
     */
    private double expectedError(Gap gap, Spacing spacing) {
        List<Check> ends = Lists.filter(checks, check -> check.slice == gap.start || check.slice == gap.end);
        return ends.isEmpty() || gap.isEnd()
                ? SHARE_OF_CHANGE * distance(gap.from, gap.to, spacing)
                : Lists.sum(ends, check -> check.distance * gap.length() / check.span) / ends.size();
    }

    private static double distance(Region a, Region b, Spacing spacing) {
        return a.isEmpty() || b.isEmpty()
                ? (a.radius() + b.radius()) * spacing.x
                : new Boundary(a.map(spacing::scale)).meanGap(new Boundary(b.map(spacing::scale)), (int)
                        Math.max(FEWEST_SAMPLES, b.perimeter() / 2));
    }
}
