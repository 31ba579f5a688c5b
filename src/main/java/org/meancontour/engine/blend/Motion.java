package org.meancontour.engine.blend;

import java.util.List;
import org.meancontour.engine.link.PartPairing;
import org.meancontour.engine.rpsv.Turn;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.work.Lists;

/**
 * The travel, turn and growth of linked parts as a whole: the frame in which their rings change.
 */
public final class Motion {
    /**
     * A shape is taken not to turn if this share of the smaller key lies in the larger: UNCHANGED for keys of one
     * size, and GROWN for others.
     */
    private static final double UNCHANGED = 0.95;

    private static final double GROWN = 0.85;

    /** A shape that changes its size does not turn either if this share of it overlaps in place, without any shift. */
    private static final double STRETCHED = 0.7;

    /** Areas within this share of each other are the same. */
    private static final double SAME_SIZE = 0.05;

    final int slices;

    /** The radius of a disc as large as the first key. */
    final double radius;

    final Vec start;
    final Vec end;
    final double angle;

    /** The ratio of the sizes, as lengths. */
    final double growth;

    /**
     * The part of the travel that growth to one side explains. It is covered at the pace of the growth, and not
     * evenly, so that an edge which both keys share stays put.
     */
    final Vec growthShift;

    /** The rest of the travel. */
    final Vec drift;

    private final Vec unturn;

    /** Finds the motion between the shells of two keys that lie so many slices apart. */
    public Motion(List<Outline> from, List<Outline> to, int slices, boolean mayTurn) {
        this.slices = slices;
        start = Vec.mean(from, Outline::centroid, Outline::area);
        end = Vec.mean(to, Outline::centroid, Outline::area);
        angle = mayTurn && from.size() == 1 && to.size() == 1 ? turn(from.get(0), to.get(0)) : 0;
        radius = Math.sqrt(Lists.sum(from, Outline::area) / Math.PI);
        growth = Math.sqrt(Lists.sum(to, Outline::area) / Lists.sum(from, Outline::area));
        Vec travel = end.minus(start);
        double squared = travel.dot(travel);
        double gained = Math.abs(extent(to, travel) - extent(from, travel)) / 2;

        // A shape that grows to one side alone moves its centroid by half of the extent that it gains. Both terms are
        // times the travel's length. The cube lets growth explain little of a travel that goes well beyond that.
        growthShift = squared > gained ? travel.times(Math.pow(gained / squared, 3)) : travel;
        drift = travel.minus(growthShift);
        unturn = Vec.unit(-angle);
    }

    /** How far shells reach from end to end along a vector, times its length. */
    private static double extent(List<Outline> shells, Vec along) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (Outline shell : shells) {
            for (int i = 0; i < shell.size(); i++) {
                double position = shell.x(i) * along.x + shell.y(i) * along.y;
                least = Math.min(least, position);
                most = Math.max(most, position);
            }
        }
        return most - least;
    }

    /**
     * The angle by which a shape turns, or 0. The simplest motion wins: a shape that may as well have grown, slid
     * or stretched where it is does not turn.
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
        boolean anchored = inPlace >= STRETCHED && !rigid;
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

    /** Pairs the holes of the two keys where they lie within the frame. */
    public List<PartPairing.Group> pairHoles(List<Outline> from, List<Outline> to) {
        return PartPairing.ofHoles(
                Lists.map(from, hole -> Region.inside(fromStart(hole))),
                Lists.map(to, hole -> Region.inside(fromEnd(hole).map(point -> point.times(1 / growth)))));
    }
}
