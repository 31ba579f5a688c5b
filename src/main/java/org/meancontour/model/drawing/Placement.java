package org.meancontour.model.drawing;

import java.util.Optional;
import java.util.OptionalInt;
import org.meancontour.model.geometry.Vec;

/** Where an image lies in space and time. No job uses it, and a label image gets it back. */
public final class Placement {
    public static final Placement NONE = plain(Vec.ZERO, 0, 0, "sec");

    /** ImageJ's origin, in pixels and slices. */
    public final Vec origin;

    public final double originZ;

    /** Between frames; 0 if unknown. */
    public final double interval;

    public final String timeUnit;

    /** For a scan: where our x, y and slice lie in the scanner, in the unit of its {@link #file}. */
    public final Optional<Affine> scanner;

    public final ScanFile file;

    /** For a folder of numbered files: the number of slice 1. */
    public final OptionalInt firstNumber;

    private Placement(
            Vec origin,
            double originZ,
            double interval,
            String timeUnit,
            Optional<Affine> scanner,
            ScanFile file,
            OptionalInt firstNumber) {
        this.origin = origin;
        this.originZ = originZ;
        this.interval = interval;
        this.timeUnit = timeUnit;
        this.scanner = scanner;
        this.file = file;
        this.firstNumber = firstNumber;
    }

    public static Placement plain(Vec origin, double originZ, double interval, String timeUnit) {
        return new Placement(origin, originZ, interval, timeUnit, Optional.empty(), ScanFile.NONE, OptionalInt.empty());
    }

    /** Takes the affine of a file's own axes. */
    public Placement inScanner(Affine affine, ScanFile stated) {
        int axis = stated.sliceAxis;
        Affine own = affine.withAxes(axis == 0 ? 1 : 0, axis == 2 ? 1 : 2, axis);
        return new Placement(origin, originZ, interval, timeUnit, Optional.of(own), stated, firstNumber);
    }

    public Placement numberedFrom(int number) {
        return new Placement(origin, originZ, interval, timeUnit, scanner, file, OptionalInt.of(number));
    }

    /** The same for a grid that starts at these indices, and whose slices are so many times as far apart. */
    public Placement from(double x, double y, double z, double stretch) {
        if (x == 0 && y == 0 && z == 0 && stretch == 1) {
            return this;
        }
        Vec start = origin.minus(new Vec(x, y));
        Optional<Affine> own = scanner.map(affine -> affine.from(x, y, z, stretch));
        return new Placement(start, originZ / stretch, interval, timeUnit, own, file.withoutHeader(), firstNumber);
    }
}
