package org.meancontour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import groovy.lang.Binding;
import groovy.lang.GroovyShell;
import ij.ImagePlus;
import ij.gui.Line;
import ij.gui.Roi;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Option;
import org.meancontour.jobs.options.Settings;
import org.meancontour.jobs.report.TableKind;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Words;
import org.meancontour.support.Jvm;
import org.meancontour.support.LabelStack;
import org.meancontour.support.Shapes;

/** The Java API, as a programmer uses it. */
class ApiTest {
    @TempDir
    Path folder;

    /** A rod of the value 7 and one of 300, each of 20 x 20 pixels, painted on slices 1, 5 and 9. */
    private static LabelStack rods(int shift) {
        return LabelStack.of(
                80,
                40,
                9,
                (x, y, z) -> y < 10 || y > 30 || (x - shift) % 40 < 10 || (x - shift) % 40 > 30 ? 0 : x < 40 ? 7 : 300);
    }

    private static ImagePlus painted() {
        return rods(0).only(z -> z % 4 == 1).image();
    }

    @Test
    void aLabelImageIsFilledAndKeepsItsValuesAndCalibration() {
        ImagePlus keys = painted();
        keys.getCalibration().pixelDepth = 2;
        keys.getCalibration().setUnit("mm");
        MeanContour.Result result = MeanContour.interpolate(Input.ofLabels(keys), Options.defaults());
        assertEquals(0, LabelStack.of(result.labels()).errorAgainst(rods(0), z -> true));
        assertEquals(2, result.labels().getCalibration().pixelDepth);
        assertEquals(400 * 9 * 2, result.table().getValue("volume", 0), 100);
        assertEquals(18, result.table(MeanContour.Table.SLICES).size());
        assertEquals(0, LabelStack.of(keys).count(7, 2));
        assertThrows(IllegalArgumentException.class, () -> result.table(MeanContour.Table.PAIRS));
    }

    @Test
    void labelImagesWithoutTitlesAreAveraged() {
        Input experts = Input.ofLabels(rods(-2).image(), rods(0).image(), rods(2).image());
        assertEquals(
                0,
                LabelStack.of(MeanContour.average(experts, Options.defaults()).labels())
                        .errorAgainst(rods(0), z -> true),
                1);
    }

    @Test
    void notesAreTypedAndDoubtsComeFirst() {
        List<Roi> keys = List.of(
                Shapes.on(1, Shapes.named("ruler", new Line(0, 0, 5, 5))),
                Shapes.on(1, Shapes.circle(20, 20, 10)),
                Shapes.on(5, Shapes.circle(80, 20, 10)));
        List<Note> notes =
                MeanContour.interpolate(Input.ofRois(keys), Options.defaults()).typedNotes();
        assertEquals(List.of(Note.Level.DOUBT, Note.Level.SKIPPED), Lists.map(notes, Note::level));
        assertEquals(List.of("object 1", "'ruler'"), Lists.map(notes, Note::subject));
        assertEquals("weak_link", notes.get(0).kind());
        assertTrue(notes.get(0).toString().startsWith("object 1")
                && notes.get(0).toString().endsWith(notes.get(0).remedy()));
    }

    @Test
    void progressIsHeardAndCanStopAJob() {
        AtomicInteger heard = new AtomicInteger();
        MeanContour.interpolate(
                Input.ofLabels(painted()), Options.defaults(), (done, total) -> heard.incrementAndGet());
        assertTrue(heard.get() > 0);
        assertThrows(
                CancellationException.class,
                () -> MeanContour.interpolate(
                        Input.ofLabels(painted()), Options.defaults(), Progress.until(() -> true)));
    }

    @Test
    void optionsNeverChangeAndAreChecked() {
        Options plain = Options.defaults();
        assertEquals(
                0,
                MeanContour.interpolate(
                                Input.ofLabels(painted()), plain.maxGap(1).drawn(Options.Drawn.OBJECTS))
                        .rois()
                        .size());
        assertEquals(
                12,
                MeanContour.interpolate(Input.ofLabels(painted()), plain).rois().size());
        Shapes.assertContains("max_gap", assertThrows(IllegalArgumentException.class, () -> plain.maxGap(-1)));
        Shapes.assertContains(
                "'fill'",
                assertThrows(
                        IllegalArgumentException.class,
                        () -> MeanContour.interpolate(Input.ofLabels(painted()), plain.fill(true))));
    }

    @Test
    void everyOptionAndTableHasItsTypedForm() {
        for (Option option : Settings.options(Job.AVERAGE, Option.Scope.LABELS)) {
            Method setter = Stream.of(Options.class.getMethods())
                    .filter(method -> method.getName().equalsIgnoreCase(option.name.replace("_", "")))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("Options lacks " + option.name));
            if (option.kind == Option.Kind.CHOICE) {
                assertEquals(
                        option.choices,
                        Stream.of(setter.getParameterTypes()[0].getEnumConstants())
                                .map(value -> Words.of((Enum<?>) value))
                                .toList());
            }
        }
        assertEquals(Arrays.toString(TableKind.values()), Arrays.toString(MeanContour.Table.values()));
    }

    @Test
    void theJavaExampleFillsALabelImage() throws Exception {
        Path keys = rods(0).only(z -> z % 4 == 1).write(folder.resolve("keys.tif"));
        String classPath = System.getProperty("surefire.test.class.path", System.getProperty("java.class.path"));
        Jvm.run(
                        folder,
                        false,
                        "-cp",
                        classPath,
                        Path.of("docs/examples/FillLabels.java").toAbsolutePath(),
                        keys,
                        "filled.tif")
                .succeeds();
        assertEquals(0, LabelStack.read(folder.resolve("filled.tif")).errorAgainst(rods(0), z -> true));
    }

    @Test
    void theGroovyExampleFillsALabelImage() throws IOException {
        String script =
                Files.readString(Path.of("docs/examples/fill-labels.groovy")).replaceAll("(?m)^#@.*$", "");
        Binding binding = new Binding(new HashMap<>(Map.of("painted", painted())));
        new GroovyShell(binding).evaluate(script);
        assertEquals(0, LabelStack.of((ImagePlus) binding.getVariable("filled")).errorAgainst(rods(0), z -> true));
    }
}
