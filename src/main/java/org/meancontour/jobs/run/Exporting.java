package org.meancontour.jobs.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meancontour.engine.link.Bodies;
import org.meancontour.engine.link.Track;
import org.meancontour.engine.stack.Solid;
import org.meancontour.jobs.interpret.Interpretation;
import org.meancontour.jobs.options.Settings;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.drawing.Decision;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.drawing.EarlierConsensus;
import org.meancontour.model.drawing.Mark;
import org.meancontour.model.drawing.Names;
import org.meancontour.model.drawing.Naming;
import org.meancontour.model.drawing.ObjectClass;
import org.meancontour.model.drawing.OutlineNames;
import org.meancontour.model.drawing.ResultOutline;
import org.meancontour.model.drawing.Series;
import org.meancontour.model.note.Doubt;
import org.meancontour.model.note.Fact;
import org.meancontour.model.note.Notes;
import org.meancontour.model.work.DisjointSets;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Words;

/** Finds the objects of outlines as they stand, from what they store. Nothing is averaged or filled. */
final class Exporting {
    private static final int LARGEST_NUMBER = 999_999_999;

    private final Interpretation meant;
    private final List<Drawing> outlines;

    /** The numbers of the outlines of a consensus; empty if they are none. */
    private final Map<Annotation, Integer> consensus;

    private Exporting(Interpretation meant, Map<Annotation, Integer> consensus) {
        this.meant = meant;
        this.consensus = consensus;
        outlines = meant.classes.outlines;
    }

    /** Of a set that holds a consensus, only that goes out. */
    static ExportResult run(AnnotationSet set, Settings settings) {
        List<Annotation> all = Lists.filter(set.annotations, each -> each.provenance.mark != Mark.DISPLAY);
        Map<Annotation, Integer> consensus = EarlierConsensus.numbers(EarlierConsensus.among(all));
        List<Annotation> chosen = consensus.isEmpty() ? all : new ArrayList<>(consensus.keySet());
        AnnotationSet areas = set.on(set.grid, Lists.filter(chosen, each -> each.isArea));
        Interpretation meant = Interpretation.survey(Collections.singletonList(areas), settings);
        Notes notes = new Notes();
        notes.addAll(Lists.filter(meant.notes, note -> note.kind != Doubt.RIM));
        if (chosen.size() < all.size()) {
            notes.add(Fact.CONSENSUS_ONLY.note().with(Words.count(all.size() - chosen.size(), "ROI")));
        }
        return new ExportResult(meant, notes, new Exporting(meant, consensus).objects(), chosen, !consensus.isEmpty());
    }

    private List<StackObject> objects() {
        List<List<Drawing>> groups = consensus.isEmpty()
                ? link()
                : new ArrayList<>(Lists.group(outlines, each -> consensus.get(each.annotation))
                        .values());
        Set<Integer> taken = Lists.distinct(groups, this::storedNumber);
        Set<Integer> used = new HashSet<>(Collections.singleton(0));
        List<StackObject> objects = new ArrayList<>();
        int free = 1;
        for (List<Drawing> group : groups) {
            int number = used.add(storedNumber(group)) ? storedNumber(group) : 0;
            for (; number == 0; free++) {
                number = taken.add(free) ? free : 0;
            }
            for (List<Drawing> stack :
                    Lists.group(group, each -> new Series(each.plane, false)).values()) {
                objects.add(object(number, name(group, number), stack));
            }
        }
        return Lists.sorted(objects, each -> each.number);
    }

    /** The number that an object has in a consensus, as a label or in the names of its filled outlines; or else 0. */
    private int storedNumber(List<Drawing> group) {
        for (Drawing each : group) {
            long value = each.annotation.value;
            int number = consensus.getOrDefault(
                    each.annotation,
                    value > 0 && value <= LARGEST_NUMBER ? (int) value : OutlineNames.number("object", each.name));
            if (number > 0) {
                return number;
            }
        }
        return 0;
    }

    private static boolean isFilled(Drawing outline) {
        return outline.annotation.provenance.mark == Mark.SLICE || outline.annotation.provenance.mark == Mark.FRAME;
    }

    /** A filled outline has the name of its object, which its keys need not have. */
    private String name(List<Drawing> group, int number) {
        String given = Lists.best(group, each -> each.given.isEmpty() ? 0 : isFilled(each) ? 2 : 1).given;
        return !given.isEmpty() ? given : consensus.isEmpty() ? "object " + number : OutlineNames.consensus(number);
    }

    /** Joins outlines that share a name, filled ones with their keys, and the blobs of a mask that touch through its slices. */
    private List<List<Drawing>> link() {
        List<Drawing> placed = Lists.map(outlines, each -> each.at(each.plane.z, each.region));
        boolean blobs =
                meant.input.sets.get(0).maskValue != 0 && outlines.stream().noneMatch(Exporting::isFilled);
        DisjointSets sets = blobs
                ? Bodies.of(placed, 0, (i, j) -> DisputeFinder.goesOn(placed.get(i), placed.get(j)))
                : new DisjointSets(outlines.size());
        List<Integer> all = Lists.indices(outlines.size());
        Map<String, List<Integer>> namesakes = Lists.group(all, i -> objectName(outlines.get(i)));
        namesakes.remove("");
        for (List<Integer> same : Lists.filter(namesakes.values(), own -> areOneObject(Lists.pick(outlines, own)))) {
            same.forEach(i -> sets.join(i, same.get(0)));
        }
        Map<String, Integer> keys = new HashMap<>();
        all.forEach(
                i -> KeyIds.known(outlines.get(i).region, outlines.get(i).plane).forEach(id -> keys.put(id, i)));
        for (int i : Lists.filter(all, each -> isFilled(outlines.get(each)))) {
            for (String id : outlines.get(i).annotation.provenance.keys.split(" ", -1)) {
                int key = keys.getOrDefault(id, i);
                // A cell that divides is filled between the keys of two objects.
                boolean own = outlines.get(key).plane.t == outlines.get(i).plane.t
                        || objectName(outlines.get(key)).isEmpty();
                sets.join(i, own ? key : i);
            }
        }
        return Lists.map(sets.sets(), set -> Lists.pick(outlines, set));
    }

    private static String objectName(Drawing outline) {
        int number = OutlineNames.number("object", outline.name) + OutlineNames.number("consensus", outline.name);
        return number > 0 ? "object " + number : Names.folded(outline.given);
    }

    /** A name that several outlines of one plane have is that of their class, unless it is a label or was filled as one. */
    private boolean areOneObject(List<Drawing> namesakes) {
        boolean stated = meant.input.sets.get(0).naming != Naming.FREE || meant.input.sets.get(0).labelled;
        return stated
                || namesakes.stream().anyMatch(Exporting::isFilled)
                || Lists.distinct(namesakes, each -> each.plane).size() == namesakes.size();
    }

    private StackObject object(int number, String name, List<Drawing> stack) {
        ObjectClass kind = ObjectClass.ofMost(stack, each -> each.kind, each -> 1);
        List<Drawing> placed = Lists.map(stack, each -> each.keyOf(name, each.plane.z));
        List<Drawing> drawn = Lists.filter(placed, each -> !isFilled(each) || !each.annotation.provenance.untouched);
        List<Drawing> keys = drawn.isEmpty() ? placed : drawn;
        Track track = new Track(name, keys, Collections.emptyList())
                .in(new Series(stack.get(0).plane, false))
                .as(name, kind);
        placed.removeAll(new HashSet<>(keys));
        Solid solid = Solid.through(track, Track.sections(keys), Track.sections(placed), Collections.emptyList());
        int tint = meant.classes.tint(kind, consensus.isEmpty() ? number : 0);
        return new StackObject(
                number,
                !OutlineNames.given(name).isEmpty(),
                solid,
                Lists.map(stack, each -> outline(each, number).of(kind, tint)),
                number);
    }

    private ResultOutline outline(Drawing outline, int number) {
        Decision decision = consensus.isEmpty() ? Decision.NONE : EarlierConsensus.decision(outline.annotation);
        String name =
                decision == Decision.ADDED && outline.given.isEmpty() ? OutlineNames.consensus(number) : outline.name;
        return new ResultOutline(name, outline.plane, outline.region, consensus.isEmpty() ? Mark.NONE : Mark.CONSENSUS)
                .with(outline.annotation.provenance.standing.of(number, decision));
    }
}
