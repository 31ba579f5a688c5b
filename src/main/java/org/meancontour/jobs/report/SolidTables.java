package org.meancontour.jobs.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.meancontour.engine.measure.SolidAgreement;
import org.meancontour.engine.measure.SolidMeasures;
import org.meancontour.engine.measure.TriangleTree;
import org.meancontour.engine.stack.Solid;
import org.meancontour.jobs.run.AveragedSolid;
import org.meancontour.jobs.run.AveragingResult;
import org.meancontour.jobs.run.Decisions;
import org.meancontour.jobs.run.StackObject;
import org.meancontour.model.drawing.Decision;
import org.meancontour.model.geometry.Spacing;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Workers;

/**
 * How the experts agree on whole objects: per object, per expert and object, and over a project.
 */
final class SolidTables {
    static final Columns<SolidRow> SOLIDS = new Columns<SolidRow>()
            .number("object", row -> row.object.number)
            .text("name", row -> row.object.name)
            .text("class", row -> row.object.kind.name)
            .plane(row -> row.object.series.plane)
            .number("first", row -> row.object.solid.sections.firstKey())
            .number("last", row -> row.object.solid.sections.lastKey())
            .number("volume", row -> row.measures.volume)
            .number("surface_area", row -> row.measures.surfaceArea)
            .number("experts", row -> row.members.size())
            .number("outliers", row -> row.solid.outliers.size())
            .number("min_volume", row -> row.over(each -> each.volume).getMin())
            .number("max_volume", row -> row.over(each -> each.volume).getMax())
            .number("volume_sd", SolidRow::volumeDeviation)
            .number("dice", row -> row.over(each -> each.dice).getAverage())
            .number("mean_distance", row -> row.over(each -> each.meanDistance).getAverage())
            .number("p95_distance", row -> row.over(each -> each.highDistance).getAverage())
            .number("max_distance", row -> row.over(each -> each.largestDistance)
                    .getMax())
            .number(
                    "class_agreement",
                    row -> Lists.mean(
                            row.solid.members, member -> member.track.kind.differsFrom(row.object.kind) ? 0 : 1))
            .text("unit", row -> row.unit)
            .text("decision", row -> row.decision.word());

    static final Columns<MemberRow> MEMBERS = new Columns<MemberRow>()
            .number("object", row -> row.of.object.number)
            .plane(row -> row.of.object.series.plane)
            .text("expert", row -> row.drawn.track.expert())
            .text("name", row -> row.drawn.track.name)
            .text("class", row -> row.drawn.track.kind.name)
            .number("first", row -> row.drawn.sections.firstKey())
            .number("last", row -> row.drawn.sections.lastKey())
            .number("keys", row -> row.drawn.track.slices().size())
            .number("volume", row -> row.agreement.volume)
            .number("consensus_volume", row -> row.of.measures.volume)
            .number("dice", row -> row.agreement.dice)
            .number("mean_distance", row -> row.agreement.meanDistance)
            .number("p95_distance", row -> row.agreement.highDistance)
            .number("max_distance", row -> row.agreement.largestDistance)
            .number("outlier", row -> row.of.solid.outliers.contains(row.drawn.track.expert()) ? 1 : 0)
            .text("unit", row -> row.of.unit);

    private final List<SolidRow> solids;

    static final class SolidRow {
        final AveragedSolid solid;
        final StackObject object;
        final SolidMeasures measures;
        final List<SolidAgreement> members;
        final String unit;
        final Decision decision;

        SolidRow(AveragedSolid solid, Decisions decisions, Spacing spacing, Workers workers, boolean quick) {
            decision = decisions.of(solid.consensus.number);
            this.solid = solid;
            object = solid.consensus;
            List<Solid> drawn = Lists.map(solid.members, member -> Solid.of(member.sections));
            if (quick) {
                measures = new SolidMeasures(object.solid, spacing);
                members = workers.map(drawn, member -> new SolidAgreement(member, object.solid, spacing));
            } else {
                TriangleTree target = new TriangleTree(object.solid, spacing);
                measures = target.measures;
                members = workers.map(drawn, member -> new SolidAgreement(new TriangleTree(member, spacing), target));
            }
            unit = spacing.unit;
        }

        DoubleSummaryStatistics over(ToDoubleFunction<SolidAgreement> value) {
            return members.stream().mapToDouble(value).summaryStatistics();
        }

        double volumeDeviation() {
            double mean = Lists.mean(members, member -> member.volume);
            return Math.sqrt(Lists.sum(members, member -> Math.pow(member.volume - mean, 2)) / (members.size() - 1));
        }
    }

    static final class MemberRow {
        final SolidRow of;
        final Solid drawn;
        final SolidAgreement agreement;

        MemberRow(SolidRow of, int member) {
            this.of = of;
            drawn = of.solid.members.get(member);
            agreement = of.members.get(member);
        }
    }

    /** Whether the columns of distances stay empty. */
    final boolean quick;

    SolidTables(AveragingResult result, Spacing spacing, Workers workers, boolean quick) {
        this.quick = quick;
        Workers inner = workers.within(result.solids.size());
        solids = workers.map(result.solids, solid -> new SolidRow(solid, result.decisions, spacing, inner, quick));
    }

    Table solids(String image) {
        return SOLIDS.table(image, solids);
    }

    Table members(String image) {
        return MEMBERS.table(
                image,
                Lists.flatMap(
                        solids, solid -> Lists.map(Lists.indices(solid.members.size()), k -> new MemberRow(solid, k))));
    }
}
