package org.meancontour.fronts.plugin.preview;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import ij.gui.Roi;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.meancontour.Progress;
import org.meancontour.files.format.imagej.RoiSnapshot;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Settings;
import org.meancontour.model.work.Lists;
import org.meancontour.support.Shapes;

/** The preview computes only what an edit has changed, and gives what a full run gives. */
class PreviewModelTest {
    @ParameterizedTest
    @EnumSource(names = {"AVERAGE", "INTERPOLATE"})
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

    /** A hundred squares tile a field. One gives a strip to its neighbour on one key. */
    @Test
    void anEditAmongPackedCellsIsSettledAsInAFullRun() {
        List<Roi> rois = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            rois.add(
                    Shapes.on(1 + i / 100 * 4, new Roi(10 + i % 10 * 20 + i / 100 * 3, 10 + i / 10 % 10 * 20, 20, 20)));
        }
        PreviewModel model = new PreviewModel(Settings.defaults(Job.INTERPOLATE), null);
        model.update(Lists.map(rois, RoiSnapshot::of), Progress.NONE);
        rois.set(44, Shapes.on(1, new Roi(90, 90, 14, 20)));
        rois.set(45, Shapes.on(1, new Roi(104, 90, 26, 20)));
        List<Roi> edited = model.update(Lists.map(rois, RoiSnapshot::of), Progress.NONE).preview;
        List<Roi> whole = new PreviewModel(Settings.defaults(Job.INTERPOLATE), null)
                .update(Lists.map(rois, RoiSnapshot::of), Progress.NONE)
                .preview;
        assertEquals(300, edited.size());
        for (int i = 0; i < whole.size(); i++) {
            assertEquals(
                    0,
                    Shapes.fill(whole.get(i))
                            .symDifference(Shapes.fill(edited.get(i)))
                            .getArea(),
                    0.1);
        }
    }
}
