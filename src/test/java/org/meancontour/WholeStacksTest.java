package org.meancontour;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meancontour.support.Shapes.assertContains;

import ij.gui.Roi;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meancontour.accuracy.Phantom;
import org.meancontour.model.work.Lists;
import org.meancontour.support.Cli;
import org.meancontour.support.LabelStack;
import org.meancontour.support.Zips;

/** Label stacks as users paint them: what was drawn stays, absence is evidence, and objects have ends. */
class WholeStacksTest {
    @TempDir
    Path folder;

    private Cli run;

    private LabelStack filled(LabelStack keys, Object... options) {
        List<Object> arguments = new ArrayList<>(List.of(
                "interpolate",
                keys.write(folder.resolve("keys.tif")),
                "--overwrite",
                "--labels",
                folder.resolve("out.tif")));
        arguments.addAll(List.of(options));
        run = Cli.run(arguments.toArray()).succeeds();
        LabelStack filled = LabelStack.read(folder.resolve("out.tif"));
        for (int z = 1; z <= keys.slices(); z++) {
            for (int i = 0; i < keys.slice(z).length; i++) {
                assertTrue(
                        keys.slice(z)[i] == 0 || keys.slice(z)[i] == filled.slice(z)[i],
                        "a painted voxel of slice " + z);
            }
        }
        return filled;
    }

    private static boolean inDisc(double x, double y, double centreX, double centreY, double radius) {
        return Math.hypot(x - centreX, y - centreY) < radius;
    }

    /** An ellipsoid of radius 10 round y = 25. */
    private static boolean inEllipsoid(double x, double y, int z, double centreX, double centreZ, double halfDepth) {
        return Math.hypot(Math.hypot(x - centreX, y - 25) / 10, (z - centreZ) / halfDepth) < 1;
    }

    @ParameterizedTest
    @CsvSource({"43, 1, true", "25, 1, true", "25, 7, true", "25, 1, false", "43, 1, false"})
    void nothingIsBridgedThroughSlicesThatWerePaintedWithoutIt(double secondX, int value, boolean withRod) {
        LabelStack painted = LabelStack.of(
                80,
                60,
                25,
                (x, y, z) -> inEllipsoid(x, y, z, 25, 5, 4)
                                || inEllipsoid(x, y, z, secondX, 21, 4)
                                || (withRod && inDisc(x, y, 68, 48, 5))
                        ? value
                        : 0);
        assertArrayEquals(painted.planes(), filled(painted).planes());
    }

    @Test
    void twoLesionsOfOneValueLeaveTheirOrganAlone() {
        LabelStack painted = LabelStack.of(
                80,
                60,
                25,
                (x, y, z) -> inEllipsoid(x, y, z, 30, 5, 4) || inEllipsoid(x, y, z, 38, 21, 4)
                        ? 2
                        : inDisc(x, y, 35, 28, 25) ? 1 : 0);
        assertArrayEquals(painted.planes(), filled(painted).planes());
    }

    @Test
    void aBallEndsWhereItsKeysForetellAndItsVolumeHoldsTheEnds() throws IOException {
        LabelStack truth = LabelStack.of(
                80,
                50,
                33,
                (x, y, z) ->
                        Math.hypot(Math.hypot(x - 25, y - 25), z - 17) < 10.6 ? 3 : inDisc(x, y, 65, 25, 6) ? 5 : 0);
        LabelStack filled = filled(
                truth.only(z -> z % 4 == 1), "--table", folder.resolve("t.csv"), "--out", folder.resolve("first.zip"));
        for (int z : new int[] {7, 8, 26, 27}) {
            assertEquals(truth.count(3, z), filled.count(3, z), 25, "slice " + z);
        }
        assertEquals(0, filled.count(3, 5) + filled.count(3, 6) + filled.count(3, 28) + filled.count(3, 29));
        Map<String, String> ball = Cli.rows(folder.resolve("t.csv")).get(1);
        assertEquals(1, Double.parseDouble(ball.get("volume")) / (4 * Math.PI / 3 * Math.pow(10.6, 3)), 0.04);

        Cli.run("interpolate", folder.resolve("first.zip"), "--out", folder.resolve("second.zip"))
                .succeeds();
        assertEquals(
                Lists.map(Zips.read(folder.resolve("first.zip")), Roi::getName),
                Lists.map(Zips.read(folder.resolve("second.zip")), Roi::getName));
        assertEquals(
                0, filled(truth.only(z -> z % 4 == 1), "--drawn", "objects").count(3, 8));
    }

    @Test
    void beyondTheLastPaintedSliceOnlyWhatNarrowsGoesOn() {
        LabelStack truth = LabelStack.of(
                80,
                50,
                25,
                (x, y, z) ->
                        Math.hypot(Math.hypot(x - 25, y - 25), z - 5) < 10.6 ? 3 : inDisc(x, y, 65, 25, 6) ? 5 : 0);
        LabelStack filled = filled(truth.only(z -> z % 4 == 1 && z <= 13));
        assertEquals(truth.count(3, 14), filled.count(3, 14), 25);
        assertEquals(0, filled.count(5, 14));
    }

    @Test
    void aSliceThatWasSkippedIsFilledThrough() {
        LabelStack rod = LabelStack.of(40, 40, 21, (x, y, z) -> inDisc(x, y, 20, 20, 8) ? 7 : 0);
        assertArrayEquals(
                rod.planes(), filled(rod.only(z -> z % 4 == 1 && z != 13)).planes());
    }

    @Test
    void neighboursTakeThePlaceOfWhatEnds() {
        LabelStack filled = filled(LabelStack.of(
                60, 60, 9, (x, y, z) -> z % 8 != 1 ? 0 : z == 1 && inDisc(x, y, 30, 30, 10) ? 3 : x < 30 ? 1 : 2));
        for (int z = 2; z < 9; z++) {
            assertEquals(0, filled.count(0, z));
            assertTrue(filled.count(3, z) <= filled.count(3, z - 1));
        }
        assertTrue(filled.count(3, 3) > 100 && filled.count(3, 8) == 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"z", "time"})
    void aCellThatDividesIsOnEveryFrame(String axis) {
        LabelStack filled = filled(
                LabelStack.of(
                        100,
                        100,
                        5,
                        (x, y, z) -> z == 1 && inDisc(x, y, 50, 50, 16)
                                ? 1
                                : z < 5 ? 0 : inDisc(x, y, 38, 50, 11) ? 2 : inDisc(x, y, 62, 50, 11) ? 3 : 0),
                "--axis",
                axis);
        for (int z = 2; z <= 4; z++) {
            // The mother has 804 pixels, and her daughters 760.
            assertEquals(782, 10_000 - filled.count(0, z), 80, "frame " + z);
        }
        assertEquals(List.of(1, 2, 3), List.of(filled.at(50, 50, 2), filled.at(40, 50, 4), filled.at(60, 50, 4)));
    }

    @ParameterizedTest
    @CsvSource({"2, 6, 2", "3, 7, 2", "3, 7, 1"})
    void objectsWithSlicesOfTheirOwnAreFilledThroughEachOther(int first, int last, int value) {
        LabelStack filled = filled(LabelStack.of(
                80,
                40,
                9,
                (x, y, z) -> (z == 1 || z == 5) && inDisc(x, y, 20, 20, 10)
                        ? 1
                        : (z == first || z == last) && inDisc(x, y, 60, 20, 10) ? value : 0));
        for (int z = 1; z <= 9; z++) {
            assertEquals(
                    List.of(z <= 5 ? 1 : 0, z >= first && z <= last ? value : 0),
                    List.of(filled.at(20, 20, z), filled.at(60, 20, z)));
        }
        assertContains("object by object", run.err());
    }

    @Test
    void aLesionOnSlicesOfItsOwnTakesNoPaintedVoxelOfItsOrgan() {
        LabelStack filled = filled(LabelStack.of(
                60,
                60,
                9,
                (x, y, z) ->
                        z % 4 == 1 && inDisc(x, y, 30, 30, 25) ? 1 : z % 4 == 3 && inDisc(x, y, 30, 30, 8) ? 2 : 0));
        assertEquals(
                List.of(1, 2, 1, 2),
                List.of(filled.at(30, 30, 2), filled.at(30, 30, 4), filled.at(30, 30, 5), filled.at(30, 30, 6)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCorrectionOrAStrayPixelSaysNothingOfTheOtherObjects(boolean mask) {
        LabelStack keys = LabelStack.of(100, 40, 17, (x, y, z) -> {
            int column = (int) (x / 33);
            boolean whole = z % 8 == 1 && inDisc(x, y, 33 * column + 16, 20, 10) && (column < 2 || z < 17);
            boolean corrected = z == 4 && inDisc(x, y, 16, 20, 13);
            return z == 12 && x < 1 && y < 1 ? 1 : whole || corrected ? (mask ? 1 : column + 1) : 0;
        });
        LabelStack filled = filled(keys);
        assertTrue(filled.at(49, 20, 4) > 0 && filled.at(16, 20, 12) > 0 && filled.at(82, 20, 10) > 0);
        assertContains("slice 4: not taken as drawn whole", run.err());
        assertArrayEquals(keys.slice(4), filled(keys, "--drawn", "slices").slice(4));
    }

    @Test
    void anObjectThatOneSliceLacksIsNotFilledThroughItButDoubted() {
        LabelStack keys = LabelStack.of(
                80,
                40,
                9,
                (x, y, z) ->
                        z % 4 != 1 ? 0 : inDisc(x, y, 20, 20, 10) ? 1 : z != 5 && inDisc(x, y, 60, 20, 10) ? 2 : 0);
        assertArrayEquals(keys.slice(5), filled(keys).slice(5));
        assertContains("'label 2' (1) is missing on slice 5", run.err());
    }

    @Test
    void theObjectsOfAWhiteMaskAreNumberedUnlessItsValueIsAskedFor() {
        LabelStack mask = LabelStack.of(80, 40, 3, (x, y, z) -> z != 2 && inDisc(x % 40, y, 20, 20, 10) ? 255 : 0);
        assertEquals(255, filled(mask, "--label-values", "class").at(60, 20, 2));
        Cli.run("interpolate", folder.resolve("keys.tif"), "--labels", folder.resolve("numbered.tif"))
                .succeeds();
        assertEquals(2, LabelStack.read(folder.resolve("numbered.tif")).at(60, 20, 2));
    }

    @Test
    void aNoteCountsItsPlacesAndTheTableHasThemAll() throws IOException {
        filled(Phantom.PACKED.truth(1).only(z -> z % 4 == 1), "--table", folder.resolve("t.csv"));
        long fitted = Files.readAllLines(folder.resolve("t.csv")).stream()
                .filter(row -> row.contains("fitted"))
                .count();
        assertContains("and " + (fitted - 12) + " more: fitted", run.err());
        assertFalse(run.err().lines().anyMatch(line -> line.length() > 500), run.err());
    }

    @Test
    void objectsThatShareSomeOfTheirOwnSlicesAreStillDrawnOneByOne() {
        List<List<Integer>> slices = List.of(List.of(1, 6, 11), List.of(3, 11, 19), List.of(6, 13, 21));
        LabelStack.Painter rods = (x, y, z) -> inDisc(x % 30, y, 15, 15, 10) ? 1 + (int) (x / 30) : 0;
        LabelStack filled = filled(LabelStack.of(
                90, 30, 23, (x, y, z) -> slices.get((int) (x / 30)).contains(z) ? rods.at(x, y, z) : 0));
        LabelStack truth = LabelStack.of(
                90,
                30,
                23,
                (x, y, z) -> z >= slices.get((int) (x / 30)).get(0)
                                && z <= slices.get((int) (x / 30)).get(2)
                        ? rods.at(x, y, z)
                        : 0);
        assertArrayEquals(truth.planes(), filled.planes());
    }

    @Test
    void anOrganThatFillsItsSlicesIsNoBackground() {
        LabelStack filled =
                filled(LabelStack.of(40, 40, 5, (x, y, z) -> z % 4 != 1 ? 0 : inDisc(x, y, 20, 20, 8) ? 2 : 1));
        assertEquals(0, filled.count(0, 3));
    }

    @Test
    void aPlaceThatWasNotJudgedIsNoAbsence() {
        LabelStack keys = LabelStack.of(
                80,
                40,
                9,
                (x, y, z) -> z % 4 != 1
                        ? 0
                        : z == 5 && x > 40 ? 255 : inDisc(x % 40, y, 20, 20, 10) ? 1 + (int) (x / 40) : 0);
        assertEquals(keys.count(2, 1), filled(keys, "--ignore-value", 255).count(2, 4));
    }

    @Test
    void aRingOfOnePixelIsFilledAsARing() {
        LabelStack filled = filled(LabelStack.of(
                70, 70, 5, (x, y, z) -> z % 4 == 1 && Math.abs(Math.hypot(x - 35, y - 35) - 19 - z) < 0.5 ? 3 : 0));
        assertEquals(2 * Math.PI * 22, filled.count(3, 3), 30);
    }
}
