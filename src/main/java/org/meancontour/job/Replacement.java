package org.meancontour.job;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.meancontour.geometry.Overlap;
import org.meancontour.geometry.Plane;
import org.meancontour.geometry.Region;
import org.meancontour.io.Drawn;
import org.meancontour.work.Lists;

/**
 * Which ROIs of an earlier run a new filling replaces. Each filled ROI notes the two keys that it
 * lies between, so that a run on some keys leaves the ROIs of the others alone.
 */
final class Replacement {
    private final Interpolation run;
    private final Map<String, Interpolation.Filled> byKey = new HashMap<>();
    private final Set<String> otherKeys = new HashSet<>();

    /** Takes all ROIs of the place that the results go to. */
    Replacement(Interpolation run, List<Drawn> present) {
        this.run = run;
        for (Interpolation.Filled object : run.objects) {
            object.solid.track.keys.forEach(
                    key -> byKey.put(id(key.region, object.plane(key.slice)), object));
        }
        for (Drawn roi : Lists.filter(present, each -> !run.settings.isEarlierFill(each))) {
            otherKeys.add(id(roi.region, roi.plane(run.canvas)));
        }
        run.intake.entries.forEach(
                entry -> otherKeys.remove(id(entry.roi.region, entry.roi.plane(run.canvas))));
    }

    /** Tells a key from any other, and from itself once edited. */
    static String id(Region key, Plane plane) {
        return Integer.toHexString(key.hashCode() * 31 + plane.hashCode());
    }

    boolean replaces(Drawn roi) {
        if (!run.settings.isEarlierFill(roi)) {
            return false;
        }
        List<String> keys = Arrays.asList(roi.origin.split(" ", -1));
        List<Interpolation.Filled> owners =
                Lists.filter(Lists.map(keys, byKey::get), Objects::nonNull);
        int position = run.position(roi.plane(run.canvas));
        if (keys.stream().anyMatch(otherKeys::contains)) {
            return owners.stream().anyMatch(object -> object.solid.sections.containsKey(position));
        }
        // If both of its keys were edited or deleted and there are others, its place must tell.
        return !owners.isEmpty()
                || otherKeys.isEmpty()
                || run.objects.stream().anyMatch(object -> covers(object, roi, position));
    }

    private boolean covers(Interpolation.Filled object, Drawn roi, int position) {
        Region section = object.solid.sections.get(position);
        return section != null
                && object.plane(position).equals(roi.plane(run.canvas))
                && (KeyNames.givenName(roi.name).equals(object.name)
                        || Overlap.estimate(section, roi.region).dice() > 0.5);
    }
}
