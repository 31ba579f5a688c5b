package org.meancontour.plugin.preview;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import ij.gui.Roi;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.meancontour.format.imagej.RoiSnapshot;
import org.meancontour.options.Job;
import org.meancontour.options.Settings;
import org.meancontour.support.Shapes;
import org.meancontour.work.Lists;
import org.meancontour.work.Progress;

/** The preview computes only what an edit has changed, and gives what a full run gives. */
class PreviewModelTest {
    @ParameterizedTest
    @EnumSource(Job.class)
    void onlyTheEditedObjectIsComputedAgain(Job job) {
        List<Roi> rois = IntStream.range(0, 8)
                .mapToObj(
                        i -> Shapes.on(job == Job.AVERAGE ? 0 : 1 + i % 2 * 2, Shapes.circle(50, 50 + i / 2 * 60, 20)))
                .toList();
        PreviewModel model = new PreviewModel(Settings.defaults(job), null);
        PreviewModel.State before = model.update(Lists.map(rois, RoiSnapshot::of), Progress.NONE);
        rois.get(2).setLocation(34, 90);
        assertThrows(
                CancellationException.class,
                () -> model.update(Lists.map(rois, RoiSnapshot::of), Progress.until(() -> true)));
        PreviewModel.State after = model.update(Lists.map(rois, RoiSnapshot::of), Progress.NONE);
        assertEquals(
                List.of(true, false, true, true),
                Lists.map(Lists.indices(4), i -> before.preview.get(i) == after.preview.get(i)));
        Shapes.assertCircle(52, 110, 20, after.preview.get(1), 0.05);
        assertEquals(
                new PreviewModel(Settings.defaults(job), null)
                        .update(Lists.map(rois, RoiSnapshot::of), Progress.NONE)
                        .report
                        .result
                        .outlines,
                after.report.result.outlines);
    }
}
