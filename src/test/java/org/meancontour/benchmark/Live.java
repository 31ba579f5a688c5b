package org.meancontour.benchmark;

import ij.gui.Roi;
import java.util.ArrayList;
import java.util.List;
import org.meancontour.Progress;
import org.meancontour.files.format.imagej.RoiSnapshot;
import org.meancontour.fronts.plugin.preview.PreviewModel;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Option;
import org.meancontour.jobs.options.OptionText;
import org.meancontour.jobs.options.Settings;
import org.meancontour.model.work.Lists;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The live preview of 1,000 objects: from nothing, and after one outline has moved. */
@State(Scope.Benchmark)
public class Live {
    @Param({"AVERAGE", "INTERPOLATE"})
    public Job job;

    private final List<Roi> rois = new ArrayList<>();
    private PreviewModel model;
    private int edits;

    @Setup
    public void draw() {
        int slice = 1;
        for (List<Roi> set : Outlines.scene(1000, 3).values()) {
            for (Roi roi : set) {
                if (job == Job.INTERPOLATE) {
                    Outlines.on(slice, roi).setName(null);
                }
                rois.add(roi);
            }
            slice += 4;
        }
        full();
    }

    private PreviewModel.State update() {
        return model.update(Lists.map(rois, RoiSnapshot::of), Progress.NONE);
    }

    @Benchmark
    public PreviewModel.State full() {
        Settings settings = OptionText.parse(job, "threads=1", Settings.options(job, Option.Scope.RESULT));
        model = new PreviewModel(settings, null);
        return update();
    }

    @Benchmark
    public PreviewModel.State edit() {
        Roi roi = rois.get(edits++ * 37 % rois.size());
        roi.setLocation(roi.getXBase() + (edits % 2 == 0 ? 1 : -1), roi.getYBase());
        return update();
    }
}
