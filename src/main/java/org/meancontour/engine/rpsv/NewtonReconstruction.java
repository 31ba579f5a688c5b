package org.meancontour.engine.rpsv;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.work.Lists;

/**
 * The paper's Appendix C: finds the outline whose RPSV is the mean q. Its direction u from the
 * origin is that of q, and its ray lengths rho solve
 *
 * <pre>rho_j^m sqrt(v_j) = |q_j|,   v_j^2 = (rho_j+1 - rho_j-1)^2 + rho_j^2 |u_j+1 - u_j-1|^2</pre>
 *
 * by Newton steps on a cyclic tridiagonal system, which needs pivoting since its diagonal is weak.
 * The speed v is in polar form, as the paper's |r_j+1 - r_j-1| makes the system singular for |m| up
 * to 1/2. A rough mean q has no smooth preimage, so the iteration often fails.
 */
final class NewtonReconstruction {
    private static final int MAX_STEPS = 25;
    private static final double CONVERGED = 1e-7;

    private final Correspondence match;
    private final double[] weights;
    private final Vec origin;
    private final double exponent;
    private final Vec[] q;

    NewtonReconstruction(Correspondence match, double[] weights, Vec origin, double exponent) {
        this.match = match;
        this.weights = weights;
        this.origin = origin;
        this.exponent = exponent;
        q = new Vec[match.size()];
        List<Integer> outlines = Lists.indices(match.outlines());
        Arrays.setAll(q, j -> Vec.mean(outlines, k -> rpsv(match.polygon(k), j), k -> weights[k]));
    }

    private Vec rpsv(Outline curve, int j) {
        Vec r = curve.vertex(j).minus(origin);
        return Representation.rescale(r, exponent)
                .times(Math.sqrt(velocity(curve, j).length()));
    }

    /** The radial and the angular part of the central difference. */
    private Vec velocity(Outline curve, int j) {
        Vec before = curve.vertex(j == 0 ? curve.size() - 1 : j - 1).minus(origin);
        Vec after = curve.vertex(j + 1).minus(origin);
        double turn = Representation.rescale(after, 0).distance(Representation.rescale(before, 0));
        return new Vec(after.length() - before.length(), curve.vertex(j).distance(origin) * turn);
    }

    /** Returns |q(curve) - q| / |q|. */
    double residual(Outline curve) {
        double error = 0;
        double norm = 0;
        for (int j = 0; j < q.length; j++) {
            Vec difference = rpsv(curve, j).minus(q[j]);
            error += difference.dot(difference);
            norm += q[j].dot(q[j]);
        }
        return Math.sqrt(error / norm);
    }

    /** Returns the solution, if the iteration converges to one near the start and no rougher. */
    Optional<Outline> solve(Outline start) {
        int n = q.length;
        if (Arrays.stream(q).anyMatch(value -> !(value.length() > 0 && Double.isFinite(value.length())))) {
            return Optional.empty();
        }
        Vec[] u = new Vec[n];
        Arrays.setAll(u, j -> q[j].times(1 / q[j].length()));
        double[] rho = new double[n];
        Arrays.setAll(rho, j -> start.vertex(j).distance(origin));
        double farthest = 100 * Arrays.stream(rho).max().orElse(0);
        for (int i = 0; i < MAX_STEPS && Arrays.stream(rho).allMatch(length -> length > 0 && length < farthest); i++) {
            Outline curve = Outline.of(n, j -> origin.plus(u[j].times(rho[j])));

            if (residual(curve) < CONVERGED) {
                return isNear(curve, start) ? Optional.of(curve) : Optional.empty();
            }
            if (!step(curve, rho)) {
                break;
            }
        }
        return Optional.empty();
    }

    /** Updates rho. Each row is the equation's relative error, so m = 0 is no special case. */
    private boolean step(Outline curve, double[] rho) {
        int n = q.length;
        DMatrixSparseTriplet entries = new DMatrixSparseTriplet(n, n, 3 * n);
        DMatrixRMaj right = new DMatrixRMaj(n, 1);
        for (int j = 0; j < n; j++) {
            int before = (j + n - 1) % n;
            int after = (j + 1) % n;
            Vec v = velocity(curve, j);
            double twiceSquared = 2 * v.dot(v);
            entries.addItem(j, before, -v.x / twiceSquared);
            entries.addItem(j, j, (exponent + v.y * v.y / twiceSquared) / rho[j]);
            entries.addItem(j, after, v.x / twiceSquared);
            right.set(j, q[j].length() / rpsv(curve, j).length() - 1);
        }
        if (MatrixFeatures_DDRM.hasUncountable(right)) {
            return false;
        }
        LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver = LinearSolverFactory_DSCC.lu(FillReducing.NONE);
        if (!solver.setA(DConvertMatrixStruct.convert(entries, new DMatrixSparseCSC(n, n, 3 * n)))) {
            return false;
        }
        DMatrixRMaj change = new DMatrixRMaj(n, 1);
        solver.solve(right, change);
        Arrays.setAll(rho, j -> rho[j] + change.get(j));
        return true;
    }

    /**
     * An exact solution can make up for lost length by swelling or by zigzags. It is kept only if
     * it is as close to the start as the inputs are, and turns hardly more than they do.
     */
    private boolean isNear(Outline curve, Outline start) {
        double spread = 0;
        double turning = 0;
        for (int k = 0; k < match.outlines(); k++) {
            spread += weights[k] * meanDistance(match.polygon(k), start);
            turning = Math.max(turning, turning(match.polygon(k)));
        }
        return meanDistance(curve, start) <= spread + 1e-6 * start.radius() && turning(curve) <= 1.25 * turning;
    }

    private static double meanDistance(Outline a, Outline b) {
        return Lists.sum(Lists.indices(a.size()), j -> a.vertex(j).distance(b.vertex(j))) / a.size();
    }

    private static double turning(Outline curve) {
        double total = 0;
        for (int j = 0; j < curve.size(); j++) {
            Vec out = curve.vertex(j + 1).minus(curve.vertex(j));
            Vec in = curve.vertex(j).minus(curve.vertex(j == 0 ? curve.size() - 1 : j - 1));
            total += Math.abs(Math.atan2(in.cross(out), in.dot(out)));
        }
        return total;
    }
}
