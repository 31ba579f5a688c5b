package org.meancontour.job;

import java.util.Set;
import java.util.function.IntFunction;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.geometry.Spacing;
import org.meancontour.io.Table;
import org.meancontour.stack.Measures;
import org.meancontour.stack.Trust;
import org.meancontour.work.Lists;

/**
 * The measurements of filled objects: per object, per slice and per inner key. See {@link Sheet}.
 */
final class VolumeTables {
    private VolumeTables() {}

    static Table make(Interpolation result, Sheet sheet, String image) {
        Table table = sheet.empty();
        Spacing spacing = result.spacing();
        for (Table part :
                result.workers.map(
                        result.objects,
                        object -> {
                            Table own = sheet.empty();
                            IntFunction<Table.Row> rows =
                                    position ->
                                            own.addRow()
                                                    .text(image)
                                                    .number(object.number)
                                                    .text(object.name)
                                                    .plane(object.plane(position));
                            if (sheet == Sheet.VOLUMES) {
                                volume(object, rows.apply(0)).text(spacing.unit);
                            } else if (sheet == Sheet.SLICES) {
                                Set<Integer> keys =
                                        Lists.distinct(object.solid.track.keys, key -> key.slice);
                                object.solid.sections.forEach(
                                        (slice, region) ->
                                                rows.apply(slice)
                                                        .number((slice - 1) * spacing.z)
                                                        .number(
                                                                region.area()
                                                                        * spacing.x
                                                                        * spacing.y)
                                                        .number(keys.contains(slice) ? 1 : 0)
                                                        .text(spacing.unit));
                            } else {
                                object.trust()
                                        .checks
                                        .forEach(
                                                check ->
                                                        rows.apply(check.slice)
                                                                .number(check.dice)
                                                                .number(check.distance)
                                                                .text(spacing.unit));
                            }
                            return own;
                        })) {
            table.append(part);
        }
        return table;
    }

    private static Table.Row volume(Interpolation.Filled object, Table.Row row) {
        Measures measures = object.measures();
        Trust trust = object.trust();
        Envelope bounds = measures.bounds;
        return row.number(object.solid.sections.firstKey())
                .number(object.solid.sections.lastKey())
                .number(object.solid.track.keys.size())
                .number(measures.volume)
                .number(measures.surfaceArea)
                .number(measures.centroid.x)
                .number(measures.centroid.y)
                .number(measures.centroidZ)
                .number(bounds.getMinX())
                .number(bounds.getMinY())
                .number(bounds.getWidth())
                .number(bounds.getHeight())
                .number(measures.depth)
                .number(Lists.sum(trust.checks, check -> check.dice) / trust.checks.size())
                .number(Lists.sum(trust.checks, check -> check.distance) / trust.checks.size())
                .number(trust.nextSlice > 0 ? trust.nextSlice : Double.NaN);
    }
}
