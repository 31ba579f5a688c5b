package org.meancontour.jobs.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.engine.stack.Resampler;
import org.meancontour.jobs.run.Result;
import org.meancontour.jobs.run.StackObject;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.ObjectClass;
import org.meancontour.model.drawing.Series;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.note.Fact;
import org.meancontour.model.note.Notes;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.work.Lists;

/**
 * The label planes of objects in a stack, resampled along Z if the settings ask for cubic voxels.
 */
final class StackLabels {

    /** The number under which the places that were not judged are painted. No object has it. */
    private static final int UNJUDGED = Integer.MAX_VALUE;

    private final Map<Series, List<StackObject>> stacks;
    private final Map<Series, Resampler> resamplers = new HashMap<>();

    /** New slices per old one. Both stacks begin half an old slice before the first. */
    private final double density;

    /** Whether the keys are painted voxels, which no filled object may take. */
    private final boolean painted;

    private StackLabels(List<StackObject> objects, double density, boolean painted) {
        this.painted = painted;
        this.density = density;
        stacks = Lists.group(objects, object -> object.series);
        stacks.forEach((series, own) -> resamplers.put(series, new Resampler(Lists.map(own, object -> object.solid))));
    }

    static LabelPlanes of(Result result, List<StackObject> objects, Map<Integer, Label> values, Notes notes) {
        Envelope bounds = new Envelope();
        objects.forEach(object -> bounds.expandToInclude(object.bounds()));
        ImageGrid plain = LabelPlanes.grid(
                result,
                bounds,
                Lists.map(objects, object -> object.series.at(object.sections().lastKey())),
                notes);
        if (!plain.spacing.isEven()) {
            notes.add(Fact.UNEVEN_LABELS.note());
        }
        double density = LabelPlanes.density(plain, result.settings.output);
        ImageGrid grid = LabelPlanes.resampled(plain, density);
        boolean painted = !result.isConsensus() && result.input.sets.get(0).isPainted();
        StackLabels labels = new StackLabels(objects, density, painted);
        if (!painted || result.input.unjudged.isEmpty() || density != 1) {
            return new LabelPlanes(grid, values, result, labels::regionsOn);
        }
        // What was painted as not judged is no object, but stays as it was painted.
        long ignored = result.settings.input.ignoreValue;
        Map<Integer, Label> all = new HashMap<>(values);
        all.put(UNJUDGED, new Label(ignored, "label " + ignored, Palette.object(ObjectClass.NONE, ignored)));
        return new LabelPlanes(grid, all, result, plane -> labels.regionsOn(plane, result.input.unjudged));
    }

    private NavigableMap<Integer, Region> regionsOn(Plane plane) {
        NavigableMap<Integer, Region> regions = new TreeMap<>();
        for (Series series : Lists.filter(stacks.keySet(), each -> each.plane.showsOn(plane))) {
            List<StackObject> objects = Objects.requireNonNull(stacks.get(series));
            double z = (series.position(plane) - 0.5) / density + 0.5;
            Resampler resampler = Objects.requireNonNull(resamplers.get(series));
            (painted ? resampler.roundKeysAt(z) : resampler.at(z))
                    .forEach((i, section) -> regions.put(objects.get(i).number, section));
        }
        regions.values().removeIf(Region::isEmpty);
        return regions;
    }

    private NavigableMap<Integer, Region> regionsOn(Plane plane, List<Drawing> unjudged) {
        Region painted = Overlays.union(
                Lists.map(Lists.filter(unjudged, each -> each.plane.showsOn(plane)), drawing -> drawing.region));
        NavigableMap<Integer, Region> regions = regionsOn(plane);
        regions.replaceAll((number, region) -> Overlays.difference(region, painted));
        regions.put(UNJUDGED, painted);
        regions.values().removeIf(Region::isEmpty);
        return regions;
    }
}
