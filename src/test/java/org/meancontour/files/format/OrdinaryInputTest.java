package org.meancontour.files.format;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meancontour.support.Shapes.area;
import static org.meancontour.support.Shapes.assertContains;
import static org.meancontour.support.Shapes.assertSameOutline;
import static org.meancontour.support.Shapes.at;
import static org.meancontour.support.Shapes.circle;
import static org.meancontour.support.Shapes.named;
import static org.meancontour.support.Shapes.on;
import static org.meancontour.support.Shapes.only;
import static org.meancontour.support.Shapes.polygon;
import static org.meancontour.support.Shapes.square;
import static org.meancontour.support.Shapes.transformed;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.io.FileSaver;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.files.batch.FileOptions;
import org.meancontour.files.format.catalog.Formats;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Option;
import org.meancontour.jobs.options.OptionText;
import org.meancontour.jobs.options.Settings;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.work.Lists;
import org.meancontour.support.Cli;
import org.meancontour.support.Shapes;
import org.meancontour.support.Zips;

/** Files as people really have them give the clean result. */
class OrdinaryInputTest {
    private static final byte[] SQUARE = Zips.bytes(polygon(square()));

    @TempDir
    Path folder;

    private List<Roi> averagedWithItself(Path input) {
        Cli.run("average", input, input, "--out", folder.resolve("mean.zip"), "--overwrite")
                .succeeds();
        return Zips.read(folder.resolve("mean.zip"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "IBM437", "windows-1252"})
    void aZipMadeAgainOnMacOsOrWindows(String names) {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        for (String litter : List.of("__MACOSX/set/._a.roi", ".DS_Store", "set/Thumbs.db", "set/")) {
            entries.put(litter, new byte[litter.endsWith("/") ? 0 : 9]);
        }
        entries.put("set/Zellk\u00f6rper.ROI", SQUARE);
        assertSameOutline(
                square(),
                only(averagedWithItself(Zips.write(folder.resolve("my set [1].ZIP"), entries, Charset.forName(names)))),
                0.001);
    }

    @Test
    void entriesOfOneNameAreAllRead() throws IOException {
        Path zip = Zips.write(
                folder.resolve("set.zip"),
                new TreeMap<>(Map.of("same1.roi", SQUARE, "same2.roi", Zips.bytes(new Roi(100, 0, 10, 10)))),
                StandardCharsets.UTF_8);
        Files.writeString(
                zip,
                Files.readString(zip, StandardCharsets.ISO_8859_1).replace("same2", "same1"),
                StandardCharsets.ISO_8859_1);
        assertEquals(
                List.of(1600.0, 100.0),
                Lists.map(Formats.read(zip, new Reading(false)).annotations, roi -> roi.region.area()));
    }

    @Test
    void singleFilesAndFoldersOfThem() throws IOException {
        Path file = Files.write(Files.createDirectory(folder.resolve("rois")).resolve("0001-0030-0030.roi"), SQUARE);
        assertEquals(1, only(averagedWithItself(file)).getPosition());
        Files.write(folder.resolve("rois/0003-0030-0030.ROI"), SQUARE);
        Files.writeString(folder.resolve("rois/._0003-0030-0030.roi"), "litter");
        Cli.run("interpolate", folder.resolve("rois"), "--out", folder.resolve("filled.zip"))
                .succeeds();
        assertSameOutline(square(), only(at(2, Zips.read(folder.resolve("filled.zip")))), 0.001);
    }

    @Test
    void aTiffGivesItsOverlayAndCalibration() throws IOException {
        ImagePlus image = IJ.createHyperStack("stack", 64, 64, 2, 5, 1, 8);
        image.getCalibration().pixelWidth = 0.5;
        image.getCalibration().pixelHeight = 0.5;
        image.getCalibration().pixelDepth = 2;
        image.getCalibration().setUnit("um");
        image.setOverlay(new Overlay(on(2, polygon(square()))));
        image.getOverlay().add(on(10, polygon(square())));
        Cli.run("interpolate", save(image), "--table", folder.resolve("table.csv"))
                .succeeds();
        assertContains(",2,0,1,1,5,2,4000,1600,", Files.readString(folder.resolve("table.csv")));
        assertTrue(Files.readString(folder.resolve("table.csv")).startsWith("\uFEFF")
                && Files.readString(folder.resolve("table.csv")).contains(",\u00B5m,"));
    }

    private Path save(ImagePlus image) throws IOException {
        return Files.write(folder.resolve("image.tif"), new FileSaver(image).serialize());
    }

    /** Noise has every kind of trouble: holes, islands, and pixels that touch at a corner. */
    private static ByteProcessor noise(int seed) {
        Random random = new Random(seed);
        ByteProcessor mask = new ByteProcessor(61, 47);
        IntStream.range(0, 61 * 47).forEach(i -> mask.set(i, random.nextInt(256)));
        IntStream.range(0, seed % 4).forEach(pass -> mask.smooth());
        mask.threshold(128 + (seed % 4 == 0 ? 30 : 0));
        return mask;
    }

    private void assertComesBack(Path file, ImageProcessor mask, String method) {
        Cli.run("average", file, file, "--method", method, "--labels", folder.resolve("labels.tif"), "--overwrite")
                .succeeds();
        ImageProcessor labels =
                IJ.openImage(folder.resolve("labels.tif").toString()).getProcessor();
        assertArrayEquals(
                IntStream.range(0, mask.getPixelCount())
                        .map(i -> Integer.signum(mask.get(i)))
                        .toArray(),
                IntStream.range(0, labels.getPixelCount())
                        .map(i -> Integer.signum(labels.get(i)))
                        .toArray());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void aMaskAveragedWithItselfComesBackPixelForPixel(int seed) throws IOException {
        ByteProcessor mask = noise(seed);
        assertComesBack(save(new ImagePlus("mask", mask)), mask, "robust");
        assertComesBack(folder.resolve("image.tif"), mask, "paper");
        ImageIO.write(mask.getBufferedImage(), "png", folder.resolve("mask.png").toFile());
        assertComesBack(folder.resolve("mask.png"), mask, "robust");
    }

    @ParameterizedTest
    @CsvSource({"Deflate,false", "LZW,false", "PackBits,false", "Deflate,true", "ZLib,true"})
    void packedAndTiledTiffs(String compression, boolean tiled) throws IOException {
        ByteProcessor mask = noise(3);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
        ImageWriteParam how = writer.getDefaultWriteParam();
        how.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        how.setCompressionType(compression);
        if (tiled) {
            how.setTilingMode(ImageWriteParam.MODE_EXPLICIT);
            how.setTiling(32, 16, 0, 0);
        }
        try (var out =
                ImageIO.createImageOutputStream(folder.resolve("packed.tif").toFile())) {
            writer.setOutput(out);
            writer.write(
                    null, new IIOImage(mask.convertToShortProcessor(false).get16BitBufferedImage(), null, null), how);
        }
        assertComesBack(folder.resolve("packed.tif"), mask, "robust");
    }

    @Test
    void labelsOf64BitsAsNumpyWritesThem() throws IOException {
        ByteBuffer tiff = ByteBuffer.allocate(200)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(new byte[] {'I', 'I', 42, 0, 8, 0, 0, 0})
                .putShort((short) 5);
        for (int[] tag : new int[][] {{256, 4}, {257, 1}, {258, 64}, {273, 80}, {339, 2}}) {
            tiff.putShort((short) tag[0]).putShort((short) 4).putInt(1).putInt(tag[1]);
        }
        tiff.putLong(80, 7).putLong(88, 7).putLong(104, 5_000_000_000L);
        List<Annotation> rois =
                Formats.read(Files.write(folder.resolve("napari.tif"), tiff.array()), new Reading(false)).annotations;
        assertEquals(
                List.of("label 7: 2.0", "label 5000000000: 1.0"),
                Lists.map(rois, roi -> roi.name + ": " + roi.region.area()));
    }

    @Test
    void aBigTiffWithDifferencedRows() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(new byte[] {0, 5, 0, -5});
        }
        ByteBuffer tiff = ByteBuffer.allocate(300)
                .put(new byte[] {'M', 'M', 0, 43, 0, 8, 0, 0})
                .putLong(16)
                .putLong(7);
        for (int[] tag : new int[][] {
            {256, 4},
            {257, 1},
            {258, 8},
            {259, 8},
            {273, 200},
            {279, packed.size()},
            {317, 2}
        }) {
            tiff.putShort((short) tag[0]).putShort((short) 16).putLong(1).putLong(tag[1]);
        }
        Path file = Files.write(
                folder.resolve("big.tif"), tiff.put(200, packed.toByteArray()).array());
        assertEquals(
                new Envelope(1, 3, 0, 1),
                Formats.read(file, new Reading(false)).annotations.get(0).region.bounds());
    }

    @Test
    void touchingLabelsInASixteenBitPngStayApart() throws IOException {
        ShortProcessor labels = new ShortProcessor(40, 20);
        IntStream.range(0, 800).forEach(i -> labels.set(i, i % 40 < 10 ? 300 : i % 40 < 30 ? 301 : 0));
        ImageIO.write(
                labels.get16BitBufferedImage(),
                "png",
                folder.resolve("cells_cp_masks.png").toFile());
        assertEquals(
                List.of(200.0, 400.0),
                Lists.map(averagedWithItself(folder.resolve("cells_cp_masks.png")), Shapes::area));
    }

    @Test
    void theLabelsOfAStackAreFilledByTheirValues() throws IOException {
        ImagePlus stack = IJ.createImage("labels", "16-bit black", 100, 40, 3);
        for (int[] key : new int[][] {{1, 4, 0, 0}, {3, 4, 80, 0}, {1, 9, 80, 20}, {3, 9, 0, 20}}) {
            ImageProcessor plane = stack.getStack().getProcessor(key[0]);
            plane.setColor(key[1]);
            plane.fill(new Roi(key[2], key[3], 10, 10));
        }
        Cli.run(
                        "interpolate",
                        save(stack),
                        "--out",
                        folder.resolve("filled.zip"),
                        "--labels",
                        folder.resolve("labels.tif"))
                .succeeds();
        ImageProcessor filled =
                IJ.openImage(folder.resolve("labels.tif").toString()).getStack().getProcessor(2);
        assertEquals(List.of(4, 9), List.of(filled.get(45, 5), filled.get(45, 25)));
        List<Roi> middle = at(2, Zips.read(folder.resolve("filled.zip")));
        assertEquals(List.of("label 4 @z2", "label 9 @z2"), Lists.map(middle, Roi::getName));
        assertEquals(
                List.of(new Rectangle(40, 0, 10, 10), new Rectangle(40, 20, 10, 10)),
                Lists.map(middle, Roi::getBounds));
    }

    static Stream<Object[]> sloppy() {
        return Stream.of(
                new Object[] {new double[] {0, 0, 0, 0, 40, 0, 40, 0, 40, 40, 0, 40, 0, 0}, 1600},
                new Object[] {new double[] {0, 0, 40, 40, 40, 0, 0, 40}, 800},
                new Object[] {new double[] {0, 0, 40, 0, 40, 20, 90, 20, 40, 20, 40, 40, 0, 40}, 1600},
                new Object[] {new double[] {-4, 0, 40, 0, 40, 40, 0, 40, 0, -4}, 1608},
                new Object[] {
                    new double[] {0, 0, 40, 0, 40, 40, 0, 40, 0, 0, 10, 10, 30, 10, 30, 30, 10, 30, 10, 10}, 1200
                },
                new Object[] {transformed(square(), AffineTransform.getTranslateInstance(-7000, -30)), 1600},
                new Object[] {transformed(square(), AffineTransform.getTranslateInstance(250_000, 90_000)), 1600});
    }

    @ParameterizedTest
    @MethodSource("sloppy")
    void aSloppyOutlineIsTheRegionThatImageJFills(double[] outline, double expected) {
        Roi drawn = polygon(outline);
        Roi mean = only(averagedWithItself(Zips.write(folder.resolve("sloppy.zip"), drawn)));
        assertEquals(expected, area(mean), 0.01);
        Set<Point> differing = new HashSet<>(List.of(drawn.getContainedPoints()));
        Stream.of(mean.getContainedPoints())
                .filter(point -> !differing.remove(point))
                .toList()
                .forEach(differing::add);
        assertEquals(Set.of(), differing);
    }

    @Test
    void repairsAndOutlinesWithoutAreaAreNamed() {
        Path set = Zips.write(
                folder.resolve("set.zip"),
                named("flat", polygon(0, 0, 10, 10, 20, 20)),
                named("eight", polygon(0, 0, 40, 40, 40, 0, 0, 40)),
                polygon(0, 0, 40, 40, 40, 0, 0, 40));
        String messages = Cli.run("average", set, "--out", folder.resolve("mean.zip"))
                .succeeds()
                .err();
        assertContains("'flat': skipped, for having no area", messages);
        assertContains("'eight', '2': crossing or doubling back", messages);
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void tablesAreTheSameInEveryLocale(String tag) throws IOException {
        Path keys = Zips.write(folder.resolve("KEYS.ZIP"), on(1, circle(50, 50, 20)), on(5, circle(50, 50, 25)));
        Function<String, Cli> run = name -> Cli.run(
                        "interpolate",
                        keys,
                        "--axis",
                        "TIME",
                        "--z-step",
                        "0.5",
                        "--table",
                        folder.resolve(name + ".csv"),
                        "--out",
                        folder.resolve(name + ".zip"))
                .succeeds();
        Cli plain = run.apply("plain");
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag(tag));
            assertEquals(plain, run.apply("local"));
        } finally {
            Locale.setDefault(before);
        }
        assertEquals(-1, Files.mismatch(folder.resolve("plain.csv"), folder.resolve("local.csv")));
        assertEquals(-1, Files.mismatch(folder.resolve("plain.zip"), folder.resolve("local.zip")));
    }

    @Test
    void awkwardNamesStayTextAndSteerNoFile() throws IOException {
        List<String> names = List.of("=SUM(A1)", "a, \"b\" \u00e9", "../x");
        Path keys = Zips.write(
                folder.resolve("keys.zip"),
                IntStream.range(0, 6)
                        .mapToObj(i -> on(1 + i % 2 * 2, named(names.get(i / 2), circle(50 * (i / 2), 50, 9))))
                        .toList());
        Cli.run("interpolate", keys, "--table", folder.resolve("table.csv"), "--out", folder.resolve("filled.zip"))
                .succeeds();
        String table = Files.readString(folder.resolve("table.csv"));
        assertContains(",'=SUM(A1),", table);
        assertContains(",\"a, \"\"b\"\" \u00e9\",", table);
        Zips.entries(folder.resolve("filled.zip"))
                .keySet()
                .forEach(entry -> assertFalse(entry.contains("/") || entry.startsWith("."), entry));
        assertTrue(
                Lists.map(Zips.read(folder.resolve("filled.zip")), Roi::getName).contains("../x @z2"));
    }

    @Test
    void aMacroCanNameAnyPath() {
        List<Option> options = FileOptions.of(Job.AVERAGE, Option.Scope.WINDOWS);
        for (String path : List.of(
                "a b/c.zip", "a [1] b.zip", "[a].zip", "a] b.zip", "ann's [x] y.zip", "a[ b.zip", "C:\\a b\\c.zip")) {
            Option input =
                    Lists.filter(options, option -> option.name.equals("input")).get(0);
            Settings settings = OptionText.parse(Job.AVERAGE, "overwrite show_tables", options)
                    .with(input, path);
            assertEquals(
                    path,
                    OptionText.parse(Job.AVERAGE, OptionText.format(settings, options), options)
                            .text(input));
        }
        assertEquals(
                List.of(Path.of("a [1] b.zip")),
                OptionText.parse(Job.AVERAGE, "input=[a [1] b.zip] out=[c d.zip]", options).windows.input);
    }
}
