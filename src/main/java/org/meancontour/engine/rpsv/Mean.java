package org.meancontour.engine.rpsv;

import java.util.List;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.overlay.Cleanup;
import org.meancontour.model.work.Lists;

/** A mean outline, and how it came about. */
public final class Mean {
    /** How the mean RPSV was turned back into an outline. */
    public enum Reconstruction {
        LOCAL_WEIGHTS,
        /** Not at all: no match was credible, and the outlines were compared point by point. */
        LOCAL_MEDIAN,
        NEWTON,
        CLOSED_FORM
    }

    /** One simple outline, unless it overlaps itself round a real hole. */
    public final Cleanup cleaned;

    public final Reconstruction reconstruction;

    /** |q(result) - mean q| / |mean q| for the paper's method; otherwise NaN. */
    public final double residual;

    /** Points on the mean; the same vertex of each of {@link #matched} belongs to it. */
    public final Outline stations;

    /** The inputs, in their order, at the stations. */
    public final List<Outline> matched;

    Mean(
            Cleanup cleaned,
            Reconstruction reconstruction,
            double residual,
            Outline curve,
            Correspondence match,
            ContourSystem system) {
        this.cleaned = cleaned;
        this.reconstruction = reconstruction;
        this.residual = residual;
        this.stations = curve;
        this.matched =
                Lists.map(Lists.indices(system.size()), k -> match.polygon(k).moved(system.travel.get(k)));
    }

    /** In radii: the root mean square distance from the mean of the input that is farthest. */
    public double stray() {
        double most = 0;
        for (Outline outline : matched) {
            double sum = 0;
            for (int j = 0; j < stations.size(); j++) {
                double dx = outline.x(j) - stations.x(j);
                double dy = outline.y(j) - stations.y(j);
                sum += dx * dx + dy * dy;
            }
            most = Math.max(most, sum);
        }
        return Math.sqrt(most / stations.size()) / stations.radius();
    }

    /** Averages simple outlines with positive weights. Only the paper's method has an exponent. */
    public static Mean of(List<Outline> outlines, double[] weights, Method method, double exponent) {
        return method == Method.PAPER ? PaperMean.of(outlines, weights, exponent) : RobustMean.of(outlines, weights);
    }
}
