package org.meancontour.io;

import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import java.awt.geom.Path2D;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meancontour.geometry.Outline;
import org.meancontour.geometry.Plane;
import org.meancontour.geometry.Region;

/** A ROI that is to be made. Equal ones make the same ROI. */
public final class NewRoi {
    /**
     * From this many vertices on, ImageJ saves a polygon as a composite and drops its properties.
     */
    private static final int POLYGON_VERTICES = 65_536;

    public final String name;
    public final Plane plane;
    public final Region region;
    public final Mark mark;
    public final int group;

    /** See {@link Drawn#origin}. */
    private final String origin;

    public NewRoi(String name, Plane plane, Region region, Mark mark, int group) {
        this(name, plane, region, mark, group, "");
    }

    public NewRoi(String name, Plane plane, Region region, Mark mark, int group, String origin) {
        this.origin = origin;
        this.name = name;
        this.plane = plane;
        this.region = region;
        this.mark = mark;
        this.group = group;
    }

    /** The same outline for display only, so that it stays equal when objects are renumbered. */
    public NewRoi nameless() {
        return new NewRoi("", plane, region, Mark.DISPLAY, 0);
    }

    /** Makes a sub-pixel polygon, or an even-odd composite of straight segments. */
    public Roi toRoi() {
        Roi roi = withoutGroup();
        if (group > 0) {
            roi.setGroup(group);
        }
        return roi;
    }

    Roi withoutGroup() {
        List<Outline> rings = region.rings();
        Roi roi =
                rings.size() == 1 && rings.get(0).size() < POLYGON_VERTICES
                        ? polygon(rings.get(0), Roi.POLYGON)
                        : new ShapeRoi(path(rings));
        roi.setName(name);
        place(roi, plane);
        roi.setStrokeColor(
                mark == Mark.CONSENSUS
                        ? Palette.CONSENSUS
                        : mark == Mark.DISPLAY ? Palette.UNMATCHED : Palette.FILLED);
        mark.put(roi);
        if (!origin.isEmpty()) {
            roi.setProperty(Mark.ORIGIN, origin);
        }
        return roi;
    }

    static void place(Roi roi, Plane plane) {
        if (plane.c == 0 && plane.t == 0) {
            roi.setPosition(plane.z);
        } else {
            roi.setPosition(plane.c, plane.z, plane.t);
        }
    }

    static PolygonRoi polygon(Outline outline, int type) {
        float[] x = new float[outline.size()];
        float[] y = new float[outline.size()];
        for (int i = 0; i < x.length; i++) {
            x[i] = (float) outline.x(i);
            y[i] = (float) outline.y(i);
        }
        return new PolygonRoi(x, y, x.length, type);
    }

    static Path2D path(List<Outline> rings) {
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

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof NewRoi)) {
            return false;
        }
        NewRoi that = (NewRoi) other;
        return name.equals(that.name)
                && plane.equals(that.plane)
                && region.equals(that.region)
                && mark == that.mark
                && group == that.group
                && origin.equals(that.origin);
    }

    @Override
    public int hashCode() {
        return region.hashCode() * 31 + plane.hashCode();
    }
}
