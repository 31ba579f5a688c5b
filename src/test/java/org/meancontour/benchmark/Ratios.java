package org.meancontour.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.meancontour.files.format.FileNames;
import org.meancontour.jobs.options.Job;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the benchmarks that match a pattern in this one JVM, and prints their ratios. */
public final class Ratios {
    private static final int PASSES = 3;

    /** Other load on the machine only ever adds time, so the fastest iteration counts. */
    private final Map<String, Double> fastest = new HashMap<>();

    private Ratios() {}

    private void add(Collection<RunResult> results) {
        for (RunResult result : results) {
            var parameters = result.getParams();
            String name = parameters.getBenchmark().replace(Ratios.class.getPackageName() + ".", "");
            for (String key : parameters.getParamsKeys()) {
                name += " " + parameters.getParam(key);
            }
            fastest.merge(name, result.getPrimaryResult().getStatistics().getMin(), Math::min);
        }
    }

    public static void main(String[] arguments) throws RunnerException, IOException, InterruptedException {
        if (arguments[0].matches("WholeJobs|Releases")) {
            onFiles(arguments);
            return;
        }
        Runner runner = new Runner(new OptionsBuilder()
                .include(arguments[0])
                .forks(0)
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MILLISECONDS)
                .warmupIterations(1)
                .warmupTime(TimeValue.milliseconds(500))
                .measurementIterations(3)
                .measurementTime(TimeValue.milliseconds(250))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build());
        Ratios report = new Ratios();
        // A machine's speed drifts, so each benchmark gets several turns, well apart.
        for (int pass = 0; pass < PASSES; pass++) {
            report.add(runner.run());
        }
        for (String[] pair :
                new String[][] {{"imageJ", "interpolate"}, {"vote", "average"}, {"distanceMaps", "average"}}) {
            for (String kind : List.of("drawn", "traced", "bent")) {
                for (int size : List.of(32, 128, 512, 2048)) {
                    report.ratio(
                            "Versus." + pair[0] + " " + kind + " " + size,
                            "Versus." + pair[1] + " " + kind + " " + size);
                }
            }
        }
        for (String more : List.of("objects", "experts", "slices", "vertices", "keyVertices")) {
            report.ratio("Scaling.run " + more + " 10", "Scaling.run " + more + " 1");
        }
        report.ratio("Batch.run 1", "Batch.run 2");
        report.ratio("Guided.fill 256", "Guided.blur 256");
        report.ratio("Guided.fill 2048", "Guided.fill 256");
        for (Job job : Job.values()) {
            report.ratio("Live.edit " + job, "Live.full " + job);
        }
    }

    private static void onFiles(String[] arguments) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("mean-contour-benchmark");
        try {
            if (arguments[0].equals("Releases")) {
                new Releases(folder, Path.of(arguments[1])).all();
            } else {
                new WholeJobs(folder).all();
            }
        } finally {
            FileNames.list(folder).forEach(file -> file.toFile().delete());
            Files.delete(folder);
        }
    }

    private void ratio(String over, String under) {
        if (fastest.containsKey(over) && fastest.containsKey(under)) {
            System.out.printf(
                    Locale.ROOT,
                    "%-32s %9.3f ms / %-32s %9.3f ms = %7.3f%n",
                    over,
                    fastest.get(over),
                    under,
                    fastest.get(under),
                    fastest.get(over) / fastest.get(under));
        }
    }
}
