package org.meancontour.model.drawing;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.meancontour.model.geometry.Vec3;
import org.meancontour.model.work.Lists;

/** Takes the indices of a voxel's centre to a place in the scanner: right, anterior and superior. */
public final class Affine {
    /** The steps along the three axes, and then the place of the first voxel. */
    private final List<Vec3> columns;

    public Affine(Vec3 x, Vec3 y, Vec3 z, Vec3 origin) {
        columns = Arrays.asList(x, y, z, origin);
    }

    /** Takes what gives each column. */
    public static Affine of(IntFunction<Vec3> column) {
        return new Affine(column.apply(0), column.apply(1), column.apply(2), column.apply(3));
    }

    /** Axes that run to the right, to the front and up. */
    public static Affine scaling(double x, double y, double z) {
        return new Affine(new Vec3(x, 0, 0), new Vec3(0, y, 0), new Vec3(0, 0, z), Vec3.ZERO);
    }

    /** Column 3 is the place of the first voxel. */
    public Vec3 column(int column) {
        return columns.get(column);
    }

    public double step(int axis) {
        return column(axis).length();
    }

    /**
     * The sides of a box with a voxel's volume: its step along x, and the distances between its rows and between
     * its slices. They are shorter than the steps if the axes are sheared, as by a tilted gantry.
     */
    public double[] sides() {
        Vec3 normal = column(0).cross(column(1));
        double[] sides = {step(0), normal.length() / step(0), Math.abs(normal.dot(column(2))) / normal.length()};
        Arrays.setAll(sides, axis -> sides[axis] > step(axis) * (1 - 1e-9) ? step(axis) : sides[axis]);
        return sides;
    }

    public boolean isSheared() {
        return sides()[1] < 0.999 * step(1) || sides()[2] < 0.999 * step(2);
    }

    /** The largest cosine between two of its axes, which is 0 if they are at right angles. */
    public double skew() {
        return Collections.max(Lists.map(
                Lists.indices(3),
                i -> Math.abs(column(i).unit().dot(column((i + 1) % 3).unit()))));
    }

    /** The same directions and origin, with other steps along the three axes. */
    public Affine withSteps(double[] steps) {
        return of(i -> i == 3 ? column(3) : column(i).times(steps[i] / step(i)));
    }

    /** Of a voxel; negative if the axes are left-handed. */
    public double volume() {
        return column(0).dot(column(1).cross(column(2)));
    }

    /** Whether its axes span a space, and all its numbers are finite. */
    public boolean isSound() {
        return Math.abs(volume()) > 1e-3 * step(0) * step(1) * step(2) && Double.isFinite(volume() + step(3));
    }

    /** Its axis that runs most nearly along the third axis of another. */
    public int axisAlongSlicesOf(Affine other) {
        return Lists.best(Lists.indices(3), axis -> Math.abs(column(axis).dot(other.column(2))) / step(axis));
    }

    /** The same with these of its axes as the first, second and third. */
    public Affine withAxes(int x, int y, int z) {
        return new Affine(column(x), column(y), column(z), column(3));
    }

    /** The same for a grid that starts at these indices, and whose slices are so many times as far apart. */
    public Affine from(double x, double y, double z, double stretch) {
        return new Affine(column(0), column(1), column(2).times(stretch), apply(x, y, z));
    }

    /** The same with each coordinate of a place multiplied. */
    public Affine times(double x, double y, double z) {
        return of(i -> column(i).times(new Vec3(x, y, z)));
    }

    /** Takes its indices to those of another. */
    public Affine into(Affine other) {
        return of(i -> other.solve(i == 3 ? column(3).minus(other.column(3)) : column(i)));
    }

    private Vec3 solve(Vec3 vector) {
        double[] indices = new double[3];
        Arrays.setAll(indices, i -> vector.dot(column((i + 1) % 3).cross(column((i + 2) % 3))) / volume());
        return Vec3.of(indices, 0);
    }

    public Vec3 apply(double x, double y, double z) {
        return column(3)
                .plus(column(0).times(x))
                .plus(column(1).times(y))
                .plus(column(2).times(z));
    }
}
