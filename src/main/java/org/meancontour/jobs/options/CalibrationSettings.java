package org.meancontour.jobs.options;

import java.util.function.DoublePredicate;
import org.meancontour.model.geometry.Spacing;
import org.meancontour.model.geometry.Units;

/** The size of a voxel, where it is not the image's. */
public final class CalibrationSettings {
    private static final String SIZES = "a number from 1e-12 to 1e12, with a decimal point";

    public final double pixelSize;
    public final double zStep;
    private final String unit;

    CalibrationSettings(OptionReader in) {
        pixelSize = size(in, "pixel_size", "Pixel size (0 = the image's)", "A pixel's width and height.");
        zStep = size(in, "z_step", "Z step (0 = the image's)", "The distance between slices.");
        unit = in.text("unit", "Unit", "The unit of those sizes.");
    }

    private static double size(OptionReader in, String name, String label, String help) {
        DoublePredicate allowed = value -> value == 0 || (value >= 1e-12 && value <= 1e12);
        return in.number(name, label, help + " 0: the image's, or 1.", 0, allowed, SIZES);
    }

    /** An image's calibration, with what the options say instead. */
    public Spacing applyTo(Spacing own) {
        String name = !unit.isEmpty() ? unit : pixelSize > 0 && !own.calibrated() ? "unit" : own.unit;
        double ratio = Units.ratio(own.unit, name);
        double scale = Double.isNaN(ratio) ? 1 : ratio;
        return own.resized(
                pixelSize > 0 ? pixelSize : scale * own.x,
                pixelSize > 0 ? pixelSize : scale * own.y,
                zStep > 0 ? zStep : scale * own.z,
                name);
    }

    /** One of these sizes in mm. It is taken to be so if no other unit of length is given. */
    public double inMillimetres(double size) {
        double ratio = Units.ratio(unit, "mm");
        return Double.isNaN(ratio) ? size : size * ratio;
    }
}
