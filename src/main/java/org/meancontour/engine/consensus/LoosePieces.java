package org.meancontour.engine.consensus;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.work.DisjointSets;
import org.meancontour.model.work.Lists;

/**
 * Experts often differ on whether a twig hangs on its tree. What one of them drew apart, and
 * another as part of a larger outline, is united with the first one's outline of that object.
 */
final class LoosePieces {
    /** The share of a piece that the other expert's outline must cover. Thin ones overlap less. */
    private static final double COVERED = 0.6;

    private static final double COVERED_THIN = 0.2;

    /**
     * A piece of a compact object that has this share of it is a split, for the majority to decide.
     */
    static final double FRAGMENT = 0.25;

    /**
     * A piece that the expert's own outline covers this far lies within it, and is something else.
     */
    private static final double NESTED = 0.3;

    /** In squared widths: a stretch that two trees both claim, as against a mere crossing. */
    private static final double BRANCH = 4;

    private final Map<Clustering.Item, Integer> indices = new HashMap<>();
    private final DisjointSets united;

    /** The outlines that became part of another. */
    final List<Drawing> pieces = new ArrayList<>();

    /** All outlines, with those united. */
    final List<Drawing> outlines = new ArrayList<>();

    LoosePieces(List<Clustering.Item> items, int needed) {

        united = new DisjointSets(items.size());
        items.forEach(item -> indices.put(item, indices.size()));
        for (Clustering.Item item : items) {
            if (item.cluster.members.size() < needed) {
                attach(item);
            } else if (item.cluster.members.size() == needed && item.outline.region.isThin()) {
                item.overlaps.keySet().forEach(other -> uniteIfEntangled(item, other));
            }
        }
        for (List<Integer> set : united.sets()) {
            List<Drawing> own = Lists.map(set, i -> items.get(i).outline);
            Drawing main = Lists.best(own, outline -> outline.region.area());
            outlines.add(own.size() == 1 ? main : main.with(Overlays.union(Lists.map(own, outline -> outline.region))));
            pieces.addAll(Lists.filter(own, outline -> outline != main));
        }
    }

    private void join(Clustering.Item a, Clustering.Item b) {
        united.join(Objects.requireNonNull(indices.get(a)), Objects.requireNonNull(indices.get(b)));
    }

    private void attach(Clustering.Item piece) {
        List<Clustering.Item> wholes = Lists.filter(piece.overlaps.keySet(), other -> holds(other, piece));
        if (wholes.isEmpty()) {
            return;
        }
        Clustering.Item whole = Lists.best(wholes, other -> other.covers(piece));
        for (Clustering.Item own : whole.cluster.members) {
            if (own != whole && own.outline.expert.equals(piece.outline.expert) && own.covers(piece) < NESTED) {
                join(own, piece);
                return;
            }
        }
    }

    private static boolean holds(Clustering.Item whole, Clustering.Item piece) {
        Region region = whole.outline.region;
        double share = piece.outline.region.area() / region.area();
        if (whole.cluster == piece.cluster) {
            return false;
        }
        return region.isThin()
                ? share < 1 && whole.covers(piece) >= COVERED_THIN
                : share < FRAGMENT && whole.covers(piece) >= COVERED && !piece.outline.anonymous();
    }

    /**
     * Two trees are one object if a branch has no majority, as experts gave it to different trees.
     */
    private void uniteIfEntangled(Clustering.Item item, Clustering.Item other) {
        Optional<Clustering.Item> mine = other.cluster.by(item.outline.expert);
        Optional<Clustering.Item> theirs = item.cluster.by(other.outline.expert);
        if (item.cluster == other.cluster
                || item.outline.anonymous()
                || !mine.isPresent()
                || !theirs.isPresent()
                || !other.outline.region.isThin()) {
            return;
        }
        double width = item.outline.region.width();
        Region branch = Overlays.difference(
                Overlays.difference(
                        Overlays.intersection(item.outline.region, other.outline.region),
                        Overlays.grown(mine.get().outline.region, width)),
                Overlays.grown(theirs.get().outline.region, width));
        if (branch.area() > BRANCH * width * width) {
            for (Clustering.Item member : item.cluster.members) {
                other.cluster.by(member.outline.expert).ifPresent(same -> join(member, same));
            }
        }
    }
}
