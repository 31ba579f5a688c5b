package org.meancontour.consensus;

import java.util.Arrays;
import java.util.List;
import org.meancontour.geometry.Boundary;
import org.meancontour.geometry.Outline;
import org.meancontour.geometry.Overlap;
import org.meancontour.geometry.Region;
import org.meancontour.geometry.Spacing;
import org.meancontour.rpsv.Distance;
import org.meancontour.work.Lists;

/** How one outline compares with the consensus, in calibrated units. */
public final class Agreement {
    /** For an outline that is in no object. */
    public static final Agreement NONE =
            new Agreement(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    public final double rpsvDistance;
    public final double dice;
    public final double meanDistance;
    public final double largestDistance;

    /** The outline's area over that of the consensus, less one. */
    public final double sizeBias;

    private Agreement(
            double rpsvDistance,
            double dice,
            double meanDistance,
            double largestDistance,
            double sizeBias) {
        this.rpsvDistance = rpsvDistance;
        this.dice = dice;
        this.meanDistance = meanDistance;
        this.largestDistance = largestDistance;
        this.sizeBias = sizeBias;
    }

    /** Returns one agreement for each member. */
    public static List<Agreement> of(
            List<Delineation> members, Region consensus, Spacing spacing, double exponent) {
        Boundary target = new Boundary(consensus.map(spacing::scale));
        return Lists.map(
                members,
                member -> of(new Boundary(member.region.map(spacing::scale)), target, exponent));
    }

    private static Agreement of(Boundary outline, Boundary consensus, double exponent) {
        List<Outline> pair = Consensus.silhouettes(Arrays.asList(outline.region, consensus.region));
        return new Agreement(
                Math.sqrt(Distance.squared(pair.get(0), pair.get(1), exponent)),
                Overlap.exact(outline.region, consensus.region).dice(),
                outline.meanGap(consensus),
                outline.largestGap(consensus),
                outline.region.area() / consensus.region.area() - 1);
    }
}
