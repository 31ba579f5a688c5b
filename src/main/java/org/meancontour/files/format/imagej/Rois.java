package org.meancontour.files.format.imagej;

import ij.gui.Line;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.io.RoiEncoder;
import java.awt.geom.Path2D;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.jobs.report.Palette;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.Mark;
import org.meancontour.model.drawing.Position;
import org.meancontour.model.drawing.ResultOutline;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.work.Lists;

/** ImageJ's ROIs as annotations, and outlines as ROIs. */
public final class Rois {
    /**
     * From this many vertices on, ImageJ saves a polygon as a composite and drops its properties.
     */
    private static final int POLYGON_VERTICES = 65_536;

    private Rois() {}

    public static List<Annotation> annotations(List<Roi> rois) {
        return Lists.map(rois, roi -> annotation(roi, false));
    }

    /** With {@code keepBytes} it can be written out again, as a file would hold it. */
    public static Annotation annotation(Roi roi, boolean keepBytes) {
        // Encoding can change a ROI, so it is given a copy.
        return keepBytes
                ? RoiSnapshot.of(roi).annotation(RoiEncoder.saveAsByteArray((Roi) roi.clone()))
                : RoiSnapshot.of(roi).annotation();
    }

    /** One that was read from a ROI keeps its type and properties. */
    public static Roi of(Annotation annotation) {
        Roi roi = RoiBytes.open(RoiBytes.write(annotation));
        roi.setName(annotation.name);
        // A slice that only the name tells must outlast a renaming.
        if (roi.getZPosition() == 0 && !roi.hasHyperStackPosition()) {
            roi.setPosition(annotation.position.on(ImageGrid.UNKNOWN).z);
        }
        return roi;
    }

    /** Makes a sub-pixel polygon, or an even-odd composite of straight segments. */
    public static Roi of(ResultOutline outline) {
        Roi roi = withoutGroup(outline);
        if (outline.group > 0) {
            roi.setGroup(outline.group);
        }
        return roi;
    }

    /** Makes one with no name, position or colour. */
    public static Roi of(Region region) {
        List<Outline> rings = region.rings();
        return rings.size() == 1 && rings.get(0).size() < POLYGON_VERTICES
                ? polygon(rings.get(0))
                : new ShapeRoi(path(rings));
    }

    static Roi withoutGroup(ResultOutline outline) {
        Roi roi = outline.isRejected() ? strike(outline.region) : of(outline.region);
        roi.setName(outline.name);
        place(roi, outline.plane);
        if (outline.mark != Mark.NONE || outline.kind.color != 0) {
            roi.setStrokeColor(Palette.of(outline));
        }
        RoiMarks.putClass(roi, outline.kind.name);
        RoiMarks.put(roi, outline.mark, outline.keys);
        if (outline.mark == Mark.CONSENSUS) {
            RoiMarks.putStanding(roi, outline.standing, outline.kind.value);
        }
        return roi;
    }

    /** A line through a region. It is no point, as ImageJ does not save the position of one. */
    private static Roi strike(Region region) {
        Envelope box = region.bounds();
        return new Line(box.getMinX(), box.getMaxY(), box.getMaxX(), box.getMinY());
    }

    /** The line that marks an object as absent, or as ending, at a position. It strikes through the object's section. */
    public static Roi stop(String object, Plane plane, int position, Region section, Mark mark, String keys) {
        Roi stroke = strike(section);
        stroke.setName(object + (mark == Mark.ABSENT ? " absent @" : " ends @") + position);
        place(stroke, plane);
        RoiMarks.put(stroke, mark, keys);
        return stroke;
    }

    public static void place(Roi roi, Plane plane) {
        if (plane.c == 0 && plane.t == 0) {
            roi.setPosition(plane.z);
        } else {
            roi.setPosition(plane.c, plane.z, plane.t);
        }
    }

    /** Takes a label's value, or 0 for a blob of a mask, and rings along the edges of pixels. It is written out as a traced ROI. */
    public static Annotation traced(String name, long value, Plane plane, List<double[]> rings) {
        Position position = plane.c == 0 && plane.t == 0 ? Position.of(plane) : Position.inHyperstack(plane);
        return new Annotation.Builder(name, position).traced(value).area(rings);
    }

    /** The ROI of an annotation that was traced. */
    static Roi traced(Annotation annotation) {
        List<Outline> rings = annotation.region.rings();
        Roi roi = rings.size() == 1 && rings.get(0).size() < POLYGON_VERTICES
                ? traced(rings.get(0))
                : new ShapeRoi(path(rings));
        roi.setName(annotation.name);
        place(roi, annotation.position.on(ImageGrid.UNKNOWN));
        return roi;
    }

    private static PolygonRoi traced(Outline ring) {
        int[] x = new int[ring.size()];
        int[] y = new int[x.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = (int) ring.x(i);
            y[i] = (int) ring.y(i);
        }
        return new PolygonRoi(x, y, x.length, Roi.TRACED_ROI);
    }

    private static PolygonRoi polygon(Outline outline) {
        float[] x = new float[outline.size()];
        float[] y = new float[outline.size()];
        for (int i = 0; i < x.length; i++) {
            x[i] = (float) outline.x(i);
            y[i] = (float) outline.y(i);
        }
        return new PolygonRoi(x, y, x.length, Roi.POLYGON);
    }

    private static Path2D path(List<Outline> rings) {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (Outline ring : rings) {
            path.moveTo(ring.x(0), ring.y(0));
            for (int i = 1; i < ring.size(); i++) {
                path.lineTo(ring.x(i), ring.y(i));
            }
            path.closePath();
        }
        return path;
    }
}
