package org.meancontour.packing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.meancontour.geometry.Boundary;
import org.meancontour.geometry.Region;
import org.meancontour.geometry.Vec;
import org.meancontour.work.Lists;

/** The gap that has opened between two regions which were drawn in touch. */
final class Seam {
    /** Their contact may fall to this share of the drawn one, as it changes with their shapes. */
    private static final double KEPT = 0.85;

    final Link link;
    final Region gap;

    Seam(Link link, Region gap) {
        this.link = link;
        this.gap = gap;
    }

    /** Takes the two boundaries, and where there is no room, as a third object has come between. */
    static Optional<Seam> find(Link link, Boundary first, Boundary second, Predicate<Vec> isTaken) {
        Boundary own = first.region.perimeter() <= second.region.perimeter() ? first : second;
        Boundary other = own == first ? second : first;
        List<Vec> samples = own.region.samples(Relation.SAMPLES);
        double wanted = KEPT * link.relation.contact * samples.size();
        if (wanted < 2
                ? other.distance(own) <= Relation.TOUCH || other.countNear(samples, Relation.TOUCH) > 0
                : other.countNear(samples, Relation.TOUCH) >= (int) wanted) {
            return Optional.empty();
        }
        double[] gaps = Lists.numbers(samples, other::signedDistance);
        List<Integer> order = Lists.indices(gaps.length);
        order.sort(Comparator.comparingDouble(i -> gaps[i]));
        double reach = 0;
        for (int i : order.subList(0, (int) Math.max(1, wanted))) {
            Vec point = samples.get(i);
            if (gaps[i] > Relation.TOUCH
                    && !isTaken.test(point.plus(other.nearest(point)).times(0.5))
                    && facesOutward(own, point, other)) {
                reach = gaps[i];
            }
        }
        if (reach == 0 || gaps[order.get(0)] > own.region.radius()) {
            return Optional.empty();
        }
        return Optional.of(new Seam(
                link,
                between(own.region, other.region, Math.min(reach, gaps[order.get(0)] + own.region.radius() / 4))));
    }

    private static boolean facesOutward(Boundary own, Vec point, Boundary other) {
        return !own.contains(point.plus(other.nearest(point).minus(point).times(0.1)));
    }

    /** What closing the two adds, where it is near both: a bay of only one stays open. */
    private static Region between(Region a, Region b, double reach) {
        Region nearA = a.grown(1.25 * reach);
        Region nearB = b.grown(1.25 * reach);
        return nearA.plus(nearB).grown(-1.25 * reach).intersection(nearA.intersection(nearB));
    }
}
