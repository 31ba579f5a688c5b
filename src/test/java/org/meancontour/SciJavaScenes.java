package org.meancontour;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.gui.Overlay;
import ij.gui.Roi;
import java.awt.Rectangle;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.meancontour.scijava.InterpolateContours;
import org.meancontour.scijava.MeanContourService;
import org.scijava.Context;
import org.scijava.command.CommandService;
import org.scijava.convert.AbstractConverter;
import org.scijava.convert.ConvertService;
import org.scijava.convert.Converter;
import org.scijava.module.Module;
import org.scijava.module.process.AbstractPreprocessorPlugin;
import org.scijava.module.process.PreprocessorPlugin;
import org.scijava.plugin.PluginIndex;
import org.scijava.plugin.PluginInfo;
import org.scijava.widget.InputHarvester;

/** The SciJava commands beside a running ImageJ, with stand-ins for the parts that Fiji adds. */
public final class SciJavaScenes extends Scene {
    /** As a ROITree, it converts to an overlay and not to a ROI. */
    public record Tree(Overlay leaves) {}

    /** As Polygon2D, the type that a converter declares. */
    public interface Flat {}

    /** As WritablePolygon2D, the type that it makes. */
    public record Writable(Rectangle bounds) implements Flat {}

    /** Makes an overlay of a tree. */
    public static final class FromTree extends AbstractConverter<Tree, Overlay> {
        @Override
        public <T> T convert(Object source, Class<T> type) {
            return type.cast(((Tree) source).leaves);
        }

        @Override
        public Class<Tree> getInputType() {
            return Tree.class;
        }

        @Override
        public Class<Overlay> getOutputType() {
            return Overlay.class;
        }
    }

    /** Makes a polygon of a ROI. */
    public static final class ToFlat extends AbstractConverter<Roi, Flat> {
        @Override
        public <T> T convert(Object source, Class<T> type) {
            return type.cast(new Writable(((Roi) source).getBounds()));
        }

        @Override
        public Class<Roi> getInputType() {
            return Roi.class;
        }

        @Override
        public Class<Flat> getOutputType() {
            return Flat.class;
        }
    }

    /** Cancels where Fiji would open a dialog. */
    public static final class Harvester extends AbstractPreprocessorPlugin {
        @Override
        public void process(Module module) {
            if (!module.getInputs().keySet().stream().allMatch(module::isInputResolved)) {
                cancel("A dialog would open.");
            }
        }
    }

    SciJavaScenes() {
        super(3);
    }

    void commands() throws InterruptedException, ExecutionException {
        draw(1, 40, 40);
        draw(3, 48, 40);
        Overlay keys = new Overlay();
        Stream.of(manager.getRoisAsArray()).forEach(keys::add);
        PluginIndex index = new PluginIndex();
        index.add(new PluginInfo<>(FromTree.class, Converter.class));
        index.add(new PluginInfo<>(ToFlat.class, Converter.class));
        PluginInfo<PreprocessorPlugin> harvester = new PluginInfo<>(Harvester.class, PreprocessorPlugin.class);
        harvester.setPriority(InputHarvester.PRIORITY);
        index.add(harvester);
        Context context =
                new Context(List.of(CommandService.class, ConvertService.class, MeanContourService.class), index);
        for (Object outlines : List.of(keys, new Tree(keys))) {
            Module module = context.service(CommandService.class)
                    .run(
                            InterpolateContours.class,
                            true,
                            "outlines",
                            outlines,
                            "options",
                            null,
                            "resultType",
                            Writable.class)
                    .get();
            assertEquals(List.of(new Writable(new Rectangle(44, 50, 40, 40))), module.getOutput("results"));
            assertArrayEquals(new int[] {0}, (int[]) module.getOutput("resultFrames"));
        }
    }
}
