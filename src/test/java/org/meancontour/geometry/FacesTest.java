package org.meancontour.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.meancontour.work.Lists;

/** Our own areas and faces, against JTS's overlay. */
class FacesTest {
    /** Whole coordinates make edges coincide and meet at vertices. */
    private static Region region(Random random, boolean whole) {
        return Repair.of(
                        List.of(
                                random.doubles(14, 0, 8)
                                        .map(value -> whole ? Math.rint(value) : value)
                                        .toArray()))
                .region;
    }

    @Test
    void theCommonAreaIsThatOfTheIntersection() {
        Random random = new Random(1);
        for (int i = 0; i < 300; i++) {
            Region a = region(random, i % 2 == 0);
            Region b = region(random, i % 2 == 0);
            assertEquals(a.intersection(b).area(), CommonArea.of(a, b), 1e-7);
        }
    }

    @Test
    void theFacesWithinARegionUniteToIt() {
        Random random = new Random(2);
        for (int i = 0; i < 300; i++) {
            Region a = region(random, i % 2 == 0);
            Region frame = Region.inside(Outline.of(-2, -2, 9, -2, 9, 9, -2, 9)).minus(a);
            Faces faces =
                    new Faces(
                            Lists.flatMap(
                                    List.of(frame, a, region(random, i % 3 == 0)), Region::rings));
            Boundary boundary = new Boundary(frame);
            Region united =
                    faces.united(
                            Lists.filter(
                                    Lists.indices(faces.size()),
                                    face -> boundary.contains(faces.point(face))));
            assertTrue(Jts.of(united).isValid());
            assertEquals(frame.area(), united.area(), 0.01);
            assertEquals(
                    121,
                    Lists.sum(Lists.indices(faces.size()), face -> faces.region(face).area()),
                    1e-6);
        }
    }
}
