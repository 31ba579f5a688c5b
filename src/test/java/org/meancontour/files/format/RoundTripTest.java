package org.meancontour.files.format;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.meancontour.files.format.catalog.Formats;
import org.meancontour.model.work.Lists;
import org.meancontour.support.Cli;
import org.meancontour.support.DicomFiles;
import org.meancontour.support.LabelStack;

/** A painted stack that goes through any format that is both written and read comes back with its voxels and values. */
class RoundTripTest {
    /** Touching and nested boxes with holes, in a few of the values up to 3,000. Every slice is painted. */
    private static LabelStack scene(Random random, int slices) {
        int[][] boxes = new int[4][];
        Arrays.setAll(boxes, i -> new int[] {
            2 + random.nextInt(22), 2 + random.nextInt(22), 3 + random.nextInt(9), 2 + 700 * i + random.nextInt(700)
        });
        return LabelStack.of(40, 40, slices, (x, y, z) -> {
            int value = 0;
            for (int[] box : boxes) {
                double across = x - box[0] - z;
                double down = y - box[1];
                value = Math.min(across, down) > 0 && Math.max(across, down) < box[2] ? box[3] : value;
            }
            return value;
        });
    }

    private static List<String> extensions(Class<? extends Format> writing) {
        return Formats.all(writing).stream()
                .filter(Format.Reader.class::isInstance)
                .map(format -> format.extensions().get(0))
                .toList();
    }

    @Property(tries = 8, seed = "23")
    void voxelsAndValuesComeBack(@ForAll long seed) throws IOException {
        Path folder = Files.createTempDirectory(Files.createDirectories(Path.of("target")), "round-trip");
        Path series = new DicomFiles(true).series(folder.resolve("ct"), 0, 2, 4);
        for (String extension :
                Lists.join(extensions(Format.LabelWriter.class), extensions(Format.OutlineWriter.class))) {
            boolean flat = extension.equals("png");
            LabelStack original = scene(new Random(seed), flat ? 1 : 3);
            Path in = original.write(folder.resolve("a.tif"));
            Path between = folder.resolve("between." + extension);
            Path back = folder.resolve("back.tif");
            String output = extensions(Format.LabelWriter.class).contains(extension) ? "--labels" : "--out";
            if (flat) {
                Cli.run("average", in, original.write(folder.resolve("b.tif")), output, between)
                        .succeeds();
                back = between;
            } else {
                Cli.run("interpolate", in, "--image", series, output, between).succeeds();
                Cli.run("interpolate", between, "--image", series, "--labels", back, "--overwrite")
                        .succeeds();
            }
            assertArrayEquals(original.planes(), LabelStack.read(back).planes(), extension);
        }
    }
}
