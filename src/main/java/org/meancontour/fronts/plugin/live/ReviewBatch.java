package org.meancontour.fronts.plugin.live;

import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.plugin.frame.RoiManager;
import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.awt.Frame;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import javax.swing.JComboBox;
import org.jspecify.annotations.Nullable;
import org.meancontour.Progress;
import org.meancontour.files.batch.ProjectReview;
import org.meancontour.fronts.plugin.host.Host;
import org.meancontour.fronts.plugin.host.ManagerStore;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Settings;
import org.meancontour.jobs.report.LabelPlanes;
import org.meancontour.jobs.run.AveragingResult;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.ImageSource;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Words;
import org.meancontour.model.work.Workers;

/** Takes a review from image to image. The ROI Manager holds the consensus of one at a time, and its file has every decision at once. */
public final class ReviewBatch {
    private final ProjectReview project;
    private final Settings settings;
    private int index;
    private volatile boolean loading;
    private @Nullable ImagePlus shown;

    private ReviewBatch(ProjectReview project, Settings settings) {
        this.project = project;
        this.settings = settings;
    }

    /** Opens the image on which the last decision was made. It computes, so it is not for the event thread. */
    public static void start(Settings settings) {
        ProjectReview project = new ProjectReview(settings, workers(settings));
        Host.runOnEventThread(() -> Host.frames(ReviewQueue.TITLE).forEach(Frame::dispose));
        int present = new ManagerStore(null).all().size();
        String question = "The review needs the ROI Manager to itself. Delete the " + Words.count(present, "ROI")
                + " in it? To save them first, cancel.";
        if (present == 0 || Host.ask(question, "Delete", "Cancel") == 0) {
            new ReviewBatch(project, settings).load(project.lastDecided());
        }
    }

    private static Workers workers(Settings settings) {
        Progress progress = Host.progress();
        return new Workers(settings.engine.threads, progress::report, progress::cancelled);
    }

    int index() {
        return index;
    }

    boolean hasNext() {
        return index + 1 < project.names.size();
    }

    boolean isLoading() {
        return loading;
    }

    Path file() {
        return project.file(index);
    }

    /** What exports all images that have been opened or averaged. */
    Settings export() {
        List<Integer> missing =
                Lists.filter(Lists.indices(project.names.size()), each -> !Files.exists(project.file(each)));
        if (!missing.isEmpty()) {
            Host.tell("These images have no consensus yet, and are not exported: "
                    + Lists.brief(Lists.pick(project.names, missing))
                    + ". Open them here, or run Batch Average Contours into the same folder.");
        }
        return Settings.defaults(Job.EXPORT).with("input", settings.output.out).with("image", settings.input.image);
    }

    JComboBox<String> chooser(IntConsumer chosen) {
        List<String> names = project.names;
        JComboBox<String> images = new JComboBox<>();
        Lists.indices(names.size())
                .forEach(i -> images.addItem("Image " + (i + 1) + " of " + names.size() + ": " + names.get(i)));
        images.setSelectedIndex(index);
        images.setFocusable(false);
        images.addActionListener(event -> Host.attempt(false, () -> chosen.accept(images.getSelectedIndex())));
        return images;
    }

    /** If the image cannot be used, the user is told and the review stays where it is. */
    void goTo(int next) {
        loading = true;
        new Thread(() -> Host.attempt(false, () -> load(next)), "Mean Contour review").start();
    }

    private void load(int next) {
        try {
            IJ.showStatus("Averaging " + project.names.get(next) + "... (Esc cancels)");
            Runnable show = project.open(next, workers(settings), result -> {
                ImagePlus image = pixels(project.names.get(next), result);
                return () -> show(next, image, result);
            });
            Host.runOnEventThread(show);
        } finally {
            loading = false;
            IJ.showProgress(1.0);
        }
    }

    private void show(int next, ImagePlus image, AveragingResult result) {
        Host.frames(ReviewQueue.TITLE).forEach(Frame::dispose);
        if (shown != null) {
            shown.changes = false;
            shown.close();
        }
        index = next;
        shown = image;
        image.show();
        RoiManager.getRoiManager().reset();
        ReviewQueue.open(image, result, Optional.of(this), new Saving(image, ManagerState.EMPTY));
    }

    /** The image that was outlined; without one, a black image that holds the outlines. */
    private static ImagePlus pixels(String title, AveragingResult result) {
        Optional<ImageSource> source = result.input.sets.get(0).image;
        ImageGrid grid =
                source.isPresent() ? source.get().grid() : LabelPlanes.expected(result.input.sets, result.settings);
        ImageStack stack = new ImageStack(grid.width, grid.height);
        for (int i = 0; i < grid.planes(); i++) {
            stack.addSlice(
                    source.isPresent()
                            ? plane(source.get().read(i, 0, 0, grid.width, grid.height), grid)
                            : new ByteProcessor(grid.width, grid.height));
        }
        ImagePlus image = new ImagePlus(title, stack);
        image.setDimensions(grid.last.c, grid.last.z, grid.last.t);
        image.setOpenAsHyperStack(grid.isHyperstack());
        image.setSlice(1 + stack.getSize() / 2);
        image.resetDisplayRange();
        return image;
    }

    private static ImageProcessor plane(float[][] colours, ImageGrid grid) {
        if (colours.length < 3) {
            return new FloatProcessor(grid.width, grid.height, colours[0]);
        }
        ColorProcessor rgb = new ColorProcessor(grid.width, grid.height);
        for (int c = 0; c < 3; c++) {
            rgb.setPixels(c, new FloatProcessor(grid.width, grid.height, colours[c]));
        }
        return rgb;
    }
}
