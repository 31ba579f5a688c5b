package org.meancontour.model.overlay;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.meancontour.model.geometry.Jts;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Repair;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.work.IntSet;
import org.meancontour.model.work.Lists;

/** Our own areas, faces and overlays, against JTS's. */
class FacesTest {
    /**
     * Whole coordinates make edges coincide and meet at vertices. Some regions have islands in
     * holes.
     */
    private static Region region(Random random, boolean whole) {
        List<double[]> rings = new ArrayList<>();
        for (int k = random.nextInt(4); k >= 0; k--) {
            double from = random.nextInt(4) * k;
            rings.add(random.doubles(k == 0 ? 14 : 6, from, from + (k == 0 ? 8 : 2))
                    .map(value -> whole ? Math.rint(value) : value)
                    .toArray());
        }
        return Repair.of(rings).region;
    }

    private static void assertOverlay(Region a, Region b, int operation, Region ours) {
        Geometry expected = Jts.of(Jts.region(OverlayNGRobust.overlay(Jts.of(a), Jts.of(b), operation)));
        assertTrue(Jts.of(ours).isValid());
        assertEquals(
                0,
                OverlayNGRobust.overlay(expected, Jts.of(ours), OverlayNG.SYMDIFFERENCE)
                        .getArea(),
                1e-5);
    }

    @Test
    void overlaysAreValidAndThoseOfJts() {
        Random random = new Random(1);
        for (int i = 0; i < 400; i++) {
            Vec far = new Vec(i % 5 == 0 ? -100_000 : 0, i % 7 == 0 ? 50_000 : 0);
            Region a = Cleanup.onGrid(region(random, i % 2 == 0).moved(far));
            Region b = Cleanup.onGrid(region(random, i % 2 == 0).moved(far));
            assertOverlay(a, b, OverlayNG.INTERSECTION, Overlays.intersection(a, b));
            assertOverlay(a, b, OverlayNG.UNION, Overlays.union(a, b));
            assertOverlay(a, b, OverlayNG.DIFFERENCE, Overlays.difference(a, b));
            assertEquals(Overlays.intersection(a, b).area(), CommonArea.of(a, b), 1e-5);
        }
    }

    @Test
    void facesKnowTheirRegionsAlsoOnceTheyAreCut() {
        Random random = new Random(2);
        for (int i = 0; i < 300; i++) {
            Region a = region(random, i % 2 == 0);
            Region frame = Overlays.difference(Region.inside(Outline.of(-2, -2, 12, -2, 12, 12, -2, 12)), a);
            Faces faces = Faces.of(List.of(frame, a, region(random, i % 3 == 0)))
                    .cutBy(Lists.map(Lists.indices(6), k -> new Vec(random.nextInt(9), random.nextInt(9))));
            IntSet[] holders = faces.holders();
            Region united = faces.united(face -> holders[face].contains(0));
            assertTrue(Jts.of(united).isValid());
            assertEquals(frame.area(), united.area(), 0.01);
            double total = 0;
            for (int face = 1; face < faces.size(); face++) {
                total += faces.area(face);
                assertEquals(faces.area(face), faces.part(face).area(), 1e-9);
                assertTrue(Jts.of(faces.part(face).region()).covers(Jts.point(faces.point(face))));
            }
            assertEquals(196, total, 1e-6);
        }
    }
}
