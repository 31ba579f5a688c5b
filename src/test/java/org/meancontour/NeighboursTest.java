package org.meancontour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.meancontour.support.HardShapes.areaOutside;
import static org.meancontour.support.HardShapes.both;
import static org.meancontour.support.HardShapes.box;
import static org.meancontour.support.HardShapes.consensusOf;
import static org.meancontour.support.HardShapes.diceOf;
import static org.meancontour.support.HardShapes.disc;
import static org.meancontour.support.HardShapes.keyOf;
import static org.meancontour.support.HardShapes.sectionOf;
import static org.meancontour.support.HardShapes.unionOf;
import static org.meancontour.support.HardShapes.voronoi;
import static org.meancontour.support.Shapes.assertContains;

import ij.gui.Roi;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.meancontour.support.Shapes;

/** Objects lie to each other between their keys, and in a consensus, as they were drawn. */
class NeighboursTest {
    /** In square pixels: what rounding to floats leaves. */
    private static final double NONE = 0.02;

    private final List<Roi> keys = new ArrayList<>();
    private MeanContour.Result result;

    private void draw(String name, int first, Geometry from, int last, Geometry to) {
        keys.add(keyOf(name, first, from));
        keys.add(keyOf(name, last, to));
        result = MeanContour.interpolate(keys, "");
    }

    private Geometry section(String name, int slice) {
        return sectionOf(name, slice, keys, result);
    }

    @Test
    void touchingCellsStayInTouchWithoutOverlap() {
        draw("a", 1, disc(40, 50, 10), 11, disc(60, 50, 30));
        draw("b", 1, disc(80, 50, 30), 11, disc(100, 50, 10));
        for (int z = 2; z <= 10; z++) {
            assertEquals(0, both(section("a", z), section("b", z)).getArea(), NONE);
            assertEquals(0, section("a", z).distance(section("b", z)), 0.1);
        }
        assertEquals(1, section("a", 6).getArea() / section("b", 6).getArea(), 0.02);
        assertContains("fitted to the neighbouring objects", result.notes());
    }

    private static Geometry tracedDisc(int x, int y, int radius) {
        List<Geometry> rows = new ArrayList<>();
        for (int row = -radius; row < radius; row++) {
            double half = Math.round(Math.sqrt(radius * radius - (row + 0.5) * (row + 0.5)));
            rows.add(box(x - half, y + row, x + half, y + row + 1));
        }
        return unionOf(rows);
    }

    @Test
    void closingASeamEnclosesNoPinholes() {
        Geometry from = tracedDisc(70, 60, 18);
        Geometry to = tracedDisc(72, 58, 14);
        draw("a", 1, from, 5, to);
        draw(
                "b",
                1,
                tracedDisc(48, 56, 20).difference(from),
                5,
                tracedDisc(58, 54, 6).difference(to));
        for (int z = 2; z < 5; z++) {
            Polygon both = (Polygon) section("a", z).union(section("b", z));
            assertEquals(both.getFactory().createPolygon(both.getExteriorRing()).getArea(), both.getArea(), NONE);
        }
    }

    @Test
    void aNucleusStaysInItsCell() {
        draw("cell", 1, disc(100, 100, 30), 11, disc(120, 100, 30));
        draw("nucleus", 1, disc(122, 100, 6), 11, disc(123, 100, 25));
        for (int z = 2; z <= 10; z++) {
            assertEquals(0, areaOutside(section("nucleus", z), section("cell", z)), NONE);
            assertEquals(1, diceOf(disc(98 + 2 * z, 100, 30), section("cell", z)), 0.005);
        }
    }

    @Test
    void aNucleusFillsItsHole() {
        Geometry cell = disc(100, 100, 50);
        draw("nucleus", 1, disc(80, 100, 12), 11, disc(120, 100, 20));
        draw("cytoplasm", 1, cell.difference(disc(80, 100, 12)), 11, cell.difference(disc(120, 100, 20)));
        for (int z = 2; z <= 10; z++) {
            Geometry nucleus = section("nucleus", z);
            assertEquals(0, both(nucleus, section("cytoplasm", z)).getArea(), NONE);
            assertEquals(
                    cell.getArea(), nucleus.getArea() + section("cytoplasm", z).getArea(), 5);
            assertEquals(1, 4 * Math.PI * nucleus.getArea() / Math.pow(nucleus.getLength(), 2), 0.01, "roundness");
        }
    }

    @Test
    void aThinWallThatMovesStaysRoundItsCavity() {
        draw("cavity", 1, disc(100, 100, 20), 11, disc(104, 101, 18));
        draw(
                "wall",
                1,
                disc(100, 100, 24).difference(disc(100, 100, 20)),
                11,
                disc(103, 102, 23).difference(disc(104, 101, 18)));
        for (int z = 2; z <= 10; z++) {
            Polygon wall = (Polygon) section("wall", z);
            assertEquals(1, wall.getNumInteriorRing());
            assertEquals(
                    1, diceOf(section("cavity", z), wall.getFactory().createPolygon(wall.getInteriorRingN(0))), 1e-4);
        }
    }

    @Test
    void aFillGivesWayToAKeyOnAnotherSlice() {
        draw("a", 1, disc(40, 50, 10), 11, disc(60, 50, 30));
        draw("b", 4, disc(85, 50, 25), 8, disc(95, 50, 20));
        for (int z = 4; z <= 8; z++) {
            assertEquals(0, both(section("a", z), section("b", z)).getArea(), NONE);
        }
    }

    @Test
    void aCellTakesInANucleusThatIsDrawnOnOtherSlices() {
        draw("cell", 1, disc(100, 100, 30), 11, disc(120, 100, 30));
        draw("nucleus", 3, disc(122, 100, 14), 9, disc(130, 100, 18));
        for (int z = 3; z <= 9; z++) {
            assertEquals(0, areaOutside(section("nucleus", z), section("cell", z)), NONE);
        }
    }

    @Test
    void objectsThatOverlapOnTheirKeysAreLeftAlone() {
        draw("a", 1, disc(40, 50, 20), 11, disc(40, 50, 20));
        draw("b", 1, disc(65, 50, 20), 11, disc(65, 50, 20));
        assertEquals(1, diceOf(disc(40, 50, 20), section("a", 6)), 1e-3);
        assertEquals(List.of(), result.notes());
    }

    @Test
    void aSeamStaysClosedWhileOneSideFollowsMoreKeys() {
        draw("a", 1, box(0, 0, 30, 40), 11, box(0, 0, 60, 40));
        draw("b", 1, box(30, 0, 100, 40), 11, box(60, 0, 100, 40));
        keys.add(keyOf("b", 6, box(52, 0, 100, 40)));
        result = MeanContour.interpolate(keys, "");
        for (int z = 2; z <= 10; z++) {
            assertEquals(0, both(section("a", z), section("b", z)).getArea(), NONE);
            assertEquals(0, areaOutside(box(0, 4, 100, 36), unionOf(List.of(section("a", z), section("b", z)))), 1);
        }
    }

    @Test
    void aVacuoleInACellThatTouchesAnotherStaysOpenAsItMoves() {
        draw(
                "a",
                1,
                box(0, 0, 80, 60).difference(disc(25, 30, 10)),
                11,
                box(0, 0, 80, 60).difference(disc(55, 30, 10)));
        draw("b", 1, box(80, 0, 120, 60), 11, box(80, 0, 120, 60));
        assertEquals(100 * Math.PI, areaOutside(box(0, 0, 80, 60), section("a", 6)), 5);
    }

    private static List<Coordinate> sites(Random random, int perSide) {
        List<Coordinate> sites = new ArrayList<>();
        for (int i = 0; i < perSide * perSide; i++) {
            sites.add(new Coordinate(
                    30 * (i % perSide) + random.nextDouble(7, 23), 30 * (i / perSide) + random.nextDouble(7, 23)));
        }
        return sites;
    }

    private static List<Coordinate> jittered(List<Coordinate> sites, Random random, double reach) {
        return sites.stream()
                .map(site -> new Coordinate(
                        site.x + random.nextDouble(-reach, reach), site.y + random.nextDouble(-reach, reach)))
                .toList();
    }

    private static void assertTiles(Geometry tissue, List<Geometry> cells, double gaps) {
        Geometry all = unionOf(cells);
        assertEquals(
                all.getArea(), cells.stream().mapToDouble(Geometry::getArea).sum(), 5 * NONE, "overlap");
        assertEquals(0, areaOutside(tissue, all), gaps, "gaps");
    }

    @Property(tries = 12, seed = "3", shrinking = ShrinkingMode.OFF)
    void packedCellsAndTheirNucleiStayPackedWhileOneEnds(@ForAll long seed) {
        Random random = new Random(seed);
        List<Coordinate> sites = sites(random, 4);
        keys.clear();
        for (int z = 1; z <= 9; z += 4) {
            List<Geometry> cells = voronoi(jittered(sites.subList(z == 9 ? 1 : 0, 16), random, 5), 120);
            for (int i = 0; i < cells.size(); i++) {
                int number = 16 - cells.size() + i;
                Geometry core = cells.get(i).buffer(-random.nextDouble(1, 6));
                keys.add(keyOf("cell" + number, z, cells.get(i)));
                if (number % 5 == 0) {
                    keys.add(keyOf("nucleus" + number, z, core));
                }
            }
        }
        result = MeanContour.interpolate(keys, "");
        for (int z = 2; z <= 8; z++) {
            int slice = z;
            assertTiles(
                    box(0, 0, 120, 120),
                    IntStream.range(0, 16)
                            .mapToObj(i -> section("cell" + i, slice))
                            .toList(),
                    0.2);
            for (int i = 0; i < 16; i += 5) {
                assertEquals(0, areaOutside(section("nucleus" + i, z), section("cell" + i, z)), NONE);
            }
        }
    }

    @Property(tries = 15, seed = "4", shrinking = ShrinkingMode.OFF)
    void theConsensusOfPackedCellsIsPacked(@ForAll long seed) {
        Random random = new Random(seed);
        List<Coordinate> sites = sites(random, 4);
        List<List<Geometry>> experts = Stream.generate(() -> voronoi(jittered(sites, random, 2.5), 120))
                .limit(2 + random.nextInt(3))
                .toList();
        List<Geometry> cells =
                consensusOf(experts, "").rois().stream().map(Shapes::fill).toList();
        assertEquals(16, cells.size());

        assertTiles(box(2, 2, 118, 118), cells, 0.2);
    }

    @Test
    void anObjectThatPassesOverAnotherStaysWhole() {
        draw("a", 1, disc(100, 100, 30), 11, disc(100, 100, 30));
        draw("b", 1, disc(40, 100, 8), 11, disc(160, 100, 8));
        for (int z = 2; z <= 10; z++) {
            assertEquals(1, diceOf(disc(28 + 12 * z, 100, 8), section("b", z)), 0.01);
            assertEquals(1, diceOf(disc(100, 100, 30), section("a", z)), 0.01);
        }
    }
}
