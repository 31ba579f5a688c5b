package org.meancontour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meancontour.support.HardShapes.diceOf;
import static org.meancontour.support.HardShapes.disc;
import static org.meancontour.support.HardShapes.keyOf;
import static org.meancontour.support.HardShapes.strip;
import static org.meancontour.support.Shapes.area;
import static org.meancontour.support.Shapes.assertCircle;
import static org.meancontour.support.Shapes.assertContains;
import static org.meancontour.support.Shapes.assertSameOutline;
import static org.meancontour.support.Shapes.at;
import static org.meancontour.support.Shapes.bar;
import static org.meancontour.support.Shapes.circle;
import static org.meancontour.support.Shapes.composite;
import static org.meancontour.support.Shapes.fill;
import static org.meancontour.support.Shapes.gap;
import static org.meancontour.support.Shapes.letterC;
import static org.meancontour.support.Shapes.on;
import static org.meancontour.support.Shapes.only;
import static org.meancontour.support.Shapes.polygon;
import static org.meancontour.support.Shapes.radius;
import static org.meancontour.support.Shapes.redrawn;
import static org.meancontour.support.Shapes.ring;
import static org.meancontour.support.Shapes.rings;
import static org.meancontour.support.Shapes.round;
import static org.meancontour.support.Shapes.square;

import ij.gui.EllipseRoi;
import ij.gui.Roi;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.meancontour.engine.rpsv.Method;

/** The outlines between keys: motion, topology and smoothness. */
class InterpolationTest {
    private static List<Roi> between(String options, Roi... keys) {
        return MeanContour.interpolate(List.of(keys), options).rois();
    }

    private static Roi middle(String options, Roi first, Roi last) {
        return only(at(3, between(options, on(1, first), on(5, last))));
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void aCircleTravels(Method method) {
        assertCircle(50, 20, 10, middle("method=" + method, circle(20, 20, 10), circle(80, 20, 10)), 0.05);
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void anOutlineAndItsReversalFromTheOppositeCornerGiveThatOutline(Method method) {
        for (double[] outline : List.of(square(), letterC())) {
            Roi middle = middle(
                    "method=" + method, polygon(outline), polygon(redrawn(outline, outline.length / 4, true, 1)));
            assertSameOutline(outline, middle, 0.001);
            assertEquals(outline.length / 2, middle.getFloatPolygon().npoints);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 30, 60, -60, 90})
    void aTurningBarKeepsItsArea(int degrees) {
        Roi middle = middle("", bar(50, 50, 60, 10, 0), bar(50, 50, 60, 10, degrees));
        assertEquals(600, area(middle), 12);
        if (degrees != 90) {
            assertSameOutline(rings(bar(50, 50, 60, 10, degrees / 2.0)).get(0), middle, 1);
        }
    }

    @Test
    void aBarThatTurnsAndChangesKeepsItsAreaToo() {
        assertEquals(650, area(middle("", bar(50, 50, 60, 10, 0), new EllipseRoi(33, 20, 67, 80, 0.19))), 65);
    }

    @Test
    void aThinObliqueOutlineStaysWhole() {
        assertSameOutline(
                rings(bar(60, 50, 80, 2, 45)).get(0), middle("", bar(50, 50, 80, 2, 45), bar(70, 50, 80, 2, 45)), 0.05);
    }

    @Test
    void linearIsLinear() {
        assertCircle(50, 50, 20, middle("linear", circle(50, 50, 10), circle(50, 50, 30)), 0.06);
    }

    @Test
    void anEdgeThatBothKeysShareStaysPut() {
        for (Roi roi : between("", on(1, circle(20, 50, 10)), on(9, circle(40, 50, 30)))) {
            assertEquals(10, fill(roi).getEnvelopeInternal().getMinX(), 0.15);
        }
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void aRingIsARingOnEverySlice(Method method) {
        double hole = 5;
        for (Roi roi : between("method=" + method, on(1, ring(50, 50, 20, 5)), on(5, ring(50, 50, 20, 12)))) {
            Polygon ring = (Polygon) fill(roi);
            assertEquals(1, ring.getNumInteriorRing());
            assertEquals(20, ring.getExteriorRing().getLength() / (2 * Math.PI), 0.05);
            double next = ring.getInteriorRingN(0).getLength() / (2 * Math.PI);
            assertTrue(next > hole && next < 12);
            hole = next;
        }
    }

    @Test
    void aHoleTravelsWithItsOutline() {
        Roi middle = middle(
                "", composite(round(30, 50, 20), round(38, 50, 5)), composite(round(130, 50, 20), round(138, 50, 5)));
        assertEquals(0, gap(fill(composite(round(80, 50, 20), round(88, 50, 5))), fill(middle)), 0.05);
    }

    @Test
    void aHoleOrPartOnOneKeyTapersAway() {
        for (Roi start : List.of(ring(50, 50, 20, 10), composite(round(50, 50, 20), round(100, 50, 10)))) {
            double[] extra = between("", on(1, start), on(9, polygon(round(50, 50, 20)))).stream()
                    .mapToDouble(roi -> Math.abs(area(roi) - 400 * Math.PI))
                    .toArray();
            assertTrue(extra[0] > 200 && extra[0] < 100 * Math.PI && extra[6] < 50, Arrays.toString(extra));
            IntStream.range(1, 7).forEach(i -> assertTrue(extra[i] <= extra[i - 1] + 1));
        }
    }

    @Test
    void aRingOpensIntoACWithoutFillingIn() {
        Roi closed =
                composite(new double[] {10, 10, 70, 10, 70, 70, 10, 70}, new double[] {22, 22, 58, 22, 58, 58, 22, 58});
        for (Roi roi : between("", on(1, closed), on(5, polygon(letterC())))) {
            assertFalse(roi.contains(40, 40));
            assertTrue(area(roi) <= 2305 && area(roi) >= 1871);
        }
    }

    @Test
    void aSplitIsGradualAndAMergeIsItsMirror() {
        Supplier<Roi> trunk = () -> circle(60, 50, 22);
        Supplier<Roi> branches = () -> composite(round(35, 50, 14), round(85, 52, 12));
        List<Roi> split = between("", on(1, trunk.get()), on(13, branches.get()));
        List<Roi> merge = between("", on(13, trunk.get()), on(1, branches.get()));
        assertEquals(1, rings(split.get(0)).size());
        assertEquals(2, rings(split.get(10)).size());
        Geometry before = fill(trunk.get());
        for (int i = 0; i < 11; i++) {
            Geometry section = fill(split.get(i));
            assertEquals(0, gap(section, fill(merge.get(10 - i))), 0.02);
            assertEquals(0, section.symDifference(before).getArea() / section.getArea(), 0.25, "step " + i);
            before = section;
        }
    }

    @Test
    void theSideViewHasNoKinksAndDoesNotOvershoot() {
        int[] slices = {1, 41, 61, 121, 161};
        double[] radii = {20, 40, 46, 46, 25};
        Roi[] keys = IntStream.range(0, 5)
                .mapToObj(i -> on(slices[i], circle(100, 100, radii[i])))
                .toArray(Roi[]::new);
        double[] profile = new double[162];
        IntStream.range(0, 5).forEach(i -> profile[slices[i]] = radii[i]);
        between("", keys).forEach(roi -> profile[roi.getPosition()] = radius(roi));
        for (int z = 2; z < 161; z++) {
            // Straight lines would bend by 0.2, 0.3 and 0.5 at the inner keys.
            assertEquals(0, profile[z + 1] - 2 * profile[z] + profile[z - 1], 0.08, "slice " + z);
            assertTrue(profile[z] <= 46.02 && profile[z] >= 20);
        }
    }

    @Test
    void evenTravelStaysEvenWithUnevenKeys() {
        for (Roi roi : between(
                "",
                IntStream.of(1, 3, 10, 14)
                        .mapToObj(z -> on(z, circle(20 + 4 * z, 50, 15)))
                        .toArray(Roi[]::new))) {
            assertCircle(20 + 4 * roi.getPosition(), 50, 15, roi, 0.05);
        }
    }

    @Test
    void keysOnOneSliceAreRefusedWithARemedy() {
        assertContains(
                "all on one slice. Draw",
                assertThrows(
                        IllegalArgumentException.class,
                        () -> between("", on(2, circle(9, 9, 5)), on(2, circle(29, 9, 5)))));
    }

    @Test
    void aTubeThatForksKeepsItsWall() {
        Roi fork = composite(round(75, 100, 18), round(75, 100, 13), round(125, 100, 18), round(125, 100, 13));
        for (Roi roi : between("", on(1, ring(100, 100, 30, 24)), on(11, fork))) {
            Geometry section = fill(roi);
            int lumens = 0;
            for (int i = 0; i < section.getNumGeometries(); i++) {
                Polygon tube = (Polygon) section.getGeometryN(i);
                for (int k = 0; k < tube.getNumInteriorRing(); k++, lumens++) {
                    assertTrue(tube.getInteriorRingN(k).distance(tube.getExteriorRing()) > 4, roi.getName());
                }
            }
            assertTrue(lumens == 1 || lumens == 2, roi.getName());
        }
    }

    private static Geometry tadpole(double degrees) {
        Geometry shape = disc(85, 100, 12).union(strip(5, 85, 100, 140, 100));
        return AffineTransformation.rotationInstance(
                        Math.toRadians(degrees), shape.getCentroid().getX(), 100)
                .transform(shape);
    }

    @Test
    void aTadpoleTurnsThroughMoreThanARightAngle() {
        for (Roi roi :
                between("", keyOf("a", 1, tadpole(0)), keyOf("a", 6, tadpole(110)), keyOf("a", 11, tadpole(220)))) {
            assertEquals(1, diceOf(tadpole(22 * (roi.getZPosition() - 1)), fill(roi)), 0.01);
        }
    }

    @Test
    void aTurningBarHasTheVolumeOfAStraightOne() {
        List<Roi> keys = List.of(on(1, bar(50, 50, 60, 10, 0)), on(7, bar(50, 50, 60, 10, 60)));
        assertEquals(4200, MeanContour.interpolate(keys, "").table().getValue("volume", 0), 42);
    }
}
