package org.meancontour.fronts.plugin.preview;

import ij.ImagePlus;
import ij.gui.Roi;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.meancontour.Input;
import org.meancontour.Internals;
import org.meancontour.Progress;
import org.meancontour.files.format.imagej.ImageJViews;
import org.meancontour.files.format.imagej.RoiSnapshot;
import org.meancontour.files.format.imagej.Rois;
import org.meancontour.jobs.options.Settings;
import org.meancontour.jobs.report.ObjectSummary;
import org.meancontour.jobs.report.Palette;
import org.meancontour.jobs.report.Report;
import org.meancontour.jobs.report.ReportCache;
import org.meancontour.jobs.run.ObjectNumbers;
import org.meancontour.jobs.run.Result;
import org.meancontour.jobs.run.RunCache;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.Mark;
import org.meancontour.model.drawing.ResultOutline;
import org.meancontour.model.work.Guard;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Memo;

/** Runs a job again and again on ROIs that change, computing only the objects that did. */
public final class PreviewModel {
    /** One state of the preview. */
    public static final class State {
        public final Report report;

        /** One for each of the result's outlines. Unchanged ones are the same objects as before. */
        public final List<Roi> preview;

        public final String verdict;
        public final List<ObjectSummary> objects;

        /** What else is drawn: the tints of keys, and the lines that the options ask for. */
        final List<Roi> extras;

        private State(Report report, List<Roi> preview, List<ObjectSummary> objects, List<Roi> extras) {
            this.extras = extras;
            this.report = report;
            this.preview = Lists.frozen(preview);
            verdict = report.verdict();
            this.objects = objects;
        }
    }

    private static final int KEY_OPACITY = 70;

    private final Settings settings;
    private final @Nullable ImagePlus image;
    private final ImageGrid grid;
    private final Memo<RoiSnapshot, Annotation> annotations = new Memo<>(true);
    private final RunCache runs;
    private final ReportCache reports = new ReportCache(true);
    private final Memo<ResultOutline, Roi> previews = new Memo<>(true);

    public PreviewModel(Settings settings, @Nullable ImagePlus image) {
        this(settings, image, new ObjectNumbers());
    }

    PreviewModel(Settings settings, @Nullable ImagePlus image, ObjectNumbers numbers) {
        runs = new RunCache(true, Optional.of(numbers));
        this.settings = settings;
        this.image = image;
        grid = ImageJViews.grid(image);
    }

    /** Whether the image still has the dimensions and calibration that the model was made for. */
    boolean isCurrent() {
        ImageGrid now = ImageJViews.grid(image);
        return grid.last.equals(now.last) && grid.spacing.equals(now.spacing);
    }

    /** A cancelled update keeps what it has computed for the next. */
    public State update(List<RoiSnapshot> rois, Progress progress) {
        return Guard.run("the ROIs", () -> compute(rois, progress));
    }

    private State compute(List<RoiSnapshot> rois, Progress progress) {
        Input input = Internals.input("the ROI Manager", Lists.map(rois, roi -> annotations.get(roi, roi::annotation)));
        Report report = Internals.report(Internals.run(input.on(image), settings, progress, runs, reports));
        Result result = report.result;
        List<ObjectSummary> objects = report.objects();
        List<Roi> extras =
                settings.output.draws() ? ImageJViews.overlay(report.figure(false), grid) : new ArrayList<>();
        for (ObjectSummary each : objects) {
            each.object.keys().forEach(key -> extras.add(tint(key, each.color)));
        }
        List<Roi> lines =
                Lists.map(result.outlines, each -> preview(each.nameless().of(each.kind, each.tint)));
        State state = new State(report, lines, objects, extras);
        annotations.sweep();
        runs.sweep();
        reports.sweep();
        previews.sweep();
        return state;
    }

    private Roi tint(Drawing key, Color color) {
        ResultOutline outline = new ResultOutline("key " + color.getRGB(), key.plane, key.region, Mark.DISPLAY);
        return previews.get(outline, () -> {
            Roi roi = Rois.of(outline.nameless());
            roi.setStrokeColor(null);
            roi.setFillColor(new Color(color.getRed(), color.getGreen(), color.getBlue(), KEY_OPACITY));
            return roi;
        });
    }

    private Roi preview(ResultOutline outline) {
        return previews.get(outline, () -> {
            Roi roi = Rois.of(outline);
            roi.setStrokeColor(outline.tint > 0 ? Palette.of(outline) : Palette.PREVIEW);
            roi.setUnscalableStrokeWidth(3);
            return roi;
        });
    }
}
