package org.meancontour.consensus;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.meancontour.geometry.Outline;
import org.meancontour.geometry.Overlap;
import org.meancontour.geometry.Part;
import org.meancontour.geometry.Region;
import org.meancontour.local.Breach;
import org.meancontour.local.HeldMean;
import org.meancontour.rpsv.Mean;
import org.meancontour.rpsv.Method;
import org.meancontour.rpsv.Outliers;
import org.meancontour.work.Lists;

/** The consensus of one object's outlines. It depends on their shapes and weights alone. */
public final class Consensus {
    /** Parts smaller than this share of an outline's largest do not make it an outlier. */
    private static final double MINOR_PART = 0.2;

    /** An outline that has this Dice with another is no outlier, however badly the two match. */
    private static final double ALIKE = 0.85;

    /** In radii. An outlier lies at least 0.16 from the mean. */
    private static final double NEAR = 0.11;

    public final Region region;

    /** Whether the paper's method loses what all drew, or adds what none drew. */
    public final boolean breaches;

    public final boolean untangled;

    /** How many of the experts' parts and holes were left out, since too few drew them. */
    public final int dropped;

    /** That of the ring with the largest residual. */
    public final Mean.Reconstruction reconstruction;

    public final double residual;

    private final BitSet outliers;
    private final Recipe recipe;

    public Consensus(List<Delineation> members, Recipe recipe) {
        this.recipe = recipe;
        RegionMean ofAll = new RegionMean(members, recipe);
        outliers = recipe.excludesOutliers && !agree(members, ofAll) ? outliers(members) : new BitSet();
        List<Delineation> kept = kept(members);
        RegionMean mean = outliers.isEmpty() ? ofAll : new RegionMean(kept, recipe);
        List<Region> regions = Lists.map(kept, member -> member.region);
        Region first = regions.get(0);
        boolean local = false;
        if (first.rings().size() > 1 && regions.stream().allMatch(first::equals)) {
            // Rounding would part rings that touch at a pixel's corner; identical regions need
            // none.
            region = first;
        } else if (recipe.method == Method.PAPER) {
            region = mean.region;
        } else {
            HeldMean held =
                    HeldMean.of(mean.region, regions, Lists.numbers(kept, member -> member.weight), mean.matches());
            region = held.region;
            local = held.isLocal;
        }
        breaches = recipe.method == Method.PAPER && Breach.isClear(region, regions);
        untangled = !local && mean.rings.stream().anyMatch(ring -> ring.cleaned.untangled);
        dropped = local ? 0 : mean.dropped;
        Mean worst = Lists.best(mean.rings, ring -> ring.residual);
        reconstruction = local ? Mean.Reconstruction.LOCAL_MEDIAN : worst.reconstruction;
        residual = worst.residual;
    }

    /** Whether all lie so near their mean that the search for outliers would find none. */
    private static boolean agree(List<Delineation> members, RegionMean mean) {
        return members.stream().allMatch(member -> member.region.parts().size() == 1 && !member.region.isThin())
                && mean.rings.get(0).stray() < NEAR;
    }

    private static BitSet outliers(List<Delineation> members) {
        BitSet found = Outliers.among(silhouettes(Lists.map(members, member -> member.region)));
        for (int k : found.stream().toArray()) {
            found.set(k, !isLikeTheRest(members.get(k).region, without(members, found)));
        }
        return isMinority(members, found) ? found : new BitSet();
    }

    /** The RPSV distance between thin shapes tells more of their match than of their difference. */
    private static boolean isLikeTheRest(Region region, List<Delineation> rest) {
        return rest.stream()
                .anyMatch(other -> other.region.isThin()
                        && Overlap.estimate(region, other.region).dice() >= ALIKE);
    }

    /** Experts who hold half of the weight are not outliers, however few they are. */
    private static boolean isMinority(List<Delineation> members, BitSet chosen) {
        return 2 * chosen.stream().mapToDouble(k -> members.get(k).weight).sum()
                < Lists.sum(members, member -> member.weight);
    }

    /**
     * One outline for each member: its shell, or for all the hull if any has several large parts.
     */
    static List<Outline> silhouettes(List<Region> members) {
        List<List<Part>> large = new ArrayList<>();
        for (Region member : members) {
            double least = MINOR_PART * member.mainShell().area();
            large.add(Lists.filter(member.parts(), part -> part.shell.area() >= least));
        }
        if (large.stream().allMatch(parts -> parts.size() == 1)) {
            return Lists.map(large, parts -> parts.get(0).shell);
        }
        return Lists.map(large, parts -> Region.union(Lists.map(parts, Part::region))
                .convexHull()
                .mainShell());
    }

    public boolean isOutlier(int member) {
        return outliers.get(member);
    }

    /** The members that are no outliers. */
    public List<Delineation> kept(List<Delineation> members) {
        return without(members, outliers);
    }

    private static List<Delineation> without(List<Delineation> members, BitSet left) {
        return Lists.pick(members, Lists.filter(Lists.indices(members.size()), k -> !left.get(k)));
    }

    /** Computes the rings' means again, with their correspondences, which are too large to keep. */
    public List<Stations> stations(List<Delineation> members) {
        if (reconstruction == Mean.Reconstruction.LOCAL_MEDIAN) {
            return Stations.nearest(region, Lists.map(kept(members), member -> member.region));
        }
        return Lists.map(
                new RegionMean(kept(members), recipe).rings, ring -> new Stations(ring.stations, ring.matched));
    }
}
