package org.meancontour.engine.consensus;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.meancontour.engine.blend.DepthGrid;
import org.meancontour.engine.blend.DepthMean;
import org.meancontour.engine.blend.SharedAreaCheck;
import org.meancontour.engine.rpsv.Mean;
import org.meancontour.engine.rpsv.Method;
import org.meancontour.engine.rpsv.Outliers;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Part;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.overlay.Staircase;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Medians;
import org.meancontour.model.work.Ramp;

/** The consensus of one object's outlines. It depends on their shapes and weights alone. */
public final class Consensus {
    /** Parts smaller than this share of an outline's largest do not make it an outlier. */
    private static final double MINOR_PART = 0.2;

    /** An outline that has this Dice with another is no outlier, however badly the two match. */
    private static final double ALIKE = 0.85;

    /** If all outlines lie within this many radii of their mean, none is an outlier; that takes at least 0.16. */
    private static final double NEAR = 0.11;

    /** Up to the first slenderness the blend is elastic, and from the second it is by depth maps. A disc has 6.3. */
    private static final double BRANCHED = 50;

    private static final double THIN = 70;

    /**
     * A match is trusted up to the first slenderness, and checked for slip from the second. From the third a shape
     * is a tree, whose arms are branches.
     */
    private static final double ROUND = 18;

    private static final double SLENDER = 24;

    private static final double TREE = 82;

    /** An elastic match is used up to the first {@link RegionMean#slip}, and dropped from the second. */
    private static final double SMALL_SLIP = 1.5;

    private static final double LARGE_SLIP = 2.3;

    public final Region region;

    /** Whether the paper's method loses what all drew, or adds what none drew. */
    public final boolean losesArea;

    public final boolean untangled;

    /** How many of the experts' parts and holes were left out, since too few drew them. */
    public final int dropped;

    /** How the ring with the largest residual was reconstructed. */
    public final Mean.Reconstruction reconstruction;

    public final double residual;

    private final BitSet outliers;
    private final MeanMethod meanMethod;

    /**
     * The blend is elastic where the outlines match as wholes, by depth maps where they do not, and mixed between
     * the two.
     */
    public Consensus(List<Drawing> members, MeanMethod meanMethod) {
        this.meanMethod = meanMethod;
        boolean paper = meanMethod.method == Method.PAPER;
        double slenderness = Medians.weighted(
                Lists.numbers(members, member -> slenderness(member.region)), Lists.numbers(members, member -> 1));
        double compact = paper ? 1 : Ramp.between(THIN, BRANCHED, slenderness);
        RegionMean ofAll = compact > 0 ? new RegionMean(members, meanMethod) : null;
        outliers = meanMethod.excludesOutliers && ofAll != null && !agree(members, ofAll)
                ? outliers(members)
                : new BitSet();
        List<Drawing> kept = kept(members);
        List<Region> regions = Lists.map(kept, member -> member.region);
        RegionMean mean = outliers.isEmpty() ? ofAll : new RegionMean(kept, meanMethod);
        double elastic = mean == null ? 0 : paper ? 1 : compact * matchWeight(mean, regions, slenderness);
        Region matched = mean == null || elastic == 0 ? Region.EMPTY : mean.region;
        region = blend(matched, elastic, kept, Ramp.between(TREE, THIN, slenderness));
        losesArea = paper && SharedAreaCheck.isViolated(region, regions);
        List<Mean> rings = mean == null || elastic < 0.5 ? Collections.emptyList() : mean.rings;
        untangled = rings.stream().anyMatch(ring -> ring.cleaned.untangled);
        dropped = mean == null || rings.isEmpty() ? 0 : mean.dropped;
        reconstruction = rings.isEmpty()
                ? Mean.Reconstruction.LOCAL_MEDIAN
                : Lists.best(rings, ring -> ring.residual).reconstruction;
        residual = rings.stream().mapToDouble(ring -> ring.residual).max().orElse(0);
    }

    /**
     * The slenderness that decides the blend. A wall round one or two holes is as compact as its outside. A network
     * is not.
     */
    private static double slenderness(Region outline) {
        Region whole = Staircase.welded(outline);
        return Staircase.slenderness(whole.holes().size() > 2 && whole.isThin() ? whole : Overlays.filled(whole));
    }

    /**
     * The weight of the elastic mean: from 1 for a match that holds, to 0 for one that slips. That of round
     * outlines always holds.
     */
    private static double matchWeight(RegionMean mean, List<Region> outlines, double slenderness) {
        double slender = Ramp.between(ROUND, SLENDER, slenderness);
        return slender == 0 ? 1 : 1 - slender * Ramp.between(SMALL_SLIP, LARGE_SLIP, mean.slip(outlines));
    }

    /**
     * Mixes the elastic mean, by its weight, with the mean by depth maps. Painted voxels that all agree on stay.
     * For {@code arms} see {@link DepthMean#of}.
     */
    private Region blend(Region matched, double elastic, List<Drawing> members, double arms) {
        List<Region> regions = Lists.map(members, member -> member.region);
        if (regions.stream().allMatch(regions.get(0)::equals)
                && (elastic < 1 || regions.get(0).rings().size() > 1)) {
            // Rounding would part rings that touch at a pixel's corner; identical regions need none.
            return regions.get(0);
        }
        Region mean = elastic == 1
                ? matched
                : DepthGrid.mixed(
                        matched, elastic, DepthMean.of(regions, Lists.numbers(members, member -> member.weight), arms));
        return meanMethod.painted && meanMethod.method == Method.ROBUST && elastic > 0 && !mean.isEmpty()
                ? DepthMean.bounded(mean, regions)
                : mean;
    }

    /** A consensus that a {@link Ballot} has decided place by place. */
    Consensus(Region voted, MeanMethod meanMethod) {
        this.meanMethod = meanMethod;
        region = voted;
        outliers = new BitSet();
        losesArea = false;
        untangled = false;
        dropped = 0;
        reconstruction = Mean.Reconstruction.LOCAL_MEDIAN;
        residual = 0;
    }

    /** Whether all lie so near their mean that the search for outliers would find none. */
    private static boolean agree(List<Drawing> members, RegionMean mean) {
        return members.stream().allMatch(member -> member.region.parts().size() == 1 && !member.region.isThin())
                && mean.rings.get(0).stray() < NEAR;
    }

    private static BitSet outliers(List<Drawing> members) {
        BitSet found = Outliers.among(silhouettes(Lists.map(members, member -> member.region)));
        for (int k : found.stream().toArray()) {
            found.set(k, !isLikeTheRest(members.get(k).region, without(members, found)));
        }
        return isMinority(members, found) ? found : new BitSet();
    }

    /**
     * Whether a thin outline overlaps well with another. The RPSV distance between thin shapes tells more of their
     * match than of their difference.
     */
    private static boolean isLikeTheRest(Region region, List<Drawing> rest) {
        return rest.stream()
                .anyMatch(other -> other.region.isThin()
                        && Overlap.estimate(region, other.region).dice() >= ALIKE);
    }

    /**
     * Whether some members hold under half of the weight. Experts who hold half of the weight are not outliers,
     * however few they are.
     */
    private static boolean isMinority(List<Drawing> members, BitSet chosen) {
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
        return Lists.map(large, parts -> Overlays.union(Lists.map(parts, Part::region))
                .convexHull()
                .mainShell());
    }

    public boolean isOutlier(int member) {
        return outliers.get(member);
    }

    /** The members that are no outliers. */
    public List<Drawing> kept(List<Drawing> members) {
        return without(members, outliers);
    }

    private static List<Drawing> without(List<Drawing> members, BitSet left) {
        return Lists.pick(members, Lists.filter(Lists.indices(members.size()), k -> !left.get(k)));
    }

    /** Computes the rings' means again, with their correspondences, which are too large to keep. */
    public List<Stations> stations(List<Drawing> members) {
        if (reconstruction == Mean.Reconstruction.LOCAL_MEDIAN) {
            return Stations.nearest(region, Lists.map(kept(members), member -> member.region));
        }
        return Lists.map(
                new RegionMean(kept(members), meanMethod).rings, ring -> new Stations(ring.stations, ring.matched));
    }
}
