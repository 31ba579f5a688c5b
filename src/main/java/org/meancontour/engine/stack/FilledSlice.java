package org.meancontour.engine.stack;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.meancontour.engine.blend.Section;
import org.meancontour.engine.link.Gap;
import org.meancontour.model.work.Lists;

/** One new outline: all that an object has on a slice within one of its gaps. */
public final class FilledSlice {
    public final Gap gap;
    public final int slice;
    public final Section section;

    FilledSlice(Gap gap, int slice, Section section) {
        this.gap = gap;
        this.slice = slice;
        this.section = section;
    }

    /** Unites the strands of each gap, slice by slice. A slice that only lies beyond an end gets no outline. */
    static List<FilledSlice> of(List<FilledStrand> strands) {
        List<FilledSlice> slices = new ArrayList<>();
        for (List<FilledStrand> own : Lists.group(strands, each -> each.gap).values()) {
            Map<Integer, List<Section>> sections = new TreeMap<>();
            for (FilledStrand filled : own) {
                for (int k = 0; k < filled.sections.size(); k++) {
                    if (!filled.strand.isEnd() || !filled.sections.get(k).region.isEmpty()) {
                        sections.computeIfAbsent(filled.strand.first + k, z -> new ArrayList<>())
                                .add(filled.sections.get(k));
                    }
                }
            }
            sections.forEach((z, pieces) -> slices.add(new FilledSlice(own.get(0).gap, z, Section.union(pieces))));
        }
        return slices;
    }
}
