package org.meancontour.stack;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.meancontour.geometry.Neighbours;
import org.meancontour.geometry.Overlap;
import org.meancontour.geometry.Region;
import org.meancontour.work.Lists;
import org.meancontour.work.Memo;

/** Sorts the keys of one stack into objects: by their labels, and otherwise by geometry. */
public final class KeyLinking {
    /** How much an unnamed key must share with the next key of a named object, to join it. */
    private static final double ADOPTION = 0.5;

    public final List<KeyedObject> objects;

    /** Links that the user should look at, each described in a phrase. */
    public final List<String> doubts;

    /** The keys that were left out, as specks far from the rest of their object. */
    public final List<Key> strays;

    /** Links keys across at most {@code maxGap} empty slices. */
    public KeyLinking(List<Key> keys, int maxGap, Memo<List<Region>, Overlap> overlaps) {
        List<String> doubtful = new ArrayList<>();
        Map<String, List<Key>> labelled =
                Lists.group(Lists.filter(keys, key -> !key.label.isEmpty()), key -> key.label);
        List<Key> named = Lists.flatMap(labelled.values(), same -> same);
        Neighbours index = new Neighbours(named, key -> key.region.bounds());
        List<Key> free = new ArrayList<>();
        for (Key key : Lists.filter(keys, each -> each.label.isEmpty())) {
            List<Key> near = Lists.map(index.meeting(key.region.bounds()), named::get);
            Optional<Key> host = host(key, near);
            List<Key> members = host.isPresent() ? Objects.requireNonNull(labelled.get(host.get().label)) : free;
            boolean joins = host.isPresent() && key.adoptable && joins(key, host.get(), members);
            if (host.isPresent() && !joins) {
                doubtful.add(key + " lies on " + host.get() + ", but is taken as another object");
            }
            (joins ? members : free).add(key);
        }
        strays = Lists.frozen(Lists.flatMap(labelled.values(), DoubtfulKeys::strays));
        List<KeyedObject> all = new ArrayList<>();
        for (Map.Entry<String, List<Key>> own : labelled.entrySet()) {
            own.getValue().removeAll(strays);
            all.add(KeyedObject.chain(own.getKey(), own.getValue(), maxGap));
        }
        for (KeyedObject linked : new GeometricLinks(free, maxGap, overlaps, doubtful).objects()) {
            doubtful.addAll(DoubtfulKeys.about(linked));
            all.add(linked);
        }
        doubts = Lists.frozen(Lists.join(doubtful, DoubtfulKeys.aboutCopies(free)));
        Comparator<Key> firstFromTheTop = Comparator.<Key>comparingInt(key -> key.slice)
                .thenComparingDouble(key -> key.region.centroid().y)
                .thenComparingDouble(key -> key.region.centroid().x);
        all.sort(Comparator.comparing(object -> object.keys.get(0), firstFromTheTop));
        objects = Lists.frozen(all);
    }

    /**
     * A much smaller key is a tip if it lies beyond the object's ends, and else something inside
     * it.
     */
    private static boolean joins(Key key, Key host, List<Key> members) {
        List<Key> named = Lists.filter(members, member -> !member.label.isEmpty());
        return Overlap.estimate(key.region, host.region).dice() >= ADOPTION
                || named.stream().allMatch(member -> member.slice < key.slice)
                || named.stream().allMatch(member -> member.slice > key.slice);
    }

    /**
     * The nearest labelled key that this one lies on, of an object that has no key on this slice.
     */
    private static Optional<Key> host(Key key, List<Key> near) {
        Set<String> present =
                Lists.distinct(Lists.filter(near, other -> other.slice == key.slice), other -> other.label);
        return near.stream()
                .filter(other -> !present.contains(other.label) && !other.kind.differsFrom(key.kind))
                .sorted(Comparator.comparingInt(other -> Math.abs(other.slice - key.slice)))
                .filter(other -> Overlap.estimate(key.region, other.region).containment() >= ADOPTION)
                .findFirst();
    }
}
