package org.meancontour.engine.rpsv;

import java.util.Arrays;

/**
 * The reparameterisation of an outline that brings its RPSV closest to a target Q.
 *
 * <p>The norm of q does not depend on the parameterisation, so this maximises
 *
 * <pre>F(s) = sum_j Q_j . (C(s_j+1) - C(s_j)) / sqrt(D_j) + mu sum_j log D_j</pre>
 *
 * by damped Newton steps of O(cells) each. The weak barrier keeps every cell's length positive.
 * This solves the paper's Euler-Lagrange equation, whose own gradient descent is unstable.
 */
final class Registration {
    private static final double BARRIER = 1e-4;
    private static final int MAX_STEPS = 60;

    /** The squared distance, as a share of the squared norm, from which local optima are likely. */
    static final double FAR = 0.04;

    private final Representation outline;
    private final int cells;
    private final CyclicTridiagonal curvature;
    private final double[] gradient;
    private final double[] step;
    private Representation.Samples at;
    private Representation.Samples trial;
    private Rpsv target;
    private double norm;
    private double barrier;
    private double enough;
    private double value;

    /** Starts from the cells that begin at some positions. */
    Registration(Representation outline, double[] positions) {
        this.outline = outline;
        cells = positions.length;
        target = new Rpsv(0);
        curvature = new CyclicTridiagonal(cells);
        gradient = new double[cells];
        step = new double[cells];
        at = new Representation.Samples(cells);
        trial = new Representation.Samples(cells);
        moveTo(positions);
    }

    private void moveTo(double[] positions) {
        System.arraycopy(positions, 0, at.s, 0, cells);
        outline.sample(at);
    }

    double[] positions() {
        return Arrays.copyOf(at.s, cells);
    }

    Rpsv point() {
        return at.point();
    }

    /**
     * Sets the target, and the share of its squared norm that a step must gain for another to
     * follow.
     */
    void aimAt(Rpsv next, double precision) {
        target = next;
        norm = next.squaredNorm();
        barrier = BARRIER * norm / cells;
        enough = precision * norm;
    }

    /**
     * From evenly spaced positions, finds the start point too, by climbing from the best of them. A
     * thorough search also tries a global one, if the outline is still far from the target.
     */
    void search(boolean thorough) {
        Rpsv even = point();
        moveTo(outline.walk.even(cells, target.bestShift(even) * outline.length / cells));
        improve();
        if (!thorough || point().squaredDistance(target) < FAR * norm) {
            return;
        }
        double[] local = positions();
        double localValue = value;
        moveTo(Arrays.stream(new GlobalSearch(target, even).best())
                .map(cell -> cell * outline.length / cells)
                .toArray());
        improve();
        if (value <= localValue + 10 * enough) {
            moveTo(local);
        }
    }

    /** Climbs to the nearest optimum. */
    void improve() {
        value = evaluate(at);
        double unit = norm * cells / (outline.length * outline.length);
        double damping = 0;
        for (int i = 0; i < MAX_STEPS; i++) {
            differentiate();
            while (!curvature.solve(damping, gradient, step)) {
                damping = Math.max(4 * damping, 1e-4 * unit);
                if (!(damping > 0 && damping < 1e30 * unit)) {
                    return;
                }
            }
            damping /= 4;
            if (climb() < enough) {
                return;
            }
        }
    }

    /** Moves along the Newton step as far as that helps, and returns the gain. */
    private double climb() {
        double fraction = 1;
        for (int j = 0; j < cells; j++) {
            double shrink = step[j] - step[j + 1 == cells ? 0 : j + 1];
            double room = 0.9 * (at.s[j + 1] - at.s[j]);
            if (fraction * shrink > room) {
                fraction = room / shrink;
            }
        }
        for (int attempt = 0; attempt < 8; attempt++, fraction /= 3) {
            for (int j = 0; j < cells; j++) {
                trial.s[j] = at.s[j] + fraction * step[j];
            }
            outline.sample(trial);
            double gain = evaluate(trial) - value;
            if (gain > 0) {
                Representation.Samples spare = at;
                at = trial;
                trial = spare;
                value += gain;
                return gain;
            }
        }
        return 0;
    }

    private double evaluate(Representation.Samples p) {
        double sum = 0;
        double logarithms = 0;
        double product = 1;
        double perCell = cells / outline.length;
        for (int j = 0; j < cells; j++) {
            double d = p.s[j + 1] - p.s[j];
            sum += projection(p, j) * p.scale[j];
            product *= d * perCell;
            if (j % 16 == 15 || j == cells - 1) {
                logarithms += Math.log(product);
                product = 1;
            }
        }
        return sum + barrier * logarithms;
    }

    private double projection(Representation.Samples p, int j) {
        return target.x[j] * (p.cx[j + 1] - p.cx[j]) + target.y[j] * (p.cy[j + 1] - p.cy[j]);
    }

    /** Sets the gradient of F, and minus its Hessian. */
    private void differentiate() {
        Arrays.fill(gradient, 0);
        Arrays.fill(curvature.diagonal, 0);
        for (int j = 0; j < cells; j++) {
            int next = j + 1 == cells ? 0 : j + 1;
            double qx = target.x[j];
            double qy = target.y[j];
            double u = at.scale[j];
            double inverse = u * u;
            double u3 = u * inverse;
            double p = projection(at, j);
            double a = qx * at.fx[j] + qy * at.fy[j];
            double b = qx * at.fx[j + 1] + qy * at.fy[j + 1];
            double byLength = barrier * inverse - p * u3 / 2;
            double byLengthTwice = (0.75 * p * u3 - barrier * inverse) * inverse;
            gradient[j] -= a * u + byLength;
            gradient[next] += b * u + byLength;
            curvature.diagonal[j] += (qx * at.slopeX[j] + qy * at.slopeY[j]) * u + a * u3 - byLengthTwice;
            curvature.diagonal[next] -= (qx * at.slopeX[j + 1] + qy * at.slopeY[j + 1]) * u - b * u3 + byLengthTwice;
            curvature.off[j] = byLengthTwice - (a + b) * u3 / 2;
        }
    }
}
