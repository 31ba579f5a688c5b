package org.meancontour.benchmark;

import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ShortProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.meancontour.format.FileNames;
import org.meancontour.support.Cli;
import org.meancontour.support.ForeignFiles;
import org.meancontour.work.Lists;

/**
 * Times jobs on synthetic label images, from files to files. They are too long for JMH, so the
 * fastest of a few runs counts.
 */
final class WholeJobs {
    private static final int RUNS = 4;

    private final Path folder;

    private WholeJobs(Path folder) {
        this.folder = folder;
    }

    static void run() throws IOException {
        Path folder = Files.createTempDirectory("mean-contour-benchmark");
        try {
            new WholeJobs(folder).all();
        } finally {
            FileNames.list(folder).forEach(file -> file.toFile().delete());
            Files.delete(folder);
        }
    }

    private void all() {
        List<Object> cells = cells(4000);
        seconds(cells);
        withTables("4,000 cells", cells, cells(400), "--object-table", "--table");
        withTables("1,300 packed cells", packed(810, 1300), packed(256, 130), "--table");
        withTables("3,000 parts", parts(3000), parts(300));
        withTables("Consensus on 1,000 slices", solid(1000), solid(100), "--solid-table");
        withTables("Consensus of 1,000 branches", treeByExperts(1000), treeByExperts(100));
        withTables("Filling 1,000 branches", treeOnKeys(1000), treeOnKeys(100));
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

    private static void print(String what, double over, double under) {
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

    private Path save(String name, int side, int slices, ForeignFiles.Voxel label) {
        ImageStack stack = new ImageStack(side, side);
        for (int z = 0; z < slices; z++) {
            ShortProcessor plane = new ShortProcessor(side, side);
            for (int i = 0; i < side * side; i++) {
                plane.set(i, label.at(i % side, i / side, z));
            }
            stack.addSlice(plane);
        }
        Path file = folder.resolve(name + ".tif");
        IJ.saveAsTiff(new ImagePlus(name, stack), file.toString());
        return file;
    }

    /** Whether a pixel of a 32 px tile lies in a lobed cell, as one expert draws it. */
    private static boolean inCell(int x, int y, int cell, int expert) {
        double angle = Math.atan2(y % 32 - 15.5, x % 32 - 15.5);
        return Math.hypot(x % 32 - 15.5, y % 32 - 15.5)
                < 12 + 0.5 * expert + 1.5 * Math.sin(2 * angle + cell) + 0.6 * Math.sin(5 * angle + 2 * expert + cell);
    }

    private List<Object> cells(int count) {
        int across = count > 400 ? 64 : 20;
        List<Object> job = new ArrayList<>(List.of("average"));
        for (int expert : Lists.indices(3)) {
            job.add(save(count + "-" + expert, 32 * across, 1, (x, y, z) -> {
                int cell = y / 32 * across + x / 32;
                return cell < count && inCell(x, y, cell, expert) ? 1 + (cell + 7 * expert) % count : 0;
            }));
        }
        return job;
    }

    private List<Object> parts(int count) {
        int across = (int) Math.ceil(Math.sqrt(count));
        return List.of("interpolate", "--one-object", save("parts" + count, 32 * across, 5, (x, y, z) -> {
            int cell = y / 32 * across + x / 32;
            return z % 4 == 0 && cell < count && inCell(x, y, cell, z / 2) ? 1 : 0;
        }));
    }

    private List<Object> solid(int slices) {
        List<Object> job = new ArrayList<>(List.of("average", "--fill"));
        for (int expert : Lists.indices(3)) {
            job.add(save(
                    "solid" + slices + "-" + expert,
                    32,
                    slices,
                    (x, y, z) -> z % 4 == expert && inCell(x, y, z / 16, expert) ? 1 : 0));
        }
        return job;
    }

    /**
     * A trunk with a bough every 48 px, and on those a wavy branch every 16 px. Each version lacks
     * a few.
     */
    private static boolean inTree(int x, int y, int branches, int version) {
        int across = branches > 100 ? 50 : 20;
        int branch = y / 48 * across + x / 16;
        if (x >= 16 * across || branch >= branches) {
            return false;
        }
        double middle = 9 + 2 * Math.sin(y / 7.0 + branch) + 0.6 * Math.sin(y / 3.0 + 2 * version);
        boolean drawn = (branch + 5 * version) % 17 > 0 && y % 48 < 34 + (branch + 3 * version) % 7;
        return x < 3 || y % 48 < 4 || (drawn && Math.abs(x % 16 - middle) < 1.6);
    }

    private List<Object> treeByExperts(int branches) {
        List<Object> job = new ArrayList<>(List.of("average"));
        for (int expert : Lists.indices(3)) {
            job.add(save(
                    "tree" + branches + "-" + expert,
                    branches > 100 ? 960 : 320,
                    1,
                    (x, y, z) -> inTree(x, y, branches, expert) ? 1 : 0));
        }
        return job;
    }

    private List<Object> treeOnKeys(int branches) {
        return List.of(
                "interpolate",
                save(
                        "tree" + branches,
                        branches > 100 ? 960 : 320,
                        5,
                        (x, y, z) -> z % 4 == 0 && inTree(x, y, branches, z / 4) ? 1 : 0));
    }

    /** Each voxel of every fourth slice belongs to the nearest of some random points. */
    private List<Object> packed(int side, int count) {
        Random random = new Random(1);
        int[][] seeds = new int[count][];
        Arrays.setAll(seeds, i -> new int[] {random.nextInt(side), random.nextInt(side), random.nextInt(3 * 65)});
        return List.of(
                "interpolate",
                save("packed" + count, side, 65, (x, y, z) -> z % 4 == 0 ? 1 + nearest(seeds, x, y, 3 * z) : 0));
    }

    private static int nearest(int[][] seeds, int x, int y, int z) {
        int best = 0;
        int least = Integer.MAX_VALUE;
        for (int i = 0; i < seeds.length; i++) {
            int[] seed = seeds[i];
            int distance =
                    (seed[0] - x) * (seed[0] - x) + (seed[1] - y) * (seed[1] - y) + (seed[2] - z) * (seed[2] - z);
            if (distance < least) {
                least = distance;
                best = i;
            }
        }
        return best;
    }
}
