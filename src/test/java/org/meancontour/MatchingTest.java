package org.meancontour;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.meancontour.support.Shapes.area;
import static org.meancontour.support.Shapes.assertContains;
import static org.meancontour.support.Shapes.blob;
import static org.meancontour.support.Shapes.circle;
import static org.meancontour.support.Shapes.fill;
import static org.meancontour.support.Shapes.named;
import static org.meancontour.support.Shapes.on;
import static org.meancontour.support.Shapes.only;
import static org.meancontour.support.Shapes.polygon;
import static org.meancontour.support.Shapes.radius;

import ij.gui.Roi;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meancontour.model.work.Lists;

/** Sorting many outlines into objects and experts. */
class MatchingTest {
    private static Map<String, List<Roi>> experts(List<List<Roi>> sets) {
        Map<String, List<Roi>> experts = new LinkedHashMap<>();
        sets.forEach(set -> experts.put("e" + experts.size(), set));
        return experts;
    }

    private static List<Roi> twoCells() {
        return List.of(new Roi(0, 0, 30, 30), new Roi(30, 0, 30, 30));
    }

    private static List<Roi> oneCell() {
        return List.of(named("whole", new Roi(0, 0, 60, 30)));
    }

    @Test
    void eightUnnamedOutlinesRoundTwoPlacesGiveTwoObjects() {
        Random random = new Random(1);
        List<Roi> outlines = IntStream.range(0, 8)
                .mapToObj(i -> polygon(blob(random, 50 + i % 2 * 45, 50, 22, 0.06)))
                .toList();
        List<Roi> means = MeanContour.average(outlines, "").rois();
        assertEquals(
                List.of(1L, 2L),
                means.stream()
                        .map(roi -> Math.round((fill(roi).getCentroid().getX() - 5) / 45))
                        .sorted()
                        .toList());
    }

    @Test
    void aSliceWithOneExpertOfFourIsReported() {
        List<List<Roi>> sets = new ArrayList<>(Collections.nCopies(3, List.of(on(2, circle(50, 50, 20)))));
        sets.add(List.of(on(2, circle(50, 50, 20)), on(3, named("late", circle(50, 50, 20)))));
        MeanContour.Result result = MeanContour.average(experts(sets), "");
        assertEquals(2, only(result.rois()).getPosition());
        assertContains("'late' by e3 on slice 3", result.notes());
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 5, 30})
    void touchingShuffledObjectsWithSomeMissingAreEachFoundOnce(int count) {
        Random random = new Random(count);
        int objects = 64;
        int[] drawn = new int[objects];
        List<List<Roi>> sets = new ArrayList<>();
        for (int expert = 0; expert < count; expert++) {
            List<Roi> set = new ArrayList<>();
            for (int i = 0; i < objects; i++) {
                if (random.nextInt(10) > 0) {
                    set.add(polygon(blob(random, 36 * (i % 8), 36 * (i / 8), 20, 0.08)));
                    drawn[i]++;
                }
            }
            Collections.shuffle(set, random);
            sets.add(set);
        }
        int[] found = new int[objects];
        for (Roi mean : MeanContour.average(experts(sets), "").rois()) {
            var centre = fill(mean).getCentroid();
            found[(int) (Math.round(centre.getX() / 36) + 8 * Math.round(centre.getY() / 36))]++;
            assertEquals(20, radius(mean), 1);
        }
        assertArrayEquals(IntStream.of(drawn).map(n -> 2 * n > count ? 1 : 0).toArray(), found);
    }

    @Test
    void overlappingAndNestedObjectsStayApart() {
        List<Roi> set = List.of(circle(50, 50, 30), circle(75, 50, 30), circle(45, 50, 12));
        assertEquals(
                3,
                MeanContour.average(experts(List.of(set, set, set)), "").rois().size());
        assertEquals(
                3,
                MeanContour.average(
                                Stream.of(set, set, set).flatMap(List::stream).toList(), "")
                        .rois()
                        .size());
    }

    @Test
    void aMergeByOneExpertIsOverruled() {
        MeanContour.Result result =
                MeanContour.average(experts(List.of(twoCells(), oneCell(), twoCells())), "keep_outliers method=paper");
        assertEquals(2, result.rois().size());
        result.rois().forEach(roi -> assertEquals(900, area(roi), 1));
        assertContains("'whole' by e1: in no object, for merging", result.notes());
    }

    @Test
    void aSplitByOneExpertIsOverruled() {
        MeanContour.Result result =
                MeanContour.average(experts(List.of(oneCell(), twoCells(), oneCell())), "keep_outliers method=paper");
        assertEquals(1800, area(only(result.rois())), 1);
        assertContains("splitting what the other experts draw as one", result.notes());
    }

    @Test
    void minExpertsAcceptsWhatAMinorityDrew() {
        Map<String, List<Roi>> experts =
                experts(List.of(twoCells(), twoCells().subList(0, 1), twoCells().subList(0, 1)));
        assertEquals(1, MeanContour.average(experts, "").rois().size());
        assertEquals(2, MeanContour.average(experts, "min_experts=1").rois().size());
    }

    /**
     * Four experts draw the first cell, and only two the second: no majority, once they are known.
     */
    @ParameterizedTest
    @ValueSource(strings = {"name", "color", "group"})
    void expertsAreToldApartWithinOneSet(String by) {
        List<Roi> rois = new ArrayList<>();
        for (int i = 0; i < 18; i++) {
            Roi roi = circle(50 + 100 * (i / 4), 50, 20 + i % 4);
            switch (by) {
                case "name" -> roi.setName(List.of("ann_", "bo ", "cy-", "di: ").get(i % 4) + i);
                case "color" -> roi.setStrokeColor(new Color(i % 4 + 1));
                default -> roi.setGroup(i % 4 + 1);
            }
            rois.add(roi);
        }
        assertEquals(4, MeanContour.average(rois, "").rois().size());
        assertEquals(4, MeanContour.average(rois, "experts=" + by).rois().size());
        assertEquals(5, MeanContour.average(rois, "experts=none").rois().size());
    }

    @Test
    void namesOfObjectsAreNotTakenForExperts() {
        List<Roi> rois = IntStream.range(0, 6)
                .mapToObj(i -> named((i < 3 ? "nucleus " : "vessel ") + i, circle(i < 3 ? 50 : 150, 50, 20)))
                .toList();
        assertEquals(2, MeanContour.average(rois, "").rois().size());
    }

    @Test
    void channelsAndFramesStayApart() {
        List<Roi> rois = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            rois.add(circle(50, 50, 20));
            rois.get(i).setPosition(1 + i % 2, 3, 1 + i / 4);
        }
        assertEquals(
                List.of("131", "231", "132", "232"),
                Lists.map(
                        MeanContour.average(rois, "").rois(),
                        roi -> "" + roi.getCPosition() + roi.getZPosition() + roi.getTPosition()));
    }
}
