package org.meancontour.job;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.meancontour.consensus.Agreement;
import org.meancontour.consensus.Delineation;
import org.meancontour.consensus.Matching;
import org.meancontour.geometry.Overlap;
import org.meancontour.geometry.Region;
import org.meancontour.geometry.Spacing;
import org.meancontour.geometry.Vec;
import org.meancontour.io.Table;
import org.meancontour.work.Lists;

/** How the experts agree: per outline, per object, per expert and per pair. See {@link Sheet}. */
final class AgreementTables {
    private final Averaging result;
    private final Spacing spacing;
    private final List<List<Scored>> objects;

    private static final class Scored {
        final Averaging.Found object;
        final Delineation outline;
        final Agreement agreement;
        final boolean outlier;

        Scored(Averaging.Found object, int member, Agreement agreement) {
            this.object = object;
            this.outline = object.members.get(member);
            this.agreement = agreement;
            this.outlier = object.consensus.isOutlier(member);
        }
    }

    AgreementTables(Averaging result) {
        this.result = result;
        spacing = result.canvas.spacing;
        objects =
                result.workers.map(
                        result.objects,
                        object -> {
                            List<Agreement> all =
                                    Agreement.of(
                                            object.members,
                                            object.region,
                                            spacing,
                                            result.settings.exponent);
                            return Lists.map(
                                    Lists.indices(all.size()),
                                    k -> new Scored(object, k, all.get(k)));
                        });
    }

    Table make(Sheet sheet, String image) {
        Table table = sheet.empty();
        Supplier<Table.Row> rows = () -> table.addRow().text(image);
        if (sheet == Sheet.OUTLINES) {
            outlines(rows);
        } else if (sheet == Sheet.OBJECTS) {
            objects.forEach(members -> object(members, rows.get()));
        } else if (sheet == Sheet.EXPERTS) {
            Map<String, List<Scored>> own =
                    Lists.group(
                            Lists.flatMap(objects, members -> members),
                            scored -> scored.outline.expert);
            result.experts.forEach(
                    expert ->
                            expert(
                                    expert,
                                    own.getOrDefault(expert, Collections.emptyList()),
                                    rows.get()));
        } else {
            pairs(rows);
        }
        return table;
    }

    private double area(Region region) {
        return region.area() * spacing.x * spacing.y;
    }

    private static double mean(List<Scored> outlines, ToDoubleFunction<Agreement> value) {
        return Lists.sum(outlines, scored -> value.applyAsDouble(scored.agreement))
                / outlines.size();
    }

    private static double outliers(List<Scored> outlines) {
        return Lists.sum(outlines, scored -> scored.outlier ? 1 : 0);
    }

    private void outlines(Supplier<Table.Row> rows) {
        for (Scored scored : Lists.flatMap(objects, members -> members)) {
            Agreement agreement = scored.agreement;
            outline(rows.get().number(scored.object.number), scored.outline)
                    .text(scored.outlier ? "outlier" : "averaged")
                    .number(agreement.rpsvDistance)
                    .number(agreement.dice)
                    .number(agreement.meanDistance)
                    .number(agreement.largestDistance)
                    .number(area(scored.outline.region))
                    .number(scored.outlier ? 1 : 0)
                    .text(spacing.unit);
        }
        int number = 0;
        for (Map.Entry<Delineation, Matching.Reason> entry : result.unmatched.entrySet()) {
            outline(rows.get().number(--number), entry.getKey())
                    .text(entry.getValue().name().toLowerCase(Locale.ROOT))
                    .number(Double.NaN)
                    .number(Double.NaN)
                    .number(Double.NaN)
                    .number(Double.NaN)
                    .number(area(entry.getKey().region))
                    .number(0)
                    .text(spacing.unit);
        }
    }

    private static Table.Row outline(Table.Row row, Delineation outline) {
        return row.plane(outline.plane).text(outline.expert).text(outline.name);
    }

    private void object(List<Scored> members, Table.Row row) {
        Averaging.Found object = members.get(0).object;
        Vec centre = spacing.scale(object.region.centroid());
        row.number(object.number)
                .plane(object.plane)
                .number(centre.x)
                .number(centre.y)
                .number(area(object.region))
                .number(members.size())
                .number(outliers(members))
                .number(mean(members, each -> each.dice))
                .number(Lists.best(members, scored -> -scored.agreement.dice).agreement.dice)
                .number(mean(members, each -> each.meanDistance))
                .number(
                        Lists.best(members, scored -> scored.agreement.largestDistance)
                                .agreement
                                .largestDistance)
                .text(object.consensus.reconstruction.name().toLowerCase(Locale.ROOT))
                .number(object.consensus.residual)
                .text(spacing.unit);
    }

    private void expert(String expert, List<Scored> matched, Table.Row row) {
        int extra =
                Lists.filter(result.unmatched.keySet(), outline -> outline.expert.equals(expert))
                        .size();
        row.text(expert)
                .number(matched.size() + extra)
                .number(matched.size())
                .number(objects.size() - matched.size())
                .number(extra)
                .number(outliers(matched))
                .number(mean(matched, each -> each.dice))
                .number(mean(matched, each -> each.meanDistance))
                .number(100 * mean(matched, each -> each.sizeBias))
                .text(spacing.unit);
    }

    private void pairs(Supplier<Table.Row> rows) {
        List<Map<String, List<Delineation>>> owners =
                Lists.map(
                        result.objects,
                        object -> Lists.group(object.members, member -> member.expert));
        List<String> experts = result.experts;
        for (int i = 0; i < experts.size(); i++) {
            for (String second : experts.subList(i + 1, experts.size())) {
                String first = experts.get(i);
                List<Double> dice =
                        result.workers.map(
                                Lists.filter(
                                        owners,
                                        each ->
                                                each.containsKey(first)
                                                        && each.containsKey(second)),
                                each ->
                                        Overlap.exact(region(each, first), region(each, second))
                                                .dice());
                rows.get()
                        .text(first)
                        .text(second)
                        .number(dice.size())
                        .number(Lists.sum(dice, value -> value) / dice.size());
            }
        }
    }

    private static Region region(Map<String, List<Delineation>> owners, String expert) {
        return Objects.requireNonNull(owners.get(expert)).get(0).region;
    }
}
