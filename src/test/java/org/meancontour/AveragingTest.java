package org.meancontour;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meancontour.support.Shapes.area;
import static org.meancontour.support.Shapes.assertCircle;
import static org.meancontour.support.Shapes.assertContains;
import static org.meancontour.support.Shapes.assertSameOutline;
import static org.meancontour.support.Shapes.circle;
import static org.meancontour.support.Shapes.composite;
import static org.meancontour.support.Shapes.fill;
import static org.meancontour.support.Shapes.jts;
import static org.meancontour.support.Shapes.named;
import static org.meancontour.support.Shapes.only;
import static org.meancontour.support.Shapes.polar;
import static org.meancontour.support.Shapes.polygon;
import static org.meancontour.support.Shapes.radius;
import static org.meancontour.support.Shapes.redrawn;
import static org.meancontour.support.Shapes.ring;
import static org.meancontour.support.Shapes.rings;
import static org.meancontour.support.Shapes.round;
import static org.meancontour.support.Shapes.square;

import ij.gui.EllipseRoi;
import ij.gui.Line;
import ij.gui.OvalRoi;
import ij.gui.PointRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.RotatedRectRoi;
import ij.gui.ShapeRoi;
import java.awt.geom.Ellipse2D;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Geometry;
import org.meancontour.engine.rpsv.Method;
import org.meancontour.support.Zips;

/** The consensus of one object. */
class AveragingTest {
    private static Roi mean(String options, Roi... outlines) {
        return only(MeanContour.average(List.of(outlines), options).rois());
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void aSquareOfFourVerticesAndOfFortyIsThatSquare(Method method) {
        Roi mean = mean("method=" + method, polygon(square()), polygon(redrawn(square(), 2, true, 10)));
        assertSameOutline(square(), mean, 0.001);
        assertEquals(4, mean.getFloatPolygon().npoints);
    }

    @Test
    void cornersSurviveBetweenDifferentSquares() {
        Roi mean = mean("", new Roi(10, 10, 40, 40), new Roi(8, 12, 46, 36), new Roi(12, 8, 36, 46));
        assertSameOutline(square(), mean, 0.7);
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void aThinArmSurvives(Method method) {
        Roi[] outlines = IntStream.of(-1, 0, 1)
                .mapToObj(d -> polygon(0, 0, 60, 0, 60, 29 + d, 160, 29 + d, 160, 31 + d, 60, 31 + d, 60, 60, 0, 60))
                .toArray(Roi[]::new);
        Geometry arm = fill(mean("method=" + method, outlines))
                .intersection(jts(new double[] {70, 0, 150, 0, 150, 60, 70, 60}));
        assertEquals(160, arm.getArea(), 16);
    }

    @Test
    void outlinesOfFiveEightAndFortyVerticesLieBetweenTheirExtremes() {
        Roi mean = mean(
                "",
                IntStream.of(5, 8, 40)
                        .mapToObj(n -> polygon(polar(50, 50, n, angle -> 30)))
                        .toArray(Roi[]::new));
        double octagon = 4 * 900 * Math.sin(Math.PI / 4);
        assertEquals(octagon, area(mean), 0.04 * octagon);
    }

    @Test
    void aStrayLobeIsIgnored() {
        Roi stray = polygon(polar(50, 50, 200, angle -> 30 + 20 * Math.exp(-20 * (angle - 1) * (angle - 1))));
        assertCircle(
                50,
                50,
                30,
                mean("keep_outliers", circle(50, 50, 30), circle(50, 50, 29.8), circle(50, 50, 30.2), stray),
                0.6);
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void outlinesFarApartKeepTheirShape(Method method) {
        assertCircle(100, 20, 10, mean("one_object method=" + method, circle(20, 20, 10), circle(180, 20, 10)), 0.05);
    }

    @Test
    void anOutlierIsLeftOutAndNamedUnlessThatIsSwitchedOff() {
        List<Roi> outlines = List.of(
                circle(50, 50, 30), circle(50, 50, 30.2), circle(50, 50, 29.8), named("odd", circle(50, 50, 45)));
        MeanContour.Result result = MeanContour.average(outlines, "method=paper");
        assertContains("'odd' of consensus 1: left out as an outlier", result.notes());
        assertEquals(30, radius(only(result.rois())), 0.05);
        double all = Math.pow((3 * Math.pow(30, 1.5) + Math.pow(45, 1.5)) / 4, 1 / 1.5);
        assertEquals(
                all,
                radius(only(MeanContour.average(outlines, "method=paper keep_outliers")
                        .rois())),
                0.05);
    }

    @Test
    void weightsPullTheMeanOfTwoInProportion() {
        Map<String, List<Roi>> experts = Map.of("ann", List.of(circle(50, 50, 20)), "bo", List.of(circle(50, 50, 28)));
        assertCircle(
                50, 50, 26, only(MeanContour.average(experts, "weights=bo=3").rois()), 0.06);
        assertContains(
                "Valid: ",
                assertThrows(IllegalArgumentException.class, () -> MeanContour.average(experts, "weights=cy=2")));
    }

    @Test
    void aHoleIsAveragedIfMostDrewItAndOtherwiseReported() {
        assertEquals(
                Math.PI * (900 - 100),
                area(mean("", ring(50, 50, 30, 9), ring(50, 50, 30, 11), circle(50, 50, 30))),
                8);
        MeanContour.Result solid =
                MeanContour.average(List.of(ring(50, 50, 30, 9), circle(50, 50, 30), circle(50, 50, 30)), "");
        assertCircle(50, 50, 30, only(solid.rois()), 0.06);
        assertContains("parts or holes", solid.notes());
    }

    @Test
    void aPartIsKeptIfMostDrewIt() {
        Roi mean = mean(
                "",
                composite(round(50, 50, 30), round(100, 50, 9)),
                composite(round(50, 50, 30), round(100, 50, 11)),
                composite(round(50, 50, 30), round(50, 100, 8)));
        assertEquals(2, rings(mean).size());
        assertEquals(Math.PI * (900 + 100), area(mean), 10);
    }

    static Stream<Object[]> areaRois() {
        Roi rounded = new Roi(10.5, 10.5, 40.25, 30, 20);
        PolygonRoi spline = (PolygonRoi) polygon(square());
        spline.fitSpline();
        return Stream.of(
                new Object[] {new OvalRoi(10.25, 10.25, 20.5, 20.5), Math.PI * 10.25 * 10.25},
                new Object[] {new OvalRoi(3, 3, 4, 4), Math.PI * 4},
                new Object[] {new EllipseRoi(10, 10, 40, 50, 0.4), Math.PI * 25 * 10},
                new Object[] {new Roi(10.3, 10.3, 10.4, 10.4), 10.4 * 10.4},
                new Object[] {rounded, 40.25 * 30 - (4 - Math.PI) * 100},
                new Object[] {new RotatedRectRoi(10, 10, 40, 50, 12), 600.0},
                new Object[] {
                    new PolygonRoi(new int[] {0, 3, 3, 6, 6, 0}, new int[] {0, 0, 2, 2, 5, 5}, 6, Roi.TRACED_ROI), 24.0
                },
                new Object[] {spline, area(spline)},
                new Object[] {new ShapeRoi(new Ellipse2D.Double(5, 5, 60, 40)), Math.PI * 600},
                new Object[] {new ShapeRoi(new Roi(0, 0, 40, 40)).not(new ShapeRoi(new Roi(10, 10, 20, 20))), 1200.0});
    }

    @ParameterizedTest
    @MethodSource("areaRois")
    void everyKindOfAreaRoiCountsByItsTrueOutline(Roi roi, double expected) {
        byte[] before = Zips.bytes(roi);
        assertEquals(1, area(mean("", roi, roi)) / expected, 0.002);
        assertArrayEquals(before, Zips.bytes(roi));
    }

    @Test
    void linesAndPointsAreSkippedByName() {
        List<Roi> rois = List.of(
                circle(50, 50, 20),
                named("ruler", new Line(0, 0, 9, 9)),
                named("dot", new PointRoi(3, 3)),
                circle(50, 50, 20));
        assertContains(
                "'ruler', 'dot': skipped, as lines, points, text and scale bars are no outlines",
                MeanContour.average(rois, "").notes());
        assertContains(
                "at least two outlines",
                assertThrows(IllegalArgumentException.class, () -> MeanContour.average(rois.subList(0, 3), "")));
    }

    @Test
    void aResultHasFewEnoughVerticesToEdit() {
        Roi dense = polygon(polar(100, 100, 5000, angle -> 50));
        assertTrue(mean("", dense, circle(100, 100, 52)).getFloatPolygon().npoints <= 150);
    }

    @Test
    void distanceIsThatOfThePaper() {
        assertEquals(
                Math.sqrt(2 * Math.PI) * (Math.pow(60, 1.5) - Math.pow(20, 1.5)),
                MeanContour.distance(circle(90, 90, 20), circle(90, 90, 60)),
                0.5);
    }
}
