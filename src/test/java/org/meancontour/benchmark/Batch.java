package org.meancontour.benchmark;

import ij.gui.Roi;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.meancontour.Internals;
import org.meancontour.Progress;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Option;
import org.meancontour.jobs.options.OptionText;
import org.meancontour.jobs.options.Settings;
import org.meancontour.support.Zips;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** A batch of 16 images with 100 objects by 3 experts, from files to files. */
@State(Scope.Benchmark)
public class Batch {
    @Param({"1", "2"})
    public int threads;

    private Path folder;

    @Setup
    public void write() throws IOException {
        folder = Files.createTempDirectory("mean-contour-benchmark");
        for (int image = 0; image < 16; image++) {
            for (Map.Entry<String, List<Roi>> set : Outlines.scene(100, 3).entrySet()) {
                Zips.write(folder.resolve("in").resolve(set.getKey()).resolve(image + ".zip"), set.getValue());
            }
        }
    }

    @TearDown
    public void delete() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
    }

    @Benchmark
    public int run() {
        String options = "overwrite threads=" + threads + " out=[" + folder.resolve("out") + "]";
        Settings settings = OptionText.parse(Job.AVERAGE, options, Settings.options(Job.AVERAGE, Option.Scope.FILES));
        return Internals.run(List.of(folder.resolve("in")), settings, Progress.NONE).made;
    }
}
