package org.meancontour.jobs.report;

import java.util.ArrayList;
import java.util.List;
import org.meancontour.engine.blend.FillMethod;
import org.meancontour.engine.measure.CrossValidation;
import org.meancontour.engine.measure.SolidMeasures;
import org.meancontour.engine.stack.Solid;
import org.meancontour.jobs.run.StackObject;
import org.meancontour.model.geometry.Spacing;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Workers;

/** The measurements of filled objects: per object, per slice and per inner key. */
final class VolumeTables {
    static final Columns<VolumeRow> VOLUMES = VolumeTables.<VolumeRow>start()
            .number("first", row -> row.object.solid.sections.firstKey())
            .number("last", row -> row.object.solid.sections.lastKey())
            .number("keys", row -> row.object.solid.drawnKeys().size())
            .number("volume", row -> row.measures.volume)
            .number("surface_area", row -> row.measures.surfaceArea)
            .number("centroid_x", row -> row.measures.centroid.x)
            .number("centroid_y", row -> row.measures.centroid.y)
            .number("centroid_z", row -> row.measures.centroidZ)
            .number("min_x", row -> row.measures.corner.x)
            .number("min_y", row -> row.measures.corner.y)
            .number("width", row -> row.measures.size.x)
            .number("height", row -> row.measures.size.y)
            .number("depth", row -> row.measures.depth)
            .number("key_dice", row -> Lists.mean(row.checks, check -> check.dice))
            .number("key_distance", row -> Lists.mean(row.checks, check -> check.distance))
            .number("next_slice", row -> row.validation.nextSlice > 0 ? row.validation.nextSlice : Double.NaN)
            .text("unit", row -> row.spacing.unit)
            .number("image_use", row -> row.object.solid.imageUse())
            .text("class", row -> row.object.kind.name)
            .text("remarks", row -> row.object.remarks())
            .number("doubtful_volume", row -> row.validation.totalDoubt);

    static final Columns<Row> SLICES = start().number("z", row -> row.spacing.height(row.position))
            .number("area", row -> row.spacing.area(row.object.section(row.position).region))
            .number("key", row -> row.isKey() ? 1 : 0)
            .text("unit", row -> row.spacing.unit);

    static final Columns<KeyRow> KEYS = VolumeTables.<KeyRow>start()
            .number("dice", row -> row.check.dice)
            .number("mean_distance", row -> row.check.distance)
            .text("unit", row -> row.spacing.unit);

    private final List<StackObject> objects;
    private final FillMethod method;
    private final Spacing spacing;
    private final Workers workers;
    private final ReportCache cache;

    /** An object at one position along its stack, or at 0 as a whole. */
    class Row {
        final StackObject object;
        final int position;
        final Spacing spacing = VolumeTables.this.spacing;

        Row(StackObject object, int position) {
            this.object = object;
            this.position = position;
        }

        boolean isKey() {
            return object.solid.drawnKeys().stream().anyMatch(key -> key.slice == position);
        }
    }

    final class VolumeRow extends Row {
        final SolidMeasures measures;
        final CrossValidation validation;
        final List<CrossValidation.Check> checks;

        VolumeRow(StackObject object) {
            super(object, 0);
            measures = measures(object);
            validation = validation(object);
            checks = checks(object, validation);
        }
    }

    final class KeyRow extends Row {
        final CrossValidation.Check check;

        KeyRow(StackObject object, CrossValidation.Check check) {
            super(object, check.slice);
            this.check = check;
        }
    }

    VolumeTables(List<StackObject> objects, FillMethod method, Spacing spacing, Workers workers, ReportCache cache) {
        this.objects = objects;
        this.method = method;
        this.spacing = spacing;
        this.workers = workers;
        this.cache = cache;
    }

    private static <T extends Row> Columns<T> start() {
        return new Columns<T>()
                .number("object", row -> row.object.number)
                .text("name", row -> row.object.name)
                .plane(row -> row.object.series.at(row.position));
    }

    SolidMeasures measures(StackObject object) {
        return cache.measures.get(object.solid, () -> new SolidMeasures(object.solid, spacing));
    }

    CrossValidation validation(StackObject object) {
        return cache.validations.get(object.solid, () -> new CrossValidation(object.solid, method, spacing));
    }

    List<CrossValidation.Check> checks(StackObject object) {
        return checks(object, validation(object));
    }

    private List<CrossValidation.Check> checks(StackObject object, CrossValidation ofAllKeys) {
        Solid drawn = object.asDrawn();
        return drawn.equals(object.solid) ? ofAllKeys.checks : new CrossValidation(drawn, method, spacing).checks;
    }

    Table volumes(String image) {
        return VOLUMES.table(image, workers.map(objects, VolumeRow::new));
    }

    Table slices(String image) {
        List<Row> rows = new ArrayList<>();
        objects.forEach(object -> object.solid.sections.keySet().forEach(slice -> rows.add(new Row(object, slice))));
        return SLICES.table(image, rows);
    }

    Table keys(String image) {
        List<List<KeyRow>> rows =
                workers.map(objects, object -> Lists.map(checks(object), check -> new KeyRow(object, check)));
        return KEYS.table(image, Lists.flatMap(rows, own -> own));
    }
}
