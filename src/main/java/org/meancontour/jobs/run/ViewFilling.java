package org.meancontour.jobs.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.meancontour.engine.link.Bodies;
import org.meancontour.engine.link.Track;
import org.meancontour.engine.stack.Solid;
import org.meancontour.engine.view.View;
import org.meancontour.engine.view.ViewKeys;
import org.meancontour.jobs.interpret.KeyStack;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.geometry.Boundary;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Spacing;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Workers;

/** Fills a painted stack that has keys in side views. Each view goes through the engine's steps, and then the others correct it. */
final class ViewFilling {
    /** In pixels: less than this is no new outline, and parts that lie no further apart on two slices are one body. */
    private static final double SLIVER = 0.5;

    private static final double TOUCH = 1;

    private final KeyStack stack;

    /** The objects that the keys of each view give, by their labels. */
    private final Map<View, Map<String, List<Solid>>> fills = new EnumMap<>(View.class);

    /** Takes what links and blends the keys of one view. */
    ViewFilling(KeyStack stack, Function<View, List<Solid>> engine) {
        this.stack = stack;
        for (View view : View.values()) {
            fills.put(
                    view,
                    stack.keys(view).isEmpty()
                            ? Collections.emptyMap()
                            : Lists.group(engine.apply(view), solid -> solid.track.label));
        }
    }

    List<Solid> fill(Spacing spacing, Workers workers) {
        int last = Math.max(stack.depth, Lists.best(stack.drawings, key -> key.slice).slice);
        return Lists.flatMap(
                workers.map(
                        new ArrayList<>(stack.sideViews.paint.keySet()),
                        label -> solids(label, spacing, last, workers)),
                own -> own);
    }

    private List<Solid> solids(String label, Spacing spacing, int last, Workers workers) {
        List<Solid> alongZ = Objects.requireNonNull(fills.get(View.Z)).getOrDefault(label, Collections.emptyList());
        ViewKeys own = stack.sideViews.of(label).orElse(null);
        if (own == null) {
            return alongZ;
        }
        Map<View, NavigableMap<Integer, Region>> sections = new EnumMap<>(View.class);
        fills.forEach(
                (view, solids) -> sections.put(view, united(solids.getOrDefault(label, Collections.emptyList()))));
        NavigableMap<Integer, Region> filled =
                own.combine(sections, spacing, workers).subMap(1, true, last, true);
        List<Drawing> paint = stack.sideViews.paintOf(label);
        Set<Integer> keySlices = own.cores(View.Z);
        if (!label.isEmpty()) {
            return Collections.singletonList(solid(filled, paint, keySlices, alongZ));
        }
        // The sections and the paint of a mask are sorted into connected bodies.
        List<Drawing> pieces = new ArrayList<>(paint);
        filled.forEach(
                (z, section) -> pieces.addAll(Lists.map(section.parts(), part -> Drawing.unnamed(z, part.region()))));
        List<Solid> solids = new ArrayList<>();
        for (List<Integer> body : Bodies.of(pieces, TOUCH, (i, j) -> touch(pieces.get(i).region, pieces.get(j).region))
                .sets()) {
            List<Drawing> painted = Lists.pick(pieces, Lists.filter(body, i -> i < paint.size()));
            if (!painted.isEmpty()) {
                solids.add(solid(
                        Track.sections(Lists.pick(pieces, body.subList(painted.size(), body.size()))),
                        painted,
                        keySlices,
                        alongZ));
            }
        }
        return Lists.frozen(solids);
    }

    private static NavigableMap<Integer, Region> united(List<Solid> solids) {
        Map<Integer, List<Map.Entry<Integer, Region>>> planes =
                Lists.group(Lists.flatMap(solids, solid -> solid.sections.entrySet()), Map.Entry::getKey);
        NavigableMap<Integer, Region> sections = new TreeMap<>();
        planes.forEach((plane, own) -> sections.put(plane, Overlays.union(Lists.map(own, Map.Entry::getValue))));
        return sections;
    }

    private static boolean touch(Region one, Region other) {
        return Overlap.estimate(one, other).area() > 0 || new Boundary(one).distance(other) < TOUCH;
    }

    /** One object, given its sections and its paint. The objects that were filled between slices lend it their gaps and remarks. */
    private Solid solid(
            NavigableMap<Integer, Region> filled, List<Drawing> paint, Set<Integer> keySlices, List<Solid> alongZ) {
        NavigableMap<Integer, Region> painted = Track.sections(paint);
        NavigableMap<Integer, Region> added = new TreeMap<>();
        for (Map.Entry<Integer, Region> section : filled.entrySet()) {
            Region rest = Overlays.difference(section.getValue(), painted.getOrDefault(section.getKey(), Region.EMPTY));
            if (rest.area() >= SLIVER) {
                added.put(section.getKey(), keySlices.contains(section.getKey()) ? rest : section.getValue());
            }
        }
        List<Solid> own = Lists.filter(alongZ, solid -> holds(painted, solid.track.keys.get(0)));
        List<Drawing> keys = Lists.filter(paint, key -> keySlices.contains(key.slice));
        Track track = new Track(
                        paint.get(0).label, keys.isEmpty() ? paint : keys, Lists.flatMap(own, solid -> solid.track
                                .gaps))
                .in(stack.series)
                .suspecting(Lists.flatMap(own, solid -> solid.track.suspicions));
        return Solid.through(track, painted, added, Lists.flatMap(own, solid -> solid.filled));
    }

    private static boolean holds(Map<Integer, Region> painted, Drawing key) {
        return Overlap.estimate(painted.getOrDefault(key.slice, Region.EMPTY), key.region)
                        .area()
                > 0;
    }
}
