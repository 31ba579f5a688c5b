package org.meancontour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meancontour.files.format.FileNames;
import org.meancontour.support.Cli;
import org.meancontour.support.Jvm;
import org.meancontour.support.Shapes;
import org.meancontour.support.Zips;

/** The packaged jars: their contents, and the command line in a small heap or killed. */
class JarsIT {
    @TempDir
    Path folder;

    private Cli inSmallHeap(Object... arguments) throws Exception {
        return Jvm.run(
                folder,
                false,
                Stream.concat(Stream.of("-Xmx512m", "-jar", Jvm.COMMAND_LINE), Stream.of(arguments))
                        .toArray());
    }

    @Test
    void thePluginHoldsOnlyJava8ClassesOfItsOwnPackageAndItsIndexes() throws IOException {
        Map<String, byte[]> entries = Zips.entries(Jvm.PLUGIN);
        entries.forEach((name, bytes) -> {
            if (name.endsWith(".class")) {
                assertTrue(name.startsWith("org/meancontour/"), name);
                assertTrue(ByteBuffer.wrap(bytes).getShort(6) <= 52, name);
            }
        });
        assertTrue(entries.keySet()
                .containsAll(
                        List.of("plugins.config", "META-INF/mean-contour/LICENSE", "META-INF/mean-contour/NOTICE")));
        String index = new String(entries.get("META-INF/json/org.scijava.plugin.Plugin"), StandardCharsets.UTF_8);
        List.of("AverageContours", "InterpolateContours", "MeanContourService")
                .forEach(name -> Shapes.assertContains(name, index));
    }

    private List<Path> wholeSlide(int objects) {
        Random random = new Random(2);
        return Stream.of("a.zip", "b.zip", "c.zip")
                .map(name -> Zips.write(
                        folder.resolve(name),
                        IntStream.range(0, objects)
                                .mapToObj(i -> Shapes.polygon(
                                        Shapes.blob(random, 1000 + i % 150 * 600, 1000 + i / 150 * 600, 20, 0.05)))
                                .toList()))
                .toList();
    }

    @Test
    void twentyThousandObjectsOnAWholeSlideFitInASmallHeap() throws Exception {
        List<Path> sets = wholeSlide(20_000);
        inSmallHeap("average", sets.get(0), sets.get(1), sets.get(2), "--out", "mean.zip")
                .succeeds();
        assertEquals(20_000, Zips.entries(folder.resolve("mean.zip")).size());
    }

    @Test
    void memoryDoesNotDependOnTheSpaceBetweenObjects() throws Exception {
        Path keys = Zips.write(
                folder.resolve("keys.zip"),
                IntStream.range(0, 4)
                        .mapToObj(i -> Shapes.on(
                                1 + i % 2 * 9,
                                Shapes.polygon(Shapes.round(9000 + i / 2 * 900_000, 9000 + i / 2 * 900_000, 8000))))
                        .toList());
        Jvm.run(
                        folder,
                        false,
                        "-Xmx32m",
                        "-jar",
                        Jvm.COMMAND_LINE,
                        "interpolate",
                        keys,
                        "--table",
                        "table.csv",
                        "--mesh",
                        "mesh.stl")
                .succeeds();
        assertEquals(
                1,
                Double.parseDouble(Cli.rows(folder.resolve("table.csv")).get(1).get("volume")) / (10 * Math.PI * 64e6),
                0.001);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anEntryOf700MegabytesIsRefusedInASmallHeap(boolean liesAboutItsSize) throws Exception {
        Path bomb = folder.resolve("bomb.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(bomb))) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("big.roi"));
            for (int megabyte = 0; megabyte < 700; megabyte++) {
                zip.write(new byte[1 << 20]);
            }
        }
        if (liesAboutItsSize) {
            ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(bomb)).order(ByteOrder.LITTLE_ENDIAN);
            Files.write(
                    bomb,
                    bytes.putInt(bytes.getInt(bytes.limit() - 6) + 24, 100).array());
        }
        inSmallHeap("average", bomb, "--out", "mean.zip").fails(1, "bomb.zip", "big.roi", "above the limit");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aProcessStoppedWhileWritingLeavesTheOldFile(boolean killed) throws Exception {
        List<Path> sets = wholeSlide(1500);
        Path old =
                Files.writeString(Files.createDirectory(folder.resolve("out")).resolve("mean.zip"), "old");
        Process process = Jvm.start(
                folder,
                false,
                "-jar",
                Jvm.COMMAND_LINE,
                "average",
                sets.get(0),
                sets.get(1),
                "--out",
                old,
                "--overwrite",
                "--table",
                "out/table.csv");
        while (process.isAlive() && old.getParent().toFile().list().length == 1) {
            Thread.sleep(2);
        }
        if (killed) {
            process.destroyForcibly();
        } else {
            process.destroy();
        }
        assertNotEquals(0, process.waitFor());
        assertEquals("old", Files.readString(old));
        assertEquals(List.of(old), FileNames.list(old.getParent()));
        assertEquals(killed ? 2 : 1, old.getParent().toFile().list().length);
    }
}
