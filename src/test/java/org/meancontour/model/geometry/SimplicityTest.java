package org.meancontour.model.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.meancontour.support.Shapes;

/** The quick test of simplicity never disagrees with JTS. */
class SimplicityTest {
    @Test
    void aPentagramGoesRoundTwice() {
        assertFalse(Simplicity.isSimple(Outline.of(5, i -> Vec.unit(0.8 * Math.PI * i))));
    }

    @Property(seed = "4", tries = 5000)
    void agreesWithJtsAlongTheEdgesOfPixels(@ForAll long seed) {
        Random random = new Random(seed);
        int corners = 2 + random.nextInt(4);
        int[] x = random.ints(corners, -3, 4).toArray();
        int[] y = random.ints(corners, -3, 4).toArray();
        double[] xy = new double[4 * corners];
        for (int i = 0; i < corners; i++) {
            xy[4 * i] = x[i];
            xy[4 * i + 1] = y[i];
            xy[4 * i + 2] = x[(i + 1) % corners];
            xy[4 * i + 3] = y[i];
        }
        double[] ring = Repair.withoutRepeats(xy);
        Assume.that(ring.length >= 6);
        assertEquals(Shapes.jts(ring).isValid(), Simplicity.isSimple(Outline.of(ring)));
    }

    @Property(seed = "3", tries = 5000)
    void agreesWithJtsOnOutlinesThatNearlyTouch(@ForAll long seed) {
        Random random = new Random(seed);
        double[] xy = Shapes.polar(0, 0, 3 + random.nextInt(40), angle -> 4 + 8 * random.nextDouble());
        for (int moves = random.nextInt(3); moves > 0; moves--) {
            xy[random.nextInt(xy.length)] += 5 * random.nextGaussian();
        }
        double[] snapped =
                Repair.withoutRepeats(Arrays.stream(xy).map(Math::rint).toArray());
        Assume.that(snapped.length >= 6);
        assertEquals(Shapes.jts(snapped).isValid(), Simplicity.isSimple(Outline.of(snapped)));
    }
}
