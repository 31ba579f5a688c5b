package org.meancontour.job;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.geometry.Plane;
import org.meancontour.geometry.Spacing;
import org.meancontour.io.Drawn;
import org.meancontour.io.Figure;
import org.meancontour.io.ImageInfo;
import org.meancontour.io.LabelImage;
import org.meancontour.io.NewRoi;
import org.meancontour.io.Table;
import org.meancontour.stack.Solid;
import org.meancontour.work.Notes;
import org.meancontour.work.Workers;

/** The result of a job on one image. Tables and pictures are computed when asked for. */
public abstract class Outcome {
    public final Notes notes;
    public final ImageInfo canvas;

    /** The new ROIs. */
    public final List<NewRoi> made = new ArrayList<>();

    final Intake intake;
    final Settings settings;
    final Workers workers;
    final Cache cache;

    Outcome(Intake intake, Settings settings, Workers workers, Cache cache) {
        this.intake = intake;
        this.settings = settings;
        this.workers = workers;
        this.cache = cache;
        notes = intake.notes;
        canvas = intake.canvas;
    }

    /** One line on what was made. */
    public abstract String summary();

    /** One line on how well the experts agree, or how large the objects are. */
    public abstract String verdict();

    /** Takes the image's name, for the table's first column. */
    public abstract Table table(Sheet sheet, String image);

    /** The extra lines that the options ask for; with {@code whole}, inputs and results too. */
    public abstract Figure figure(boolean whole);

    public abstract LabelImage labels();

    /** The outline that a table's row is about, by its object and plane; zeros match any plane. */
    public abstract Optional<NewRoi> locate(int object, Plane plane);

    /** The ROIs of an earlier run that these results replace, among the given ones. */
    public abstract List<Drawn> replaces(List<Drawn> rois);

    /** The predicted outline on the slice that is most worth drawing next. */
    public Optional<NewRoi> next() {
        return Optional.empty();
    }

    /** The column of the object table that the option returns names; empty if it names none. */
    public List<String> returned() {
        return settings.returns.isEmpty()
                ? Collections.emptyList()
                : table(perObject(), "").column(settings.returns);
    }

    /** The table with a row per object. */
    public Sheet perObject() {
        return Sheet.perObject(intake.job);
    }

    /** Whether the input held results of an earlier run, which were set aside. */
    public boolean hasEarlierResults() {
        return !intake.earlier.isEmpty();
    }

    /** The calibration of measurements and meshes. */
    Spacing spacing() {
        return canvas.spacing;
    }

    /** The user's ROIs that go into the output set with the new ones. */
    List<Drawn> kept() {
        return Collections.emptyList();
    }

    List<Solid> solids() {
        return Collections.emptyList();
    }

    void noteUnits() {
        if (!canvas.spacing.calibrated()) {
            notes.add(
                    "The image is uncalibrated, so sizes are in pixels and slices. Set its"
                            + " properties, or the options pixel_size, z_step and unit.");
        }
    }

    /**
     * The label image's size: as the options say, or the image's, or large enough for the outlines.
     */
    ImageInfo labelCanvas(List<NewRoi> outlines) {
        Envelope reach = new Envelope(0, 1, 0, 1);
        Plane last = canvas.last;
        boolean flatFrames = last.t > 1 && last.c * last.z == 1;
        for (NewRoi roi : outlines) {
            reach.expandToInclude(roi.region.bounds());
            last =
                    flatFrames
                            ? last
                            : new Plane(
                                    Math.max(last.c, roi.plane.c),
                                    Math.max(last.z, roi.plane.z),
                                    Math.max(last.t, roi.plane.t));
        }
        if (canvas.width == 0 && (settings.width == 0 || settings.height == 0)) {
            notes.add(
                    "The image's size is unknown, so the label image ends with the outlines. Set"
                            + " the options width and height to match the image.");
        }
        int width =
                settings.width > 0
                        ? settings.width
                        : canvas.width > 0 ? canvas.width : (int) Math.ceil(reach.getMaxX());
        int height =
                settings.height > 0
                        ? settings.height
                        : canvas.height > 0 ? canvas.height : (int) Math.ceil(reach.getMaxY());
        last = flatFrames ? new Plane(1, last.t, 1) : last;
        return new ImageInfo(
                width,
                height,
                new Plane(last.c, settings.depth > 0 ? settings.depth : last.z, last.t),
                canvas.spacing);
    }

    /** Whether an outline on {@code own} shows on a plane, as zeros stand for all. */
    static boolean shows(Plane own, Plane plane) {
        return (own.c == 0 || own.c == plane.c)
                && (own.z == 0 || own.z == plane.z)
                && (own.t == 0 || own.t == plane.t);
    }

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Three significant digits, or a whole number. */
    static String rounded(double value) {
        return Math.abs(value) >= 1000
                ? Long.toString(Math.round(value))
                : new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString();
    }
}
