package org.meancontour.engine.consensus;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.drawing.ObjectClass;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.work.Lists;

/**
 * One object through a stack, by one expert: the slices that they drew, and those filled in for
 * them.
 */
public final class DrawnSolid {
    public final String name;
    public final String expert;
    public final double weight;
    public final ObjectClass kind;
    public final NavigableMap<Integer, Region> sections;

    /** The slices that the expert drew. */
    public final NavigableSet<Integer> keys;

    public DrawnSolid(
            String name,
            String expert,
            double weight,
            ObjectClass kind,
            Map<Integer, Region> sections,
            Collection<Integer> keys) {
        this.name = name;
        this.expert = expert;
        this.weight = weight;
        this.kind = kind;
        this.sections = Collections.unmodifiableNavigableMap(new TreeMap<>(sections));
        this.keys = Collections.unmodifiableNavigableSet(new TreeSet<>(keys));
    }

    /** One solid made of several pieces by one expert, named after the largest. */
    static DrawnSolid united(List<DrawnSolid> pieces) {
        DrawnSolid main = Lists.best(pieces, DrawnSolid::voxels);
        Map<Integer, Region> sections = new HashMap<>();
        pieces.forEach(piece -> piece.sections.forEach((z, region) -> sections.merge(z, region, Overlays::union)));
        return new DrawnSolid(
                main.name, main.expert, main.weight, main.kind, sections, Lists.flatMap(pieces, piece -> piece.keys));
    }

    double voxels() {
        return Lists.sum(sections.values(), Region::area);
    }

    Envelope bounds() {
        return Region.bounds(sections.values());
    }

    /** An estimate of the voxels that both have. */
    double shared(DrawnSolid other) {
        double shared = 0;
        for (Map.Entry<Integer, Region> own : sections.subMap(
                        other.sections.firstKey(), true, other.sections.lastKey(), true)
                .entrySet()) {
            shared += Overlap.estimate(own.getValue(), other.sections.getOrDefault(own.getKey(), Region.EMPTY))
                    .area();
        }
        return shared;
    }

    @Override
    public String toString() {
        return "'" + name + "' by " + expert + " (" + sections.firstKey() + " to " + sections.lastKey() + ")";
    }

    public Drawing section(Plane plane, Region region) {
        return Drawing.unnamed(0, region)
                .named(name, "")
                .on(plane)
                .by(expert, weight)
                .of(kind);
    }
}
