package org.meancontour.engine.rpsv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.geometry.Walk;
import org.meancontour.model.overlay.Staircase;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Ramp;

/**
 * Outlines that are to be matched, in a form that owes nothing to how they were drawn: one
 * direction, no collinear vertices, and start points and a reference that the shapes choose.
 */
final class ContourSystem {
    /** Lengths within this share of the radius are equal; it covers the rounding of floats. */
    static final double TIE = 2e-5;

    /** Of outlines that are equally typical, the foremost is the reference. */
    private static final double TIE_BREAK = 0.01;

    /** The outlines in the caller's order, each moved by minus its {@link #travel}. */
    final List<Walk> walks;

    /** The outlines' weights, which sum to one. */
    final double[] weights;

    /**
     * RPSV collapses outlines that lie far apart to a line. So an outline far from the others is
     * brought to them, and this displacement of it is averaged apart, linearly.
     */
    final List<Vec> travel;

    final double radius;

    /** The vertex of each outline, taken the positive way round, at which its walk begins. */
    final int[] starts;

    /** The outline of the most typical size, from which registration starts. */
    final int reference;

    /** Two outlines of equal weight. */
    static ContourSystem ofPair(Outline a, Outline b, double near) {
        return new ContourSystem(Arrays.asList(a, b), new double[] {1, 1}, near);
    }

    /** Travel begins {@code near} radii from the common centre, and is complete at twice that. */
    ContourSystem(List<Outline> outlines, double[] weights, double near) {
        double total = Arrays.stream(weights).sum();
        this.weights = Arrays.stream(weights).map(weight -> weight / total).toArray();
        radius = Lists.sum(outlines, Outline::radius) / outlines.size();
        Vec centre = Vec.mean(outlines, Outline::centroid, outline -> 1);
        travel = Lists.map(outlines, outline -> travel(outline.centroid().minus(centre), near * radius));
        Vec heading = Heading.of(outlines, centre);
        List<Outline> positive = Lists.map(outlines, Outline::positive);
        starts = positive.stream()
                .mapToInt(outline -> Heading.foremost(outline, heading))
                .toArray();
        walks = new ArrayList<>();
        double typical = median(Lists.numbers(outlines, Outline::radius));
        double[] merits = new double[outlines.size()];
        for (int k = 0; k < merits.length; k++) {
            Outline thinned =
                    positive.get(k).thinned(starts[k], TIE * positive.get(k).radius());
            walks.add(new Walk(thinned.moved(travel.get(k).times(-1))));
            double reach = walks.get(k)
                    .outline
                    .vertex(0)
                    .plus(travel.get(k))
                    .minus(centre)
                    .dot(heading);
            merits[k] = TIE_BREAK * reach - Math.abs(outlines.get(k).radius() - typical);
        }

        reference = Lists.best(Lists.indices(size()), k -> merits[k]);
    }

    private static Vec travel(Vec offset, double near) {
        return near == 0 ? offset : offset.times(Ramp.between(1, 2, offset.length() / near));
    }

    /**
     * The size of their pixels if all were traced from masks, and it is at least so large; else 0.
     */
    double pixel(double least) {
        double finest = Double.POSITIVE_INFINITY;
        for (Walk walk : walks) {
            finest = Math.min(finest, Staircase.pixel(walk.outline, least));
        }
        return finest;
    }

    int size() {
        return walks.size();
    }

    Vec meanTravel() {
        return Vec.mean(Lists.indices(size()), travel::get, k -> weights[k]);
    }

    static double median(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }
}
