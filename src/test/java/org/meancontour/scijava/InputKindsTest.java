package org.meancontour.scijava;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.gui.Overlay;
import ij.gui.Roi;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.scijava.Context;
import org.scijava.command.CommandService;

/** What Fiji's scripts hand to the commands. */
class InputKindsTest {
    @Test
    void anOverlayAndNullOptionsGiveResultsWithFrames() throws Exception {
        Overlay keys = new Overlay();
        for (int frame : new int[] {1, 3}) {
            Roi key = new Roi(0, 0, 9, 9);
            key.setPosition(1, 1, frame);
            keys.add(key);
        }
        try (Context context = new Context(CommandService.class, MeanContourService.class)) {
            CommandService commands = context.service(CommandService.class);
            Object frames = commands.run(
                            InterpolateContours.class, true, "outlines", keys, "options", "axis=time", "slices", null)
                    .get()
                    .getOutput("resultFrames");
            assertArrayEquals(new int[] {2}, (int[]) frames);
            Object means = commands.run(
                            AverageContours.class,
                            true,
                            "outlines",
                            new Roi[] {new Roi(0, 0, 9, 9), new Roi(1, 0, 9, 9)},
                            "options",
                            null)
                    .get()
                    .getOutput("results");
            assertEquals(1, ((List<?>) means).size());
        }
    }
}
