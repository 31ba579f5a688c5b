package org.meancontour.engine.rpsv;

import java.util.List;
import java.util.Optional;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.overlay.Cleanup;
import org.meancontour.model.work.Lists;

/** The paper's Algorithm 2: register, average, move the origin to the proper centroid, repeat. */
final class PaperMean {
    /**
     * The proper centroid can be many radii away, and need not be unique; it is kept this close.
     */
    private static final double CENTROID_BOUND = 0.25;

    private static final int CENTROID_ROUNDS = 3;
    private static final double PRECISION = 1e-10;

    private PaperMean() {}

    static Mean of(List<Outline> outlines, double[] weights, double exponent) {
        if (exponent == -0.5) {
            throw new IllegalArgumentException("With the exponent -1/2 the RPSV does not tell an outline's size.");
        }
        ContourSystem system = new ContourSystem(outlines, weights, 0.25);
        Vec home = Centroid.homogeneous(system.walks, system.weights);
        Vec origin = home;
        JointRegistration joint = new JointRegistration(
                represent(system, origin, exponent), system.weights, system.reference, 64, true, PRECISION);
        joint.improve(3, PRECISION);
        for (int round = 0; round < CENTROID_ROUNDS; round++) {
            Correspondence match = new Correspondence(system.walks, joint.positions());
            Vec away = origin.plus(Centroid.properShift(match, system.weights, origin, exponent))
                    .minus(home);
            origin = home.plus(away.times(Math.min(1, CENTROID_BOUND * system.radius / away.length())));
            joint = new JointRegistration(represent(system, origin, exponent), joint, 2);
            joint.improve(2, PRECISION);
        }
        return reconstruct(system, new Correspondence(system.walks, joint.positions()), origin, exponent);
    }

    private static List<Representation> represent(ContourSystem system, Vec origin, double exponent) {
        return Lists.map(system.walks, walk -> new Representation(walk, origin, exponent));
    }

    private static Mean reconstruct(ContourSystem system, Correspondence match, Vec origin, double exponent) {
        double[][] weights = rootSpeedWeights(match, system.weights);
        Outline closedForm = match.blend(weights);
        double tolerance = Cleanup.tolerance(system.radius, 0);
        Detail detail = new Detail(match, weights, tolerance);
        Outline detailed = detail.match().blend(detail.weights());
        Vec travel = system.meanTravel();

        NewtonReconstruction newton = new NewtonReconstruction(match, system.weights, origin, exponent);
        Optional<Outline> solved = newton.solve(closedForm);
        if (solved.isPresent()) {
            Outline exact = solved.get();
            List<Vec> change =
                    Lists.map(Lists.indices(match.size()), j -> exact.vertex(j).minus(closedForm.vertex(j)));
            double[] dx = detail.interpolate(Lists.numbers(change, way -> way.x));
            double[] dy = detail.interpolate(Lists.numbers(change, way -> way.y));
            Outline changed = Outline.of(dx.length, j -> detailed.vertex(j).plus(new Vec(dx[j], dy[j])));
            Cleanup cleaned = Cleanup.of(changed.moved(travel), tolerance);
            if (!cleaned.untangled) {
                return new Mean(
                        cleaned,
                        Mean.Reconstruction.NEWTON,
                        newton.residual(exact),
                        exact.moved(travel),
                        match,
                        system);
            }
        }
        return new Mean(
                Cleanup.of(detailed.moved(travel), tolerance),
                Mean.Reconstruction.CLOSED_FORM,
                newton.residual(closedForm),
                closedForm.moved(travel),
                match,
                system);
    }

    /**
     * The closed form r = sum w sqrt(D_k) r_k / sum w sqrt(D_k) has the direction of the mean q,
     * and takes the mean's root speed to be the mean of the root speeds.
     */
    private static double[][] rootSpeedWeights(Correspondence match, double[] weights) {
        double[][] local = match.everywhere(weights);
        for (int k = 0; k < local.length; k++) {
            for (int j = 0; j < match.size(); j++) {
                local[k][j] *= Math.sqrt(match.speed(k, j)) + 1e-12;
            }
        }
        return LocalWeights.normalise(local);
    }
}
