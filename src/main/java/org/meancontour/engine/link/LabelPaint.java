package org.meancontour.engine.link;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.geometry.Neighbours;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.work.DisjointSets;
import org.meancontour.model.work.Lists;

/**
 * What the paint of one label, or of a whole mask, says of how it was made. Runs of adjacent slices are finished work,
 * and lone planes are keys.
 */
final class LabelPaint {
    /** The adjacent slices that make a run. Two may be keys that happen to follow each other. */
    static final int RUN = 3;
    /** A brush that reaches across slices leaves runs of at most this many. */
    private static final int BRUSH = 7;
    /** The Dice coefficient from which two parts are alike, and the share of the smaller that they need on successive slices. */
    private static final double ALIKE = 0.5;
    /** A label with this many parts on a slice has alike ones by chance, so fewer slices are searched. */
    private static final int CROWD = 5;
    /** A part that comes back after more than this many times its usual step is another object. */
    private static final double LONGER = 2.5;
    /** Finished work has crumbs. Lone paint is more than that from this share of the label's usual section, or of its volume. */
    static final double CRUMBS = 0.1;

    /** A part, and the next one that is like it. */
    static final class Recurrence {
        final Piece first;
        final Piece second;
        /** Whether it is as long as the one before or after it, so that the label has kept its own pace. */
        boolean paced;

        Recurrence(Piece first, Piece second) {
            this.first = first;
            this.second = second;
        }

        int length() {
            return second.slice - first.slice;
        }
    }

    final NavigableMap<Integer, List<Piece>> pieces;
    /** The recurrences from or to a lone part that skip a painted slice. */
    final List<Recurrence> skips = new ArrayList<>();
    /** The parts that have a like one on the painted slice before or after, and those with one after. */
    final Set<Piece> continuing = new HashSet<>();

    final Set<Piece> continued = new HashSet<>();
    /** The slices on which it has keys. There are none if it is finished. */
    final NavigableSet<Integer> keySlices = new TreeSet<>();

    private final Set<Piece> inRuns = new HashSet<>();
    private final NavigableSet<Integer> painted;

    /** Takes the label's keys, and the slices on which anything is painted. */
    LabelPaint(List<Drawing> keys, NavigableSet<Integer> painted) {
        this.painted = painted;
        pieces = Piece.bySlice(keys, false);
        findRuns();
        findSkips();
        findKeySlices();
    }

    private void findRuns() {
        List<Piece> all =
                Lists.flatMap(Lists.flatMap(Lists.filter(slabs(), slab -> slab.size() >= RUN), slab -> slab), this::on);
        DisjointSets bodies = Bodies.of(
                Lists.map(all, piece -> Drawing.unnamed(piece.slice, piece.region)),
                1,
                (i, j) -> all.get(i).slice != all.get(j).slice);
        for (List<Integer> body : bodies.sets()) {
            if (Lists.distinct(body, i -> all.get(i).slice).size() >= RUN) {
                inRuns.addAll(Lists.pick(all, body));
            }
        }
    }

    private void findSkips() {
        Map<Integer, Neighbours> indexes = new HashMap<>();
        List<Recurrence> found = new ArrayList<>();
        for (List<Piece> slice : pieces.values()) {
            slice.forEach(piece -> next(piece, indexes).ifPresent(next -> found.add(new Recurrence(piece, next))));
        }
        Map<Piece, List<Recurrence>> leaving = Lists.group(found, each -> each.first);
        Map<Piece, List<Recurrence>> arriving = Lists.group(found, each -> each.second);
        for (Recurrence each : found) {
            List<Recurrence> beside = Lists.join(
                    arriving.getOrDefault(each.first, Collections.emptyList()),
                    leaving.getOrDefault(each.second, Collections.emptyList()));
            beside.removeIf(other -> !isLone(other.first) && !isLone(other.second));
            each.paced = beside.stream().anyMatch(other -> other.length() == each.length());
            if (isNext(each.first.slice, each.second.slice)) {
                continued.add(each.first);
                Collections.addAll(continuing, each.first, each.second);
            } else if ((isLone(each.first) || isLone(each.second))
                    && (beside.isEmpty()
                            || beside.stream().anyMatch(other -> each.length() <= LONGER * other.length()))) {
                skips.add(each);
            }
        }
    }

    private void findKeySlices() {
        List<List<Integer>> slabs = slabs();
        List<Integer> runs = Lists.flatMap(Lists.filter(slabs, slab -> slab.size() >= RUN), slab -> slab);
        double volume = Lists.sum(runs, this::area);
        boolean strokes = slabs.size() >= RUN
                && slabs.stream()
                        .allMatch(slab -> slab.size() > 1
                                && slab.size() <= BRUSH
                                && (slab.equals(slabs.get(0))
                                        || on(slab.get(0)).stream().anyMatch(this::wasReached)));
        for (List<Integer> slab : slabs) {
            if (strokes || (slab.size() < RUN && Lists.mean(slab, this::area) * runs.size() >= CRUMBS * volume)) {
                keySlices.addAll(slab);
            }
        }
        // One object of a mask may be finished, and another keyed on the same slices.
        List<Recurrence> keyed = Lists.filter(skips, skip -> isLone(skip.first) && isLone(skip.second));
        if (Lists.sum(keyed, skip -> skip.first.region.area() * skip.length()) >= CRUMBS * volume) {
            keyed.forEach(skip -> Collections.addAll(keySlices, skip.first.slice, skip.second.slice));
        }
    }

    /** Whether a part is like one on the label's slice before, and does not begin as a tip. */
    private boolean wasReached(Piece piece) {
        return continuing.contains(piece) && area(piece.slice) > ALIKE * area(piece.slice + 1);
    }

    /** Its slices, grouped where they follow each other. */
    List<List<Integer>> slabs() {
        return Lists.runs(pieces.navigableKeySet());
    }

    boolean hasKeysInRun(int slice) {
        return keySlices.contains(slice)
                && !on(slice).stream().allMatch(this::isLone)
                && on(slice).stream().anyMatch(this::isLone);
    }

    boolean isLone(Piece piece) {
        return !inRuns.contains(piece);
    }

    private boolean isNext(int slice, int other) {
        return painted.subSet(slice, false, other, false).isEmpty();
    }

    /** The next part that is like a piece. The only part of a label is like the only part on the label's next slice, wherever that lies. */
    private Optional<Piece> next(Piece piece, Map<Integer, Neighbours> indexes) {
        int siblings = on(piece.slice).size();
        int searched = 0;
        for (List<Piece> later : pieces.tailMap(piece.slice, false).values()) {
            int slice = later.get(0).slice;
            if (siblings == 1 && later.size() == 1 && !piece.key.label.isEmpty()) {
                return Optional.of(later.get(0));
            }
            Neighbours index = indexes.computeIfAbsent(slice, z -> new Neighbours(later, each -> each.region.bounds()));
            for (Piece other : Lists.pick(later, index.meeting(piece.region.bounds()))) {
                Overlap overlap = Overlap.estimate(Overlays.filled(piece.region), Overlays.filled(other.region));
                if ((slice == later(piece.slice) ? overlap.containment() : overlap.dice()) >= ALIKE) {
                    return Optional.of(other);
                }
            }
            // The slices of another object's run do not count, as a key may lie beyond many of them.
            searched += later.stream().anyMatch(this::isLone) || !isLone(piece) ? 1 : 0;
            if (searched == (siblings >= CROWD ? 3 : 6)) {
                break;
            }
        }
        return Optional.empty();
    }

    /** The label's next slice. */
    private int later(int slice) {
        return Objects.requireNonNull(pieces.higherKey(slice));
    }

    List<Piece> on(int slice) {
        return pieces.getOrDefault(slice, Collections.emptyList());
    }

    double area(int slice) {
        return Lists.sum(on(slice), piece -> piece.region.area());
    }
}
