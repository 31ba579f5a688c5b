package org.meancontour.jobs.interpret;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.geometry.Neighbours;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.work.Lists;

/** How often the experts' label images give one thing one value. */
final class ValueAgreement {
    /** The most outlines of an expert that are sampled. */
    private static final int SAMPLE = 150;

    /** By plane, one expert's outlines. */
    private final NavigableMap<Plane, List<Drawing>> planes;

    private final Map<Plane, Neighbours> indexes = new HashMap<>();

    private ValueAgreement(List<Drawing> own) {
        planes = new TreeMap<>(Lists.group(own, outline -> outline.plane));
    }

    /** The share of the outlines at which more than half of the experts who painted there agree on the value; NaN if none meet. */
    static double of(Collection<List<Drawing>> experts) {
        List<ValueAgreement> all = Lists.map(experts, ValueAgreement::new);
        int compared = 0;
        int agreed = 0;
        for (List<Drawing> own : experts) {
            for (int i = 0; i < own.size(); i += 1 + own.size() / SAMPLE) {
                Drawing outline = own.get(i);
                List<Long> votes = Lists.filter(Lists.map(all, expert -> expert.valueAt(outline)), value -> value != 0);
                compared += votes.size() > 1 ? 1 : 0;
                agreed += votes.size() > 1
                                && votes.stream()
                                        .anyMatch(value -> 2 * Collections.frequency(votes, value) > votes.size())
                        ? 1
                        : 0;
            }
        }
        return agreed / (double) compared;
    }

    /** The value that this expert gave most of an outline, on the nearest plane that they painted; or 0. */
    private long valueAt(Drawing outline) {
        List<Plane> near = Lists.filter(
                Arrays.asList(planes.floorKey(outline.plane), planes.ceilingKey(outline.plane)), Objects::nonNull);
        Plane plane =
                Lists.best(near, each -> -Math.abs(each.z - outline.plane.z) - Math.abs(each.t - outline.plane.t));
        List<Drawing> own = Objects.requireNonNull(planes.get(plane));
        Neighbours index = indexes.computeIfAbsent(plane, each -> new Neighbours(own, other -> other.region.bounds()));
        long value = 0;
        double most = 0;
        for (Drawing other : Lists.pick(own, index.meeting(outline.region.bounds()))) {
            double shared = Overlap.estimate(outline.region, other.region).area();
            value = shared > most ? other.value() : value;
            most = Math.max(most, shared);
        }
        return value;
    }
}
