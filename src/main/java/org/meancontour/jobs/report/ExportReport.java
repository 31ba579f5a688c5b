package org.meancontour.jobs.report;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.meancontour.engine.measure.SolidMeasures;
import org.meancontour.jobs.run.ExportResult;
import org.meancontour.jobs.run.StackObject;
import org.meancontour.model.drawing.ResultOutline;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Spacing;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;
import org.meancontour.model.work.Words;
import org.meancontour.model.work.Workers;

/** The views of outlines as they stand. */
final class ExportReport extends Report {
    static final Columns<Sized> COLUMNS = new Columns<Sized>()
            .number("object", row -> row.object.number)
            .text("name", row -> row.object.name)
            .text("class", row -> row.object.kind.name)
            .number("value", row -> (double) row.value)
            .plane(row -> row.largest.plane)
            .number("first", row -> row.object.sections().firstKey())
            .number("last", row -> row.object.sections().lastKey())
            .number("x", row -> row.spacing.scale(row.largest.region.centroid()).x)
            .number("y", row -> row.spacing.scale(row.largest.region.centroid()).y)
            .number("area", row -> row.spacing.area(row.largest.region))
            .number("volume", row -> row.volume)
            .number("surface_area", row -> row.surfaceArea)
            .text("unit", row -> row.spacing.unit)
            .text("decision", Sized::decision);

    private final List<StackObject> objects;
    private final Workers workers;

    /** An object with its measurements. Only one in a stack has a volume. */
    static final class Sized {
        final StackObject object;
        final long value;
        final Spacing spacing;
        final ResultOutline largest;
        final double volume;
        final double surfaceArea;

        Sized(StackObject object, long value, Spacing spacing, boolean inStack) {
            this.object = object;
            this.value = value;
            this.spacing = spacing;
            largest = object.section(Lists.best(object.sections().entrySet(), each -> each.getValue()
                            .area())
                    .getKey());
            SolidMeasures measures = inStack ? new SolidMeasures(object.solid, spacing) : null;
            volume = measures == null ? Double.NaN : measures.volume;
            surfaceArea = measures == null ? Double.NaN : measures.surfaceArea;
        }

        String decision() {
            return Collections.max(Lists.map(object.outlines, each -> each.standing.decision))
                    .word();
        }
    }

    ExportReport(ExportResult exported, Workers workers) {
        super(exported);
        objects = exported.objects;
        this.workers = workers;
    }

    @Override
    public String summary() {
        int count = Lists.distinct(objects, object -> object.number).size();
        return Words.count(result.outlines.size(), "outline") + " of " + Words.count(count, "object") + " exported.";
    }

    @Override
    public String verdict() {
        return "";
    }

    /** Whether all outlines lie on slices, and the image has more than one. */
    private boolean isStack() {
        return result.outlines.stream().allMatch(each -> each.plane.z > 0)
                && (result.input.grid.last.z > 1 || result.outlines.stream().anyMatch(each -> each.plane.z > 1));
    }

    @Override
    Table measured(TableKind kind, String image, boolean quick) {
        noteUnits();
        Map<Integer, Label> labels = labelValues(kinds());
        boolean inStack = isStack();
        Function<StackObject, Sized> row = object -> new Sized(
                object, Objects.requireNonNull(labels.get(object.number)).value, result.input.grid.spacing, inStack);
        return COLUMNS.table(image, workers.map(objects, row));
    }

    @Override
    public Figure figure(boolean whole) {
        Figure figure = new Figure(result);
        for (ResultOutline outline : result.outlines) {
            figure.addRegion(outline.plane, outline.region, Palette.of(outline), 2);
        }
        return figure;
    }

    @Override
    public LabelPlanes labels() {
        return (isStack() ? stackLabels() : planeLabels()).by(workers);
    }

    @Override
    List<StackObject> stackObjects() {
        return objects;
    }

    @Override
    public Mesh mesh() {
        if (!isStack()) {
            throw new Refusal("A mesh needs outlines on the slices of a stack, and those of " + result.input.source()
                    + " are not. Leave the option mesh out.");
        }
        return super.mesh();
    }

    @Override
    public Optional<ResultOutline> locate(int object, Plane plane) {
        return section(object, plane);
    }
}
