package org.meancontour.files.format;

import java.util.Collections;
import java.util.List;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.Position;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.work.Refusal;

/** Simple shapes as rings: x0, y0, x1, y1 and so on. */
public final class Rings {
    /** How far, in pixels, a polygon may stray from the curve that it stands for. */
    public static final double FLATNESS = 0.01;

    /** The vertices in a quarter of an ellipse. */
    private static final int FEWEST_IN_QUARTER = 8;

    private static final int MOST_IN_QUARTER = 1000;

    private Rings() {}

    /** An ellipse with these half axes. The vertices lie just outside it, so that the polygon has exactly its area. */
    public static List<double[]> ellipse(Vec centre, Vec major, Vec minor) {
        double radius = Math.max(major.length(), minor.length());
        double needed = Math.ceil(Math.PI / 4 * Math.sqrt(radius / (2 * FLATNESS)));
        int n = 4 * (int) Math.max(FEWEST_IN_QUARTER, Math.min(MOST_IN_QUARTER, needed));
        double step = 2 * Math.PI / n;
        double swell = Math.sqrt(step / Math.sin(step));
        double[] xy = new double[2 * n];
        Vec turn = Vec.unit(step);
        Vec unit = new Vec(swell, 0);
        for (int i = 0; i < n; i++, unit = unit.turned(turn)) {
            xy[2 * i] = centre.x + unit.x * major.x + unit.y * minor.x;
            xy[2 * i + 1] = centre.y + unit.x * major.y + unit.y * minor.y;
        }
        return Collections.singletonList(xy);
    }

    /** A rectangle that reaches so far from its centre along its two sides. */
    public static List<double[]> rectangle(Vec centre, Vec first, Vec second) {
        double[] xy = new double[8];
        for (int i = 0; i < 4; i++) {
            Vec corner = centre.plus(first.times(i == 0 || i == 3 ? -1 : 1)).plus(second.times(i < 2 ? -1 : 1));
            xy[2 * i] = corner.x;
            xy[2 * i + 1] = corner.y;
        }
        return Collections.singletonList(xy);
    }

    /** The ring of these coordinates, which must come in pairs. */
    public static List<double[]> polygon(double[] xy) {
        if (xy.length % 2 == 1) {
            throw new Refusal("its polygon has an x without a y");
        }
        return Collections.singletonList(xy);
    }

    /** What rings enclose, filled even-odd. Refuses any that are beyond the limits. */
    public static Region region(List<double[]> rings) {
        return new Annotation.Builder("", Position.of(Plane.NONE)).area(rings).region;
    }
}
