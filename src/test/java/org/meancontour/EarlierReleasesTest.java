package org.meancontour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meancontour.support.Shapes.assertContains;

import ij.gui.Roi;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.meancontour.scijava.AverageContours;
import org.meancontour.scijava.ContoursCommand;
import org.meancontour.scijava.InterpolateContours;
import org.meancontour.scijava.MeanContourService;
import org.meancontour.support.Cli;
import org.meancontour.support.Zips;
import org.scijava.plugin.Parameter;

/** All that an earlier release offers keeps working. The files in its folder were made with that release, from synthetic outlines, and must never be made again. */
@ParameterizedClass
@ValueSource(strings = {"1.0", "1.1"})
class EarlierReleasesTest {
    private final Path release;

    @TempDir
    Path folder;

    EarlierReleasesTest(String version) {
        release = Path.of("src/test/resources/release-" + version);
    }

    private List<String> pinned(String file) throws IOException {
        return Files.readAllLines(release.resolve(file));
    }

    private static List<String> signatures(Class<?> type) {
        List<String> lines = new ArrayList<>(List.of(
                type.toGenericString() + " extends " + type.getSuperclass().getName()));
        Stream.of(type.getDeclaredMethods()).forEach(method -> lines.add(method.toGenericString()));
        Stream.of(type.getConstructors()).forEach(constructor -> lines.add(constructor.toGenericString()));
        for (Field field : type.getDeclaredFields()) {
            Parameter parameter = field.getAnnotation(Parameter.class);
            if (parameter != null) {
                lines.add(parameter.type()
                        + " "
                        + field.getGenericType().getTypeName()
                        + " "
                        + type.getName()
                        + "."
                        + field.getName());
            }
        }
        return lines;
    }

    @Test
    void publicSignaturesAndScriptParametersStay() throws IOException {
        List<String> missing = pinned("signatures.txt");
        Stream.of(
                        MeanContour.class,
                        MeanContour.Result.class,
                        Macros.class,
                        AverageContours.class,
                        InterpolateContours.class,
                        ContoursCommand.class,
                        MeanContourService.class)
                .forEach(type -> missing.removeAll(signatures(type)));
        // An input that takes any object still takes what it took.
        missing.removeIf(line ->
                signatures(ContoursCommand.class).contains(line.replaceFirst("^INPUT \\S+", "INPUT java.lang.Object")));
        assertEquals(List.of(), missing);
    }

    @Test
    void menuNamesStay() throws IOException {
        String menu = Files.readString(Path.of("plugins.config"));
        pinned("menu.txt").forEach(entry -> assertContains(entry, menu));
    }

    /** Each option is followed by an unknown one, so only that one may be complained of. */
    @Test
    void optionsAndTheirValuesStayOnEveryFront() throws IOException {
        for (String line : pinned("options.txt")) {
            String[] words = line.split(" ");
            boolean average = words[0].equals("average");
            for (String value : words[3].split("\\|")) {
                String option = words[2] + (value.equals("-") ? "" : "=" + value);
                String text = option + " unheard_of";
                assertContains(
                        "Unknown option 'unheard_of'",
                        assertThrows(RuntimeException.class, () -> (average
                                                ? (UnaryOperator<String>) Macros::average
                                                : (UnaryOperator<String>) Macros::interpolate)
                                        .apply(text))
                                .getCause());
                if (!words[1].equals("macro")) {
                    Cli.run(
                                    words[0],
                                    folder.resolve("absent.zip"),
                                    "--" + option.replaceFirst(words[2], words[2].replace('_', '-')))
                            .fails(1, "no such file");
                }
                if (words[1].equals("java")) {
                    assertContains(
                            "Unknown option 'unheard_of'",
                            assertThrows(IllegalArgumentException.class, () -> run(average, text)));
                }
            }
        }
    }

    private static MeanContour.Result run(boolean average, String options) {
        return average ? MeanContour.average(List.of(), options) : MeanContour.interpolate(List.of(), options);
    }

    @Test
    void tableColumnsStay() throws IOException {
        for (String line : pinned("columns.txt")) {
            String[] words = line.split(" ");
            Path table = folder.resolve(words[0] + words[1] + ".csv");
            List<Object> call = new ArrayList<>(List.of(words[0], words[1], table));
            if (words[0].equals("interpolate")) {
                call.add("test-images/stack-keys.zip");
            } else {
                call.addAll(List.of(
                        "test-images/stack-keys.zip", release.resolve("filled.zip"), "--fill", "--classes", "name"));
            }
            Cli.run(call.toArray()).succeeds();
            assertTrue(
                    List.of(Files.readAllLines(table)
                                    .get(0)
                                    .replace("\uFEFF", "")
                                    .split(","))
                            .containsAll(List.of(words[2].split(","))),
                    line);
        }
    }

    @Test
    void aStoredFillIsKnownAsOursAndReplacedUnlessItWasEdited() {
        List<Roi> stored = Zips.read(release.resolve("filled.zip"));
        assertEquals(10 + 36, stored.size());
        assertEquals(36, MeanContour.interpolate(stored, "").rois().size());
        Cli.run("interpolate", release.resolve("filled.zip"), "--out", folder.resolve("again.zip"))
                .succeeds();
        assertEquals(46, Zips.read(folder.resolve("again.zip")).size());
        stored.get(20).setLocation(stored.get(20).getXBase() + 1, stored.get(20).getYBase());
        assertEquals(35, MeanContour.interpolate(stored, "").rois().size());
    }

    @Test
    void aStoredConsensusIsKnownAsOursAndNotAveragedAgain() {
        List<Roi> all = new ArrayList<>(Zips.read(release.resolve("consensus.zip")));
        all.addAll(Zips.read(Path.of("test-images/experts/simulated-a.zip")));
        all.addAll(Zips.read(Path.of("test-images/experts/simulated-b.zip")));
        MeanContour.Result result = MeanContour.average(all, "");
        assertContains("6 consensus ROIs: not averaged", result.notes());
        assertEquals(2, result.table().getValue("outlines", 0));
    }
}
