package org.meancontour.stack;

import java.util.List;
import org.meancontour.geometry.Outline;
import org.meancontour.geometry.Vec;
import org.meancontour.rpsv.Turn;
import org.meancontour.work.Lists;

/**
 * The travel, turn and growth of linked parts as a whole: the frame in which their rings change.
 */
final class Motion {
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

    Motion(List<Outline> from, List<Outline> to, boolean mayTurn) {
        start = Vec.mean(from, Outline::centroid, Outline::area);
        end = Vec.mean(to, Outline::centroid, Outline::area);
        angle =
                mayTurn && from.size() == 1 && to.size() == 1
                        ? Turn.between(from.get(0), to.get(0))
                        : 0;
        growth = Math.sqrt(Lists.sum(to, Outline::area) / Lists.sum(from, Outline::area));
        Vec travel = end.minus(start);
        double gained = Math.abs(growth - 1) * Math.sqrt(Lists.sum(from, Outline::area) / Math.PI);
        lean =
                travel.length() > gained
                        ? travel.times(Math.pow(gained / travel.length(), 2))
                        : travel;
        drift = travel.minus(lean);
        unturn = Vec.unit(-angle);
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
