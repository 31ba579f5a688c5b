package org.meancontour.rpsv;

import java.util.Arrays;
import java.util.List;
import org.meancontour.geometry.Outline;
import org.meancontour.geometry.Vec;
import org.meancontour.work.Lists;

/** The RPSV distance between outlines, about their homogeneous centroid. */
public final class Distance {
    private static final int COARSE_CELLS = 64;
    private static final int CELLS = 256;

    private Distance() {}

    /** The least d^2 over all reparameterisations, in pixels to the power 2m + 1. */
    public static double squared(Outline a, Outline b, double exponent) {
        ContourSystem system =
                new ContourSystem(
                        Arrays.asList(a, b), new double[] {1, 1}, Double.POSITIVE_INFINITY);
        Vec origin = Centroid.homogeneous(system.walks, system.weights);
        List<Representation> pair =
                Lists.map(system.walks, walk -> new Representation(walk, origin, exponent));
        JointRegistration joint =
                new JointRegistration(
                        pair, system.weights, system.reference, COARSE_CELLS, true, 1e-7);
        while (joint.positions[0].length < CELLS) {
            joint =
                    new JointRegistration(
                            pair,
                            system.weights,
                            new Correspondence(system.walks, joint.positions).halved().positions,
                            1e-8);
            joint.converge();
        }
        List<Rpsv> q = joint.points();
        return q.get(0).squaredDistance(q.get(1));
    }
}
