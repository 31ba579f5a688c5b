package org.meancontour.scijava;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import groovy.lang.Binding;
import groovy.lang.GroovyShell;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meancontour.support.Scenes;
import org.meancontour.support.Shapes;
import org.scijava.Context;
import org.scijava.command.CommandModule;
import org.scijava.command.CommandService;
import org.scijava.convert.ConvertService;
import org.scijava.convert.Converter;
import org.scijava.plugin.PluginIndex;
import org.scijava.plugin.PluginInfo;

/** The SciJava commands and service, headless, with converters of our own. */
class CommandsTest {
    @Test
    void anImageGuidesTheFilling() throws Exception {
        try (Context own = new Context(CommandService.class, MeanContourService.class)) {
            var module = own.service(CommandService.class)
                    .run(
                            InterpolateContours.class,
                            true,
                            "outlines",
                            Scenes.endKeys("a", Scenes::wanderer),
                            "image",
                            Scenes.stackOf(160, Scenes::wanderer))
                    .get();
            List<Roi> filled = ((List<?>) module.getOutput("results"))
                    .stream().map(Roi.class::cast).toList();
            assertEquals(1, Scenes.worstDice(filled, Scenes::wanderer), 0.03);
        }
    }

    private Context context;
    private CommandService commands;

    @BeforeEach
    void start() {
        PluginIndex index = new PluginIndex();
        index.add(new PluginInfo<>(Corners.ToRoi.class, Converter.class));
        index.add(new PluginInfo<>(Corners.FromRoi.class, Converter.class));
        context = new Context(List.of(CommandService.class, ConvertService.class, MeanContourService.class), index);
        commands = context.service(CommandService.class);
    }

    @AfterEach
    void stop() {
        context.dispose();
    }

    @Test
    void averageTakesAndGivesImageJRois() throws Exception {
        CommandModule module = commands.run(
                        AverageContours.class,
                        true,
                        "outlines",
                        List.of(Shapes.circle(90, 90, 20), Shapes.circle(90, 90, 60)),
                        "method",
                        "paper",
                        "oneObject",
                        true)
                .get();
        Shapes.assertCircle(90, 90, 42.5035, (Roi) ((List<?>) module.getOutput("results")).get(0), 0.05);
        assertEquals(2, ((ResultsTable) module.getOutput("table")).getValue("outlines", 0));
    }

    @Test
    void interpolateTakesAndGivesWhatConvertersKnow() throws Exception {
        List<Corners> keys = List.of(new Corners(Shapes.square()), new Corners(Shapes.square()));
        CommandModule module = commands.run(
                        InterpolateContours.class,
                        true,
                        "outlines",
                        keys,
                        "slices",
                        new int[] {2, 5},
                        "resultType",
                        Corners.class,
                        "options",
                        "z_step=2")
                .get();
        assertArrayEquals(new int[] {3, 4}, (int[]) module.getOutput("resultSlices"));
        assertEquals(
                1600,
                Shapes.jts(((Corners) ((List<?>) module.getOutput("results")).get(0)).xy())
                        .getArea(),
                0.01);
        assertEquals(1600 * 8, ((ResultsTable) module.getOutput("table")).getValue("volume", 0), 0.1);
    }

    @Test
    void whatCannotBeConvertedIsNamed() {
        MeanContourService service = context.service(MeanContourService.class);
        Shapes.assertContains(
                "outline 1",
                assertThrows(IllegalArgumentException.class, () -> service.average(List.of(new Object()), "")));
        Shapes.assertContains(
                "'ring'",
                assertThrows(
                        IllegalArgumentException.class,
                        () -> service.convert(
                                List.of(Shapes.named("ring", Shapes.ring(50, 50, 20, 5))), Corners.class)));
    }

    @Test
    void theCommandsAddNoMenuEntry() {
        for (var command : List.of(AverageContours.class, InterpolateContours.class)) {
            assertTrue(commands.getCommand(command).getMenuPath().isEmpty());
            assertTrue(commands.getCommand(command).canRunHeadless());
        }
    }

    /** Fiji fills a script's {@code #@} parameters; here the binding does. */
    @ParameterizedTest
    @CsvSource({"average.groovy,2809", "interpolate.groovy,8000"})
    void theExampleScriptsRun(String script, double expected) throws IOException {
        String text = Files.readString(Path.of("docs/examples", script)).replaceAll("(?m)^#@.*$", "");
        Binding binding = new Binding(new HashMap<>(Map.of("commands", commands)));
        assertEquals(expected, ((Number) new GroovyShell(binding).evaluate(text)).doubleValue(), 1);
    }
}
