package org.meancontour.engine.stack;

import java.util.Map;
import java.util.NavigableMap;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.model.drawing.ObjectClass;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Spacing;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.work.Lists;

/** An object on one frame, with what is needed to follow it to another. */
public final class TimedSolid {
    public final int frame;

    /** What the user called it, or "". */
    final String label;

    final ObjectClass kind;
    final NavigableMap<Integer, Region> sections;

    /** In voxels. */
    public final double volume;

    /** The centre of its volume, in pixels and slices. */
    final Vec centre;

    final double centreZ;

    public TimedSolid(int frame, String label, ObjectClass kind, NavigableMap<Integer, Region> sections) {
        this.frame = frame;
        this.label = label;
        this.kind = kind;
        this.sections = sections;
        volume = Lists.sum(sections.values(), Region::area);
        centre = Vec.mean(sections.values(), Region::centroid, Region::area);
        centreZ = Lists.sum(
                        sections.entrySet(),
                        section -> section.getKey() * section.getValue().area())
                / volume;
    }

    Envelope bounds() {
        return Region.bounds(sections.values());
    }

    /** Whether it has the label of another, or without one lies in it. */
    public boolean mayBePartOf(TimedSolid other) {
        return label.isEmpty() ? shared(other) > 0 : label.equals(other.label);
    }

    double shared(TimedSolid other) {
        return Lists.sum(sections.entrySet(), section -> Overlap.estimate(
                        section.getValue(), other.sections.getOrDefault(section.getKey(), Region.EMPTY))
                .area());
    }

    /** That of a ball of its volume, calibrated. */
    double radius(Spacing spacing) {
        return Math.cbrt(3 * volume * spacing.x * spacing.y * spacing.z / (4 * Math.PI));
    }

    double distance(TimedSolid other, Spacing spacing) {
        return Math.hypot(spacing.scale(centre.minus(other.centre)).length(), spacing.z * (centreZ - other.centreZ));
    }

    /** The height in slices below which a share of its volume lies. */
    public double height(double share) {
        double left = share * volume;
        for (Map.Entry<Integer, Region> section : sections.entrySet()) {
            double area = section.getValue().area();
            if (left < area) {
                return section.getKey() - 0.5 + left / area;
            }
            left -= area;
        }
        return sections.lastKey() + 0.5;
    }
}
