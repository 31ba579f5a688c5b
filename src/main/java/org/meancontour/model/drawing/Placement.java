package org.meancontour.model.drawing;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.work.Lists;

/** Where an image lies in space and time. No job uses it, and a label image gets it back. */
public final class Placement {
    public static final Placement NONE = plain(Vec.ZERO, 0, 0, "sec");

    /** ImageJ's origin, in pixels and slices. */
    public final Vec origin;

    public final double originZ;

    /** Between frames; 0 if unknown. */
    public final double interval;

    public final String timeUnit;

    /** For a scan: where our x, y and slice lie in the scanner, in {@link #unit}. */
    public final Optional<Affine> scanner;

    public final String unit;

    /** The axis of the scan's file that our slices follow, from 0. The other two are x and y. */
    public final int sliceAxis;

    /** The geometry as a NIfTI header stated it, while the grid is still that file's. */
    public final List<Double> header;

    private Placement(
            Vec origin,
            double originZ,
            double interval,
            String timeUnit,
            Optional<Affine> scanner,
            String unit,
            int sliceAxis,
            List<Double> header) {
        this.origin = origin;
        this.originZ = originZ;
        this.interval = interval;
        this.timeUnit = timeUnit;
        this.scanner = scanner;
        this.unit = unit;
        this.sliceAxis = sliceAxis;
        this.header = Lists.frozen(header);
    }

    public static Placement plain(Vec origin, double originZ, double interval, String timeUnit) {
        return new Placement(origin, originZ, interval, timeUnit, Optional.empty(), "", 2, Collections.emptyList());
    }

    /** Takes the affine of a file's own axes. */
    public Placement inScanner(Affine file, String lengthUnit, int axis, List<Double> stated) {
        Affine own = file.withAxes(axis == 0 ? 1 : 0, axis == 2 ? 1 : 2, axis);
        return new Placement(origin, originZ, interval, timeUnit, Optional.of(own), lengthUnit, axis, stated);
    }

    /**
     * The same for a grid that starts at these indices, and whose slices are so many times as far
     * apart.
     */
    public Placement from(double x, double y, double z, double stretch) {
        if (x == 0 && y == 0 && z == 0 && stretch == 1) {
            return this;
        }
        Vec start = origin.minus(new Vec(x, y));
        Optional<Affine> own = scanner.map(affine -> affine.from(x, y, z, stretch));
        return new Placement(
                start, originZ / stretch, interval, timeUnit, own, unit, sliceAxis, Collections.emptyList());
    }
}
