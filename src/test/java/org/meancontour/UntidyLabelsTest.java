package org.meancontour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meancontour.files.format.Reading;
import org.meancontour.files.format.raster.OpenLabels;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Option;
import org.meancontour.jobs.options.Settings;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.note.Guess;
import org.meancontour.model.work.Lists;
import org.meancontour.support.Cli;
import org.meancontour.support.LabelStack;
import org.meancontour.support.Shapes;

/** Laws of reading painted images, and of their consensus. */
class UntidyLabelsTest {
    @TempDir
    Path folder;

    private static LabelStack averaged(LabelStack... experts) {
        return LabelStack.of(MeanContour.average(
                        Input.ofLabels(Stream.of(experts).map(LabelStack::image).toArray(ImagePlus[]::new)),
                        Options.defaults())
                .labels());
    }

    /** Squares of 10 pixels, ten to a row, each moved by up to a pixel. */
    private static LabelStack organs(int count, Random random, IntUnaryOperator value) {
        int[] shifts = random.ints(2L * count, -1, 2).toArray();
        return LabelStack.of(160, 160, 1, (x, y, z) -> {
            int i = (int) (y / 16) * 10 + (int) (x / 16);
            return i < count && Math.abs(x % 16 - 8 - shifts[2 * i]) < 5 && Math.abs(y % 16 - 8 - shifts[2 * i + 1]) < 5
                    ? value.applyAsInt(i)
                    : 0;
        });
    }

    @ParameterizedTest
    @CsvSource({"2, 1", "3, 1", "17, 10", "17, 1", "100, 1", "100, 7"})
    void valuesStayWhenOneExpertSwapsTwo(int count, int stride) {
        Random random = new Random(count);
        IntUnaryOperator code = i -> stride * (i + 1);
        LabelStack result = averaged(
                organs(count, random, code),
                organs(count, random, i -> code.applyAsInt(i < 2 ? 1 - i : i)),
                organs(count, random, code));
        for (int i = 0; i < count; i++) {
            assertEquals(code.applyAsInt(i), result.at(i % 10 * 16 + 8, i / 10 * 16 + 8, 1));
        }
    }

    @Test
    void objectsThatEachExpertNumberedInTheirOwnWayAreNumberedAfreshAndThatIsSaid() {
        Random random = new Random(1);
        ImagePlus[] experts = Stream.of(1, 7, 11)
                .map(step -> organs(30, random, i -> 1 + (i * step + step) % 30).image())
                .toArray(ImagePlus[]::new);
        MeanContour.Result result = MeanContour.average(Input.ofLabels(experts), Options.defaults());
        assertEquals(30, result.rois().size());
        Shapes.assertContains("numbered afresh", result.notes());
    }

    private static long painted(LabelStack image) {
        AnnotationSet read =
                OpenLabels.trace(List.of(image.image()), new Reading(false)).get(0);
        return Math.round(Lists.sum(read.annotations, each -> each.region.area()));
    }

    @ParameterizedTest
    @CsvSource({"1, 100, 1, 101", "2, 100, 0, 101", "3, 12, 1, 200", "4, 60, 2, 255"})
    void smallLabelsBesideALargeOneAreNotCleanedAway(int seed, int spots, int radius, int large) {
        int[] shifts = new Random(seed).ints(2L * spots, 3, 7).toArray();
        LabelStack image = LabelStack.of(200, 100, 1, (x, y, z) -> {
            int i = (int) (y / 10) * 10 + (int) (x / 10);
            if (x > 100) {
                return Math.hypot(x - 150, y - 50) < 30 ? large : 0;
            }
            return i < spots
                            && Math.abs((int) x % 10 - shifts[2 * i]) + Math.abs((int) y % 10 - shifts[2 * i + 1])
                                    <= radius
                    ? i + 1
                    : 0;
        });
        assertEquals(200 * 100 - image.count(0, 1), painted(image));
    }

    private static LabelStack nearlyWhite(int corner) {
        return LabelStack.of(
                200, 100, 1, (x, y, z) -> (x < corner && y < corner) || Math.hypot(x - 120, y - 50) < 6 ? 0 : 255);
    }

    @ParameterizedTest
    @CsvSource({"28, 29, 33", "9, 10, 12", "0, 20, 40"})
    void masksThatNearlyFillTheImageAreNotInverted(int first, int second, int third) {
        LabelStack mean = averaged(nearlyWhite(first), nearlyWhite(second), nearlyWhite(third));
        assertEquals(nearlyWhite(second).count(0, 1), mean.count(0, 1), 0.25 * second * second);
    }

    private void writePatient(String name, boolean tumour) {
        for (int expert = 0; expert < 3; expert++) {
            int shift = expert;
            LabelStack.of(
                            100,
                            40,
                            5,
                            (x, y, z) -> z % 4 != 1
                                    ? 0
                                    : tumour && Math.hypot(x - 20, y - 20) < 5
                                            ? 2
                                            : Math.hypot(x % 50 - 20 - shift, y - 20) < 12 ? 1 : 0)
                    .write(folder.resolve("in/e" + expert + "/" + name + ".tif"));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aPatientWithoutATumourIsReadAsTheOthersAre(int healthy) throws IOException {
        for (int i = 0; i < 4; i++) {
            writePatient("p" + i, i >= healthy);
        }
        Cli.run(
                        "average",
                        folder.resolve("in"),
                        "--labels",
                        folder.resolve("mean"),
                        "--object-table",
                        folder.resolve("o.csv"))
                .succeeds();
        LabelStack mean = LabelStack.read(folder.resolve("mean/p0.tif"));
        assertEquals(List.of(1, 1), List.of(mean.at(20, 20, 1), mean.at(70, 20, 1)));
        assertEquals(
                Set.of("local_median"),
                Lists.distinct(Cli.rows(folder.resolve("o.csv")), row -> row.get("reconstruction")));
        Cli.run("interpolate", folder.resolve("in/e0"), "--table", folder.resolve("t.csv"))
                .succeeds();
        assertEquals(
                Set.of("label 1", "label 2"),
                Lists.distinct(Cli.rows(folder.resolve("t.csv")), row -> row.get("name")));
    }

    @Test
    void aMaskThatIsWhiteAllRoundFollowsTheRestOfItsBatch() {
        for (int i = 0; i < 3; i++) {
            LabelStack plane = nearlyWhite(40 * i);
            LabelStack.of(200, 100, 3, (x, y, z) -> z == 2 ? 0 : plane.at(x, y, 1))
                    .write(folder.resolve("in/m" + i + ".tif"));
        }
        Shapes.assertContains(
                "background=0: set for the whole batch",
                Cli.run("interpolate", folder.resolve("in"), "--labels", folder.resolve("out"))
                        .succeeds()
                        .err());
        assertEquals(1, LabelStack.read(folder.resolve("out/m0.tif")).at(5, 5, 2));
    }

    /** Each of five experts paints a row of cells, of which they merge or miss some. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void masksThatAreCutUpDifferentlyGiveNoSpecksAndCountEachOutlineOnce(int seed) {
        Random random = new Random(seed);
        ImagePlus[] experts = new ImagePlus[5];
        Arrays.setAll(experts, expert -> {
            double[] noise = random.doubles(60).toArray();
            return LabelStack.of(
                            220,
                            40,
                            1,
                            (x, y, z) -> IntStream.range(0, 12)
                                            .anyMatch(i -> noise[4 * i] > 0.15
                                                    && Math.hypot(
                                                                    x - 14 - 16 * i - 4 * noise[4 * i + 1],
                                                                    y - 18 - 4 * noise[4 * i + 2])
                                                            < 5.5 + 3 * noise[4 * i + 3])
                                    ? 255
                                    : 0)
                    .image();
        });
        MeanContour.Result result = MeanContour.average(Input.ofLabels(experts), Options.defaults());
        result.rois().forEach(roi -> assertTrue(Shapes.area(roi) > 20, roi.getName()));
        ResultsTable outlines = result.table(MeanContour.Table.OUTLINES);
        assertEquals(
                outlines.size(),
                Lists.distinct(
                                Lists.indices(outlines.size()),
                                row -> outlines.getStringValue("expert", row) + outlines.getStringValue("name", row))
                        .size());
    }

    @Test
    void aDryRunSaysEachGuessWithItsOptionAndWritesNothing() {
        writePatient("p", true);
        String said = Cli.run(
                        "average", folder.resolve("in"), "--dry-run", "--fill", "--labels", folder.resolve("mean"))
                .succeeds()
                .err();
        for (String option : List.of("pixels", "classes", "combine", "drawn", "views", "link_by")) {
            Shapes.assertContains("The option " + option + " overrides that.", said);
        }
        Shapes.assertContains("3 experts; 2 classes by value; voted place by place", said);
        assertFalse(Files.exists(folder.resolve("mean")));
        Shapes.assertContains(
                "matched object by object",
                Cli.run("average", folder.resolve("in"), "--dry-run", "--combine", "match")
                        .succeeds()
                        .err());
    }

    @Test
    void eachGuessNamesAnOptionThatExists() {
        Set<String> options = Lists.distinct(Settings.options(Job.AVERAGE, Option.Scope.FILES), option -> option.name);
        Stream.of(Guess.values()).forEach(guess -> assertTrue(options.contains(guess.option), guess.option));
    }
}
