package org.meancontour.jobs.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.gui.Roi;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.meancontour.MeanContour;
import org.meancontour.files.format.imagej.Rois;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.work.Lists;
import org.meancontour.support.Zips;

/** Keys are told apart by their ids, also in sets that earlier releases stored. */
class KeyIdsTest {
    /** A hash that weighs each coordinate 31 times the next cannot see a move by (1, -31). */
    @Test
    void keysWhoseShortIdsCollideAreToldApart() {
        Plane plane = new Plane(0, 3, 0);
        List<String> first = KeyIds.known(Rois.annotation(new Roi(70, 100, 10, 10), false).region, plane);
        List<String> second = KeyIds.known(Rois.annotation(new Roi(71, 69, 10, 10), false).region, plane);
        assertEquals(first.get(1), second.get(1));
        assertNotEquals(first.get(0), second.get(0));
    }

    @Test
    void fillsOfFormatOneStillNameTheirKeys() {
        List<Annotation> stored = Rois.annotations(Zips.read(Path.of("src/test/resources/release-1.0/filled.zip")));
        List<String> known = Lists.flatMap(
                stored.subList(0, 10), key -> KeyIds.known(key.region, key.position.on(ImageGrid.UNKNOWN)));
        for (Annotation fill : stored.subList(10, 46)) {
            assertTrue(known.containsAll(List.of(fill.provenance.keys.split(" "))), fill.name);
        }
    }

    /** Release 1.1 stored a square on slices 1, 5 and 13, of which 5 is a confirmed prediction. It is absent on 3, and ends on 10. */
    @Test
    void marksOfFormatOneStillBelongToTheirObject() {
        List<Roi> stored = Zips.read(Path.of("src/test/resources/release-1.1/marked.zip"));
        MeanContour.Result result = MeanContour.interpolate(stored, "");
        assertEquals(List.of(2, 4, 6, 7, 8, 9, 10), Lists.map(result.rois(), Roi::getZPosition));
        assertEquals(3, result.table().getValue("keys", 0));
        assertTrue(Double.isNaN(result.table().getValue("key_dice", 0)), "a confirmed prediction proves nothing");
    }
}
