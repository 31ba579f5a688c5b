package org.meancontour.engine.stack;

import java.util.List;
import org.meancontour.engine.blend.Section;
import org.meancontour.engine.link.Gap;
import org.meancontour.engine.link.Strand;
import org.meancontour.model.work.Lists;

/** A strand with a section on each of its slices. Those beyond an end are empty. */
public final class FilledStrand {
    public final Gap gap;
    public final Strand strand;

    /** From the strand's first slice to its last. */
    public final List<Section> sections;

    FilledStrand(Gap gap, Strand strand, List<Section> sections) {
        this.gap = gap;
        this.strand = strand;
        this.sections = Lists.frozen(sections);
    }

    FilledStrand with(List<Section> others) {
        return new FilledStrand(gap, strand, others);
    }
}
