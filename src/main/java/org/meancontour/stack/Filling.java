package org.meancontour.stack;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meancontour.geometry.Region;
import org.meancontour.geometry.Vec;
import org.meancontour.work.Lists;
import org.meancontour.work.Workers;

/** The outlines that fill the gaps of one object. */
public final class Filling {
    /** One new outline. */
    public static final class Slice {
        public final int slice;
        public final Section section;
        public final Gap gap;

        Slice(Gap gap, int slice, Section section) {
            this.gap = gap;
            this.slice = slice;
            this.section = section;
        }
    }

    private Filling() {}

    /** The cross-section at any t of one gap on its own. */
    static DoubleFunction<Section> path(Gap gap, Style style) {
        return new Crossing(gap, style).path(Collections.emptyList(), Collections.emptyList());
    }

    public static List<Slice> of(Track track, Style style, Workers workers) {
        return of(track.gaps, style, (gap, slice) -> true, workers);
    }

    /** Computes only the wanted slices; the other gaps still shape them. */
    static List<Slice> of(
            List<Gap> gaps, Style style, BiPredicate<Gap, Integer> wanted, Workers workers) {
        Set<Integer> ends = new HashSet<>();
        for (Gap gap : Lists.filter(gaps, each -> each.length() > 1)) {
            Collections.addAll(ends, gap.start, gap.end);
        }
        List<Crossing> crossings =
                workers.map(
                        Lists.filter(
                                gaps, gap -> ends.contains(gap.start) || ends.contains(gap.end)),
                        gap -> new Crossing(gap, style));
        List<Passage> passages =
                style.smooth
                        ? Lists.flatMap(crossings, crossing -> crossing.passages)
                        : Collections.emptyList();
        Map<Integer, List<Passage>> starting = Lists.group(passages, passage -> passage.gap.start);
        Map<Integer, List<Passage>> ending = Lists.group(passages, passage -> passage.gap.end);
        return Lists.flatMap(
                workers.map(
                        crossings,
                        crossing -> {
                            Gap gap = crossing.gap;
                            List<Passage> before =
                                    ending.getOrDefault(gap.start, Collections.emptyList());
                            List<Passage> after =
                                    starting.getOrDefault(gap.end, Collections.emptyList());
                            List<Integer> slices =
                                    IntStream.range(gap.start + 1, gap.end)
                                            .filter(z -> wanted.test(gap, z))
                                            .boxed()
                                            .collect(Collectors.toList());
                            if (slices.isEmpty()) {
                                return Collections.<Slice>emptyList();
                            }
                            DoubleFunction<Section> path = crossing.path(before, after);
                            return Lists.map(
                                    slices,
                                    slice -> {
                                        workers.checkCancelled();
                                        return new Slice(
                                                gap,
                                                slice,
                                                path.apply(
                                                        (slice - gap.start)
                                                                / (double) gap.length()));
                                    });
                        }),
                slices -> slices);
    }

    /** All that crosses one gap. */
    private static final class Crossing {
        final Gap gap;
        final List<Passage> passages = new ArrayList<>();
        final List<DoubleFunction<Region>> tapers = new ArrayList<>();

        Crossing(Gap gap, Style style) {
            this.gap = gap;
            List<Junction> junctions =
                    Junction.between(
                            Opening.towards(gap.from, gap.to), Opening.towards(gap.to, gap.from));
            List<Junction> linked = Lists.filter(junctions, junction -> !junction.alone());
            linked.forEach(junction -> passages.add(new Passage(gap, junction, style)));
            Motion drift =
                    new Motion(
                            Lists.flatMap(linked, junction -> junction.fromShells),
                            Lists.flatMap(linked, junction -> junction.toShells),
                            false);
            // Lone parts go with the others, unless those only grow where they are.
            boolean still =
                    junctions.size() > linked.size()
                            && linked.stream().allMatch(Junction::isAnchored);
            Vec shift = still ? Vec.ZERO : drift.end.minus(drift.start);
            for (Junction junction : Lists.filter(junctions, Junction::alone)) {
                boolean atStart = junction.toParts.isEmpty();
                Taper taper =
                        new Taper(
                                (atStart ? junction.fromParts : junction.toParts).get(0).region(),
                                atStart,
                                false);
                tapers.add(t -> taper.at(t).moved(shift.times(atStart ? t : t - 1)));
            }
        }

        DoubleFunction<Section> path(List<Passage> before, List<Passage> after) {
            List<DoubleFunction<Section>> paths =
                    Lists.map(
                            passages,
                            passage ->
                                    passage.path(
                                            Lists.filter(before, other -> other.leadsTo(passage)),
                                            Lists.filter(after, passage::leadsTo)));
            return t -> {
                List<Section> sections = Lists.map(paths, path -> path.apply(t));
                tapers.forEach(taper -> sections.add(Section.of(taper.apply(t))));
                return Section.union(sections);
            };
        }
    }
}
