package org.meancontour.scijava;

import org.meancontour.MeanContour;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;

/** Finds the consensus of outlines. Its inputs and outputs are those of {@link ContoursCommand}. */
@Plugin(type = Command.class, headless = true)
public final class AverageContours extends ContoursCommand {
    @Override
    MeanContour.Result compute(String sharedOptions) {
        return service.average(service.list(outlines), sharedOptions);
    }
}
