package org.meancontour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meancontour.support.Cli;
import org.meancontour.support.LabelStack;
import org.meancontour.support.Shapes;

/** Keys that were painted in any view. The truth is a formula, and the keys are planes of it. */
class SideViewsTest {
    private static final int SIDE = 60;

    @TempDir
    Path folder;

    private String notes = "";

    /** A value for each voxel; all three count from 0. */
    private interface Solid {
        int at(int x, int y, int z);
    }

    private static int ball(int x, int y, int z) {
        return Math.pow(x - 30, 2) + Math.pow(y - 30, 2) + Math.pow(z - 30, 2) < 24 * 24 ? 1 : 0;
    }

    private static LabelStack stack(Solid solid) {
        int[][] planes = new int[SIDE][SIDE * SIDE];
        for (int z = 0; z < SIDE; z++) {
            for (int i = 0; i < SIDE * SIDE; i++) {
                planes[z][i] = solid.at(i % SIDE, i / SIDE, z);
            }
        }
        return new LabelStack(SIDE, SIDE, planes);
    }

    private static boolean near(int at, String planes, int brush) {
        return planes != null
                && Stream.of(planes.split(" ")).anyMatch(plane -> Math.abs(at - Integer.parseInt(plane)) <= brush / 2);
    }

    /** Fills some keys, checks that no painted voxel has changed, and returns the result. */
    private LabelStack fill(Solid keys, String... options) {
        LabelStack painted = stack(keys);
        Path out = folder.resolve("out.tif");
        List<Object> call = new ArrayList<>(List.of(
                "interpolate",
                painted.write(folder.resolve("keys.tif")),
                "--labels",
                out,
                "--table",
                folder.resolve("t.csv"),
                "--out",
                folder.resolve("o.zip"),
                "--overwrite"));
        call.addAll(List.of(options));
        notes = Cli.run(call.toArray()).succeeds().err();
        LabelStack filled = LabelStack.read(out);
        for (int z = 0; z < SIDE; z++) {
            for (int i = 0; i < SIDE * SIDE; i++) {
                assertTrue(painted.planes()[z][i] == 0 || painted.planes()[z][i] == filled.planes()[z][i]);
            }
        }
        return filled;
    }

    private static double dice(LabelStack found, Solid truth, int value) {
        LabelStack wanted = stack(truth);
        double both = 0;
        double sum = 0;
        for (int z = 0; z < SIDE; z++) {
            for (int i = 0; i < SIDE * SIDE; i++) {
                both += found.planes()[z][i] == value && wanted.planes()[z][i] == value ? 2 : 0;
            }
            sum += found.count(value, z + 1) + wanted.count(value, z + 1);
        }
        return both / sum;
    }

    @ParameterizedTest
    @CsvSource({
        "9 20 31 42 52, 23 39, , 1, 0.98",
        "9 20 31 42 52, 23 39, , 3, 0.98",
        ", 9 20 31 42 52, , 1, 0.97",
        ", , 9 20 31 42 52, 3, 0.97",
        "30, 30, 30, 1, 0.97",
        "30, 30, , 1, 0.97",
        "25, , 10 20 30 40 50, 1, 0.97",
        ", 22 38, 22 38, 1, 0.95"
    })
    void aBallIsFilledFromAnyViews(String slices, String rows, String columns, int brush, double least) {
        LabelStack filled = fill((x, y, z) ->
                near(z, slices, brush) || near(y, rows, brush) || near(x, columns, brush) ? ball(x, y, z) : 0);
        double dice = dice(filled, SideViewsTest::ball, 1);
        assertTrue(dice > least, dice + notes);
        Shapes.assertContains(rows != null ? "y = " : "x = ", notes);
    }

    @Test
    void aSideViewShowsWhereAnObjectEnds() {
        Solid cylinder = (x, y, z) -> Math.hypot(x - 30, y - 30) < 15 && z >= 4 && z <= 42 ? 1 : 0;
        LabelStack filled = fill((x, y, z) -> near(z, "20 30 40", 1) || y == 28 ? cylinder.at(x, y, z) : 0);
        assertEquals(0, filled.count(1, 4) + filled.count(1, 44));
        assertEquals(filled.count(1, 21), filled.count(1, 5), 15);
        assertEquals(filled.count(1, 21), filled.count(1, 43), 15);
    }

    /** Two balls, as two labels or as one mask, are each drawn in a view of their own. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void objectsMayHaveViewsOfTheirOwn(int second) {
        Solid balls = (x, y, z) -> Math.hypot(Math.hypot(x % 30 - 15, y - 30), z - 30) < 13 ? (x < 30 ? 1 : second) : 0;
        LabelStack filled = fill((x, y, z) -> near(x < 30 ? z : y, "19 24 30 36 41", 1) ? balls.at(x, y, z) : 0);
        assertTrue(
                dice(filled, balls, 1) > 0.95 && dice(filled, balls, second) > 0.95,
                dice(filled, balls, second) + notes);
    }

    @Test
    void touchingLabelsAreKeptApartOnUnequalVoxels() {
        Solid halves = (x, y, z) -> ball(x, y, z) * (x + z / 3 < 40 ? 3 : 7);
        LabelStack filled = fill(
                (x, y, z) -> z % 12 == 6 || y == 30 ? halves.at(x, y, z) : 0, "--pixel-size", "1", "--z-step", "3");
        assertTrue(
                dice(filled, halves, 3) > 0.96 && dice(filled, halves, 7) > 0.96,
                dice(filled, halves, 3) + " " + dice(filled, halves, 7));
    }

    /** A shell that was drawn on every slice has thin walls in all views, and no keys. */
    @Test
    void wallsAreNoSideKeysAndTheNotesSayWhyNothingWasFilled() {
        Solid tube = (x, y, z) -> Math.abs(Math.hypot(x - 30, y - 30) - 22) < 1 ? 1 : 0;
        assertEquals(1, dice(fill(tube), tube, 1));
        Shapes.assertContains("Nothing was filled, as no slice between the keys is empty", notes);
    }

    @Test
    void theOptionKeepsToSlices() {
        Solid keys = (x, y, z) -> y % 10 == 0 ? ball(x, y, z) : 0;
        assertEquals(1, dice(fill(keys, "--views", "z"), keys, 1));
        Shapes.assertContains("Nothing was filled", notes);
    }

    /** A round brush of radius 2 stays within the outline, so it paints 5 planes of which the outer ones are smaller. */
    @Test
    void aRoundBrushShowsTheOutlineOnlyInItsMiddle() {
        LabelStack filled = fill((x, y, z) ->
                stroke(x, y, z, 16) || stroke(x, y, z, 30) || stroke(x, y, z, 44) || stroke(x, z, y, 30) ? 1 : 0);
        assertTrue(dice(filled, SideViewsTest::ball, 1) > 0.97, dice(filled, SideViewsTest::ball, 1) + notes);
    }

    private static boolean stroke(int u, int v, int across, int plane) {
        double beyondCentres = Math.hypot(u - 30, v - 30) - (Math.sqrt(24 * 24 - Math.pow(plane - 30, 2)) - 2.2);
        return Math.hypot(Math.max(0, beyondCentres), across - plane) < 2.2;
    }

    @Test
    void oneSideViewAloneSaysWhyItIsNotFilled() {
        fill((x, y, z) -> x == 30 ? ball(x, y, z) : 0);
        Shapes.assertContains("Nothing was filled, as no object is painted on two planes", notes);
    }

    @Test
    void aGridOfWallsStaysHollow() {
        Solid grid = (x, y, z) -> x % 12 < 2 || y % 12 < 2 ? 1 : 0;
        assertEquals(1, dice(fill(grid), grid, 1));
    }
}
