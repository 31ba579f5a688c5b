package org.meancontour.engine.link;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Memo;

/** The step Link on its own. */
class KeyLinkingTest {
    private static Drawing square(String label, int slice, double left) {
        return Drawing.unnamed(slice, Region.inside(Outline.of(left, 0, left + 20, 0, left + 20, 20, left, 20)))
                .keyOf(label, slice);
    }

    private static List<Track> link(DrawnSlices drawn, int maxGap, List<Drawing> keys) {
        return new KeyLinking(keys, drawn, maxGap, false, new Memo<>(false)).objects;
    }

    private static List<String> gaps(Track track) {
        return Lists.map(track.gaps, gap -> gap.start + (gap.isEnd() ? " ends " : " to ") + gap.end);
    }

    @Test
    void objectsOnInterleavedSlicesPassEachOtherBy() {
        List<Track> tracks = link(
                DrawnSlices.NONE,
                99,
                List.of(square("", 1, 0), square("", 3, 100), square("", 5, 2), square("", 7, 102)));
        assertEquals(List.of(List.of("1 to 5"), List.of("3 to 7")), Lists.map(tracks, KeyLinkingTest::gaps));
    }

    @Test
    void aLabelHoldsFarKeysTogetherUpToTheLargestGap() {
        List<Track> tracks =
                link(DrawnSlices.NONE, 3, List.of(square("a", 1, 0), square("a", 5, 300), square("a", 10, 300)));
        assertEquals(List.of(List.of("1 to 5")), Lists.map(tracks, KeyLinkingTest::gaps));
    }

    @Test
    void anObjectEndsBeforeTheNextWholeSliceThatLacksIt() {
        List<Drawing> keys = List.of(square("a", 1, 0), square("a", 5, 0), square("a", 9, 0), square("b", 5, 100));
        List<Track> tracks = link(DrawnSlices.of(keys, Map.of(), true, 9, false), 99, keys);
        assertEquals(List.of("1 ends 5", "5 ends 9"), gaps(tracks.get(1)));
    }

    @Test
    void keysThatDoNotOverlapAreLinkedUnderSuspicion() {
        Track track = link(DrawnSlices.NONE, 99, List.of(square("", 1, 0), square("", 5, 30)))
                .get(0);
        assertEquals(List.of(Suspicion.Kind.NO_OVERLAP), Lists.map(track.suspicions, odd -> odd.kind));
    }
}
