package org.meancontour.local;

import java.util.Arrays;
import java.util.List;
import org.meancontour.geometry.Cleanup;
import org.meancontour.geometry.Region;
import org.meancontour.geometry.Vec;
import org.meancontour.work.Lists;

/** An elastic mean, held to what its outlines share, or else replaced by their local median. */
public final class HeldMean {
    /**
     * Stretches that lie more widths apart than this are two things, and not one that is in doubt.
     */
    private static final double SIDE_BY_SIDE = 3;

    public final Region region;

    /** Whether the elastic mean was given up. */
    public final boolean isLocal;

    private HeldMean(Region region, boolean isLocal) {
        this.region = region;
        this.isLocal = isLocal;
    }

    /** Takes the elastic mean, and the matches between the outlines that it rests on. */
    public static HeldMean of(Region elastic, List<Region> outlines, double[] weights, List<Match> matches) {
        HeldMean unchanged = new HeldMean(elastic, false);
        if (outlines.size() < 2 || Breach.isNegligible(doubt(elastic, outlines, weights))) {
            return unchanged;
        }
        Alignment alignment = Alignment.of(outlines);
        if (!alignment.succeeded) {
            return unchanged;
        }
        Vec back = Vec.mean(Lists.indices(weights.length), alignment.shifts::get, k -> weights[k])
                .times(-1);
        List<Region> placed = Lists.map(alignment.apply(outlines), region -> region.moved(back));
        Region widened = alignment.widened(elastic);
        double doubt = doubt(widened, placed, weights);
        double gross = isThin(outlines) ? Breach.GROSS / 2 : Breach.GROSS;
        if (!alignment.isStill() && doubt < gross) {
            return unchanged;
        }
        double area = Lists.sum(placed, Region::area) / placed.size();
        double width = Lists.sum(placed, Region::width) / placed.size();
        Travel travel = new Travel(matches, width, alignment.moves() ? Double.POSITIVE_INFINITY : SIDE_BY_SIDE * width);
        Breach breach = Breach.of(widened, placed);
        Breach fault = breach.only(piece -> !travel.sweeps(piece));
        double unexplained = doubt - (breach.area() - fault.area()) / area;
        if (unexplained >= gross) {
            Region local = Cleanup.onGrid(alignment.narrowed(LocalMedian.of(placed, weights)));
            return local.isEmpty() ? unchanged : new HeldMean(local, true);
        }
        return alignment.isStill() && fault.area() >= Breach.SLIGHT * area
                ? new HeldMean(fault.undone(), false)
                : unchanged;
    }

    private static boolean isThin(List<Region> outlines) {
        return outlines.stream().anyMatch(Region::isThin);
    }

    /**
     * The breach, as a share of the area. A wrong match of wiry outlines can also drop or keep a
     * whole branch, so their mean must agree with every majority too.
     */
    private static double doubt(Region mean, List<Region> outlines, double[] weights) {
        int n = outlines.size();
        double[] rising = weights.clone();
        Arrays.sort(rising);
        int many = n;
        if (n > 2 && LocalMedian.areWiry(outlines)) {
            double lead = -Arrays.stream(rising).sum();
            for (many = 0; lead <= 0; many++) {
                lead += 2 * rising[many];
            }
        }
        return Breach.estimate(mean, outlines, many, n - many);
    }
}
