package org.meancontour.fronts.plugin.host;

import ij.IJ;
import ij.ImagePlus;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.meancontour.Progress;
import org.meancontour.files.batch.Commands;
import org.meancontour.files.batch.StagedFiles;
import org.meancontour.files.format.imagej.OpenImage;
import org.meancontour.files.study.Study;
import org.meancontour.jobs.options.Settings;
import org.meancontour.jobs.report.Report;
import org.meancontour.jobs.report.ReportCache;
import org.meancontour.jobs.run.Result;
import org.meancontour.model.drawing.ImageSource;
import org.meancontour.model.work.Workers;

/** The button Save report of a window that shows a result. */
public final class ReportSaving {
    public static final String LABEL = "Save report";

    private ReportSaving() {}

    /** What a report shows the outlines on: the image that guided, or else the one that is open. */
    public static Optional<ImageSource> pixels(Result result, @Nullable ImagePlus image) {
        Optional<ImageSource> guide = result.input.sets.get(0).image;
        boolean fits = image != null && image.getProcessor() != null && result.input.grid.width == image.getWidth();
        return image != null && fits && !guide.isPresent() ? Optional.of(new OpenImage(image)) : guide;
    }

    /** Asks for a name, and writes on a thread of its own. Esc cancels that. */
    public static void ask(Result result, @Nullable ImagePlus image) {
        String title = image == null ? "image" : image.getTitle();
        Optional<Path> file =
                Host.fileToSave(LABEL, (image == null ? title : image.getShortTitle()) + "-report", "html");
        if (file.isPresent()) {
            new Thread(() -> Host.attempt(false, () -> save(result, image, title, file.get())), "Mean Contour report")
                    .start();
        }
    }

    private static void save(Result result, @Nullable ImagePlus image, String title, Path file) {
        IJ.showStatus("Writing the report... (Esc cancels)");
        Settings settings = result.settings.with("report", file.toString());
        Study study = new Study(settings);
        // An image that was read from a file for the run has been closed since.
        Optional<ImageSource> pixels = settings.input.image.isEmpty() ? pixels(result, image) : Optional.empty();
        Progress progress = Host.progress();
        Workers workers = new Workers(settings.engine.threads, progress::report, progress::cancelled);
        study.add(title, Report.of(result, workers, ReportCache.NONE), Collections.emptyMap(), pixels);
        StagedFiles.replace(
                file,
                out -> study.write(Commands.macro(settings), Collections.emptyList(), Collections.emptyList(), out));
        IJ.showStatus("Saved " + file);
    }
}
