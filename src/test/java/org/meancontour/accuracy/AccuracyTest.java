package org.meancontour.accuracy;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meancontour.support.Cli;
import org.meancontour.support.LabelStack;

/**
 * The guard of accuracy. It runs the command line on whole synthetic files, and holds the wrong voxels, in percent of
 * the labelled ones, under a ceiling for each kind of shape. It prints each figure, so that a change of the engine can
 * be judged. Lower a ceiling when the engine gains.
 */
class AccuracyTest {
    private static final int SEEDS = 2;
    private static final Map<Phantom, Double> WITHOUT_IMAGE = new ConcurrentHashMap<>();

    @TempDir
    Path folder;

    private static boolean isKey(int slice) {
        return slice % 4 == 1;
    }

    @ParameterizedTest
    @CsvSource({"COMPACT, 2.8", "ENDING, 30", "NESTED, 4.3", "PACKED, 3.3", "THIN, 9", "BRANCHED, 7.2"})
    void everyFourthSliceIsEnoughToFill(Phantom kind, double ceiling) {
        assertBelow(ceiling, kind + " filled", fillError(kind, false));
    }

    @ParameterizedTest
    @CsvSource({"COMPACT, 1.3", "ENDING, 10", "NESTED, 2.2", "THIN, 6", "BRANCHED, 1.9"})
    void theImageMakesAFillBetter(Phantom kind, double ceiling) {
        double guided = fillError(kind, true);
        assertBelow(ceiling, kind + " filled with the image", guided);
        assertTrue(guided < fillError(kind, false), kind + " is no better with the image than without it");
    }

    /** The image gains nothing where cells fill the stack and their borders move evenly, so it is only held to do little harm. */
    @Test
    void theImageCostsPackedCellsUnderATenth() {
        assertBelow(
                1.1 * fillError(Phantom.PACKED, false),
                "PACKED filled with the image",
                fillError(Phantom.PACKED, true));
    }

    @ParameterizedTest
    @CsvSource({"COMPACT, 5.2", "ENDING, 19", "NESTED, 7.4", "PACKED, 3.2", "THIN, 18", "BRANCHED, 9.6"})
    void threeUnsteadyRatersAverageToTheTruth(Phantom kind, double ceiling) {
        List<Object> arguments = new ArrayList<>(List.of("average"));
        for (int rater = 1; rater <= 3; rater++) {
            arguments.add(kind.warped(1, rater, 1.5).only(AccuracyTest::isKey).write(folder.resolve(rater + ".tif")));
        }
        arguments.addAll(List.of("--labels", folder.resolve("mean.tif")));
        Cli.run(arguments.toArray()).succeeds();
        LabelStack truth = kind.truth(1);
        assertBelow(ceiling, kind + " averaged", result("mean.tif", truth).errorAgainst(truth, AccuracyTest::isKey));
    }

    private double fillError(Phantom kind, boolean withImage) {
        return withImage
                ? measuredError(kind, true)
                : WITHOUT_IMAGE.computeIfAbsent(kind, each -> measuredError(kind, false));
    }

    private double measuredError(Phantom kind, boolean withImage) {
        double sum = 0;
        for (int seed = 1; seed <= SEEDS; seed++) {
            LabelStack truth = kind.truth(seed);
            Path keys = truth.only(AccuracyTest::isKey).write(folder.resolve("keys" + seed + ".tif"));
            String name = (withImage ? "guided" : "filled") + seed + ".tif";
            List<Object> arguments = new ArrayList<>(List.of("interpolate", keys, "--labels", folder.resolve(name)));
            if (withImage) {
                arguments.add("--image");
                arguments.add(Phantom.imageOf(truth, seed).write(folder.resolve("image" + seed + ".tif")));
            }
            Cli.run(arguments.toArray()).succeeds();
            sum += result(name, truth).errorAgainst(truth, slice -> !isKey(slice));
        }
        return sum / SEEDS;
    }

    /** Reads a result. The objects of a mask may have any value. */
    private LabelStack result(String name, LabelStack truth) {
        LabelStack read = LabelStack.read(folder.resolve(name));
        boolean mask =
                Arrays.stream(truth.planes()).flatMapToInt(Arrays::stream).allMatch(value -> value <= 1);
        return mask
                ? LabelStack.of(read.width(), read.height(), read.slices(), (x, y, z) -> Math.min(1, read.at(x, y, z)))
                : read;
    }

    private static void assertBelow(double ceiling, String what, double error) {
        String line = String.format(Locale.ROOT, "%s: %.1f %% wrong, ceiling %.1f %%", what, error, ceiling);
        System.out.println(line + changeSinceLastRun(what, error));
        assertTrue(error <= ceiling, line);
    }

    /** Keeps a figure in the build folder, and says how it has moved. That is for the reader, and decides nothing. */
    private static String changeSinceLastRun(String what, double error) {
        Path file = Path.of("target", "accuracy", what + ".txt");
        try {
            double before = Files.exists(file) ? Double.parseDouble(Files.readString(file)) : error;
            Files.createDirectories(file.getParent());
            Files.writeString(file, String.valueOf(error));
            return Math.abs(error - before) < 0.005
                    ? ""
                    : String.format(
                            Locale.ROOT,
                            "; %s than the last run's %.2f %%",
                            error < before ? "better" : "WORSE",
                            before);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
