package org.meancontour.engine.stack;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import org.meancontour.engine.blend.Section;
import org.meancontour.engine.guide.Guidance;
import org.meancontour.engine.guide.GuidedGap;
import org.meancontour.engine.link.Strand;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.work.Lists;

/** Prepares the strands of an object for {@code GapGuide}, and puts the sections that it returns in their place. */
public final class GuidedFilling {
    private final List<FilledStrand> plain;
    private final int depth;
    public final List<GuidedGap> gaps;

    /**
     * Prepares strands that were filled without an image. {@code planes} gives the plane at each position, up to
     * {@code depth}.
     */
    public GuidedFilling(List<FilledStrand> plain, IntFunction<Plane> planes, int depth) {
        this.plain = plain;
        this.depth = depth;
        gaps = Lists.map(Lists.filter(plain, this::isAsked), each -> question(each, planes));
    }

    /**
     * Whether a strand can be guided. The image must have both sides of a strand's gap, and the strand all slices
     * between.
     */
    private boolean isAsked(FilledStrand filled) {
        return filled.sections.size() == filled.strand.length() - 1
                && filled.strand.start >= 1
                && filled.strand.end <= depth;
    }

    private static GuidedGap question(FilledStrand filled, IntFunction<Plane> planes) {
        Strand strand = filled.strand;
        List<Region> regions = Lists.map(filled.sections, section -> section.region);
        regions.add(0, strand.from);
        regions.add(strand.to);
        return new GuidedGap(
                fromKey(strand, regions),
                fromKey(strand, Lists.map(Lists.indices(regions.size()), k -> planes.apply(strand.start + k))),
                strand.narrowing.presumed);
    }

    /** Turns a list along the stack round if the strand has no key at its start, and back again. */
    private static <T> List<T> fromKey(Strand strand, List<T> items) {
        List<T> ordered = new ArrayList<>(items);
        if (strand.from.isEmpty()) {
            Collections.reverse(ordered);
        }
        return ordered;
    }

    /** The strands as the image has reshaped them, given the guidance for each of {@link #gaps}. */
    public List<FilledStrand> with(List<Guidance> answers) {
        Iterator<Guidance> next = answers.iterator();
        return Lists.map(plain, filled -> isAsked(filled) ? guided(filled, next.next()) : filled);
    }

    private static FilledStrand guided(FilledStrand filled, Guidance answer) {
        if (answer.slices.isEmpty()) {
            return filled;
        }
        return filled.with(Lists.map(fromKey(filled.strand, answer.slices), slice -> Section.of(slice.region)
                .guided(slice.region, slice.use, slice.conflict)
                .with(Section.Remark.DAMAGED_IMAGE, slice.use == 0)));
    }
}
