package org.meancontour.files.format.scan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.meancontour.jobs.report.Label;
import org.meancontour.jobs.report.LabelPlanes;
import org.meancontour.model.drawing.Names;
import org.meancontour.model.note.Fact;
import org.meancontour.model.note.Notes;
import org.meancontour.model.note.Skipped;
import org.meancontour.model.work.Lists;

/** Sorts the objects of a result into segments, and those onto layers on which none overlap or share a value. */
final class SegmentLayers {
    /** The input's segments in their order, the empty ones too, and then the new ones. */
    final List<Segments.Segment> segments = new ArrayList<>();

    /** For each layer, the labels of its objects by their numbers. */
    final List<Map<Integer, Label>> objects = new ArrayList<>();

    private final Map<String, Set<String>> overlaps;

    /** All objects of one name are one segment. */
    SegmentLayers(LabelPlanes labels, Notes notes) {
        overlaps = labels.overlaps();
        objects.add(new TreeMap<>());
        Map<Integer, Label> all = labels.labels();
        Map<String, List<Integer>> byName =
                Lists.group(all.keySet(), number -> Names.folded(Objects.requireNonNull(all.get(number)).name));
        Map<String, Segments.Segment> read = new LinkedHashMap<>();
        for (Segments.Segment segment : Lists.flatMap(labels.originals(Segments.class), input -> input.all)) {
            read.putIfAbsent(Names.folded(segment.name), segment);
        }
        boolean asRead = labels.keepsClassValues() && !labels.hasValuesOfBatch();
        long spare = labels.highest;
        for (String name : new LinkedHashSet<>(Lists.join(read.keySet(), byName.keySet()))) {
            List<Integer> numbers = byName.getOrDefault(name, Collections.emptyList());
            Label label = numbers.isEmpty() ? null : all.get(numbers.get(0));
            Segments.Segment old = read.get(name);
            if (old == null) {
                place(Objects.requireNonNull(label), 0, Collections.emptyMap(), numbers);
            } else {
                long value = asRead && old.value > 0 ? old.value : label != null ? label.value : ++spare;
                int layer = asRead && old.value > 0 && old.layer < read.size() ? Math.max(0, old.layer) : 0;
                place(new Label(value, label != null ? label.name : old.name, old.color), layer, old.fields, numbers);
                if (old.value > 0 && value != old.value) {
                    notes.add(Skipped.NEW_VALUE.of(old.name).with("from " + old.value + " to " + value));
                }
            }
            if (label != null && numbers.size() > 1) {
                notes.add(Fact.ONE_SEGMENT.of(label.name));
            }
        }
    }

    /** Puts a segment on the first layer, from the wanted one on, that has room for it. */
    private void place(Label label, int wanted, Map<String, String> fields, List<Integer> numbers) {
        Set<String> rivals = overlaps.getOrDefault(label.name, Collections.emptySet());
        Set<Integer> taken = Lists.distinct(
                Lists.filter(segments, other -> other.value == label.value || rivals.contains(other.name)),
                other -> other.layer);
        int layer = wanted;
        while (taken.contains(layer)) {
            layer++;
        }
        while (objects.size() <= layer) {
            objects.add(new TreeMap<>());
        }
        for (int number : numbers) {
            objects.get(layer).put(number, label);
        }
        segments.add(new Segments.Segment(label.name, layer, label.value, label.color, fields));
    }
}
