package org.meancontour.jobs.report;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.meancontour.engine.measure.CrossValidation;
import org.meancontour.jobs.options.FillingSettings;
import org.meancontour.jobs.run.InterpolationResult;
import org.meancontour.jobs.run.StackObject;
import org.meancontour.model.drawing.ResultOutline;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Spacing;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Words;
import org.meancontour.model.work.Workers;

/** The views of a filled stack. */
final class InterpolationReport extends Report {
    private static final int LEGEND_ENTRIES = 6;

    private final List<StackObject> objects;

    private final Spacing spacing;
    private final Workers workers;
    private final VolumeTables tables;

    InterpolationReport(InterpolationResult filled, Workers workers, ReportCache cache) {
        super(filled);
        objects = filled.objects;

        this.workers = workers;
        spacing = solidSpacing(filled);
        tables = new VolumeTables(objects, filled.settings.fillMethod(), spacing, workers, cache);
    }

    @Override
    public String summary() {
        long keys = (long) Lists.sum(objects, object -> object.solid.drawnKeys().size());
        boolean film = result.settings.filling.axis == FillingSettings.Axis.BOTH;
        Collection<?> counted = film ? Lists.distinct(objects, object -> object.number) : objects;
        String from = keys == 0 ? " from side views" : " between " + Words.count(keys, "key");
        return Words.count(result.outlines.size(), "outline") + from + " of " + Words.count(counted.size(), "object")
                + ".";
    }

    @Override
    public String verdict() {
        List<ObjectSummary> all = objects();
        DoubleSummaryStatistics volumes = Lists.group(all, each -> each.object.series).values().stream()
                .mapToDouble(own -> Lists.sum(own, each -> each.volume))
                .summaryStatistics();
        List<CrossValidation.Check> checks = Lists.flatMap(workers.map(objects, tables::checks), own -> own);
        String what = result.settings.filling.axis == FillingSettings.Axis.TIME
                ? "Area times duration "
                : objects.size() > volumes.getCount() ? "Total volume " : "Volume ";
        if (volumes.getCount() > 1) {
            what += "in each stack " + Words.rounded(sizes().shown("volume", volumes.getMin())) + " to ";
        }
        String size = what + sizes().text("volume", volumes.getMax()) + ".";
        double dice = Lists.mean(checks, check -> check.dice);
        return checks.isEmpty() ? size : size + " Keys left out are predicted with Dice " + Words.rounded(dice) + ".";
    }

    @Override
    public List<ObjectSummary> objects() {
        return workers.map(
                objects, object -> new ObjectSummary(object, tables.measures(object), tables.validation(object)));
    }

    @Override
    Table measured(TableKind kind, String image, boolean quick) {
        noteUnits();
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
            objects.stream()
                    .limit(LEGEND_ENTRIES)
                    .forEach(object -> figure.explain(object.name, Palette.object(object.tint)));
            result.input.outlines.forEach(key -> figure.addRegion(key.plane, key.region, Palette.KEY, 2));
            result.outlines.forEach(outline -> figure.addRegion(outline.plane, outline.region, Palette.of(outline), 2));
        }
        return figure;
    }

    @Override
    public LabelPlanes labels() {
        return stackLabels().by(workers);
    }

    @Override
    List<StackObject> stackObjects() {
        return objects;
    }

    @Override
    public Optional<ResultOutline> locate(int number, Plane plane) {
        return section(number, plane);
    }
}
