package org.meancontour;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meancontour.support.HardShapes.areaOutside;
import static org.meancontour.support.HardShapes.box;
import static org.meancontour.support.HardShapes.consensusOf;
import static org.meancontour.support.HardShapes.diceOf;
import static org.meancontour.support.HardShapes.disc;
import static org.meancontour.support.HardShapes.keyOf;
import static org.meancontour.support.HardShapes.shifted;
import static org.meancontour.support.HardShapes.slitRing;
import static org.meancontour.support.HardShapes.spiral;
import static org.meancontour.support.HardShapes.strip;
import static org.meancontour.support.HardShapes.tracingsOfATree;
import static org.meancontour.support.HardShapes.treeLimbs;
import static org.meancontour.support.HardShapes.unionOf;
import static org.meancontour.support.Shapes.assertContains;
import static org.meancontour.support.Shapes.fill;
import static org.meancontour.support.Shapes.only;

import ij.gui.Roi;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.meancontour.model.work.Lists;
import org.meancontour.support.HardShapes;
import org.meancontour.support.Shapes;

/** What outlines share stays, what none has is not added, and the simplest motion wins. */
class SharedAreaTest {
    private static final Geometry TRUNK = box(20, 100, 180, 104);
    private static final Geometry UP = box(60, 20, 64, 100);
    private static final Geometry DOWN = box(130, 104, 134, 184);

    private static MeanContour.Result averaged(String options, Geometry... outlines) {
        return consensusOf(Stream.of(outlines).map(List::of).toList(), options);
    }

    private static Geometry mean(Geometry... outlines) {
        return fill(only(averaged("", outlines).rois()));
    }

    private static MeanContour.Result filled(Geometry from, Geometry to, String options) {
        return MeanContour.interpolate(List.of(keyOf("a", 1, from), keyOf("a", 11, to)), options);
    }

    /** Slices 2 to 10. */
    private static List<Geometry> between(Geometry from, Geometry to) {
        List<Roi> rois = filled(from, to, "").rois();
        assertEquals(9, rois.size());
        return rois.stream().map(Shapes::fill).toList();
    }

    private static void assertWithin(List<Geometry> inputs, Geometry result, double share) {
        Geometry shared = inputs.stream().reduce(HardShapes::both).orElseThrow();
        assertEquals(0, areaOutside(shared, result) / shared.getArea(), share, "lost");
        assertEquals(0, areaOutside(result, unionOf(inputs)) / result.getArea(), share, "added");
    }

    @Test
    void branchesThatOnlyOneExpertDrewAreLeftOutAndThatIsSaid() {
        MeanContour.Result result = averaged("", TRUNK, TRUNK.union(UP), TRUNK.union(DOWN));
        assertEquals(1, diceOf(TRUNK, fill(only(result.rois()))), 1e-3);
        assertContains("compared place by place", result.notes());
    }

    @Test
    void aBranchGrowsOutOfItsTrunkAtAnEvenRate() {
        List<Geometry> slices = between(TRUNK, TRUNK.union(UP));
        for (int i = 0; i < 9; i++) {
            assertEquals(1, diceOf(TRUNK.union(box(60, 100 - 8 * (i + 1), 64, 100)), slices.get(i)), 0.01);
        }
        assertContains("no credible match", filled(TRUNK, TRUNK.union(UP), "").notes());
    }

    @Test
    void ringsThatAreSlitInDifferentPlacesAverageToTheRing() {
        Geometry ring = disc(100, 100, 40).difference(disc(100, 100, 25));
        Geometry mean = mean(slitRing(40, 25, 0), slitRing(40, 25, 90));
        assertEquals(1, diceOf(ring, mean), 2e-3);
        assertEquals(1, ((Polygon) mean).getNumInteriorRing());
    }

    @Test
    void aGrowingArcStaysOnItsCircle() {
        List<Geometry> slices = between(spiral(40, 0, 4, -45, 45), spiral(40, 0, 4, -135, 135));
        for (int i = 0; i < 9; i++) {
            assertEquals(1, diceOf(spiral(40, 0, 4, -54 - 9 * i, 54 + 9 * i), slices.get(i)), 0.02);
        }
    }

    @Test
    void thinOutlinesSideBySideAreOneMembrane() {
        assertEquals(1, diceOf(box(20, 51.5, 120, 53.5), mean(box(20, 50, 120, 52), box(20, 53, 120, 55))), 0.02);
        assertEquals(
                1,
                diceOf(
                        spiral(43, 0, 2, 0, 200),
                        mean(spiral(40, 0, 2, 0, 200), spiral(43, 0, 2, 0, 200), spiral(46, 0, 2, 0, 200))),
                0.05);
    }

    @Test
    void spiralsSideBySideThatEndDifferentlyKeepTheirMiddleLine() {
        Geometry mean = mean(spiral(20, 20, 2, 0, 700), spiral(23, 20, 2, 0, 800));
        assertEquals(0, areaOutside(mean, spiral(21.5, 20, 2.5, -5, 800)) / mean.getArea(), 0.05);
        assertEquals(0, areaOutside(spiral(21.5, 20, 1.5, 5, 690), mean) / mean.getArea(), 0.05);
    }

    @Test
    void aPieceThatOneExpertDrewApartIsNotLost() {
        Geometry piece = box(60, 20, 64, 97);
        MeanContour.Result result = consensusOf(List.of(List.of(TRUNK.union(UP)), List.of(TRUNK, piece)), "");
        assertWithin(List.of(TRUNK.union(UP), TRUNK.union(piece)), fill(only(result.rois())), 0.005);
        assertContains("another expert drew the two in one piece", result.notes());
    }

    @Test
    void aBranchThatExpertsGaveToDifferentTreesIsNotLost() {
        Geometry other = box(20, 16, 180, 20);
        Geometry middle = box(60, 22, 64, 98);
        List<List<Geometry>> experts = List.of(
                List.of(TRUNK.union(box(60, 22, 64, 100)), other), List.of(TRUNK, other.union(box(60, 20, 64, 98))));
        assertEquals(
                0,
                areaOutside(
                        middle,
                        unionOf(consensusOf(experts, "").rois().stream()
                                .map(Shapes::fill)
                                .toList())),
                1);
    }

    @Test
    void aTreeThatMovesTravelsAlsoWhileItGrowsABranch() {
        Geometry tree = TRUNK.union(UP);
        assertEquals(
                1,
                diceOf(
                        shifted(tree, 10, 6),
                        between(tree, shifted(tree, 20, 12)).get(4)),
                0.01);
        Geometry middle = between(tree, shifted(tree.union(DOWN), 20, 12)).get(4);
        assertEquals(1, diceOf(shifted(tree.union(box(130, 104, 134, 144)), 10, 6), middle), 0.05);
    }

    @Test
    void aBranchThatSwingsTravelsWhileItsTrunkStays() {
        Geometry middle = between(TRUNK.union(strip(4, 100, 102, 85, 22)), TRUNK.union(strip(4, 100, 102, 115, 22)))
                .get(4);
        assertEquals(1, diceOf(TRUNK.union(strip(4, 100, 102, 100, 22)), middle), 0.06);
    }

    @Test
    void aBentPartWithoutAPartnerWithdrawsAlongItself() {
        Geometry body = disc(100, 100, 20);
        Geometry arc = spiral(40, 0, 4, -120, 120);
        for (Geometry slice : between(body.union(arc), body)) {
            assertWithin(List.of(body.union(arc), body), slice, 0.005);
        }
    }

    @Test
    void aRectangleWidensAndItsSharedEdgesStay() {
        double before = 30;
        for (Geometry slice : between(box(0, 0, 30, 40), box(0, 0, 55, 40))) {
            Envelope bounds = slice.getEnvelopeInternal();
            assertArrayEquals(
                    new double[] {0, 0, 40}, new double[] {bounds.getMinX(), bounds.getMinY(), bounds.getMaxY()}, 0.01);
            assertEquals(1, slice.getArea() / bounds.getArea(), 0.02);
            assertTrue(bounds.getMaxX() > before);
            before = bounds.getMaxX();
        }
    }

    @Test
    void anIslandTapersAndLeavesItsRingAlone() {
        Geometry ring = disc(100, 100, 50).difference(disc(100, 100, 35));
        List<Geometry> slices = between(ring.union(disc(100, 100, 20)), ring);
        for (int i = 0; i < 9; i++) {
            assertEquals(0, areaOutside(ring, slices.get(i)), 5);
            // A lone part loses its area evenly over 60 % of the gap.
            assertEquals(400 * Math.PI * Math.max(0, 1 - (i + 1) / 6.0), areaOutside(slices.get(i), ring), 8);
        }
    }

    @Test
    void thePapersMethodSaysWhenItLosesWhatIsShared() {
        assertContains(
                "paper loses",
                averaged("method=paper", slitRing(40, 25, 0), slitRing(40, 25, 90))
                        .notes());
        assertContains(
                "paper loses", filled(TRUNK, TRUNK.union(UP), "method=paper").notes());
        assertFalse(filled(disc(50, 50, 20), disc(60, 50, 25), "method=paper")
                .notes()
                .toString()
                .contains("paper loses"));
    }

    /**
     * Outlines of one thing, which differ in their branches, ends or slits, and a little in place.
     */
    private static List<Geometry> variants(Random random, int count) {
        List<Geometry> limbs = treeLimbs(random, 2 + random.nextInt(5));
        int kind = random.nextInt(3);
        List<Geometry> variants = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            Geometry shape =
                    switch (kind) {
                        case 0 ->
                            unionOf(limbs.stream()
                                    .filter(limb -> limb == limbs.get(0) || random.nextInt(3) > 0)
                                    .toList());
                        case 1 ->
                            spiral(
                                    20,
                                    18,
                                    random.nextDouble(5, 7),
                                    random.nextDouble(0, 120),
                                    random.nextDouble(500, 900));
                        default ->
                            slitRing(random.nextDouble(39, 41), random.nextDouble(24, 26), random.nextDouble(360));
                    };
            variants.add(shifted(shape, random.nextDouble(0.5), random.nextDouble(0.5)));
        }
        return variants;
    }

    @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
    void aConsensusKeepsWhatAllDrewAndAddsNothing(@ForAll long seed) {
        Random random = new Random(seed);
        List<Geometry> outlines = variants(random, 2 + random.nextInt(4));
        assertWithin(outlines, mean(outlines.toArray(new Geometry[0])), 0.015);
    }

    @Property(tries = 40, seed = "2", shrinking = ShrinkingMode.OFF)
    void aFillKeepsWhatHasNotMovedAndAddsNothing(@ForAll long seed) {
        List<Geometry> keys = variants(new Random(seed), 2);
        for (Geometry slice : between(keys.get(0), keys.get(1))) {
            assertWithin(keys, slice, 0.015);
        }
    }

    @Test
    void aSpiralGrowsAlongItself() {
        List<Geometry> slices = between(spiral(10, 14, 6, 0, 720), spiral(10, 14, 6, 0, 900));
        for (int i = 0; i < 9; i++) {
            assertEquals(1, diceOf(spiral(10, 14, 6, 0, 738 + 18 * i), slices.get(i)), 0.02);
        }
    }

    @Property(tries = 40, seed = "3", shrinking = ShrinkingMode.OFF)
    void aHairsShiftOfOneKeyHardlyChangesTheFill(@ForAll long seed) {
        List<Geometry> trees = tracingsOfATree(new Random(seed), 2);
        Geometry moved = between(trees.get(0), shifted(trees.get(1), 0.05, 0)).get(4);
        assertEquals(1, diceOf(between(trees.get(0), trees.get(1)).get(4), moved), 0.03);
    }

    /** The keys sway far, or are two unrelated trees. */
    @Property(tries = 30, seed = "6", shrinking = ShrinkingMode.OFF)
    void aThinTreeNeitherVanishesNorJumpsHoweverUnlikeItsKeysAre(@ForAll long seed, @ForAll boolean related) {
        Random random = new Random(seed);
        List<Geometry> keys = HardShapes.keysOfAWildTree(random);
        Geometry first = keys.get(0);
        Geometry last = (related ? keys : HardShapes.keysOfAWildTree(random)).get(1);
        Geometry middle = halfWay(first, last);
        assertTrue(middle.getArea() > Math.min(first.getArea(), last.getArea()) / 4);
        assertEquals(1, diceOf(middle, halfWay(first, shifted(last, 0.04, -0.03))), 0.1);
    }

    private static Geometry halfWay(Geometry from, Geometry to) {
        return fill(only(MeanContour.interpolate(List.of(keyOf("a", 1, from), keyOf("a", 3, to)), "")
                .rois()));
    }

    @Property(tries = 25, seed = "4", shrinking = ShrinkingMode.OFF)
    void theConsensusOfATreeIsOnePieceWhateverTheOrderOrAHairsShift(@ForAll long seed) {
        Random random = new Random(seed);
        List<Geometry> trees = tracingsOfATree(random, 2 + random.nextInt(3));
        Geometry mean = mean(trees.toArray(new Geometry[0]));
        assertEquals(1, mean.getNumGeometries());
        Collections.rotate(trees, 1);
        assertEquals(0, mean.symDifference(mean(trees.toArray(new Geometry[0]))).getArea(), 1e-9);
        trees.set(0, shifted(trees.get(0), 0.05, 0));
        assertEquals(1, diceOf(mean, mean(trees.toArray(new Geometry[0]))), 0.03);
    }

    @Property(tries = 10, seed = "5", shrinking = ShrinkingMode.OFF)
    void theOrderOfKeysDoesNotChangeAFill(@ForAll long seed) {
        Random random = new Random(seed);
        List<Roi> keys = new ArrayList<>();
        for (int i = 0; i < 18; i++) {
            keys.add(keyOf(
                    "",
                    1 + 4 * (i % 3),
                    disc(30 * (i / 3) + random.nextDouble(9), random.nextDouble(9), random.nextDouble(6, 16))));
        }
        List<String> first = Lists.map(
                MeanContour.interpolate(keys, "").rois(),
                roi -> roi.getName() + Math.round(100 * fill(roi).getArea()));
        Collections.shuffle(keys, random);
        assertEquals(
                first,
                Lists.map(
                        MeanContour.interpolate(keys, "").rois(),
                        roi -> roi.getName() + Math.round(100 * fill(roi).getArea())));
    }
}
