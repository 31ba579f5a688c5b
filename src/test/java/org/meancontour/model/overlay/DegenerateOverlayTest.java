package org.meancontour.model.overlay;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.meancontour.model.geometry.Jts;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Repair;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.work.Lists;

/** The overlay kernel and its fallback against JTS, on input that is within a hair of being degenerate. */
class DegenerateOverlayTest {
    private static final int CASES = Integer.getInteger("cases", 40);

    /** How the second region of a pair nearly coincides with the first. */
    enum Kind {
        SHARED_EDGES,
        NEAR_PARALLEL,
        SLIVERS,
        VERTICES_OFF_EDGES,
        FAN
    }

    /** A distance between 1e-13 and 1e-3, of either sign. */
    private static double hair(Random random) {
        return (random.nextBoolean() ? 1 : -1) * Math.pow(10, -3 - 10 * random.nextDouble());
    }

    private static Vec shaken(Vec point, Random random) {
        return point.plus(new Vec(hair(random), hair(random)));
    }

    private static Vec onEdge(Outline ring, int edge, double share) {
        return ring.vertex(edge)
                .plus(ring.vertex(edge + 1).minus(ring.vertex(edge)).times(share));
    }

    private static Region valid(Outline ring) {
        double[] xy = new double[2 * ring.size()];
        Arrays.setAll(xy, i -> i % 2 == 0 ? ring.x(i / 2) : ring.y(i / 2));
        return Repair.of(List.of(xy)).region;
    }

    private static List<Region> regions(Kind kind, Random random) {
        int n = 5 + random.nextInt(12);
        Outline star = Outline.of(n, i -> Vec.unit(2 * Math.PI * i / n).times(4 + 6 * random.nextDouble()));
        List<Region> regions = new ArrayList<>(List.of(Region.inside(star)));
        for (int k = kind == Kind.FAN ? 12 : 2; k > 0; k--) {
            Vec turn = Vec.unit(hair(random));
            regions.add(valid(
                    switch (kind) {
                        case SHARED_EDGES ->
                            Outline.of(n, i -> star.vertex(i)
                                    .times(random.nextInt(3) == 0 ? 0.5 + random.nextDouble() : 1));
                        case NEAR_PARALLEL -> star.placed(turn, shaken(Vec.ZERO, random));
                        case SLIVERS -> Outline.of(3, i -> shaken(onEdge(star, 0, 1.5 * i - 1), random));
                        case VERTICES_OFF_EDGES ->
                            Outline.of(n, i -> shaken(onEdge(star, i, random.nextDouble()), random));
                        case FAN -> star.placed(Vec.unit(1e-7 * random.nextGaussian()), Vec.ZERO);
                    }));
        }
        return regions;
    }

    /** The places that an odd number of regions hold, which shows every edge of every region. */
    private static Region oddPlaces(List<Region> regions, int rounds) {
        Noding noding = new Noding(Lattice.fine(Region.bounds(regions)), 16);
        regions.forEach(region -> noding.add(region, 0));
        noding.settle(rounds);
        Faces faces = new Faces(noding);
        int[] sums = faces.sums(1);
        return faces.united(face -> sums[face] % 2 == 1);
    }

    private static void assertSame(Geometry expected, Region ours, List<Region> inputs) {
        assertTrue(Jts.of(ours).isValid());
        // Rounding moves a boundary by less than two steps of the lattice.
        double slack = 2 * Lists.sum(inputs, Region::perimeter) / Lattice.fine(Region.bounds(inputs)).scale;
        assertEquals(0, overlay(expected, Jts.of(ours), OverlayNG.SYMDIFFERENCE).getArea(), slack);
    }

    /** The reference rounds to 1e-10, since JTS's floating overlay fails on a few of these inputs. */
    private static Geometry overlay(Geometry a, Geometry b, int operation) {
        return Jts.of(Jts.region(OverlayNG.overlay(a, b, operation, new PrecisionModel(1e10))));
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void setOperationsAreValidAndThoseOfJts(Kind kind) {
        Random random = new Random(1);
        for (int i = 0; i < CASES; i++) {
            List<Region> regions = regions(kind, random);
            Region a = regions.get(0);
            Region b = regions.get(1);
            assertSame(overlay(Jts.of(a), Jts.of(b), OverlayNG.UNION), Overlays.union(a, b), regions);
            assertSame(overlay(Jts.of(a), Jts.of(b), OverlayNG.DIFFERENCE), Overlays.difference(a, b), regions);
            Geometry shared = overlay(Jts.of(a), Jts.of(b), OverlayNG.INTERSECTION);
            assertSame(shared, Overlays.intersection(a, b), regions);
            assertEquals(shared.getArea(), CommonArea.of(a, b), 1e-6);
        }
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void theFallbackTakesOverAfterAnyRound(Kind kind) {
        Random random = new Random(2);
        for (int i = 0; i < CASES; i++) {
            List<Region> regions = regions(kind, random);
            Geometry expected = Jts.of(Region.EMPTY);
            for (Region region : regions) {
                expected = overlay(expected, Jts.of(region), OverlayNG.SYMDIFFERENCE);
            }
            for (int rounds : new int[] {0, 1, 2, Noding.MOST_ROUNDS}) {
                assertSame(expected, oddPlaces(regions, rounds), regions);
            }
        }
    }
}
