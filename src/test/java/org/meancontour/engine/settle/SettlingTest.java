package org.meancontour.engine.settle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.overlay.Overlap;

/** The step Settle, called on its own. */
class SettlingTest {
    private static final Tissue NO_TISSUE = new Tissue(Region.EMPTY, point -> false);

    private static Region box(double left, double top, double right, double bottom) {
        return Region.inside(Outline.of(left, top, right, top, right, bottom, left, bottom));
    }

    private static void assertSame(Region expected, Region found) {
        assertEquals(1, Overlap.exact(expected, found).dice(), 0.002);
    }

    @Test
    void aGapInAFieldIsDividedHalfWay() {
        List<Region> tiles = Settling.tile(List.of(box(0, 0, 40, 50), box(48, 0, 100, 50)), box(0, 0, 100, 50));
        assertSame(box(0, 0, 44, 50), tiles.get(0));
        assertSame(box(44, 0, 100, 50), tiles.get(1));
    }

    @Test
    void aComputedRegionGivesWayToADrawnOne() {
        Relation apart = Relation.of(box(0, 0, 10, 10), box(20, 0, 30, 10));
        BitSet drawn = new BitSet();
        drawn.set(0);
        List<Region> settled = Settling.settle(
                List.of(box(0, 0, 40, 40), box(30, 0, 70, 40)), drawn, (a, b) -> apart, touching -> NO_TISSUE);
        assertEquals(box(0, 0, 40, 40), settled.get(0));
        assertSame(box(40, 0, 70, 40), settled.get(1));
    }

    @Test
    void anInnerRegionIsCutWhereItSticksOut() {
        Relation within = Relation.of(box(0, 0, 50, 50), box(10, 10, 20, 20));
        List<Region> settled = Settling.settle(
                List.of(box(0, 0, 50, 50), box(40, 10, 60, 20)), new BitSet(), (a, b) -> within, touching -> NO_TISSUE);
        assertSame(box(0, 0, 50, 50), settled.get(0));
        assertSame(box(40, 10, 50, 20), settled.get(1));
    }

    @Test
    void objectsThatChangeSidesMayOverlapBetweenTheirKeys() {
        Relation before = Relation.of(box(0, 0, 10, 10), box(20, 0, 30, 10));
        Relation after = Relation.of(box(20, 0, 30, 10), box(0, 0, 10, 10));
        assertTrue(before.and(before).excludes());
        assertFalse(before.and(after).excludes());
    }
}
