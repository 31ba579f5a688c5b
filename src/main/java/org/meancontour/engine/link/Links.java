package org.meancontour.engine.link;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.work.DisjointSets;
import org.meancontour.model.work.Lists;

/** The graph of which keys go on as which. A policy adds its edges, and each connected part of it is a track. */
final class Links {
    private final List<Drawing> keys;
    private final Map<Drawing, Integer> numbers = new HashMap<>();
    private final DisjointSets objects;

    /** Each edge: a gap, and one of the keys at its ends. */
    private final List<Gap> gaps = new ArrayList<>();

    private final List<Drawing> owners = new ArrayList<>();

    Links(List<Drawing> keys) {
        this.keys = keys;
        objects = new DisjointSets(keys.size());
        keys.forEach(key -> numbers.put(key, numbers.size()));
    }

    /** The policy for keys that are known to be of one object: each slice's go on as the next's, across at most {@code maxGap}. */
    static Links chain(List<Drawing> keys, int maxGap) {
        Links links = new Links(keys);
        List<List<Drawing>> slices = new ArrayList<>(Track.bySlice(keys).values());
        for (int i = 1; i < slices.size(); i++) {
            if (slices.get(i).get(0).slice - slices.get(i - 1).get(0).slice - 1 <= maxGap) {
                links.join(slices.get(i - 1), slices.get(i));
            }
        }
        return links;
    }

    /** Says that some keys of one slice go on as some of a later one. */
    void join(List<Drawing> from, List<Drawing> to) {
        add(Gap.between(from, to), Lists.join(from, to));
    }

    /** Says that parts of some keys cross a gap, or end in it. */
    void add(Gap gap, List<Drawing> ends) {
        gaps.add(gap);
        owners.add(ends.get(0));
        ends.forEach(key -> objects.join(number(ends.get(0)), number(key)));
    }

    private int number(Drawing key) {
        return Objects.requireNonNull(numbers.get(key));
    }

    /** A label is one object, however many bodies it has. Without a label, each body is one. */
    List<Track> tracks(String label) {
        if (!label.isEmpty()) {
            return Collections.singletonList(new Track(label, keys, gaps));
        }
        Map<Integer, List<Integer>> own =
                Lists.group(Lists.indices(gaps.size()), i -> objects.find(number(owners.get(i))));
        return Lists.map(
                objects.sets(),
                set -> new Track(
                        "",
                        Lists.pick(keys, set),
                        Lists.pick(gaps, own.getOrDefault(set.get(0), Collections.emptyList()))));
    }
}
