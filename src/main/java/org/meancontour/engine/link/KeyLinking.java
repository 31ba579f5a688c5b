package org.meancontour.engine.link;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.geometry.Neighbours;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Memo;

/** Sorts the keys of one stack into objects: by their labels, and otherwise by geometry. */
public final class KeyLinking {
    /** How much an unnamed key must share with the next key of a named object, to join it. */
    private static final double ADOPTION = 0.5;

    public final List<Track> objects;

    /**
     * Links keys across at most {@code maxGap} empty slices.
     *
     * @param film whether the slices are frames
     */
    public KeyLinking(
            List<Drawing> keys, DrawnSlices drawn, int maxGap, boolean film, Memo<List<Region>, Overlap> overlaps) {
        List<Suspicion> doubtful = new ArrayList<>();
        Set<Drawing> strays = Strays.among(keys);
        Map<String, List<Drawing>> labelled =
                Lists.group(Lists.filter(keys, key -> !key.label.isEmpty()), key -> key.label);
        List<Drawing> unlabelled = Lists.filter(keys, key -> key.label.isEmpty());
        List<Drawing> free = adopt(Lists.filter(unlabelled, key -> !strays.contains(key)), labelled, doubtful);
        List<Track> all = new ArrayList<>();
        for (Map.Entry<String, List<Drawing>> own : labelled.entrySet()) {
            List<Drawing> rest = Lists.filter(own.getValue(), key -> !strays.contains(key));
            int reach = drawn.finished.contains(own.getKey()) ? 0 : maxGap;
            Links links = drawn.isByObject()
                    ? Links.chain(rest, reach)
                    : new WholeLinks(own.getKey(), rest, drawn, reach, film).links;
            all.add(links.tracks(own.getKey()).get(0).besides(Lists.filter(own.getValue(), strays::contains)));
        }
        int reach = drawn.finished.contains("") ? 0 : maxGap;
        if (drawn.isByObject()) {
            for (Track linked :
                    new GeometricLinks(free, reach, overlaps, doubtful).links().tracks("")) {
                doubtful.addAll(DoubtfulKeys.aboutGaps(linked));
                all.add(linked);
            }
        } else {
            for (List<Drawing> own : Lists.group(free, key -> key.kind).values()) {
                all.addAll(new WholeLinks("", own, drawn, reach, film).links.tracks(""));
            }
            all = AreaProfiles.in(Successions.in(all, film), drawn);
        }
        all.addAll(new Links(Lists.filter(unlabelled, strays::contains)).tracks(""));
        strays.forEach(speck -> doubtful.add(new Suspicion(Suspicion.Kind.STRAY, speck)));
        Comparator<Drawing> firstFromTheTop = Comparator.<Drawing>comparingInt(key -> key.slice)
                .thenComparingDouble(key -> key.region.centroid().y)
                .thenComparingDouble(key -> key.region.centroid().x);
        all.sort(Comparator.comparing(object -> object.keys.get(0), firstFromTheTop));

        doubtful.addAll(DoubtfulKeys.aboutCopies(free));
        doubtful.addAll(DoubtfulKeys.aboutSwaps(all));
        doubtful.addAll(Lists.flatMap(all, DoubtfulKeys::aboutKeys));
        doubtful.addAll(Lists.flatMap(all, DoubtfulKeys::aboutAbsences));
        Map<Drawing, List<Suspicion>> byKey = Lists.group(doubtful, each -> each.keys.get(0));
        objects = Lists.frozen(Lists.map(
                all,
                track -> track.suspecting(
                        Lists.flatMap(track.keys, key -> byKey.getOrDefault(key, Collections.emptyList())))));
    }

    /** Adds unlabelled keys to the labelled objects that they lie on, and returns the others. */
    private static List<Drawing> adopt(
            List<Drawing> unlabelled, Map<String, List<Drawing>> labelled, List<Suspicion> doubts) {
        List<Drawing> named = Lists.flatMap(labelled.values(), same -> same);
        Neighbours index = new Neighbours(named, key -> key.region.bounds());
        List<Drawing> free = new ArrayList<>();
        for (Drawing key : unlabelled) {
            Optional<Drawing> host = host(key, Lists.pick(named, index.meeting(key.region.bounds())));
            List<Drawing> members = host.isPresent() ? Objects.requireNonNull(labelled.get(host.get().label)) : free;
            boolean joins = host.isPresent() && key.given.isEmpty() && joins(key, host.get(), members);
            if (host.isPresent() && !joins) {
                doubts.add(new Suspicion(Suspicion.Kind.NOT_ADOPTED, key, host.get()));
            }
            (joins ? members : free).add(key);
        }
        return free;
    }

    /**
     * Whether an unnamed key joins the object that it lies on. A much smaller key is a tip if it lies beyond the
     * object's ends, and else something inside it.
     */
    private static boolean joins(Drawing key, Drawing host, List<Drawing> members) {
        List<Drawing> named = Lists.filter(members, member -> !member.label.isEmpty());
        return Overlap.estimate(key.region, host.region).dice() >= ADOPTION
                || named.stream().allMatch(member -> member.slice < key.slice)
                || named.stream().allMatch(member -> member.slice > key.slice);
    }

    /**
     * The nearest labelled key that this one lies on, of an object that has no key on this slice.
     */
    private static Optional<Drawing> host(Drawing key, List<Drawing> near) {
        Set<String> present =
                Lists.distinct(Lists.filter(near, other -> other.slice == key.slice), other -> other.label);
        return near.stream()
                .filter(other -> !present.contains(other.label) && !other.kind.differsFrom(key.kind))
                .sorted(Comparator.comparingInt(other -> Math.abs(other.slice - key.slice)))
                .filter(other -> Overlap.estimate(key.region, other.region).containment() >= ADOPTION)
                .findFirst();
    }
}
