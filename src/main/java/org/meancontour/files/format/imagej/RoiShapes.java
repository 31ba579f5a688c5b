package org.meancontour.files.format.imagej;

import ij.gui.EllipseRoi;
import ij.gui.ImageRoi;
import ij.gui.OvalRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.gui.TextRoi;
import ij.process.FloatPolygon;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.meancontour.files.format.Rings;
import org.meancontour.model.drawing.Limits;
import org.meancontour.model.geometry.Vec;

/** The true outline of any area ROI. ImageJ's own polygons of curved ROIs are coarse or snapped. */
final class RoiShapes {
    /** ImageJ names what it draws between bars, as |SB|. The ROI Manager numbers names that repeat. */
    private static final Pattern DECORATION = Pattern.compile("\\|[A-Z]+\\|(-\\d+)?");

    private RoiShapes() {}

    /** Whether it is an outline. Text, pictures, and ImageJ's scale bars, calibration bars and grids are none. */
    static boolean isArea(Roi roi) {
        boolean decorates =
                roi.getName() != null && DECORATION.matcher(roi.getName()).matches();
        return roi.isArea() && !(roi instanceof TextRoi) && !(roi instanceof ImageRoi) && !decorates;
    }

    /** Returns rings, as x0, y0, x1, y1 and so on, which are filled even-odd. */
    static List<double[]> rings(Roi roi) {
        if (roi instanceof ShapeRoi) {
            return flatten(((ShapeRoi) roi).getShape(), roi.getXBase(), roi.getYBase());
        }
        if (roi instanceof EllipseRoi) {
            double[] p = ((EllipseRoi) roi).getParams();
            Vec axis = new Vec(p[2] - p[0], p[3] - p[1]).times(0.5);
            return Rings.ellipse(new Vec(p[0], p[1]).plus(axis), axis, new Vec(-axis.y, axis.x).times(p[4]));
        }
        if (roi instanceof PolygonRoi) {
            FloatPolygon polygon = roi.getFloatPolygon();
            double[] xy = new double[2 * polygon.npoints];
            for (int i = 0; i < polygon.npoints; i++) {
                xy[2 * i] = polygon.xpoints[i];
                xy[2 * i + 1] = polygon.ypoints[i];
            }
            return Collections.singletonList(xy);
        }
        Rectangle2D.Double box = roi.getFloatBounds();
        if (roi instanceof OvalRoi) {
            return Rings.ellipse(
                    new Vec(box.getCenterX(), box.getCenterY()), new Vec(box.width / 2, 0), new Vec(0, box.height / 2));
        }
        int corner = roi.getCornerDiameter();
        return flatten(
                corner > 0 ? new RoundRectangle2D.Double(box.x, box.y, box.width, box.height, corner, corner) : box,
                0,
                0);
    }

    private static List<double[]> flatten(Shape shape, double dx, double dy) {
        List<double[]> rings = new ArrayList<>();
        DoubleStream.Builder ring = DoubleStream.builder();
        double[] point = new double[6];
        int count = 0;
        for (PathIterator path = shape.getPathIterator(null, Rings.FLATNESS);
                !path.isDone() && count <= Limits.VERTICES;
                path.next()) {
            int type = path.currentSegment(point);
            if (type == PathIterator.SEG_MOVETO && count > 0) {
                rings.add(ring.build().toArray());
                ring = DoubleStream.builder();
            }
            if (type != PathIterator.SEG_CLOSE) {
                ring.add(point[0] + dx).add(point[1] + dy);
                count++;
            }
        }
        rings.add(ring.build().toArray());
        return rings;
    }
}
