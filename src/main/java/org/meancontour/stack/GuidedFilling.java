package org.meancontour.stack;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.meancontour.geometry.Plane;
import org.meancontour.geometry.Region;
import org.meancontour.guide.Guidance;
import org.meancontour.guide.GuidedGap;
import org.meancontour.work.Lists;

/**
 * Turns the gaps of a filled object into questions to the image, and its answers into the object.
 */
public final class GuidedFilling {
    private final FilledObject plain;
    private final List<List<GapFilling.Slice>> slices = new ArrayList<>();

    public final List<GuidedGap> gaps;

    /** Takes the object as it is filled without an image, and the plane at each position. */
    public GuidedFilling(FilledObject plain, IntFunction<Plane> planes) {
        this.plain = plain;
        List<GuidedGap> asked = new ArrayList<>();
        for (List<GapFilling.Slice> own :
                Lists.group(plain.filled, slice -> slice.gap).values()) {
            Gap gap = own.get(0).gap;
            List<Region> regions = Lists.map(own, slice -> slice.section.region);
            regions.add(0, gap.from);
            regions.add(gap.to);
            slices.add(own);
            asked.add(
                    new GuidedGap(regions, Lists.map(Lists.indices(regions.size()), k -> planes.apply(gap.start + k))));
        }
        gaps = Lists.frozen(asked);
    }

    /**
     * Takes the answer for each gap. If the image does not show the object, that is returned as it
     * was.
     */
    public FilledObject with(List<Guidance> answers) {
        if (answers.isEmpty() || !Guidance.shows(answers)) {
            return plain;
        }
        List<GapFilling.Slice> guided = new ArrayList<>();
        for (int g = 0; g < answers.size(); g++) {
            List<Guidance.Slice> answer = answers.get(g).slices;
            for (int k = 0; k < slices.get(g).size(); k++) {
                GapFilling.Slice slice = slices.get(g).get(k);
                guided.add(
                        answer.isEmpty()
                                ? slice
                                : new GapFilling.Slice(slice.gap, slice.slice, Section.of(answer.get(k))));
            }
        }
        return new FilledObject(plain.keyed, guided);
    }
}
