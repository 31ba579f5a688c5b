package org.meancontour.engine.guide;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Extremely randomised trees (Geurts, Ernst and Wehenkel 2006), which tell inside from outside. The
 * random numbers have a fixed seed, so the same samples give the same trees.
 */
final class Forest {
    /** So few samples are not split further. */
    private static final int LEAF = 8;

    private static final int TRIES = 4;

    private final SplittableRandom random = new SplittableRandom(1);

    /** The training values, by feature and sample. */
    private final float[][] samples;

    private final boolean[] inside;
    private final int[] roots;

    /**
     * Node i tests a feature against its value, and goes on to a child or the one after it. A leaf
     * has no feature.
     */
    private final int[] feature;

    private final float[] value;
    private final int[] child;
    private int nodes;

    Forest(float[][] samples, boolean[] inside, int trees) {
        this.samples = samples;
        this.inside = inside;
        roots = new int[trees];
        feature = new int[2 * inside.length * trees + trees];
        value = new float[feature.length];
        child = new int[feature.length];
        int[] order = IntStream.range(0, inside.length).toArray();
        for (int tree = 0; tree < trees; tree++) {
            roots[tree] = nodes++;
            grow(roots[tree], order, 0, order.length);
        }
    }

    private void grow(int node, int[] order, int from, int to) {
        int positives = 0;
        for (int i = from; i < to; i++) {
            positives += inside[order[i]] ? 1 : 0;
        }
        feature[node] = -1;
        if (positives > 0 && positives < to - from && to - from > LEAF) {
            chooseSplit(node, order, from, to, positives);
        }
        if (feature[node] < 0) {
            value[node] = (positives + 0.5f) / (to - from + 1);
            return;
        }
        int middle = from;
        for (int i = from; i < to; i++) {
            int sample = order[i];
            if (samples[feature[node]][sample] < value[node]) {
                order[i] = order[middle];
                order[middle++] = sample;
            }
        }
        int first = nodes;
        child[node] = first;
        nodes += 2;
        grow(first, order, from, middle);
        grow(first + 1, order, middle, to);
    }

    /** Of a few random splits, takes the one with the least Gini impurity. */
    private void chooseSplit(int node, int[] order, int from, int to, int positives) {
        double best = 0;
        for (int attempt = TRIES; attempt > 0; attempt--) {
            int tried = random.nextInt(samples.length);
            float[] values = samples[tried];
            float threshold = (values[order[random.nextInt(from, to)]] + values[order[random.nextInt(from, to)]]) / 2;
            int below = 0;
            int positivesBelow = 0;
            for (int i = from; i < to; i++) {
                int isBelow = values[order[i]] < threshold ? 1 : 0;
                below += isBelow;
                positivesBelow += inside[order[i]] ? isBelow : 0;
            }
            int above = to - from - below;
            double purity = Math.pow(positivesBelow, 2) / below + Math.pow(positives - positivesBelow, 2) / above;
            if (below > 0 && above > 0 && purity > best) {
                best = purity;
                feature[node] = tried;
                value[node] = threshold;
            }
        }
    }

    /** How likely a node of a slice is to be inside. */
    float probability(float[][] features, int index) {
        float sum = 0;
        for (int root : roots) {
            int node = root;
            while (feature[node] >= 0) {
                node = child[node] + (features[feature[node]][index] < value[node] ? 0 : 1);
            }
            sum += value[node];
        }
        return sum / roots.length;
    }
}
