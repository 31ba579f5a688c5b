package org.meancontour;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meancontour.model.work.Lists;
import org.meancontour.support.Cli;
import org.meancontour.support.Shapes;
import org.meancontour.support.Zips;

/** An export writes outlines as they stand. */
class ExportTest {
    @TempDir
    Path folder;

    private Path file(String name) {
        return folder.resolve(name);
    }

    private static Roi square(String name, int x, int side) {
        return Shapes.named(name, new Roi(x, 10, side, side));
    }

    private static List<Roi> twoExperts() {
        return List.of(
                square("ann: a", 10, 20),
                square("bo: a", 10, 20),
                square("ann: b", 50, 30),
                square("bo: b", 50, 30),
                square("bo: c", 100, 9));
    }

    static Map<Integer, Integer> counts(ImagePlus labels) {
        Map<Integer, Integer> counts = new TreeMap<>();
        for (int z = 1; z <= labels.getStackSize(); z++) {
            ImageProcessor plane = labels.getStack().getProcessor(z);
            for (int i = 0; i < plane.getPixelCount(); i++) {
                counts.merge((int) plane.getf(i), 1, Integer::sum);
            }
        }
        counts.remove(0);
        return counts;
    }

    private Map<Integer, Integer> exported(Path input) {
        Cli.run("export", input, "--labels", file("out.tif"), "--overwrite").succeeds();
        return counts(IJ.openImage(file("out.tif").toString()));
    }

    @Test
    void ofExpertsAndTheirConsensusOnlyTheConsensusGoesOut() throws IOException {
        List<Roi> consensus = MeanContour.average(twoExperts(), "").rois();
        Roi added = square("0015-0125", 120, 10);
        Path set = Zips.write(file("all.zip"), Lists.join(twoExperts(), List.of(consensus.get(1), added)));
        Cli.run("export", set, "--table", file("t.csv"), "--out", file("out.zip"))
                .succeeds();
        assertEquals(Map.of(1, 100, 2, 900), exported(set));
        assertEquals(List.of("added", ""), Lists.map(Cli.rows(file("t.csv")), row -> row.get("decision")));
        assertEquals(Map.of(1, 100, 2, 900), exported(file("out.zip")));
    }

    @Test
    void keysAndFilledSlicesAreOneObjectWithItsNumber() throws IOException {
        List<Roi> keys = new ArrayList<>();
        for (int z : new int[] {1, 5}) {
            keys.addAll(List.of(Shapes.on(z, square("", 10, 20)), Shapes.on(z, square("", 50, 10))));
        }
        Cli.run(
                        "interpolate",
                        Zips.write(file("keys.zip"), keys),
                        "--out",
                        file("filled.zip"),
                        "--labels",
                        file("run.tif"))
                .succeeds();
        assertEquals(
                Set.of(2000, 500), new HashSet<>(exported(file("filled.zip")).values()));
        assertEquals(counts(IJ.openImage(file("run.tif").toString())), exported(file("filled.zip")));
        assertEquals(1000, Lists.sum(exported(file("keys.zip")).values(), count -> count));
        Cli.run(
                        "export",
                        file("filled.zip"),
                        "--table",
                        file("t.csv"),
                        "--mesh",
                        file("m.stl"),
                        "--picture",
                        file("p.png"),
                        "--z-step",
                        2,
                        "--pixel-size",
                        1)
                .succeeds();
        assertEquals(5000, Lists.sum(Cli.rows(file("t.csv")), row -> Double.parseDouble(row.get("volume"))), 100);
    }

    private Path painted(String name, int first, int second) {
        ImagePlus image = IJ.createImage(name, "16-bit black", 80, 50, 1);
        image.getProcessor().setValue(first);
        image.getProcessor().fillRect(5, 5, 20, 20);
        image.getProcessor().setValue(second);
        image.getProcessor().fillRect(40, 5, 30, 30);
        IJ.saveAsTiff(image, file(name).toString());
        return file(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"zip", "geojson", "json", "nii.gz", "seg.nrrd", "png"})
    void valuesOutlastEachFormat(String extension) {
        String option = extension.matches("zip|.*json") ? "--out" : "--labels";
        Cli.run("export", painted("in.tif", 700, 3), option, file("between." + extension))
                .succeeds();
        assertEquals(Map.of(700, 400, 3, 900), exported(file("between." + extension)));
    }

    @Test
    void aMaskKeepsItsValue() {
        assertEquals(Map.of(255, 1300), exported(painted("mask.tif", 255, 255)));
    }

    @Test
    void aConsensusOfClassesKeepsTheirValues() {
        Cli.run("average", painted("a.tif", 7, 3), painted("b.tif", 7, 3), "--out", file("mean.zip"))
                .succeeds();
        assertEquals(Map.of(7, 400, 3, 900), exported(file("mean.zip")));
    }

    @Test
    void aConsensusOfMasksKeepsTheirValueUnlessItIsWhite() {
        Cli.run("average", painted("a.tif", 1, 1), painted("b.tif", 1, 1), "--out", file("one.zip"))
                .succeeds();
        assertEquals(Map.of(1, 1300), exported(file("one.zip")));
        Cli.run("average", painted("c.tif", 255, 255), painted("d.tif", 255, 255), "--out", file("white.zip"))
                .succeeds();
        assertEquals(Map.of(1, 400, 2, 900), exported(file("white.zip")));
    }

    @Test
    void theApiGivesLabelsAndATable() {
        MeanContour.Result result = MeanContour.export(
                Input.ofRois(List.of(square("cell", 10, 20), square("cell", 50, 30))), Options.defaults());
        assertEquals(Map.of(1, 400, 2, 900), counts(result.labels()));
        assertEquals(900, result.table().getValue("area", 1));
    }

    @Test
    void whatCannotBeExportedIsRefused() {
        Path set = Zips.write(file("flat.zip"), twoExperts());
        Cli.run("export", set).fails(2, "Nothing would be written");
        Cli.run("export", set, "--mesh", file("m.stl")).fails(1, "slices of a stack");
        Cli.run("export", set, "--out", set, "--overwrite").fails(1, "one of the inputs");
    }
}
