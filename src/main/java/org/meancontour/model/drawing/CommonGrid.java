package org.meancontour.model.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Repair;
import org.meancontour.model.geometry.Units;
import org.meancontour.model.geometry.Vec3;
import org.meancontour.model.note.Doubt;
import org.meancontour.model.note.Fact;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/** Brings sets from scans that are cropped, flipped or turned differently onto one grid. */
public final class CommonGrid {
    /** In voxels, anywhere in a grid. */
    private static final double TOLERANCE = 0.05;

    private CommonGrid() {}

    /**
     * The grid is the image's if that is a scan, and else the first scan's, widened to hold all.
     */
    public static List<AnnotationSet> of(List<AnnotationSet> sets, ImageGrid image) {
        List<AnnotationSet> scans = Lists.filter(sets, CommonGrid::isScan);
        if (scans.isEmpty()) {
            return sets;
        }
        ImageGrid first = image.placement.scanner.isPresent() ? image : scans.get(0).grid;
        List<AnnotationSet> upright =
                Lists.map(sets, set -> isScan(set) && areMirrored(set, first) ? onto(set, first) : set);
        ImageGrid grid =
                image.placement.scanner.isPresent() ? image : holding(Lists.filter(upright, CommonGrid::isScan));
        return Lists.map(upright, set -> isScan(set) ? moved(set, grid) : set);
    }

    private static boolean isScan(AnnotationSet set) {
        return set.grid.placement.scanner.isPresent();
    }

    private static AnnotationSet onto(AnnotationSet set, ImageGrid other) {
        ImageGrid own = new ImageGrid(other.width, other.height, set.grid.last, other.spacing, other.placement);
        return set.on(own, set.annotations).withRemark(Doubt.MIRRORED.note());
    }

    private static ImageGrid holding(List<AnnotationSet> scans) {
        ImageGrid first = scans.get(0).grid;
        int[] low = new int[3];
        int[] high = new int[3];
        for (AnnotationSet set : scans) {
            Affine map = mapping(set, first);
            for (int axis = 0; axis < 3; axis++) {
                int start = (int) map.column(3).get(axis);
                int end = (int) map.apply(set.grid.width - 1, set.grid.height - 1, set.grid.last.z - 1)
                        .get(axis);
                low[axis] = Math.min(low[axis], Math.min(start, end));
                high[axis] = Math.max(high[axis], Math.max(start, end));
            }
        }
        return new ImageGrid(
                high[0] - low[0] + 1,
                high[1] - low[1] + 1,
                new Plane(first.last.c, high[2] - low[2] + 1, first.last.t),
                first.spacing,
                first.placement.from(low[0], low[1], low[2], 1));
    }

    /** In whole numbers. Refuses grids whose voxels do not coincide. */
    private static Affine mapping(AnnotationSet set, ImageGrid target) {
        double ratio = Units.ratio(set.grid.placement.file.unit, target.placement.file.unit);
        Affine map = set.grid.placement.scanner.get().times(ratio, ratio, ratio).into(target.placement.scanner.get());
        int[] sizes = {set.grid.width, set.grid.height, set.grid.last.z, 1};
        double[][] whole = new double[4][3];
        boolean fits = Math.abs(Math.rint(map.column(2).z)) == 1;
        for (int column = 0; column < 4; column++) {
            for (int row = 0; row < 3; row++) {
                whole[column][row] = Math.rint(map.column(column).get(row));
                fits &= Math.abs(map.column(column).get(row) - whole[column][row]) * sizes[column] < TOLERANCE;
            }
            double length = Arrays.stream(whole[column]).map(Math::abs).sum();
            fits &= column == 3 ? length < Limits.SLICES : length == 1;
        }
        if (!fits) {
            throw new Refusal("The voxels of "
                    + set.source
                    + " do not coincide with those of the image or of the first expert:"
                    + " they differ in size, direction or origin. Resample them to one"
                    + " grid.");
        }
        return Affine.of(column -> Vec3.of(whole[column], 0));
    }

    /**
     * Whether two grids of one size run opposite ways from one origin, and so share a single row at most. That happens where
     * programs save the same array without its geometry, since their default directions differ.
     */
    private static boolean areMirrored(AnnotationSet set, ImageGrid target) {
        Affine map = mapping(set, target);
        boolean sameSize =
                set.grid.width == target.width && set.grid.height == target.height && set.grid.last.z == target.last.z;
        return sameSize && map.step(3) == 0 && map.column(0).x == -1 && map.column(1).y == -1 && map.column(2).z == 1;
    }

    private static AnnotationSet moved(AnnotationSet set, ImageGrid grid) {
        Affine map = mapping(set, grid);
        boolean same = map.column(0).x + map.column(1).y + map.column(2).z == 3 && map.step(3) == 0;
        ImageGrid own = new ImageGrid(
                grid.width,
                grid.height,
                new Plane(set.grid.last.c, grid.last.z, set.grid.last.t),
                grid.spacing,
                grid.placement);
        if (same && own.last.equals(set.grid.last)) {
            return set.on(own, set.annotations);
        }
        return set.on(own, Lists.map(set.annotations, each -> moved(each, set, map, own)))
                .withRemark(Fact.ALIGNED.note());
    }

    private static Annotation moved(Annotation annotation, AnnotationSet set, Affine map, ImageGrid grid) {
        Plane plane = annotation.position.on(set.grid);
        int z = (int) map.apply(0, 0, Math.max(1, plane.z) - 1).z + 1;
        if (z < 1 || z > grid.last.z) {
            throw new Refusal("'"
                    + annotation.name
                    + "' in "
                    + set.source
                    + " lies outside the image. Give the image that was outlined.");
        }
        List<double[]> rings = new ArrayList<>();
        for (Outline ring : annotation.region.rings()) {
            double[] xy = new double[2 * ring.size()];
            // The affine counts from the centres of voxels, and outlines from their corners.
            Arrays.setAll(
                    xy,
                    i -> map.apply(ring.x(i / 2) - 0.5, ring.y(i / 2) - 0.5, 0).get(i % 2) + 0.5);
            rings.add(xy);
        }
        return new Annotation.Builder(annotation.name, Position.of(new Plane(plane.c, z, plane.t)))
                .color(annotation.color)
                .className(annotation.className)
                .classValue(annotation.classValue)
                .area(Repair.of(rings).region);
    }
}
