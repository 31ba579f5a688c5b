package org.meancontour.engine.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.meancontour.engine.link.LabelPaint.Recurrence;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.work.Lists;

/** Judges each painted slice of a stack by what its labels' own paint says. {@link DrawnSlices} holds the verdict. */
final class SliceJudge {
    /** A stack was drawn object by object if this share of its keys lies on slices that are not whole. */
    private static final double BY_OBJECT = 0.4;
    /** Objects are taken to be ending if a slice has less than this share of the area of the slice before. */
    private static final double CLOSING = 0.7;

    final NavigableSet<Integer> painted;
    final NavigableSet<Integer> partial = new TreeSet<>();
    final NavigableSet<Integer> blank = new TreeSet<>();
    final Set<String> finished = new TreeSet<>();

    private final Map<String, LabelPaint> labels = new LinkedHashMap<>();
    /** By slice, the labels that have paint on it. */
    private final Map<Integer, List<LabelPaint>> present = new HashMap<>();
    /** The distance that most key slices keep, or 0 if they keep none; and one of those slices. */
    private int step;

    private int anchor;

    /**
     * @param stated whether the user says that all painted slices are whole
     * @param solids whether the slices cut solids. In a film nothing is finished or blank, as objects go on unpainted.
     */
    SliceJudge(List<Drawing> keys, boolean stated, boolean solids) {
        painted = new TreeSet<>(Lists.map(keys, key -> key.slice));
        Lists.group(keys, key -> key.label).forEach((label, own) -> labels.put(label, new LabelPaint(own, painted)));
        for (LabelPaint label : labels.values()) {
            label.pieces.keySet().forEach(z -> present.computeIfAbsent(z, each -> new ArrayList<>())
                    .add(label));
        }
        List<LabelPaint> keyed = Lists.filter(labels.values(), label -> !solids || !label.keySlices.isEmpty());
        if (!stated) {
            findSkipped(keyed);
        }
        findStep(keyed);
        if (!stated && step > 1) {
            partial.addAll(Lists.filter(painted, this::isExtra));
        }
        if (solids && step > 0) {
            findBlank();
        }
        if (solids && !stated) {
            labels.forEach((name, label) -> finished.addAll(
                    label.keySlices.isEmpty() && (keyed.isEmpty() || !isCutOff(label))
                            ? Collections.singleton(name)
                            : Collections.emptySet()));
        }
    }

    private List<LabelPaint> on(int slice) {
        return present.getOrDefault(slice, Collections.emptyList());
    }

    private double area(int slice) {
        return Lists.sum(on(slice), label -> label.area(slice));
    }

    /** The parts of a slice that are keys. */
    private int keys(int slice) {
        return (int) Lists.sum(
                on(slice),
                label -> label.keySlices.contains(slice)
                        ? Lists.filter(label.on(slice), label::isLone).size()
                        : 0);
    }

    /** Whether the user painted a label slice by slice, and went on to larger steps before it had ended. */
    private boolean isCutOff(LabelPaint label) {
        int first = label.pieces.firstKey();
        int last = label.pieces.lastKey();
        return (!painted.contains(last + 1) && label.area(last) > CLOSING * label.area(last - 1))
                || (!painted.contains(first - 1) && first > 1 && label.area(first) > CLOSING * label.area(first + 1));
    }

    /** Finds the slices that keys pass by. Each label has one vote, which its parts share. */
    private void findSkipped(List<LabelPaint> keyed) {
        Map<Integer, Double> missing = new HashMap<>();
        for (LabelPaint label : keyed) {
            Map<Integer, List<Recurrence>> passing = new HashMap<>();
            for (Recurrence skip : label.skips) {
                between(skip).forEach(z -> passing.computeIfAbsent(z, each -> new ArrayList<>())
                        .add(skip));
            }
            for (Map.Entry<Integer, List<Recurrence>> slice : passing.entrySet()) {
                int z = slice.getKey();
                double lacking = Lists.sum(
                        slice.getValue(), skip -> Math.min(skip.first.region.area(), skip.second.region.area()));
                boolean ownPace =
                        label.on(z).isEmpty() && slice.getValue().stream().anyMatch(skip -> skip.paced);
                if (ownPace || (keys(z) == 0 && lacking > LabelPaint.CRUMBS * label.area(z))) {
                    partial.add(z);
                }
                missing.merge(z, slice.getValue().size() / (slice.getValue().size() + shown(label, z)), Double::sum);
            }
        }
        for (int z : painted) {
            double lead = 2 * missing.getOrDefault(z, 0.0)
                    - absent(keyed, z)
                    - Lists.sum(on(z), label -> Math.min(1, shown(label, z)));
            if (missing.containsKey(z) && (lead > 0 || (lead == 0 && !isInRhythm(z)))) {
                partial.add(z);
            }
        }
        // An object with a slice of its own that passes others by was drawn on its own, so those say nothing of it
        // either.
        Set<Integer> own = new HashSet<>(Lists.filter(partial, z -> keys(z) > 0));
        for (Recurrence skip : Lists.flatMap(keyed, label -> label.skips)) {
            if (own.contains(skip.first.slice) || own.contains(skip.second.slice)) {
                partial.addAll(between(skip));
            }
        }
    }

    /** The labels that pass a slice by, and have nothing on it. */
    private static long absent(List<LabelPaint> keyed, int slice) {
        return keyed.stream()
                .filter(label -> label.on(slice).isEmpty()
                        && label.skips.stream().anyMatch(skip -> skip.first.slice < slice && slice < skip.second.slice))
                .count();
    }

    /** How much a label shows on a slice: 1 for each part that is like one on a slice beside it, and a half for any other. */
    private static double shown(LabelPaint label, int slice) {
        return Lists.sum(label.on(slice), piece -> label.continuing.contains(piece) ? 1 : 0.5);
    }

    private Set<Integer> between(Recurrence skip) {
        return painted.subSet(skip.first.slice, false, skip.second.slice, false);
    }

    /** Whether the gaps on both sides of a slice and those beyond them are all alike. */
    private boolean isInRhythm(int slice) {
        List<Integer> near = new ArrayList<>(Collections.singleton(slice));
        painted.headSet(slice, false).descendingSet().stream().limit(2).forEach(z -> near.add(0, z));
        painted.tailSet(slice, false).stream().limit(2).forEach(near::add);
        return Lists.distinct(Lists.indices(near.size() - 1), i -> near.get(i + 1) - near.get(i))
                        .size()
                == 1;
    }

    private void findStep(List<LabelPaint> keyed) {
        NavigableSet<Integer> slices = new TreeSet<>(Lists.flatMap(keyed, label -> label.keySlices));
        slices.removeAll(partial);
        // The slice on which a run leaves off has its place in the rhythm too.
        if (slices.size() == 1) {
            slices.addAll(Lists.filter(
                    Arrays.asList(painted.lower(slices.first()), painted.higher(slices.first())),
                    z -> z != null && Math.abs(z - slices.first()) > 1));
        }
        if (slices.size() < 2) {
            return;
        }
        Set<Integer> starts = slices.headSet(slices.last());
        Map<Integer, List<Integer>> byGap =
                new TreeMap<>(Lists.group(starts, z -> Objects.requireNonNull(slices.higher(z)) - z));
        Map.Entry<Integer, List<Integer>> usual =
                Lists.best(byGap.entrySet(), gap -> gap.getValue().size());
        if (2 * usual.getValue().size() > starts.size()
                || byGap.keySet().stream().allMatch(gap -> gap % usual.getKey() == 0)) {
            step = usual.getKey();
            anchor = usual.getValue().get(0);
        }
    }

    private boolean isOnStep(int slice) {
        return (slice - anchor) % step == 0;
    }

    /** Whether a slice out of step was painted for the sake of some labels: it has no more than half of those round it. */
    private boolean isExtra(int slice) {
        int below = slice - Math.floorMod(slice - anchor, step);
        Set<LabelPaint> round = new HashSet<>(Lists.join(on(below), on(below + step)));
        boolean inserted = keys(slice) == 0 || (painted.contains(below) && painted.contains(below + step));
        // In a mask, keys stand beside another object's run.
        boolean besideKeys = keys(slice) == 0
                && on(slice).stream().anyMatch(label -> label.hasKeysInRun(below) || label.hasKeysInRun(below + step));
        boolean few =
                !round.isEmpty() && 2 * Lists.filter(on(slice), round::contains).size() <= round.size();
        return below != slice && inserted && (few || besideKeys);
    }

    /**
     * Finds the empty slices that were probably looked at. A slice on which there was nothing to paint looks like one
     * that was not drawn. One is taken to lie a step beyond the first and the last, and in any longer gap that nothing
     * crosses.
     */
    private void findBlank() {
        List<Integer> whole = Lists.filter(painted, z -> !partial.contains(z));
        Collections.addAll(
                blank,
                whole.get(0) - pace(whole.get(0), 1),
                whole.get(whole.size() - 1) + pace(whole.get(whole.size() - 1), -1));
        for (int i = 1; i < whole.size(); i++) {
            int start = whole.get(i - 1);
            int end = whole.get(i);
            int ahead = pace(start, -1);
            int back = pace(end, 1);
            if (end - start > step
                    && (ahead != back || (end - start) % ahead == 0)
                    && isVoid(start, end, ahead, back)) {
                Collections.addAll(blank, start + ahead, end - back);
            }
        }
        blank.removeAll(painted);
    }

    /** The step by which the user came to a slice from one side. It is 1 at the end of a run that is out of step. */
    private int pace(int slice, int side) {
        return !isOnStep(slice) && keys(slice) == 0 && painted.contains(slice + side) ? 1 : step;
    }

    /** Whether a long gap was left empty for want of objects, and was not just skipped. */
    private boolean isVoid(int start, int end, int ahead, int back) {
        boolean closes = area(start) < CLOSING * area(start - ahead);
        boolean opens = area(end) < CLOSING * area(end + back);
        boolean crossed = on(start).stream().anyMatch(label -> !Collections.disjoint(label.on(start), label.continued))
                || !painted.subSet(start, false, end, false).isEmpty();
        boolean oneObject = on(start).size() == 1
                && on(start).equals(on(end))
                && on(start).get(0).on(start).size() + on(end).get(0).on(end).size() == 2;
        return (closes && opens) || (!crossed && (closes || opens || !oneObject));
    }

    boolean isByObject() {
        return painted.size() - partial.size() < 2
                || (!partial.isEmpty()
                        && Lists.sum(partial, this::keys) > 0
                        && Lists.sum(partial, this::keys) >= BY_OBJECT * Lists.sum(painted, this::keys));
    }
}
