package org.meancontour;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.IJ;
import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meancontour.model.work.Lists;
import org.meancontour.support.Cli;
import org.meancontour.support.Shapes;

/** Solids that are drawn on a few slices of the first and the last of five frames. */
class SolidsOverTimeTest {
    private static final int SIDE = 100;
    private static final int SLICES = 36;

    @TempDir
    Path folder;

    private String notes = "";
    private ImagePlus filled;
    private int[] frames = {1, 5};

    /** A value for the centre of each voxel. Slices and frames count from 1. */
    private interface Film {
        int at(double x, double y, int z, int t);
    }

    private static boolean inBall(double dx, double dy, double dz, double radius) {
        return dx * dx + dy * dy + dz * dz < radius * radius;
    }

    private void fill(Film keys, String axis) {
        ImagePlus image = IJ.createHyperStack("keys", SIDE, SIDE, 1, SLICES, 5, 8);
        for (int t : frames) {
            for (int z = 1; z <= SLICES; z++) {
                ImageProcessor plane = image.getStack().getProcessor(image.getStackIndex(1, z, t));
                for (int i = 0; i < SIDE * SIDE; i++) {
                    plane.set(i, keys.at(i % SIDE + 0.5, i / SIDE + 0.5, z, t));
                }
            }
        }
        Path file = folder.resolve("keys.tif");
        IJ.saveAsTiff(image, file.toString());
        notes = Cli.run(
                        "interpolate",
                        file,
                        "--axis",
                        axis,
                        "--labels",
                        folder.resolve("out.tif"),
                        "--table",
                        folder.resolve("t.csv"),
                        "--out",
                        folder.resolve("o.zip"),
                        "--overwrite")
                .succeeds()
                .err();
        filled = IJ.openImage(folder.resolve("out.tif").toString());
    }

    /** For each value on a frame: its voxels, and their mean x and slice. */
    private Map<Integer, double[]> objectsOn(int t) {
        Map<Integer, double[]> sums = new TreeMap<>();
        for (int z = 1; z <= SLICES; z++) {
            ImageProcessor plane = filled.getStack().getProcessor(filled.getStackIndex(1, z, t));
            for (int i = 0; i < SIDE * SIDE; i++) {
                double[] sum = sums.computeIfAbsent(plane.get(i), value -> new double[3]);
                sum[0]++;
                sum[1] += i % SIDE + 0.5;
                sum[2] += z;
            }
        }
        sums.remove(0);
        sums.replaceAll((value, sum) -> new double[] {sum[0], sum[1] / sum[0], sum[2] / sum[0]});
        return sums;
    }

    private static int cylinder(double x, double y, int z, int t) {
        return z <= 9 && z % 4 == 1 && inBall(x - 35 - 5 * t, y - 50, 0, 15) ? 255 : 0;
    }

    @Test
    void aCylinderLiesWholeHalfWay() throws IOException {
        fill(SolidsOverTimeTest::cylinder, "both");
        double volume = objectsOn(1).get(1)[0];
        assertEquals(Set.of(1), objectsOn(3).keySet());
        assertEquals(volume, objectsOn(3).get(1)[0], 0.02 * volume);
        assertEquals(50, objectsOn(3).get(1)[1], 0.1);
        assertEquals(
                List.of("object 1 1", "object 1 2", "object 1 3", "object 1 4", "object 1 5"),
                Lists.map(Cli.rows(folder.resolve("t.csv")), row -> row.get("name") + " " + row.get("frame")));
    }

    @ParameterizedTest
    @CsvSource({"z, Frames between", "time, Slices between"})
    void aNotePointsToTheOption(String axis, String start) {
        fill(SolidsOverTimeTest::cylinder, axis);
        Shapes.assertContains(
                start + " those with keys are left empty. To fill them too, set the option axis to both.", notes);
    }

    @Test
    void aRisingBallKeepsItsVolumeAndValue() {
        fill((x, y, z, t) -> z % 3 == 0 && inBall(x - 50, y - 50, z - (t == 1 ? 14 : 20), 12) ? 7 : 0, "both");
        double volume = 4 * Math.PI * 12 * 12 * 12 / 3;
        for (int t = 1; t <= 5; t++) {
            assertEquals(volume, objectsOn(t).get(7)[0], 0.05 * volume);
            assertEquals(14 + 1.5 * (t - 1), objectsOn(t).get(7)[2], 0.3);
        }
    }

    /** The daughters part sideways or upward. As a mask they are numbered 2 and 3; as labels they have those values. */
    @ParameterizedTest
    @CsvSource({"12, 0, 255, 255, 255", "0, 9, 255, 255, 255", "12, 0, 1, 2, 3"})
    void aCellDivides(int dx, int dz, int mother, int first, int second) {
        Film cells = (x, y, z, t) -> t == 1
                ? (inBall(x - 50, y - 50, z - 18, 9.5) ? mother : 0)
                : inBall(x - 50 + dx, y - 50, z - 18 + dz, 7.5)
                        ? first
                        : inBall(x - 50 - dx, y - 50, z - 18 - dz, 7.5) ? second : 0;
        fill((x, y, z, t) -> z % 2 == 0 ? cells.at(x, y, z, t) : 0, "both");
        assertEquals(Set.of(1), objectsOn(3).keySet(), notes);
        assertEquals(Set.of(2, 3), objectsOn(4).keySet(), notes);
        double volume = 4 * Math.PI * Math.pow(9.5, 3) / 3;
        for (int t = 2; t <= 4; t++) {
            assertEquals(volume, Lists.sum(objectsOn(t).values(), object -> object[0]), 0.1 * volume);
        }
        Shapes.assertContains("taken to divide", notes);
    }

    /** Frame 3 has only a voxel far away, or only the ball's middle slice. */
    @ParameterizedTest
    @CsvSource({"7, true", "7, false", "255, true", "255, false"})
    void aStrayOrACorrectionIsNoWholeObject(int value, boolean stray) {
        frames = new int[] {1, 3, 5};
        Film ball = (x, y, z, t) -> inBall(x - 40 - 2 * t, y - 50, z - 18, 12) ? value : 0;
        fill(
                (x, y, z, t) -> t != 3
                        ? (z % 3 == 0 ? ball.at(x, y, z, t) : 0)
                        : stray ? (x < 1 && y < 1 && z == 2 ? value : 0) : z == 18 ? ball.at(x, y, z, t) : 0,
                "both");
        double volume = 4 * Math.PI * 12 * 12 * 12 / 3;
        for (int t = 2; t <= 4; t++) {
            assertEquals(volume, objectsOn(t).get(value == 7 ? 7 : 1)[0], 0.05 * volume, notes);
        }
        assertEquals(
                stray,
                filled.getStack().getProcessor(filled.getStackIndex(1, 2, 3)).get(0) > 0);
        Shapes.assertContains("not taken as the whole object", notes);
    }
}
