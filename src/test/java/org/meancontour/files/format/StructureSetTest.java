package org.meancontour.files.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.meancontour.support.DicomFiles.Contour.square;
import static org.meancontour.support.Shapes.assertContains;

import ij.gui.Roi;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meancontour.files.format.catalog.Alignment;
import org.meancontour.files.format.catalog.Formats;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.support.Cli;
import org.meancontour.support.DicomFiles;
import org.meancontour.support.DicomFiles.Contour;
import org.meancontour.support.LabelStack;
import org.meancontour.support.Shapes;
import org.meancontour.support.Zips;

/** DICOM RT Structure Sets, in and out. Each plane stands for the space half-way to the next. */
class StructureSetTest {
    private static final DicomFiles DICOM = new DicomFiles(true);

    @TempDir
    Path folder;

    private Path at(String name) {
        return folder.resolve(name);
    }

    private Path write(String name, Contour... contours) throws IOException {
        return Files.write(at(name), DICOM.structureSet(List.of(contours)));
    }

    private static String bytes(Path file) throws IOException {
        return Files.readString(file, StandardCharsets.ISO_8859_1);
    }

    /** The area of each outline in square mm, by the name of its structure. */
    private static Map<String, List<Long>> areas(Path file) {
        Map<String, List<Long>> areas = new TreeMap<>();
        for (Annotation each :
                Alignment.of(List.of(Formats.read(file, new Reading(false)))).get(0).annotations) {
            areas.computeIfAbsent(each.name, name -> new ArrayList<>()).add(Math.round(each.region.area()));
        }
        return areas;
    }

    private double volume() throws IOException {
        return Double.parseDouble(Cli.rows(at("t.csv")).get(0).get("volume"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void missingPlanesAreFilledAndAllThatWasDrawnStays(boolean explicit) throws IOException {
        List<Contour> drawn = List.of(
                square("GTV", 0, 0, 20, 0),
                square("GTV", 5, 5, 10, 0),
                square("GTV", 0, 0, 20, 9),
                square("GTV", 5, 5, 10, 9),
                new Contour("iso", "POINT", 1, 2, 3),
                new Contour("wire", "OPEN_NONPLANAR", 0, 0, 0, 4, 5, 6));
        Path file = Files.write(at("rs.dcm"), new DicomFiles(explicit).structureSet(drawn));
        Cli run = Cli.run("interpolate", file, "--z-step", 3, "--out", at("o.dcm"), "--table", at("t.csv"))
                .succeeds();
        assertEquals(Map.of("GTV", List.of(300L, 300L, 300L, 300L)), areas(at("o.dcm")));
        for (Contour contour : drawn) {
            assertContains(contour.text(), bytes(at("o.dcm")));
        }
        assertEquals(4 * 3 * 300, volume(), 36);
        assertEquals(
                List.of("GTV", "mm"),
                Stream.of("name", "unit").map(Cli.rows(at("t.csv")).get(0)::get).toList());
        assertFalse((run.err() + bytes(at("t.csv"))).contains("Phantom"));
        assertContains(DicomFiles.PATIENT, bytes(at("o.dcm")));
    }

    @Test
    void obliquePlanesAreMeasuredAtRightAngles() throws IOException {
        List<Contour> contours = new ArrayList<>();
        for (int height : new int[] {0, 2, 8}) {
            double[] p = square("a", 0, 0, 20, height).points();
            double[] turned = new double[p.length];
            Arrays.setAll(
                    turned,
                    i -> i % 3 == 0 ? p[i] : i % 3 == 1 ? 0.8 * p[i] - 0.6 * p[i + 1] : 0.6 * p[i - 1] + 0.8 * p[i]);
            contours.add(new Contour("a", "CLOSED_PLANAR", turned));
        }
        Cli.run(
                        "interpolate",
                        write("rs.dcm", contours.toArray(Contour[]::new)),
                        "--out",
                        at("o.dcm"),
                        "--table",
                        at("t.csv"))
                .succeeds();
        assertEquals(Map.of("a", Collections.nCopies(5, 400L)), areas(at("o.dcm")));
        assertEquals(5 * 2 * 400, volume(), 40);
    }

    @Test
    void labelsLieOnThePixelsOfAnUnevenSeries() throws IOException {
        Path series = DICOM.series(at("ct"), 22, 20, 18, 10, 2, 0, -2);
        Path file = write("rs.dcm", square("a", 0, 10, 20, 0), square("a", 0, 10, 20, 20));
        Cli.run("interpolate", file, "--image", series, "--labels", at("o.tif"), "--table", at("t.csv"))
                .succeeds();
        LabelStack expected =
                LabelStack.of(40, 40, 7, (x, y, z) -> x > 5 && x < 15 && y > 10 && y < 20 && z > 1 && z < 7 ? 10 : 0);
        assertEquals(0, LabelStack.read(at("o.tif")).errorAgainst(expected, z -> true));
        assertEquals(22 * 400, volume(), 88);
    }

    @Test
    void roisOnASeriesBecomeAStructureSet() throws IOException {
        Path keys = Zips.write(
                at("keys.zip"),
                Shapes.on(1, Shapes.named("cord", new Roi(5, 5, 10, 10))),
                Shapes.on(3, Shapes.named("cord", new Roi(5, 5, 10, 10))));
        Cli.run("interpolate", keys, "--image", DICOM.series(at("ct"), 0, 3, 6), "--out", at("o.dcm"))
                .succeeds();
        assertEquals(Map.of("cord", List.of(400L, 400L, 400L)), areas(at("o.dcm")));
        assertContains("20\\20\\3", bytes(at("o.dcm")));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void structuresPairByTheirWholeNameAndMayOverlap(boolean fill) throws IOException {
        List<Path> files = new ArrayList<>();
        for (int shift : new int[] {-1, 1}) {
            List<Contour> contours = new ArrayList<>(List.of(new Contour("iso", "POINT", 1, 2, 3)));
            for (int z : new int[] {0, 2}) {
                contours.addAll(List.of(square("GTV-1", 2 + shift, 0, 30, z), square("GTV-2", 2 - shift, 1, 32, z)));
            }
            Collections.rotate(contours, shift);
            files.add(write(shift + "rs.dcm", contours.toArray(Contour[]::new)));
        }
        Cli.run("average", files.get(0), files.get(1), "--fill=" + fill, "--out", at("o.dcm"))
                .succeeds();
        Map<String, List<Long>> areas = areas(at("o.dcm"));
        assertEquals(Set.of("GTV-1", "GTV-2"), areas.keySet());
        assertEquals(900, areas.get("GTV-1").get(1), 9);
        assertEquals(1024, areas.get("GTV-2").get(1), 10);
        assertContains("1.000\\2.000\\3.000", bytes(at("o.dcm")));
    }

    @Test
    void aFileThatIsCutOffAnywhereIsRefusedAndNothingIsWritten() throws IOException {
        byte[] whole = DICOM.structureSet(List.of(square("a", 0, 0, 20, 0), square("a", 0, 0, 20, 4)));
        for (int length = 100; length < whole.length; length += 7) {
            Cli.run("interpolate", Files.write(at("cut.dcm"), Arrays.copyOf(whole, length)), "--out", at("o.dcm"))
                    .fails(1, "cut.dcm");
            assertFalse(Files.exists(at("o.dcm")));
        }
    }

    @Test
    void aLabelImageSaysThatOverlappingStructuresLoseVoxels() throws IOException {
        Path file = write(
                "rs.dcm",
                square("PTV", 0, 0, 20, 0),
                square("PTV", 0, 0, 20, 2),
                square("GTV", 5, 5, 9, 0),
                square("GTV", 5, 5, 9, 2));
        assertContains(
                "overlap",
                Cli.run("interpolate", file, "--labels", at("o.nii")).succeeds().err());
        assertFalse(Cli.run("interpolate", file, "--labels", at("o.seg.nrrd"))
                .succeeds()
                .err()
                .contains("overlap"));
    }
}
