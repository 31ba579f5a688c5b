package org.meancontour.stack;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.meancontour.geometry.Cleanup;
import org.meancontour.geometry.Region;
import org.meancontour.guide.Guidance;
import org.meancontour.rpsv.Mean;
import org.meancontour.work.Lists;

/** A computed cross-section, with the fallbacks that it took. */
public final class Section {
    /** What the user should know about a cross-section. */
    public enum Remark {
        /** Loops were cut off a ring. */
        UNTANGLED,
        /** The paper's method had to keep its closed form for a ring. */
        CLOSED_FORM,
        /** Some piece had no credible match, and grows or shrinks in place. */
        LOCAL,
        /** The paper's method loses what the keys share, or adds what neither has. */
        BREACH,
        /** It was trimmed, moved or widened, to stay beside or within another object. */
        FITTED,
        /** The image was used round it, but is black or torn here. */
        DAMAGED_IMAGE
    }

    public final Region region;

    /** How far the image was leant on, from 0 to 1. */
    public final double imageUse;

    /** The area on which the image's evidence conflicts. */
    final double conflict;

    private final Set<Remark> remarks;

    private Section(Region region, Set<Remark> remarks) {
        this(region, remarks, 0, 0);
    }

    private Section(Region region, Set<Remark> remarks, double imageUse, double conflict) {
        this.imageUse = imageUse;
        this.conflict = conflict;
        this.region = region;
        this.remarks = remarks;
    }

    static Section of(Region region) {
        return new Section(region, Collections.emptySet());
    }

    static Section of(Guidance.Slice slice) {
        return new Section(slice.region, Collections.emptySet(), slice.use, slice.conflict)
                .with(Remark.DAMAGED_IMAGE, slice.use == 0);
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
        return new Section(region, remarks);
    }

    static Section union(List<Section> pieces) {
        return pieces.size() == 1
                ? pieces.get(0)
                : madeOf(Cleanup.onGrid(Region.union(Lists.map(pieces, piece -> piece.region))), pieces);
    }

    /** The same with one more remark, if that applies. */
    Section with(Remark remark, boolean applies) {
        if (!applies) {
            return this;
        }
        Set<Remark> more = EnumSet.of(remark);
        more.addAll(remarks);
        return new Section(region, more, imageUse, conflict);
    }

    Section reshaped(Region other) {
        return new Section(other, remarks, imageUse, conflict);
    }

    public boolean has(Remark remark) {
        return remarks.contains(remark);
    }
}
