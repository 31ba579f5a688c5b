package org.meancontour.stack;

import java.util.List;
import java.util.function.IntFunction;
import org.meancontour.blend.Section;
import org.meancontour.geometry.Plane;
import org.meancontour.geometry.Region;
import org.meancontour.guide.Guidance;
import org.meancontour.guide.GuidedGap;
import org.meancontour.work.Lists;

/** Turns the strands of an object into questions to the image, and its answers into their sections. */
public final class GuidedFilling {
    private final List<FilledStrand> plain;
    private final List<FilledStrand> asked;
    public final List<GuidedGap> gaps;

    /** Takes the strands as they are filled without an image, and the plane at each position. */
    public GuidedFilling(List<FilledStrand> plain, IntFunction<Plane> planes) {
        this.plain = plain;
        asked = Lists.filter(plain, each -> !each.strand.isEnd() && each.sections.size() == each.strand.length() - 1);
        gaps = Lists.map(asked, each -> question(each, planes));
    }

    private static GuidedGap question(FilledStrand filled, IntFunction<Plane> planes) {
        List<Region> regions = Lists.map(filled.sections, section -> section.region);
        regions.add(0, filled.strand.from);
        regions.add(filled.strand.to);
        return new GuidedGap(
                regions, Lists.map(Lists.indices(regions.size()), k -> planes.apply(filled.strand.start + k)));
    }

    public List<FilledStrand> with(List<Guidance> answers) {
        if (answers.isEmpty() || !Guidance.shows(answers)) {
            return plain;
        }
        List<FilledStrand> guided = Lists.filter(plain, each -> !asked.contains(each));
        for (int g = 0; g < answers.size(); g++) {
            guided.add(
                    answers.get(g).slices.isEmpty()
                            ? asked.get(g)
                            : asked.get(g).with(Lists.map(answers.get(g).slices, s -> Section.of(s.region)
                                    .guided(s.region, s.use, s.conflict)
                                    .with(Section.Remark.DAMAGED_IMAGE, s.use == 0))));
        }
        return guided;
    }
}
