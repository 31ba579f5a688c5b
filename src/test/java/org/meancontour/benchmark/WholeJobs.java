package org.meancontour.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.meancontour.model.work.Lists;
import org.meancontour.support.Cli;

/**
 * Times jobs on synthetic label images, from files to files. They are too long for JMH, so the
 * fastest of a few runs counts.
 */
final class WholeJobs {
    private static final int RUNS = 4;

    private final Path folder;
    private final StackScenes scenes;

    WholeJobs(Path folder) {
        this.folder = folder;
        scenes = new StackScenes(folder);
    }

    void all() {
        List<Object> cells = scenes.cells(4000);
        seconds(cells);
        withTables("4,000 cells", cells, scenes.cells(400), "--object-table", "--table");
        withTables("1,300 packed cells", scenes.packed(810, 1300), scenes.packed(256, 130), "--table");
        withTables("3,000 parts", scenes.parts(3000), scenes.parts(300));
        withTables("Consensus on 1,000 slices", scenes.solid(1000), scenes.solid(100), "--solid-table");
        withTables("Consensus of 1,000 branches", scenes.treeByExperts(1000), scenes.treeByExperts(100));
        withTables("Filling 1,000 branches", scenes.treeOnKeys(1000), scenes.treeOnKeys(100));
    }

    private void withTables(String name, List<Object> job, List<Object> tenth, String... tables) {
        double plain = seconds(job);
        print(name + " / a tenth", plain, seconds(tenth));
        for (String table : tables) {
            print(
                    name + " with " + table + " / without",
                    seconds(Lists.join(job, List.of(table, folder.resolve("t.csv")))),
                    plain);
        }
    }

    static void print(String what, double over, double under) {
        System.out.printf(Locale.ROOT, "%-56s %7.2f s / %6.2f s = %5.2f%n", what, over, under, over / under);
    }

    private double seconds(List<Object> job) {
        return IntStream.range(0, RUNS).mapToDouble(run -> once(job)).min().orElseThrow();
    }

    private double once(List<Object> job) {
        long start = System.nanoTime();
        Cli.run(Lists.join(
                                job,
                                List.of(
                                        "--overwrite",
                                        "--out",
                                        folder.resolve("out.zip"),
                                        "--labels",
                                        folder.resolve("out.tif")))
                        .toArray())
                .succeeds();
        return (System.nanoTime() - start) / 1e9;
    }
}
