package org.meancontour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.meancontour.support.HardShapes.box;
import static org.meancontour.support.HardShapes.diceOf;
import static org.meancontour.support.HardShapes.disc;
import static org.meancontour.support.HardShapes.keyOf;
import static org.meancontour.support.HardShapes.sectionOf;
import static org.meancontour.support.Shapes.named;
import static org.meancontour.support.Shapes.on;

import ij.gui.Line;
import ij.gui.Roi;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;
import org.meancontour.model.work.Lists;

/** The marks Ends here and Absent here act before neighbours are settled, and for each expert. */
class MarksTest {
    private static Roi mark(String object, String kind, int slice) {
        Roi line = on(
                slice, named(object + (kind.equals("end") ? " ends @z" : " absent @z") + slice, new Line(0, 0, 5, 5)));
        line.setProperty("MeanContour.kind", kind);
        return line;
    }

    @Test
    void aNeighbourThatIsAbsentTakesNothing() {
        List<Roi> keys = new ArrayList<>(List.of(keyOf("a", 1, disc(40, 50, 10)), keyOf("a", 11, disc(60, 50, 30))));
        Geometry alone = sectionOf("a", 6, keys, MeanContour.interpolate(keys, ""));
        keys.addAll(List.of(keyOf("b", 1, disc(80, 50, 30)), keyOf("b", 11, disc(100, 50, 10))));
        List<Roi> marked = Lists.join(keys, List.of(mark("b", "absent", 6)));
        assertEquals(1, diceOf(alone, sectionOf("a", 6, keys, MeanContour.interpolate(marked, ""))), 1e-6);
    }

    @Test
    void itsPlaceStaysEmpty() {
        List<Roi> keys = new ArrayList<>();
        for (int z : new int[] {1, 5}) {
            keys.addAll(List.of(keyOf("a", z, box(0, 0, 30, 40)), keyOf("b", z, box(30, 0, 60, 40))));
        }
        MeanContour.Result result = MeanContour.interpolate(Lists.join(keys, List.of(mark("b", "absent", 3))), "");
        assertEquals(1200, sectionOf("a", 3, keys, result).getArea(), 0.01);
    }

    @ParameterizedTest
    @CsvSource({
        "absent, 3, '1 2 3 5 6 7'",
        "end, 3, '1 2 3 7'",
        "absent, 2, '1 2 3 5 6 7'",
        "absent, 1, '1 2 3 4 5 6 7'"
    })
    void aConsensusOfSolidsHeedsEachExpertsMarks(String kind, int marking, String slices) {
        Map<String, List<Roi>> experts = new TreeMap<>();
        for (int expert = 0; expert < 3; expert++) {
            List<Roi> own = new ArrayList<>(List.of(keyOf("a", 1, disc(50, 50, 20)), keyOf("a", 7, disc(50, 50, 20))));
            own.addAll(expert < marking ? List.of(mark("a", kind, kind.equals("end") ? 3 : 4)) : List.of());
            experts.put("expert" + expert, own);
        }
        assertEquals(
                slices,
                String.join(
                        " ",
                        Lists.map(
                                MeanContour.average(experts, "fill").rois(),
                                roi -> String.valueOf(roi.getZPosition()))));
    }
}
