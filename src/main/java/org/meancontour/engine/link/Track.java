package org.meancontour.engine.link;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.drawing.ObjectClass;
import org.meancontour.model.drawing.Series;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.work.Lists;

/** The keys of one object, and the gaps between them. Equal ones have the same geometry. */
public final class Track {
    /** What all its keys share, or "" if geometry has linked them. */
    public final String label;
    /** The keys, in the order of their slices. */
    public final List<Drawing> keys;

    public final List<Gap> gaps;
    public final List<Suspicion> suspicions;
    /** The stack that it lies in. */
    public final Series series;
    /** For messages and tables; "" until a job has named it. */
    public final String name;

    public final ObjectClass kind;

    public Track(String label, List<Drawing> keys, List<Gap> gaps) {
        this(
                label,
                Lists.sorted(keys, key -> key.slice),
                Lists.sorted(gaps, gap -> gap.start),
                Collections.emptyList(),
                new Series(Plane.NONE, false),
                "",
                ObjectClass.ofMost(keys, key -> key.kind, key -> 1));
    }

    private Track(
            String label,
            List<Drawing> keys,
            List<Gap> gaps,
            List<Suspicion> suspicions,
            Series series,
            String name,
            ObjectClass kind) {
        this.label = label;
        this.keys = keys;
        this.gaps = gaps;
        this.suspicions = suspicions;
        this.series = series;
        this.name = name;
        this.kind = kind;
    }

    public Track in(Series stack) {
        return new Track(label, keys, gaps, suspicions, stack, name, kind);
    }

    public Track as(String shown, ObjectClass objectClass) {
        return new Track(label, keys, gaps, suspicions, series, shown, objectClass);
    }

    public Track suspecting(List<Suspicion> found) {
        return new Track(label, keys, gaps, Lists.frozen(found), series, name, kind);
    }

    /** The same object with other keys, to which nothing is linked. */
    public Track withOnly(List<Drawing> others) {
        return new Track(
                label, Lists.sorted(others, key -> key.slice), Collections.emptyList(), suspicions, series, name, kind);
    }

    public String expert() {
        return keys.get(0).expert;
    }

    public double weight() {
        return keys.get(0).weight;
    }

    public NavigableSet<Integer> slices() {
        return new TreeSet<>(Lists.map(keys, key -> key.slice));
    }

    /** An object whose keys are each linked to the next. */
    public static Track through(List<Drawing> some) {
        return Links.chain(some, Integer.MAX_VALUE).tracks("one").get(0);
    }

    public static NavigableMap<Integer, List<Drawing>> bySlice(List<Drawing> keys) {
        return new TreeMap<>(Lists.group(keys, key -> key.slice));
    }

    /** The value of the label that holds its keys together; or 0 if there is none. */
    public long value() {
        Set<Long> values = Lists.distinct(keys, key -> key.annotation.value);
        values.remove(0L);
        return values.size() == 1 && !label.isEmpty() ? values.iterator().next() : 0;
    }

    /** All that was drawn on each slice. */
    public static NavigableMap<Integer, Region> sections(List<Drawing> keys) {
        NavigableMap<Integer, Region> sections = new TreeMap<>();
        bySlice(keys).forEach((slice, own) -> sections.put(slice, union(own)));
        return sections;
    }

    static Region union(List<Drawing> keys) {
        return Overlays.union(Lists.map(keys, key -> key.region));
    }

    private List<Gap> geometry() {
        List<Gap> all = Lists.map(keys, Gap::at);
        all.addAll(gaps);
        return all;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Track && geometry().equals(((Track) other).geometry());
    }

    @Override
    public int hashCode() {
        return geometry().hashCode();
    }

    public List<Strand> strands() {
        return Lists.flatMap(gaps, gap -> gap.strands);
    }

    /** The same object with each strand replaced. The strands between the same two slices make one gap. */
    Track with(UnaryOperator<Strand> change) {
        return new Track(
                label,
                keys,
                Lists.map(
                        Lists.group(Lists.map(strands(), change), strand -> Arrays.asList(strand.start, strand.end))
                                .values(),
                        Gap::new));
    }

    /** The same object with more keys, to which nothing is linked. */
    Track besides(List<Drawing> more) {
        return more.isEmpty() ? this : new Track(label, Lists.join(keys, more), gaps);
    }
}
