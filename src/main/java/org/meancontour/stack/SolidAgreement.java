package org.meancontour.stack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.meancontour.geometry.Region;
import org.meancontour.geometry.Spacing;
import org.meancontour.work.Lists;

/**
 * How one object compares with another in 3D, in calibrated units. Distances are between their
 * surfaces, both ways.
 */
public final class SolidAgreement {
    /** The points on each surface, spread evenly by area. */
    private static final int POINTS = 1500;

    public final double volume;
    public final double dice;
    public final double meanDistance;

    /** The 95th percentile. */
    public final double highDistance;

    public final double largestDistance;

    private SolidAgreement(
            FilledObject solid, FilledObject reference, TriangleTree target, Spacing spacing) {
        volume = new SolidMeasures(solid, spacing).volume;
        double shared =
                Lists.sum(
                        solid.sections.entrySet(),
                        own ->
                                own.getValue()
                                        .intersection(
                                                reference.sections.getOrDefault(
                                                        own.getKey(), Region.EMPTY))
                                        .area());
        dice =
                2
                        * shared
                        / Lists.sum(
                                Lists.join(solid.sections.values(), reference.sections.values()),
                                Region::area);
        TriangleTree own = new TriangleTree(solid, spacing);
        double[] distances =
                DoubleStream.concat(
                                points(own).stream().mapToDouble(target::distance),
                                points(target).stream().mapToDouble(own::distance))
                        .sorted()
                        .toArray();
        meanDistance = Arrays.stream(distances).sum() / distances.length;
        highDistance = distances[(int) (0.95 * distances.length)];
        largestDistance =
                Math.max(
                        distances[distances.length - 1],
                        Math.max(farthestCorner(own, target), farthestCorner(target, own)));
    }

    /** Returns one for each of the solids. */
    public static List<SolidAgreement> of(
            List<FilledObject> solids, FilledObject reference, Spacing spacing) {
        TriangleTree target = new TriangleTree(reference, spacing);
        return Lists.map(solids, solid -> new SolidAgreement(solid, reference, target, spacing));
    }

    private static double farthestCorner(TriangleTree from, TriangleTree to) {
        return IntStream.range(0, from.triangles.length)
                .filter(i -> i % (1 + from.triangles.length / POINTS) == 0)
                .mapToDouble(i -> to.distance(from.triangles[i]))
                .max()
                .orElse(0);
    }

    private static List<double[]> points(TriangleTree surface) {
        double step =
                Arrays.stream(surface.triangles).mapToDouble(TriangleTree::area).sum() / POINTS;
        SplittableRandom random = new SplittableRandom(1);
        List<double[]> points = new ArrayList<>();
        double passed = step / 2;
        for (double[] t : surface.triangles) {
            for (passed += TriangleTree.area(t);
                    passed >= step && points.size() < POINTS;
                    passed -= step) {
                double out = Math.sqrt(random.nextDouble());
                double across = random.nextDouble();
                double[] point = new double[3];
                Arrays.setAll(
                        point,
                        k ->
                                (1 - out) * t[k]
                                        + out * ((1 - across) * t[3 + k] + across * t[6 + k]));
                points.add(point);
            }
        }
        return points;
    }
}
