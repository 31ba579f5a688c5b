package org.meancontour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.meancontour.support.Shapes.assertContains;
import static org.meancontour.support.Shapes.blob;
import static org.meancontour.support.Shapes.circle;
import static org.meancontour.support.Shapes.composite;
import static org.meancontour.support.Shapes.jts;
import static org.meancontour.support.Shapes.letterC;
import static org.meancontour.support.Shapes.on;
import static org.meancontour.support.Shapes.polar;
import static org.meancontour.support.Shapes.polygon;
import static org.meancontour.support.Shapes.redrawn;
import static org.meancontour.support.Shapes.ring;
import static org.meancontour.support.Shapes.rings;
import static org.meancontour.support.Shapes.round;
import static org.meancontour.support.Shapes.square;
import static org.meancontour.support.Shapes.transformed;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.io.FileSaver;
import ij.plugin.filter.ThresholdToSelection;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import ij.process.StackStatistics;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.meancontour.model.work.Lists;
import org.meancontour.support.Cli;
import org.meancontour.support.Meshes;
import org.meancontour.support.Zips;

/** Volumes, surfaces and meshes against solids whose values are known. */
class MeasuringTest {
    @TempDir
    Path folder;

    private static List<Roi> sphere(IntStream slices) {
        return slices.mapToObj(z -> on(z, circle(60, 70, Math.sqrt(2500 - Math.pow(5 * z - 52.5, 2)))))
                .toList();
    }

    /** Measures one object, and checks that its STL is closed, faces outward and has that size. */
    private Map<String, String> check(
            List<Roi> keys, double step, double volume, double volumeError, double surface, double surfaceError)
            throws IOException {
        Cli.run(
                        "interpolate",
                        Zips.write(folder.resolve("keys.zip"), keys),
                        "--z-step",
                        step,
                        "--table",
                        folder.resolve("table.csv"),
                        "--mesh",
                        folder.resolve("mesh.stl"))
                .succeeds();
        List<Map<String, String>> rows = Cli.rows(folder.resolve("table.csv"));
        assertEquals(1, rows.size());
        assertEquals(1, number(rows.get(0), "volume") / volume, volumeError);
        assertEquals(1, number(rows.get(0), "surface_area") / surface, surfaceError);
        assertEquals(
                1,
                Meshes.closedVolume(Files.readAllBytes(folder.resolve("mesh.stl"))) / number(rows.get(0), "volume"),
                1e-4);
        return rows.get(0);
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    @Test
    void aSphereFromAllItsSlices() throws IOException {
        Map<String, String> row = check(
                sphere(IntStream.rangeClosed(1, 20)), 5, 4 * Math.PI * 125_000 / 3, 0.01, 4 * Math.PI * 2500, 0.02);
        assertEquals(60, number(row, "centroid_x"), 0.05);
        assertEquals(70, number(row, "centroid_y"), 0.05);
        assertEquals(47.5, number(row, "centroid_z"), 0.05);
        assertEquals(100, number(row, "depth"));
        assertEquals(100, number(row, "width"), 0.2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 5 9 12 16 20", "1 5 9 13 17 20", "1 4 8 12 16 20", "1 3 8 13 18 20"})
    void aSphereFromSixSlices(String slices) throws IOException {
        check(
                sphere(Stream.of(slices.split(" ")).mapToInt(Integer::parseInt)),
                5,
                4 * Math.PI * 125_000 / 3,
                0.03,
                4 * Math.PI * 2500,
                0.03);
    }

    @Test
    void aBoxEndsHalfASliceBeyondItsKeys() throws IOException {
        check(
                List.of(on(3, new Roi(0, 0, 20, 10)), on(7, new Roi(0, 0, 20, 10))),
                2,
                2000,
                1e-6,
                2 * 200 + 60 * 10,
                1e-6);
    }

    /** Cavalieri's principle: shearing a prism keeps its volume, however its keys are drawn. */
    @Property(seed = "1", tries = 100)
    void anObliquePrismHasTheVolumeOfAnUprightOne(@ForAll long seed) {
        Random random = new Random(seed);
        double[] base = List.of(square(), letterC(), polar(0, 0, 3, angle -> 30), blob(random, 0, 0, 30, 0.2))
                .get(random.nextInt(4));
        double[] top = transformed(
                redrawn(base, random.nextInt(9), random.nextBoolean(), 1 + random.nextInt(9)),
                AffineTransform.getTranslateInstance(30 * random.nextGaussian(), 30 * random.nextGaussian()));
        double volume = MeanContour.interpolate(List.of(on(1, polygon(base)), on(5, polygon(top))), "")
                .table()
                .getValue("volume", 0);
        assertEquals(1, volume / (5 * jts(base).getArea()), 0.002);
    }

    @Test
    void partsThatTouchOrLastOneSliceLeaveTheMeshAManifold() throws IOException {
        Roi touching =
                composite(new double[] {0, 0, 20, 0, 20, 20, 0, 20}, new double[] {20, 20, 40, 20, 40, 40, 20, 40});
        Roi apart = composite(round(10, 20, 8), round(30, 20, 8));
        Path keys = Zips.write(
                folder.resolve("keys.zip"),
                on(1, touching),
                on(2, new Roi(0, 0, 40, 40)),
                on(3, apart),
                on(4, new Roi(0, 0, 40, 40)),
                on(5, ring(20, 20, 20, 12)),
                on(6, polygon(letterC())));
        Cli.run("interpolate", keys, "--one-object", "--mesh", folder.resolve("mesh.stl"))
                .succeeds();
        double slabs = 800 + 1600 + 128 * Math.PI + 1600 + 256 * Math.PI + 1872;
        assertEquals(1, Meshes.closedVolume(Files.readAllBytes(folder.resolve("mesh.stl"))) / slabs, 0.15);
    }

    @Test
    void aTorusLyingFlat() throws IOException {
        List<Roi> keys = IntStream.rangeClosed(1, 15)
                .mapToObj(z -> {
                    double half = Math.sqrt(225 - Math.pow(2 * z - 16, 2));
                    return on(z, ring(60, 60, 40 + half, 40 - half));
                })
                .toList();
        check(keys, 2, 2 * Math.PI * Math.PI * 40 * 225, 0.015, 4 * Math.PI * Math.PI * 40 * 15, 0.02);
    }

    @Test
    void aTorusStandingUpSplitsAndMergesAgain() throws IOException {
        List<Roi> keys = new ArrayList<>();
        for (int z = 1; z <= 55; z++) {
            double height = 2 * z - 56;
            keys.add(on(z, section((x, y) -> Math.hypot(Math.hypot(x, height) - 40, y) < 15)));
        }
        check(keys, 2, 2 * Math.PI * Math.PI * 40 * 225, 0.015, 4 * Math.PI * Math.PI * 40 * 15, 0.03);
    }

    /** The part of the plane where a condition holds, from a raster of 1/8 px, smoothed. */
    private static Roi section(BiPredicate<Double, Double> inside) {
        ByteProcessor mask = new ByteProcessor(960, 320);
        IntStream.range(0, 960 * 320)
                .filter(i -> inside.test((i % 960 + 0.5) / 8 - 60, (i / 960 + 0.5) / 8 - 20))
                .forEach(i -> mask.set(i, 255));
        mask.setThreshold(255, 255, ImageProcessor.NO_LUT_UPDATE);
        return composite(rings(new ThresholdToSelection().convert(mask)).stream()
                .map(ring -> Stream.of(DouglasPeuckerSimplifier.simplify(jts(ring), 1.2)
                                .getCoordinates())
                        .flatMapToDouble(point -> DoubleStream.of(point.x / 8, point.y / 8))
                        .toArray())
                .toArray(double[][]::new));
    }

    /** Two tubes of radius 12 that part from a common trunk. The expected values are integrals. */
    @ParameterizedTest
    @ValueSource(ints = {1, 6})
    void aYShapedTube(int spacing) throws IOException {
        DoubleUnaryOperator offset = z -> 0.5 * Math.max(0, z - 25);
        List<Roi> keys = IntStream.iterate(1, z -> z <= 73, z -> z + spacing)
                .mapToObj(z -> on(z, section((x, y) -> Math.hypot(Math.abs(x) - offset.applyAsDouble(z), y) < 12)))
                .toList();
        double volume = 0;
        double surface = 3 * Math.PI * 144;
        for (double z = 0.505; z < 73.5; z += 0.01) {
            double d = offset.applyAsDouble(z);
            double hidden = Math.acos(Math.min(1, d / 12));
            volume += 0.01 * 2 * (144 * (Math.PI - hidden) + d * 12 * Math.sin(hidden));
            for (int i = 0; i < 200; i++) {
                double angle = (Math.PI - hidden) * (i + 0.5) / 200;
                surface +=
                        0.01 * 4 * 12 * (Math.PI - hidden) / 200 * Math.hypot(1, (z > 25 ? 0.5 : 0) * Math.cos(angle));
            }
        }
        check(keys, 1, volume, 0.02, surface, 0.03);
    }

    @Test
    void sizesFollowTheImagesCalibrationOrSayThatThereIsNone() {
        List<Roi> keys = List.of(on(1, new Roi(0, 0, 20, 10)), on(5, new Roi(0, 0, 20, 10)));
        MeanContour.Result plain = MeanContour.interpolate(keys, "");
        assertEquals(1000, plain.table().getValue("volume", 0), 1e-6);
        assertContains("uncalibrated", plain.notes());
        ImagePlus image = IJ.createImage("stack", 30, 30, 5, 8);
        image.getCalibration().pixelWidth = 0.5;
        image.getCalibration().pixelHeight = 0.25;
        image.getCalibration().pixelDepth = 3;
        MeanContour.Result calibrated = MeanContour.interpolate(keys, image, "");
        assertEquals(10 * 2.5 * 15, calibrated.table().getValue("volume", 0), 1e-6);
        assertEquals(2 * 25 + 25 * 15, calibrated.table().getValue("surface_area", 0), 1e-6);
        assertEquals(List.of(), calibrated.notes());
    }

    @Test
    void unitsThatDifferAreConverted() throws IOException {
        ImagePlus image = IJ.createImage("stack", 30, 30, 5, 8);
        image.getCalibration().pixelWidth = 100;
        image.getCalibration().pixelHeight = 100;
        image.getCalibration().setUnit("nm");
        image.getCalibration().setZUnit("um");
        List<Roi> keys = List.of(on(1, new Roi(0, 0, 20, 10)), on(5, new Roi(0, 0, 20, 10)));
        assertEquals(1e10, MeanContour.interpolate(keys, image, "").table().getValue("volume", 0), 1e3);
        image.setOverlay(new Overlay());
        keys.forEach(image.getOverlay()::add);
        Cli.run(
                        "interpolate",
                        Files.write(folder.resolve("stack.tif"), new FileSaver(image).serialize()),
                        "--unit",
                        "um",
                        "--table",
                        folder.resolve("table.csv"))
                .succeeds();
        assertEquals(10, number(Cli.rows(folder.resolve("table.csv")).get(0), "volume"), 1e-6);
    }

    @Test
    void eachInnerKeyIsPredictedAndTheLeastSureGapIsNamed() throws IOException {
        List<Roi> keys = IntStream.of(1, 5, 9, 13, 21)
                .mapToObj(z -> on(z, circle(50, 50, z == 13 ? 26 : 20)))
                .toList();
        Cli.run(
                        "interpolate",
                        Zips.write(folder.resolve("keys.zip"), keys),
                        "--table",
                        folder.resolve("table.csv"),
                        "--key-table",
                        folder.resolve("keys.csv"))
                .succeeds();
        List<Map<String, String>> checks = Cli.rows(folder.resolve("keys.csv"));
        assertEquals(List.of("5", "9", "13"), Lists.map(checks, row -> row.get("slice")));
        assertEquals(1, number(checks.get(0), "dice"), 0.002);
        assertEquals(6, number(checks.get(2), "mean_distance"), 0.05);
        assertEquals(2 * 400 / (400 + 676.0), number(checks.get(2), "dice"), 0.002);
        assertEquals("17", Cli.rows(folder.resolve("table.csv")).get(0).get("next_slice"));
    }

    @Test
    void aLabelStackCanBeResampledToCubicVoxels() {
        Path labels = folder.resolve("labels.tif");
        Cli.run(
                        "interpolate",
                        Zips.write(folder.resolve("keys.zip"), sphere(IntStream.rangeClosed(1, 20))),
                        "--z-step",
                        5,
                        "--labels",
                        labels,
                        "--cubic")
                .succeeds();
        ImagePlus image = IJ.openImage(labels.toString());
        assertEquals(100, image.getNSlices());
        assertEquals(1, image.getCalibration().pixelDepth);
        assertEquals(1, new StackStatistics(image).histogram16[1] / (4 * Math.PI * 125_000 / 3), 0.01);
    }
}
