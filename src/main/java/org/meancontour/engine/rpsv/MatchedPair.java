package org.meancontour.engine.rpsv;

import java.util.Arrays;
import java.util.Optional;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Walk;
import org.meancontour.model.overlay.Cleanup;
import org.meancontour.model.work.Lists;

/** Two outlines as polygons of equally many vertices, which correspond one to one. */
public final class MatchedPair {
    /** Nodes on a circle. Two outlines have no median to find, and need fewer than more do. */
    private static final int DENSITY = 48;

    private static final int BAND = 4;
    private static final double BEND = 2.5;

    public final Outline first;
    public final Outline second;

    /** Whether they are small traced keys that were matched along rays, so that no point slips along its outline. */
    public final boolean radial;

    /** Keeps only the vertices at which either outline, or the one half-way between them, bends. */
    private MatchedPair(Outline a, Outline b, Outline halfWay, double tolerance, boolean radial) {
        this.radial = radial;
        int n = a.size();
        int start = 0;
        while (start < n - 1 && a.isStraight((start + n - 1) % n, start, tolerance)) {
            start++;
        }
        int[] kept = new int[n];
        int count = 0;
        for (int i = 0; i < n; i++) {
            int j = (start + i) % n;
            if (i == 0
                    || count + n - i <= 3
                    || !a.isStraight(kept[count - 1], j, tolerance)
                    || !b.isStraight(kept[count - 1], j, tolerance)
                    || !halfWay.isStraight(kept[count - 1], j, tolerance)) {
                kept[count++] = j;
            }
        }
        first = Outline.of(count, i -> a.vertex(kept[i]));
        second = Outline.of(count, i -> b.vertex(kept[i]));
    }

    /** Matches as the robust method does. Swapping the outlines swaps the result. Takes the size of the pixels that both were traced along, or 0. */
    public static MatchedPair of(Outline a, Outline b, double pixel) {
        ContourSystem system = ContourSystem.ofPair(a, b, 0);
        Optional<Correspondence> rays = RayMatch.ofKeys(system, pixel);
        Correspondence match = rays.orElseGet(() -> search(system));
        double spread = new LocalWeights(match, system.weights, 0).spread;
        match = new Detail(match, match.everywhere(system.weights), Detail.tolerance(system, spread)).match();
        Outline halfWay = match.blend(match.everywhere(system.weights));
        return new MatchedPair(
                match.fitted(0).moved(system.travel.get(0)),
                match.fitted(1).moved(system.travel.get(1)),
                halfWay,
                Cleanup.tolerance(system.radius, spread) / 4,
                rays.isPresent() && RayMatch.areSmall(system, pixel));
    }

    /**
     * Returns, for each vertex of either outline, when a common walk round the two reaches it, as a
     * share of its lap. Both must have a positive area, and need not be simple.
     */
    public static double[][] vertexTimes(Outline a, Outline b) {
        ContourSystem system = ContourSystem.ofPair(a, b, 0);
        Correspondence match = match(system);
        double[][] times = new double[2][];
        for (int k = 0; k < 2; k++) {
            Walk drawn = new Walk(k == 0 ? a : b);
            double start = drawn.position(system.starts[k]);
            double scale = system.walks.get(k).length() / drawn.length();
            double[] arcs =
                    Lists.numbers(Lists.indices(drawn.outline.size()), i -> (drawn.position(i) - start) * scale);
            times[k] = Arrays.stream(match.stationsAt(k, arcs))
                    .map(station -> station / match.size())
                    .toArray();
        }
        return times;
    }

    /** Matches the nodes of two outlines directly to each other. */
    static Correspondence match(ContourSystem system) {
        return RayMatch.of(system).orElseGet(() -> search(system));
    }

    private static Correspondence search(ContourSystem system) {
        Polygons polygons = new Polygons(system, DENSITY);
        int lead = system.reference;
        int other = 1 - lead;
        Correspondence coarse = polygons.register();
        double spread = new LocalWeights(coarse, system.weights, 0).spread;
        Walk following = polygons.walks.get(other);
        FineMatch fine = new FineMatch(
                coarse.polygon(lead),
                following.outline,
                Polygons.indices(following, coarse.positions[other]),
                BAND,
                spread,
                BEND);
        double[][] positions = new double[2][];
        positions[lead] = Arrays.stream(fine.first)
                .mapToDouble(j -> coarse.position(lead, j))
                .toArray();
        positions[other] = polygons.onPolygon(
                other, Arrays.stream(fine.second).asDoubleStream().toArray());
        return polygons.onOutlines(positions);
    }
}
