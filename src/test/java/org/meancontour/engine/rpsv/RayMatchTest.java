package org.meancontour.engine.rpsv;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Vec;

class RayMatchTest {
    private static Outline polar(int vertices, double turn, DoubleUnaryOperator radius) {
        return Outline.of(vertices, i -> {
            double angle = 2 * Math.PI * i / vertices;
            return Vec.unit(angle + turn).times(radius.applyAsDouble(angle));
        });
    }

    private static Optional<Correspondence> match(Outline... outlines) {
        double[] weights = new double[outlines.length];
        Arrays.fill(weights, 1);
        return RayMatch.of(new ContourSystem(List.of(outlines), weights, 0.5));
    }

    @Test
    void scaledCopiesMatchPointForPoint() {
        Outline lobed = polar(200, 0.3, angle -> 40 + 6 * Math.cos(3 * angle));
        Correspondence match = match(lobed, lobed.map(p -> p.times(1.1)), lobed.map(p -> p.times(0.95)))
                .orElseThrow();
        for (int j = 0; j < match.size(); j++) {
            assertEquals(0, match.point(0, j).times(1.1).distance(match.point(1, j)), 1e-3);
            assertEquals(0, match.point(0, j).times(0.95).distance(match.point(2, j)), 1e-3);
        }
    }

    @Test
    void cornersAreLeftToTheSearch() {
        assertTrue(match(polar(5, 0, a -> 40), polar(5, 0.05, a -> 40), polar(5, 0.1, a -> 40))
                .isEmpty());
    }

    @Test
    void armsAreLeftToTheSearch() {
        Outline star = polar(400, 0, angle -> 20 + 40 * Math.pow(Math.cos(2 * angle), 100));
        assertTrue(match(star, star, star).isEmpty());
    }

    @Test
    void aRingRoundItsOwnCentreIsLeftToTheSearch() {
        Outline horseshoe =
                Outline.of(200, i -> Vec.unit(0.05 * (i < 100 ? i : 199 - i)).times(i < 100 ? 40 : 30));
        assertTrue(match(horseshoe, horseshoe, horseshoe).isEmpty());
    }

    @Test
    void outlinesThatDisagreeAreLeftToTheSearch() {
        assertTrue(match(polar(90, 0, a -> 30), polar(90, 0, a -> 40), polar(90, 0, a -> 50))
                .isEmpty());
    }
}
