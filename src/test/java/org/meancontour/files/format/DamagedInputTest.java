package org.meancontour.files.format;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.meancontour.support.Shapes.assertContains;
import static org.meancontour.support.Shapes.named;
import static org.meancontour.support.Shapes.on;
import static org.meancontour.support.Shapes.polygon;
import static org.meancontour.support.Shapes.square;

import ij.IJ;
import ij.gui.Roi;
import ij.io.FileSaver;
import ij.io.RoiDecoder;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meancontour.Progress;
import org.meancontour.files.batch.StagedFiles;
import org.meancontour.fronts.sample.Samples;
import org.meancontour.model.work.Refusal;
import org.meancontour.support.Cli;
import org.meancontour.support.Zips;

/** Damaged input gets one clear message, and no file is lost or left half written. */
class DamagedInputTest {
    @TempDir
    Path folder;

    private static byte[] roi() {
        return Zips.bytes(named("a long enough name", polygon(square())));
    }

    private Path good() {
        return Zips.write(folder.resolve("good.zip"), on(1, polygon(square())), on(3, polygon(square())));
    }

    private List<String> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    private void assertRefused(Path file, String... phrases) throws IOException {
        Path good = good();
        List<String> before = files();
        Cli run = Cli.run(
                "average", good, file, "--out", folder.resolve("new/mean.zip"), "--table", folder.resolve("table.csv"));
        run.fails(1, phrases);
        run.fails(1, file.toString());
        assertEquals(1, run.err().lines().count(), run.err());
        assertEquals(before, files());
    }

    private void assertEntryRefused(byte[] entry, String cause) throws IOException {
        assertRefused(
                Zips.write(
                        folder.resolve("bad.zip"),
                        new TreeMap<>(Map.of("a.roi", roi(), "b.roi", entry)),
                        StandardCharsets.UTF_8),
                "entry 'b.roi'",
                cause);
    }

    @Test
    void aRoiCutOffAnywhere() throws IOException {
        for (int length = 4; length < roi().length; length += 13) {
            assertEntryRefused(Arrays.copyOf(roi(), length), "cut off");
        }
    }

    @Test
    void aCutOffZip() throws IOException {
        byte[] zip = Files.readAllBytes(good());
        assertRefused(Files.write(folder.resolve("cut.zip"), Arrays.copyOf(zip, zip.length - 30)), "cut off");
    }

    @Test
    void somethingThatIsNoRoi() throws IOException {
        assertEntryRefused("some text".getBytes(StandardCharsets.UTF_8), "not an ImageJ ROI");
        assertRefused(Files.writeString(folder.resolve("notes.txt"), "text"), "no .zip");
        assertRefused(Files.writeString(folder.resolve("fake.tif"), "text ".repeat(9)), "no TIFF");
        assertRefused(Files.writeString(folder.resolve("fake.png"), "text"), "no PNG");
        assertRefused(
                Zips.write(folder.resolve("photos.zip"), Map.of("a.jpg", new byte[9]), StandardCharsets.UTF_8),
                "no .roi entry");
        assertRefused(folder.resolve("absent.zip"), "no such file");
    }

    @Test
    void coordinatesThatAreNotFiniteOrFarOut() throws IOException {
        assertEntryRefused(ByteBuffer.wrap(roi()).putFloat(84, Float.NaN).array(), "not finite");
        assertEntryRefused(
                ByteBuffer.wrap(roi()).putFloat(84, Float.NEGATIVE_INFINITY).array(), "not finite");
        assertEntryRefused(ByteBuffer.wrap(roi()).putFloat(84, 1e30f).array(), "beyond the limit");
    }

    @Test
    void aCountThatTheFileCannotHold() throws IOException {
        assertEntryRefused(ByteBuffer.wrap(roi()).putChar(16, (char) 60_000).array(), "cannot hold");
        assertEntryRefused(
                ByteBuffer.wrap(roi())
                        .putChar(16, (char) 0)
                        .putInt(18, Integer.MAX_VALUE)
                        .array(),
                "cannot hold");
        ByteBuffer rectangle = ByteBuffer.wrap(Zips.bytes(new Roi(10.5, 10.5, 9, 9)));
        assertEntryRefused(
                rectangle
                        .putInt(rectangle.getInt(60) + RoiDecoder.COUNTERS_OFFSET, 64)
                        .array(),
                "cannot hold");
    }

    @Test
    void aScribbleIsBeyondTheLimits() throws IOException {
        assertEntryRefused(
                Zips.bytes(polygon(new Random(1).doubles(40_000, 0, 500).toArray())), "crosses itself more than");
    }

    @Test
    void aCutOffTiffAndAPhotograph() throws IOException {
        byte[] mask = new FileSaver(IJ.createImage("mask", "8-bit white", 50, 50, 1)).serialize();
        assertRefused(Files.write(folder.resolve("cut.tif"), Arrays.copyOf(mask, mask.length - 100)), "cut off");
        assertRefused(
                Files.write(folder.resolve("photo.tif"), new FileSaver(Samples.cells()).serialize()),
                "looks like a picture");
    }

    @Test
    void tooManySlicesAndTooLargeALabelImage() {
        Path far =
                Zips.write(folder.resolve("far.zip"), on(1, polygon(square())), on(2_000_000_000, polygon(square())));
        Cli.run("interpolate", far, "--out", folder.resolve("out.zip")).fails(1, "far.zip", "above the limit");
        Cli.run(
                        "interpolate",
                        good(),
                        "--out",
                        folder.resolve("out.zip"),
                        "--labels",
                        folder.resolve("labels.tif"),
                        "--width",
                        1_000_000,
                        "--height",
                        1_000_000,
                        "--depth",
                        100_000)
                .fails(1, "MB free");
        assertFalse(Files.exists(folder.resolve("out.zip")));
    }

    @Test
    void anInputIsNeverReplacedAndAnotherFileOnlyWhenAsked() throws IOException {
        Path keys = good();
        byte[] before = Files.readAllBytes(keys);
        Path link = Files.createSymbolicLink(folder.resolve("link"), folder);
        Cli.run("interpolate", keys, "--out", link.resolve("good.zip"), "--overwrite")
                .fails(1, "one of the inputs");
        Cli.run("interpolate", folder, "--out", folder, "--overwrite").fails(1, "one of the inputs");
        assertArrayEquals(before, Files.readAllBytes(keys));

        Path old = Files.writeString(folder.resolve("old.zip"), "old");
        Cli.run("interpolate", keys, "--out", old).fails(1, "overwrite");
        assertEquals("old", Files.readString(old));
        Cli.run("interpolate", keys, "--out", old, "--overwrite").succeeds();
        assertEquals(3, Zips.read(old).size());
    }

    @Test
    void aRawImageBesideItsRoiSetIsAnInputToo() throws IOException {
        good();
        Path raw = Files.writeString(folder.resolve("good.tif"), "raw");
        Cli.run("interpolate", folder, "--labels", folder, "--overwrite").fails(1, "one of the inputs");
        assertEquals("raw", Files.readString(raw));
    }

    @Test
    void aFullDiskLeavesTheOldFileAndNothingElse() throws IOException {
        Path old = Files.writeString(folder.resolve("old.csv"), "old");
        try (StagedFiles staging = new StagedFiles(List.of(), true)) {
            staging.write(folder.resolve("new/first.zip"), out -> out.write(1));
            assertContains(
                    "old.csv: No space left",
                    assertThrows(
                            Refusal.class,
                            () -> staging.write(old, out -> {
                                out.write(new byte[100_000]);
                                throw new IOException("No space left on device");
                            })));
        }
        assertEquals(List.of("old.csv"), files());
        assertEquals("old", Files.readString(old));
    }

    @Test
    void aCancelledBatchWritesNothing() throws IOException {
        IntStream.range(0, 5).forEach(i -> Zips.write(folder.resolve("in/" + i + ".zip"), Zips.read(good())));
        Progress afterTheFirst = Progress.until(() -> Files.exists(folder.resolve("out")));
        Cli.run(afterTheFirst, "interpolate", folder.resolve("in"), "--out", folder.resolve("out"))
                .fails(1, "Cancelled");
        assertEquals(List.of("good.zip", "in"), files());
    }
}
