package org.meancontour.job;

import ij.gui.Roi;
import java.util.List;
import java.util.Optional;
import org.meancontour.io.Drawn;
import org.meancontour.io.ImageInfo;
import org.meancontour.io.NewRoi;
import org.meancontour.io.Palette;
import org.meancontour.io.RoiSet;
import org.meancontour.io.Snapshot;
import org.meancontour.work.Lists;
import org.meancontour.work.Progress;
import org.meancontour.work.Workers;

/** Runs a job again and again on ROIs that change, computing only the objects that did. */
public final class LiveModel {
    /** One state of the preview. */
    public static final class State {
        public final Outcome outcome;

        /**
         * One for each of the outcome's new ROIs. Unchanged ones are the same objects as before.
         */
        public final List<Roi> preview;

        public final String verdict;
        public final Optional<NewRoi> next;

        private State(Outcome outcome, List<Roi> preview) {
            this.outcome = outcome;
            this.preview = preview;
            verdict = outcome.verdict();
            next = outcome.next();
        }
    }

    private final Job job;
    private final Settings settings;
    private final ImageInfo canvas;
    private final Cache cache = new Cache(true);

    /** The settings must not change afterwards. */
    public LiveModel(Job job, Settings settings, ImageInfo canvas) {
        this.job = job;
        this.settings = settings;
        this.canvas = canvas;
    }

    /** Whether the image still has the dimensions and calibration that the model was made for. */
    public boolean isFor(ImageInfo image) {
        return canvas.last.equals(image.last) && canvas.spacing.equals(image.spacing);
    }

    /** A cancelled update keeps what it has computed for the next. */
    public State update(List<Snapshot> rois, Progress progress) {
        return Guard.run(
                "the ROIs",
                () -> {
                    List<Drawn> drawn =
                            Lists.map(rois, roi -> cache.drawn.get(roi, () -> Drawn.of(roi)));
                    Outcome outcome =
                            job.run(
                                    new RoiSet("the ROI Manager", drawn, canvas),
                                    settings,
                                    new Workers(settings.threads, progress),
                                    cache);
                    State state =
                            new State(
                                    outcome,
                                    Lists.map(
                                            outcome.made,
                                            roi ->
                                                    cache.rois.get(
                                                            roi.nameless(), () -> preview(roi))));
                    cache.sweep();
                    return state;
                });
    }

    private static Roi preview(NewRoi result) {
        Roi roi = result.nameless().toRoi();
        roi.setStrokeColor(Palette.PREVIEW);
        roi.setUnscalableStrokeWidth(3);
        return roi;
    }
}
