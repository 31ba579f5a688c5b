package org.meancontour.engine.consensus;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.work.Lists;

/** The experts who judge an image, what each counts, and where they did not judge. */
public final class Panel {
    final List<String> experts;
    private final Map<String, Double> weights;
    private final Map<Plane, List<Drawing>> unjudged;

    /** The experts that a place needs to be part of an object; or 0, for more than half of those who judged it. */
    final int needed;

    public Panel(List<String> experts, Map<String, Double> weights, List<Drawing> unjudged, int needed) {
        this.experts = experts;
        this.weights = weights;
        this.unjudged = Lists.group(unjudged, region -> region.plane);
        this.needed = needed;
    }

    double weight(String expert) {
        return weights.getOrDefault(expert, 1.0);
    }

    public List<Drawing> unjudgedOn(Plane plane) {
        return unjudged.getOrDefault(plane, Collections.emptyList());
    }

    /** Adds a place that an expert did not judge. */
    public void abstain(Drawing place) {
        if (!place.region.isEmpty()) {
            unjudged.computeIfAbsent(place.plane, plane -> new ArrayList<>()).add(place);
        }
    }
}
