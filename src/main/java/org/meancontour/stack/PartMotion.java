package org.meancontour.stack;

import java.util.List;
import org.meancontour.geometry.Outline;
import org.meancontour.geometry.Overlap;
import org.meancontour.geometry.Region;
import org.meancontour.geometry.Vec;
import org.meancontour.local.SharedEdges;
import org.meancontour.rpsv.Turn;
import org.meancontour.work.Lists;

/**
 * The travel, turn and growth of linked parts as a whole: the frame in which their rings change.
 */
final class PartMotion {
    /**
     * Shares of the smaller key that lie in the larger, from which a shape is taken not to turn.
     */
    private static final double UNCHANGED = 0.95;

    private static final double GROWN = 0.85;

    /** The same, if the keys also share an edge. */
    private static final double STRETCHED = 0.7;

    /** Areas within this share of each other are the same. */
    private static final double SAME_SIZE = 0.05;

    final Vec start;
    final Vec end;
    final double angle;

    /** The ratio of the sizes, as lengths. */
    final double growth;

    /**
     * The part of the travel that growth to one side explains. It keeps time with the growth, so
     * that an edge which both keys share stays put.
     */
    final Vec lean;

    /** The rest of the travel. */
    final Vec drift;

    private final Vec unturn;

    PartMotion(List<Outline> from, List<Outline> to, boolean mayTurn) {
        start = Vec.mean(from, Outline::centroid, Outline::area);
        end = Vec.mean(to, Outline::centroid, Outline::area);
        angle = mayTurn && from.size() == 1 && to.size() == 1 ? turn(from.get(0), to.get(0)) : 0;
        growth = Math.sqrt(Lists.sum(to, Outline::area) / Lists.sum(from, Outline::area));
        Vec travel = end.minus(start);
        double gained = Math.abs(growth - 1) * Math.sqrt(Lists.sum(from, Outline::area) / Math.PI);
        lean = travel.length() > gained ? travel.times(Math.pow(gained / travel.length(), 2)) : travel;
        drift = travel.minus(lean);
        unturn = Vec.unit(-angle);
    }

    /**
     * The simplest motion wins: a shape that may as well have grown, slid or stretched where it is
     * does not turn.
     */
    private static double turn(Outline from, Outline to) {
        double angle = Turn.between(from, to);
        if (angle == 0) {
            return 0;
        }
        Region a = Region.inside(from);
        Region b = Region.inside(to);
        double inPlace = Overlap.estimate(a, b).containment();
        double unturned = Math.max(
                inPlace,
                Overlap.estimate(a.moved(to.centroid().minus(from.centroid())), b)
                        .containment());
        // An exact copy has turned unless it hardly differs. Any other shape needs a better reason.
        boolean rigid = Math.abs(Math.log(to.area() / from.area())) < SAME_SIZE;
        boolean anchored = inPlace >= STRETCHED && SharedEdges.exist(a, b);
        return anchored || unturned >= (rigid ? UNCHANGED : GROWN) ? 0 : angle;
    }

    /** A ring of the first key, relative to the frame. */
    Outline fromStart(Outline ring) {
        return ring.moved(start.times(-1));
    }

    /** A ring of the second key, relative to the frame. */
    Outline fromEnd(Outline ring) {
        return ring.placed(unturn, end.turned(unturn).times(-1));
    }

    /** The same, and shrunk or grown to the first key's size, for comparing the two. */
    Outline fromEndScaled(Outline ring) {
        return fromEnd(ring).map(point -> point.times(1 / growth));
    }
}
