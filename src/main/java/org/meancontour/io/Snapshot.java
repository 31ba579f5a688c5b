package org.meancontour.io;

import ij.gui.Roi;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.meancontour.geometry.Plane;

/** All that matters of a ROI at one moment. It can go to another thread while the user edits on. */
public final class Snapshot {
    /** The slice in a name that ImageJ made: slice-y-x. */
    private static final Pattern SLICE_IN_NAME =
            Pattern.compile("(\\d{4,6})-\\d{4,7}-\\d{4,7}(-\\d+)?");

    final String name;
    final boolean area;
    final List<double[]> rings;

    /** With {@link #flat}, z is the position in the stack, whatever the image's dimensions. */
    final Plane plane;

    final boolean flat;
    final int group;
    final int color;
    final Mark mark;
    final boolean untouched;
    final String origin;
    private final int hash;

    Snapshot(Roi roi, String fallbackName, int group) {
        name = roi.getName() == null || roi.getName().isEmpty() ? fallbackName : roi.getName();
        area = RoiShapes.isArea(roi);
        rings = area ? RoiShapes.rings(roi) : Collections.emptyList();
        flat = !roi.hasHyperStackPosition();
        plane =
                flat
                        ? new Plane(0, roi.getPosition() > 0 ? roi.getPosition() : sliceIn(name), 0)
                        : new Plane(roi.getCPosition(), roi.getZPosition(), roi.getTPosition());
        this.group = group;
        color = roi.getStrokeColor() == null ? 0 : roi.getStrokeColor().getRGB();
        mark = Mark.of(roi);
        origin = Objects.toString(roi.getProperty(Mark.ORIGIN), "");
        untouched = mark != Mark.NONE && Mark.isUntouched(roi, rings);
        // Equal hashes are settled by equals, so a few coordinates are enough.
        hash =
                rings.isEmpty() || rings.get(0).length < 2
                        ? name.hashCode()
                        : (Double.hashCode(rings.get(0)[0]) * 31 + Double.hashCode(rings.get(0)[1]))
                                        * 8191
                                + plane.hashCode()
                                + name.hashCode();
    }

    public static Snapshot of(Roi roi) {
        return new Snapshot(roi, "", roi.getGroup());
    }

    private static int sliceIn(String name) {
        if (name.length() < 14 || name.charAt(0) > '9') {
            return 0;
        }
        Matcher matcher = SLICE_IN_NAME.matcher(name);
        return matcher.matches() ? Integer.parseInt(matcher.group(1)) : 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Snapshot)) {
            return false;
        }
        Snapshot that = (Snapshot) other;
        boolean same =
                name.equals(that.name)
                        && area == that.area
                        && plane.equals(that.plane)
                        && flat == that.flat
                        && group == that.group
                        && color == that.color
                        && mark == that.mark
                        && untouched == that.untouched
                        && rings.size() == that.rings.size();
        for (int i = 0; same && i < rings.size(); i++) {
            same = Arrays.equals(rings.get(i), that.rings.get(i));
        }
        return same;
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
