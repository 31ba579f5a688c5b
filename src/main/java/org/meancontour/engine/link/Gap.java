package org.meancontour.engine.link;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.overlay.Staircase;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Ramp;

/** The space between two keys of an object, or between a key and the next slice that was drawn without the object. */
public final class Gap {
    /** The gap of a slice that was not filled between two keys on slices, but from side views or other frames. */
    public static final Gap NONE = new Gap(0, Region.EMPTY, 0, Region.EMPTY, Collections.emptyList());

    public final int start;
    public final int end;

    /** The regions at the start and at the end. One is empty if the object ends within the gap. */
    public final Region from;

    public final Region to;
    public final List<Strand> strands;

    /** A gap of strands that all have the same start and end. */
    Gap(List<Strand> strands) {
        this(
                strands.get(0).start,
                Region.of(Lists.flatMap(strands, strand -> strand.from.parts())),
                strands.get(0).end,
                Region.of(Lists.flatMap(strands, strand -> strand.to.parts())),
                strands);
    }

    private Gap(int start, Region from, int end, Region to, List<Strand> strands) {
        this.start = start;
        this.from = from;
        this.end = end;
        this.to = to;
        this.strands = Lists.frozen(strands);
    }

    /** The gap between two regions that are known to be of one object. Parts without a partner go with the others. */
    public static Gap between(int start, Region from, int end, Region to) {
        List<Strand> strands = Lists.map(
                PartPairing.ofParts(from, to),
                group -> new Strand(start, from.pick(group.from), end, to.pick(group.to)));
        if (strands.stream().anyMatch(Strand::isEnd)) {
            Vec travel = new Gap(Lists.filter(strands, strand -> !strand.isEnd())).travel();
            strands.replaceAll(strand -> strand.isEnd()
                    ? strand.narrowing(Narrowing.usual(travel.times(strand.to.isEmpty() ? 1 : -1)))
                    : strand);
        }
        return new Gap(start, from, end, to, strands);
    }

    static Gap between(List<Drawing> from, List<Drawing> to) {
        return between(
                from.get(0).slice,
                Staircase.welded(Track.union(from)),
                to.get(0).slice,
                Staircase.welded(Track.union(to)));
    }

    /** A key as a gap of no length, which equals that of any key of the same slice and shape. */
    static Gap at(Drawing key) {
        return new Gap(key.slice, key.region, key.slice, key.region, Collections.emptyList());
    }

    /** The shift of the centroid across the gap. It counts less the more one key has merely grown round the other. */
    private Vec travel() {
        return to.centroid()
                .minus(from.centroid())
                .times(Ramp.between(1, 0.8, Overlap.estimate(from, to).containment()));
    }

    public int length() {
        return end - start;
    }

    public boolean isEnd() {
        return from.isEmpty() || to.isEmpty();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (other == this || !(other instanceof Gap)) {
            return other == this;
        }
        Gap gap = (Gap) other;
        return start == gap.start
                && end == gap.end
                && from.equals(gap.from)
                && to.equals(gap.to)
                && strands.equals(gap.strands);
    }

    @Override
    public int hashCode() {
        return Objects.hash(start, end, from, to);
    }
}
