package org.meancontour.engine.rpsv;

import java.util.List;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.work.Lists;

/** The RPSV distance between outlines, about their homogeneous centroid. */
public final class Distance {
    private static final int COARSE_CELLS = 64;
    private static final int CELLS = 256;

    /**
     * A round that gains less than this share of d^2 is the last. Outlines that are alike converge
     * at once.
     */
    private static final double NEAR_GAIN = 0.01;

    private static final double FAR_GAIN = 5e-4;

    private static final int MOST_ROUNDS = 30;

    private Distance() {}

    /** The least d^2 over all reparameterisations, in pixels to the power 2m + 1. */
    public static double squared(Outline a, Outline b, double exponent) {
        ContourSystem system = ContourSystem.ofPair(a, b, Double.POSITIVE_INFINITY);
        Vec origin = Centroid.homogeneous(system.walks, system.weights);
        List<Representation> pair = Lists.map(system.walks, walk -> new Representation(walk, origin, exponent));
        JointRegistration joint =
                new JointRegistration(pair, system.weights, system.reference, COARSE_CELLS, true, 1e-7);
        Rpsv first = joint.points().get(0);
        if (squared(joint) < Registration.FAR * first.squaredNorm()) {
            double precision = Math.max(1e-9, NEAR_GAIN * squared(joint) / first.squaredNorm());
            return converge(new JointRegistration(pair, joint, CELLS / COARSE_CELLS), precision, NEAR_GAIN);
        }
        double squared = 0;
        for (int cells = COARSE_CELLS; cells < CELLS; cells *= 2) {
            joint = new JointRegistration(pair, joint, 2);
            squared = converge(joint, 1e-8, FAR_GAIN);
        }
        return squared;
    }

    private static double squared(JointRegistration joint) {
        List<Rpsv> q = joint.points();
        return q.get(0).squaredDistance(q.get(1));
    }

    private static double converge(JointRegistration joint, double precision, double gain) {
        double squared = squared(joint);
        double before = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_ROUNDS && squared < before * (1 - gain); round++) {
            before = squared;
            joint.improve(1, precision);
            squared = squared(joint);
        }
        return squared;
    }
}
