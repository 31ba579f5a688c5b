package org.meancontour.engine.rpsv;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.AffineTransform;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.meancontour.model.geometry.Outline;
import org.meancontour.support.Shapes;

/** Registration against an exhaustive dynamic programme over all start points. */
class RegistrationTest {
    private static final int N = 144;
    private static final int SUBSAMPLES = 6;
    private static final List<int[]> STEPS = IntStream.range(0, 49)
            .mapToObj(i -> new int[] {i / 7, i % 7})
            .filter(step ->
                    BigInteger.valueOf(step[0]).gcd(BigInteger.valueOf(step[1])).intValue() == 1)
            .toList();

    static Stream<double[][]> pairs() {
        Random random = new Random(5);
        double[] star = Shapes.polar(40, 40, 10, angle -> 25 + 12 * Math.cos(5 * angle));
        double[] turnedC = Shapes.transformed(Shapes.letterC(), AffineTransform.getRotateInstance(1, 40, 40));
        return Stream.concat(
                Stream.of(
                        new double[][] {Shapes.letterC(), Shapes.square()},
                        new double[][] {star, Shapes.letterC()},
                        new double[][] {turnedC, Shapes.letterC()},
                        new double[][] {star, Shapes.square()}),
                Stream.generate(() ->
                                new double[][] {Shapes.blob(random, 0, 0, 50, 0.3), Shapes.blob(random, 8, 5, 40, 0.3)})
                        .limit(6));
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void comesWithinOnePercentOfTheOptimum(double[][] pair) {
        double optimum = exhaustive(pair[0], pair[1]);
        double found = Distance.squared(Outline.of(pair[0]), Outline.of(Shapes.redrawn(pair[1], 3, true, 1)), 1);
        assertTrue(found <= 1.01 * optimum, found + " against " + optimum);
        // The programme's grid leaves it a little above the true optimum, but not far.
        assertTrue(found >= 0.94 * optimum, found + " against " + optimum);
    }

    /** Points at a spacing of a twelfth of a cell, about the centroid of both as wires. */
    private static double[][] points(LineString ring, Coordinate origin) {
        var line = new LengthIndexedLine(ring);
        int count = 2 * SUBSAMPLES * N;
        return IntStream.range(0, count)
                .mapToObj(i -> line.extractPoint(i * ring.getLength() / count))
                .map(point -> new double[] {point.x - origin.x, point.y - origin.y})
                .toArray(double[][]::new);
    }

    private static double exhaustive(double[] first, double[] second) {
        LineString a = Shapes.jts(first).getExteriorRing();
        LineString b = Shapes.jts(second).getExteriorRing();
        Coordinate origin = a.getFactory()
                .createMultiLineString(new LineString[] {a, b})
                .getCentroid()
                .getCoordinate();
        double[][] p = points(a, origin);
        double[][] q = points(b, origin);
        double[][][] gain = new double[N][N][STEPS.size()];
        for (int cell = 0; cell < N * N; cell++) {
            for (int s = 0; s < STEPS.size(); s++) {
                int[] step = STEPS.get(s);
                double sum = 0;
                for (int k = 1; k < 2 * SUBSAMPLES; k += 2) {
                    double[] u = p[(cell / N * 2 * SUBSAMPLES + k * step[0]) % p.length];
                    double[] v = q[(cell % N * 2 * SUBSAMPLES + k * step[1]) % q.length];
                    sum += u[0] * v[0] + u[1] * v[1];
                }
                gain[cell / N][cell % N][s] =
                        sum / SUBSAMPLES * Math.sqrt(step[0] * a.getLength() * step[1] * b.getLength()) / N;
            }
        }
        double best = IntStream.range(0, N)
                .mapToDouble(start -> bestPath(gain, start))
                .max()
                .orElseThrow();
        return squaredNorm(p, a.getLength()) + squaredNorm(q, b.getLength()) - 2 * best;
    }

    private static double squaredNorm(double[][] points, double length) {
        return Stream.of(points)
                        .mapToDouble(r -> r[0] * r[0] + r[1] * r[1])
                        .average()
                        .orElseThrow()
                * length;
    }

    private static double bestPath(double[][][] gain, int start) {
        double[][] total = new double[N + 7][N + 7];
        Stream.of(total).forEach(row -> Arrays.fill(row, Double.NEGATIVE_INFINITY));
        total[0][0] = 0;
        for (int i = 0; i <= N; i++) {
            for (int j = 0; j <= N; j++) {
                for (int s = 0; s < STEPS.size(); s++) {
                    int[] step = STEPS.get(s);
                    total[i + step[0]][j + step[1]] =
                            Math.max(total[i + step[0]][j + step[1]], total[i][j] + gain[i % N][(j + start) % N][s]);
                }
            }
        }
        return total[N][N];
    }
}
