package org.meancontour;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meancontour.support.HardShapes.areaOutside;
import static org.meancontour.support.HardShapes.both;
import static org.meancontour.support.HardShapes.box;
import static org.meancontour.support.HardShapes.diceOf;
import static org.meancontour.support.HardShapes.disc;
import static org.meancontour.support.HardShapes.keyOf;
import static org.meancontour.support.HardShapes.sectionOf;
import static org.meancontour.support.Shapes.assertCircle;
import static org.meancontour.support.Shapes.assertContains;
import static org.meancontour.support.Shapes.fill;
import static org.meancontour.support.Shapes.jts;
import static org.meancontour.support.Shapes.polar;
import static org.meancontour.support.Shapes.rings;

import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.VirtualStack;
import ij.gui.Roi;
import ij.io.FileSaver;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.meancontour.files.format.imagej.RoiSnapshot;
import org.meancontour.fronts.plugin.preview.PreviewModel;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Settings;
import org.meancontour.model.work.Lists;
import org.meancontour.support.Cli;
import org.meancontour.support.Scenes;
import org.meancontour.support.Zips;

/** The image leads the fill where it shows the object, and changes nothing where it does not. */
class GuidedTest {
    private final ImagePlus image = Scenes.stackOf(160, Scenes::wanderer);
    private final List<Roi> keys = Scenes.endKeys("a", Scenes::wanderer);

    @TempDir
    Path folder;

    private MeanContour.Result guided(ImagePlus on, String options) {
        return MeanContour.interpolate(keys, on, "use_image " + options);
    }

    private static void assertFollows(List<Roi> filled) {
        assertEquals(1, Scenes.worstDice(filled, Scenes::wanderer), 0.03);
    }

    private static List<String> shapes(MeanContour.Result result) {
        return result.rois().stream().map(roi -> fill(roi).toText()).toList();
    }

    @Test
    void anObjectThatStraysIsFollowedOnlyIfAsked() {
        float[] before = ((float[]) image.getStack().getPixels(5)).clone();
        MeanContour.Result result = guided(image, "");
        assertFollows(result.rois());
        assertTrue(result.table().getValue("image_use", 0) > 0.9);
        assertArrayEquals(before, (float[]) image.getStack().getPixels(5));
        assertEquals(shapes(result), shapes(guided(image, "threads=1")));
        MeanContour.interpolate(keys, image, "").rois().forEach(roi -> assertCircle(80, 70, 25, roi, 0.05));
    }

    @ParameterizedTest
    @ValueSource(strings = {"blank", "noise", "elsewhere"})
    void anImageThatDoesNotShowTheObjectChangesNothing(String kind) {
        ImagePlus other = kind.equals("blank")
                ? IJ.createImage("", "8-bit black", 160, 160, 9)
                : Scenes.stackOf(
                        160, z -> kind.equals("noise") ? box(0, 0, 1, 1) : box(20 + 3 * z, 90, 70 + 3 * z, 150));
        MeanContour.Result result = guided(other, "");
        assertEquals(shapes(MeanContour.interpolate(keys, "")), shapes(result));
        assertEquals(0, result.table().getValue("image_use", 0));
        assertContains("filled without the image", result.notes());
    }

    @ParameterizedTest
    @ValueSource(strings = {"black", "torn", "bright", "foreign"})
    void aDamagedSliceDoesNotDerailTheOthers(String damage) {
        ImageProcessor slice = image.getStack().getProcessor(3);
        switch (damage) {
            case "black" -> slice.multiply(0);
            case "bright" -> slice.multiply(2.5);
            case "torn" -> slice.fill(new Roi(0, 60, 160, 25));
            default ->
                slice.setPixels(
                        Scenes.stackOf(160, z -> box(0, 0, 70, 160)).getStack().getPixels(1));
        }
        image.getStack().setPixels(slice.getPixels(), 3);
        MeanContour.Result result = guided(image, "");
        assertEquals(1, Scenes.worstDice(result.rois(), Scenes::wanderer), 0.05);
        assertEquals(!damage.equals("bright"), result.notes().toString().contains("a (3): filled without the image"));
    }

    @Test
    void aLargeRegionOfItsOwnGreyGrowsLobesThatNoKeyHas() {
        IntFunction<Geometry> lobed =
                z -> jts(polar(200, 200, 200, angle -> 110 + (z % 8 == 1 ? 0 : 30 * Math.sin(5 * angle + 2 * z))));
        List<Roi> filled = MeanContour.interpolate(Scenes.endKeys("a", lobed), Scenes.stackOf(400, lobed), "use_image")
                .rois();
        assertEquals(1, Scenes.worstDice(filled, lobed), 0.04);
    }

    @Test
    void holesAndNeighboursKeepTheirPlaces() {
        IntFunction<Geometry> core = z -> Scenes.wanderer(z).buffer(-12);
        IntFunction<Geometry> wall = z -> Scenes.wanderer(z).difference(core.apply(z));
        List<Roi> both = new ArrayList<>(Scenes.endKeys("wall", wall));
        both.addAll(Scenes.endKeys("core", core));
        MeanContour.Result result = MeanContour.interpolate(both, Scenes.stackOf(160, wall), "use_image");
        for (int z = 2; z < 9; z++) {
            Geometry outer = sectionOf("wall", z, both, result);
            Geometry inner = sectionOf("core", z, both, result);
            assertEquals(1, diceOf(wall.apply(z), outer), 0.06);
            assertEquals(0, both(outer, inner).getArea(), 0.02);
            assertEquals(0, areaOutside(inner.buffer(3), outer.union(inner)), 0.02, "the gap round the core");
        }
    }

    @Test
    void touchingObjectsLeaveThePlaceThatTheyStrayedFrom() {
        IntFunction<Geometry> left = z -> disc(58, 70 + 14 * Math.sin(Math.PI * (z - 1) / 8), 22);
        IntFunction<Geometry> right =
                z -> disc(100, 70 + 14 * Math.sin(Math.PI * (z - 1) / 8), 22).difference(left.apply(z));
        IntFunction<Geometry> pair = z -> left.apply(z).union(right.apply(z));
        List<Roi> both = new ArrayList<>(Scenes.endKeys("left", left));
        both.addAll(Scenes.endKeys("right", right));
        for (Roi roi : MeanContour.interpolate(both, Scenes.stackOf(160, pair), "use_image")
                .rois()) {
            assertEquals(
                    0, areaOutside(fill(roi), pair.apply(roi.getZPosition()).buffer(3)), 0.002, roi.getName());
        }
    }

    @Test
    void aGrainyImageLeavesNoSpecks() {
        IntFunction<Geometry> lobed = z -> jts(polar(80, 80, 100, angle -> 35 + 16 * Math.sin(3 * angle + 0.9 * z)));
        for (int seed = 0; seed < 3; seed++) {
            ImagePlus grainy = Scenes.stackOf(160, lobed);
            Random random = new Random(seed);
            for (int i = 0; i < 4000; i++) {
                ImageProcessor plane = grainy.getStack().getProcessor(1 + i % 9);
                plane.setValue(60 + 100 * random.nextInt(2));
                plane.fill(new Roi(random.nextInt(160), random.nextInt(160), 8, 8));
            }
            for (Roi roi : MeanContour.interpolate(Scenes.endKeys("a", lobed), grainy, "use_image")
                    .rois()) {
                for (double[] ring : rings(roi)) {
                    assertTrue(jts(ring).getArea() > 0.005 * fill(roi).getArea(), roi.getName());
                }
            }
        }
    }

    @Test
    void theNextSliceIsWhereTheImageIsUnclear() {
        IntFunction<Geometry> shapes = z -> z == 7 ? Scenes.wanderer(z).union(disc(112, 80, 14)) : Scenes.wanderer(z);
        assertEquals(7, guided(Scenes.stackOf(160, shapes), "").table().getValue("next_slice", 0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"8-bit", "16-bit", "32-bit", "RGB Color"})
    void everyKindOfPixelGuidesFromMemoryAndFromAFile(String type) {
        ImageStack stack = new ImageStack(160, 160);
        for (int z = 1; z <= 9; z++) {
            ImageProcessor plane = image.getStack().getProcessor(z);
            stack.addSlice(
                    switch (type) {
                        case "8-bit" -> plane.convertToByte(false);
                        case "16-bit" -> plane.convertToShort(false);
                        case "32-bit" -> plane;
                        default -> plane.convertToByte(false).convertToRGB();
                    });
        }
        ImagePlus converted = new ImagePlus("", stack);
        assertFollows(guided(converted, "").rois());
        new FileSaver(converted).saveAsTiff(folder.resolve("image.tif").toString());
        Cli.run(
                        "interpolate",
                        Zips.write(folder.resolve("keys.zip"), keys),
                        "--image",
                        folder.resolve("image.tif"),
                        "--out",
                        folder.resolve("out.zip"),
                        "--picture",
                        folder.resolve("out.png"))
                .succeeds();
        assertFollows(Zips.read(folder.resolve("out.zip")));
    }

    @Test
    void aChannelOfATimeSeriesCanBeChosen() {
        ImagePlus still = Scenes.stackOf(160, z -> Scenes.wanderer(1));
        ImageStack stack = new ImageStack(160, 160);
        for (int t = 1; t <= 9; t++) {
            stack.addSlice(still.getStack().getProcessor(t));
            stack.addSlice(image.getStack().getProcessor(t));
        }
        ImagePlus series = new ImagePlus("", stack);
        series.setDimensions(2, 1, 9);
        keys.forEach(key -> key.setPosition(1, 1, key.getPosition()));
        assertFollows(guided(series, "axis=time image_channel=2").rois());
        assertEquals(
                1, Scenes.worstDice(guided(series, "axis=time image_channel=1").rois(), z -> Scenes.wanderer(1)), 0.02);
        assertContains(
                "has 2 channels",
                assertThrows(IllegalArgumentException.class, () -> guided(series, "axis=time image_channel=3")));
    }

    @Test
    void anImageThatDoesNotFitOrIsMissingIsRefused() {
        assertContains(
                "40 x 40 pixels and 9 planes, but 'a' on slice 1",
                assertThrows(IllegalArgumentException.class, () -> guided(IJ.createImage("", 40, 40, 9, 8), "")));
        assertContains(
                "'a' on slice 9",
                assertThrows(IllegalArgumentException.class, () -> guided(IJ.createImage("", 160, 160, 5, 8), "")));
        assertContains("needs the image", assertThrows(IllegalArgumentException.class, () -> guided(null, "")));
    }

    @Test
    void aBatchPairsImagesByNameAndCanIgnoreTheirPixels() throws IOException {
        Zips.write(folder.resolve("keys/one.zip"), keys);
        Zips.write(folder.resolve("keys/two.zip"), keys);
        image.getCalibration().pixelWidth = 0.5;
        image.getCalibration().setUnit("um");
        new FileSaver(image)
                .saveAsTiff(Files.createDirectory(folder.resolve("images"))
                        .resolve("One.tif")
                        .toString());
        Cli.run(
                        "interpolate",
                        folder.resolve("keys"),
                        "--image",
                        folder.resolve("images"),
                        "--ignore-image",
                        "--table",
                        folder.resolve("t.csv"))
                .fails(1, "0 files named two");
        Map<String, String> row = Cli.rows(folder.resolve("t.csv")).get(0);
        assertEquals(List.of("0", "25"), List.of(row.get("image_use"), row.get("width")));
    }

    @Test
    void aLiveEditReadsOnlyTheSlicesOfItsOwnObject() {
        Set<Integer> read = new TreeSet<>();
        VirtualStack stack = new VirtualStack(160, 160, 18) {
            @Override
            public ImageProcessor getProcessor(int n) {
                read.add(n);
                return image.getStack().getProcessor((n - 1) % 9 + 1);
            }
        };
        stack.setBitDepth(32);
        List<Roi> all = new ArrayList<>(keys);
        all.addAll(List.of(keyOf("b", 10, Scenes.wanderer(1)), keyOf("b", 18, Scenes.wanderer(9))));
        PreviewModel model = new PreviewModel(
                Settings.defaults(Job.INTERPOLATE).with("use_image", "true"), new ImagePlus("", stack));
        model.update(Lists.map(all, RoiSnapshot::of), Progress.NONE);
        read.clear();
        all.get(3).setLocation(56, 45);
        model.update(Lists.map(all, RoiSnapshot::of), Progress.NONE);
        assertEquals(IntStream.rangeClosed(10, 18).boxed().toList(), List.copyOf(read));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 7})
    void theImageSaysWhereAnObjectEnds(int last) {
        IntFunction<Geometry> shapes = z -> z <= last ? disc(50, 80, 22).union(disc(120, 80, 15)) : disc(120, 80, 15);
        List<Roi> both = new ArrayList<>(Scenes.endKeys("rod", z -> disc(120, 80, 15)));
        both.add(keyOf("stump", 1, disc(50, 80, 22)));
        MeanContour.Result result =
                MeanContour.interpolate(both, Scenes.stackOf(160, shapes), "use_image drawn=slices");
        for (int z = 2; z < 9; z++) {
            assertEquals(
                    z <= last ? 1 : 0,
                    sectionOf("stump", z, both, result).getArea() / (Math.PI * 22 * 22),
                    0.12,
                    "slice " + z);
        }
    }

    @Test
    void anObjectThatGoesOnBeyondThePaintedSlicesIsNotCutOffThere() {
        List<Roi> rod = List.of(keyOf("a", 1, disc(80, 80, 20)), keyOf("a", 5, disc(80, 80, 20)));
        List<Roi> filled = MeanContour.interpolate(
                        rod, Scenes.stackOf(160, z -> disc(80, 80, 20)), "use_image drawn=slices")
                .rois();
        assertEquals(List.of(2, 3, 4), Lists.map(filled, Roi::getZPosition));
    }
}
