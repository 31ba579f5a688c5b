package org.meancontour.job;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import ij.gui.Roi;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.meancontour.io.ImageInfo;
import org.meancontour.io.Snapshot;
import org.meancontour.support.Shapes;
import org.meancontour.work.Lists;
import org.meancontour.work.Progress;

/** The preview computes only what an edit has changed, and gives what a full run gives. */
class LiveModelTest {
    @ParameterizedTest
    @EnumSource(Job.class)
    void onlyTheEditedObjectIsComputedAgain(Job job) {
        List<Roi> rois =
                IntStream.range(0, 8)
                        .mapToObj(
                                i ->
                                        Shapes.on(
                                                job == Job.AVERAGE ? 0 : 1 + i % 2 * 2,
                                                Shapes.circle(50, 50 + i / 2 * 60, 20)))
                        .toList();
        LiveModel model = new LiveModel(job, new Settings(), ImageInfo.UNKNOWN);
        LiveModel.State before = model.update(Lists.map(rois, Snapshot::of), Progress.NONE);
        rois.get(2).setLocation(34, 90);
        assertThrows(
                CancellationException.class,
                () -> model.update(Lists.map(rois, Snapshot::of), Progress.until(() -> true)));
        LiveModel.State after = model.update(Lists.map(rois, Snapshot::of), Progress.NONE);
        assertEquals(
                List.of(true, false, true, true),
                Lists.map(Lists.indices(4), i -> before.preview.get(i) == after.preview.get(i)));
        Shapes.assertCircle(52, 110, 20, after.preview.get(1), 0.05);
        assertEquals(
                new LiveModel(job, new Settings(), ImageInfo.UNKNOWN)
                        .update(Lists.map(rois, Snapshot::of), Progress.NONE)
                        .outcome
                        .made,
                after.outcome.made);
    }
}
