package org.meancontour;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meancontour.support.Shapes.assertContains;
import static org.meancontour.support.Shapes.circle;
import static org.meancontour.support.Shapes.fill;
import static org.meancontour.support.Shapes.named;
import static org.meancontour.support.Shapes.on;
import static org.meancontour.support.Shapes.only;
import static org.meancontour.support.Shapes.polygon;
import static org.meancontour.support.Shapes.ring;
import static org.meancontour.support.Shapes.rings;
import static org.meancontour.support.Shapes.round;
import static org.meancontour.support.Shapes.square;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meancontour.model.work.Lists;
import org.meancontour.support.Cli;
import org.meancontour.support.Shapes;
import org.meancontour.support.Zips;

/** Which keys belong together, where their results go, and what a second run does. */
class LinkingTest {
    @TempDir
    Path folder;

    private static Roi key(int slice, double x, String name) {
        return on(slice, named(name, circle(x, 50, 10)));
    }

    private static Roi at(int c, int z, int t) {
        Roi roi = circle(50, 50, 10);
        roi.setPosition(c, z, t);
        return roi;
    }

    /** Each result as slice:x. */
    private static String filled(String options, Roi... keys) {
        return String.join(
                " ",
                Lists.map(
                        MeanContour.interpolate(List.of(keys), options).rois(),
                        roi -> roi.getPosition()
                                + ":"
                                + Math.round(fill(roi).getCentroid().getX())));
    }

    private static List<String> positions(MeanContour.Result result) {
        return Lists.map(
                result.rois(), roi -> roi.getCPosition() + "," + roi.getZPosition() + "," + roi.getTPosition());
    }

    @Test
    void keysWithAnyNamesAreLinked() {
        assertEquals("2:50 4:50", filled("", key(1, 50, "a"), key(3, 50, "2024-rat1-left"), key(5, 50, null)));
    }

    @Test
    void aSliceInAnAutomaticNameCountsIfThereIsNoPosition() {
        assertEquals("4:50", filled("", key(0, 50, "0003-0050-0050"), key(5, 50, "0009-0050-0050")));
    }

    @Test
    void twoCirclesOnEachOfTwoKeysAreTwoObjects() {
        assertEquals("2:51 2:76", filled("", key(1, 50, null), key(1, 75, null), key(3, 77, null), key(3, 52, null)));
    }

    @Test
    void objectsWithInterleavedKeysPassEachOtherEvenIfTheyTouch() {
        assertEquals(
                "2:50 3:50 4:50 4:66 5:66 6:66",
                filled("", key(1, 50, null), key(5, 50, null), key(3, 66, null), key(7, 66, null)));
    }

    @Test
    void aDriftingNeighbourIsNoBranch() {
        List<Roi> keys = List.of(
                on(1, new Roi(20, 0, 40, 40)),
                on(1, new Roi(60, 0, 40, 40)),
                on(3, new Roi(0, 0, 44, 40)),
                on(3, new Roi(44, 8, 26, 50)));
        assertArrayEquals(
                new double[] {2, 2}, MeanContour.interpolate(keys, "").table().getColumn("keys"));
    }

    @Test
    void namesAndGroupsOverruleGeometry() {
        assertEquals("2:60 2:80", filled("", key(1, 20, "A"), key(1, 100, "B"), key(3, 100, "A"), key(3, 60, "B")));
        assertEquals(
                "2:60 2:80",
                filled("", key(1, 20, "A_z1"), key(1, 100, "B_z1"), key(3, 100, "A_z3"), key(3, 60, "B_z3")));
        Roi[] keys = {key(1, 20, null), key(1, 100, null), key(3, 100, null), key(3, 60, null)};
        IntStream.range(0, 4).forEach(i -> keys[i].setGroup(1 + i % 2));
        assertEquals("2:60 2:80", filled("", keys));
        assertEquals("2:40 2:100", filled("link_by=geometry", keys));
    }

    @Test
    void anUnnamedKeyJoinsTheNamedObjectThatItLiesOn() {
        assertEquals("2:51 4:51", filled("linear", key(1, 50, "A"), key(3, 52, "0003-0050-0052"), key(5, 50, "A")));
    }

    @Test
    void numberedNamesDecideOnlyIfTheNumberIsTheSliceWhateverElseThereIs() {
        assertEquals(
                "2:60 2:80",
                filled(
                        "",
                        key(1, 20, "A_1"),
                        key(1, 100, "B_1"),
                        key(3, 100, "A_3"),
                        key(3, 60, "B_3"),
                        key(2, 500, "C_2")));
        assertEquals("2:60", filled("link_by=name", key(1, 20, "A_1"), key(3, 100, "A_3")));
        assertEquals(
                "2:20 6:300",
                filled("", key(1, 20, "cell_1"), key(3, 20, "cell_2"), key(5, 300, "cell_3"), key(7, 300, "cell_4")));
        assertEquals(
                "2:50 4:50 6:50",
                filled("", key(1, 50, "A_1"), key(3, 50, "A @z3"), key(5, 50, "A @z5"), key(7, 50, "A_7")));
        assertEquals("2:60", filled("", key(1, 20, "Cell"), key(3, 100, "cell "), key(3, 20, "x")));
    }

    @Test
    void smallUnnamedTipsJoinTheirNamedObject() {
        assertEquals(
                "2:50 4:50 6:50",
                filled("", on(1, circle(50, 50, 3)), key(3, 50, "cell"), key(5, 50, "cell"), on(7, circle(50, 50, 3))));
    }

    @Test
    void oddGapsSizesAndCopiesAreDoubted() {
        assertContains(
                "unusually far apart",
                MeanContour.interpolate(
                                IntStream.of(1, 3, 5, 80, 82)
                                        .mapToObj(z -> key(z, 50, null))
                                        .toList(),
                                "")
                        .notes());
        assertContains(
                "much smaller",
                MeanContour.interpolate(List.of(key(1, 50, null), on(3, circle(50, 50, 3)), key(5, 50, null)), "")
                        .notes());
        assertContains(
                "the same outline",
                MeanContour.interpolate(
                                IntStream.of(1, 1, 5, 5)
                                        .mapToObj(z -> key(z, 50, null))
                                        .toList(),
                                "")
                        .notes());
    }

    @Test
    void anImageThatLacksTheKeysChannelsDoesNotMergeThem() {
        MeanContour.Result result = MeanContour.interpolate(
                List.of(at(1, 1, 1), at(1, 3, 1), at(2, 1, 1), at(2, 3, 1)),
                IJ.createImage("plain", 100, 100, 3, 8),
                "");
        assertEquals(List.of("1,2,1", "2,2,1"), positions(result));
        assertContains("Is it the right image?", result.notes());
    }

    @Test
    void anObjectWithoutAPartnerEnds() {
        assertEquals(
                "2:50 2:150 4:150",
                filled(
                        "",
                        key(1, 50, null),
                        key(3, 50, null),
                        key(1, 150, null),
                        key(3, 150, null),
                        key(5, 150, null)));
        assertEquals(
                "2:50 6:150", filled("", key(1, 50, null), key(3, 50, null), key(5, 150, null), key(7, 150, null)));
    }

    @Test
    void aSplitIntoSeparateRoisIsOneObject() {
        List<Roi> keys = List.of(on(1, circle(50, 50, 15)), key(9, 30, null), key(9, 70, null));
        assertEquals(1, MeanContour.interpolate(keys, "").table().size());
    }

    @Test
    void doubtfulLinksAndLoneKeysAreReported() {
        List<String> notes = MeanContour.interpolate(List.of(key(1, 20, "a"), key(5, 80, "b"), key(5, 900, "c")), "")
                .notes();
        assertContains("'a' (1) and 'b' (5) do not overlap", notes);
        assertContains("for want of a key", notes);
    }

    @Test
    void aGapBeyondTheLargestStaysEmpty() {
        assertEquals("2:50 3:50", filled("max_gap=2", key(1, 50, "A"), key(4, 50, "A"), key(8, 50, "A")));
        assertEquals("2:50 3:50", filled("max_gap=2", key(1, 50, null), key(4, 50, null), key(8, 50, null)));
    }

    @Test
    void hyperstackKeysAreFilledInTheirChannelHoweverTheyAreStored() {
        ImagePlus image = IJ.createHyperStack("two channels", 100, 100, 2, 3, 1, 8);
        assertEquals(
                List.of("2,2,1"), positions(MeanContour.interpolate(List.of(at(2, 1, 1), at(2, 3, 1)), image, "")));
        assertEquals(
                List.of("2,2,1"),
                positions(MeanContour.interpolate(List.of(key(2, 50, null), key(0, 50, "0006-0050-0050")), image, "")));
        assertEquals(
                List.of("1,2,1", "2,2,1"),
                positions(MeanContour.interpolate(List.of(at(1, 1, 1), at(1, 3, 1), at(2, 1, 1), at(2, 3, 1)), "")));
    }

    @Test
    void timeIsAnOption() {
        List<Roi> keys = List.of(at(1, 4, 1), at(1, 4, 3));
        assertEquals(List.of("1,4,2"), positions(MeanContour.interpolate(keys, "axis=time")));
        assertContains(
                "set axis to time",
                assertThrows(IllegalArgumentException.class, () -> MeanContour.interpolate(keys, "")));
    }

    @ParameterizedTest
    @ValueSource(doubles = {50.3, 70_000.3, -300.7})
    void aSecondRunReplacesItsRoisAndTakesAnEditedOneAsAKey(double x) {
        Path keys = Zips.write(
                folder.resolve("keys.zip"),
                on(1, named("A", ring(x, 50, 20, 5))),
                on(5, named("A", ring(x, 50, 20, 9))),
                on(9, named("A", polygon(round(x, 50, 20)))),
                on(11, named("A", polygon(round(x, 50, 9)))));
        Cli.run("interpolate", keys, "--out", folder.resolve("first.zip")).succeeds();
        List<Roi> first = Zips.read(folder.resolve("first.zip"));
        Cli.run("interpolate", Zips.write(folder.resolve("saved.zip"), first), "--out", folder.resolve("second.zip"))
                .succeeds();
        assertEquals(11, Zips.read(folder.resolve("second.zip")).size());
        assertEquals(7, MeanContour.interpolate(first, "").rois().size());

        Roi edited = only(Shapes.at(3, first));
        edited.setLocation(edited.getXBase() + 6, edited.getYBase());
        List<Roi> third = MeanContour.interpolate(first, "linear").rois();
        assertEquals(List.of(2, 4, 6, 7, 8, 10), Lists.map(third, Roi::getPosition));
        assertEquals(x + 3, fill(third.get(0)).getEnvelopeInternal().centre().x, 0.1);
    }

    /** The stored format, written out by hand from its description. */
    @Test
    void theMarkOfAGeneratedRoiFollowsTheDocumentedFormat() {
        Roi roi = only(MeanContour.interpolate(List.of(on(1, polygon(square())), on(3, polygon(square()))), "")
                .rois());
        long hash = (((31 + "object 1 @z2".hashCode()) * 31 + 0) * 31 + 2) * 31 + 0;
        for (double coordinate : rings(roi).get(0)) {
            hash = hash * 1_000_003 + Float.floatToIntBits((float) coordinate);
        }
        assertEquals(Long.toHexString(hash), roi.getProperty("MeanContour.fingerprint"));
        assertEquals("slice", roi.getProperty("MeanContour.kind"));
        assertTrue(roi.getProperty("MeanContour.keyIds").matches("\\p{XDigit}+ \\p{XDigit}+"));
    }
}
