package org.meancontour.engine.rpsv;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meancontour.model.geometry.Boundary;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.geometry.Walk;
import org.meancontour.support.Shapes;

/** The paper's method against values that follow from its equations. */
class PaperTest {
    private static Outline circle(double radius) {
        return Outline.of(Shapes.polar(0, 0, 720, angle -> radius));
    }

    private static Outline ellipse() {
        return circle(1).map(point -> new Vec(80 * point.x, 30 * point.y));
    }

    private static Mean mean(double exponent, double[] weights, Outline... outlines) {
        return Mean.of(List.of(outlines), weights, Method.PAPER, exponent);
    }

    private static void assertRadius(double expected, Mean mean) {
        Outline shell = mean.cleaned.region.mainShell();
        for (int i = 0; i < shell.size(); i++) {
            assertEquals(expected, shell.vertex(i).length(), 0.05);
        }
        assertEquals(1, shell.area() / (Math.PI * expected * expected), 0.003);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 2, 3, 0.5, 0, -1, -2})
    void concentricCirclesAverageTheirRadiusToThePowerMPlusAHalf(double m) {
        Mean mean = mean(m, new double[] {1, 1}, circle(20), circle(60));
        assertEquals(Mean.Reconstruction.NEWTON, mean.reconstruction);
        assertRadius(Math.pow((Math.pow(20, m + 0.5) + Math.pow(60, m + 0.5)) / 2, 1 / (m + 0.5)), mean);
    }

    @Test
    void weightsApplyToAnyNumberOfOutlines() {
        double expected = Math.pow((Math.pow(20, 1.5) + 2 * Math.pow(30, 1.5) + 5 * Math.pow(60, 1.5)) / 8, 1 / 1.5);
        assertRadius(expected, mean(1, new double[] {1, 2, 5}, circle(20), circle(30), circle(60)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 2, 0})
    void distanceOfConcentricCirclesHasAClosedForm(double m) {
        double expected = 2 * Math.PI * Math.pow(Math.pow(60, m + 0.5) - Math.pow(20, m + 0.5), 2);
        assertEquals(1, Distance.squared(circle(20), circle(60), m) / expected, 0.001);
    }

    /** The values are those of an independent prototype, for the paper's first figure. */
    @Test
    void circleAndEllipseGiveThePapersFirstFigure() {
        Mean mean = mean(1, new double[] {1, 1}, circle(50), ellipse());
        Region region = mean.cleaned.region;
        assertEquals(Mean.Reconstruction.NEWTON, mean.reconstruction);
        assertEquals(0, mean.residual, 1e-6);
        assertEquals(64.57, region.bounds().getWidth() / 2, 0.05);
        assertEquals(39.00, region.bounds().getHeight() / 2, 0.05);
        assertEquals(1, region.area() / 8049, 0.003);
        double x = Math.sqrt((2500.0 - 900) / (1 - 900.0 / 6400));
        assertEquals(3.77, new Boundary(region).distance(new Vec(x, Math.sqrt(2500 - x * x))), 0.05);
        assertEquals(1, Distance.squared(circle(50), ellipse(), 1) / 143_490, 0.003);
    }

    @Test
    void roughOutlinesFallBackToTheClosedForm() {
        Outline star = Outline.of(Shapes.polar(40, 40, 14, angle -> 22 + 14 * Math.cos(7 * angle)));
        Mean mean = mean(1, new double[] {1, 1}, star, Outline.of(Shapes.letterC()));
        assertEquals(Mean.Reconstruction.CLOSED_FORM, mean.reconstruction);
        assertTrue(mean.residual > 0 && mean.residual < 1);
        assertTrue(star.bounds().intersects(mean.cleaned.region.bounds()));
    }

    @Test
    void homogeneousCentroidWeighsOutlinesByLength() {
        List<Walk> walks = List.of(new Walk(circle(10)), new Walk(circle(30).moved(new Vec(40, 0))));
        assertEquals(0, Centroid.homogeneous(walks, new double[] {1, 1}).distance(new Vec(30, 0)), 1e-9);
    }

    /**
     * Outlines that are scaled copies about a point have their least energy with the origin inside
     * them.
     */
    @Test
    void properCentroidMovesToTheLeastEnergy() {
        List<Walk> walks = List.of(new Walk(circle(20)), new Walk(circle(60)));
        Correspondence match = new Correspondence(
                walks, new double[][] {walks.get(0).even(64, 0), walks.get(1).even(64, 0)});
        Vec origin = new Vec(9, -4);
        for (int round = 0; round < 10; round++) {
            origin = origin.plus(Centroid.properShift(match, new double[] {0.5, 0.5}, origin, 1));
        }
        assertEquals(0, origin.length(), 1e-6);
    }

    @Test
    void correspondingPointsOfConcentricCirclesLieOnOneRay() {
        Mean mean = mean(1, new double[] {1, 1}, circle(20), circle(60));
        for (int j = 0; j < mean.stations.size(); j++) {
            assertEquals(
                    0,
                    mean.matched
                            .get(0)
                            .vertex(j)
                            .times(3)
                            .distance(mean.matched.get(1).vertex(j)),
                    0.05);
        }
    }

    @Test
    void exponentMinusAHalfIsRefused() {
        assertThrows(IllegalArgumentException.class, () -> mean(-0.5, new double[] {1, 1}, circle(20), circle(60)));
    }
}
