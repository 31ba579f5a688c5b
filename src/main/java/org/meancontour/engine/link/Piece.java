package org.meancontour.engine.link;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.overlay.Staircase;
import org.meancontour.model.work.Lists;

/** One connected part of a key. */
final class Piece {
    final Drawing key;
    final int slice;
    final Region region;

    private Piece(Drawing key, Region region) {
        this.key = key;
        this.slice = key.slice;
        this.region = region;
    }

    /** The pieces of keys by slice. Keys of one label that share a slice are united first. */
    static NavigableMap<Integer, List<Piece>> bySlice(List<Drawing> keys, boolean united) {
        NavigableMap<Integer, List<Piece>> slices = new TreeMap<>();
        for (List<Drawing> own : Track.bySlice(keys).values()) {
            List<Piece> pieces = new ArrayList<>();
            for (Drawing key : united ? own.subList(0, 1) : own) {
                Region region = Staircase.welded(united ? Track.union(own) : key.region);
                region.parts().forEach(part -> pieces.add(new Piece(key, part.region())));
            }
            pieces.sort(Comparator.<Piece>comparingDouble(piece -> piece.region.centroid().y)
                    .thenComparingDouble(piece -> piece.region.centroid().x));
            slices.put(own.get(0).slice, pieces);
        }
        return slices;
    }

    /** Pieces as one region, in which their order stays. */
    static Region together(List<Piece> pieces) {
        return Region.of(Lists.flatMap(pieces, piece -> piece.region.parts()));
    }
}
