package org.meancontour;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.meancontour.support.Shapes.assertContains;
import static org.meancontour.support.Shapes.circle;
import static org.meancontour.support.Shapes.named;
import static org.meancontour.support.Shapes.on;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.io.FileSaver;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meancontour.model.work.Lists;
import org.meancontour.support.Cli;
import org.meancontour.support.Shapes;
import org.meancontour.support.Zips;

/** What experts say a thing is keeps it apart from other things. */
class ClassesTest {
    @TempDir
    Path folder;

    private static Roi round(String name, double x, double radius) {
        return named(name, circle(x, 50, radius));
    }

    private static double[] radii(MeanContour.Result result) {
        return result.rois().stream().mapToDouble(Shapes::radius).sorted().toArray();
    }

    private static List<String> classes(MeanContour.Result result) {
        return Lists.map(result.rois(), roi -> String.valueOf(roi.getProperty("MeanContour.class")));
    }

    @ParameterizedTest
    @CsvSource({"cell,nucleus,Cell 7,NUCLEUS_2", ",,,"})
    void cellsAndNucleiStayApartWithAndWithoutNames(String a, String b, String c, String d) {
        Map<String, List<Roi>> experts = Map.of(
                "ann", List.of(round(a, 50, 40), round(b, 50, 32)), "bo", List.of(round(c, 50, 33), round(d, 50, 26)));
        assertArrayEquals(new double[] {29, 36.5}, radii(MeanContour.average(experts, "")), 0.05);
    }

    @Test
    void aNucleusIsNotAveragedWithACellThatAloneIsLeft() {
        Map<String, List<Roi>> experts = Map.of(
                "ann",
                List.of(round("cell", 50, 40), round("nucleus", 50, 32)),
                "bo",
                List.of(round("cell", 50, 33), round("nucleus", 150, 9)));
        assertArrayEquals(new double[] {36.5}, radii(MeanContour.average(experts, "")), 0.05);
        assertArrayEquals(new double[] {32.5}, radii(MeanContour.average(experts, "classes=none")), 0.05);
    }

    @Test
    void groupsAreClassesUnlessTheyTellTheExpertsApart() {
        List<Roi> all = List.of(
                round("ann: 1", 50, 40), round("ann: 2", 150, 20), round("bo: 1", 50, 38), round("bo: 2", 150, 22));
        IntStream.range(0, 4).forEach(i -> all.get(i).setGroup(3 + i % 2));
        MeanContour.Result result = MeanContour.average(all, "");
        assertEquals(Set.of("group+3", "group+4"), Set.copyOf(classes(result)));
        assertNotEquals(
                result.rois().get(0).getStrokeColor(), result.rois().get(1).getStrokeColor());
        IntStream.range(0, 4).forEach(i -> named("", all.get(i)).setGroup(3 + i / 2));
        assertEquals(List.of("null", "null"), classes(MeanContour.average(all, "")));
    }

    @Test
    void theMajorityDecidesADisputedClassAndThatIsShown() throws IOException {
        Path[] files = new Path[3];
        Arrays.setAll(
                files,
                i -> Zips.write(
                        folder.resolve("expert" + i + ".zip"),
                        round(i < 2 ? "tumour 1" : "cyst 1", 50, 20),
                        round("cyst 2", 150, 10)));
        Cli run = Cli.run(
                        "average",
                        files[0],
                        files[1],
                        files[2],
                        "--object-table",
                        folder.resolve("o.csv"),
                        "--class-table",
                        folder.resolve("c.csv"))
                .succeeds();
        assertContains("consensus 1 (tumour; 'cyst 1' by", run.err());
        Map<String, Double> agreement = Cli.rows(folder.resolve("c.csv")).stream()
                .collect(Collectors.toMap(row -> row.get("class"), row -> Double.valueOf(row.get("class_agreement"))));
        assertEquals(2.0 / 3, agreement.get("tumour"), 1e-6);
        assertEquals(1, agreement.get("cyst"));
    }

    private Path labels(String name, int... values) {
        ShortProcessor pixels = new ShortProcessor(100, 30);
        for (int i = 0; i < values.length; i++) {
            pixels.setValue(values[i]);
            pixels.fill(new Roi(5 + 30 * i, 5, 20, 20));
        }
        new FileSaver(new ImagePlus("", pixels)).saveAsTiff(folder.resolve(name).toString());
        return folder.resolve(name);
    }

    @Test
    void labelValuesInCommonAreClassesAndCanBeWrittenBack() {
        Cli.run(
                        "average",
                        labels("a.tif", 9, 4, 7),
                        labels("b.tif", 9, 4, 7),
                        "--labels",
                        folder.resolve("out.tif"),
                        "--label-values",
                        "class")
                .succeeds();
        ImageProcessor out = IJ.openImage(folder.resolve("out.tif").toString()).getProcessor();
        assertEquals(List.of(9, 4, 7), List.of(out.get(15, 15), out.get(45, 15), out.get(75, 15)));
    }

    @Test
    void objectsThatEachExpertNumberedDifferentlyHaveNoClasses() throws IOException {
        Cli.run(
                        "average",
                        labels("a.tif", 1, 2, 3),
                        labels("b.tif", 2, 3, 1),
                        "--object-table",
                        folder.resolve("o.csv"))
                .succeeds();
        assertEquals(List.of("", "", ""), Lists.map(Cli.rows(folder.resolve("o.csv")), row -> row.get("class")));
    }

    @Test
    void keysOfDifferentClassesAreNotLinked() {
        List<Roi> keys = List.of(
                on(1, round("cell 7", 50, 40)),
                on(1, round("nucleus 8", 50, 32)),
                on(3, round("cell 9", 50, 33)),
                on(3, round("nucleus 4", 50, 26)));
        assertArrayEquals(new double[] {29, 36.5}, radii(MeanContour.interpolate(keys, "linear")), 0.05);
    }
}
