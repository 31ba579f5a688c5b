package org.meancontour.engine.link;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.geometry.Neighbours;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.work.Lists;

/** What the keys of a stack say of how each slice was drawn: which parts go on through it, and which pass it by. */
final class SliceEvidence {
    /**
     * The Dice coefficient from which two parts of one value are alike, and the share of the smaller that they need
     * on adjacent slices.
     */
    private static final double ALIKE = 0.5;

    /** A value with this many parts on a slice has alike ones by chance, so fewer slices are searched. */
    private static final int CROWD = 5;

    /** A part that comes back after more than this many times its usual step is another object. */
    private static final double LONGER = 2.5;

    /** In square pixels: the largest part that may be a slip of the brush. */
    private static final double SPECK = 2;

    /** A part, and the next one that is like it. */
    static final class Recurrence {
        final Piece first;
        final Piece second;

        Recurrence(Piece first, Piece second) {
            this.first = first;
            this.second = second;
        }

        int length() {
            return second.slice - first.slice;
        }
    }

    final NavigableMap<Integer, List<Piece>> painted = new TreeMap<>();

    /** The recurrences that skip a painted slice. */
    final List<Recurrence> skips = new ArrayList<>();

    /** The parts that have a like one on the painted slice before, and on the one after. */
    private final Set<Piece> continuing = new HashSet<>();

    private final Set<Piece> continued = new HashSet<>();

    SliceEvidence(List<Drawing> keys) {
        List<NavigableMap<Integer, List<Piece>>> values =
                Lists.map(Lists.group(keys, key -> key.label).values(), own -> Piece.bySlice(own, false));
        for (NavigableMap<Integer, List<Piece>> value : values) {
            value.forEach((slice, pieces) ->
                    painted.computeIfAbsent(slice, z -> new ArrayList<>()).addAll(pieces));
        }
        values.forEach(this::add);
    }

    private void add(NavigableMap<Integer, List<Piece>> value) {
        Map<Integer, Neighbours> indexes = new HashMap<>();
        List<Recurrence> found = new ArrayList<>();
        for (List<Piece> pieces : value.values()) {
            pieces.forEach(
                    piece -> next(piece, value, indexes).ifPresent(next -> found.add(new Recurrence(piece, next))));
        }
        Map<Piece, List<Recurrence>> leaving = Lists.group(found, each -> each.first);
        Map<Piece, List<Recurrence>> arriving = Lists.group(found, each -> each.second);
        for (Recurrence each : found) {
            List<Recurrence> beside = Lists.join(
                    arriving.getOrDefault(each.first, Collections.emptyList()),
                    leaving.getOrDefault(each.second, Collections.emptyList()));
            if (isNext(each.first.slice, each.second.slice)) {
                continued.add(each.first);
                continuing.add(each.second);
            } else if (beside.isEmpty()
                    || beside.stream().anyMatch(other -> each.length() <= LONGER * other.length())) {
                skips.add(each);
            }
        }
    }

    private boolean isNext(int slice, int other) {
        return painted.subMap(slice, false, other, false).isEmpty();
    }

    /**
     * The next part of the same value that is like a piece. The only part of a label is like the only part on the
     * label's next slice, wherever that lies.
     */
    private Optional<Piece> next(
            Piece piece, NavigableMap<Integer, List<Piece>> value, Map<Integer, Neighbours> indexes) {
        int siblings = Objects.requireNonNull(value.get(piece.slice)).size();
        int searched = 0;
        for (List<Piece> later : value.tailMap(piece.slice, false).values()) {
            int slice = later.get(0).slice;
            if (siblings == 1
                    && later.size() == 1
                    && !piece.key.label.isEmpty()
                    && later.get(0).region.area() > SPECK) {
                return Optional.of(later.get(0));
            }
            Neighbours index = indexes.computeIfAbsent(slice, z -> new Neighbours(later, each -> each.region.bounds()));
            for (Piece other : Lists.pick(later, index.meeting(piece.region.bounds()))) {
                Overlap overlap = Overlap.estimate(Overlays.filled(piece.region), Overlays.filled(other.region));
                if ((isNext(piece.slice, slice) ? overlap.containment() : overlap.dice()) >= ALIKE) {
                    return Optional.of(other);
                }
            }
            if (++searched == (siblings >= CROWD ? 3 : 6)) {
                break;
            }
        }
        return Optional.empty();
    }

    /** How much a slice shows: 1 for each part that is like one on a slice beside it, and a half for any other. */
    double shown(int slice) {
        return Lists.sum(
                on(slice),
                piece -> continued.contains(piece) || continuing.contains(piece)
                        ? 1
                        : piece.region.area() > SPECK ? 0.5 : 0);
    }

    /** Whether any part of a slice goes on to the next painted one. */
    boolean goesOn(int slice) {
        return on(slice).stream().anyMatch(continued::contains);
    }

    List<Piece> on(int slice) {
        return painted.getOrDefault(slice, Collections.emptyList());
    }

    double area(int slice) {
        return Lists.sum(on(slice), piece -> piece.region.area());
    }
}
