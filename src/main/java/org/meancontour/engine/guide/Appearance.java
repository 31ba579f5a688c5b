package org.meancontour.engine.guide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.raster.Raster;
import org.meancontour.model.work.Lists;

/**
 * What the inside and the outside of an object look like, learnt from a band round its two keys.
 */
final class Appearance {
    private static final int TREES = 16;

    /** Enough to tell how well one key's look holds on the other. */
    private static final int TEST_TREES = 4;

    /** On either side of each key's boundary. */
    private static final int SAMPLES = 400;

    /** Probabilities are kept this far from 0 and 1, which bounds the odds. */
    private static final double DOUBT = 0.02;

    /** The squared contrast that is mere noise, where the spread of the image is 1. */
    private static final double FAINT = 0.2;

    private final Forest forest;

    /** For each channel, the mean inside as x, and the mean outside as y. */
    private final List<Vec> greys = new ArrayList<>();

    /** The width of the band round the keys that is learnt from, in steps. */
    private final double band;

    /**
     * Trained on one key and asked on the other: the mean probability inside, less that outside. For an end: how
     * much less its place looks like the object on the slice without it.
     */
    final double skill;

    /**
     * Learns from the channels and the signed distances of both keys. For an end, the second is the slice without the
     * object.
     */
    Appearance(List<List<Raster>> images, List<Raster> keys, double radius, boolean isEnd) {
        band = radius / 2 + 2;
        Samples first = new Samples(images.get(0), samples(keys.get(0), true), samples(keys.get(0), false));
        Samples second = isEnd
                ? new Samples(images.get(1), new int[0], first.inside)
                : new Samples(images.get(1), samples(keys.get(1), true), samples(keys.get(1), false));
        forest = train(Arrays.asList(first, second), TREES);
        Forest ofFirst = train(Collections.singletonList(first), TEST_TREES);
        skill = isEnd
                ? first.mean(ofFirst, true) - second.mean(ofFirst, false)
                : (second.skill(ofFirst) + first.skill(train(Collections.singletonList(second), TEST_TREES))) / 2;
        for (int c = 0; c < images.get(0).size(); c++) {
            List<Samples> drawn = isEnd ? Collections.singletonList(first) : Arrays.asList(first, second);
            int channel = c;
            greys.add(new Vec(
                    Lists.mean(drawn, each -> each.grey(channel, true)),
                    Lists.mean(drawn, each -> each.grey(channel, false))));
        }
    }

    /** The nodes of one slice that are known to be inside and outside. */
    private static final class Samples {
        final List<Raster> channels;
        final float[][] features;
        final int[] inside;
        final int[] outside;

        Samples(List<Raster> channels, int[] inside, int[] outside) {
            this.channels = channels;
            this.inside = inside;
            this.outside = outside;
            features = Features.of(channels);
        }

        double mean(Forest forest, boolean ofInside) {
            return Arrays.stream(ofInside ? inside : outside)
                    .mapToDouble(i -> forest.probability(features, i))
                    .average()
                    .orElse(0.5);
        }

        double skill(Forest forest) {
            return mean(forest, true) - mean(forest, false);
        }

        double grey(int channel, boolean ofInside) {
            float[] values = channels.get(channel).values();
            return Arrays.stream(ofInside ? inside : outside)
                    .mapToDouble(i -> values[i])
                    .average()
                    .orElse(0);
        }
    }

    /**
     * Each node's grey value on a scale from 1 for the mean grey of the inside, to -1 for that of the outside. It
     * is near 0 if the two hardly differ.
     */
    Raster greyness(List<Raster> channels) {
        double contrast = Lists.sum(greys, grey -> Math.pow(grey.x - grey.y, 2)) + FAINT;
        Raster sum = channels.get(0).like(i -> 0);
        for (int c = 0; c < channels.size(); c++) {
            Vec grey = greys.get(c);
            float[] values = channels.get(c).values();
            sum = sum.mixed(1, sum.like(i -> values[i] - (grey.x + grey.y) / 2), 2 * (grey.x - grey.y) / contrast);
        }
        float[] sums = sum.values();
        return sum.like(i -> Math.max(-1.5, Math.min(1.5, sums[i])));
    }

    /** Evenly chosen nodes of the band on one side of a key's boundary. */
    private int[] samples(Raster key, boolean inside) {
        int[] all = IntStream.range(0, key.values().length)
                .filter(i -> (key.values()[i] < 0) == inside && Math.abs(key.values()[i]) < band)
                .toArray();
        int count = Math.min(SAMPLES, all.length);
        return IntStream.range(0, count)
                .map(j -> all[(int) ((j + 0.5) * all.length / count)])
                .toArray();
    }

    private static Forest train(List<Samples> slices, int trees) {
        boolean[] inside = new boolean[(int) Lists.sum(slices, slice -> slice.inside.length + slice.outside.length)];
        float[][] table = new float[slices.get(0).features.length][inside.length];
        int sample = 0;
        for (Samples slice : slices) {
            for (int k = 0; k < slice.inside.length + slice.outside.length; k++, sample++) {
                inside[sample] = k < slice.inside.length;
                int node = inside[sample] ? slice.inside[k] : slice.outside[k - slice.inside.length];
                for (int feature = 0; feature < table.length; feature++) {
                    table[feature][sample] = slice.features[feature][node];
                }
            }
        }
        return new Forest(table, inside, trees);
    }

    /** How likely each node is to be inside. Beyond the band round all guesses, those decide. */
    Raster probability(List<Raster> channels, Raster guess, Raster otherGuess) {
        float[][] features = Features.of(channels);
        Raster sparse = new Raster(guess.width, guess.height);
        // Only the white squares of a chessboard are asked about, as the answers are blurred
        // anyway.
        for (int y = 0; y < guess.height; y++) {
            for (int i = y * guess.width + y % 2; i < (y + 1) * guess.width; i += 2) {
                float a = guess.values()[i];
                float b = otherGuess.values()[i];
                sparse.values()[i] =
                        a > band && b > band ? 0 : a < -band && b < -band ? 1 : forest.probability(features, i);
            }
        }
        float[] v = sparse.values();
        for (int y = 1; y < guess.height - 1; y++) {
            for (int i = y * guess.width + 1 + y % 2; i < (y + 1) * guess.width - 1; i += 2) {
                v[i] = (v[i - 1] + v[i + 1] + v[i - guess.width] + v[i + guess.width]) / 4;
            }
        }
        return sparse;
    }

    static Raster logOdds(Raster probability) {
        return probability
                .like(i -> Math.log((probability.values()[i] + DOUBT)
                        / (1 + DOUBT - probability.values()[i])))
                .blurred(1);
    }
}
