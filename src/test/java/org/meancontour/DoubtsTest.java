package org.meancontour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.meancontour.support.HardShapes.box;
import static org.meancontour.support.HardShapes.disc;
import static org.meancontour.support.HardShapes.keyOf;
import static org.meancontour.support.Shapes.assertCircle;
import static org.meancontour.support.Shapes.assertContains;
import static org.meancontour.support.Shapes.circle;
import static org.meancontour.support.Shapes.on;

import ij.gui.Roi;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meancontour.support.Shapes;

/** What may not be meant as it was read is named in the notes. */
class DoubtsTest {
    @Test
    void aStrayPixelIsNamedAndNotFlownTo() {
        List<Roi> keys = List.of(
                keyOf("a", 1, disc(50, 50, 20)),
                keyOf("a", 5, box(200, 200, 201, 201)),
                keyOf("a", 9, disc(50, 50, 20)));
        MeanContour.Result result = MeanContour.interpolate(keys, "");
        assertContains("a on slice 5: a speck is kept", result.notes());
        assertEquals(7, result.rois().size());
        result.rois().forEach(roi -> assertCircle(50, 50, 20, roi, 0.05));
    }

    @Test
    void aTipOfOnePixelIsAKey() {
        MeanContour.Result result = MeanContour.interpolate(
                List.of(keyOf("a", 1, disc(50, 50, 20)), keyOf("a", 5, box(60, 50, 61, 51))), "");
        assertEquals(3, result.rois().size());
        assertEquals(List.of(), result.notes());
    }

    @Test
    void keysThatShrinkToATipAndBeginAgainAreNamed() {
        List<Roi> keys = new ArrayList<>();
        for (int z : new int[] {1, 5, 9, 25, 29, 33}) {
            keys.add(on(z, circle(50, 50, z % 24 == 5 ? 20 : 8)));
        }
        assertContains(
                "shrinks to a tip at 'ROI 3' (9) and begins again at 'ROI 4' (25)",
                MeanContour.interpolate(keys, "").notes());
    }

    @Test
    void aRoiWithinItsNamesakeIsNamed() {
        List<Roi> keys = List.of(
                keyOf("wall", 1, disc(50, 50, 30)),
                keyOf("wall", 1, disc(50, 50, 15)),
                keyOf("wall", 5, disc(50, 50, 30)));
        assertContains("not taken as a hole", MeanContour.interpolate(keys, "").notes());
        assertContains(
                "not taken as a hole",
                MeanContour.average(Map.of("ann", keys.subList(0, 2), "bo", keys.subList(0, 2)), "")
                        .notes());
    }

    @ParameterizedTest
    @CsvSource({"50, 5, is much smaller", "50, 40, is much larger", "110, 20, lies far", "50, 0, is unlike"})
    void aKeyThatContradictsThoseRoundItIsNamed(double x, double radius, String how) {
        List<Roi> keys = new ArrayList<>();
        for (int z = 1; z <= 17; z += 4) {
            keys.add(keyOf("a", z, z != 9 ? disc(50, 50, 20) : radius > 0 ? disc(x, 50, radius) : box(0, 45, 100, 55)));
        }
        String notes = MeanContour.interpolate(keys, "").notes().toString();
        assertContains("'a' (9) " + how, notes);
        assertEquals(-1, notes.indexOf("'a' (5)"), notes);
    }

    @Test
    void namesLikeThoseOfLabelsChangeNoVolume() {
        for (String stem : List.of("label ", "blob ", "cell ")) {
            List<Roi> keys = List.of(
                    Shapes.on(1, Shapes.named(stem + 1, Shapes.circle(50, 50, 20))),
                    Shapes.on(9, Shapes.named(stem + 2, Shapes.circle(50, 50, 20))));
            assertEquals(
                    9 * Math.PI * 400, MeanContour.interpolate(keys, "").table().getValue("volume", 0), 20, stem);
        }
    }
}
