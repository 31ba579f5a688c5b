package org.meancontour.scijava;

import org.meancontour.MeanContour;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/**
 * Fills the slices between keys. Beside the inputs of {@link ContoursCommand} it takes {@code
 * slices}: each key's slice, from 1, for keys that carry no position.
 */
@Plugin(type = Command.class, headless = true)
public final class InterpolateContours extends ContoursCommand {
    @Parameter(required = false, persist = false)
    private int[] slices = new int[0];

    @Override
    MeanContour.Result compute(String sharedOptions) {
        return service.interpolate(outlines, slices, sharedOptions);
    }
}
