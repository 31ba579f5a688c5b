package org.meancontour.engine.consensus;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Memo;

/**
 * The outlines of one plane sorted into objects, and those that belong to none, with the reason.
 */
public final class Matching {
    /** An outline spans another if it covers this share of it, and misses it below half of that. */
    private static final double SPANS = 0.6;

    /** Bounds the search for the other piece of a split, which crowds would make quadratic. */
    private static final int MOST_PIECES = 64;

    /** Why an outline is in no object. */
    public enum Reason {
        TOO_FEW,
        MERGES,
        SPLITS,
        VANISHES
    }

    private final List<List<Drawing>> found = new ArrayList<>();
    private final Map<Drawing, Reason> left = new LinkedHashMap<>();
    private final List<Drawing> pieces = new ArrayList<>();

    public final List<List<Drawing>> objects = Collections.unmodifiableList(found);
    public final Map<Drawing, Reason> unmatched = Collections.unmodifiableMap(left);

    /** The outlines that were united with another of their expert's. */
    public final List<Drawing> united = Collections.unmodifiableList(pieces);

    private Matching() {}

    /** Puts all outlines into one object. Several by one expert become the parts of one outline. */
    private static Matching oneObject(List<Drawing> outlines, int needed) {
        List<Drawing> members = Lists.filter(outlines, Drawing::anonymous);
        List<Drawing> known = Lists.filter(outlines, outline -> !outline.anonymous());
        for (List<Drawing> own : Lists.group(known, outline -> outline.expert).values()) {
            members.add(own.get(0).with(Overlays.union(Lists.map(own, outline -> outline.region))));
        }
        Matching matching = new Matching();
        matching.add(members, needed);
        return matching;
    }

    /**
     * An object needs {@code needed} outlines that neither merge nor split what the others drew.
     */
    public static Matching of(
            List<Drawing> outlines, int needed, boolean oneObject, Memo<List<Region>, Overlap> overlaps) {
        if (oneObject) {
            return oneObject(outlines, needed);
        }
        Matching matching = new Matching();
        List<Clustering.Item> items = Clustering.of(outlines, needed, overlaps);
        LoosePieces loose = new LoosePieces(items, needed);
        while (!loose.pieces.isEmpty()) {
            matching.pieces.addAll(loose.pieces);
            items = Clustering.of(loose.outlines, needed, overlaps);
            loose = new LoosePieces(items, needed);
        }
        for (Clustering.Item item : items) {
            if (item.cluster.members.size() >= needed) {
                matching.checkAgainstMajority(item, needed);
            }
        }
        for (List<Clustering.Item> cluster :
                Lists.group(items, item -> item.cluster).values()) {
            matching.add(
                    Lists.filter(
                            Lists.map(cluster, item -> item.outline),
                            outline -> !matching.unmatched.containsKey(outline)),
                    needed);
        }
        return matching;
    }

    private void add(List<Drawing> members, int needed) {
        if (members.size() >= needed) {
            found.add(members);
        } else {
            members.forEach(outline -> left.put(outline, Reason.TOO_FEW));
        }
    }

    private void checkAgainstMajority(Clustering.Item item, int needed) {
        for (Clustering.Item other : item.overlaps.keySet()) {
            if (other.cluster == item.cluster) {
                continue;
            }
            List<Clustering.Item> peers = Lists.filter(item.cluster.members, member -> member != item);
            double byPeers = Lists.sum(peers, peer -> peer.covers(other)) / peers.size();
            if (other.cluster.members.size() >= needed) {
                boolean alsoDrewIt = !item.outline.anonymous() && other.cluster.has(item.outline.expert);
                if (!alsoDrewIt
                        && item.covers(other) >= SPANS
                        && byPeers < SPANS / 2
                        && Lists.sum(other.cluster.members, item::covers) >= SPANS * other.cluster.members.size()) {
                    left.put(item.outline, Reason.MERGES);
                }
            }
        }
        Set<Clustering.Item> nearby = new LinkedHashSet<>();
        for (Clustering.Item peer : item.cluster.members) {
            if (peer != item && nearby.size() < MOST_PIECES) {
                nearby.addAll(Lists.filter(peer.overlaps.keySet(), other -> other.cluster.members.size() < needed));
            }
        }
        for (Clustering.Item piece : nearby) {
            if (isOtherPiece(item, piece)) {
                left.put(item.outline, Reason.SPLITS);
                left.put(piece.outline, Reason.SPLITS);
            }
        }
    }

    /**
     * Whether the same expert drew the piece beside the item, and most others drew the two as one.
     */
    private static boolean isOtherPiece(Clustering.Item item, Clustering.Item piece) {
        long whole = item.cluster.members.stream()
                .filter(peer -> peer.covers(piece) >= SPANS)
                .count();
        return piece.outline.expert.equals(item.outline.expert)
                && piece.outline.region.area() >= LoosePieces.FRAGMENT * item.outline.region.area()
                && item.covers(piece) < SPANS / 2
                && 2 * whole >= item.cluster.members.size();
    }
}
