package org.meancontour.files.format.dicom;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.files.format.Reading;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.Limits;
import org.meancontour.model.geometry.Vec3;
import org.meancontour.model.note.Fact;
import org.meancontour.model.note.Note;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Words;

/** Finds a grid for contours whose series is not at hand. Its planes are those of the contours, and those that they skip. */
final class ContourPlanes {
    /** In mm: contours that lie closer are on one plane. */
    private static final double SAME_PLANE = 0.2;

    /** A distance is a multiple of a step if it is within this share of the step from one. */
    private static final double MULTIPLE = 0.15;

    /** Normals are parallel if the cosine between them is above this. */
    private static final double PARALLEL = 0.9998;

    /** In pixels, round all contours. */
    private static final int MARGIN = 4;

    final ImageGrid grid;
    final List<Note> remarks = new ArrayList<>();

    /** Takes at least one ring. */
    ContourPlanes(List<Contour> all, Reading reading) {
        Vec3 normal = normal(all);
        List<Contour> rings = Lists.filter(
                all,
                ring -> Math.abs(ring.normal().dot(normal))
                        >= PARALLEL * ring.normal().length());
        double pixel = reading.pixelSize > 0 ? reading.pixelSize : 1;
        Vec3 across = Math.abs(normal.x) > 0.8 ? new Vec3(0, 1, 0) : new Vec3(1, 0, 0);
        Vec3 along = across.minus(normal.times(across.dot(normal))).unit();
        Vec3 down = normal.cross(along);
        Envelope bounds = new Envelope();
        for (Vec3 point : Lists.flatMap(rings, ring -> ring.points)) {
            bounds.expandToInclude(point.dot(along) / pixel, point.dot(down) / pixel);
        }
        double left = Math.floor(bounds.getMinX()) - MARGIN;
        double top = Math.floor(bounds.getMinY()) - MARGIN;
        Limits.checkCoordinate(Math.max(bounds.getWidth(), bounds.getHeight()));
        Vec3 corner = along.times((left + 0.5) * pixel).plus(down.times((top + 0.5) * pixel));
        List<Double> drawn = planes(Lists.map(rings, ring -> Lists.mean(ring.points, normal::dot)), reading.zStep);
        double step = reading.zStep > 0 ? reading.zStep : leastStep(drawn);
        grid = PatientGrid.grid(
                (int) Math.ceil(bounds.getMaxX() - left) + MARGIN,
                (int) Math.ceil(bounds.getMaxY() - top) + MARGIN,
                along.times(pixel),
                down.times(pixel),
                Lists.map(withSkipped(drawn, step), height -> corner.plus(normal.times(height))),
                step);
        remarks.add(Fact.NO_SERIES
                .note()
                .with("pixels are taken as " + Words.rounded(pixel) + " mm wide, and planes as " + Words.rounded(step)
                        + " mm apart" + (reading.zStep > 0 ? "" : "; if all structures skip planes, set z_step")));
        if (!grid.spacing.isEven()) {
            remarks.add(Fact.UNEVEN_PLANES.note());
        }
    }

    /** The direction that most rings face, with its largest coordinate positive. */
    private static Vec3 normal(List<Contour> rings) {
        List<Vec3> normals = Lists.filter(Lists.map(rings, Contour::normal), each -> each.length() > 0);
        if (normals.isEmpty()) {
            return new Vec3(0, 0, 1);
        }
        List<Vec3> units = Lists.map(normals, Vec3::unit);
        List<Vec3> candidates = Lists.map(Lists.indices(16), k -> units.get(k * units.size() / 16));
        Vec3 usual =
                Lists.best(candidates, one -> Lists.sum(units, other -> Math.abs(one.dot(other)) > PARALLEL ? 1 : 0));
        Vec3 sum = Vec3.ZERO;
        for (Vec3 each : Lists.filter(normals, other -> Math.abs(other.unit().dot(usual)) > PARALLEL)) {
            sum = sum.plus(each.times(Math.signum(each.dot(usual))));
        }
        return sum.unit().times(Math.signum(Lists.best(Arrays.asList(sum.z, sum.y, sum.x), Math::abs)));
    }

    /** The heights of the planes, rising. Each is that of its middle ring. */
    private static List<Double> planes(List<Double> heights, double zStep) {
        Collections.sort(heights);
        double tolerance = zStep > 0 ? zStep / 4 : SAME_PLANE;
        List<Double> planes = new ArrayList<>();
        for (int start = 0, end = 1; start < heights.size(); start = end++) {
            while (end < heights.size() && heights.get(end) - heights.get(start) < tolerance) {
                end++;
            }
            planes.add(heights.get((start + end) / 2));
        }
        return planes;
    }

    /** The mean of the shortest distances between planes, which evens out their rounding; 1 mm for a single plane. */
    private static double leastStep(List<Double> planes) {
        List<Double> steps = Lists.map(Lists.indices(planes.size() - 1), i -> planes.get(i + 1) - planes.get(i));
        double least = steps.isEmpty() ? 1 : Collections.min(steps);
        return steps.isEmpty()
                ? least
                : Lists.mean(Lists.filter(steps, step -> step < (1 + MULTIPLE) * least), step -> step);
    }

    /** Adds the planes between those that lie a multiple of the step apart. */
    private static List<Double> withSkipped(List<Double> drawn, double step) {
        Limits.check((long) ((drawn.get(drawn.size() - 1) - drawn.get(0)) / step), Limits.SLICES, "planes");
        List<Double> all = new ArrayList<>(drawn.subList(0, 1));
        for (int i = 1; i < drawn.size(); i++) {
            double distance = drawn.get(i) - drawn.get(i - 1);
            long steps = Math.round(distance / step);
            for (int k = 1; k < steps && (steps > 2 || Math.abs(distance / step - steps) < MULTIPLE); k++) {
                all.add(drawn.get(i - 1) + distance * k / steps);
            }
            all.add(drawn.get(i));
        }
        return all;
    }
}
