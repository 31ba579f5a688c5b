package org.meancontour.consensus;

import java.util.BitSet;
import java.util.List;
import org.meancontour.geometry.Outline;
import org.meancontour.geometry.Part;
import org.meancontour.geometry.Region;
import org.meancontour.rpsv.Mean;
import org.meancontour.rpsv.Outliers;
import org.meancontour.work.Lists;

/** The consensus of one object's outlines. It depends on their shapes and weights alone. */
public final class Consensus {
    /** Parts smaller than this share of an outline's largest do not make it an outlier. */
    private static final double MINOR_PART = 0.2;

    public final Region region;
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
        outliers = recipe.excludesOutliers ? Outliers.among(silhouettes(members)) : new BitSet();
        if (!isMinority(members, outliers)) {
            outliers.clear();
        }
        List<Delineation> kept = kept(members);
        RegionMean mean = new RegionMean(kept, recipe);
        Region first = kept.get(0).region;
        // Rounding would part rings that touch at a pixel's corner; identical regions need none.
        region =
                first.rings().size() > 1
                                && kept.stream().allMatch(member -> member.region.equals(first))
                        ? first
                        : mean.region;
        untangled = mean.rings.stream().anyMatch(ring -> ring.tidy.untangled);
        dropped = mean.dropped;
        Mean worst = Lists.best(mean.rings, ring -> ring.residual);
        reconstruction = worst.reconstruction;
        residual = worst.residual;
    }

    /** Experts who hold half of the weight are not outliers, however few they are. */
    private static boolean isMinority(List<Delineation> members, BitSet chosen) {
        return 2 * chosen.stream().mapToDouble(k -> members.get(k).weight).sum()
                < Lists.sum(members, member -> member.weight);
    }

    /**
     * One outline for each member: its shell, or for all the hull if any has several large parts.
     */
    static List<Outline> silhouettes(List<Delineation> members) {
        List<List<Part>> large =
                Lists.map(
                        members,
                        member -> {
                            double least = MINOR_PART * member.region.mainShell().area();
                            return Lists.filter(
                                    member.region.parts(), part -> part.shell.area() >= least);
                        });
        if (large.stream().allMatch(parts -> parts.size() == 1)) {
            return Lists.map(large, parts -> parts.get(0).shell);
        }
        return Lists.map(
                large,
                parts -> Region.union(Lists.map(parts, Part::region)).convexHull().mainShell());
    }

    public boolean isOutlier(int member) {
        return outliers.get(member);
    }

    /** The members that are no outliers. */
    public List<Delineation> kept(List<Delineation> members) {
        return Lists.map(
                Lists.filter(Lists.indices(members.size()), k -> !outliers.get(k)), members::get);
    }

    /** Computes the rings' means again, with their correspondences, which are too large to keep. */
    public List<Mean> rings(List<Delineation> members) {
        return new RegionMean(kept(members), recipe).rings;
    }
}
