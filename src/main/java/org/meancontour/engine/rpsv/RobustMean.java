package org.meancontour.engine.rpsv;

import java.util.List;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.geometry.Walk;
import org.meancontour.model.overlay.Cleanup;

/** The default mean: RPSV registration, finer matching to the running mean, and local weights. */
final class RobustMean {
    /** Nodes on a circle. Scores gain nothing beyond this, and lose below 64. */
    private static final int DENSITY = 96;

    private static final int BAND = 4;

    private static final int MATCHING_ROUNDS = 2;
    private static final int WEIGHTING_ROUNDS = 12;

    /** The stiffness of the finer matching, in units of the outlines' spread. */
    private static final double BEND = 1.8;

    /**
     * With three outlines or more, where they agree matters, so they stay put up to this many
     * radii.
     */
    private static final double NEAR = 0.5;

    private RobustMean() {}

    static Mean of(List<Outline> outlines, double[] weights) {
        boolean pair = outlines.size() == 2;
        ContourSystem system = new ContourSystem(outlines, weights, pair ? 0 : NEAR);
        Correspondence match =
                pair ? MatchedPair.match(system) : RayMatch.of(system).orElseGet(() -> matchToRunningMean(system));
        LocalWeights local = new LocalWeights(match, system.weights, WEIGHTING_ROUNDS);
        Detail detail = new Detail(match, local.weights, Detail.tolerance(system, local.spread));
        Vec travel = system.meanTravel();
        Outline curve = detail.match().blendFitted(detail.weights()).moved(travel);
        return new Mean(
                Cleanup.of(curve, Cleanup.tolerance(system.radius, local.spread)),
                Mean.Reconstruction.LOCAL_WEIGHTS,
                Double.NaN,
                local.mean.moved(travel),
                match,
                system);
    }

    private static Correspondence matchToRunningMean(ContourSystem system) {
        Polygons polygons = new Polygons(system, DENSITY);
        Correspondence match = polygons.register();
        for (int round = 0; round < MATCHING_ROUNDS; round++) {
            match = rematch(polygons, match, new LocalWeights(match, system.weights, 2));
        }
        return polygons.onOutlines(match.positions);
    }

    /** Matches every polygon anew to the nodes of the present mean. */
    private static Correspondence rematch(Polygons polygons, Correspondence match, LocalWeights local) {
        Walk mean = new Walk(local.mean);
        if (mean.length() == 0) {
            return match;
        }
        Nodes template = Nodes.of(mean, DENSITY);
        Correspondence guide = match.at(Polygons.indices(mean, template.positions));
        double[][] positions = new double[match.outlines()][];
        for (int k = 0; k < positions.length; k++) {
            Walk walk = polygons.walks.get(k);
            FineMatch fine = new FineMatch(
                    template.polygon,
                    walk.outline,
                    Polygons.indices(walk, guide.positions[k]),
                    BAND,
                    local.spread,
                    BEND);
            positions[k] = polygons.onPolygon(k, fine.partners(template.size(), walk.outline.size()));
        }
        return new Correspondence(polygons.walks, positions);
    }
}
