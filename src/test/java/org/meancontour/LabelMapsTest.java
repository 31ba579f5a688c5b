package org.meancontour;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meancontour.support.HardShapes.unionOf;
import static org.meancontour.support.Shapes.assertContains;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.meancontour.accuracy.Phantom;
import org.meancontour.model.work.Lists;
import org.meancontour.support.Cli;
import org.meancontour.support.LabelStack;
import org.meancontour.support.Shapes;
import org.meancontour.support.Zips;

/** The consensus of whole label images: maps of classes, tilings, ties, and places that were not judged. */
class LabelMapsTest {
    private static final int[] GRADES = {3, 4, 3, 5, 3, 4, 4, 5, 3};

    @TempDir
    Path folder;

    private Cli run;

    private LabelStack averaged(List<LabelStack> raters, Object... options) {
        List<Object> arguments = new ArrayList<>(List.of("average"));
        for (int i = 0; i < raters.size(); i++) {
            arguments.add(raters.get(i).write(folder.resolve("rater" + i + ".tif")));
        }
        arguments.addAll(
                List.of("--overwrite", "--labels", folder.resolve("out.tif"), "--out", folder.resolve("out.zip")));
        arguments.addAll(List.of(options));
        run = Cli.run(arguments.toArray()).succeeds();
        return LabelStack.read(folder.resolve("out.tif"));
    }

    private static List<LabelStack> raters(int count, int side, int slices, IntFunction<LabelStack.Painter> painters) {
        return Lists.map(Lists.indices(count), i -> LabelStack.of(side, side, slices, painters.apply(i)));
    }

    private static boolean inDisc(double x, double y, double centreX, double centreY, double radius) {
        return Math.hypot(x - centreX, y - centreY) < radius;
    }

    private void assertRoisTile(double area) {
        List<Geometry> regions = Lists.map(Zips.read(folder.resolve("out.zip")), Shapes::fill);
        assertEquals(area, Lists.sum(regions, Geometry::getArea), 0.5);
        assertEquals(area, unionOf(regions).getArea(), 0.5);
    }

    /** Checks the voxels on which at least two of three raters agree. */
    private static void assertMajority(List<LabelStack> raters, LabelStack result, IntPredicate isJudged) {
        for (int z = 1; z <= result.slices(); z++) {
            for (int i = 0; i < result.slice(z).length && isJudged.test(z); i++) {
                int a = raters.get(0).slice(z)[i];
                int b = raters.get(1).slice(z)[i];
                int c = raters.get(2).slice(z)[i];
                if (a == b || a == c || b == c) {
                    assertEquals(a == b || a == c ? a : b, result.slice(z)[i], "voxel " + i + " of slice " + z);
                }
            }
        }
    }

    @Test
    void eachPlaceHasTheClassThatMostGaveIt() {
        List<LabelStack> raters = raters(3, 120, 1, rater -> (x, y, z) -> {
            int column = (int) Math.max(0, Math.min(2, (x + 2 * Math.sin(y / 9 + 2 * rater)) / 40));
            int tile = 3 * (int) Math.max(0, Math.min(2, (y + 2 * (rater - 1)) / 40)) + column;
            return tile / 2 == rater ? 3 + (GRADES[tile] + 1) % 3 : GRADES[tile];
        });
        LabelStack result = averaged(raters);
        assertMajority(raters, result, z -> true);
        assertEquals(0, result.count(0, 1));
        assertRoisTile(120 * 120);
    }

    @Test
    void regionsThatTileAnImageHaveTheBordersThatMostDrew() {
        // All four part the quadrants. One also halves each, one merges the lower two, and each has their own numbers.
        List<LabelStack> raters = raters(4, 120, 1, rater -> (x, y, z) -> {
            int quadrant = (y + rater - 1.5 < 60 ? 0 : 2) + (x + 2 * Math.sin(y / 7 + rater) < 60 ? 0 : 1);
            int region =
                    rater == 0 && quadrant == 3 ? 2 : rater == 1 && y % 60 < 25 && y % 60 > 5 ? quadrant + 4 : quadrant;
            return 1 + (region * (2 * rater + 1) + rater) % 8;
        });
        LabelStack result = averaged(raters);
        for (int quadrant = 0; quadrant < 4; quadrant++) {
            assertEquals(3600, result.count(result.at(30 + 60 * (quadrant % 2), 30 + 60 * (quadrant / 2), 1), 1), 130);
        }
        assertRoisTile(120 * 120);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void noVoxelOfAScanGetsAValueAgainstTheMajority(boolean fill) {
        List<LabelStack> raters = Lists.map(
                List.of(1, 2, 3), rater -> Phantom.NESTED.warped(3, rater, 2).only(z -> !fill || z % 2 == 1));
        assertMajority(raters, fill ? averaged(raters, "--fill") : averaged(raters), z -> !fill || z % 2 == 1);
    }

    @Test
    void whatAllPaintedInAMaskStaysAndNothingElseIsAdded() {
        List<LabelStack> raters = Lists.map(List.of(1, 2, 3), rater -> Phantom.BRANCHED.warped(3, rater, 2));
        LabelStack result = averaged(raters, "--label-values", "class");
        for (int z = 1; z <= result.slices(); z++) {
            for (int i = 0; i < result.slice(z).length; i++) {
                int votes = raters.get(0).slice(z)[i]
                        + raters.get(1).slice(z)[i]
                        + raters.get(2).slice(z)[i];
                assertTrue(votes % 3 != 0 || result.slice(z)[i] == votes / 3, "voxel " + i + " of slice " + z);
            }
        }
    }

    @Test
    void aTieKeepsTheRegionUnderTheLowerClassAndBordersRunHalfWay() {
        LabelStack result = averaged(raters(
                2,
                120,
                1,
                rater -> (x, y, z) ->
                        inDisc(x, y, 30, 30, 16 + 8 * rater) ? 7 : inDisc(x, y, 85 + rater, 85, 20) ? 4 - rater : 0));
        assertEquals(Math.PI * 400, result.count(3, 1), 40);
        assertEquals(Math.PI * 400, result.count(7, 1), 40);
        assertEquals(0, result.count(4, 1));
        assertContains("3 and 4 at (86, 85): the experts tie on the class", run.err());
    }

    @ParameterizedTest
    @CsvSource({"3, 4, 4, 4", "4, 4, 4, 4", "1, 2, 2, 2", "1, 1, 2, 1"})
    void theOnlyValueOfAFileMeansWhatItDoesInTheOthers(int first, int second, int third, int expected) {
        int[] values = {first, second, third};
        LabelStack result =
                averaged(raters(3, 60, 1, rater -> (x, y, z) -> inDisc(x, y, 30, 30, 15 + rater) ? values[rater] : 0));
        assertEquals(Math.PI * 256, result.count(expected, 1), 15);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "5, 1", "1, 3"})
    void aFindingByOneOfThreeIsAnEmptyConsensus(int value, int slices) throws IOException {
        List<LabelStack> raters = raters(
                3, 60, slices, rater -> (x, y, z) -> rater == 1 && z == 1 && inDisc(x, y, 30, 30, 9) ? value : 0);
        Path table = folder.resolve("t.csv");
        LabelStack result =
                slices == 1 ? averaged(raters, "--table", table) : averaged(raters, "--table", table, "--fill");
        assertEquals(3600, result.count(0, 1));
        assertEquals(List.of(), Zips.read(folder.resolve("out.zip")));
        assertEquals(List.of("too_few"), Lists.map(Cli.rows(table), row -> row.get("status")));
        assertContains("THE CONSENSUS IS EMPTY", run.err());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aRaterHasNoVoteWhereTheyDidNotJudge(int second) {
        // Two of three did not judge the right half, where the third alone finds something.
        LabelStack result = averaged(
                raters(
                        3,
                        120,
                        1,
                        rater -> (x, y, z) -> x > 60 && rater > 0
                                ? 255
                                : inDisc(x, y, 30, 60, 20) ? 1 : inDisc(x, y, 90, 60, 10) ? second : 0),
                "--ignore-value",
                255);
        assertTrue(result.at(30, 60, 1) == 1 && result.at(90, 60, 1) > 0);
        assertEquals(Math.PI * 500, 120 * 120 - result.count(0, 1), 20);
    }

    @Test
    void aValueThatRimsTheOthersIsPointedOut() {
        averaged(raters(
                2,
                80,
                1,
                rater -> (x, y, z) ->
                        inDisc(x, y, 40, 40, 20 + rater) ? 6 : inDisc(x, y, 40, 40, 24 + rater) ? 255 : 0));
        assertContains("the value 255 rims other objects", run.err());
    }

    @Test
    void aFillKeepsWhatWasNotJudgedAndDoesNotSpreadIt() {
        LabelStack keys = LabelStack.of(
                60,
                60,
                5,
                (x, y, z) -> z % 4 != 1 ? 0 : inDisc(x, y, 30, 30, 12) ? 6 : inDisc(x, y, 30, 30, 15) ? 255 : 0);
        Cli.run(
                        "interpolate",
                        keys.write(folder.resolve("keys.tif")),
                        "--ignore-value",
                        255,
                        "--labels",
                        folder.resolve("out.tif"))
                .succeeds();
        LabelStack result = LabelStack.read(folder.resolve("out.tif"));
        assertArrayEquals(keys.slice(5), result.slice(5));
        assertEquals(List.of(keys.count(6, 1), 0L), List.of(result.count(6, 3), result.count(255, 3)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void masksPaintedOnEverySliceGiveOneValueForEachSolid(boolean fill) {
        List<LabelStack> raters = raters(
                3,
                80,
                15,
                rater -> (x, y, z) -> Math.hypot(Math.hypot(x % 40 - 20, y - 40), 2 * (z - 8)) < 11 + rater ? 255 : 0);
        LabelStack result = fill ? averaged(raters, "--fill") : averaged(raters);
        for (int z = 3; z <= 13; z++) {
            assertEquals(List.of(1, 2), List.of(result.at(20, 40, z), result.at(60, 40, z)));
        }
    }

    @Test
    void aRegionThatSurroundsAllOthersIsNoBackgroundIfEachNumbersItDifferently() {
        LabelStack result = averaged(raters(
                3,
                80,
                1,
                rater -> (x, y, z) -> 1 + (rater + (!inDisc(x, y, 40, 40, 20 + rater) ? 0 : x < 40 ? 1 : 2)) % 3));
        assertEquals(0, result.count(0, 1));
        assertEquals(6400 - Math.PI * 21 * 21, result.count(result.at(1, 1, 1), 1), 40);
    }

    @Test
    void twoRatersGiveNoVoxelAValueOfNeither() {
        List<LabelStack> raters = raters(
                2,
                80,
                1,
                rater -> (x, y, z) ->
                        inDisc(x, y, 58, 40, 8 + 6 * rater) ? 2 : inDisc(x, y, 36, 40, 26 - 5 * rater) ? 1 : 0);
        LabelStack result = averaged(raters);
        for (int i = 0; i < 6400; i++) {
            assertTrue(
                    result.slice(1)[i] == raters.get(0).slice(1)[i]
                            || result.slice(1)[i] == raters.get(1).slice(1)[i],
                    "pixel " + i);
        }
    }

    @Test
    void ringsOfOnePixelAverageToTheMiddleOne() {
        LabelStack result = averaged(raters(
                3, 70, 1, rater -> (x, y, z) -> Math.abs(Math.hypot(x - 35, y - 35) - 20 - 1.5 * rater) < 0.5 ? 1 : 0));
        assertEquals(2 * Math.PI * 21.5, result.count(1, 1), 30);
    }

    @Test
    void aRaterHasNoVoteBetweenKeysThatTheyDidNotJudge() {
        List<LabelStack> raters = raters(
                3,
                80,
                5,
                rater -> (x, y, z) ->
                        z % 4 != 1 ? 0 : y > 40 && rater > 0 ? 255 : inDisc(x, y % 40, 40, 20, 10) ? 1 : 0);
        assertEquals(
                raters.get(0).count(1, 1),
                averaged(raters, "--fill", "--ignore-value", 255).count(1, 3));
    }

    @Test
    void whatTwoMasksShareStaysAlthoughOneJoinsWhatTheOtherParts() {
        LabelStack result = averaged(raters(
                2,
                80,
                1,
                rater ->
                        (x, y, z) -> inDisc(x % 40, y, 20, 40, 15) || (rater == 0 && inDisc(x, y, 40, 40, 7)) ? 1 : 0));
        assertTrue(result.at(20, 40, 1) > 0 && result.at(60, 40, 1) > 0);
    }
}
