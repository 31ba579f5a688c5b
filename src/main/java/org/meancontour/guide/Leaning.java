package org.meancontour.guide;

import java.util.List;
import java.util.stream.IntStream;
import org.meancontour.geometry.Raster;
import org.meancontour.work.Lists;

/**
 * How far one gap leans on the image's motion, and on the object's look. Each weight is a logistic
 * function of checks on the keys themselves. Its factors were fitted on six kinds of image, under
 * the condition that none of them is harmed.
 */
final class Leaning {
    /** In steps: distances below these are noise, and are added to keep ratios calm. */
    private static final double NOISE = 0.2;

    private static final double NOISE_OF_CARRYING = 0.3;

    /** The same, in radii. */
    private static final double NOISE_IN_RADII = 0.02;

    /** The most that a unit of log odds moves the boundary, in radii. */
    private static final double MOST_PUSH = 0.16;

    /**
     * A motion that explains all but 1/e of the change counts like this many standard deviations.
     */
    private static final double EVIDENCE_OF_MOTION = 4;

    private final double perimeter;

    /**
     * The logarithm of the change from key to key, over what is left of it once they are carried.
     */
    private final double explained;

    /**
     * The logarithm of how far the carried keys lie from the fill without an image, over how far
     * from each other.
     */
    private final double agreement;

    /**
     * The logarithm of the first of these distances in radii. A small one is not worth the risk.
     */
    private final double stake;

    /** From 0 to 1. */
    final double onLook;

    final double push;

    Leaning(GuidedGap gap, CarriedKeys keys, Appearance look, List<GapGuide.Evidence> slices) {
        int last = keys.slices.size() - 1;
        Raster first = keys.forward.get(0);
        Raster second = keys.backward.get(last);
        perimeter =
                (gap.regions.get(0).perimeter() + gap.regions.get(gap.length()).perimeter()) / 2 / gap.grid.step;
        double left = (keys.forward.get(last).areaBetween(second)
                        + keys.backward.get(0).areaBetween(first))
                / 2
                / perimeter;
        explained = Math.log((first.areaBetween(second) / perimeter + NOISE_OF_CARRYING) / (left + NOISE_OF_CARRYING));
        double discord = Lists.mean(slices, slice -> slice.discord) / perimeter;
        double departure = Lists.mean(slices, slice -> slice.shape.areaBetween(slice.carried)) / perimeter;
        agreement = Math.log((departure + NOISE) / (discord + NOISE));
        // The look counts if it sides with the motion, if that leaves much open, and unless it is
        // surer than it is right.
        double overconfidence = Lists.mean(slices, slice -> confidence(slice, look.band)) - look.skill;
        stake = Math.log(departure / gap.radius + NOISE_IN_RADII);
        double open = Math.log(discord / gap.radius + NOISE_IN_RADII);
        onLook = logistic(5.1 + 1.15 * Lists.mean(slices, this::vote) + 1.35 * (open + stake) - 7 * overconfidence);
        push = MOST_PUSH * onLook;
    }

    /**
     * From 0 to 1. Motion counts if the two keys agree on it, if the look does, and if it leads
     * from key to key.
     */
    double onMotion(GapGuide.Evidence slice) {
        return logistic(5 + 4.5 * agreement + 4.2 * vote(slice) + 1.3 * explained + 2 * stake);
    }

    double evidenceOfMotion() {
        return EVIDENCE_OF_MOTION * explained;
    }

    /**
     * Where the carried keys and the fill without an image differ: 1 if the look sides with the
     * first, -1 with the second.
     */
    private double vote(GapGuide.Evidence slice) {
        double votes = 0;
        double disputed = 0;
        for (int i = 0; i < slice.shape.values().length; i++) {
            double more = slice.carried.cover(i) - slice.shape.cover(i);
            votes += more * (2 * slice.probability.values()[i] - 1);
            disputed += Math.abs(more);
        }
        return votes / (disputed + NOISE * perimeter);
    }

    private static double confidence(GapGuide.Evidence slice, double band) {
        return IntStream.range(0, slice.carried.values().length)
                .filter(i -> Math.abs(slice.carried.values()[i]) < band)
                .mapToDouble(i -> Math.abs(2 * slice.probability.values()[i] - 1))
                .average()
                .orElse(0);
    }

    private static double logistic(double x) {
        return 1 / (1 + Math.exp(-x));
    }
}
