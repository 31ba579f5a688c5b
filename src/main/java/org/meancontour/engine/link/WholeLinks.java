package org.meancontour.engine.link;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.overlay.Staircase;
import org.meancontour.model.work.Lists;

/**
 * Links the parts of one value through a stack whose slices were drawn whole. A part looks for its partner up to the
 * next whole slice and no further. If it has none there, it ends in between.
 */
final class WholeLinks {
    /**
     * In radii: how far the only part of a label may move from one key to the next, if it might as well be another
     * body.
     */
    private static final double FARTHEST = 4;

    private final DrawnSlices drawn;

    private final int maxGap;
    private final boolean film;

    /** Whether the value is one part on each of its slices, and so may be one object however it moves. */
    private final boolean single;

    /**
     * Whether a label is on every whole slice, or two unlabelled keys are all there is. Nothing then speaks of an
     * end.
     */
    private final boolean lasts;

    final Links links;

    /** Links the keys of one label, or unlabelled keys of one class, which it sorts into objects. */
    WholeLinks(String label, List<Drawing> keys, DrawnSlices drawn, int maxGap, boolean film) {

        this.drawn = drawn;
        this.maxGap = maxGap;
        this.film = film;
        links = new Links(keys);
        NavigableMap<Integer, List<Piece>> slices = Piece.bySlice(keys, !label.isEmpty());
        single = slices.values().stream().allMatch(pieces -> pieces.size() == 1);
        lasts = label.isEmpty() ? keys.size() == 2 : slices.keySet().containsAll(drawn.whole);
        List<Piece> waiting = new ArrayList<>();
        for (List<Piece> pieces : slices.values()) {
            int slice = pieces.get(0).slice;
            Map<Boolean, List<Piece>> byReach = Lists.group(waiting, piece -> reaches(piece, slice));
            byReach.getOrDefault(false, Collections.emptyList()).forEach(piece -> end(piece, true));
            waiting = Lists.join(link(byReach.getOrDefault(true, Collections.emptyList()), pieces), pieces);
        }
        waiting.forEach(piece -> end(piece, true));
    }

    private boolean reaches(Piece piece, int slice) {
        return slice - piece.slice - 1 <= maxGap && drawn.next(piece, true).orElse(slice) >= slice;
    }

    /** Links the waiting pieces to those of a slice, from the nearest slice first. Returns those that still wait. */
    private List<Piece> link(List<Piece> waiting, List<Piece> arriving) {
        List<Piece> left = new ArrayList<>();
        List<Piece> free = arriving;
        for (List<Piece> from : new TreeMap<>(Lists.group(waiting, piece -> piece.slice))
                .descendingMap()
                .values()) {
            List<Piece> to = free;
            free = new ArrayList<>();
            for (PartPairing.Group group : pair(from, to)) {
                if (group.alone()) {
                    left.addAll(Lists.pick(from, group.from));
                    free.addAll(Lists.pick(to, group.to));
                } else {
                    cross(Lists.pick(from, group.from), Lists.pick(to, group.to));
                }
            }
        }
        free.forEach(piece -> end(piece, false));
        return left;
    }

    private List<PartPairing.Group> pair(List<Piece> from, List<Piece> to) {
        Region first = Piece.together(from);
        Region second = Piece.together(to);
        boolean known = single
                && !to.isEmpty()
                && (film
                        || lasts
                        || first.centroid().distance(second.centroid())
                                < FARTHEST * Math.max(first.radius(), second.radius()));
        return known
                ? PartPairing.ofParts(first, second)
                : PartPairing.ofSlices(first, second, to.isEmpty() ? 0 : to.get(0).slice - from.get(0).slice);
    }

    private void cross(List<Piece> from, List<Piece> to) {
        Strand strand = new Strand(from.get(0).slice, region(from), to.get(0).slice, region(to));
        links.add(new Gap(Collections.singletonList(strand)), Lists.map(Lists.join(from, to), piece -> piece.key));
    }

    /** Pieces as one region. Those of a mask lie apart already, but ROIs may overlap and must be united. */
    private static Region region(List<Piece> pieces) {
        Region together = Piece.together(pieces);
        return pieces.size() == 1 || Staircase.isTraced(together)
                ? together
                : Overlays.union(Lists.map(pieces, piece -> piece.region));
    }

    private void end(Piece piece, boolean upward) {
        Optional<Integer> absent = drawn.next(piece, upward);
        if (absent.isPresent() && Math.abs(absent.get() - piece.slice) - 1 <= maxGap) {
            Strand strand = upward
                    ? new Strand(piece.slice, piece.region, absent.get(), Region.EMPTY)
                    : new Strand(absent.get(), Region.EMPTY, piece.slice, piece.region);
            links.add(
                    new Gap(Collections.singletonList(strand.within(1, drawn.depth))),
                    Collections.singletonList(piece.key));
        }
    }
}
