package org.meancontour.jobs.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.meancontour.engine.consensus.Agreement;
import org.meancontour.engine.consensus.Matching;
import org.meancontour.jobs.run.AveragedObject;
import org.meancontour.jobs.run.AveragingResult;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.geometry.Spacing;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Words;
import org.meancontour.model.work.Workers;

/** How the experts agree: per outline, per object, per expert and per pair. */
final class AgreementTables {
    static final Columns<OutlineRow> OUTLINES = new Columns<OutlineRow>()
            .number("object", row -> row.object)
            .plane(row -> row.outline.plane)
            .text("expert", row -> row.outline.expert)
            .text("name", row -> row.outline.name)
            .text("status", row -> row.status)
            .number("rpsv_distance", row -> row.rpsvDistance)
            .number("dice", row -> row.agreement.dice)
            .number("mean_distance", row -> row.agreement.meanDistance)
            .number("max_distance", row -> row.agreement.largestDistance)
            .number("area", row -> row.spacing.area(row.outline.region))
            .number("outlier", OutlineRow::outliers)
            .text("unit", row -> row.spacing.unit)
            .text("class", row -> row.outline.kind.name);

    static final Columns<ObjectRow> OBJECTS = new Columns<ObjectRow>()
            .number("object", row -> row.object.number)
            .plane(row -> row.object.plane)
            .number("x", row -> row.spacing.scale(row.object.region.centroid()).x)
            .number("y", row -> row.spacing.scale(row.object.region.centroid()).y)
            .number("area", row -> row.spacing.area(row.object.region))
            .number("outlines", row -> row.members.size())
            .number("outliers", row -> Lists.sum(row.members, OutlineRow::outliers))
            .number("dice", row -> over(row.members, each -> each.dice).getAverage())
            .number("min_dice", row -> over(row.members, each -> each.dice).getMin())
            .number("mean_distance", row -> over(row.members, each -> each.meanDistance)
                    .getAverage())
            .number("max_distance", row -> over(row.members, each -> each.largestDistance)
                    .getMax())
            .text("reconstruction", row -> Words.of(row.object.consensus.reconstruction))
            .number("residual", row -> row.object.consensus.residual)
            .text("unit", row -> row.spacing.unit)
            .text("class", row -> row.object.kind.name)
            .number("class_agreement", ObjectRow::classAgreement);

    static final Columns<List<ObjectRow>> CLASSES = new Columns<List<ObjectRow>>()
            .text("class", rows -> rows.get(0).object.kind.name)
            .number("objects", rows -> Lists.distinct(rows, row -> row.object.number)
                    .size())
            .number("class_agreement", rows -> Lists.mean(rows, ObjectRow::classAgreement))
            .number("dice", rows -> over(Lists.flatMap(rows, row -> row.members), each -> each.dice)
                    .getAverage())
            .number("mean_distance", rows -> over(Lists.flatMap(rows, row -> row.members), each -> each.meanDistance)
                    .getAverage())
            .text("unit", rows -> rows.get(0).spacing.unit);

    static final Columns<ExpertRow> EXPERTS = new Columns<ExpertRow>()
            .text("expert", row -> row.expert)
            .number("outlines", row -> row.matched.size() + row.extra)
            .number("matched", row -> row.matched.size())
            .number("missed", row -> row.missed)
            .number("extra", row -> row.extra)
            .number("outliers", row -> Lists.sum(row.matched, OutlineRow::outliers))
            .number("dice", row -> Lists.mean(row.matched, each -> each.agreement.dice))
            .number("mean_distance", row -> Lists.mean(row.matched, each -> each.agreement.meanDistance))
            .number("size_bias_percent", row -> 100 * row.sizeBias())
            .text("unit", row -> row.unit);

    static final Columns<PairRow> PAIRS = new Columns<PairRow>()
            .text("expert_a", row -> row.first)
            .text("expert_b", row -> row.second)
            .number("objects", row -> row.dice.size())
            .number("dice", row -> Lists.mean(row.dice, dice -> dice));

    private final AveragingResult result;
    private final Spacing spacing;
    private final Workers workers;
    private final List<ObjectRow> objects;

    static final class OutlineRow {
        final int object;
        final Drawing outline;
        final String status;
        final Agreement agreement;

        /** Found only for the table of outlines. */
        double rpsvDistance = Double.NaN;

        final Spacing spacing;

        OutlineRow(int object, Drawing outline, String status, Agreement agreement, Spacing spacing) {
            this.object = object;
            this.outline = outline;
            this.status = status;
            this.agreement = agreement;
            this.spacing = spacing;
        }

        int outliers() {
            return status.equals("outlier") ? 1 : 0;
        }
    }

    static final class ObjectRow {
        final AveragedObject object;
        final Spacing spacing;
        final List<OutlineRow> members = new ArrayList<>();

        double classAgreement() {
            return Lists.mean(object.members, member -> member.kind.differsFrom(object.kind) ? 0 : 1);
        }

        List<OutlineRow> withRpsvDistances(double exponent) {
            for (OutlineRow row : members) {
                row.rpsvDistance = Agreement.rpsvDistance(row.outline.region, object.region, spacing, exponent);
            }
            return members;
        }

        ObjectRow(AveragedObject object, Spacing spacing, boolean quick) {
            this.object = object;
            this.spacing = spacing;
            for (Agreement agreement : quick
                    ? Agreement.inArea(object.members, object.region)
                    : Agreement.of(object.members, object.region, spacing)) {
                int k = members.size();
                members.add(new OutlineRow(
                        object.number,
                        object.members.get(k),
                        object.consensus.isOutlier(k) ? "outlier" : "averaged",
                        agreement,
                        spacing));
            }
            members.sort(Comparator.<OutlineRow, String>comparing(row -> row.outline.expert)
                    .thenComparing(row -> row.outline.name));
        }
    }

    static final class ExpertRow {
        final String expert;
        final List<OutlineRow> matched;
        final int missed;
        final int extra;
        final String unit;

        ExpertRow(String expert, List<OutlineRow> matched, AveragingResult result) {
            this.expert = expert;
            this.matched = matched;
            missed = result.objects.size() - matched.size();
            extra = Lists.filter(result.unmatched.keySet(), outline -> outline.expert.equals(expert))
                    .size();
            unit = result.input.grid.spacing.unit;
        }

        /** The excess of all their area over that of the consensus. A mean of ratios would be ruled by specks. */
        double sizeBias() {
            return Lists.sum(matched, each -> each.outline.region.area())
                            / Lists.sum(matched, each -> each.outline.region.area() / (1 + each.agreement.sizeBias))
                    - 1;
        }
    }

    static final class PairRow {
        final String first;
        final String second;
        final List<Double> dice;

        PairRow(String first, String second, List<Double> dice) {
            this.first = first;
            this.second = second;
            this.dice = dice;
        }
    }

    /** With {@code quick}, the columns of distances stay empty. */
    AgreementTables(AveragingResult result, Workers workers, boolean quick) {
        this.result = result;
        this.workers = workers;
        spacing = result.input.grid.spacing;
        objects = workers.map(result.objects, object -> new ObjectRow(object, spacing, quick));
    }

    private static DoubleSummaryStatistics over(List<OutlineRow> rows, ToDoubleFunction<Agreement> value) {
        return rows.stream().map(row -> row.agreement).mapToDouble(value).summaryStatistics();
    }

    Table outlines(String image, boolean withRpsv) {
        List<OutlineRow> rows = Lists.flatMap(
                workers.map(
                        objects,
                        object ->
                                withRpsv ? object.withRpsvDistances(result.settings.engine.exponent) : object.members),
                members -> members);
        int number = 0;
        for (Map.Entry<Drawing, Matching.Reason> entry : result.unmatched.entrySet()) {
            rows.add(new OutlineRow(--number, entry.getKey(), Words.of(entry.getValue()), Agreement.NONE, spacing));
        }
        return OUTLINES.table(image, rows);
    }

    Table objects(String image) {
        return OBJECTS.table(image, objects);
    }

    Table classes(String image) {
        return CLASSES.table(
                image,
                new ArrayList<>(
                        Lists.group(Lists.filter(objects, row -> row.object.kind.isKnown()), row -> row.object.kind)
                                .values()));
    }

    Table experts(String image) {
        Map<String, List<OutlineRow>> own =
                Lists.group(Lists.flatMap(objects, object -> object.members), row -> row.outline.expert);
        return EXPERTS.table(
                image,
                Lists.map(
                        result.experts,
                        expert -> new ExpertRow(expert, own.getOrDefault(expert, Collections.emptyList()), result)));
    }

    Table pairs(String image) {
        List<PairRow> rows = new ArrayList<>();
        List<String> experts = result.experts;
        for (int i = 0; i < experts.size(); i++) {
            for (String second : experts.subList(i + 1, experts.size())) {
                rows.add(new PairRow(experts.get(i), second, dice(Arrays.asList(experts.get(i), second))));
            }
        }
        return PAIRS.table(image, rows);
    }

    /** For each object that both experts drew, the Dice of their outlines. */
    private List<Double> dice(List<String> pair) {
        List<List<Drawing>> outlines = Lists.map(
                result.objects, object -> Lists.filter(object.members, member -> pair.contains(member.expert)));
        outlines.removeIf(both -> both.size() < 2);
        return workers.map(outlines, both -> Overlap.exact(both.get(0).region, both.get(1).region)
                .dice());
    }
}
