package org.meancontour.files.format.dicom;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.meancontour.model.drawing.Limits;
import org.meancontour.model.geometry.Vec3;
import org.meancontour.model.work.Refusal;

/** One contour of a structure: a ring on a plane, a line or a point. */
final class Contour {
    static final String PLAIN = "CLOSED_PLANAR";
    static final String XOR = "CLOSEDPLANAR_XOR";

    /** In mm: no patient is larger. */
    private static final double FARTHEST = 100_000;

    final DataSet item;
    final String type;
    final List<Vec3> points = new ArrayList<>();

    Contour(DataSet item) {
        this.item = item;
        type = item.text(Tags.CONTOUR_TYPE).toUpperCase(Locale.ROOT);
        double[] numbers = item.numbers(Tags.POINTS);
        Limits.check(numbers.length / 3, Limits.VERTICES, "points in a contour");
        // Some programs count a repeated first point, and others do not.
        if (numbers.length % 3 != 0
                || Math.abs(item.number(Tags.POINT_COUNT, numbers.length / 3.0) - numbers.length / 3.0) > 1) {
            throw new Refusal("a contour has " + numbers.length
                    + " coordinates, which are not three for each point that it states");
        }
        for (int i = 0; i < numbers.length; i += 3) {
            points.add(Vec3.of(numbers, i));
            if (points.get(i / 3).length() > FARTHEST) {
                throw new Refusal("a contour has a point more than 100 m from the origin");
            }
        }
    }

    boolean isRing() {
        return (type.equals(PLAIN) || type.equals(XOR)) && points.size() >= 3;
    }

    /** At right angles to a ring, and twice as long as its area is large. */
    Vec3 normal() {
        Vec3 sum = Vec3.ZERO;
        for (int i = 2; i < points.size(); i++) {
            sum = sum.plus(
                    points.get(i - 1).minus(points.get(0)).cross(points.get(i).minus(points.get(0))));
        }
        return sum;
    }
}
