package org.meancontour.jobs.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.Decision;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.drawing.EarlierConsensus;
import org.meancontour.model.drawing.ResultOutline;
import org.meancontour.model.note.Doubt;
import org.meancontour.model.note.Fact;
import org.meancontour.model.note.Notes;
import org.meancontour.model.work.Lists;

/** Lays the decisions that an earlier consensus stores over a new one. */
public final class Decisions {
    /** The stored outlines and marks that stay just as they are. */
    public final List<Annotation> standing;

    /** The outlines and marks that are new. */
    public final List<ResultOutline> made;

    /** The final outlines, both stored and new. */
    final List<ResultOutline> outlines = new ArrayList<>();

    private final List<Annotation> kept = new ArrayList<>();
    private final List<ResultOutline> fresh = new ArrayList<>();
    private final Map<Integer, Decision> byNumber = new TreeMap<>();
    private final Map<Annotation, Decision> byOutline = new HashMap<>();
    private final Map<Decision, Integer> counts = new EnumMap<>(Decision.class);
    private final Set<Dispute> reopened = new HashSet<>();
    private final Disputes disputes;
    private final Map<Annotation, Integer> numbers;

    Decisions(Disputes disputes, List<AveragedObject> objects, List<Annotation> earlier, Notes notes) {
        this.disputes = disputes;
        numbers = EarlierConsensus.numbers(earlier);
        boolean whole = earlier.stream().anyMatch(disputes::isOfThisRun);
        Map<Dispute, List<Annotation>> sorted = disputes.sort(numbers);
        Map<AveragedObject, ResultOutline> computed = new HashMap<>();
        kept.addAll(Lists.filter(
                numbers.keySet(), each -> EarlierConsensus.decision(each).isByHand()));
        for (Dispute dispute : disputes.all) {
            List<Annotation> stored = sorted.getOrDefault(dispute, Collections.emptyList());
            Decision decision = disputes.decision(dispute, stored, whole);
            if (stored.stream().anyMatch(disputes::isStale)) {
                reopened.add(dispute);
            }
            if (decision == Decision.NONE
                    || !(whole
                            || stored.stream()
                                    .anyMatch(each -> each.provenance.standing.basis.equals(dispute.basis)))) {
                compute(dispute, stored).forEach(object -> computed.put(object, disputes.undecided(dispute, object)));
            } else {
                keep(dispute, stored, decision);
            }
        }
        objects.stream().filter(computed::containsKey).forEach(object -> fresh.add(computed.get(object)));
        standing = Lists.frozen(Lists.filter(numbers.keySet(), new HashSet<>(kept)::contains));
        made = Lists.frozen(fresh);
        outlines.addAll(Lists.filter(made, each -> !each.isRejected()));
        for (Annotation each : Lists.filter(standing, stored -> !stored.region.isEmpty())) {
            ResultOutline outline = disputes.asOutline(each, number(each));
            outlines.add(outline);
            byNumber.merge(
                    number(each), outline.standing.decision, (one, other) -> one.compareTo(other) > 0 ? one : other);
        }
        byNumber.values().forEach(decision -> counts.merge(decision, 1, Integer::sum));
        counts.remove(Decision.NONE);
        note(notes);
    }

    private int number(Annotation stored) {
        return numbers.getOrDefault(stored, 0);
    }

    /** The outlines that a dispute gets anew. An object that has any outline by hand stays whole, in place of the computed one of its number. */
    private List<AveragedObject> compute(Dispute dispute, List<Annotation> stored) {
        Set<Integer> byHand = Lists.distinct(
                Lists.filter(stored, each -> EarlierConsensus.decision(each).isByHand()), this::number);
        kept.addAll(Lists.filter(stored, each -> each.isArea && byHand.contains(number(each))));
        return Lists.filter(dispute.objects, each -> !byHand.contains(each.number));
    }

    private void keep(Dispute dispute, List<Annotation> stored, Decision decision) {
        kept.addAll(stored);
        fresh.addAll(stored.isEmpty() ? disputes.rejection(dispute) : Collections.emptyList());
        Set<Integer> lost = Lists.distinct(dispute.objects, each -> each.number);
        Lists.filter(stored, each -> each.isArea).forEach(each -> lost.remove(number(each)));
        lost.forEach(number -> byNumber.put(number, Decision.REJECTED));
        if (dispute.objects.isEmpty()) {
            dispute.outlines().forEach(each -> byOutline.put(each.annotation, decision));
        }
        if (dispute.objects.isEmpty() && decision == Decision.REJECTED) {
            counts.merge(decision, 1, Integer::sum);
        }
    }

    private void note(Notes notes) {
        if (!counts.isEmpty()) {
            notes.add(Fact.DECISIONS_KEPT.of(words(counts)));
        }
        Lists.distinct(Lists.filter(numbers.keySet(), disputes::isStale), each -> each.name)
                .forEach(name -> notes.add(Doubt.REOPENED.of(name)));
    }

    /** Such as "3 accepted, 1 edited". */
    public static String words(Map<Decision, Integer> counts) {
        return String.join(
                ", ",
                Lists.map(
                        counts.entrySet(),
                        each -> each.getValue() + " " + each.getKey().word()));
    }

    /** How many objects were decided in each way. */
    public Map<Decision, Integer> counts() {
        return Collections.unmodifiableMap(counts);
    }

    /** Whether a person has worked on the earlier consensus. */
    public boolean exist() {
        return !counts.isEmpty()
                || !standing.isEmpty()
                || numbers.keySet().stream().anyMatch(disputes::isStale);
    }

    /** Whether a dispute was decided, and its outlines have changed since. */
    public boolean isReopened(Dispute dispute) {
        return reopened.contains(dispute);
    }

    public Decision of(int object) {
        return byNumber.getOrDefault(object, Decision.NONE);
    }

    /** For an expert's outline that is in no object. */
    public Decision of(Drawing outline) {
        return byOutline.getOrDefault(outline.annotation, Decision.NONE);
    }

    /** For each object of a new run, the number that it had in an earlier one, or else one that none had. Objects that keep theirs are left out. */
    static Map<Integer, Integer> renumbering(Disputes disputes, List<Annotation> earlier) {
        Map<Annotation, Integer> numbers = EarlierConsensus.numbers(earlier);
        Map<List<Integer>, Double> likeness = new LinkedHashMap<>();
        Map<Dispute, List<Annotation>> sorted = disputes.sort(numbers);
        for (Dispute dispute : disputes.all) {
            for (Annotation stored : sorted.getOrDefault(dispute, Collections.emptyList())) {
                for (AveragedObject object : dispute.objects) {
                    int number = numbers.getOrDefault(stored, 0);
                    double dice = disputes.dice(stored, object.plane, object.region);
                    if (number > 0 && (dice > 0 || !stored.provenance.standing.basis.isEmpty())) {
                        likeness.merge(Arrays.asList(object.number, number), dice, Double::sum);
                    }
                }
            }
        }
        Map<Integer, Integer> changes = new HashMap<>();
        Set<Integer> used = new HashSet<>();
        for (Map.Entry<List<Integer>, Double> pair : Lists.sorted(likeness.entrySet(), each -> -each.getValue())) {
            if (!changes.containsKey(pair.getKey().get(0))
                    && used.add(pair.getKey().get(1))) {
                changes.put(pair.getKey().get(0), pair.getKey().get(1));
            }
        }
        int free = numbers.values().stream().max(Integer::compare).orElse(0);
        for (int number :
                new TreeSet<>(Lists.map(Lists.flatMap(disputes.all, each -> each.objects), each -> each.number))) {
            if (!changes.containsKey(number)) {
                changes.put(number, earlier.isEmpty() ? number : ++free);
            }
        }
        changes.entrySet().removeIf(change -> change.getKey().equals(change.getValue()));
        return changes;
    }
}
