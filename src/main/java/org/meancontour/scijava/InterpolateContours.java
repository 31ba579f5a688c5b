package org.meancontour.scijava;

import ij.ImagePlus;
import org.jspecify.annotations.Nullable;
import org.meancontour.MeanContour;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/**
 * Fills the slices between keys. Beside the inputs of {@link ContoursCommand} it takes {@code
 * slices}: each key's slice, from 1, for keys that carry no position; and {@code image}, which then
 * guides the filling and gives the calibration.
 */
@Plugin(type = Command.class, headless = true)
public final class InterpolateContours extends ContoursCommand {
    @Parameter(required = false, persist = false)
    private int[] slices = new int[0];

    @Parameter(required = false, persist = false, autoFill = false)
    private @Nullable ImagePlus image;

    @Override
    MeanContour.Result compute(String sharedOptions) {
        return service.interpolate(
                service.list(outlines),
                slices == null ? new int[0] : slices,
                image,
                (image == null ? "" : "use_image ") + sharedOptions);
    }
}
