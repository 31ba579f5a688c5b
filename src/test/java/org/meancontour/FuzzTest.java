package org.meancontour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.EllipseRoi;
import ij.gui.Line;
import ij.gui.Overlay;
import ij.gui.PointRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.RotatedRectRoi;
import ij.gui.ShapeRoi;
import ij.io.FileSaver;
import java.awt.geom.Ellipse2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meancontour.files.batch.FileOptions;
import org.meancontour.files.format.Reading;
import org.meancontour.files.format.catalog.Alignment;
import org.meancontour.files.format.catalog.Formats;
import org.meancontour.files.format.imagej.Rois;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Option;
import org.meancontour.jobs.options.OptionText;
import org.meancontour.jobs.options.Settings;
import org.meancontour.jobs.report.Report;
import org.meancontour.jobs.report.ReportCache;
import org.meancontour.jobs.report.Table;
import org.meancontour.jobs.run.Jobs;
import org.meancontour.jobs.run.Result;
import org.meancontour.jobs.run.RunCache;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.note.Doubt;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;
import org.meancontour.model.work.Workers;
import org.meancontour.support.ForeignFiles;
import org.meancontour.support.Shapes;
import org.meancontour.support.Zips;

/**
 * Seeded bad input gives a valid result or our own message. Run more with {@code -Dcases=100000}.
 */
class FuzzTest {
    private static final int CASES = Integer.getInteger("cases", 400);

    @TempDir
    Path folder;

    /** Runs every case with its own seed, and prints how many gave a result. */
    private static void fuzz(String name, Predicate<Random> givesResult) {
        Map<String, List<Integer>> faults = new ConcurrentHashMap<>();
        long results = IntStream.range(0, CASES)
                .parallel()
                .filter(seed -> {
                    try {
                        return givesResult.test(new Random(new SplittableRandom(seed).nextLong()));
                    } catch (RuntimeException | AssertionError e) {
                        String place = Stream.of(e.getStackTrace())
                                .filter(frame -> frame.getClassName().startsWith("org.meancontour"))
                                .limit(3)
                                .toList()
                                .toString();
                        faults.computeIfAbsent(
                                        e.toString().replaceAll("[-\\d.E]{2,}", "#") + place,
                                        key -> Collections.synchronizedList(new ArrayList<>()))
                                .add(seed);
                        return false;
                    }
                })
                .count();
        assertEquals(Map.of(), faults, "faults with their seeds");
        System.out.println(name + ": " + results + " results and " + (CASES - results) + " messages");
        assertTrue(results > 0 && results < CASES);
    }

    private static byte[] mutated(byte[] original, Random random) {
        byte[] bytes = random.nextInt(6) == 0
                ? Arrays.copyOf(original, 1 + random.nextInt(original.length))
                : original.clone();
        for (int edits = random.nextInt(4); edits >= 0; edits--) {
            int at = random.nextInt(random.nextBoolean() ? bytes.length : Math.min(bytes.length, 64));
            bytes[at] = (byte)
                    (random.nextBoolean() ? random.nextInt(256) : new int[] {0, 255, 127, 128, 1}[random.nextInt(5)]);
        }
        return bytes;
    }

    private static void assertValid(List<Roi> results) {
        for (Roi roi : results) {
            Shapes.rings(roi)
                    .forEach(ring -> assertTrue(
                            Shapes.jts(ring).isValid() && Shapes.jts(ring).getArea() > 0, "a simple ring"));
        }
    }

    private static List<byte[]> roiFiles() {
        PolygonRoi spline = (PolygonRoi) Shapes.polygon(Shapes.letterC());
        spline.fitSpline();
        Roi noted = Shapes.named("noted", new Roi(10.5, 10.5, 40, 40, 8));
        noted.setProperty("key", "C:\\users");
        return Stream.of(
                        Shapes.polygon(Shapes.letterC()),
                        spline,
                        noted,
                        Shapes.circle(30, 30, 20),
                        new EllipseRoi(10, 10, 50, 50, 0.5),
                        new RotatedRectRoi(10, 10, 50, 50, 20),
                        Shapes.composite(Shapes.letterC(), Shapes.square()),
                        new ShapeRoi(new Ellipse2D.Double(5, 5, 60, 40)),
                        new Line(0, 0, 5, 5),
                        new PointRoi(4, 4),
                        new PolygonRoi(new int[] {10, 50, 50, 10}, new int[] {10, 10, 50, 50}, 4, Roi.TRACED_ROI))
                .map(Zips::bytes)
                .toList();
    }

    @Test
    void mutatedFiles() throws IOException {
        List<byte[]> rois = roiFiles();
        Path good = Zips.write(folder.resolve("good.zip"), Shapes.polygon(Shapes.square()));
        ImagePlus image = IJ.createImage("mask", "8-bit black", 12, 12, 1);
        image.getProcessor().setColor(255);
        image.getProcessor().fill(new Roi(2, 2, 7, 7));
        ImageIO.write(
                image.getBufferedImage(), "png", folder.resolve("mask.png").toFile());
        byte[] mask = new FileSaver(image).serialize();
        image.setOverlay(new Overlay(Shapes.polygon(Shapes.letterC())));
        List<Map.Entry<String, byte[]>> others = new ArrayList<>(List.of(
                Map.entry("zip", Files.readAllBytes(good)),
                Map.entry("tif", mask),
                Map.entry("tif", new FileSaver(image).serialize()),
                Map.entry("png", Files.readAllBytes(folder.resolve("mask.png")))));
        others.addAll(ForeignFiles.all());
        for (String format : List.of("gif", "bmp", "jpg")) {
            ByteArrayOutputStream picture = new ByteArrayOutputStream();
            ImageIO.write(image.getBufferedImage(), format, picture);
            others.add(Map.entry(format, picture.toByteArray()));
        }
        fuzz("Mutated files", random -> {
            var original = random.nextInt(3) == 0
                    ? Map.entry("roi", rois.get(random.nextInt(rois.size())))
                    : others.get(random.nextInt(others.size()));
            Path file = folder.resolve(Thread.currentThread().getId() + "." + original.getKey());
            try {
                Files.write(file, mutated(original.getValue(), random));
                Settings settings = OptionText.parse(
                        Job.AVERAGE, "one_object threads=1", Settings.options(Job.AVERAGE, Option.Scope.RESULT));
                List<AnnotationSet> sets = List.of(
                        Alignment.of(List.of(Formats.read(file, new Reading(true))))
                                .get(0),
                        Formats.read(good, new Reading(false)));
                assertValid(Lists.map(
                        Jobs.run(
                                        List.of(sets.get(0).by("a"), sets.get(1).by("b")),
                                        settings,
                                        Workers.SERIAL,
                                        RunCache.NONE)
                                .outlines,
                        Rois::of));
                return true;
            } catch (Refusal message) {
                return false;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    @Test
    void mutatedOptions() {
        String[] values = {
            "0",
            "1",
            "-1",
            "2.5",
            "1e300",
            "1e-300",
            "NaN",
            "-0.5",
            "4",
            "-4",
            "",
            "paper",
            "time",
            "name",
            "group",
            "[",
            "]",
            "[a b]",
            "'",
            "a=2",
            "a=1e6,b=1e-6",
            "99999999999",
            "1,5",
            "\u0130",
            "\0"
        };
        List<Roi> rois = List.of(
                Shapes.on(1, Shapes.named("a", new Roi(0, 0, 9, 9))),
                Shapes.on(1, Shapes.named("b", new Roi(1, 1, 9, 9))),
                Shapes.on(3, new Roi(0, 0, 7, 9)));
        fuzz("Mutated options", random -> {
            Job job = Job.values()[random.nextInt(2)];
            List<Option> options = random.nextBoolean()
                    ? FileOptions.of(job, Option.Scope.WINDOWS)
                    : Settings.options(job, Option.Scope.RESULT);
            StringBuilder text = new StringBuilder();
            for (int words = random.nextInt(3); words >= 0; words--) {
                text.append(options.get(random.nextInt(options.size())).name)
                        .append(random.nextInt(5) == 0 ? "" : "=" + values[random.nextInt(values.length)])
                        .append(' ');
            }
            if (random.nextInt(4) == 0) {
                text.setCharAt(random.nextInt(text.length()), "=[]' x\t".charAt(random.nextInt(7)));
            }
            try {
                Settings settings = OptionText.parse(job, text.toString(), options);
                Result outcome = Jobs.run(
                        List.of(new AnnotationSet("ROIs", Rois.annotations(rois), ImageGrid.UNKNOWN)),
                        settings,
                        Workers.SERIAL,
                        RunCache.NONE);
                assertValid(Lists.map(outcome.outlines, Rois::of));
                Report report = Report.of(outcome, Workers.SERIAL, ReportCache.NONE);
                assertEquals(
                        report.notes().has(Doubt.EMPTY_CONSENSUS),
                        report.objectTable().rows.isEmpty(),
                        text.toString());
                return true;
            } catch (Refusal message) {
                return false;
            }
        });
    }

    private static double[] degenerate(Random random, double scale, double offset) {
        int grid = new int[] {2, 4, 10, 100_000}[random.nextInt(4)];
        double squash = random.nextInt(8) == 0 ? Math.pow(10, -random.nextInt(6)) : 1;
        double[] xy = new double[2 * (1 + random.nextInt(random.nextBoolean() ? 6 : 12))];
        Arrays.setAll(xy, i -> offset + scale * (i % 2 == 0 ? 1 : squash) * random.nextInt(grid + 1) / grid);
        return xy;
    }

    @Test
    void anArmThatIsFinerThanFloatsIsLeftOut() {
        List<Roi> rois = Stream.of(new double[] {0, 0, 0.075, 0.075, 0.075, 0.1}, new double[] {
                    0.1, 0.1, 0.1, 0.05, 0, 0.05, 0.1, 0.1, 0, 0, 0.1, 0.1, 0.1, 0.05, 0.1, 0.1, 0, 0.1, 0.1, 0, 0, 0.05
                })
                .map(ring -> Shapes.polygon(
                        Arrays.stream(ring).map(value -> 100_000 + value).toArray()))
                .toList();
        List<Roi> mean = MeanContour.average(rois, "one_object").rois();
        assertEquals(1, mean.size());
        assertValid(mean);
    }

    @Test
    void degeneratePolygons() {
        fuzz("Degenerate polygons", random -> {
            double scale = Math.pow(10, random.nextInt(6) - 1);
            double offset = new double[] {0, 0, -50, 100_000}[random.nextInt(4)];
            Job job = Job.values()[random.nextInt(2)];
            List<Roi> rois = new ArrayList<>();
            for (int i = random.nextInt(3); i >= -1; i--) {
                Roi roi = random.nextInt(5) == 0
                        ? Shapes.composite(degenerate(random, scale, offset), degenerate(random, scale, offset))
                        : Shapes.polygon(degenerate(random, scale, offset));
                rois.add(Shapes.on(job == Job.AVERAGE ? 0 : 1 + 2 * random.nextInt(4), roi));
            }
            Settings settings = OptionText.parse(
                    job,
                    "one_object=" + random.nextBoolean() + (random.nextInt(10) == 0 ? " method=paper" : ""),
                    Settings.options(job, Option.Scope.RESULT));
            try {
                Result outcome = Jobs.run(
                        List.of(new AnnotationSet("ROIs", Rois.annotations(rois), ImageGrid.UNKNOWN)),
                        settings,
                        Workers.SERIAL,
                        RunCache.NONE);
                assertValid(Lists.map(outcome.outlines, Rois::of));
                if (random.nextInt(4) == 0) {
                    Table table =
                            Report.of(outcome, Workers.SERIAL, ReportCache.NONE).objectTable();
                    assertFalse(
                            table.column(job == Job.AVERAGE ? "dice" : "volume").contains(""), "a finite measure");
                }
                return true;
            } catch (Refusal message) {
                return false;
            }
        });
    }
}
