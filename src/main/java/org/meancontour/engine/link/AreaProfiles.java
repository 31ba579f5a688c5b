package org.meancontour.engine.link;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.overlay.Staircase;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Ramp;

/**
 * Predicts the areas of a stack's objects between whole slices: where each end comes, and where an
 * object is wider than on either key.
 *
 * <p>The area of an ellipsoid is a parabola along the stack, whose curvature depends on its proportions and not on
 * its size. So the curvature is learnt from all objects, and an end is where the parabola through an object's last
 * two keys comes down to zero.
 */
final class AreaProfiles {
    /** The share of the stack's curvatures that lie below the one that is taken. Flat stretches hide some. */
    private static final double QUANTILE = 0.67;

    /**
     * The share of the gap at which a part ends if the parabola foretells no end. It was fitted on the real stacks
     * of docs/performance.md; the synthetic scenes would favour a later one.
     */
    private static final double LATEST = 0.76;

    /** The share of its reach that an end keeps beyond the painted slices, where no slice bears it out. */
    private static final double PRESUMED = 0.8;

    /** The share of its reach that a long or ragged part loses: it is thinner than its area says, along the stack too. */
    private static final double RAGGED = 0.3;

    /** The turnover is the share of the keys' area that has no partner on the next slice. Between these two values,
     * thin parts come to end right after their keys.
     */
    private static final double USUAL_TURNOVER = 0.3;

    private static final double FLEETING = 0.6;

    /** The turnover is judged as if there were so many more parts, all of which go on. */
    private static final int PRIOR_PARTS = 3;

    /** The share of its last speed at which an end drifts on. */
    private static final double MOMENTUM = 0.7;

    /** How nearly the area of an end falls as a ball's does, if its keys show no trend. */
    private static final double DOME = 0.8;

    /** The area gained half-way across a gap, over that lost in a like gap beyond it. A parabola has an eighth. */
    private static final double SWELL = 0.1;

    /** A part counts as round up to the first slenderness, and as oblong from the second. */
    private static final double ROUND = 8;

    private static final double OBLONG = 10;

    private final DrawnSlices drawn;
    private final Strands strands;

    /** The fall of area, in square pixels per squared slice. */
    private final double curvature;

    private final double turnover;

    private AreaProfiles(List<Strand> all, DrawnSlices drawn) {
        this.drawn = drawn;
        strands = new Strands(all);
        curvature = curvature(all);
        List<Strand> inner = Lists.filter(all, strand -> !drawn.isBeyond(strand.start) && !drawn.isBeyond(strand.end));
        double lost =
                Lists.sum(Lists.filter(inner, Strand::isEnd), end -> end.key().area());
        turnover = lost
                / Math.max(1, Lists.sum(inner, strand -> strand.from.area() + strand.to.area()))
                * inner.size()
                / (inner.size() + PRIOR_PARTS);
    }

    static List<Track> in(List<Track> objects, DrawnSlices drawn) {
        AreaProfiles profiles = new AreaProfiles(Lists.flatMap(objects, Track::strands), drawn);
        return Lists.map(
                objects,
                object -> object.with(strand -> strand.isEnd() ? profiles.narrowed(strand) : profiles.swollen(strand)));
    }

    /**
     * The curvature of the stack's areas. Each key with a strand on both sides gives a second difference. Large
     * ones count more, by their radius.
     */
    private double curvature(List<Strand> all) {

        List<double[]> samples = new ArrayList<>();
        for (Strand strand : Lists.filter(all, each -> !each.isEnd())) {
            for (boolean atStart : new boolean[] {true, false}) {
                int slice = atStart ? strand.start : strand.end;
                double area = (atStart ? strand.from : strand.to).area();
                double inward = slope(Collections.singletonList(strand), atStart, area);
                List<Strand> beyond = atStart ? strands.before(strand) : strands.after(strand);
                Optional<Integer> absent = drawn.next(slice, !atStart);
                if (!beyond.isEmpty()) {
                    double outward = slope(beyond, !atStart, area);
                    samples.add(new double[] {
                        -(inward + outward) / (strand.length() + beyond.get(0).length()), Math.sqrt(area) / 2
                    });
                } else if (absent.isPresent()) {
                    int length = Math.abs(absent.get() - slice);
                    samples.add(new double[] {-(inward - area / length) / (strand.length() + length), Math.sqrt(area)});
                }
            }
        }
        samples.sort(Comparator.comparingDouble(sample -> sample[0]));
        double left = QUANTILE * Lists.sum(samples, sample -> sample[1]);
        for (double[] sample : samples) {
            left -= sample[1];
            if (left <= 0) {
                return Math.max(0, sample[0]);
            }
        }
        return 0;
    }

    /** The area that a part gains with each slice from one side of some crossings to the other. */
    private static double slope(List<Strand> crossings, boolean fromStart, double area) {
        double ratio = Lists.sum(crossings, each -> each.to.area()) / Lists.sum(crossings, each -> each.from.area());
        return area * ((fromStart ? ratio : 1 / ratio) - 1) / crossings.get(0).length();
    }

    /** An end with its {@link Narrowing}: where it comes, how it is rounded, and how it drifts. */
    private Strand narrowed(Strand end) {
        boolean upward = end.to.isEmpty();
        double area = end.key().area();
        List<Strand> behind = upward ? strands.before(end) : strands.after(end);
        // The share of the gap at which the parabola reaches zero.
        double foretold = Double.POSITIVE_INFINITY;
        // From -1 for a part that grew up to its last key, to 1 for one that shrank.
        double trend = 0;
        Vec drift = Vec.ZERO;
        if (!behind.isEmpty()) {
            Strand last = behind.get(0);
            double fall = slope(behind, !upward, area);
            foretold = slicesLeft(area, fall + curvature * last.length()) / end.length();
            trend = Math.tanh(Math.log1p(fall * last.length() / area));
            if (last.from.parts().size() == 1 && last.to.parts().size() == 1) {
                drift = last.to
                        .centroid()
                        .minus(last.from.centroid())
                        .times((upward ? MOMENTUM : -MOMENTUM) * end.length() / last.length());
            }
        }
        double reach = softMinimum(foretold, LATEST) * lasting(end.key());
        boolean presumed = drawn.isBeyond(upward ? end.end : end.start);
        if (presumed) {
            reach *= PRESUMED * certainty(trend, foretold);
        }
        return end.narrowing(new Narrowing(reach, DOME - trend / 2, drift, presumed));
    }

    /** Near the smaller of two numbers if they differ much, and a fifth below both if they are equal. */
    private static double softMinimum(double a, double b) {
        return Math.pow(Math.pow(a, -3) + Math.pow(b, -3), -1.0 / 3);
    }

    /**
     * How surely a part ends beyond the painted slices, from 0 to 1. The user may just have stopped painting there,
     * so its keys must foretell the end.
     */
    private double certainty(double trend, double foretold) {
        double notGrowing = Ramp.between(-0.3, -0.1, trend);
        double notCylinder = Ramp.between(0, 0.05, Math.abs(trend));
        double endsSoon = Ramp.between(2, 1.2, foretold);
        return drawn.whole.size() < 3 ? 0 : notGrowing * notCylinder * endsSoon;
    }

    /** The factor, from 0 to 1, by which its shape and a high turnover shorten a part's end. A round part keeps at least 0.7. */
    private double lasting(Region part) {
        double slenderness = Staircase.slenderness(part);
        double fleeting = Ramp.between(USUAL_TURNOVER, FLEETING, turnover)
                * (0.3 + 0.7 * Ramp.between(ROUND, OBLONG, slenderness));
        return (1 - fleeting) * (1 - RAGGED * Ramp.between(ROUND, 2 * ROUND, slenderness));
    }

    /** The slices after which an area that falls at some rate, and ever faster by the curvature, is gone. */
    private double slicesLeft(double area, double fall) {
        double sum = fall + Math.sqrt(fall * fall + 4 * curvature * area);
        return sum > 0 ? 2 * area / sum : Double.POSITIVE_INFINITY;
    }

    /** A compact part that narrows on both sides of a gap is widest within it. */
    private Strand swollen(Strand crossing) {
        double fall = Math.max(0, Math.min(outwardFall(crossing, true), outwardFall(crossing, false)));
        double mean = (crossing.from.area() + crossing.to.area()) / 2;
        double compact = Ramp.between(
                2 * ROUND, OBLONG, Math.max(Staircase.slenderness(crossing.from), Staircase.slenderness(crossing.to)));
        return crossing.swelling(compact * Math.min(0.5, SWELL * fall * crossing.length() / mean));
    }

    /** The area that a crossing loses with each slice beyond one of its keys. */
    private double outwardFall(Strand crossing, boolean atStart) {
        double area = (atStart ? crossing.from : crossing.to).area();
        List<Strand> beyond = atStart ? strands.before(crossing) : strands.after(crossing);
        if (!beyond.isEmpty()) {
            return -slope(beyond, !atStart, area);
        }
        int slice = atStart ? crossing.start : crossing.end;
        Optional<Integer> absent = drawn.next(slice, !atStart).filter(other -> !drawn.isBeyond(other));
        return absent.isPresent() ? area / Math.abs(absent.get() - slice) : 0;
    }
}
