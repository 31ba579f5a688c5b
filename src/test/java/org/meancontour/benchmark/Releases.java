package org.meancontour.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.meancontour.fronts.cli.Main;
import org.meancontour.model.work.Lists;

/** Times whole jobs in fresh JVMs, with all outputs and a table, beside the command lines of earlier releases. The two take turns, and the faster of two runs counts. */
final class Releases {
    private static final int RUNS = 2;
    private static final String OWN = System.getProperty("java.class.path");

    private final Path folder;
    private final Path jars;

    /** Takes a folder to work in, and one that holds 1.0.jar and 1.1.jar. */
    Releases(Path folder, Path jars) {
        this.folder = folder;
        this.jars = jars;
    }

    void all() throws IOException, InterruptedException {
        StackScenes scenes = new StackScenes(folder);
        compare("Membranes, 512 x 512 x 17", scenes.membranes(512, 17), "1.1");
        compare("600 cells in a mask, 200 x 200 x 200", scenes.balls(200, 200, 600, true), "1.1");
        compare("1,300 packed cells filled", scenes.packed(810, 1300), "1.0");
        compare("4,000 cells averaged", scenes.cells(4000), "1.0");
        compare("20,000 objects in 2,048 x 2,048 x 201", scenes.balls(2048, 201, 20_000, false), "1.1");
        double few = liveEdit(OWN, 14);
        WholeJobs.print(
                "A live edit among 196 cells / 1.1",
                few,
                liveEdit(jars.resolve("1.1.jar") + File.pathSeparator + OWN, 14));
        WholeJobs.print("A live edit among 2,025 cells / 196", liveEdit(OWN, 45), few);
    }

    private void compare(String name, List<Object> job, String release) throws IOException, InterruptedException {
        double own = Double.POSITIVE_INFINITY;
        double theirs = Double.POSITIVE_INFINITY;
        for (int run = 0; run < RUNS; run++) {
            own = Math.min(own, seconds(job, "-Xmx512m", OWN));
            theirs = Math.min(
                    theirs,
                    seconds(job, "-Xmx1g", jars.resolve(release + ".jar").toString()));
        }
        WholeJobs.print(name + " / " + release, own, theirs);
    }

    private double seconds(List<Object> job, String heap, String classPath) throws IOException, InterruptedException {
        List<Object> outputs = List.of(
                "--overwrite",
                "--out",
                folder.resolve("out.zip"),
                "--labels",
                folder.resolve("out.tif"),
                "--table",
                folder.resolve("out.csv"));
        long start = System.nanoTime();
        java(Lists.join(List.of(heap, "-cp", classPath, Main.class.getName()), Lists.join(job, outputs)));
        return (System.nanoTime() - start) / 1e9;
    }

    private static double liveEdit(String classPath, int across) throws IOException, InterruptedException {
        return Double.parseDouble(
                java(List.of("-Djava.awt.headless=true", "-cp", classPath, LiveEdit.class.getName(), across)));
    }

    /** Returns what it printed. */
    private static String java(List<Object> arguments) throws IOException, InterruptedException {
        List<String> command = Lists.map(
                Lists.join(List.of(Path.of(System.getProperty("java.home"), "bin", "java")), arguments),
                Object::toString);
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(printed);
        }
        return printed;
    }
}
