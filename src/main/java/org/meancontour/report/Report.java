package org.meancontour.report;

import java.util.Collections;
import java.util.Optional;
import org.meancontour.annotation.ResultOutline;
import org.meancontour.geometry.Plane;
import org.meancontour.job.AveragingResult;
import org.meancontour.job.InterpolationResult;
import org.meancontour.job.Result;
import org.meancontour.work.Notes;
import org.meancontour.work.Workers;

/** The views of one result. Each is computed when it is asked for, and may add to the notes. */
public abstract class Report {
    public final Result result;
    final Notes notes = new Notes();

    Report(Result result) {
        this.result = result;
        result.notes.forEach(notes::add);
    }

    public static Report of(Result result, Workers workers, ReportCache cache) {
        return result instanceof AveragingResult
                ? new AveragingReport((AveragingResult) result, workers, cache)
                : new InterpolationReport((InterpolationResult) result, workers, cache);
    }

    /** The result's notes, to which the views and their writers add. */
    public Notes notes() {
        return notes;
    }

    /** One line on what was made. */
    public abstract String summary();

    /** One line on how well the experts agree, or how large the objects are. */
    public abstract String verdict();

    /** Takes the image's name, for the table's first column. */
    public abstract Table table(TableKind kind, String image);

    /** The extra lines that the options ask for; with {@code whole}, inputs and results too. */
    public abstract Figure figure(boolean whole);

    public abstract LabelPlanes labels();

    public Mesh mesh() {
        return new Mesh(Collections.emptyList(), result.input.grid.spacing);
    }

    /** The outline that a table's row is about, by its object and plane; zeros match any plane. */
    public abstract Optional<ResultOutline> locate(int object, Plane plane);

    /** The predicted outline on the slice that is most worth drawing next. */
    public Optional<ResultOutline> next() {
        return Optional.empty();
    }

    /** The table with a row per object. */
    public Table objectTable() {
        return table(TableKind.perObject(result.settings.job), "");
    }

    void noteUnits() {
        if (!result.input.grid.spacing.calibrated()) {
            notes.add(
                    "The image is uncalibrated, so sizes are in pixels and slices. Set its"
                            + " properties, or the options pixel_size, z_step and unit.");
        }
    }
}
