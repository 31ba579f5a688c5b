package org.meancontour.jobs.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.meancontour.engine.consensus.Agreement;
import org.meancontour.engine.consensus.Matching;
import org.meancontour.jobs.run.AveragedObject;
import org.meancontour.jobs.run.AveragingResult;
import org.meancontour.model.drawing.Decision;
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
            .text("class", row -> row.outline.kind.name)
            .text("decision", row -> row.decision.word());

    static final Columns<ObjectRow> OBJECTS = new Columns<ObjectRow>()
            .number("object", row -> row.object.number)
            .plane(row -> row.object.plane)
            .number("x", row -> row.spacing.scale(row.object.region.centroid()).x)
            .number("y", row -> row.spacing.scale(row.object.region.centroid()).y)
            .number("area", row -> row.spacing.area(row.object.region))
            .number("outlines", row -> row.members.size())
            .number("outliers", row -> Lists.sum(row.members, OutlineRow::outliers))
            .number("dice", row -> row.over(each -> each.dice).getAverage())
            .number("min_dice", row -> row.over(each -> each.dice).getMin())
            .number("mean_distance", row -> row.over(each -> each.meanDistance).getAverage())
            .number("max_distance", row -> row.over(each -> each.largestDistance)
                    .getMax())
            .text("reconstruction", row -> Words.of(row.object.consensus.reconstruction))
            .number("residual", row -> row.object.consensus.residual)
            .text("unit", row -> row.spacing.unit)
            .text("class", row -> row.object.kind.name)
            .number("class_agreement", ObjectRow::classAgreement)
            .text("decision", row -> row.members.get(0).decision.word());

    static final Columns<List<ObjectRow>> CLASSES = new Columns<List<ObjectRow>>()
            .text("class", rows -> rows.get(0).object.kind.name)
            .number("objects", AgreementTables::count)
            .number("class_agreement", rows -> Lists.mean(rows, ObjectRow::classAgreement))
            .number("dice", rows -> mean(rows, each -> each.dice))
            .number("mean_distance", rows -> mean(rows, each -> each.meanDistance))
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

    /** Each row has a pair of experts, and their Dice on each object that both drew. */
    static final Columns<Map.Entry<List<String>, List<Double>>> PAIRS = new Columns<
                    Map.Entry<List<String>, List<Double>>>()
            .text("expert_a", row -> row.getKey().get(0))
            .text("expert_b", row -> row.getKey().get(1))
            .number("objects", row -> row.getValue().size())
            .number("dice", row -> Lists.mean(row.getValue(), dice -> dice));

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
        final Decision decision;

        OutlineRow(int object, Drawing outline, String status, Agreement agreement, AveragingResult result) {
            decision = object > 0 ? result.decisions.of(object) : result.decisions.of(outline);
            this.object = object;
            this.outline = outline;
            this.status = status;
            this.agreement = agreement;
            spacing = result.input.grid.spacing;
        }

        int outliers() {
            return status.equals("outlier") ? 1 : 0;
        }
    }

    static final class ObjectRow {
        final AveragedObject object;
        final Spacing spacing;
        final List<OutlineRow> members = new ArrayList<>();

        DoubleSummaryStatistics over(ToDoubleFunction<Agreement> value) {
            return members.stream().map(row -> row.agreement).mapToDouble(value).summaryStatistics();
        }

        double classAgreement() {
            return Lists.mean(object.members, member -> member.kind.differsFrom(object.kind) ? 0 : 1);
        }

        ObjectRow(AveragedObject object, AveragingResult result, boolean quick) {
            this.object = object;
            spacing = result.input.grid.spacing;
            for (Agreement agreement : quick
                    ? Agreement.inArea(object.members, object.region)
                    : Agreement.of(object.members, object.region, spacing)) {
                int k = members.size();
                String status = object.consensus.isOutlier(k) ? "outlier" : "averaged";
                members.add(new OutlineRow(object.number, object.members.get(k), status, agreement, result));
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

    /** With {@code quick}, the columns of distances stay empty. */
    AgreementTables(AveragingResult result, Workers workers, boolean quick) {
        this.result = result;
        this.workers = workers;
        spacing = result.input.grid.spacing;
        objects = workers.map(result.objects, object -> new ObjectRow(object, result, quick));
    }

    private static double mean(List<ObjectRow> rows, ToDoubleFunction<Agreement> value) {
        return Lists.mean(Lists.flatMap(rows, row -> row.members), row -> value.applyAsDouble(row.agreement));
    }

    private static int count(List<ObjectRow> rows) {
        return Lists.distinct(rows, row -> row.object.number).size();
    }

    Table outlines(String image, boolean withRpsv) {
        List<OutlineRow> rows = Lists.flatMap(
                workers.map(objects, withRpsv ? this::withRpsvDistances : row -> row.members), own -> own);
        int number = 0;
        for (Map.Entry<Drawing, Matching.Reason> entry : result.unmatched.entrySet()) {
            rows.add(new OutlineRow(--number, entry.getKey(), Words.of(entry.getValue()), Agreement.NONE, result));
        }
        return OUTLINES.table(image, rows);
    }

    private List<OutlineRow> withRpsvDistances(ObjectRow object) {
        double exponent = result.settings.engine.exponent;
        for (OutlineRow row : object.members) {
            row.rpsvDistance = Agreement.rpsvDistance(row.outline.region, object.object.region, spacing, exponent);
        }
        return object.members;
    }

    Table objects(String image) {
        return OBJECTS.table(image, objects);
    }

    Table classes(String image) {
        List<ObjectRow> known = Lists.filter(objects, row -> row.object.kind.isKnown());
        return CLASSES.table(image, Lists.group(known, row -> row.object.kind).values());
    }

    Table experts(String image) {
        Map<String, List<OutlineRow>> own =
                Lists.group(Lists.flatMap(objects, object -> object.members), row -> row.outline.expert);
        List<OutlineRow> none = Collections.emptyList();
        return EXPERTS.table(
                image, Lists.map(result.experts, who -> new ExpertRow(who, own.getOrDefault(who, none), result)));
    }

    Table pairs(String image) {
        Map<List<String>, List<Double>> rows = new LinkedHashMap<>();
        List<String> experts = result.experts;
        for (int i = 0; i < experts.size(); i++) {
            for (String second : experts.subList(i + 1, experts.size())) {
                rows.computeIfAbsent(Arrays.asList(experts.get(i), second), this::dice);
            }
        }
        return PAIRS.table(image, rows.entrySet());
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
