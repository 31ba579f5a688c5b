package org.meancontour.fronts.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meancontour.support.Shapes.assertContains;
import static org.meancontour.support.Shapes.blob;
import static org.meancontour.support.Shapes.circle;
import static org.meancontour.support.Shapes.named;
import static org.meancontour.support.Shapes.on;
import static org.meancontour.support.Shapes.polygon;

import ij.IJ;
import ij.gui.Line;
import ij.gui.Roi;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meancontour.files.format.FileNames;
import org.meancontour.files.format.imagej.Rois;
import org.meancontour.files.format.raster.TiffFormat;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Settings;
import org.meancontour.jobs.report.Label;
import org.meancontour.jobs.report.LabelPlanes;
import org.meancontour.jobs.report.Palette;
import org.meancontour.jobs.run.Jobs;
import org.meancontour.jobs.run.RunCache;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.geometry.Outline;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Spacing;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.note.Notes;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Workers;
import org.meancontour.support.Cli;
import org.meancontour.support.LabelStack;
import org.meancontour.support.Zips;

/** The command line on files and folders, with its tables, pictures and label images. */
class CommandLineTest {
    @TempDir
    Path folder;

    private Path set(String name, Roi... rois) {
        return Zips.write(folder.resolve(name), rois);
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    private Object[] threeExperts(Object... options) {
        Path ann = set("ann.zip", circle(50, 50, 22), circle(150, 50, 22), named("speck", circle(250, 50, 5)));
        Path bo = set("bo.zip", circle(150, 50, 20), circle(50, 50, 20));
        Path cy = set("cy.zip", circle(50, 50, 18));
        return Stream.concat(Stream.of("average", ann, bo, cy), Stream.of(options))
                .toArray();
    }

    @Test
    void agreementTablesHoldCalibratedValues() throws IOException {
        Cli.run(threeExperts(
                        "--table",
                        folder.resolve("outlines.csv"),
                        "--object-table",
                        folder.resolve("objects.csv"),
                        "--expert-table",
                        folder.resolve("experts.csv"),
                        "--pair-table",
                        folder.resolve("pairs.csv"),
                        "--pixel-size",
                        0.5,
                        "--unit",
                        "um"))
                .succeeds();
        List<Map<String, String>> outlines = Cli.rows(folder.resolve("outlines.csv"));
        Map<String, String> small = outlines.stream()
                .filter(row -> row.get("expert").equals("cy"))
                .findFirst()
                .orElseThrow();
        assertEquals(1, number(small, "mean_distance"), 0.03);
        assertEquals(1, number(small, "max_distance"), 0.04);
        assertEquals(2 * 324 / (324 + 400.0), number(small, "dice"), 0.003);
        assertEquals(Math.sqrt(2 * Math.PI) * (Math.pow(10, 1.5) - 27), number(small, "rpsv_distance"), 0.3);
        assertEquals("um", small.get("unit"));
        assertEquals(
                List.of("speck", "too_few"),
                List.of(outlines.get(5).get("name"), outlines.get(5).get("status")));
        assertEquals(
                Set.of("2", "3"), Lists.distinct(Cli.rows(folder.resolve("objects.csv")), row -> row.get("outlines")));

        List<Map<String, String>> experts = Cli.rows(folder.resolve("experts.csv"));
        assertEquals(
                List.of("ann 0 1", "bo 0 0", "cy 1 0"),
                Lists.map(experts, row -> row.get("expert") + " " + row.get("missed") + " " + row.get("extra")));
        assertEquals(100 * (324 / 400.0 - 1), number(experts.get(2), "size_bias_percent"), 0.5);
        assertEquals(
                2 * 400 / (400 + 484.0),
                number(Cli.rows(folder.resolve("pairs.csv")).get(0), "dice"),
                0.001);
    }

    @Test
    void thePictureShowsWhatWasAskedFor() throws IOException {
        Cli.run(threeExperts("--picture", folder.resolve("plain.png"))).succeeds();
        Cli.run(threeExperts("--picture", folder.resolve("full.png"), "--disagreement", "--band", "--correspondences"))
                .succeeds();
        assertTrue(colours("plain.png").containsAll(List.of(Palette.CONSENSUS.getRGB(), Palette.UNMATCHED.getRGB())));
        assertFalse(colours("plain.png").contains(Color.WHITE.getRGB()));
        assertTrue(colours("full.png")
                .containsAll(List.of(Color.WHITE.getRGB(), Palette.scale(3).getRGB())));
        assertFalse(colours("full.png").contains(Palette.CONSENSUS.getRGB()));
    }

    private Set<Integer> colours(String file) throws IOException {
        BufferedImage image = ImageIO.read(folder.resolve(file).toFile());
        return IntStream.of(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .boxed()
                .collect(Collectors.toSet());
    }

    @Test
    void overlappingObjectsShareOutTheirPixels() {
        Path set = set("set.zip", circle(30, 30, 20), circle(60, 30, 20), circle(25, 30, 5));
        Cli.run("average", set, set, "--labels", folder.resolve("labels.tif"), "--width", 100, "--height", 64)
                .succeeds();
        ImageProcessor labels =
                IJ.openImage(folder.resolve("labels.tif").toString()).getProcessor();
        assertEquals(List.of(100, 64), List.of(labels.getWidth(), labels.getHeight()));
        assertEquals(labels.get(12, 30), labels.get(44, 30));
        assertEquals(labels.get(70, 30), labels.get(45, 30));
        assertEquals(
                Set.of(0, 1, 2, 3),
                Set.of(labels.get(0, 0), labels.get(12, 30), labels.get(25, 30), labels.get(70, 30)));
    }

    @Test
    void moreThan65535LabelsKeepTheirNumbers() throws IOException {
        NavigableMap<Integer, Region> pixels = new TreeMap<>();
        for (int i = 0; i < 70_000; i++) {
            pixels.put(
                    i + 1,
                    Region.inside(Outline.of(0, 0, 1, 0, 1, 1, 0, 1).moved(new Vec(i % 280, Math.floorDiv(i, 280)))));
        }
        try (OutputStream out = Files.newOutputStream(folder.resolve("labels.tif"))) {
            ImageGrid grid = new ImageGrid(280, 250, new Plane(1, 1, 1), Spacing.PIXELS);
            new TiffFormat()
                    .write(
                            new LabelPlanes(
                                    grid,
                                    pixels.keySet().stream()
                                            .collect(Collectors.toMap(
                                                    label -> label, label -> new Label(label, "", Color.RED))),
                                    Jobs.run(
                                            List.of(new AnnotationSet(
                                                    "",
                                                    Rois.annotations(List.of(circle(9, 9, 5), circle(9, 9, 5))),
                                                    ImageGrid.UNKNOWN)),
                                            Settings.defaults(Job.AVERAGE),
                                            Workers.SERIAL,
                                            RunCache.NONE),
                                    plane -> pixels),
                            new Notes(),
                            out);
        }
        ImageProcessor labels =
                IJ.openImage(folder.resolve("labels.tif").toString()).getProcessor();
        assertArrayEquals(
                IntStream.rangeClosed(1, 70_000).toArray(),
                IntStream.range(0, 70_000).map(i -> (int) labels.getf(i)).toArray());
    }

    @Test
    void aBatchPairsFilesByNameAndGoesOnPastABadOne() throws IOException {
        for (String file : List.of(
                "ann/Image 1.zip",
                "bo/image 1.ZIP",
                "ann/bad.zip",
                "ann/alone.zip",
                "ann/z.zip",
                "bo/z.zip",
                "cy/z.zip")) {
            set(file, circle(50, 50, 20));
        }
        Files.writeString(folder.resolve("bo/bad.zip"), "no zip");
        Files.writeString(folder.resolve("bo/.DS_Store"), "");
        Cli run = Cli.run(
                "average",
                folder.resolve("ann"),
                folder.resolve("bo"),
                folder.resolve("cy"),
                "--out",
                folder.resolve("out"),
                "--object-table",
                folder.resolve("all.csv"));
        run.fails(
                1,
                "bad.zip: it is cut off, or is no zip",
                "alone.zip has no counterpart",
                "(cy): no file, so not counted as an expert here",
                "2 of 4 images done");
        assertEquals(
                List.of("Image 1.zip", "z.zip"),
                Lists.map(FileNames.list(folder.resolve("out")), file -> file.getFileName()
                        .toString()));
        assertEquals(List.of("Image 1", "z"), Lists.map(Cli.rows(folder.resolve("all.csv")), row -> row.get("image")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"average", "interpolate"})
    void theOutputIsTheSameOnAnyNumberOfThreads(String job) throws IOException {
        Random random = new Random(4);
        for (int image = 0; image < 3; image++) {
            set(
                    "in/" + image + ".zip",
                    IntStream.range(0, 60)
                            .mapToObj(i -> on(
                                    job.equals("average") ? 1 : 1 + i % 3 * 3,
                                    polygon(blob(random, i / 3 * 70, 50, 20, 0.1))))
                            .toArray(Roi[]::new));
        }
        for (int threads : List.of(1, 7)) {
            Cli.run(
                            job,
                            folder.resolve("in"),
                            "--threads",
                            threads,
                            "--out",
                            folder.resolve("out" + threads),
                            "--table",
                            folder.resolve("out" + threads + "/table.csv"))
                    .succeeds();
        }
        for (String file : List.of("0.zip", "1.zip", "2.zip", "table.csv")) {
            assertEquals(-1, Files.mismatch(folder.resolve("out1/" + file), folder.resolve("out7/" + file)));
        }
    }

    @Test
    void aProjectFolderMayAlsoHoldRawImagesAndItsOwnResults() throws IOException {
        set("project/ann/a.zip", circle(50, 50, 20));
        set("project/bo/a.zip", circle(50, 50, 20));
        Files.writeString(folder.resolve("project/a.tif"), "raw");
        for (int run = 0; run < 2; run++) {
            assertContains(
                    "ann, bo: the experts of this run.",
                    Cli.run(
                                    "average",
                                    folder.resolve("project"),
                                    "--out",
                                    folder.resolve("project/means"),
                                    "--overwrite")
                            .succeeds()
                            .err());
        }
    }

    @Test
    void interpolateWritesTheKeysByteForByte() {
        Path keys = set(
                "keys.zip",
                on(1, named("k", circle(50, 50, 20))),
                named("ruler", new Line(0, 0, 5, 5)),
                on(3, named("k", circle(50, 50, 20))));
        Cli.run("interpolate", keys, "--out", folder.resolve("filled.zip")).succeeds();
        Map<String, byte[]> filled = Zips.entries(folder.resolve("filled.zip"));
        assertEquals(List.of("k.roi", "ruler.roi", "k-1.roi", "k @z2.roi"), List.copyOf(filled.keySet()));
        assertArrayEquals(
                Zips.entries(keys).values().toArray(),
                List.copyOf(filled.values()).subList(0, 3).toArray());
    }

    @Test
    void aWrongCallExitsWithTwoAndSaysWhatIsValid() {
        Path out = folder.resolve("out.zip");
        Cli.run().fails(2, "Usage");
        Cli.run("average").fails(2, "INPUT");
        Cli.run(threeExperts()).fails(2, "Nothing would be written");
        Cli.run(threeExperts("--out", out, "--metod", "paper")).fails(2, "--method");
        Cli.run(threeExperts("--out", out, "--method", "best")).fails(2, "robust, paper");
        Cli.run(threeExperts("--out", out, "--exponent", -0.5)).fails(2, "other than -0.5");
        Cli.run(threeExperts("--out", out, "--weights", "di=2")).fails(2, "ann, bo, cy");
        Cli.run(threeExperts("--out", folder.resolve("out.txt"))).fails(2, ".zip");
        assertContains("--max-gap", Cli.run("interpolate", "--help").succeeds().out());
        assertFalse(Files.exists(out));
    }

    @Test
    void aBatchSumsUpItsNotesByKindAndTheTableHasThemAll() throws IOException {
        for (int i = 1; i <= 8; i++) {
            boolean lone = i == 2;
            LabelStack.of(
                            60,
                            30,
                            5,
                            (x, y, z) -> z % 4 != 1 || y < 5 || y > 20
                                    ? 0
                                    : x > 5 && x < 20 ? 1 : x > 30 && x < 50 && !(lone && z == 5) ? 2 : 0)
                    .write(folder.resolve("in/s" + i + ".tif"));
        }
        Path table = folder.resolve("notes.csv");
        List<String> lines = Cli.run("interpolate", folder.resolve("in"), "--drawn", "objects", "--note-table", table)
                .succeeds()
                .err()
                .lines()
                .toList();
        assertTrue(lines.get(0).startsWith("s2 (label 2 on slice 1): not filled"), lines.get(0));
        assertEquals(
                "All 8 images: read as a label image, with an object for each value. The option pixels overrides that.",
                lines.get(1));
        assertEquals(2 + 8 + 1, lines.size());
        assertEquals(1 + 8 + 1, Files.readAllLines(table).size());
    }
}
