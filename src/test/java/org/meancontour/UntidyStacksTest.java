package org.meancontour;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.gui.OvalRoi;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meancontour.model.work.Lists;
import org.meancontour.support.LabelStack;
import org.meancontour.support.Shapes;

/** Laws of a fill, over seeded scenes that are half finished, corrected and smudged. */
class UntidyStacksTest {
    private static final int SLICES = 21;

    /** Upright ellipsoids side by side, each of its own value or all of one. */
    private static LabelStack scene(int seed, boolean mask) {
        Random random = new Random(seed);
        double[][] balls = new double[3][];
        Arrays.setAll(balls, i -> new double[] {
            18 + 32 * i,
            18 + random.nextDouble() * 4,
            10 + random.nextDouble() * 2,
            9 + random.nextDouble() * 4,
            6.5 + random.nextDouble() * 6,
            random.nextGaussian() * 0.2
        });
        return LabelStack.of(100, 40, SLICES, (x, y, z) -> {
            int i = (int) Math.min(2, Math.max(0, (x - 2) / 32));
            double[] ball = balls[i];
            return Math.hypot(
                                    Math.hypot(x - ball[0], y - ball[1] - ball[5] * (z - 11)) / ball[3],
                                    (z - ball[2]) / ball[4])
                            < 1
                    ? mask ? 1 : 3 * i + 2
                    : 0;
        });
    }

    private static MeanContour.Result fill(LabelStack keys, String options) {
        return MeanContour.interpolate(Input.ofLabels(keys.image()), Options.parse(options));
    }

    private static LabelStack filled(LabelStack keys) {
        return LabelStack.of(fill(keys, "").labels());
    }

    private static int disc(double x, double y, double centreX, int value) {
        return Math.hypot(x - centreX, y - 20) < 10 ? value : 0;
    }

    @ParameterizedTest
    @CsvSource({"1, false", "2, true", "3, false", "4, true", "5, false"})
    void paintingMoreNeverHarms(int seed, boolean mask) {
        LabelStack truth = scene(seed, mask);
        LabelStack base = filled(truth.only(z -> z % 4 == 1));
        Map<String, LabelStack.Painter> more = Map.of(
                "start", (x, y, z) -> z <= 7 ? 1 : 0,
                "finished", (x, y, z) -> x < 34 ? 1 : 0,
                "corrected", (x, y, z) -> x < 66 && z >= 10 && z <= 12 ? 1 : 0,
                "stray", (x, y, z) -> 0);
        more.forEach((name, given) -> {
            LabelStack.Painter drawn = (x, y, z) -> z % 4 == 1 ? 1 : given.at(x, y, z);
            LabelStack result = filled(LabelStack.of(
                    100,
                    40,
                    SLICES,
                    (x, y, z) -> name.equals("stray") && z == 11 && x < 1 && y < 1
                            ? truth.at(18, 20, 11)
                            : drawn.at(x, y, z) * truth.at(x, y, z)));
            assertTrue(
                    wrong(result, truth, drawn) <= 1.05 * wrong(base, truth, drawn) + 20,
                    name + ": " + wrong(result, truth, drawn) + " for " + wrong(base, truth, drawn));
        });
    }

    private static long wrong(LabelStack found, LabelStack truth, LabelStack.Painter drawn) {
        LabelStack marks = LabelStack.of(
                100, 40, SLICES, (x, y, z) -> drawn.at(x, y, z) == 0 && found.at(x, y, z) != truth.at(x, y, z) ? 1 : 0);
        return IntStream.rangeClosed(1, SLICES)
                .mapToLong(z -> marks.count(1, z))
                .sum();
    }

    /** Each has balls, flat slabs and hollow boxes anywhere, with gaps between them. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void aFinishedStackComesBackAlongAnyAxis(int seed) {
        Random random = new Random(seed);
        int[][] things = new int[3][];
        Arrays.setAll(things, i -> new int[] {
            10 + random.nextInt(20),
            10 + random.nextInt(20),
            7 + 13 * i,
            random.nextInt(4),
            1 + random.nextInt(3),
            seed % 2 == 0 ? 1 : 1 + random.nextInt(2)
        });
        for (int axis = 0; axis < 3; axis++) {
            int turn = axis;
            LabelStack whole = LabelStack.of(40, 40, 40, (x, y, z) -> {
                int[] at = {(int) x, (int) y, z - 1};
                return thing(
                        things[Math.min(2, at[(2 + turn) % 3] / 13)], at[turn], at[(1 + turn) % 3], at[(2 + turn) % 3]);
            });
            assertArrayEquals(whole.planes(), filled(whole).planes(), "axis " + axis);
        }
    }

    private static int thing(int[] thing, int x, int y, int z) {
        int across = Math.max(Math.abs(x - thing[0]), Math.abs(y - thing[1]));
        int along = Math.abs(z - thing[2]);
        boolean[] kinds = {
            Math.hypot(Math.hypot(x - thing[0], y - thing[1]) / 9, along / 4.5) < 1,
            across <= 8 && along <= 2,
            across <= 9 && across > 9 - thing[4] && along <= 4,
            across <= 3 && along <= 4
        };
        return kinds[thing[3]] ? thing[5] : 0;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aFrameStaysHollow(int wall) {
        LabelStack frame = LabelStack.of(70, 60, 31, (x, y, z) -> {
            double inside = Math.min(Math.min(x - 10, 60 - x), Math.min(y - 10, 50 - y));
            return inside > 0 && inside < wall ? 4 : 0;
        });
        assertArrayEquals(frame.planes(), filled(frame).planes());
    }

    @Test
    void correctingTwoObjectsDoesNotOutvoteAThird() {
        LabelStack truth =
                LabelStack.of(100, 40, 13, (x, y, z) -> disc(x, y, 15, 1) + disc(x, y, 45, 1) + disc(x, y, 80, 2));
        LabelStack keys = LabelStack.of(
                100, 40, 13, (x, y, z) -> z % 4 == 1 || (z >= 6 && z <= 8 && x < 60) ? truth.at(x, y, z) : 0);
        assertEquals(0, filled(keys).errorAgainst(truth, z -> true), 1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aFinishedObjectDoesNotKeepAnotherFromBeingFilled(int finished) {
        LabelStack truth = LabelStack.of(100, 40, 9, (x, y, z) -> disc(x, y, 15, 1) + disc(x, y, 60, finished));
        assertEquals(
                0,
                filled(LabelStack.of(100, 40, 9, (x, y, z) -> z % 4 == 1 || x > 40 ? truth.at(x, y, z) : 0))
                        .errorAgainst(truth, z -> true),
                1);
    }

    @Test
    void aRodThatWasBegunSliceBySliceGoesOnIntoItsNextValue() {
        LabelStack rod = filled(
                LabelStack.of(40, 40, 18, (x, y, z) -> z <= 6 || z % 4 == 2 ? disc(x, y, 20, z < 12 ? 1 : 2) : 0));
        for (int z = 1; z <= 18; z++) {
            assertEquals(Math.PI * 100, rod.count(1, z) + rod.count(2, z), 10, "slice " + z);
        }
    }

    @ParameterizedTest
    @CsvSource({"2, 2", "33, 20", "20, 20"})
    void aPixelBetweenTwoKeysPinchesNothing(int left, int top) {
        LabelStack rod = filled(LabelStack.of(
                40,
                40,
                9,
                (x, y, z) -> z % 4 == 1 ? disc(x, y, 20, 5) : z == 3 && (int) x == left && (int) y == top ? 5 : 0));
        assertEquals(Math.PI * 100, rod.count(5, 3), 10);
        assertEquals(5, rod.at(left, top, 3));
    }

    @Test
    void valuesThatChangePlacesInAFilmAreKeptAndDoubted() {
        LabelStack film = LabelStack.of(
                100,
                40,
                9,
                (x, y, t) -> t % 4 != 1 ? 0 : disc(x, y, 20, t == 5 ? 2 : 1) + disc(x, y, 70, t == 5 ? 1 : 2));
        MeanContour.Result flat = fill(film, "axis=time");
        assertEquals(2, LabelStack.of(flat.labels()).at(20, 20, 5));
        assertEquals(
                "swapped",
                flat.typedNotes().stream()
                        .map(Note::kind)
                        .filter("swapped"::equals)
                        .findFirst()
                        .orElse(""));
        ImagePlus solids = LabelStack.of(100, 40, 27, (x, y, i) -> film.at(x, y, (i + 2) / 3))
                .image();
        solids.setDimensions(1, 3, 9);
        assertTrue(MeanContour.interpolate(Input.ofLabels(solids), Options.parse("axis=both")).typedNotes().stream()
                .anyMatch(note -> note.kind().equals("swapped")));
    }

    /** The same traced or drawn outlines, under names that group them alike. */
    @ParameterizedTest
    @CsvSource({"1, true", "2, false", "3, true"})
    void namesChangeNoShape(int seed, boolean traced) {
        List<List<Double>> areas = new ArrayList<>();
        for (String stem : List.of("cell ", "label ", "Nucleus_", "7 x ")) {
            Random random = new Random(seed);
            List<Roi> keys = new ArrayList<>();
            for (int i = 0; i < 18; i++) {
                Roi oval = new OvalRoi(
                        40 * (i / 3) + random.nextInt(5),
                        random.nextInt(5),
                        20 + random.nextInt(9),
                        20 + random.nextInt(9));
                keys.add(Shapes.on(
                        1 + 4 * (i % 3), Shapes.named(stem + (1 + i / 3), traced ? new ShapeRoi(oval) : oval)));
            }
            areas.add(Lists.map(MeanContour.interpolate(keys, "").rois(), Shapes::area));
        }
        assertEquals(1, new HashSet<>(areas).size(), areas.toString());
    }
}
