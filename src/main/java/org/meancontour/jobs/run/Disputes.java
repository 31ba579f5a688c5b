package org.meancontour.jobs.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.meancontour.engine.consensus.MeanMethod;
import org.meancontour.jobs.interpret.Interpretation;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.Decision;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.drawing.EarlierConsensus;
import org.meancontour.model.drawing.Mark;
import org.meancontour.model.drawing.ObjectClass;
import org.meancontour.model.drawing.OutlineNames;
import org.meancontour.model.drawing.ResultOutline;
import org.meancontour.model.drawing.Standing;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.overlay.Cleanup;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.work.Lists;

/** All disputes of one consensus: which of them a stored outline is about, and the outlines that a decision makes. */
public final class Disputes {
    public final List<Dispute> all;

    private final Interpretation meant;
    private final MeanMethod method;
    private final String run;
    private final String labelBy;
    private final Map<String, Dispute> byBasis = new HashMap<>();
    private final int lastNumber;

    Disputes(Interpretation meant, MeanMethod method, List<Dispute> all) {
        this.meant = meant;
        this.method = method;
        this.all = Lists.frozen(all);
        run = KeyIds.run(all);
        Set<Long> masks = Lists.distinct(meant.input.outlines, each -> each.set.isWhite() ? 0 : each.set.maskValue);
        String mask = masks.size() == 1 && !masks.contains(0L)
                ? masks.iterator().next().toString()
                : "";
        labelBy = Result.keepsClassValues(meant) ? Standing.CLASS : mask;
        all.forEach(each -> byBasis.put(each.basis, each));
        lastNumber = Lists.flatMap(all, each -> each.objects).stream()
                .mapToInt(each -> each.number)
                .max()
                .orElse(0);
    }

    /** Sorts the outlines of a stored consensus by their disputes. An object whose experts' outlines have changed, or that was drawn by hand, goes by its place, and may have no dispute. */
    public Map<Dispute, List<Annotation>> sort(Map<Annotation, Integer> numbers) {
        Map<Dispute, List<Annotation>> sorted = new HashMap<>();
        for (List<Annotation> object : Lists.group(numbers.keySet(), each -> each.isArea ? numbers.get(each) : each)
                .values()) {
            owner(object).ifPresent(dispute -> sorted.computeIfAbsent(dispute, each -> new ArrayList<>())
                    .addAll(object));
        }
        return sorted;
    }

    private Optional<Dispute> owner(List<Annotation> object) {
        for (Annotation each : object) {
            if (byBasis.containsKey(each.provenance.standing.basis)) {
                return Optional.of(byBasis.get(each.provenance.standing.basis));
            }
        }
        Annotation largest = Lists.best(object, each -> each.region.area());
        if (all.isEmpty()) {
            return Optional.empty();
        }
        Dispute best = Lists.best(all, dispute -> likeness(dispute, largest));
        return likeness(best, largest) >= EarlierConsensus.SAME_OBJECT ? Optional.of(best) : Optional.empty();
    }

    private double likeness(Dispute dispute, Annotation stored) {
        double best = 0;
        for (Drawing drawn : dispute.outlines()) {
            best = Math.max(best, dice(stored, drawn.plane, drawn.region));
        }
        return best;
    }

    /** Of a stored outline with a region on a plane. */
    double dice(Annotation stored, Plane plane, Region region) {
        Region own = stored.isArea ? stored.region : stored.provenance.standing.struck;
        boolean meets = own.bounds().intersects(region.bounds())
                && stored.position.on(meant.input.grid).orFirst().equals(plane.orFirst());
        return meets ? Overlap.estimate(own, region).dice() : 0;
    }

    /** Whether a decision was made on outlines that have changed since. */
    public boolean isStale(Annotation stored) {
        String basis = stored.provenance.standing.basis;
        return !basis.isEmpty() && !byBasis.containsKey(basis) && EarlierConsensus.decision(stored) != Decision.NONE;
    }

    /** Whether an outline was made by a run with the same objects as this one. */
    boolean isOfThisRun(Annotation stored) {
        return stored.provenance.standing.run.equals(run);
    }

    /** What its stored outlines say was decided about a dispute. If the stored consensus was whole, what it lacks was deleted. */
    public Decision decision(Dispute dispute, List<Annotation> stored, boolean whole) {
        if (stored.stream().anyMatch(this::isStale)) {
            return Decision.NONE;
        }
        Decision stated = stored.stream()
                .map(EarlierConsensus::decision)
                .max(Comparator.naturalOrder())
                .orElse(Decision.NONE);
        boolean deleted = whole && stated == Decision.NONE && stored.size() < dispute.objects.size();
        return !deleted ? stated : stored.isEmpty() ? Decision.REJECTED : Decision.EDITED;
    }

    private Standing standing(String basis, int number, Decision decision) {
        return new Standing(number, labelBy, basis, run, decision);
    }

    ResultOutline undecided(Dispute dispute, AveragedObject object) {
        return object.outline.with(standing(dispute.basis, object.number, Decision.NONE));
    }

    /** What there is to accept, each object as its outlines. */
    public List<List<Drawing>> proposal(Dispute dispute) {
        return dispute.proposal(method);
    }

    /** The outlines that decide a dispute for some objects. Each takes the number of the object of the consensus that it overlaps most, or else one above {@code highest}. */
    public List<ResultOutline> outlines(Dispute dispute, List<List<Drawing>> chosen, Decision decision, int highest) {
        List<ResultOutline> outlines = new ArrayList<>();
        List<AveragedObject> free = new ArrayList<>(dispute.objects);
        int last = lastNumber(highest);
        for (List<Drawing> object : Lists.sorted(chosen, own -> -Lists.sum(own, each -> each.region.area()))) {
            AveragedObject same = free.isEmpty() ? null : Lists.best(free, each -> shared(object, each));
            int number = same == null ? ++last : same.number;
            free.removeIf(each -> each.number == number);
            for (Drawing each : object) {
                String name = same != null
                        ? same.name()
                        : meant.input.sharesNames() ? each.given : OutlineNames.consensus(number);
                outlines.add(
                        outline(name, each.plane, each.region, each.kind, standing(dispute.basis, number, decision)));
            }
        }
        return outlines;
    }

    /** The highest number in use, given that of the stored outlines. */
    public int lastNumber(int highest) {
        return Math.max(lastNumber, highest);
    }

    private static double shared(List<Drawing> object, AveragedObject other) {
        return Lists.sum(
                object,
                each -> each.plane.equals(other.plane)
                        ? Overlap.estimate(each.region, other.region).dice()
                        : 0);
    }

    /** The marks that say that a dispute has no object. Each keeps the number of one that was computed. */
    public List<ResultOutline> rejection(Dispute dispute) {
        List<ResultOutline> marks = new ArrayList<>();
        for (List<AveragedObject> object :
                Lists.group(dispute.objects, each -> each.number).values()) {
            AveragedObject largest = Lists.best(object, each -> each.region.area());
            marks.add(mark(dispute, largest.number, largest.plane, largest.region));
        }
        return marks.isEmpty()
                ? Collections.singletonList(mark(dispute, 0, dispute.largest().plane, dispute.largest().region))
                : marks;
    }

    private ResultOutline mark(Dispute dispute, int number, Plane plane, Region region) {
        return new ResultOutline(number == 0 ? "rejected" : "rejected " + number, plane, region, Mark.CONSENSUS)
                .with(standing(dispute.basis, number, Decision.REJECTED));
    }

    /** An outline that was drawn or decided by hand, in a dispute or in none. */
    public ResultOutline decided(Optional<Dispute> dispute, ResultOutline shape, int number, Decision decision) {
        return outline(
                shape.name,
                shape.plane,
                shape.region,
                shape.kind,
                standing(dispute.map(each -> each.basis).orElse(""), number, decision));
    }

    private ResultOutline outline(String name, Plane plane, Region region, ObjectClass kind, Standing standing) {
        int tint = meant.stacks.isEmpty() ? 0 : standing.object;
        return new ResultOutline(name, plane, Cleanup.backOnGrid(region), Mark.CONSENSUS)
                .of(kind, meant.classes.all.contains(kind) ? meant.classes.tint(kind, tint) : tint)
                .with(standing);
    }

    /** A stored outline as it stands. Its class is the run's of that name, if there is one. */
    public ResultOutline asOutline(Annotation stored, int number) {
        ObjectClass kind = new ObjectClass(stored.className, stored.classValue);
        int known = meant.classes.all.indexOf(kind);
        Standing standing = standing(stored.provenance.standing.basis, number, EarlierConsensus.decision(stored));
        String name = stored.provenance.mark == Mark.CONSENSUS ? stored.name : OutlineNames.consensus(number);
        return new ResultOutline(name, stored.position.on(meant.input.grid), stored.region, Mark.CONSENSUS)
                .of(known < 0 ? kind : meant.classes.all.get(known), 0)
                .with(standing);
    }
}
