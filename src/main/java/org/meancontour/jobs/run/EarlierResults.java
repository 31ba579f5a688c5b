package org.meancontour.jobs.run;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.Mark;
import org.meancontour.model.drawing.OutlineNames;
import org.meancontour.model.drawing.ResultOutline;
import org.meancontour.model.geometry.Neighbours;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.work.Lists;

/**
 * Which results of an earlier run a new one replaces. Each filled outline notes the two keys that
 * it lies between, so that a run on some keys leaves the outlines of the others alone.
 */
public final class EarlierResults {
    /** In pixels: results that differ less are the same. */
    private static final double SAME = 1e-6;

    private final InterpolationResult run;
    private final ImageGrid grid;
    private final Map<String, StackObject> byKey = new HashMap<>();
    private final Set<String> otherKeys = new HashSet<>();

    private EarlierResults(InterpolationResult run, List<Annotation> present) {
        this.run = run;
        grid = run.input.grid;
        for (StackObject object : run.objects) {
            KeyIds.known(object.solid.track).forEach(id -> byKey.put(id, object));
        }
        Lists.filter(present, each -> !isFill(each)).forEach(key -> otherKeys.addAll(ids(key)));
        run.input.outlines.forEach(key -> ids(key.annotation).forEach(otherKeys::remove));
    }

    /** The earlier results that a new result replaces, among all annotations of the place that it goes to. */
    public static List<Annotation> replacedBy(Result result, List<Annotation> present) {
        if (result instanceof InterpolationResult) {
            Set<Annotation> given = new HashSet<>(result.input.earlier);
            EarlierResults fills = new EarlierResults((InterpolationResult) result, present);
            return Lists.filter(present, each -> given.contains(each) || fills.isReplaced(each));
        }
        Decisions decisions = ((AveragingResult) result).decisions;
        if (decisions.exist()) {
            Set<Annotation> gone = new HashSet<>(result.input.earlier);
            decisions.standing.forEach(gone::remove);
            return Lists.filter(present, gone::contains);
        }
        // An earlier consensus without decisions stays, for comparison, unless this run gives the very same.
        Neighbours index = new Neighbours(result.outlines, outline -> outline.region.bounds());
        return Lists.filter(
                present,
                old -> old.provenance.isUntouched(Mark.CONSENSUS)
                        && isAmong(
                                old,
                                Lists.pick(result.outlines, index.meeting(old.region.bounds())),
                                result.input.grid));
    }

    private static boolean isAmong(Annotation old, List<ResultOutline> outlines, ImageGrid grid) {
        for (ResultOutline outline : outlines) {
            if (outline.plane.equals(old.position.on(grid))
                    && Math.abs(outline.region.area() - old.region.area()) < SAME
                    && outline.region.centroid().distance(old.region.centroid()) < SAME) {
                return true;
            }
        }
        return false;
    }

    private List<String> ids(Annotation key) {
        return KeyIds.known(key.region, key.position.on(grid));
    }

    private boolean isFill(Annotation annotation) {
        return annotation.provenance.isUntouched(run.settings.filling.mark());
    }

    private boolean isReplaced(Annotation fill) {
        if (!isFill(fill)) {
            return false;
        }
        List<String> keys = Arrays.asList(fill.provenance.keys.split(" ", -1));
        List<StackObject> owners = Lists.filter(Lists.map(keys, byKey::get), Objects::nonNull);
        Plane plane = fill.position.on(grid);
        if (keys.stream().anyMatch(otherKeys::contains)) {
            return owners.stream().anyMatch(object -> object.solid.sections.containsKey(object.series.position(plane)));
        }
        // If both of its keys were edited or deleted and there are others, its place must tell.
        return !owners.isEmpty()
                || otherKeys.isEmpty()
                || run.objects.stream().anyMatch(object -> covers(object, fill, plane));
    }

    private static boolean covers(StackObject object, Annotation fill, Plane plane) {
        ResultOutline section = object.section(object.series.position(plane));
        return !section.region.isEmpty()
                && section.plane.equals(plane)
                && (OutlineNames.given(fill.name).equals(object.name)
                        || Overlap.estimate(section.region, fill.region).dice() > 0.5);
    }
}
