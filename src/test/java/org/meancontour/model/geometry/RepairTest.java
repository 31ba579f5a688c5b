package org.meancontour.model.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.meancontour.support.Shapes.round;

import java.util.List;
import org.junit.jupiter.api.Test;

class RepairTest {
    @Test
    void theSameRingsAlwaysGiveTheSameVerticesInTheSameOrder() {
        List<double[]> rings = List.of(round(0, 0, 30), round(25, 0, 20), round(-10, 5, 4));
        Region first = Repair.of(rings).region;
        for (int i = 0; i < 20; i++) {
            assertEquals(first, Repair.of(rings).region);
        }
    }
}
