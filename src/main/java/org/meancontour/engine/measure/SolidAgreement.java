package org.meancontour.engine.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.meancontour.engine.stack.Solid;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Spacing;
import org.meancontour.model.overlay.Overlap;
import org.meancontour.model.work.Lists;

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

    /** The 95th percentile of the distances. */
    public final double highDistance;

    public final double largestDistance;

    /** An agreement without the distances, which take longest. */
    public SolidAgreement(Solid own, Solid target, Spacing spacing) {
        volume = new SolidMeasures(own, spacing).volume;
        dice = dice(own, target);
        meanDistance = Double.NaN;
        highDistance = Double.NaN;
        largestDistance = Double.NaN;
    }

    public SolidAgreement(TriangleTree own, TriangleTree target) {
        volume = own.measures.volume;
        dice = dice(own.solid, target.solid);
        double[] distances = DoubleStream.concat(
                        points(own).stream().mapToDouble(target::distance),
                        points(target).stream().mapToDouble(own::distance))
                .sorted()
                .toArray();
        meanDistance = Arrays.stream(distances).sum() / distances.length;
        highDistance = distances[(int) (0.95 * distances.length)];
        largestDistance = Math.max(
                distances[distances.length - 1], Math.max(farthestCorner(own, target), farthestCorner(target, own)));
    }

    private static double dice(Solid own, Solid target) {
        double shared = 0;
        for (Map.Entry<Integer, Region> section : own.sections.entrySet()) {
            Region other = target.sections.get(section.getKey());
            shared +=
                    other == null ? 0 : Overlap.exact(section.getValue(), other).area();
        }
        return 2 * shared / Lists.sum(Lists.join(own.sections.values(), target.sections.values()), Region::area);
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
            for (passed += TriangleTree.area(t); passed >= step && points.size() < POINTS; passed -= step) {
                double out = Math.sqrt(random.nextDouble());
                double across = random.nextDouble();
                double[] point = new double[3];
                Arrays.setAll(point, k -> (1 - out) * t[k] + out * ((1 - across) * t[3 + k] + across * t[6 + k]));
                points.add(point);
            }
        }
        return points;
    }
}
