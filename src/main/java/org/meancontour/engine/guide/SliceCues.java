package org.meancontour.engine.guide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.raster.Raster;

/**
 * The cues that {@link Weighing} goes by on one slice: some for each node, and some for the slice as a whole. Each is
 * free of units, and about from -1 to 1. A change here needs a new fit of the weights.
 */
final class SliceCues {
    static final int OF_NODE = 13;
    static final int OF_SLICE = 13;

    /** In scales: nodes further than this from every guess at the boundary are not in doubt. */
    private static final double REACH = 0.8;

    /** The squared difference of two slices that is mere noise, where their spread is 1. */
    private static final float FAINT = 0.02f;

    /** The slice's place in the gap, from 1. */
    final int slice;

    /** The signed distances of the fill without an image, and of the keys as the image's motion carries them. */
    final Raster shape;

    final Raster carried;

    /** The area between the two carried keys, in square steps. */
    final double discord;

    private final GapEvidence evidence;
    private final Raster forward;
    private final Raster backward;
    private final double t;
    private final Raster probability;

    /** The cues of the nodes, one raster for each. */
    final List<Raster> nodes = new ArrayList<>();

    /** The cues on one of the gap's sound slices, from 0. */
    SliceCues(GapEvidence evidence, int index, GapGuide.Blend blend) {
        this.evidence = evidence;
        GuidedGap gap = evidence.gap;
        slice = evidence.carried.slices.get(index + 1);
        t = slice / (double) gap.length();
        forward = evidence.carried.forward.get(index + 1);
        backward = evidence.carried.backward.get(index + 1);
        shape = gap.distances(gap.regions.get(slice));
        carried = gap.isEnd() ? forward : blended(blend);
        discord = gap.isEnd() ? 0 : forward.areaBetween(backward);
        List<Raster> channels = evidence.image.slices.get(slice);
        probability = evidence.look.probability(channels, shape, carried);
        addShapes();
        Raster odds = Appearance.logOdds(probability);
        nodes.add(odds.times(1 / 3.0));
        nodes.add(odds.blurred(3).times(1 / 3.0));
        Raster grey = evidence.look.greyness(channels);
        nodes.add(grey.blurred(0.8));
        nodes.add(grey.blurred(2.5));
        addLikenesses(channels);
    }

    private Raster blended(GapGuide.Blend blend) {
        Region from = evidence.gap.outline(forward);
        Region to = evidence.gap.outline(backward);
        Region between = from.isEmpty() || to.isEmpty() ? Region.EMPTY : blend.between(from, to, t);
        return between.isEmpty() ? shape : evidence.gap.distances(between);
    }

    private void addShapes() {
        float[] first = evidence.keys.get(0).values();
        float[] second = evidence.keys.get(1).values();
        Raster apart = forward.like(i -> Math.abs(forward.values()[i] - backward.values()[i]));
        Raster outer = shape.like(i -> Math.min(first[i], second[i]));
        Raster inner = shape.like(i -> Math.max(first[i], second[i]));
        for (Raster distances : Arrays.asList(shape, carried, forward.mixed(1 - t, backward, t), apart, outer, inner)) {
            nodes.add(distances.like(i -> squashed(3 * distances.values()[i] / evidence.gap.scale)));
        }
    }

    /** Where the keys differ, a node sides with the key whose image is more like its own, in place or carried along. */
    private void addLikenesses(List<Raster> channels) {
        List<Raster> first = evidence.image.slices.get(0);
        List<Raster> last = evidence.image.slices.get(evidence.gap.length());
        Raster inPlace = siding(
                unlikeness(channels, first), unlikeness(channels, last), evidence.keys.get(0), evidence.keys.get(1));
        nodes.add(inPlace);
        nodes.add(inPlace.blurred(4));
        int index = evidence.carried.slices.indexOf(slice);
        nodes.add(siding(
                unlikeness(channels, evidence.carried.carry(first, index, true)),
                unlikeness(channels, evidence.carried.carry(last, index, false)),
                forward,
                backward));
    }

    private static Raster unlikeness(List<Raster> channels, List<Raster> others) {
        Raster sum = channels.get(0).like(i -> 0);
        for (int c = 0; c < channels.size(); c++) {
            Raster difference = channels.get(c).mixed(1, others.get(c), -1).blurred(0.8);
            sum = sum.mixed(1, difference.times(difference), 1.0 / channels.size());
        }
        return sum.blurred(1.8);
    }

    private static Raster siding(Raster fromFirst, Raster fromSecond, Raster first, Raster second) {
        float[] a = fromFirst.values();
        float[] b = fromSecond.values();
        return first.like(i -> (b[i] - a[i]) / (a[i] + b[i] + FAINT) * (first.cover(i) - second.cover(i)));
    }

    private static double squashed(double x) {
        return x / Math.sqrt(1 + x * x);
    }

    /** Whether a node is near enough to some guess at the boundary, or between two, to be weighed. */
    boolean isInDoubt(int node) {
        double reach = REACH * evidence.gap.scale;
        float a = shape.values()[node];
        float b = carried.values()[node];
        return Math.min(a, b) < reach && Math.max(a, b) > -reach;
    }

    /** The cues of the slice as a whole. */
    float[] whole() {
        GuidedGap gap = evidence.gap;
        double departure = shape.areaBetween(carried) / evidence.perimeter;
        double open = discord / evidence.perimeter;
        return Weighing.floats(
                gap.isEnd() ? 1 : 0,
                gap.isEnd() ? 2 * t - 1 : 0,
                Math.min(2.5, Math.sqrt(slice * (1 - t))) - 1,
                evidence.look.skill,
                squashed(evidence.explained),
                squashed(evidence.clarity / 4 - 1),
                squashed(Math.log((departure + GapEvidence.NOISE) / (open + GapEvidence.NOISE))),
                squashed(5 * departure / gap.scale),
                squashed(5 * open / gap.scale),
                mean(probability, i -> carried.cover(i) - shape.cover(i), 2, -1),
                mean(probability, carried::cover, 2, -1),
                mean(nodes.get(OF_NODE - 3), carried::cover, 1, 0),
                mean(nodes.get(8), carried::cover, 1, 0));
    }

    /** The mean of a raster, times a gain and plus an offset, under weights that may be negative. */
    private double mean(Raster raster, IntToDoubleFunction weight, double gain, double offset) {
        float[] values = raster.values();
        double sum = 0;
        double total = GapEvidence.NOISE * evidence.perimeter;
        for (int i = 0; i < values.length; i++) {
            double own = weight.applyAsDouble(i);
            sum += own * (gain * values[i] + offset);
            total += Math.abs(own);
        }
        return sum / total;
    }
}
