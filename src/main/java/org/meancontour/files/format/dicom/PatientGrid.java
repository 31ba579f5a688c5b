package org.meancontour.files.format.dicom;

import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.meancontour.model.drawing.Affine;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.Limits;
import org.meancontour.model.drawing.Placement;
import org.meancontour.model.drawing.ScanFile;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Spacing;
import org.meancontour.model.geometry.Units;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.geometry.Vec3;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/** Takes places in the patient to the pixels and slices of a grid, and back. */
final class PatientGrid {
    /** Heights that differ by less than this share of a step are evenly spaced. */
    private static final double EVEN = 0.02;

    /** A contour may lie this share of the way to the next slice. */
    private static final double OFF_SLICE = 0.3;

    final ImageGrid grid;

    /** To places in the patient, in mm: to the left, to the back and up. */
    private final Affine affine;

    /** At right angles to the slices, and as long as a pixel's area is large. */
    final Vec3 normal;

    /** The grid must have a place in the scanner. */
    PatientGrid(ImageGrid grid) {
        this.grid = grid;
        double ratio = Units.ratio(grid.placement.file.unit, "mm");
        double scale = Double.isNaN(ratio) ? 1 : ratio;
        affine = grid.placement.scanner.get().times(-scale, -scale, scale);
        normal = affine.column(0).cross(affine.column(1));
    }

    /** The grid of slices whose first pixels lie at rising places on one line. Takes the distance that a single slice stands for. */
    static ImageGrid grid(int width, int height, Vec3 along, Vec3 down, List<Vec3> places, double thickness) {
        int count = places.size();
        Limits.check(count, Limits.SLICES, "planes");
        Vec3 normal = along.cross(down).unit();
        Vec3 up = count == 1
                ? normal.times(thickness)
                : places.get(count - 1).minus(places.get(0)).times(1.0 / (count - 1));
        double step = up.dot(normal);
        double[] levels =
                Lists.numbers(places, place -> place.minus(places.get(0)).dot(normal) / step);
        boolean even = true;
        for (int k = 0; k < count; k++) {
            even &= Math.abs(levels[k] - k) < EVEN;
            if (!(places.get(0).plus(up.times(levels[k])).minus(places.get(k)).length() < along.length() / 2)) {
                throw new Refusal("its slices are shifted against each other, or have no size");
            }
        }
        Spacing spacing = new Spacing(along.length(), down.length(), step, "mm");
        Affine affine = new Affine(inScanner(along), inScanner(down), inScanner(up), inScanner(places.get(0)));
        return new ImageGrid(
                width,
                height,
                new Plane(1, count, 1),
                even ? spacing : spacing.uneven(levels),
                Placement.NONE.inScanner(affine, ScanFile.of("mm", false, Collections.emptyList())));
    }

    /** In the directions that a grid's place has: to the right, to the front and up. No zero is negative. */
    private static Vec3 inScanner(Vec3 place) {
        return new Vec3(0 - place.x, 0 - place.y, place.z);
    }

    /** The height of a place, in steps from slice 1. */
    private double level(Vec3 place) {
        return place.minus(affine.column(3)).dot(normal) / affine.column(2).dot(normal);
    }

    /** Whether a contour is parallel to the slices. */
    boolean isLevel(Contour contour) {
        DoubleSummaryStatistics levels =
                contour.points.stream().mapToDouble(this::level).summaryStatistics();
        return levels.getMax() - levels.getMin() < OFF_SLICE;
    }

    /** The slice that a contour lies on; 0 if it lies between two, or beyond the last. */
    int slice(Contour contour) {
        double level = Lists.mean(contour.points, this::level);
        Spacing spacing = grid.spacing;
        int low = 1;
        int high = grid.last.z;
        while (low < high) {
            int middle = (low + high) / 2;
            if (level > spacing.level(middle + 0.5)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return level > spacing.level(low - OFF_SLICE) && level < spacing.level(low + OFF_SLICE) ? low : 0;
    }

    /** A contour in pixels from the image's corner, as x0, y0, x1, y1 and so on. */
    double[] ring(Contour contour, int slice) {
        Vec3 first = place(new Vec(0, 0), slice);
        Vec3 toX = affine.column(1).cross(normal).times(1 / normal.dot(normal));
        Vec3 toY = normal.cross(affine.column(0)).times(1 / normal.dot(normal));
        double[] xy = new double[2 * contour.points.size()];
        Arrays.setAll(xy, i -> contour.points.get(i / 2).minus(first).dot(i % 2 == 0 ? toX : toY));
        return xy;
    }

    Vec3 place(Vec pixel, int slice) {
        return affine.apply(pixel.x - 0.5, pixel.y - 0.5, grid.spacing.level(slice));
    }
}
