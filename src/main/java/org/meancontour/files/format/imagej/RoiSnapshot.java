package org.meancontour.files.format.imagej;

import ij.gui.Roi;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.Position;
import org.meancontour.model.drawing.Provenance;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.work.Refusal;

/** All that matters of a ROI at one moment. It can go to another thread while the user edits on. */
public final class RoiSnapshot {
    /** The slice in a name that ImageJ made: slice-y-x. */
    private static final Pattern SLICE_IN_NAME = Pattern.compile("(\\d{4,6})-\\d{4,7}-\\d{4,7}(-\\d+)?");

    private final String name;
    private final boolean area;
    private final List<double[]> rings;
    private final Position position;
    private final int group;
    private final int color;
    private final String className;
    private final int classValue;
    private final String origin;
    private final Provenance provenance;

    RoiSnapshot(Roi roi, String fallbackName, int group) {
        name = roi.getName() == null || roi.getName().isEmpty() ? fallbackName : roi.getName();
        area = RoiShapes.isArea(roi);
        rings = area ? RoiShapes.rings(roi) : Collections.emptyList();
        position = roi.hasHyperStackPosition()
                ? Position.inHyperstack(new Plane(roi.getCPosition(), roi.getZPosition(), roi.getTPosition()))
                : Position.of(new Plane(0, roi.getPosition() > 0 ? roi.getPosition() : sliceIn(name), 0));
        this.group = group;
        color = roi.getStrokeColor() == null ? 0 : roi.getStrokeColor().getRGB();
        className = RoiMarks.className(roi);
        classValue = RoiMarks.classValue(roi);
        origin = RoiMarks.origin(roi);
        provenance = RoiMarks.provenance(roi, rings);
    }

    public static RoiSnapshot of(Roi roi) {
        return new RoiSnapshot(roi, "", roi.getGroup());
    }

    public Plane plane(ImageGrid image) {
        return position.on(image);
    }

    public boolean hasShapeOf(RoiSnapshot other) {
        return Arrays.deepEquals(rings.toArray(), other.rings.toArray());
    }

    private static int sliceIn(String name) {
        Matcher matcher = SLICE_IN_NAME.matcher(name);
        return matcher.matches() ? Integer.parseInt(matcher.group(1)) : 0;
    }

    /** Converts it, or refuses it by name if it is damaged or beyond the limits. */
    public Annotation annotation() {
        try {
            return annotation(new byte[0]);
        } catch (Refusal cause) {
            throw new Refusal(
                    "The ROI '"
                            + name
                            + "' cannot be used: "
                            + cause.getMessage()
                            + ". Draw it again, or leave it out.",
                    cause);
        }
    }

    Annotation annotation(byte[] stored) {
        Annotation.Builder known = new Annotation.Builder(name, position)
                .group(group)
                .color(color)
                .className(className)
                .classValue(classValue)
                .origin(origin)
                .provenance(provenance)
                .stored(stored);
        return area ? known.area(rings) : known.line();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof RoiSnapshot)) {
            return false;
        }
        RoiSnapshot that = (RoiSnapshot) other;
        return name.equals(that.name)
                && area == that.area
                && position.equals(that.position)
                && group == that.group
                && color == that.color
                && className.equals(that.className)
                && provenance.equals(that.provenance)
                && hasShapeOf(that);
    }

    /** Equal hashes are settled by equals, so one vertex is enough. */
    @Override
    public int hashCode() {
        double[] first = rings.isEmpty() ? new double[0] : rings.get(0);
        return Objects.hash(name, position, Arrays.hashCode(Arrays.copyOf(first, 2)));
    }
}
