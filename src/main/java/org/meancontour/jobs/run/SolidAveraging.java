package org.meancontour.jobs.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.meancontour.engine.consensus.Matching;
import org.meancontour.engine.consensus.SolidMatching;
import org.meancontour.engine.consensus.SolidSlices;
import org.meancontour.engine.stack.Solid;
import org.meancontour.jobs.interpret.Interpretation;
import org.meancontour.jobs.interpret.KeyStack;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.drawing.Names;
import org.meancontour.model.drawing.ObjectClass;
import org.meancontour.model.drawing.Series;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.note.Notes;
import org.meancontour.model.note.Skipped;
import org.meancontour.model.work.Lists;

/** Fills each expert's stack, matches their objects in 3D, and finds a consensus on every slice. */
final class SolidAveraging {
    final List<AveragedSolid> solids = new ArrayList<>();

    /** The experts' objects that are in none of those. */
    final List<Solid> unmatched = new ArrayList<>();

    private final List<AveragedObject> slices = new ArrayList<>();
    private final Interpretation meant;
    private final PlaneAveraging planes;
    private final Notes notes;

    SolidAveraging(Interpretation meant, PlaneAveraging planes, Notes notes) {
        this.meant = meant;
        this.planes = planes;
        this.notes = notes;
    }

    /** Returns the slices of all solids. */
    List<AveragedObject> run(StackFilling filling) {
        for (List<KeyStack> experts :
                Lists.group(meant.stacks, stack -> stack.series).values()) {
            List<Solid> drawn = Lists.flatMap(experts, stack -> filled(stack, filling));
            drawn.sort(Comparator.<Solid>comparingInt(solid -> solid.sections.firstKey())
                    .thenComparing(solid -> solid.sections.firstEntry().getValue(), PlaneAveraging.BY_SHAPE));
            if (meant.combining == Interpretation.Combining.CLASS_VOTE) {
                vote(drawn);
                continue;
            }
            List<List<Solid>> groups = meant.combining == Interpretation.Combining.NAMES
                    ? new ArrayList<>(Lists.group(drawn, solid -> Names.folded(solid.track.name))
                            .values())
                    : SolidMatching.of(drawn, meant.needed, meant.settings.engine.oneObject);
            for (Solid left :
                    Lists.flatMap(Lists.filter(groups, group -> group.size() < meant.needed), group -> group)) {
                notes.add(Skipped.TOO_FEW.of(left.toString()).with(meant.needed));
                unmatched.add(left);
                left.track.slices().forEach(z -> planes.unmatched.put(left.section(z), Matching.Reason.TOO_FEW));
            }
            average(Lists.filter(groups, group -> group.size() >= meant.needed));
        }
        return slices;
    }

    private List<Solid> filled(KeyStack stack, StackFilling filling) {
        Drawing any = stack.drawings.get(0);
        planes.abstainBetween(stack.series, any);
        List<Solid> named = new ArrayList<>();
        for (Solid solid : filling.blend(Collections.singletonList(stack))) {
            named.add(solid.named(solid.track.label.isEmpty() ? "object " + (named.size() + 1) : solid.track.label));
        }
        List<Solid> settled =
                filling.settle(named, new StopMarks(any.set, meant.input.grid, meant.settings.input.join));
        settled.forEach(
                solid -> InterpolationNotes.add(solid, solid.track.name + " by " + any.expert, meant.settings, notes));
        return settled;
    }

    /** Decides each slice of filled maps of classes place by place. Each class is one object. */
    private void vote(List<Solid> drawn) {
        List<Drawing> sections = Lists.flatMap(drawn, solid -> Lists.map(solid.sections.keySet(), solid::section));
        Map<Plane, List<Drawing>> byPlane = new TreeMap<>(Lists.group(sections, section -> section.plane));
        Map<ObjectClass, List<PlaneMeans.Mean>> won =
                Lists.group(planes.vote(new ArrayList<>(byPlane.values()), true), mean -> mean.kind);
        for (ObjectClass kind : meant.classes.all) {
            List<Solid> members = Lists.filter(drawn, solid -> solid.track.kind.equals(kind));
            if (won.containsKey(kind)) {
                add(SolidMatching.of(members, meant.needed, true).get(0), won.get(kind));
            } else {
                unmatched.addAll(members);
                members.forEach(
                        solid -> notes.add(Skipped.TOO_FEW.of(solid.toString()).with(meant.needed)));
            }
        }
    }

    private void average(List<List<Solid>> objects) {
        List<List<Drawing>> groups = new ArrayList<>();
        List<Integer> owners = new ArrayList<>();
        for (int i = 0; i < objects.size(); i++) {
            SolidSlices plan = new SolidSlices(objects.get(i));
            for (int z = plan.first; z <= plan.last; z++) {
                List<Drawing> outlines = plan.outlines(z);
                if (!outlines.isEmpty()) {
                    groups.add(outlines);
                    owners.add(i);
                }
            }
        }
        List<PlaneMeans.Mean> means = planes.means.of(groups);
        Lists.group(Lists.indices(means.size()), owners::get)
                .forEach((i, own) -> add(objects.get(i), Lists.pick(means, own)));
    }

    private void add(List<Solid> members, List<PlaneMeans.Mean> means) {
        int number = planes.renumbering.getOrDefault(solids.size() + 1, solids.size() + 1);
        String name = planes.name(number, means.get(0));
        Series stack = members.get(0).track.series;
        ObjectClass kind = ObjectClass.ofMost(members, member -> member.track.kind, member -> member.track.weight());
        List<AveragedObject> own = Lists.map(
                Lists.filter(means, mean -> !mean.region.isEmpty()),
                mean -> new AveragedObject(number, name, mean, kind, meant.classes.tint(kind, number)));
        if (own.isEmpty()) {
            members.forEach(member -> notes.add(Skipped.VANISHES.of(member.toString())));
            return;
        }
        Map<Integer, Region> sections = new TreeMap<>();
        own.forEach(slice -> sections.put(stack.position(slice.plane), slice.region));
        Solid whole = Solid.of(sections);
        StackObject consensus = new StackObject(
                number,
                meant.combining == Interpretation.Combining.NAMES,
                new Solid(whole.track.in(stack).as(name, kind), whole),
                Lists.map(own, slice -> slice.outline),
                number);
        AveragedSolid solid = new AveragedSolid(consensus, members, own);
        solids.add(solid);
        slices.addAll(own);
        AveragingNotes.add(solid, own, notes);
    }
}
