package org.meancontour.engine.consensus;

import java.util.Arrays;
import java.util.List;
import org.meancontour.engine.rpsv.Distance;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.geometry.Boundary;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Spacing;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.work.Lists;

/** How one outline compares with the consensus, in calibrated units. */
public final class Agreement {
    /** The agreement of an outline that is in no object. */
    public static final Agreement NONE = new Agreement(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    public final double dice;
    public final double meanDistance;
    public final double largestDistance;

    /** The outline's area over that of the consensus, less one. */
    public final double sizeBias;

    private Agreement(double dice, double meanDistance, double largestDistance, double sizeBias) {

        this.dice = dice;
        this.meanDistance = meanDistance;
        this.largestDistance = largestDistance;
        this.sizeBias = sizeBias;
    }

    /** Returns one agreement for each member. */
    public static List<Agreement> of(List<Drawing> members, Region consensus, Spacing spacing) {
        Boundary target = new Boundary(consensus.map(spacing::scale));
        return Lists.map(members, member -> of(new Boundary(member.region.map(spacing::scale)), target));
    }

    /** The same without the distances, which take longest. */
    public static List<Agreement> inArea(List<Drawing> members, Region consensus) {
        return Lists.map(
                members,
                member -> new Agreement(
                        Overlap.exact(member.region, consensus).dice(),
                        Double.NaN,
                        Double.NaN,
                        member.region.area() / consensus.area() - 1));
    }

    /**
     * The RPSV distance between an outline and the consensus. It takes longer than all the rest, so it is found
     * only where it is shown.
     */
    public static double rpsvDistance(Region outline, Region consensus, Spacing spacing, double exponent) {
        List<Outline> pair =
                Consensus.silhouettes(Arrays.asList(outline.map(spacing::scale), consensus.map(spacing::scale)));
        return Math.sqrt(Distance.squared(pair.get(0), pair.get(1), exponent));
    }

    private static Agreement of(Boundary outline, Boundary consensus) {
        Boundary.Gaps gaps = outline.gaps(consensus);
        return new Agreement(
                Overlap.exact(outline.region, consensus.region).dice(),
                gaps.mean,
                gaps.largest,
                outline.region.area() / consensus.region.area() - 1);
    }
}
