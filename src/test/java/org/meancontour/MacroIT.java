package org.meancontour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import ij.gui.Roi;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meancontour.support.Cli;
import org.meancontour.support.Jvm;
import org.meancontour.support.Shapes;
import org.meancontour.support.Zips;
import org.scijava.Context;

/** The packaged plugin in a clean ImageJ, from macros. */
class MacroIT {
    private static final String BOTH_JOBS = """
            newImage("stack", "8-bit black", 100, 60, 5);
            function key(x, slice, name) { setSlice(slice); makeOval(x - 10, 10, 20, 20); Roi.setName(name); Roi.setPosition(slice); roiManager("add"); }
            function describe(i) { roiManager("select", i); print(Roi.getName, getSliceNumber(), round(getValue("X")), round(getValue("Area") / 10)); }
            key(20, 1, "a"); key(80, 5, "b");
            setSlice(2);
            run("Interpolate Contours...");
            roiManager("deselect");
            run("Interpolate Contours...", "method=paper");
            print("count", roiManager("count"));
            describe(0); describe(3);
            roiManager("reset");
            key(48, 4, "p"); key(52, 4, "q"); key(90, 4, "r");
            roiManager("select", newArray(0, 1));
            run("Average Contours...", "method=robust");
            describe(3);
            """;

    @TempDir
    Path folder;

    private String run(boolean display, String macro, Path... classPath) throws Exception {
        List<Path> jars = new ArrayList<>(List.of(classPath));
        jars.add(Jvm.installImageJ(folder));
        Files.writeString(folder.resolve("macro.ijm"), macro);
        String output = Jvm.run(
                        folder,
                        display,
                        "-Dplugins.dir=" + folder,
                        "-cp",
                        Jvm.classPath(jars),
                        "ij.ImageJ",
                        "-batch",
                        "macro.ijm")
                .succeeds()
                .out();
        assertFalse(output.contains("Exception"), output);
        return output;
    }

    private static List<String> printed(String output) {
        return output.lines().filter(line -> !line.startsWith("Mean Contour:")).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"alone", "with SciJava", "beside an old EJML"})
    void bothJobsRunThroughTheRoiManager(String company) throws Exception {
        Path[] jars =
                switch (company) {
                    case "alone" -> new Path[0];
                    case "with SciJava" -> new Path[] {Jvm.home(Context.class)};
                    default -> new Path[] {Path.of("target/dependency/ejml.jar").toAbsolutePath()};
                };
        assertEquals(
                List.of("count 5", "a 1 20 32", "object 1 @z3 3 50 32", "consensus 1 4 50 32"),
                printed(run(true, BOTH_JOBS, jars)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "run('Average Contours...', 'method=robust')|at least two outlines",
                "run('Interpolate Contours...')|at least two slices",
                "run('Average Contours...', 'gap=3')|Unknown option 'gap'. Valid: method," + " one_object",
                "call('org.meancontour.Macros.interpolate', 'axis=y')|Valid: z, time"
            })
    void anErrorStopsABatchMacro(String command, String message) throws Exception {
        String output = run(
                true,
                "newImage('a', '8-bit', 50, 50, 3); makeOval(5, 5, 20, 20);"
                        + " roiManager('add');"
                        + command
                        + "; print('went on');");
        Shapes.assertContains(message, output);
        assertFalse(output.contains("went on"), output);
    }

    @Test
    void callsWorkOnOverlaysAndFilesWithNoDisplay() throws Exception {
        Zips.write(folder.resolve("\u00e9 [1] a.zip"), Shapes.circle(50, 50, 20));
        Zips.write(folder.resolve("b.zip"), Shapes.circle(50, 50, 20));
        String output = run(false, Files.readString(Path.of("docs/examples/headless.ijm")) + """
                                print(call("org.meancontour.Macros.average", "input=[" + fromCharCode(233) + " [1] a.zip|b.zip] out=[my [x] mean.zip]"));
                                call("org.meancontour.Macros.average", "");
                                print("went on");
                                """);
        assertEquals(List.of("new ROIs: 3", "volume: 4000", "1"), printed(output));
        Shapes.assertContains("no ROI Manager without a display", output);
        assertEquals(1, Zips.read(folder.resolve("my [x] mean.zip")).size());
    }

    @ParameterizedTest
    @CsvSource({"average-experts.ijm,consensus outlines: 6", "fill-stack.ijm,ROIs: 46", "whole-objects.ijm,objects: 2"})
    void theExampleMacrosRun(String file, String expected) throws Exception {
        Shapes.assertContains(expected, run(true, Files.readString(Path.of("docs/examples", file))));
    }

    @Test
    void expertsLoadFromFilesAndBatchesRunFromTheMenu() throws Exception {
        Zips.write(folder.resolve("project/ann/a.zip"), Shapes.named("0002-0050-0050", Shapes.circle(50, 50, 20)));
        Zips.write(folder.resolve("project/bo/a.zip"), Shapes.on(2, Shapes.named("cell", Shapes.circle(50, 50, 20))));
        assertEquals(List.of("ann: 0002-0050-0050 2", "bo: cell 2", "consensus 1 2"), printed(run(true, """
                                newImage("a", "8-bit", 100, 100, 3);
                                run("Load Expert Sets...", "input=[project/ann/a.zip|project/bo/a.zip]");
                                run("Average Contours...", "weights=ann=2");
                                for (i = 0; i < roiManager("count"); i++) { roiManager("select", i); print(Roi.getName, getSliceNumber()); }
                                run("Batch Average Contours...", "input=project out=means");
                                """)));
        assertEquals(1, Zips.read(folder.resolve("means/a.zip")).size());
    }

    @Test
    void aRunOnSomeKeysReplacesTheirRoisAndNoOthers() throws Exception {
        assertEquals(List.of("10", "10", "10", "8"), printed(run(true, """
                                newImage("a", "8-bit", 300, 300, 5);
                                function key(r, slice) { setSlice(slice); makeOval(50 - r, 50 - r, 2 * r, 2 * r); roiManager("add"); }
                                function fill(a, b) { roiManager("select", newArray(a, b)); run("Interpolate Contours..."); }
                                key(30, 1); key(30, 5); key(25, 1); key(25, 5);
                                fill(0, 1); fill(2, 3);
                                print(roiManager("count"));
                                fill(0, 1);
                                print(roiManager("count"));
                                roiManager("select", 1); Roi.move(200, 200); roiManager("update");
                                fill(0, 1);
                                print(roiManager("count"));
                                roiManager("select", 1); RoiManager.setPosition(3);
                                fill(0, 1);
                                print(roiManager("count"));
                                """)));
    }

    @Test
    void whatTheCommandLineWritesReopensInTheRoiManager() throws Exception {
        Roi[] keys = {Shapes.ring(50, 50, 20, 10), Shapes.ring(50, 50, 20, 10)};
        IntStream.range(0, 2).forEach(i -> Shapes.named("n\u00e9/1", keys[i]).setPosition(2, 1 + 2 * i, 1));
        Jvm.run(
                        folder,
                        false,
                        "-jar",
                        Jvm.COMMAND_LINE,
                        "interpolate",
                        Zips.write(folder.resolve("keys.zip"), keys),
                        "--out",
                        "filled.zip")
                .succeeds();
        assertEquals(List.of("3 composite n\u00e9/1 @z2 2 2 1 94", "3"), printed(run(true, """
                                newImage("a", "8-bit", 100, 100, 2, 3, 1);
                                roiManager("open", "filled.zip");
                                roiManager("select", 2);
                                Roi.getPosition(c, z, t);
                                print(roiManager("count"), Roi.getType, Roi.getName, c, z, t, floor(getValue("Area") / 10));
                                roiManager("deselect");
                                run("Interpolate Contours...");
                                print(roiManager("count"));
                                """)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSecondFillWorksWithTheVersionThatFijiGives(boolean onJava8) throws Exception {
        Files.writeString(
                folder.resolve("macro.ijm"),
                "print(call('ij.IJ.getVersion')); print(getInfo('java.specification.version'));" + BOTH_JOBS);
        Object[] arguments = {
            "-Dplugins.dir=" + folder, "-cp", Jvm.installAsInFiji(folder), "ij.ImageJ", "-batch", "macro.ijm"
        };
        Cli run = onJava8 ? Jvm.runOnJava8(folder, arguments) : Jvm.run(folder, true, arguments);
        assertEquals(
                List.of(
                        "2.16.0/1.54g",
                        onJava8 ? "1.8" : System.getProperty("java.specification.version"),
                        "count 5",
                        "a 1 20 32",
                        "object 1 @z3 3 50 32",
                        "consensus 1 4 50 32"),
                printed(run.succeeds().out()));
    }

    @Test
    void aDryRunLogsTheReadingAndAddsNothing() throws Exception {
        String output = run(false, """
newImage("a", "8-bit black", 50, 50, 1);
makeOval(5, 5, 20, 20); Overlay.addSelection; makeOval(6, 5, 20, 20); Overlay.addSelection;
print(call("org.meancontour.Macros.average", "source=overlay dry_run"), Overlay.size);
""");
        Shapes.assertContains("The option experts overrides that.", output);
        assertEquals(List.of("0 2"), printed(output));
    }
}
