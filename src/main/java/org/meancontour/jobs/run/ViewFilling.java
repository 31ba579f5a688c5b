package org.meancontour.jobs.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.meancontour.engine.link.KeyedObject;
import org.meancontour.engine.stack.FilledObject;
import org.meancontour.engine.view.View;
import org.meancontour.engine.view.ViewKeys;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.geometry.Boundary;
import org.meancontour.model.geometry.Neighbours;
import org.meancontour.model.geometry.Part;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Spacing;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.work.DisjointSets;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Words;
import org.meancontour.model.work.Workers;

/** Fills a painted stack that has keys in side views. Each view goes through the engine's steps, and then the others correct it. */
final class ViewFilling {
    /** In pixels: less than this is no new outline, and parts that lie no further apart on two slices are one body. */
    private static final double SLIVER = 0.5;

    private static final double TOUCH = 1;

    /** The stack's keys by their labels, and the views of those labels that have side keys. */
    private final Map<String, List<Drawing>> values;

    private final Map<String, ViewKeys> views = new LinkedHashMap<>();
    private final Workers workers;

    ViewFilling(List<Drawing> keys, Workers workers) {
        this.workers = workers;
        values = Lists.group(keys, key -> key.label);
        find(Lists.filter(values.keySet(), label -> ViewKeys.mayBeOn(Lists.distinct(keysOf(label), key -> key.slice))));
        if (hasSideKeys() && values.size() > 1) {
            find(new ArrayList<>(values.keySet()));
        }
    }

    private List<Drawing> keysOf(String label) {
        return Objects.requireNonNull(values.get(label));
    }

    /** Looks for the side keys of some labels, helped by those that were found before. */
    private void find(List<String> labels) {
        Map<View, Set<Integer>> known = new EnumMap<>(View.class);
        Arrays.stream(View.values()).forEach(view -> known.put(view, planes(view)));
        List<Optional<ViewKeys>> found = workers.map(labels, label -> ViewKeys.of(sections(keysOf(label)), known::get));
        for (int i = 0; i < labels.size(); i++) {
            if (found.get(i).isPresent()) {
                views.put(labels.get(i), found.get(i).get());
            }
        }
    }

    private Set<Integer> planes(View view) {
        return new TreeSet<>(Lists.flatMap(views.values(), each -> each.planes(view)));
    }

    private static NavigableMap<Integer, Region> sections(List<Drawing> keys) {
        return new KeyedObject("", keys, Collections.emptyList()).sections();
    }

    boolean hasSideKeys() {
        return !views.isEmpty();
    }

    /** The planes that have keys, for a note. */
    String planesInWords() {
        List<String> found = new ArrayList<>();
        for (View view : View.values()) {
            Set<Integer> planes = planes(view);
            if (!planes.isEmpty()) {
                found.add((view == View.Z ? "slices " : Words.of(view) + " = ")
                        + Lists.brief(
                                Lists.map(planes, plane -> Integer.toString(view == View.Z ? plane : plane - 1))));
            }
        }
        return String.join("; ", found);
    }

    /** Takes what links and blends the keys of one view, and the stack's last slice. */
    List<FilledObject> fill(BiFunction<View, List<Drawing>, List<FilledObject>> engine, Spacing spacing, int depth) {
        Map<View, Map<String, List<FilledObject>>> fills = new EnumMap<>(View.class);
        for (View view : View.values()) {
            List<Drawing> keys = Lists.flatMap(values.keySet(), label -> keysIn(view, label));
            fills.put(
                    view,
                    keys.isEmpty()
                            ? Collections.emptyMap()
                            : Lists.group(engine.apply(view, keys), solid -> solid.keyed.label));
        }
        return Lists.flatMap(
                workers.map(new ArrayList<>(values.keySet()), label -> solids(label, fills, spacing, depth)),
                own -> own);
    }

    private List<Drawing> keysIn(View view, String label) {
        ViewKeys own = views.get(label);
        if (own == null) {
            return view == View.Z ? keysOf(label) : Collections.emptyList();
        }
        Drawing like = keysOf(label).get(0);
        List<Drawing> keys = new ArrayList<>();
        for (Map.Entry<Integer, Region> plane : own.toFill(view).entrySet()) {
            for (Region region : label.isEmpty()
                    ? Lists.map(plane.getValue().parts(), Part::region)
                    : Collections.singletonList(plane.getValue())) {
                keys.add((label.isEmpty() ? like.named("blob", "") : like).at(plane.getKey(), region));
            }
        }
        return keys;
    }

    private List<FilledObject> solids(
            String label, Map<View, Map<String, List<FilledObject>>> fills, Spacing spacing, int depth) {
        List<FilledObject> alongZ =
                Objects.requireNonNull(fills.get(View.Z)).getOrDefault(label, Collections.emptyList());
        ViewKeys own = views.get(label);
        if (own == null) {
            return alongZ;
        }
        Map<View, NavigableMap<Integer, Region>> sections = new EnumMap<>(View.class);
        fills.forEach(
                (view, solids) -> sections.put(view, united(solids.getOrDefault(label, Collections.emptyList()))));
        NavigableMap<Integer, Region> filled =
                own.combine(sections, spacing, workers).subMap(1, true, depth, true);
        return Lists.map(
                label.isEmpty()
                        ? bodies(filled, keysOf(label))
                        : Collections.singletonList(new Body(filled, keysOf(label))),
                body -> body.solid(own.cores(View.Z), alongZ));
    }

    private static NavigableMap<Integer, Region> united(List<FilledObject> solids) {
        Map<Integer, List<Map.Entry<Integer, Region>>> planes =
                Lists.group(Lists.flatMap(solids, solid -> solid.sections.entrySet()), Map.Entry::getKey);
        NavigableMap<Integer, Region> sections = new TreeMap<>();
        planes.forEach((plane, own) -> sections.put(plane, Overlays.union(Lists.map(own, Map.Entry::getValue))));
        return sections;
    }

    /** Sorts the sections and the paint of a mask into connected bodies. */
    private static List<Body> bodies(NavigableMap<Integer, Region> filled, List<Drawing> paint) {
        List<Drawing> pieces = new ArrayList<>(paint);
        for (Map.Entry<Integer, Region> section : filled.entrySet()) {
            section.getValue().parts().forEach(part -> pieces.add(Drawing.unnamed(section.getKey(), part.region())));
        }
        DisjointSets bodies = new DisjointSets(pieces.size());
        Neighbours index = new Neighbours(pieces, piece -> piece.region.bounds());
        for (int i = 0; i < pieces.size(); i++) {
            Drawing piece = pieces.get(i);
            for (int j : index.near(piece.region.bounds(), TOUCH)) {
                if (Math.abs(pieces.get(j).slice - piece.slice) <= 1
                        && bodies.find(i) != bodies.find(j)
                        && touch(piece.region, pieces.get(j).region)) {
                    bodies.join(i, j);
                }
            }
        }
        return Lists.map(
                Lists.filter(bodies.sets(), set -> Collections.min(set) < paint.size()),
                set -> new Body(
                        sections(Lists.pick(pieces, Lists.filter(set, i -> i >= paint.size()))),
                        Lists.pick(pieces, Lists.filter(set, i -> i < paint.size()))));
    }

    private static boolean touch(Region one, Region other) {
        return Overlap.estimate(one, other).area() > 0 || new Boundary(one).distance(other) < TOUCH;
    }

    /** One object's sections, and what was painted of it. */
    private static final class Body {
        private final NavigableMap<Integer, Region> filled;
        private final List<Drawing> paint;

        Body(NavigableMap<Integer, Region> filled, List<Drawing> paint) {
            this.filled = filled;
            this.paint = paint;
        }

        /** Takes the slices that are keys, and the objects that were filled between them. Those lend it their gaps and remarks. */
        FilledObject solid(Set<Integer> keySlices, List<FilledObject> alongZ) {
            NavigableMap<Integer, Region> painted = sections(paint);
            NavigableMap<Integer, Region> added = new TreeMap<>();
            for (Map.Entry<Integer, Region> section : filled.entrySet()) {
                Region rest =
                        Overlays.difference(section.getValue(), painted.getOrDefault(section.getKey(), Region.EMPTY));
                if (rest.area() >= SLIVER) {
                    added.put(section.getKey(), keySlices.contains(section.getKey()) ? rest : section.getValue());
                }
            }
            List<FilledObject> own = Lists.filter(alongZ, solid -> holds(painted, solid.keyed.keys.get(0)));
            List<Drawing> keys = Lists.filter(paint, key -> keySlices.contains(key.slice));
            KeyedObject keyed = new KeyedObject(
                    paint.get(0).label, keys.isEmpty() ? paint : keys, Lists.flatMap(own, solid -> solid.keyed.gaps));
            return FilledObject.through(keyed, painted, added, Lists.flatMap(own, solid -> solid.filled));
        }

        private static boolean holds(Map<Integer, Region> painted, Drawing key) {
            return Overlap.estimate(painted.getOrDefault(key.slice, Region.EMPTY), key.region)
                            .area()
                    > 0;
        }
    }
}
