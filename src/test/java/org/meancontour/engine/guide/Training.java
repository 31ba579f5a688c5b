package org.meancontour.engine.guide;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.meancontour.model.work.Lists;

/** Fits the weights of {@link Weighing} to samples: Adam on the cross-entropy, with a fixed seed. */
final class Training {
    private static final int STEPS = 12_000;
    private static final int BATCH = 256;
    private static final double RATE = 0.01;

    /** The weight decay. It keeps the weights to what holds on several kinds of image. */
    private static final double DECAY = 0.02;

    /** The noise on the cues of a slice, which are few, and would otherwise tell the training stacks apart. */
    private static final double JITTER = 0.1;

    private final float[] weights = new float[Weighing.WEIGHTS];
    private final Weighing weighing = new Weighing(weights);
    private final double[] gradient = new double[weights.length];
    private final float[] hidden = new float[Weighing.HIDDEN];
    private final float[] outputs = new float[Weighing.OUTPUTS];
    private final Random random = new Random(1);

    private Training() {}

    static float[] fit(List<Sample> samples) {
        return new Training().run(samples);
    }

    /** The weight of the samples that come out wrong, over that without an image. */
    static double error(float[] weights, List<Sample> samples) {
        Weighing weighing = new Weighing(weights);
        float[] outputs = new float[Weighing.OUTPUTS];
        double wrong = 0;
        for (Sample sample : samples) {
            weighing.apply(sample.inputs(), new float[Weighing.HIDDEN], outputs);
            wrong += (Weighing.distance(sample.shape(), sample.carried(), outputs) < 0) == sample.inside()
                    ? 0
                    : sample.weight();
        }
        return wrong / Lists.sum(samples, sample -> sample.isWrongWithoutImage() ? sample.weight() : 0);
    }

    private float[] run(List<Sample> samples) {
        for (int i = 0; i < weights.length; i++) {
            weights[i] = (float) (0.2 * random.nextGaussian());
        }
        double[] mean = new double[weights.length];
        double[] square = new double[weights.length];
        for (int step = 1; step <= STEPS; step++) {
            Arrays.fill(gradient, 0);
            for (int n = 0; n < BATCH; n++) {
                addGradient(samples.get(random.nextInt(samples.size())));
            }
            double rate = RATE * Math.min(step / 200.0, 1 - step / (double) STEPS);
            for (int i = 0; i < weights.length; i++) {
                mean[i] += 0.1 * (gradient[i] - mean[i]);
                square[i] += 0.01 * (gradient[i] * gradient[i] - square[i]);
                weights[i] -= (float) (rate * (mean[i] / (Math.sqrt(square[i]) + 1e-8) + DECAY * weights[i]));
            }
        }
        return weights;
    }

    private void addGradient(Sample sample) {
        float[] inputs = sample.inputs().clone();
        for (int k = SliceCues.OF_NODE + 2; k < inputs.length; k++) {
            inputs[k] += (float) (JITTER * 1.7 * (2 * random.nextFloat() - 1));
        }
        weighing.apply(inputs, hidden, outputs);
        float distance = Weighing.distance(sample.shape(), sample.carried(), outputs);
        float inside = Weighing.logistic(-distance * outputs[2]);
        // Samples that are sure and wrong count less, as a boundary cannot reach them anyway.
        double right = sample.inside() ? inside : 1 - inside;
        double miss = sample.weight() * (inside - (sample.inside() ? 1 : 0)) * Math.pow(right, 0.3);
        double[] byOutput = {
            -miss * outputs[2] * (sample.carried() - sample.shape()) * outputs[0] * (1 - outputs[0]),
            miss * outputs[2] * Weighing.PUSH,
            -miss * distance * outputs[2] * (1 - outputs[2] / (4 * Weighing.SHARPNESS))
        };
        int second = Weighing.HIDDEN * (Weighing.INPUTS + 1);
        for (int h = 0; h < Weighing.HIDDEN; h++) {
            double byHidden = 0;
            for (int o = 0; o < Weighing.OUTPUTS; o++) {
                gradient[second + o * (Weighing.HIDDEN + 1) + h] += byOutput[o] * hidden[h];
                byHidden += byOutput[o] * weights[second + o * (Weighing.HIDDEN + 1) + h];
            }
            byHidden *= Math.pow(1 - Math.abs(hidden[h]), 2);
            for (int k = 0; k <= Weighing.INPUTS; k++) {
                gradient[h * (Weighing.INPUTS + 1) + k] += byHidden * (k < Weighing.INPUTS ? inputs[k] : 1);
            }
        }
        for (int o = 0; o < Weighing.OUTPUTS; o++) {
            gradient[second + o * (Weighing.HIDDEN + 1) + Weighing.HIDDEN] += byOutput[o];
        }
    }
}
