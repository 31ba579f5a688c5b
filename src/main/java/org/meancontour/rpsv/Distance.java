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

    /** A step or a round that gains less than this share of d^2 is the last. */
    private static final double ENOUGH = 0.01;

    private static final int MOST_ROUNDS = 30;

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
                        pair, system.weights, system.reference, COARSE_CELLS, true, 1e-6);
        double squared = 0;
        for (int cells = 2 * COARSE_CELLS; cells <= CELLS; cells *= 2) {
            joint = new JointRegistration(pair, joint);
            squared = converge(joint);
        }
        return squared;
    }

    private static double converge(JointRegistration joint) {
        List<Rpsv> q = joint.points();
        double squared = q.get(0).squaredDistance(q.get(1));
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double before = squared;
            joint.improve(1, Math.max(1e-9, ENOUGH * before / q.get(0).squaredNorm()));
            q = joint.points();
            squared = q.get(0).squaredDistance(q.get(1));
            if (squared >= before * (1 - ENOUGH)) {
                break;
            }
        }
        return squared;
    }
}
