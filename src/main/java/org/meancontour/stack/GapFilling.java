package org.meancontour.stack;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.geometry.Neighbours;
import org.meancontour.geometry.Outline;
import org.meancontour.geometry.Part;
import org.meancontour.geometry.Region;
import org.meancontour.geometry.Vec;
import org.meancontour.work.Lists;
import org.meancontour.work.Workers;

/** The outlines that fill the gaps of one object. */
public final class GapFilling {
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

    private final FillMethod fill;
    private final Map<Gap, GapPath> matched = new ConcurrentHashMap<>();

    /** It matches the keys of a gap only once, however often it is asked. */
    GapFilling(FillMethod fill) {
        this.fill = fill;
    }

    /** The region at a share of the way from one to another. */
    public static Region between(Region from, Region to, double t, FillMethod fill) {
        return path(new Gap(0, from, 1, to), fill).apply(t).region;
    }

    /** The cross-section at any t of one gap on its own. */
    static DoubleFunction<Section> path(Gap gap, FillMethod fill) {
        return new GapPath(gap, fill).path(Collections.emptyList(), Collections.emptyList());
    }

    public static List<Slice> of(KeyedObject keyed, FillMethod fill, Workers workers) {
        return new GapFilling(fill).slices(keyed.gaps, (gap, slice) -> true, workers);
    }

    /** Computes only the wanted slices; the other gaps still shape them. */
    List<Slice> slices(List<Gap> gaps, BiPredicate<Gap, Integer> wanted, Workers workers) {
        Set<Integer> ends = new HashSet<>();
        for (Gap gap : Lists.filter(gaps, each -> each.length() > 1)) {
            Collections.addAll(ends, gap.start, gap.end);
        }
        List<GapPath> gapPaths = workers.map(
                Lists.filter(gaps, gap -> ends.contains(gap.start) || ends.contains(gap.end)), this::matched);
        List<PartPath> partPaths =
                fill.smooth ? Lists.flatMap(gapPaths, gapPath -> gapPath.partPaths) : Collections.emptyList();
        Map<Integer, List<PartPath>> starting = Lists.group(partPaths, part -> part.gap.start);
        Map<Integer, List<PartPath>> ending = Lists.group(partPaths, part -> part.gap.end);
        List<List<Slice>> slices = workers.map(gapPaths, path -> path.slices(ending, starting, wanted, workers));
        return Lists.flatMap(slices, own -> own);
    }

    private GapPath matched(Gap gap) {
        GapPath path = matched.get(gap);
        if (path == null) {
            path = new GapPath(gap, fill);
            matched.put(gap, path);
        }
        return path;
    }

    private static Envelope bounds(List<Outline> shells) {
        Envelope bounds = new Envelope();
        shells.forEach(shell -> bounds.expandToInclude(shell.bounds()));
        return bounds;
    }

    /** All that crosses one gap. */
    private static final class GapPath {
        final Gap gap;
        final List<PartPath> partPaths = new ArrayList<>();
        final List<DoubleFunction<Region>> tapers = new ArrayList<>();

        GapPath(Gap gap, FillMethod fill) {
            this.gap = gap;
            List<LinkedParts> groups =
                    LinkedParts.between(ClosedBays.towards(gap.from, gap.to), ClosedBays.towards(gap.to, gap.from));
            List<LinkedParts> linked = Lists.filter(groups, parts -> !parts.alone());
            linked.forEach(parts -> partPaths.add(new PartPath(gap, parts, fill)));
            PartMotion drift = new PartMotion(
                    Lists.flatMap(linked, parts -> parts.fromShells),
                    Lists.flatMap(linked, parts -> parts.toShells),
                    false);
            // Lone parts go with the others, unless those only grow where they are.
            boolean still = groups.size() > linked.size() && linked.stream().allMatch(LinkedParts::isAnchored);
            Vec shift = still ? Vec.ZERO : drift.end.minus(drift.start);
            for (LinkedParts parts : Lists.filter(groups, LinkedParts::alone)) {
                boolean atStart = parts.toParts.isEmpty();
                Part lone = (atStart ? parts.fromParts : parts.toParts).get(0);
                Taper taper = new Taper(lone.region(), atStart, false);
                tapers.add(t -> taper.at(t).moved(shift.times(atStart ? t : t - 1)));
            }
        }

        /** Takes the paths of all gaps, by the slices on which they end and start. */
        List<Slice> slices(
                Map<Integer, List<PartPath>> ending,
                Map<Integer, List<PartPath>> starting,
                BiPredicate<Gap, Integer> wanted,
                Workers workers) {
            int[] positions = IntStream.range(gap.start + 1, gap.end)
                    .filter(z -> wanted.test(gap, z))
                    .toArray();
            List<Slice> slices = new ArrayList<>();
            if (positions.length > 0) {
                DoubleFunction<Section> path = path(
                        ending.getOrDefault(gap.start, Collections.emptyList()),
                        starting.getOrDefault(gap.end, Collections.emptyList()));
                for (int z : positions) {
                    workers.checkCancelled();
                    slices.add(new Slice(gap, z, path.apply((z - gap.start) / (double) gap.length())));
                }
            }
            return slices;
        }

        DoubleFunction<Section> path(List<PartPath> before, List<PartPath> after) {
            List<DoubleFunction<Section>> paths = new ArrayList<>();
            Neighbours earlier = new Neighbours(before, other -> bounds(other.ends()));
            Neighbours later = new Neighbours(after, other -> bounds(other.starts()));
            for (PartPath part : partPaths) {
                List<PartPath> from = Lists.pick(before, new TreeSet<>(earlier.meeting(bounds(part.starts()))));
                List<PartPath> to = Lists.pick(after, new TreeSet<>(later.meeting(bounds(part.ends()))));
                paths.add(part.path(Lists.filter(from, other -> other.leadsTo(part)), Lists.filter(to, part::leadsTo)));
            }
            return t -> {
                List<Section> sections = Lists.map(paths, path -> path.apply(t));
                tapers.forEach(taper -> sections.add(Section.of(taper.apply(t))));
                return Section.union(sections);
            };
        }
    }
}
