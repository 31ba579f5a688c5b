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
    public final double rpsvDistance;
    public final double dice;
    public final double meanDistance;
    public final double largestDistance;

    /** The outline's area over that of the consensus, less one. */
    public final double sizeBias;

    private Agreement(
            Delineation outline, Delineation consensus, Boundary target, double exponent) {
        List<Outline> pair = Consensus.silhouettes(Arrays.asList(outline, consensus));
        rpsvDistance = Math.sqrt(Distance.squared(pair.get(0), pair.get(1), exponent));
        dice = Overlap.exact(outline.region, consensus.region).dice();
        Boundary boundary = new Boundary(outline.region);
        meanDistance = boundary.meanGap(target);
        largestDistance = boundary.largestGap(target);
        sizeBias = outline.region.area() / consensus.region.area() - 1;
    }

    /** Returns one agreement for each member. */
    public static List<Agreement> of(
            List<Delineation> members, Region consensus, Spacing spacing, double exponent) {
        Delineation mean = members.get(0).with(consensus.map(spacing::scale));
        Boundary target = new Boundary(mean.region);
        return Lists.map(
                members,
                member ->
                        new Agreement(
                                member.with(member.region.map(spacing::scale)),
                                mean,
                                target,
                                exponent));
    }
}
