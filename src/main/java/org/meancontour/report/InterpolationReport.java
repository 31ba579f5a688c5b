package org.meancontour.report;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import org.meancontour.annotation.ResultOutline;
import org.meancontour.geometry.Plane;
import org.meancontour.geometry.Region;
import org.meancontour.geometry.Spacing;
import org.meancontour.job.InterpolationResult;
import org.meancontour.job.StackObject;
import org.meancontour.options.FillingSettings;
import org.meancontour.options.Settings;
import org.meancontour.stack.CrossValidation;
import org.meancontour.work.Lists;
import org.meancontour.work.Words;
import org.meancontour.work.Workers;

/** The views of a filled stack. */
final class InterpolationReport extends Report {
    private final List<StackObject> objects;
    private final Settings settings;
    private final Spacing spacing;
    private final Workers workers;
    private final VolumeTables tables;

    InterpolationReport(InterpolationResult filled, Workers workers, ReportCache cache) {
        super(filled);
        objects = filled.objects;
        settings = filled.settings;
        this.workers = workers;
        Spacing own = filled.input.grid.spacing;
        // Along time, a step is one frame unless the options give another.
        boolean frames =
                settings.filling.axis == FillingSettings.Axis.TIME
                        && settings.calibration.zStep == 0;
        spacing = frames ? new Spacing(own.x, own.y, 1, own.unit) : own;
        tables = new VolumeTables(objects, settings.fillMethod(), spacing, workers, cache);
    }

    @Override
    public String summary() {
        long keys = (long) Lists.sum(objects, object -> object.solid.keyed.keys.size());
        return Words.count(result.outlines.size(), "outline")
                + " between "
                + Words.count(keys, "key")
                + " of "
                + Words.count(objects.size(), "object")
                + ".";
    }

    @Override
    public String verdict() {
        double volume =
                Lists.sum(workers.map(objects, tables::measures), measures -> measures.volume);
        List<CrossValidation.Check> checks =
                Lists.flatMap(
                        workers.map(objects, tables::validation), validation -> validation.checks);
        return (objects.size() > 1 ? "Total volume " : "Volume ")
                + Words.rounded(volume)
                + (result.input.grid.spacing.calibrated()
                        ? " " + spacing.unit + "\u00B3."
                        : " voxels (uncalibrated).")
                + (checks.isEmpty()
                        ? ""
                        : " Keys left out are predicted with Dice "
                                + Words.rounded(Lists.mean(checks, check -> check.dice))
                                + ".");
    }

    @Override
    public Optional<ResultOutline> next() {
        List<CrossValidation> validations = workers.map(objects, tables::validation);
        int worst = Lists.best(Lists.indices(objects.size()), i -> validations.get(i).doubt);
        Plane plane = objects.get(worst).series.at(validations.get(worst).nextSlice);
        return objects.get(worst).outlines.stream()
                .filter(outline -> outline.plane.equals(plane))
                .findFirst();
    }

    @Override
    public Table table(TableKind kind, String image) {
        noteUnits();
        if (settings.calibration.pixelSize > 0
                && settings.calibration.zStep == 0
                && !result.input.sets.get(0).grid.spacing.calibrated()) {
            notes.add(
                    "The distance between slices is not known, so it is taken as 1. Set the option"
                            + " z_step.");
        }
        switch (kind) {
            case SLICES:
                return tables.slices(image);
            case KEYS:
                return tables.keys(image);
            default:
                return tables.volumes(image);
        }
    }

    @Override
    public Figure figure(boolean whole) {
        Figure figure = new Figure(result);
        if (whole) {
            figure.explain("keys", Palette.KEY);
            figure.explain("interpolated", Palette.FILLED);
            result.input.outlines.forEach(
                    key -> figure.addRegion(key.plane, key.region(), Palette.KEY, 2));
            result.outlines.forEach(
                    outline -> figure.addRegion(outline.plane, outline.region, Palette.FILLED, 2));
        }
        return figure;
    }

    @Override
    public LabelPlanes labels() {
        return StackLabels.of(result, objects, notes);
    }

    @Override
    public Mesh mesh() {
        if (Lists.distinct(objects, object -> object.series).size() > 1) {
            notes.add(
                    "The mesh holds the objects of all channels and frames together. To part them,"
                            + " run on each one's keys.");
        }
        return new Mesh(Lists.map(objects, object -> object.solid), spacing);
    }

    @Override
    public Optional<ResultOutline> locate(int number, Plane plane) {
        for (StackObject object : Lists.filter(objects, each -> each.number == number)) {
            NavigableMap<Integer, Region> sections = object.solid.sections;
            int wanted = object.series.position(plane);
            int largest =
                    Lists.best(sections.entrySet(), section -> section.getValue().area()).getKey();
            return Optional.of(object.section(sections.containsKey(wanted) ? wanted : largest));
        }
        return Optional.empty();
    }
}
