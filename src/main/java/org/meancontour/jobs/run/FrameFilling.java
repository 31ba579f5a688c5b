package org.meancontour.jobs.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.meancontour.engine.stack.Lineages;
import org.meancontour.engine.stack.Solid;
import org.meancontour.engine.stack.SolidPath;
import org.meancontour.jobs.options.Settings;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Spacing;
import org.meancontour.model.note.Doubt;
import org.meancontour.model.note.Fact;
import org.meancontour.model.note.Notes;
import org.meancontour.model.note.Skipped;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Workers;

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

    /** A frame is drawn only in part if it has less than this share of the volume of one of the next few frames with keys, on both sides. */
    private static final double PARTIAL = 0.6;

    private static final int NEAR_FRAMES = 3;

    /** The solids that are strays or corrections, and do not show a whole object. */
    private final Set<Integer> partial = new TreeSet<>();

    private final List<Solid> solids;
    private final Spacing spacing;
    private final Settings settings;

    /** For each solid that goes on, those that it goes on as. */
    private final Map<Integer, List<Integer>> children = new TreeMap<>();

    /** For each solid, the first that is the same object. */
    private final int[] firsts;

    FrameFilling(List<Solid> solids, Spacing spacing, Settings settings) {
        this.solids = solids;
        this.spacing = spacing;
        this.settings = settings;
        List<Integer> all = Lists.indices(solids.size());
        for (List<Integer> everything : Lists.group(all, i -> channel(i)).values()) {
            findPartial(everything);
            Lists.group(Lists.filter(everything, i -> !label(i).isEmpty()), i -> label(i))
                    .values()
                    .forEach(this::findPartial);
            List<Integer> channel = Lists.filter(everything, i -> !partial.contains(i));
            new Lineages(Lists.pick(solids, channel), spacing)
                    .children()
                    .forEach((parent, own) -> children.put(channel.get(parent), Lists.pick(channel, own)));
        }
        firsts = all.stream().mapToInt(i -> i).toArray();
        // Solids come in the order of their frames, so a parent's first is known before it is handed on.
        for (Map.Entry<Integer, List<Integer>> family : children.entrySet()) {
            String label = label(family.getKey());
            for (int child : family.getValue()) {
                boolean same = label.isEmpty() ? family.getValue().size() == 1 : label.equals(label(child));
                firsts[child] = same ? firsts[family.getKey()] : child;
            }
        }
        for (int piece : partial) {
            List<Integer> wholes = Lists.filter(
                    all,
                    i -> !partial.contains(i)
                            && channel(i) == channel(piece)
                            && (label(piece).isEmpty()
                                    ? solids.get(piece).shared(solids.get(i)) > 0
                                    : label(piece).equals(label(i))));
            firsts[piece] = wholes.isEmpty()
                    ? piece
                    : firsts[
                            Lists.best(
                                    wholes,
                                    i -> -Math.abs(solids.get(i).frame()
                                            - solids.get(piece).frame()))];
        }
    }

    /** Finds the frames on which some solids together are much smaller than on a frame before and on one after. */
    private void findPartial(List<Integer> members) {
        NavigableMap<Integer, List<Integer>> frames =
                new TreeMap<>(Lists.group(members, i -> solids.get(i).frame()));
        ToDoubleFunction<List<Integer>> volume = own -> Lists.sum(own, i -> solids.get(i).voxels);
        for (Map.Entry<Integer, List<Integer>> frame : frames.entrySet()) {
            Predicate<List<Integer>> isLarger =
                    other -> PARTIAL * volume.applyAsDouble(other) > volume.applyAsDouble(frame.getValue());
            if (frames.headMap(frame.getKey(), false).descendingMap().values().stream()
                            .limit(NEAR_FRAMES)
                            .anyMatch(isLarger)
                    && frames.tailMap(frame.getKey(), false).values().stream()
                            .limit(NEAR_FRAMES)
                            .anyMatch(isLarger)
                    && isFlat(frame.getValue(), members)) {
                partial.addAll(frame.getValue());
            }
        }
    }

    /** Whether some solids span far fewer slices than the tallest of all, which a frame that merely has fewer objects does not. */
    private boolean isFlat(List<Integer> own, List<Integer> members) {
        ToDoubleFunction<Integer> height =
                i -> solids.get(i).height(1) - solids.get(i).height(0);
        return height.applyAsDouble(Lists.best(own, height))
                < PARTIAL * height.applyAsDouble(Lists.best(members, height));
    }

    private String label(int solid) {
        return solids.get(solid).track.label;
    }

    private int channel(int solid) {
        return solids.get(solid).track.series.plane.c;
    }

    int first(int solid) {
        return firsts[solid];
    }

    /** Takes the solids' names. */
    void note(List<String> names, Notes notes) {
        Set<Integer> linked =
                new HashSet<>(Lists.join(children.keySet(), Lists.flatMap(children.values(), own -> own)));
        for (int i = 0; i < solids.size(); i++) {
            Plane frame = new Plane(0, 0, solids.get(i).frame());
            List<Integer> own = children.getOrDefault(i, Collections.emptyList());
            for (int child : label(i).isEmpty() ? Collections.<Integer>emptyList() : own) {
                swappedWith(i, child)
                        .ifPresent(other -> notes.add(Doubt.SWAPPED
                                .of(names.get(child))
                                .on(new Plane(0, 0, solids.get(child).frame()))
                                .with("with " + names.get(other))));
            }
            if (partial.contains(i)) {
                notes.add(Skipped.PARTIAL_FRAME.of(names.get(i)).on(frame));
            } else if (own.size() > 1) {
                notes.add(Fact.DIVIDES
                        .of(names.get(i))
                        .on(frame)
                        .with("into " + String.join(" and ", Lists.pick(names, own))));
            } else if (!linked.contains(i) && solids.get(i).frame() > 0) {
                notes.add(Skipped.ONE_FRAME.of(names.get(i)).on(frame));
            }
        }
    }

    /** The solid whose place a label takes on its next frame, while that one takes the label's. */
    private Optional<Integer> swappedWith(int parent, int child) {
        double stays = solids.get(child).shared(solids.get(parent));
        if (2 * stays > solids.get(child).voxels) {
            return Optional.empty();
        }
        return children.entrySet().stream()
                .filter(other -> other.getKey() != parent
                        && solids.get(other.getKey()).frame()
                                == solids.get(parent).frame()
                        && channel(other.getKey()) == channel(parent))
                .filter(other -> solids.get(child).shared(solids.get(other.getKey())) > stays
                        && solids.get(other.getValue().get(0)).shared(solids.get(parent)) > stays)
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** The frames that have whole objects on them. */
    Set<Integer> framesWithKeys() {
        return Lists.distinct(Lists.filter(Lists.indices(solids.size()), i -> !partial.contains(i)), i -> solids.get(i)
                .frame());
    }

    List<Between> fill(Workers workers) {
        List<Supplier<List<Between>>> tasks = new ArrayList<>();
        for (Map.Entry<Integer, List<Integer>> family : children.entrySet()) {
            int start = solids.get(family.getKey()).frame();
            for (List<Integer> own :
                    Lists.group(family.getValue(), i -> solids.get(i).frame()).values()) {
                int end = solids.get(own.get(0)).frame();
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
        Solid mother = solids.get(parent);
        List<Solid> daughters = Lists.pick(solids, own);
        List<Between> each = Lists.map(
                own,
                i -> new Between(
                        i,
                        parent,
                        i,
                        frame,
                        SolidPath.toDaughter(mother, solids.get(i), daughters, spacing, settings.fillMethod())
                                .at(frame)));
        if (2 * frame > mother.frame() + daughters.get(0).frame()) {
            return each;
        }
        NavigableMap<Integer, Region> whole = new TreeMap<>();
        for (Between part : each) {
            part.sections.forEach((z, section) -> whole.merge(z, section, Overlays::union));
        }
        return Collections.singletonList(new Between(parent, parent, own.get(0), frame, whole));
    }
}
