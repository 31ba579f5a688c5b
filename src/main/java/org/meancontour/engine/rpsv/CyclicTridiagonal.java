package org.meancontour.engine.rpsv;

/**
 * A symmetric, cyclic tridiagonal matrix, solved by LDL' in O(n). Unlike a general solver it tells
 * at no cost whether the matrix is positive definite, which the damping of Newton steps needs.
 */
final class CyclicTridiagonal {
    final double[] diagonal;

    /** Entry j couples j and j + 1; the last couples the last unknown and the first. */
    final double[] off;

    private final double[] inversePivot;
    private final double[] lastRow;

    CyclicTridiagonal(int size) {
        diagonal = new double[size];
        off = new double[size];
        inversePivot = new double[size];
        lastRow = new double[size];
    }

    /** Solves (A + damping I) x = b, or returns false if that matrix is not positive definite. */
    boolean solve(double damping, double[] b, double[] x) {
        int last = diagonal.length - 1;
        double pivot = diagonal[0] + damping;
        double corner = diagonal[last] + damping;
        double fill = off[last];
        x[0] = b[0];
        x[last] = b[last];
        for (int j = 0; j < last; j++) {
            if (!(pivot > 0)) {
                return false;
            }
            double inverse = 1 / pivot;
            inversePivot[j] = inverse;
            lastRow[j] = j == last - 1 ? fill + off[j] : fill;
            corner -= lastRow[j] * lastRow[j] * inverse;
            x[last] -= lastRow[j] * inverse * x[j];
            if (j < last - 1) {
                double factor = off[j] * inverse;
                pivot = diagonal[j + 1] + damping - factor * off[j];
                fill *= -factor;
                x[j + 1] = b[j + 1] - factor * x[j];
            }
        }
        if (!(corner > 0)) {
            return false;
        }
        x[last] /= corner;
        for (int j = last - 1; j >= 0; j--) {
            double next = j < last - 1 ? off[j] * x[j + 1] : 0;
            x[j] = (x[j] - next - lastRow[j] * x[last]) * inversePivot[j];
        }
        return true;
    }
}
