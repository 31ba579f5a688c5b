package org.meancontour.jobs.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.meancontour.engine.consensus.DrawnSolid;
import org.meancontour.engine.consensus.Matching;
import org.meancontour.engine.consensus.SolidMatching;
import org.meancontour.engine.consensus.SolidSlices;
import org.meancontour.engine.stack.FilledObject;
import org.meancontour.jobs.interpret.Classes;
import org.meancontour.jobs.interpret.UsableOutlines;
import org.meancontour.jobs.options.FillingSettings;
import org.meancontour.jobs.options.Settings;
import org.meancontour.jobs.options.WrongCall;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.drawing.Names;
import org.meancontour.model.drawing.ObjectClass;
import org.meancontour.model.drawing.Series;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.note.Notes;
import org.meancontour.model.note.Skipped;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Workers;

/** Fills each expert's stack, matches their objects in 3D, and finds a consensus on every slice. */
final class SolidAveraging {
    private final Settings settings;
    private final Workers workers;
    private final RunCache cache;
    private final Notes notes;
    private final Classes classes;

    final List<AveragedSolid> solids = new ArrayList<>();
    final List<AveragedObject> slices = new ArrayList<>();

    private final PlaneAveraging planes;

    SolidAveraging(
            Settings settings, Workers workers, RunCache cache, Notes notes, Classes classes, PlaneAveraging planes) {
        this.planes = planes;
        this.settings = settings;
        this.workers = workers;
        this.cache = cache;
        this.notes = notes;
        this.classes = classes;
    }

    void run(UsableOutlines input, boolean groupsAreFree, int needed) {
        if (settings.filling.axis == FillingSettings.Axis.BOTH) {
            throw new WrongCall(
                    "axis=both is for interpolation. Average each frame with axis=z, and then fill the consensus with axis=both.");
        }
        for (Map.Entry<Series, List<Drawing>> stack : KeyStacks.of(
                        input, classes.outlines, settings.filling.axis, input.sets.size() > 1 ? 1 : 2, notes)
                .entrySet()) {
            List<DrawnSolid> drawn = new ArrayList<>();
            for (List<Drawing> keys :
                    Lists.group(stack.getValue(), key -> key.expert).values()) {
                StackFilling filling = new StackFilling(input, settings, workers, cache, notes);
                filling.link(stack.getKey(), keys, groupsAreFree);
                planes.abstainBetween(stack.getKey(), keys.get(0));
                List<Integer> all = Lists.indices(filling.keyed.size());
                List<FilledObject> filled =
                        filling.fill(new StopMarks(keys.get(0).set, input.grid), Lists.map(all, filling::name));
                all.forEach(i -> drawn.add(drawn(filling, i, filled.get(i), keys.get(0).expert)));
            }
            drawn.sort(Comparator.<DrawnSolid>comparingInt(solid -> solid.sections.firstKey())
                    .thenComparing(solid -> solid.sections.firstEntry().getValue(), PlaneAveraging.BY_SHAPE));
            if (planes.votesOnClasses()) {
                vote(stack.getKey(), drawn, needed);
                continue;
            }
            List<List<DrawnSolid>> groups = planes.pairsByName()
                    ? new ArrayList<>(Lists.group(drawn, solid -> Names.folded(solid.name))
                            .values())
                    : SolidMatching.of(drawn, needed, settings.engine.oneObject);
            for (DrawnSolid left :
                    Lists.flatMap(Lists.filter(groups, group -> group.size() < needed), group -> group)) {
                leaveOut(left, stack.getKey(), needed);
            }
            average(stack.getKey(), Lists.filter(groups, group -> group.size() >= needed));
        }
    }

    private DrawnSolid drawn(StackFilling filling, int i, FilledObject solid, String expert) {
        StackObject object = new StackObject(
                i + 1,
                filling.name(i) + " by " + expert,
                filling.kind(i),
                filling.series.get(i),
                solid,
                Collections.emptyList(),
                0,
                Collections.emptyList(),
                filling.suspicions(i));
        InterpolationNotes.add(object, filling.keyed.get(i), filling.strays(i), settings, notes);
        return new DrawnSolid(
                filling.name(i),
                expert,
                settings.averaging.weights.getOrDefault(expert, 1.0),
                filling.kind(i),
                solid.sections,
                Lists.map(solid.keyed.keys, key -> key.slice));
    }

    private void leaveOut(DrawnSolid solid, Series stack, int needed) {
        notes.add(Skipped.TOO_FEW.of(solid.toString()).with(needed));
        for (int z : solid.keys) {
            planes.unmatched.put(
                    solid.section(stack.at(z), solid.sections.getOrDefault(z, Region.EMPTY)), Matching.Reason.TOO_FEW);
        }
    }

    /** Decides each slice of filled maps of classes place by place. Each class is one object. */
    private void vote(Series stack, List<DrawnSolid> drawn, int needed) {
        Map<Plane, List<Drawing>> byPlane = new TreeMap<>();
        for (DrawnSolid solid : drawn) {
            for (Map.Entry<Integer, Region> section : solid.sections.entrySet()) {
                Plane plane = stack.at(section.getKey());
                byPlane.computeIfAbsent(plane, each -> new ArrayList<>()).add(solid.section(plane, section.getValue()));
            }
        }
        Map<ObjectClass, List<PlaneMeans.Mean>> won =
                Lists.group(planes.vote(new ArrayList<>(byPlane.values()), true), mean -> mean.kind);
        for (ObjectClass kind : classes.all) {
            List<DrawnSolid> members = Lists.filter(drawn, solid -> solid.kind.equals(kind));
            if (won.containsKey(kind)) {
                add(stack, SolidMatching.of(members, needed, true).get(0), won.get(kind));
            } else {
                members.forEach(
                        solid -> notes.add(Skipped.TOO_FEW.of(solid.toString()).with(needed)));
            }
        }
    }

    private void average(Series stack, List<List<DrawnSolid>> objects) {
        List<SolidSlices> plans = Lists.map(objects, SolidSlices::new);
        List<List<Drawing>> groups = new ArrayList<>();
        List<Integer> owners = new ArrayList<>();
        for (int i = 0; i < plans.size(); i++) {
            for (int z = plans.get(i).first; z <= plans.get(i).last; z++) {
                List<Drawing> outlines = plans.get(i).outlines(z, stack.at(z));
                if (!outlines.isEmpty()) {
                    groups.add(outlines);
                    owners.add(i);
                }
            }
        }
        List<PlaneMeans.Mean> means = planes.means.of(groups);
        Lists.group(Lists.indices(means.size()), owners::get)
                .forEach((i, own) -> add(stack, objects.get(i), Lists.pick(means, own)));
    }

    private void add(Series stack, List<DrawnSolid> members, List<PlaneMeans.Mean> means) {
        int number = solids.size() + 1;
        ObjectClass kind = ObjectClass.ofMost(members, member -> member.kind, member -> member.weight);
        List<AveragedObject> own = Lists.map(
                Lists.filter(means, mean -> !mean.region.isEmpty()),
                mean -> new AveragedObject(
                        number, planes.name(number, means.get(0)), mean, kind, classes.tint(kind, number)));
        if (own.isEmpty()) {
            members.forEach(member -> notes.add(Skipped.VANISHES.of(member.toString())));
            return;
        }
        Map<Integer, Region> sections = new TreeMap<>();
        own.forEach(slice -> sections.put(stack.position(slice.plane), slice.region));
        StackObject consensus = new StackObject(
                number,
                own.get(0).name(),
                kind,
                stack,
                FilledObject.of(sections),
                Lists.map(own, slice -> slice.outline));
        AveragedSolid solid = new AveragedSolid(consensus, members, own);
        solids.add(solid);
        slices.addAll(own);
        AveragingNotes.add(solid, means.get(0).voted ? Collections.emptyList() : own, notes);
    }
}
