package org.meancontour.files.format;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.meancontour.support.Shapes.assertContains;
import static org.meancontour.support.Shapes.named;
import static org.meancontour.support.Shapes.on;

import ij.gui.Roi;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.files.format.catalog.Formats;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.work.Lists;
import org.meancontour.support.Cli;
import org.meancontour.support.ForeignFiles;
import org.meancontour.support.Zips;

/** GeoJSON, COCO, NIfTI and NRRD, in and out. */
class ExchangeTest {
    private static final int[] SIZE = {7, 20, 24};
    private static final float[] SFORM = {0, 0, -1, 30, 0, 1, 0, -5, 1, 0, 0, 100};

    @TempDir
    Path folder;

    private static AnnotationSet read(Path file) {
        return Formats.read(file, new Reading(false));
    }

    private static int box(int i, int j, int k) {
        return i >= 1 && i <= 5 && j >= 3 && j < 13 && k >= 4 && k < 20 ? 1 : 0;
    }

    private Path keys() throws IOException {
        return Files.write(
                folder.resolve("keys.nii"),
                ForeignFiles.nifti(SIZE, SFORM, (i, j, k) -> i % 4 == 1 ? box(i, j, k) : 0));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,geojson", "UTF-16,json", "x-UTF-16LE-BOM,zip", "UTF-16LE,geojson.gz"})
    void holesNamesAndClassesOutlastEveryEncodingAndFormat(String encoding, String format) throws IOException {
        Path first = Files.writeString(
                folder.resolve("a.geojson"), ForeignFiles.GEOJSON.replace("\n", "\r\n"), Charset.forName(encoding));
        Path second = Files.writeString(folder.resolve("b.json"), "\ufeff" + ForeignFiles.GEOJSON);
        assertEquals("\u7d30\u80de", read(first).annotations.get(0).name);
        Cli.run("average", first, second, "--out", folder.resolve("mean." + format))
                .succeeds();
        Annotation mean = read(folder.resolve("mean." + format)).annotations.get(0);
        assertEquals(40 * 40 - 10 * 10, mean.region.area(), 0.01);
        assertEquals("\u041e\u043f\u0443\u0445\u043e\u043b\u044c", mean.className);
    }

    @Test
    void cocoRunsGoDownColumnsAndPolygonsAreUnited() throws IOException {
        List<Annotation> all = read(Files.writeString(folder.resolve("a.json"), ForeignFiles.COCO)).annotations;
        assertEquals(List.of(6.0, 6.0, 7.0), Lists.map(all, each -> each.region.area()));
        assertEquals(new Envelope(1, 4, 1, 3), all.get(1).region.bounds());
        assertEquals("cell", all.get(0).className);
    }

    @Test
    void aCocoFileIsABatchOfImagesAndAnnotators() throws IOException {
        List<String> images = new ArrayList<>();
        List<String> outlines = new ArrayList<>();
        for (int id = 0; id < 4; id++) {
            images.add("{\"id\":%d,\"file_name\":\"img%d.png\",\"annotator\":\"r%d\"}".formatted(id, id / 2, id % 2));
            outlines.add("{\"image_id\":%d,\"category_id\":5,\"segmentation\":[[0,0,20,0,20,20,0,20]]}".formatted(id));
        }
        Path file = Files.writeString(
                folder.resolve("all.json"), "{\"images\":" + images + ",\"annotations\":" + outlines + "}");
        Cli.run("average", file, "--out", folder.resolve("means.json")).succeeds();
        assertEquals(
                List.of("img0.png", "img1.png"),
                Lists.map(Formats.archived(folder.resolve("means.json")), each -> each.image));
        Cli.run("average", file, "--out", folder.resolve("means"), "--out-format", "geojson")
                .succeeds();
        assertEquals(
                400,
                read(folder.resolve("means/img1.geojson"))
                        .annotations
                        .get(0)
                        .region
                        .area(),
                0.01);
    }

    @Test
    void keysAlongTheFirstAxisAreFilledOnTheirOwnGrid() throws IOException {
        Cli.run("interpolate", keys(), "--labels", folder.resolve("out.nii")).succeeds();
        byte[] expected = ForeignFiles.nifti(SIZE, SFORM, ExchangeTest::box);
        byte[] written = Files.readAllBytes(folder.resolve("out.nii"));
        assertArrayEquals(
                Arrays.copyOfRange(expected, 352, expected.length), Arrays.copyOfRange(written, 352, written.length));
        float[] sform = new float[12];
        ByteBuffer.wrap(written, 280, 48)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asFloatBuffer()
                .get(sform);
        assertArrayEquals(SFORM, sform);
    }

    private Path croppedInLps(String origin) throws IOException {
        return Files.write(
                folder.resolve("bo.nrrd"),
                ForeignFiles.nrrd(
                        new int[] {18, 12, 5},
                        "space: left-posterior-superior\n"
                                + "space directions: (1,0,0) (0,1,0) (0,0,1)\n"
                                + "space origin: "
                                + origin
                                + "\n",
                        (i, j, k) -> k % 2 == 0 ? box(k + 1, 13 - j, i + 3) : 0));
    }

    @Test
    void ratersOnOtherGridsAreAlignedOrRefused() throws IOException {
        Cli.run(
                        "average",
                        keys(),
                        croppedInLps("(-27,-8,101)"),
                        "--fill",
                        "--solid-table",
                        folder.resolve("t.csv"),
                        "--labels",
                        folder.resolve("m.nrrd"))
                .succeeds();
        Map<String, String> row = Cli.rows(folder.resolve("t.csv")).get(0);
        assertEquals(1, Double.parseDouble(row.get("dice")), 1e-3);
        assertEquals(5 * 10 * 16, Double.parseDouble(row.get("volume")), 1);
        assertContains(
                "space origin: (-30.0,5.0,100.0)",
                Files.readString(folder.resolve("m.nrrd"), StandardCharsets.ISO_8859_1));
        Cli.run("average", keys(), croppedInLps("(-27.5,-8,101)"), "--out", folder.resolve("m.zip"))
                .fails(1, "bo.nrrd", "do not coincide");
    }

    @Test
    void nestedObjectsBecomeSegmentsOnTwoLayers() {
        Path keys = Zips.write(
                folder.resolve("keys.zip"),
                on(1, named("cell", new Roi(0, 0, 30, 30))),
                on(3, named("cell", new Roi(0, 0, 30, 30))),
                on(1, named("nucleus", new Roi(9, 9, 10, 10))),
                on(3, named("nucleus", new Roi(9, 9, 10, 10))));
        Cli.run("interpolate", keys, "--labels", folder.resolve("a.seg.nrrd")).succeeds();
        Map<String, Double> voxels = new HashMap<>();
        read(folder.resolve("a.seg.nrrd"))
                .annotations
                .forEach(each -> voxels.merge(each.className, each.region.area(), Double::sum));
        assertEquals(Map.of("cell", 2700.0, "nucleus", 300.0), voxels);
    }

    @Test
    void nestingSizesAndOtherFoldersAreRefused() throws IOException {
        Map<String, String> files = Map.of(
                "deep.geojson",
                "{\"a\":" + "[".repeat(100_000),
                "huge.nrrd",
                "NRRD0004\nsizes: 90000 90000 90000\ntype: uchar\nencoding: raw\n\n",
                "away.nhdr",
                "NRRD0004\nsizes: 2 2\ndata file: ../a.raw\n");
        Map<String, String> causes = Map.of(
                "deep.geojson", "nested too deeply", "huge.nrrd", "above the limit", "away.nhdr", "its own folder");
        for (String name : files.keySet()) {
            Cli.run(
                            "interpolate",
                            Files.writeString(folder.resolve(name), files.get(name)),
                            "--out",
                            folder.resolve("out.zip"))
                    .fails(1, name, causes.get(name));
        }
    }
}
