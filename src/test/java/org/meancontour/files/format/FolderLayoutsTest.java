package org.meancontour.files.format;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.IJ;
import ij.gui.Roi;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meancontour.support.Cli;
import org.meancontour.support.InFolder;
import org.meancontour.support.LabelStack;
import org.meancontour.support.Shapes;
import org.meancontour.support.Zips;

/** Slices and raters, wherever the names of files and folders put them. */
class FolderLayoutsTest extends InFolder {
    /** The file numbered n has a box of 10 n pixels. */
    private void slices(String pattern, int... numbers) throws IOException {
        for (int number : numbers) {
            String name = pattern.formatted(number);
            if (name.endsWith("json")) {
                write(
                        name,
                        "{\"shapes\":[{\"label\":\"a\",\"shape_type\":\"rectangle\",\"points\":[[10,20],[%d,30]]}],\"imageWidth\":60,\"imageHeight\":60}"
                                .formatted(10 + number));
            } else {
                mask(name, 10, number);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"mask_%03d.png", "%d.json", "z%d_c1.png"})
    void aNumberIsOneSliceInAllFolders(String pattern) throws IOException {
        slices("ann/" + pattern, 4, 8, 12, 16);
        slices("bo/" + pattern, 8, 12, 16, 20, 22);
        String both = "average @ann @bo --out @o.zip";
        assertEquals(List.of("5 80 1", "9 120 1", "13 160 1"), rows(both, "slice", "area", "dice"));
        assertEquals(List.of("5 80", "9 120", "13 160"), rows("average @ --labels @o.tif", "slice", "area"));
        slices("image/i%d.png", IntStream.range(2, 25).toArray());
        assertEquals(List.of("7 80", "11 120", "15 160"), rows(both + " --image @image", "slice", "area"));
        assertEquals(List.of("4 15"), rows("interpolate @ann --image @image", "keys", "last"));
    }

    @Test
    void aNumberThatTheImageLacksIsRefused() throws IOException {
        slices("ann/m%d.png", 4, 8);
        slices("image/i%d.png", 5, 6, 7, 8, 9);
        run("interpolate @ann --image @image --out @o.zip").fails(1, "numbered 4 to 8", "5 to 9");
    }

    @Test
    void labelMesFilesCountAmongThePicturesBesideThem() throws IOException {
        slices("video/f%d.json", 4, 8);
        slices("video/f%d.png", IntStream.range(1, 11).toArray());
        assertEquals(List.of("4 8"), rows("interpolate @video", "first", "last"));
        assertEquals(List.of("4 8"), rows("interpolate @video --image @video", "first", "last"));
    }

    @Test
    void numbersAreTheSlicesOfAStackThatHasMore() throws IOException {
        slices("ann/m%d.png", 4, 8);
        LabelStack.of(60, 60, 10, (x, y, z) -> 0).write(at("stack.tif"));
        assertEquals(List.of("4 8"), rows("interpolate @ann --image @stack.tif", "first", "last"));
        Zips.write(at("bo.zip"), Shapes.on(4, new Roi(10, 20, 4, 10)), Shapes.on(8, new Roi(10, 20, 8, 10)));
        assertEquals(List.of("4 1", "8 1"), rows("average @ann @bo.zip --out @o.zip", "slice", "dice"));
    }

    /** The pattern takes the image's number, the rater's, and a word for the rater. */
    @ParameterizedTest
    @CsvSource({
        "in/img0%d_rater%d.png, @in, img01",
        "in/Observer-%2$d 0%1$d.png, @in, 01",
        "in/img%d_%3$s.png, @in, img1",
        "in/c%d_seg0%d.png, @in, c1",
        "in/p%d/expert%d.png, @in, p1",
        "in/case%d/%3$s.png, @in, case1",
        "in/%2$d/0%1$d_manual%2$d.gif, @in/1 @in/2 @in/3, 01",
        "in/%3$s/%3$s_img%1$d.png, @in, img1",
        "in/%2$d/img%1$d_%3$s.png, @in, img1"
    })
    void ratersInTheNamesOfFilesPairUp(String pattern, String inputs, String first) throws IOException {
        for (int image = 1; image <= 2; image++) {
            for (int rater = 1; rater <= 3; rater++) {
                mask(pattern.formatted(image, rater, List.of("ann", "bo", "cy").get(rater - 1)), 10, 10 * image);
            }
        }
        assertEquals(
                List.of(first + " 3 100", first.replace('1', '2') + " 3 200"),
                rows("average " + inputs, "image", "outlines", "area"));
    }

    @Test
    void theRatersOfOneImageAreNoSlices() throws IOException {
        slices("in/rater%d.png", 9, 10, 11);
        run("average @in --labels @o.tif").succeeds();
        assertEquals(100, LabelStack.read(at("o.tif")).count(1, 1));
    }

    @ParameterizedTest
    @CsvSource({"a/p1_s%d.png, b/p2_s%d.png", "a/img%d.png, b/img1%d.png", "a/mask_%d.png, b/mask_%d0.png"})
    void otherImagesAreNotPaired(String one, String other) throws IOException {
        slices(one, 3, 4);
        slices(other, 3, 4);
        run("average @a @b --table @t.csv").fails(1, "no counterpart", "0 of 4");
    }

    @Test
    void imagesPairWithMasksByTheirNumbers() throws IOException {
        slices("a/mask_%d.png", 3, 4);
        slices("b/mask_%d.png", 3, 4);
        slices("images/img_%d_0000.png", 3, 4);
        assertEquals(List.of("30", "40"), rows("average @a @b --image @images", "area"));
    }

    @Test
    void anyKindOfSpaceInANameIsASpace() throws IOException {
        Zips.write(
                at("a.zip"),
                Shapes.on(1, Shapes.named("left\u00A0lung\u200B", new Roi(0, 0, 5, 5))),
                Shapes.on(5, Shapes.named("left lung\u202F", new Roi(40, 40, 5, 5))));
        assertEquals(List.of("left lung 1 5"), rows("interpolate @a.zip", "name", "first", "last"));
    }

    @Test
    void aPathThatTheLocaleCannotEncodeNamesTheLocale() {
        // No encoding has half a surrogate pair, but Windows does not encode its paths.
        Assumptions.assumeFalse(IJ.isWindows());
        Cli.run("interpolate", "\uFFFD\uD800.zip", "--out", at("o.zip")).fails(1, "locale", "LC_ALL");
    }
}
