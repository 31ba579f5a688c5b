package org.meancontour.jobs.report;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.meancontour.jobs.run.AveragedObject;
import org.meancontour.jobs.run.AveragingResult;
import org.meancontour.jobs.run.StackObject;
import org.meancontour.model.drawing.Mark;
import org.meancontour.model.drawing.ResultOutline;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.note.Skipped;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Words;
import org.meancontour.model.work.Workers;

/** The views of a consensus. */
final class AveragingReport extends Report {
    private final AveragingResult averaged;
    private final List<StackObject> wholeObjects;
    private final Workers workers;
    private final ReportCache cache;
    private @Nullable AgreementTables tables;
    private boolean areQuick;
    private @Nullable SolidTables solidTables;

    AveragingReport(AveragingResult averaged, Workers workers, ReportCache cache) {
        super(averaged);
        this.averaged = averaged;
        wholeObjects = averaged.wholeObjects();
        this.workers = workers;
        this.cache = cache;
    }

    @Override
    public String summary() {
        return Words.count(averaged.outlines.size(), "consensus outline")
                + (averaged.solids.isEmpty() ? "" : " of " + Words.count(averaged.solids.size(), "object"))
                + " from "
                + Words.count(result.input.outlines.size(), "outline")
                + (averaged.experts.isEmpty() ? "" : " by " + Words.count(averaged.experts.size(), "expert"))
                + (averaged.unmatched.isEmpty() ? "." : "; " + averaged.unmatched.size() + " in no object.");
    }

    @Override
    public String verdict() {
        if (averaged.objects.isEmpty()) {
            return "The consensus is empty.";
        }
        double[] dice = Lists.numbers(averaged.objects, this::meanDice);
        int worst = Lists.best(Lists.indices(dice.length), i -> -dice[i]);
        String mean = "Mean Dice with the consensus "
                + Words.rounded(Arrays.stream(dice).sum() / dice.length);
        return mean + "; lowest " + Words.rounded(dice[worst]) + ", at "
                + averaged.objects.get(worst).name() + ".";
    }

    private double meanDice(AveragedObject object) {
        List<Region> members = Lists.map(object.members, member -> member.region);
        return cache.dice.get(
                Lists.join(members, Collections.singleton(object.region)),
                () -> Lists.mean(
                        members, member -> Overlap.exact(member, object.region).dice()));
    }

    /** Full tables serve as quick ones too. */
    private AgreementTables tables(boolean quick) {
        if (tables == null || (areQuick && !quick)) {
            tables = new AgreementTables(averaged, workers, quick);
            areQuick = quick;
        }
        return tables;
    }

    @Override
    Table measured(TableKind kind, String image, boolean quick) {
        noteUnits();
        if (averaged.experts.isEmpty() && (kind == TableKind.EXPERTS || kind == TableKind.PAIRS)) {
            notes.add(Skipped.NO_EXPERT_TABLES.note());
        }
        if (kind.needsFill()) {
            if (solidTables == null || (solidTables.quick && !quick)) {
                solidTables = new SolidTables(averaged, solidSpacing(result), workers, quick);
            }
            return kind == TableKind.SOLIDS ? solidTables.solids(image) : kind.ofProject(solidTables.members(image));
        }
        switch (kind) {
            case OUTLINES:
                return tables(quick).outlines(image, !quick);
            case EXPERTS:
                return tables(quick).experts(image);
            case CLASSES:
                return tables(quick).classes(image);
            case PAIRS:
                return tables(quick).pairs(image);
            default:
                return tables(quick).objects(image);
        }
    }

    @Override
    public Figure figure(boolean whole) {
        return new AgreementFigure(averaged).draw(whole, workers);
    }

    @Override
    public LabelPlanes labels() {
        return (wholeObjects.isEmpty() ? planeLabels() : stackLabels()).by(workers);
    }

    @Override
    List<StackObject> stackObjects() {
        return wholeObjects;
    }

    @Override
    public Optional<ResultOutline> locate(int object, Plane plane) {
        // Outlines that are in no object are numbered downward from -1.
        if (object < 0) {
            return averaged.unmatched.keySet().stream()
                    .skip(-1L - object)
                    .findFirst()
                    .map(outline -> new ResultOutline(outline.name, outline.plane, outline.region, Mark.DISPLAY));
        }
        if (!averaged.solids.isEmpty()) {
            return section(object, plane);
        }
        List<AveragedObject> own = Lists.filter(averaged.objects, each -> each.number == object);
        return own.isEmpty()
                ? Optional.empty()
                : Optional.of(Lists.best(own, each -> plane.showsOn(each.plane) ? 1 : 0).outline);
    }
}
