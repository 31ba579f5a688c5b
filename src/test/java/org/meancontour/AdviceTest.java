package org.meancontour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.meancontour.support.Shapes.assertContains;

import ij.gui.Roi;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meancontour.support.Cli;
import org.meancontour.support.DicomFiles;
import org.meancontour.support.ForeignFiles;
import org.meancontour.support.InFolder;
import org.meancontour.support.LabelStack;
import org.meancontour.support.Shapes;
import org.meancontour.support.Zips;

/** Where a message names an option as the remedy, the same call with that option gives the result. */
class AdviceTest extends InFolder {
    /** A square of 10 x 10 pixels. */
    private static Roi box(int left, int channel, int slice, int frame) {
        Roi roi = new Roi(left, 10, 10, 10);
        roi.setPosition(channel, slice, frame);
        return roi;
    }

    private static Roi box(int left, int slice) {
        return Shapes.on(slice, new Roi(left, 10, 10, 10));
    }

    private void set(String name, Roi... rois) {
        Zips.write(at(name + ".zip"), rois);
    }

    /** Checks that a call gives some advice, and no longer does once that is followed. Returns the rows that it then gives. */
    private List<String> follow(String call, String advice, String option, String... columns) throws IOException {
        assertContains(advice, run(call + " --out @o.zip").err());
        String after = run(call + " " + option + " --out @o.zip").succeeds().err();
        assertFalse(after.contains(advice), after);
        return rows(call + " " + option, columns);
    }

    @ParameterizedTest
    @CsvSource({"2,1,channels", "1,2,frames", "2,2,both"})
    void keysThatWereAddedOnOtherChannelsOrFramesAreJoined(int channel, int frame, String join) throws IOException {
        set("a", box(0, 1, 1, 1), box(0, channel, 5, frame), box(0, 1, 9, 1));
        assertEquals(
                List.of("1 9 3"),
                follow("interpolate @a.zip", "join is set to " + join, "--join " + join, "first", "last", "keys"));
        run("interpolate @o.zip --out @again.zip --join " + join).succeeds();
        assertEquals(9, Zips.read(at("again.zip")).size());
        set("b", box(0, 1, 1, 1), box(0, channel, 5, frame));
        assertFalse(run("interpolate @b.zip --out @o.zip").err().contains("axis to time"));
        assertEquals(
                List.of("500"), follow("interpolate @b.zip", "join is set to " + join, "--join " + join, "volume"));
        set("ann", box(0, 1, 3, 1));
        set("bo", box(0, channel, 3, frame));
        assertEquals(
                List.of("3 2"),
                follow("average @ann.zip @bo.zip", "join is set to " + join, "--join " + join, "slice", "outlines"));
    }

    @Test
    void channelsThatWereEachOutlinedGetNoSuchAdvice() {
        set("a", box(0, 1, 1, 1), box(0, 1, 5, 1), box(0, 2, 1, 1), box(0, 2, 5, 1));
        assertFalse(run("interpolate @a.zip --out @o.zip").succeeds().err().contains("join"));
    }

    @Test
    void keysThatAreAveragedPointToInterpolation() throws IOException {
        set("a", box(0, 1), box(0, 5));
        String advice = run("average @a.zip --out @o.zip").err();
        assertContains("Interpolate Contours...", advice);
        assertFalse(advice.contains("one_object"), advice);
        assertEquals(List.of("500"), rows("interpolate @a.zip", "volume"));
    }

    @Test
    void framesAreFilled() throws IOException {
        set("a", box(0, 1, 2, 1), box(0, 1, 2, 5));
        assertEquals(List.of("1 5"), follow("interpolate @a.zip", "set axis to time", "--axis time", "first", "last"));
        set("b", box(0, 1, 1, 1), box(0, 1, 3, 1), box(0, 1, 1, 3), box(0, 1, 3, 3));
        assertEquals(
                List.of("300", "300", "300"),
                follow("interpolate @b.zip", "option axis to both", "--axis both", "volume"));
        assertContains(
                "option axis to both",
                run("interpolate @b.zip --axis time --out @o.zip").err());
        run("interpolate @a.zip --axis time --join frames --out @o.zip").fails(2, "join to channels");
    }

    @Test
    void outlinesThatDoNotMatchGiveAConsensus() throws IOException {
        set("ann", box(0, 1));
        set("bo", box(30, 1));
        assertEquals(
                List.of("100"),
                follow("average @ann.zip @bo.zip", "use the option one_object", "--one-object", "area"));
        assertEquals(
                List.of("100", "100"),
                follow("average @ann.zip @bo.zip", "lower min_experts", "--min-experts 1", "area"));
    }

    @Test
    void expertsWhoDrewDifferentSlicesAreFilled() throws IOException {
        set("ann", box(0, 1), box(0, 4), box(0, 9));
        set("bo", box(0, 1), box(0, 6), box(0, 9));
        assertEquals(List.of("900"), follow("average @ann.zip @bo.zip", "use the option fill", "--fill", "volume"));
        assertEquals(
                List.of("900"),
                follow("average @ann.zip @bo.zip --mesh @o.stl", "Add the option fill", "--fill", "volume"));
    }

    @Test
    void anOutlierIsKept() throws IOException {
        set(
                "a",
                Shapes.circle(50, 50, 20),
                Shapes.circle(50.5, 50, 20),
                Shapes.circle(50, 50.5, 20),
                Shapes.circle(49.5, 50, 20),
                Shapes.circle(50, 50, 27));
        assertEquals(
                List.of("5 0"),
                follow("average @a.zip", "option keep_outliers", "--keep-outliers", "outlines", "outliers"));
    }

    @Test
    void keysAreLinkedAndLongGapsFilled() throws IOException {
        set("a", Shapes.named("a", box(0, 1)), Shapes.named("a", box(0, 3)), Shapes.named("b", box(200, 5)));
        assertEquals(List.of("1 5"), follow("interpolate @a.zip", "use one_object", "--one-object", "first", "last"));
        set("b", box(0, 1), box(0, 5));
        assertContains(
                "max_gap", run("interpolate @b.zip --max-gap 2 --out @o.zip").err());
        assertEquals(List.of("500"), rows("interpolate @b.zip --max-gap 3", "volume"));
    }

    @Test
    void theStepBetweenSlicesIsSet() throws IOException {
        write("a.tif", ForeignFiles.tiff("plain", 3, (x, y, z) -> z != 1 && x > 1 && x < 6 && y > 1 && y < 6 ? 1 : 0));
        assertEquals(
                List.of("600"),
                follow("interpolate @a.tif --unit um", "Set the option z_step", "--z-step 2", "volume"));
    }

    @Test
    void theBackgroundAndTheUnjudgedValueAreSet() throws IOException {
        LabelStack.of(40, 40, 1, (x, y, z) -> x > 10 && x < 20 && y > 10 && y < 20 ? 2 : 1)
                .write(at("a.tif"));
        assertEquals(List.of("1500"), follow("average @a.tif @a.tif", "option background", "--background 2", "area"));
        LabelStack.of(
                        40,
                        40,
                        1,
                        (x, y, z) -> Math.max(Math.abs(x - 20), Math.abs(y - 20)) < 10
                                ? 1
                                : Math.max(Math.abs(x - 20), Math.abs(y - 20)) < 11 ? 255 : 0)
                .write(at("b.tif"));
        assertEquals(List.of("400"), follow("average @b.tif @b.tif", "set ignore_value", "--ignore-value 255", "area"));
    }

    @Test
    void scansThatWereDrawnAlongDifferentAxesAreCutAlike() throws IOException {
        int[] size = {14, 14, 14};
        write(
                "a.nrrd",
                ForeignFiles.nrrd(
                        size,
                        "spacings: 1 1 1\n",
                        (i, j, k) -> Math.min(i, j) > 1 && Math.max(i, j) < 12 && k % 9 == 2 ? 1 : 0));
        write(
                "b.nrrd",
                ForeignFiles.nrrd(
                        size,
                        "spacings: 1 1 1\n",
                        (i, j, k) -> Math.min(k, j) > 1 && Math.max(k, j) < 12 && i % 9 == 2 ? 1 : 0));
        assertFalse(follow(
                        "average @a.nrrd @b.nrrd --min-experts 1",
                        "slice_axis decides for all",
                        "--slice-axis k",
                        "area")
                .isEmpty());
    }

    @Test
    void theImageOrItsSizeIsGiven() throws IOException {
        set("a", box(0, 1), box(0, 3));
        new DicomFiles(true).series(at("ct"), 0, 1, 2);
        follow("interpolate @a.zip --labels @o.tif", "options width and height", "--width 33 --height 22");
        assertEquals(33, LabelStack.read(at("o.tif")).width());
        assertEquals(
                List.of("1200"), follow("interpolate @a.zip --use-image", "option image", "--image @ct", "volume"));
        run("interpolate @a.zip --out @o.dcm").fails(1, "option image");
        run("interpolate @a.zip --out @o.dcm --image @ct").succeeds();
        assertEquals(List.of("1200"), rows("interpolate @o.dcm", "volume"));
    }

    @Test
    void expertsAreLeftToBeFoundAndFilesReplaced() throws IOException {
        set("a", box(0, 1), box(0, 1));
        run("average @a.zip --experts group --out @o.zip").fails(1, "set experts to auto");
        assertEquals(List.of("100"), rows("average @a.zip --experts auto", "area"));
        Cli.run("average", at("a.zip"), "--out", at("rows.zip")).succeeds();
        Cli.run("average", at("a.zip"), "--out", at("rows.zip")).fails(1, "option overwrite");
        run("average @a.zip --out @rows.zip").succeeds();
    }
}
