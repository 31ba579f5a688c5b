package org.meancontour.jobs.report;

import java.util.Arrays;
import java.util.List;
import org.meancontour.model.geometry.Spacing;
import org.meancontour.model.geometry.Units;
import org.meancontour.model.work.Words;

/** Shows sizes in a unit in which they read well, such as 0.366 cubic micrometres. Files keep the image's own unit. */
public final class Sizes {
    private static final List<String> UNITS = Arrays.asList("nm", "\u00B5m", "mm");

    /** An object's side reads well from the first of these lengths up to the second. */
    private static final double SHORTEST = 0.1;

    private static final double LONGEST = 100;

    private final String length;

    /** How many of that unit make one of the image's. */
    private final double scale;

    /** What an area is multiplied by to give a volume, if that is no length; or "". */
    private final String duration;

    private final boolean calibrated;

    /** Takes the side of a usual object, in the image's unit. */
    Sizes(Spacing spacing, double side, String duration) {
        String unit = spacing.unit;
        calibrated = spacing.calibrated();
        boolean reads = side >= SHORTEST && side < LONGEST;
        length = reads || !(side * Units.ratio(unit, "mm") > 0)
                ? unit
                : UNITS.stream()
                        .filter(each -> side * Units.ratio(unit, each) < LONGEST)
                        .findFirst()
                        .orElse("mm");
        scale = Units.ratio(unit, length);
        this.duration = duration;
    }

    /** 1 for a column of lengths, 2 for areas, 3 for volumes, and otherwise 0. */
    private static int dimensions(String column) {
        return column.matches(".*volume(_sd|_bias)?")
                ? 3
                : column.endsWith("area")
                        ? 2
                        : column.matches("(mean|max|p95|key)_distance|(.*_)?[xyz]|width|height|depth") ? 1 : 0;
    }

    /** The unit in which a table's column is shown, or "". */
    public String unit(String column) {
        int dimensions = dimensions(column);
        if (dimensions < 3) {
            return dimensions == 0 ? "" : dimensions == 1 ? length : length + "\u00B2";
        }
        return !duration.isEmpty() ? length + "\u00B2 \u00D7 " + duration : calibrated ? length + "\u00B3" : "voxels";
    }

    /** A value of a column in that unit. */
    public double shown(String column, double value) {
        return value * Math.pow(scale, Math.min(dimensions(column), duration.isEmpty() ? 3 : 2));
    }

    /** The same rounded, and with its unit. */
    public String text(String column, double value) {
        return (Words.rounded(shown(column, value)) + " " + unit(column)).trim();
    }
}
