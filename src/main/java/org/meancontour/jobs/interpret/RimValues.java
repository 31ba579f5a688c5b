package org.meancontour.jobs.interpret;

import java.util.List;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.geometry.Boundary;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.note.Doubt;
import org.meancontour.model.note.Notes;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.work.Lists;

/** Finds a value such as 255 that rims other objects, as data sets use it for "not judged". */
final class RimValues {
    /** The share of a rim's boundary that runs along other values. Its outer side need not. */
    private static final double ALONG = 0.3;

    private static final int SAMPLES = 64;

    private RimValues() {}

    static void note(List<Drawing> outlines, Notes notes) {
        for (List<Drawing> own : Lists.group(Lists.filter(outlines, each -> each.set.labelled), each -> each.set)
                .values()) {
            Drawing highest = Lists.best(own, each -> (double) each.value());
            long others = own.stream()
                    .mapToLong(Drawing::value)
                    .filter(value -> value < highest.value())
                    .max()
                    .orElse(0);
            // Such a value stands apart from the others, at the top of its range.
            if (others > 0 && highest.value() >= 99 && highest.value() > 2 * others && isRim(highest, own)) {
                notes.add(Doubt.RIM.of(highest.set.source).with(highest.value()));
            }
        }
    }

    private static boolean isRim(Drawing rim, List<Drawing> all) {
        Region others = Overlays.union(Lists.map(
                Lists.filter(all, each -> each.plane.equals(rim.plane) && each.value() != rim.value()),
                drawing -> drawing.region));
        List<Vec> samples = rim.region.samples(SAMPLES);
        return !others.isEmpty()
                && rim.region.isThin()
                && new Boundary(others).countNear(samples, 0.1) >= ALONG * samples.size();
    }
}
