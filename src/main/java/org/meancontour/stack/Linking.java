package org.meancontour.stack;

import java.util.ArrayList;
import java.util.Collections;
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
public final class Linking {
    /** An unnamed key joins a named object whose next key it resembles this much, by Dice. */
    private static final double ADOPTION = 0.5;

    public final List<Track> tracks = new ArrayList<>();

    /** Links that the user should look at, each described in a phrase. */
    public final List<String> doubts = new ArrayList<>();

    /** Links keys across at most {@code maxGap} empty slices. */
    public Linking(List<Key> keys, int maxGap, Memo<List<Region>, Overlap> overlaps) {
        Map<String, List<Key>> labelled =
                Lists.group(Lists.filter(keys, key -> !key.label.isEmpty()), key -> key.label);
        List<Key> named = Lists.flatMap(labelled.values(), same -> same);
        Neighbours index = new Neighbours(named, key -> key.region.bounds());
        List<Key> free = new ArrayList<>();
        for (Key key : Lists.filter(keys, each -> each.label.isEmpty())) {
            List<Key> near =
                    key.adoptable
                            ? Lists.map(index.meeting(key.region.bounds()), named::get)
                            : Collections.emptyList();
            Optional<String> label = adopter(key, near);
            Objects.requireNonNull(label.isPresent() ? labelled.get(label.get()) : free).add(key);
        }
        labelled.forEach((label, members) -> tracks.add(Track.chain(label, members, maxGap)));
        tracks.addAll(new GeometricLinks(free, maxGap, overlaps, doubts).tracks());
        tracks.sort(
                Comparator.<Track>comparingInt(track -> track.keys.get(0).slice)
                        .thenComparingDouble(track -> track.keys.get(0).region.centroid().y)
                        .thenComparingDouble(track -> track.keys.get(0).region.centroid().x));
    }

    private static Optional<String> adopter(Key key, List<Key> near) {
        Set<String> present =
                Lists.distinct(
                        Lists.filter(near, other -> other.slice == key.slice),
                        other -> other.label);
        return near.stream()
                .filter(other -> !present.contains(other.label))
                .sorted(Comparator.comparingInt(other -> Math.abs(other.slice - key.slice)))
                .filter(other -> Overlap.estimate(key.region, other.region).dice() >= ADOPTION)
                .map(other -> other.label)
                .findFirst();
    }
}
