package org.meancontour.model.drawing;

import java.util.Arrays;
import java.util.List;
import org.meancontour.model.work.Lists;

/**
 * Takes the indices of a voxel's centre to a place in the scanner: right, anterior and superior.
 */
public final class Affine {
    /** The steps along the three axes, and then the place of the first voxel. */
    private final double[][] columns;

    public Affine(double[] x, double[] y, double[] z, double[] origin) {
        columns = new double[][] {x.clone(), y.clone(), z.clone(), origin.clone()};
    }

    /** Axes that run to the right, to the front and up. */
    public static Affine scaling(double x, double y, double z) {
        return new Affine(new double[] {x, 0, 0}, new double[] {0, y, 0}, new double[] {0, 0, z}, new double[3]);
    }

    /** Column 3 is the place of the first voxel. */
    public double get(int row, int column) {
        return columns[column][row];
    }

    public double step(int axis) {
        return Math.sqrt(dot(columns[axis], columns[axis]));
    }

    /**
     * The sides of a box with a voxel's volume: its step along x, and the distances between its rows and between
     * its slices. They are shorter than the steps if the axes are sheared, as by a tilted gantry.
     */
    public double[] sides() {
        double[] normal = cross(columns[0], columns[1]);
        double area = Math.sqrt(dot(normal, normal));
        double[] sides = {step(0), area / step(0), Math.abs(dot(normal, columns[2])) / area};
        Arrays.setAll(sides, axis -> sides[axis] > step(axis) * (1 - 1e-9) ? step(axis) : sides[axis]);
        return sides;
    }

    public boolean isSheared() {
        return sides()[1] < 0.999 * step(1) || sides()[2] < 0.999 * step(2);
    }

    /** The same directions and origin, with other steps along the three axes. */
    public Affine withSteps(double[] steps) {
        double[][] axes = new double[3][3];
        for (int axis = 0; axis < 3; axis++) {
            for (int row = 0; row < 3; row++) {
                axes[axis][row] = get(row, axis) * steps[axis] / step(axis);
            }
        }
        return new Affine(axes[0], axes[1], axes[2], columns[3]);
    }

    /** Whether its axes span a space, and all its numbers are finite. */
    public boolean isSound() {
        double volume = Math.abs(dot(columns[0], cross(columns[1], columns[2])));
        return volume > 1e-3 * step(0) * step(1) * step(2) && Double.isFinite(volume + step(3));
    }

    /** Its axis that runs most nearly along the third axis of another. */
    public int axisAlongSlicesOf(Affine other) {
        return Lists.best(Lists.indices(3), axis -> Math.abs(dot(columns[axis], other.columns[2])) / step(axis));
    }

    /** The same with these of its axes as the first, second and third. */
    public Affine withAxes(int x, int y, int z) {
        return new Affine(columns[x], columns[y], columns[z], columns[3]);
    }

    /**
     * The same for a grid that starts at these indices, and whose slices are so many times as far
     * apart.
     */
    public Affine from(double x, double y, double z, double stretch) {
        double[] origin = new double[3];
        Arrays.setAll(origin, i -> get(i, 3) + x * get(i, 0) + y * get(i, 1) + z * get(i, 2));
        return new Affine(
                columns[0],
                columns[1],
                Arrays.stream(columns[2]).map(each -> each * stretch).toArray(),
                origin);
    }

    /** The same with each coordinate of a place multiplied. */
    public Affine times(double x, double y, double z) {
        List<double[]> scaled =
                Lists.map(Arrays.asList(columns), each -> new double[] {each[0] * x, each[1] * y, each[2] * z});
        return new Affine(scaled.get(0), scaled.get(1), scaled.get(2), scaled.get(3));
    }

    /** Takes its indices to those of another. */
    public Affine into(Affine other) {
        double[] shift = new double[3];
        Arrays.setAll(shift, i -> get(i, 3) - other.get(i, 3));
        return new Affine(
                other.solve(columns[0]), other.solve(columns[1]), other.solve(columns[2]), other.solve(shift));
    }

    private double[] solve(double[] vector) {
        double volume = dot(columns[0], cross(columns[1], columns[2]));
        double[] indices = new double[3];
        Arrays.setAll(indices, i -> dot(vector, cross(columns[(i + 1) % 3], columns[(i + 2) % 3])) / volume);
        return indices;
    }

    public double apply(int row, double x, double y, double z) {
        return get(row, 0) * x + get(row, 1) * y + get(row, 2) * z + get(row, 3);
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }

    private static double[] cross(double[] a, double[] b) {
        return new double[] {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
    }
}
