package org.meancontour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.meancontour.support.HardShapes.box;
import static org.meancontour.support.HardShapes.keyOf;
import static org.meancontour.support.Shapes.named;
import static org.meancontour.support.Shapes.on;

import ij.gui.Roi;
import ij.measure.ResultsTable;
import ij.plugin.filter.ThresholdToSelection;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The pixel staircase of traced outlines is no part of an object's surface. */
class TracedSurfaceTest {
    private static Roi tracedDisc(int slice, double squaredRadius) {
        ByteProcessor mask = new ByteProcessor(80, 80);
        for (int i = 0; i < 6400; i++) {
            mask.set(i, Math.pow(i % 80 - 40, 2) + Math.pow(i / 80 - 40, 2) <= squaredRadius ? 255 : 0);
        }
        mask.setThreshold(255, 255, ImageProcessor.NO_LUT_UPDATE);
        return named("ball", on(slice, new ThresholdToSelection().convert(mask)));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4})
    void aDigitisedBallHasTheSurfaceOfABall(int keyEvery) {
        List<Roi> keys = new ArrayList<>();
        for (int z = -29; z <= 29; z++) {
            if ((z + 29) % keyEvery == 0 || z == 29) {
                keys.add(tracedDisc(z + 31, 900 - z * z));
            }
        }
        ResultsTable table = MeanContour.interpolate(keys, "").table();
        assertEquals(1, table.getValue("surface_area", 0) / (4 * Math.PI * 900), 0.03);
        assertEquals(1, table.getValue("volume", 0) / (4 * Math.PI * 9000), 0.01);
    }

    @Test
    void aCubeKeepsItsCorners() {
        ResultsTable table = MeanContour.interpolate(
                        List.of(keyOf("a", 1, box(5, 5, 25, 25)), keyOf("a", 20, box(5, 5, 25, 25))), "")
                .table();
        assertEquals(6 * 400, table.getValue("surface_area", 0), 1e-3);
        assertEquals(8000, table.getValue("volume", 0), 1e-3);
    }
}
