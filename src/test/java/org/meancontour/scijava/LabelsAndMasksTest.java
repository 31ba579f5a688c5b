package org.meancontour.scijava;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.ImagePlus;
import ij.gui.ImageRoi;
import ij.gui.Roi;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.meancontour.MeanContour;
import org.meancontour.support.LabelStack;
import org.scijava.Context;
import org.scijava.command.CommandModule;
import org.scijava.command.CommandService;
import org.scijava.convert.AbstractConverter;
import org.scijava.convert.ConvertService;
import org.scijava.convert.Converter;
import org.scijava.display.DisplayService;
import org.scijava.log.LogService;
import org.scijava.plugin.PluginIndex;
import org.scijava.plugin.PluginInfo;

/** Label images and masks through the SciJava commands, with stand-ins for what Fiji adds. */
class LabelsAndMasksTest {
    /** As an imglib2 mask that is no ImageJ shape: a square of 10 pixels. */
    public record Mask(int left) {}

    /** Makes a picture of a mask, as Fiji does. */
    public static final class ToPicture extends AbstractConverter<Mask, ImageRoi> {
        @Override
        public <T> T convert(Object source, Class<T> type) {
            ImageProcessor pixels = new ByteProcessor(14, 14);
            pixels.setColor(255);
            pixels.fill(new Roi(2, 3, 10, 10));
            return type.cast(new ImageRoi(((Mask) source).left - 2, 17, pixels));
        }

        @Override
        public Class<Mask> getInputType() {
            return Mask.class;
        }

        @Override
        public Class<ImageRoi> getOutputType() {
            return ImageRoi.class;
        }
    }

    private static Context context() {
        PluginIndex index = new PluginIndex();
        index.add(new PluginInfo<>(ToPicture.class, Converter.class));
        return new Context(
                List.of(CommandService.class, ConvertService.class, DisplayService.class, MeanContourService.class),
                index);
    }

    @Test
    void aLabelImageGoesInAndComesOutWithNoWarningOrDisplay() throws Exception {
        LabelStack rod = LabelStack.of(30, 30, 5, (x, y, z) -> x > 5 && x < 25 && y > 5 && y < 25 ? 4 : 0);
        try (Context context = context()) {
            List<String> logged = new ArrayList<>();
            context.service(LogService.class).addLogListener(message -> logged.add(message.text()));
            CommandModule module = context.service(CommandService.class)
                    .run(
                            InterpolateContours.class,
                            true,
                            "outlines",
                            rod.only(z -> z % 4 == 1).image())
                    .get();
            assertEquals(
                    0, LabelStack.of((ImagePlus) module.getOutput("labels")).errorAgainst(rod, z -> true));
            assertEquals(List.of(), logged);
            assertEquals(List.of(), context.service(DisplayService.class).getDisplays());
        }
    }

    @Test
    void aMaskThatConvertsToAPictureIsAnOutline() {
        try (Context context = context()) {
            MeanContour.Result result = context.service(MeanContourService.class)
                    .interpolate(List.of(new Mask(10), new Mask(14)), new int[] {1, 3}, "");
            assertEquals(new Rectangle(12, 20, 10, 10), result.rois().get(0).getBounds());
        }
    }
}
