package org.meancontour.job;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.meancontour.geometry.Region;
import org.meancontour.geometry.Spacing;
import org.meancontour.options.Settings;
import org.meancontour.overlay.Overlays;
import org.meancontour.stack.FilledObject;
import org.meancontour.stack.Lineages;
import org.meancontour.stack.SolidPath;
import org.meancontour.stack.TimedSolid;
import org.meancontour.work.Lists;
import org.meancontour.work.Notes;
import org.meancontour.work.Workers;

/** Follows filled solids from frame to frame, and fills in whole solids on the frames between. */
final class FrameFilling {
    /** A solid on a frame without keys. */
    static final class Between {
        /** By their indices: the given solid that it is the same object as, and the two that it lies between. */
        final int owner;

        final int from;
        final int to;
        final int frame;
        final NavigableMap<Integer, Region> sections;

        Between(int owner, int from, int to, int frame, NavigableMap<Integer, Region> sections) {
            this.owner = owner;
            this.from = from;
            this.to = to;
            this.frame = frame;
            this.sections = sections;
        }
    }

    private final List<TimedSolid> solids;
    private final Spacing spacing;
    private final Settings settings;

    /** For each solid that goes on, those that it goes on as. */
    private final Map<Integer, List<Integer>> children = new TreeMap<>();

    /** For each solid, the first that is the same object. */
    private final int[] firsts;

    FrameFilling(StackFilling filling, List<FilledObject> filled, Spacing spacing, Settings settings) {
        this.spacing = spacing;
        this.settings = settings;
        List<Integer> all = Lists.indices(filled.size());
        solids = Lists.map(
                all,
                i -> new TimedSolid(
                        filling.series.get(i).plane.t,
                        filling.keyed.get(i).label,
                        filling.kind(i),
                        filled.get(i).sections));
        for (List<Integer> channel :
                Lists.group(all, i -> filling.series.get(i).plane.c).values()) {
            new Lineages(Lists.pick(solids, channel), spacing)
                    .children()
                    .forEach((parent, own) -> children.put(channel.get(parent), Lists.pick(channel, own)));
        }
        firsts = all.stream().mapToInt(i -> i).toArray();
        // Solids come in the order of their frames, so a parent's first is known before it is handed on.
        for (Map.Entry<Integer, List<Integer>> family : children.entrySet()) {
            String label = filling.keyed.get(family.getKey()).label;
            for (int child : family.getValue()) {
                boolean same =
                        label.isEmpty() ? family.getValue().size() == 1 : label.equals(filling.keyed.get(child).label);
                firsts[child] = same ? firsts[family.getKey()] : child;
            }
        }
    }

    int first(int solid) {
        return firsts[solid];
    }

    /** Takes the solids' names. */
    void note(List<String> names, Notes notes) {
        Set<Integer> linked =
                new HashSet<>(Lists.join(children.keySet(), Lists.flatMap(children.values(), own -> own)));
        for (int i = 0; i < solids.size(); i++) {
            String place = names.get(i) + " on frame " + solids.get(i).frame;
            List<Integer> own = children.getOrDefault(i, Collections.emptyList());
            if (own.size() > 1) {
                notes.add(
                        "Taken to divide half-way to the next frame with keys",
                        place + " into " + String.join(" and ", Lists.pick(names, own)));
            } else if (!linked.contains(i) && solids.get(i).frame > 0) {
                notes.add(
                        "On one frame only, as no other has a partner for them (give an object one name or value on all frames)",
                        place);
            }
        }
    }

    List<Between> fill(Workers workers) {
        List<Supplier<List<Between>>> tasks = new ArrayList<>();
        for (Map.Entry<Integer, List<Integer>> family : children.entrySet()) {
            int start = solids.get(family.getKey()).frame;
            for (List<Integer> own :
                    Lists.group(family.getValue(), i -> solids.get(i).frame).values()) {
                int end = solids.get(own.get(0)).frame;
                int maxGap = settings.filling.maxGap;
                for (int frame : maxGap > 0 && end - start - 1 > maxGap
                        ? new int[0]
                        : IntStream.range(start + 1, end).toArray()) {
                    tasks.add(() -> between(family.getKey(), own, frame));
                }
            }
        }
        return Lists.filter(
                Lists.flatMap(workers.map(tasks, Supplier::get), own -> own), each -> !each.sections.isEmpty());
    }

    /** A mother lasts to half-way, and then her daughters take over. */
    private List<Between> between(int parent, List<Integer> own, int frame) {
        TimedSolid mother = solids.get(parent);
        List<TimedSolid> daughters = Lists.pick(solids, own);
        List<Between> each = Lists.map(
                own,
                i -> new Between(
                        i,
                        parent,
                        i,
                        frame,
                        SolidPath.toDaughter(mother, solids.get(i), daughters, spacing, settings.fillMethod())
                                .at(frame)));
        if (2 * frame > mother.frame + daughters.get(0).frame) {
            return each;
        }
        NavigableMap<Integer, Region> whole = new TreeMap<>();
        for (Between part : each) {
            part.sections.forEach((z, section) -> whole.merge(z, section, Overlays::union));
        }
        return Collections.singletonList(new Between(parent, parent, own.get(0), frame, whole));
    }
}
