package org.meancontour.engine.stack;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import org.meancontour.engine.blend.Crossing;
import org.meancontour.engine.blend.FillMethod;
import org.meancontour.engine.blend.Section;
import org.meancontour.engine.blend.Taper;
import org.meancontour.engine.link.Gap;
import org.meancontour.engine.link.Strand;
import org.meancontour.engine.link.Strands;
import org.meancontour.engine.link.Track;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Spacing;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Workers;

/**
 * Fills the strands of one object, without an image. It matches the keys of each only once, however often it is
 * asked.
 */
public final class GapFilling {
    private final FillMethod fill;
    private final Map<Strand, Crossing> crossings = new ConcurrentHashMap<>();

    public GapFilling(FillMethod fill) {
        this.fill = fill;
    }

    /** The cross-section at any share of the way from one region to another, with no other keys to go by. */
    public DoubleFunction<Section> path(Region from, Region to) {
        Strands none = new Strands(Collections.emptyList());
        List<DoubleFunction<Section>> paths =
                Lists.map(Gap.between(0, from, 1, to).strands, strand -> path(strand, none));
        return t -> Section.union(Lists.map(paths, path -> path.apply(t)));
    }

    public List<FilledStrand> of(Track keyed, Spacing spacing, Workers workers) {
        Strands all = new Strands(keyed.strands());
        List<FilledStrand> empty = new ArrayList<>();
        for (Gap gap : keyed.gaps) {
            for (Strand strand : Lists.filter(gap.strands, each -> each.first <= each.last)) {
                empty.add(new FilledStrand(gap, strand, Collections.emptyList()));
            }
        }
        return workers.map(empty, each -> each.with(sections(each.strand, all, spacing, workers)));
    }

    private List<Section> sections(Strand strand, Strands all, Spacing spacing, Workers workers) {
        DoubleFunction<Section> path = path(strand, all);
        List<Section> sections = new ArrayList<>();
        for (int z = strand.first; z <= strand.last; z++) {
            workers.checkCancelled();
            sections.add(path.apply(spacing.share(strand.start, strand.end, z)));
        }
        return sections;
    }

    /** The cross-section at any share of a strand's gap. The strands before and after shape it. */
    public DoubleFunction<Section> path(Strand strand, Strands all) {
        if (strand.isEnd()) {
            DoubleFunction<Section> fromKey = Taper.ending(strand.key(), strand.narrowing);
            return t -> fromKey.apply(strand.to.isEmpty() ? t : 1 - t);
        }
        if (!fill.smooth) {
            return crossing(strand).path(Collections.emptyList(), Collections.emptyList(), 0);
        }
        return crossing(strand)
                .path(
                        Lists.map(all.shaping(strand, false), this::crossing),
                        Lists.map(all.shaping(strand, true), this::crossing),
                        strand.swell);
    }

    private Crossing crossing(Strand strand) {
        return crossings.computeIfAbsent(strand, each -> new Crossing(each.from, each.to, each.length(), fill));
    }
}
