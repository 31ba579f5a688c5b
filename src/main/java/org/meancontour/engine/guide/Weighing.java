package org.meancontour.engine.guide;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;

/**
 * How far each node leans on the image's motion and on the object's look. With the signed distances S of the fill
 * without an image and C of the carried keys, both in scales of the gap, the result is the inside of
 *
 * <pre>S + u (C - S) - p &lt; 0</pre>
 *
 * A small network with one hidden layer gives the share u, the push p and the sharpness of that boundary from the
 * {@link SliceCues}. Its weights are the resource weights.txt, which GuideFitting in the tests writes.
 */
final class Weighing {
    static final int HIDDEN = 24;
    static final int OUTPUTS = 3;
    static final int INPUTS = SliceCues.OF_NODE + SliceCues.OF_SLICE;

    /** The weights into each hidden unit and its bias, and then those into each output and its bias. */
    static final int WEIGHTS = HIDDEN * (INPUTS + 1) + OUTPUTS * (HIDDEN + 1);

    /** The output of the network that pushes a boundary by one scale is the inverse of this. */
    static final float PUSH = 0.2f;

    /** The log odds that lie one scale from the boundary, if the network has nothing to add. */
    static final float SHARPNESS = 10;

    static final Weighing FITTED = new Weighing(read());

    private final float[] weights;

    Weighing(float[] weights) {
        this.weights = weights;
    }

    private static float[] read() {
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(
                Objects.requireNonNull(Weighing.class.getResourceAsStream("weights.txt")), StandardCharsets.UTF_8))) {
            return floats(lines.lines()
                    .filter(line -> !line.startsWith("#"))
                    .flatMap(line -> Arrays.stream(line.trim().split(" +", -1)))
                    .mapToDouble(Double::parseDouble)
                    .toArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Fills in the hidden units and the outputs for some inputs. The share is from 0 to 1, and the sharpness
     * positive.
     */
    void apply(float[] inputs, float[] hidden, float[] outputs) {
        int at = 0;
        for (int h = 0; h < HIDDEN; h++) {
            float sum = 0;
            for (int k = 0; k < INPUTS; k++) {
                sum += weights[at++] * inputs[k];
            }
            sum += weights[at++];
            hidden[h] = sum / (1 + Math.abs(sum));
        }
        for (int o = 0; o < OUTPUTS; o++) {
            float sum = 0;
            for (int h = 0; h < HIDDEN; h++) {
                sum += weights[at++] * hidden[h];
            }
            outputs[o] = sum + weights[at++];
        }
        outputs[0] = logistic(outputs[0]);
        outputs[1] *= PUSH;
        outputs[2] = 4 * SHARPNESS * logistic(outputs[2] - 1);
    }

    /** The signed distance of a node, in scales. */
    static float distance(float shape, float carried, float[] outputs) {
        return shape + outputs[0] * (carried - shape) - outputs[1];
    }

    static float logistic(float x) {
        return (float) (1 / (1 + Math.exp(-x)));
    }

    static float[] floats(double... numbers) {
        float[] floats = new float[numbers.length];
        for (int i = 0; i < numbers.length; i++) {
            floats[i] = (float) numbers[i];
        }
        return floats;
    }
}
