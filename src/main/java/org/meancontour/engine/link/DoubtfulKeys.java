package org.meancontour.engine.link;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import org.meancontour.engine.link.Suspicion.Kind;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.geometry.Neighbours;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.work.Lists;

/** Finds the keys and gaps of an object that are probably mistakes, for the notes. */
final class DoubtfulKeys {
    /**
     * A gap is suspect if it is this many times the object's usual one, and a key if it is this many times smaller
     * than its neighbours.
     */
    private static final int ODD = 4;

    /** A key is a tip if the one beside it is this many times as large. */
    private static final double TIP = 2.5;

    /** In radii: how far a key may lie off the line between those round it. */
    private static final double OFF_LINE = 1.2;

    /** The Dice coefficients above which two keys agree, and below which they do not. */
    private static final double ALIKE = 0.8;

    private static final double UNLIKE = 0.55;

    private DoubtfulKeys() {}

    /** The gaps that may part two objects, in one that geometry alone has linked. */
    static List<Suspicion> aboutGaps(Track keyed) {
        List<Suspicion> doubts = new ArrayList<>();
        int[] lengths = keyed.gaps.stream().mapToInt(Gap::length).sorted().toArray();
        Map<Integer, List<Drawing>> keys = Track.bySlice(keyed.keys);
        for (int i = 0; i < lengths.length; i++) {
            Gap gap = keyed.gaps.get(i);
            Drawing first = Objects.requireNonNull(keys.get(gap.start)).get(0);
            Drawing second = Objects.requireNonNull(keys.get(gap.end)).get(0);
            if (gap.length() > ODD * Math.max(2, lengths[(lengths.length - 1) / 2])) {
                doubts.add(new Suspicion(Kind.LONG_GAP, first, second));
            }
            Gap next = keyed.gaps.get(Math.min(i + 1, lengths.length - 1));
            Gap previous = keyed.gaps.get(Math.max(i - 1, 0));
            if (previous.end == gap.start
                    && next.start == gap.end
                    && TIP * gap.from.area() < previous.from.area()
                    && TIP * gap.to.area() < next.to.area()) {
                doubts.add(new Suspicion(Kind.TWO_TIPS, first, second));
            }
        }
        return doubts;
    }

    /** The keys that contradict those before and after them. */
    static List<Suspicion> aboutKeys(Track keyed) {
        List<Suspicion> doubts = new ArrayList<>();
        Map<Integer, List<Drawing>> keys = Track.bySlice(keyed.keys);
        Strands strands = new Strands(keyed.strands());
        for (Strand arriving :
                Lists.filter(keyed.strands(), strand -> !strand.isEnd() && keys.containsKey(strand.end))) {
            for (Strand leaving : Lists.filter(strands.after(arriving), strand -> strand.from.equals(arriving.to))) {
                Drawing key = Lists.best(
                        Objects.requireNonNull(keys.get(arriving.end)),
                        each -> Overlap.estimate(each.region, arriving.to).area());
                boolean steady = strands.before(arriving).stream().anyMatch(DoubtfulKeys::keepsItsSize)
                        || strands.after(leaving).stream().anyMatch(DoubtfulKeys::keepsItsSize);
                contradiction(arriving, leaving, steady).ifPresent(how -> doubts.add(new Suspicion(how, key)));
            }
        }
        return doubts;
    }

    private static boolean keepsItsSize(Strand strand) {
        return Math.abs(Math.log(strand.to.area() / strand.from.area())) < Math.log(TIP) / 2;
    }

    /**
     * How a key contradicts its neighbours. A key between two tips is larger than
     * both, so a large key counts only in an object that is otherwise steady.
     */
    private static Optional<Kind> contradiction(Strand arriving, Strand leaving, boolean steady) {
        Region before = arriving.from;
        Region key = arriving.to;
        Region after = leaving.to;
        double least = Math.min(before.area(), after.area());
        double most = Math.max(before.area(), after.area());
        if (ODD * key.area() < least) {
            return Optional.of(Kind.SMALLER);
        }
        if (steady && key.area() > TIP * most) {
            return Optional.of(Kind.LARGER);
        }
        Vec way = after.centroid().minus(before.centroid());
        Vec expected = before.centroid().plus(way.times(arriving.length() / (double) (leaving.end - arriving.start)));
        double size = Math.max(Overlays.filled(key).radius(), Math.sqrt(most / Math.PI));
        boolean forks =
                before.parts().size() + key.parts().size() + after.parts().size() > 3;
        if (!forks && key.centroid().distance(expected) > Math.max(OFF_LINE * size, way.length())) {
            return Optional.of(Kind.DISPLACED);
        }
        boolean unlike = key.area() < TIP * least
                && Overlap.estimate(before, after).dice() > ALIKE
                && Math.max(
                                Overlap.estimate(key, before).dice(),
                                Overlap.estimate(key, after).dice())
                        < UNLIKE;
        return unlike ? Optional.of(Kind.UNLIKE) : Optional.empty();
    }

    /** The labels that one whole slice lacks, although they are much the same on the slices round it. */
    static List<Suspicion> aboutAbsences(Track keyed) {
        List<Suspicion> doubts = new ArrayList<>();
        Map<Integer, List<Drawing>> keys = Track.bySlice(keyed.keys);
        Map<Integer, List<Gap>> resuming =
                Lists.group(Lists.filter(keyed.gaps, gap -> gap.from.isEmpty()), gap -> gap.start);
        for (Gap ending : Lists.filter(keyed.gaps, gap -> gap.to.isEmpty())) {
            for (Gap again : resuming.getOrDefault(ending.end, Collections.emptyList())) {
                if (Overlap.estimate(ending.from, again.to).dice() > UNLIKE) {
                    Drawing key = Objects.requireNonNull(keys.get(ending.start)).get(0);
                    doubts.add(new Suspicion(
                            Kind.ABSENT,
                            ending.end,
                            key,
                            Objects.requireNonNull(keys.get(again.end)).get(0)));
                }
            }
        }
        return doubts;
    }

    /** Keys that were added twice make two objects, and so double the volume. */
    static List<Suspicion> aboutCopies(List<Drawing> keys) {
        return Lists.map(
                Lists.filter(Lists.group(keys, Gap::at).values(), same -> same.size() > 1),
                same -> new Suspicion(Kind.COPY, same.get(0), same.get(1)));
    }

    /** The pairs of labels that each go on in the other's place. Their values were more likely swapped than their objects. */
    static List<Suspicion> aboutSwaps(List<Track> tracks) {
        List<Suspicion> doubts = new ArrayList<>();
        Map<Gap, Drawing> leaving = new LinkedHashMap<>();
        for (Track track : Lists.filter(tracks, each -> !each.label.isEmpty())) {
            NavigableMap<Integer, List<Drawing>> keys = Track.bySlice(track.keys);
            for (Gap gap : Lists.filter(
                    track.gaps,
                    each -> !each.isEnd()
                            && keys.containsKey(each.start)
                            && each.from.centroid().distance(each.to.centroid()) > each.from.radius())) {
                leaving.put(gap, Objects.requireNonNull(keys.get(gap.start)).get(0));
            }
        }
        List<Gap> moves = new ArrayList<>(leaving.keySet());
        Neighbours index = new Neighbours(moves, gap -> gap.from.bounds());
        for (Gap own : moves) {
            for (Gap other : Lists.pick(moves, index.meeting(own.to.bounds()))) {
                if (other.start == own.start
                        && other.end == own.end
                        && takesPlace(own, other)
                        && takesPlace(other, own)) {
                    doubts.add(new Suspicion(
                            Kind.SWAPPED,
                            own.end,
                            Objects.requireNonNull(leaving.get(own)),
                            Objects.requireNonNull(leaving.get(other))));
                }
            }
        }
        return doubts;
    }

    private static boolean takesPlace(Gap own, Gap other) {
        return Overlap.estimate(own.to, other.from).area()
                > Overlap.estimate(own.to, own.from).area();
    }
}
