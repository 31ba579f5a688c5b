package org.meancontour.files.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The interval holds the true mean about as often as it claims. */
class IntervalTest {
    private static final int STUDIES = 400;

    /** Each image has an exponential loss of Dice with the mean 0.12, and each of its objects a further one with the mean 0.04. */
    private static final double TRUTH = 1 - 0.12 - 0.04;

    private static Interval study(int images, Random random) {
        double[] means = new double[images];
        double[] counts = new double[images];
        for (int i = 0; i < images; i++) {
            counts[i] = 1 + random.nextInt(20);
            double loss = 0.12 * random.nextExponential();
            means[i] = 1
                    - loss
                    - 0.04
                            * DoubleStream.generate(random::nextExponential)
                                    .limit((long) counts[i])
                                    .sum()
                            / counts[i];
        }
        return new Interval(means, counts);
    }

    /** Over 400 studies, a share of 0.95 has a standard error of 0.011. */
    @ParameterizedTest
    @ValueSource(ints = {10, 25, 60})
    void itCoversTheTruth(int images) {
        Random random = new Random(images);
        double covered = Stream.generate(() -> study(images, random))
                        .limit(STUDIES)
                        .filter(interval -> interval.low <= TRUTH && TRUTH <= interval.high)
                        .count()
                / (double) STUDIES;
        assertEquals(0.95, covered, 0.035);
    }

    @Test
    void tooFewImagesGiveNone() {
        assertFalse(study(9, new Random(1)).isKnown());
    }
}
