package org.meancontour.engine.blend;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.meancontour.engine.rpsv.Mean;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.overlay.Cleanup;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.work.Lists;

/** A computed cross-section, with the fallbacks that it took. */
public final class Section {
    /** What the user should know about a cross-section. */
    public enum Remark {
        /** Loops were cut off a ring. */
        UNTANGLED,
        /** The paper's method had to keep its closed form for a ring. */
        CLOSED_FORM,
        /** Much of one key has no counterpart in the other. */
        UNMATCHED,
        /** The keys are networks that fit so badly that only the likely stretches were filled in. */
        UNSURE,
        /** The object is so large for its width that its depth maps may have lost thin stretches. */
        COARSE,
        /** The paper's method loses what the keys share, or adds what neither has. */
        LOSES_AREA,
        /** It was trimmed, moved or widened, to stay beside or within another object. */
        FITTED,
        /** The image was used round it, but is black or torn here. */
        DAMAGED_IMAGE
    }

    public final Region region;

    /** How far the image was leant on, from 0 to 1. */
    public final double imageUse;

    /** The area on which the image's evidence conflicts. */
    public final double conflict;

    private final Set<Remark> remarks;

    private Section(Region region, Set<Remark> remarks, double imageUse, double conflict) {
        this.imageUse = imageUse;
        this.conflict = conflict;
        this.region = region;
        this.remarks = remarks;
    }

    public static Section of(Region region) {
        return new Section(region, Collections.emptySet(), 0, 0);
    }

    /** The same section as the image has reshaped it. */
    public Section guided(Region other, double use, double conflict) {
        return new Section(other, remarks, use, conflict);
    }

    static Section of(Cleanup ring) {
        return of(ring.region).with(Remark.UNTANGLED, ring.untangled);
    }

    static Section of(Mean ring) {
        return of(ring.cleaned).with(Remark.CLOSED_FORM, ring.reconstruction == Mean.Reconstruction.CLOSED_FORM);
    }

    static Section madeOf(Region region, List<Section> pieces) {
        Set<Remark> remarks = EnumSet.noneOf(Remark.class);
        pieces.forEach(piece -> remarks.addAll(piece.remarks));
        return new Section(region, remarks, 0, 0);
    }

    public static Section union(List<Section> pieces) {
        if (pieces.size() == 1) {
            return pieces.get(0);
        }
        Region region = Cleanup.onGrid(Overlays.union(Lists.map(pieces, piece -> piece.region)));
        double use = Lists.sum(pieces, piece -> piece.imageUse * piece.region.area())
                / Math.max(Double.MIN_NORMAL, Lists.sum(pieces, piece -> piece.region.area()));
        return madeOf(region, pieces).guided(region, use, Lists.sum(pieces, piece -> piece.conflict));
    }

    /** The same with one more remark, if that applies. */
    public Section with(Remark remark, boolean applies) {
        if (!applies) {
            return this;
        }
        Set<Remark> more = EnumSet.of(remark);
        more.addAll(remarks);
        return new Section(region, more, imageUse, conflict);
    }

    public Section reshaped(Region other) {
        return new Section(other, remarks, imageUse, conflict);
    }

    public boolean has(Remark remark) {
        return remarks.contains(remark);
    }
}
