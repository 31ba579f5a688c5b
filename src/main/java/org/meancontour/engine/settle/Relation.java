package org.meancontour.engine.settle;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.meancontour.model.geometry.Boundary;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.work.Lists;

/** How two objects lie to each other. */
public final class Relation {
    /** In pixels: boundaries this close touch. A gap of one pixel between labels is a gap. */
    public static final double TOUCH = 0.1;

    static final int SAMPLES = 64;

    /** In pixels: boundaries that run this close without touching have a seam between them. */
    private static final double SEAM = 2.5;

    /** Regions do not count as touching if they do so along less than this share of their seam. */
    private static final double MOSTLY_SEAM = 0.3;

    /**
     * The share of the smaller by which neighbours overlap, or a nucleus sticks out, by a slip of
     * the hand.
     */
    private static final double SLIP = 0.05;

    /** The share of the smaller by which a drawn region and a computed one may overlap by error alone. */
    private static final double ROUGH = 0.45;

    /** Regions that are this close in area cannot be told to lie one within the other. */
    private static final double SAME_SIZE = 0.9;

    /**
     * The Dice coefficient from which a region is the filling of a hole, if both are drawn, and if
     * not.
     */
    private static final double FILLS = 0.9;

    private static final double FILLS_ROUGHLY = 0.75;

    /** What the first is to the second, or the second to the first. */
    enum Kind {
        /** They share no area, and may touch. */
        APART,
        /** They overlap, and are left alone. */
        FREE,
        INSIDE,
        FILLS_HOLE
    }

    /** The relation of regions that tile a plane. */
    static final Relation TOUCHING = new Relation(Kind.APART, true, 1, Vec.ZERO);

    private static final Relation FREE = new Relation(Kind.FREE, true, 0, Vec.ZERO);
    private static final Relation DISTANT = new Relation(Kind.APART, true, 0, Vec.ZERO);

    final Kind kind;
    final boolean firstIsInner;

    /**
     * The share of the shorter boundary that touches the other; above 0 even for a single point.
     */
    private final double contact;

    /** From the centroid of the first to that of the second, if they lie apart. */
    private final Vec bearing;

    private Relation(Kind kind, boolean firstIsInner, double contact, Vec bearing) {
        this.kind = kind;
        this.firstIsInner = firstIsInner;
        this.contact = contact;
        this.bearing = bearing;
    }

    /** The relation of two regions that were both drawn. */
    public static Relation of(Region first, Region second) {
        return of(first, second, SLIP, FILLS);
    }

    /** The relation of two regions of which only one was drawn, given the area that they share for certain. */
    public static Relation roughly(Region first, Region second, double surelyShared) {
        Relation relation = of(first, second, ROUGH, FILLS_ROUGHLY);
        return relation.kind == Kind.APART && surelyShared > SLIP * Math.min(first.area(), second.area())
                ? FREE
                : relation;
    }

    private static Relation of(Region first, Region second, double slack, double fills) {
        if (first.isEmpty() || second.isEmpty()) {
            return DISTANT;
        }
        Vec bearing = second.centroid().minus(first.centroid());
        if (first.bounds().distance(second.bounds()) > TOUCH) {
            return new Relation(Kind.APART, true, 0, bearing);
        }
        boolean firstIsInner = first.mainShell().area() <= second.mainShell().area();
        Region inner = firstIsInner ? first : second;
        Region outer = firstIsInner ? second : first;
        double shared = Overlap.estimate(inner, outer).containment();
        if (shared > slack) {
            boolean inside = shared >= 1 - slack && inner.area() < SAME_SIZE * outer.area();
            return inside ? new Relation(Kind.INSIDE, firstIsInner, 0, Vec.ZERO) : FREE;
        }
        Region holes = Overlays.union(Lists.map(holesUnder(inner, outer), Region::inside));
        if (!holes.isEmpty() && Overlap.estimate(holes, Overlays.filled(inner)).dice() >= fills) {
            return new Relation(Kind.FILLS_HOLE, firstIsInner, 1, Vec.ZERO);
        }
        return new Relation(Kind.APART, true, contact(first, second), bearing);
    }

    private static List<Outline> holesUnder(Region inner, Region outer) {
        return Lists.filter(
                outer.holes(),
                hole -> Overlap.estimate(Region.inside(hole), inner).containment() > 0.5);
    }

    private static double contact(Region first, Region second) {
        boolean shorter = first.perimeter() <= second.perimeter();
        Region own = shorter ? first : second;
        Boundary other = new Boundary(shorter ? second : first);
        List<Vec> samples = own.samples(SAMPLES);
        double touching = other.countNear(samples, TOUCH);
        if (Math.max(1, touching) < MOSTLY_SEAM * other.countNear(samples, SEAM)) {
            return 0;
        }
        if (touching == 0 && other.countNear(samples, TOUCH + own.perimeter() / SAMPLES) > 0) {
            touching = other.distance(own) <= TOUCH ? 0.5 : 0;
        }
        return touching / samples.size();
    }

    /**
     * The relation on the slices between two keys, given this one on the first key and another on the second.
     * Objects that change sides pass over each other.
     */
    public Relation and(Relation other) {
        if (!touches() && !other.touches() && bearing.dot(other.bearing) < 0) {
            return FREE;
        }
        if (kind == other.kind && firstIsInner == other.firstIsInner) {
            return new Relation(kind, firstIsInner, Math.min(contact, other.contact), Vec.ZERO);
        }
        return excludes() && other.excludes()
                ? new Relation(Kind.APART, true, Math.min(contact, other.contact), Vec.ZERO)
                : FREE;
    }

    /** This relation, without a contact that a rougher observation does not bear out. */
    public Relation checkedBy(Relation rough) {
        return kind == Kind.APART && rough.kind == Kind.APART ? and(rough) : this;
    }

    /** The relation that more than half of some observations agree on. */
    public static Relation ofMost(List<Relation> seen) {
        for (List<Relation> same : Lists.group(
                        seen, each -> Arrays.asList(each.kind.name(), String.valueOf(each.firstIsInner)))
                .values()) {
            if (2 * same.size() > seen.size()) {
                same.sort(Comparator.comparingDouble(each -> each.contact));
                return same.get((same.size() - 1) / 2);
            }
        }
        return 2 * Lists.filter(seen, Relation::excludes).size() > seen.size() ? DISTANT : FREE;
    }

    /** Whether the two may not share any area. */
    public boolean excludes() {
        return kind == Kind.APART || kind == Kind.FILLS_HOLE;
    }

    public boolean touches() {
        return contact > 0;
    }
}
