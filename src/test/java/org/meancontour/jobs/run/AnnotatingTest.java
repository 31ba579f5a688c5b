package org.meancontour.jobs.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.meancontour.support.Shapes.assertContains;
import static org.meancontour.support.Shapes.on;
import static org.meancontour.support.Shapes.only;

import ij.IJ;
import ij.gui.Roi;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.meancontour.MeanContour;
import org.meancontour.files.format.imagej.Rois;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Settings;
import org.meancontour.jobs.report.Report;
import org.meancontour.jobs.report.ReportCache;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Workers;

/** What a day of annotating needs of a fill. */
class AnnotatingTest {
    private static Roi square(int x) {
        return new Roi(x, 10, 20, 20);
    }

    private static String verdict(List<Roi> keys, Settings settings) {
        return Report.of(
                        Jobs.run(
                                List.of(new AnnotationSet("", Rois.annotations(keys), ImageGrid.UNKNOWN)),
                                settings,
                                Workers.SERIAL,
                                RunCache.NONE),
                        Workers.SERIAL,
                        ReportCache.NONE)
                .verdict();
    }

    @Test
    void aPlainPositionOnAHyperstackIsItsSlice() {
        MeanContour.Result result = MeanContour.interpolate(
                List.of(on(3, square(0)), on(9, square(0))), IJ.createHyperStack("", 40, 40, 2, 10, 1, 8), "");
        assertEquals(List.of(4, 5, 6, 7, 8), Lists.map(result.rois(), Roi::getZPosition));
    }

    @Test
    void anObjectKeepsItsNameAndColourWhenAnotherIsAdded() {
        List<Roi> all = new ArrayList<>(List.of(on(4, square(100)), on(6, square(100))));
        Roi before = only(MeanContour.interpolate(all, "").rois());
        all.addAll(List.of(before, on(1, square(0)), on(3, square(0))));
        List<Roi> after = MeanContour.interpolate(all, "").rois();
        assertEquals(List.of("object 2 @z2", "object 1 @z5"), Lists.map(after, Roi::getName));
        assertEquals(before.getStrokeColor(), after.get(1).getStrokeColor());
        assertNotEquals(before.getStrokeColor(), after.get(0).getStrokeColor());
    }

    @Test
    void framesAreNotSummedAndTimeMakesNoVolume() {
        List<Roi> keys = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            keys.add(square(0));
            keys.get(i).setPosition(1, 1 + 2 * (i % 2), 1 + 2 * (i / 2));
        }
        Settings plain = Settings.defaults(Job.INTERPOLATE);
        assertContains("in each stack 1200 to 1200 voxels", verdict(keys, plain));
        assertContains("1200 pixel\u00B2 \u00D7 frames", verdict(keys, plain.with("axis", "time")));
    }
}
