package org.meancontour.model.drawing;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meancontour.model.geometry.Neighbours;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.work.Lists;

/** Tells the outlines of a consensus from those of the experts, also after a person has worked on them. */
public final class EarlierConsensus {
    /** Outlines with this Dice are of one object. */
    public static final double SAME_OBJECT = 0.4;

    private EarlierConsensus() {}

    /** The consensus among some annotations: what a run made, what was decided, and what was added by hand. */
    public static List<Annotation> among(List<Annotation> all) {
        if (all.stream().noneMatch(EarlierConsensus::isMarked)) {
            return Collections.emptyList();
        }
        // The ROI Manager's Update keeps only the name of a ROI that was drawn anew.
        Set<Annotation> found = new HashSet<>(Lists.filter(
                all, each -> isMarked(each) || (each.isArea && OutlineNames.number("consensus", each.name) > 0)));
        found.addAll(added(Lists.filter(all, found::contains), Lists.filter(all, each -> !found.contains(each))));
        return Lists.filter(all, found::contains);
    }

    /** A consensus that was loaded or renamed as an expert's is meant to be averaged further. */
    private static boolean isMarked(Annotation each) {
        boolean decided = each.provenance.standing.decision != Decision.NONE && !each.name.contains(":");
        return each.provenance.mark == Mark.CONSENSUS
                && (each.provenance.untouched || decided || each.name.startsWith("consensus "));
    }

    /** Outlines without a name were added to a consensus, unless they coincide with it or each other, as experts' do. Experts who are named leave no such doubt. */
    private static List<Annotation> added(List<Annotation> consensus, List<Annotation> rest) {
        List<Annotation> drawn =
                Lists.filter(rest, each -> each.provenance.mark == Mark.NONE && !each.region.isEmpty());
        List<Annotation> nameless =
                Lists.filter(drawn, each -> OutlineNames.given(each.name).isEmpty() && each.origin.isEmpty());
        boolean named = drawn.stream().anyMatch(each -> each.name.contains(":"));
        List<Annotation> others = named ? nameless : Lists.join(nameless, consensus);
        Neighbours index = new Neighbours(others, each -> each.region.bounds());
        for (Annotation each : nameless) {
            for (Annotation other : Lists.pick(others, index.meeting(each.region.bounds()))) {
                if (other != each && coincide(each, other)) {
                    return Collections.emptyList();
                }
            }
        }
        return nameless;
    }

    private static boolean coincide(Annotation one, Annotation other) {
        return place(one).equals(place(other))
                && Overlap.estimate(one.region, other.region).dice() >= SAME_OBJECT;
    }

    private static Plane place(Annotation each) {
        return each.position.on(ImageGrid.UNKNOWN).orFirst();
    }

    /** The experts' outlines of a set, with its consensus set aside. A consensus alone is meant to be averaged further. */
    public static AnnotationSet apart(AnnotationSet set) {
        List<Annotation> consensus = among(set.annotations);
        Set<Annotation> aside = new HashSet<>(consensus);
        List<Annotation> rest = Lists.filter(set.annotations, each -> !aside.contains(each));
        boolean mixed = rest.stream().anyMatch(each -> each.isArea && each.provenance.mark != Mark.DISPLAY);
        return mixed && !consensus.isEmpty() ? set.on(set.grid, rest).after(consensus) : set;
    }

    /** The same for the sets of a run. Among experts' sets, one that was reviewed is no expert's. */
    public static List<AnnotationSet> apart(List<AnnotationSet> sets) {
        List<AnnotationSet> reviewed = Lists.filter(sets, set -> set.annotations.stream()
                .anyMatch(each -> isMarked(each) && each.provenance.standing.decision != Decision.NONE));
        List<AnnotationSet> experts = Lists.filter(sets, set -> !reviewed.contains(set));
        if (reviewed.size() != 1 || experts.isEmpty()) {
            return sets.size() == 1 ? Lists.map(sets, EarlierConsensus::apart) : sets;
        }
        List<Annotation> consensus = among(reviewed.get(0).annotations);
        return Lists.map(experts, set -> set.after(consensus));
    }

    /** What was decided about an outline of a consensus: in a review, or by editing or adding it. */
    public static Decision decision(Annotation outline) {
        Provenance made = outline.provenance;
        if (made.mark != Mark.CONSENSUS) {
            return OutlineNames.number("consensus", outline.name) > 0 ? Decision.EDITED : Decision.ADDED;
        }
        boolean stated = made.untouched || !outline.isArea || made.standing.decision == Decision.ADDED;
        return stated ? made.standing.decision : Decision.EDITED;
    }

    private static int storedNumber(Annotation outline) {
        int stored = outline.provenance.standing.object;
        return stored > 0 ? stored : OutlineNames.number("consensus", outline.name);
    }

    /** The number of each outline's object. An outline that a later run has made again is left out. One without a number, or whose number another object has, gets the lowest that is free. */
    public static Map<Annotation, Integer> numbers(List<Annotation> consensus) {
        Set<Integer> taken = Lists.distinct(consensus, EarlierConsensus::storedNumber);
        Map<List<Object>, Annotation> places = new HashMap<>();
        Map<Annotation, Integer> kept = new HashMap<>();
        for (int i = consensus.size() - 1; i >= 0; i--) {
            Annotation each = consensus.get(i);
            Annotation later = storedNumber(each) == 0
                    ? null
                    : places.putIfAbsent(Arrays.asList(storedNumber(each), place(each)), each);
            if (later == null || decision(each) != Decision.NONE || !coincide(each, later)) {
                kept.put(each, later == null ? storedNumber(each) : 0);
            }
        }
        Map<Annotation, Integer> numbers = new LinkedHashMap<>();
        int free = 1;
        for (Annotation each : Lists.filter(consensus, kept::containsKey)) {
            int number = kept.getOrDefault(each, 0);
            for (; number == 0 && each.isArea; free++) {
                number = taken.add(free) ? free : 0;
            }
            numbers.put(each, number);
        }
        return numbers;
    }
}
