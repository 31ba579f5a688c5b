package org.meancontour.guide;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.meancontour.geometry.Raster;
import org.meancontour.work.Lists;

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

    private final Forest forest;

    /** In steps. */
    final double band;

    /**
     * Trained on one key and asked on the other: the mean probability inside, less that outside.
     */
    final double skill;

    /** Takes the channels and the signed distances of both keys. */
    Appearance(List<List<Raster>> images, List<Raster> keys, double radius) {
        band = radius / 2 + 2;
        List<float[][]> features = Lists.map(images, Features::of);
        forest = train(features, keys, TREES);
        Forest first = train(features.subList(0, 1), keys.subList(0, 1), TEST_TREES);
        Forest second = train(features.subList(1, 2), keys.subList(1, 2), TEST_TREES);
        skill = (skill(first, features.get(1), keys.get(1)) + skill(second, features.get(0), keys.get(0))) / 2;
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

    private Forest train(List<float[][]> features, List<Raster> keys, int trees) {
        List<int[]> nodes = Lists.map(
                keys, key -> IntStream.concat(Arrays.stream(samples(key, true)), Arrays.stream(samples(key, false)))
                        .toArray());
        boolean[] inside = new boolean[(int) Lists.sum(nodes, own -> own.length)];
        float[][] table = new float[features.get(0).length][inside.length];
        int sample = 0;
        for (int k = 0; k < keys.size(); k++) {
            for (int node : nodes.get(k)) {
                for (int feature = 0; feature < table.length; feature++) {
                    table[feature][sample] = features.get(k)[feature][node];
                }
                inside[sample++] = keys.get(k).values()[node] < 0;
            }
        }
        return new Forest(table, inside, trees);
    }

    private double skill(Forest other, float[][] features, Raster key) {
        ToDoubleFunction<int[]> mean = nodes -> Arrays.stream(nodes)
                .mapToDouble(i -> other.probability(features, i))
                .average()
                .orElse(0.5);
        return mean.applyAsDouble(samples(key, true)) - mean.applyAsDouble(samples(key, false));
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
