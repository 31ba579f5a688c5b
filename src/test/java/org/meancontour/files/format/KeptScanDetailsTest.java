package org.meancontour.files.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.meancontour.support.Shapes.assertContains;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meancontour.model.work.Lists;
import org.meancontour.support.Cli;
import org.meancontour.support.ForeignFiles;
import org.meancontour.support.ForeignFiles.Voxel;
import org.meancontour.support.LabelStack;

/** The values, ids, names and sizes of NIfTI and NRRD files outlast a run. Three blocks of 10 x 10 voxels stand for objects. */
class KeptScanDetailsTest {
    private static final int[] SIZE = {48, 40, 7};
    private static final float[] PLAIN = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0};
    private static final String DIRECTIONS = "space directions: (1,0,0) (0,1,0) (0,0,1)\n";

    @TempDir
    Path folder;

    private Path at(String name) {
        return folder.resolve(name);
    }

    private Path write(String name, byte[] bytes) throws IOException {
        Files.createDirectories(at(name).getParent());
        return Files.write(at(name), bytes);
    }

    /** The blocks with these values, on every so many of the slices 1 to 5. */
    private static Voxel blocks(int step, int... values) {
        return (i, j, k) -> {
            int block = Math.floorDiv(i - 4, 14);
            boolean inside = block >= 0
                    && block < values.length
                    && (i - 4) % 14 < 10
                    && Math.floorDiv(j - 5 - 8 * block, 10) == 0;
            return inside && k >= 1 && k <= 5 && (k - 1) % step == 0 ? values[block] : 0;
        };
    }

    private Path nifti(String name, Voxel voxel) throws IOException {
        return write(name, ForeignFiles.nifti(SIZE, PLAIN, voxel));
    }

    private List<Map<String, String>> table(Path file) throws IOException {
        Cli.run("interpolate", file, "--table", at("t.csv"), "--overwrite").succeeds();
        return Cli.rows(at("t.csv"));
    }

    private double volume(Path file, int row) throws IOException {
        return Double.parseDouble(table(file).get(row).get("volume"));
    }

    private void assertLabels(Voxel expected, String name) {
        assertArrayEquals(
                LabelStack.of(48, 40, 7, (x, y, z) -> expected.at((int) x, (int) y, z - 1))
                        .planes(),
                LabelStack.read(at(name)).planes());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void segmentsKeepValuesIdsAndTermsAndSpanTheVolume(boolean average) throws IOException {
        String fields = DIRECTIONS + """
                Segment0_Name:=liver
                Segment0_LabelValue:=2
                Segment0_ID:=2.25.101
                Segment0_Tags:=TerminologyEntry:a~SCT^10200004^Liver|
                Segment1_Name:=spleen
                Segment1_LabelValue:=1
                Segment1_ID:=2.25.102
                """;
        byte[] bytes = ForeignFiles.nrrd(SIZE, fields, blocks(4, 2, 1));
        List<Object> call = new ArrayList<>(
                List.of(average ? "average" : "interpolate", write("a.seg.nrrd", bytes), "--labels", at("o.seg.nrrd")));
        call.addAll(2, average ? List.of(write("b.seg.nrrd", bytes)) : List.of());
        Cli.run(call.toArray()).succeeds();
        String header = Files.readString(at("o.seg.nrrd"), StandardCharsets.ISO_8859_1);
        for (String kept : List.of(
                "0_Name:=liver",
                "0_LabelValue:=2",
                "0_ID:=2.25.101",
                "SCT^10200004^Liver",
                "0_Extent:=0 47 0 39 0 6",
                "1_LabelValue:=1",
                "1_ID:=2.25.102")) {
            assertContains(kept, header);
        }
    }

    @Test
    void twoVoxelSizesAreNamed() throws IOException {
        byte[] bytes = ForeignFiles.nifti(SIZE, new float[] {-1, 0, 0, 0, 0, -1, 0, 0, 0, 0, 1, 0}, blocks(1, 1));
        ByteBuffer.wrap(bytes)
                .putFloat(80, 1.5625f)
                .putFloat(84, 1.5625f)
                .putFloat(88, 10)
                .putShort(254, (short) 2);
        assertContains(
                "pixdim",
                Cli.run("interpolate", write("a.nii", bytes), "--out", at("o.zip"))
                        .succeeds()
                        .err());
        assertEquals(500 * 1.5625 * 1.5625 * 10, volume(at("a.nii"), 0), 1);
    }

    @Test
    void aTiltedVolumeIsItsVoxelsTimesTheDeterminant() throws IOException {
        assertEquals(
                1000,
                volume(
                        write(
                                "a.nii",
                                ForeignFiles.nifti(
                                        SIZE, new float[] {1, 0, 0, 0, 0, 1, 1.1547f, 0, 0, 0, 2, 0}, blocks(1, 1))),
                        0),
                0.1);
    }

    @Test
    void aLoneValueStaysInAFillAndInABatch() throws IOException {
        Cli.run("interpolate", nifti("a.nii", blocks(4, 4)), "--labels", at("o.tif"))
                .succeeds();
        assertLabels(blocks(1, 4), "o.tif");
        for (String expert : List.of("x", "y")) {
            nifti(expert + "/one.nii", blocks(1, 1, 2, 3));
            nifti(expert + "/two.nii", blocks(1, 0, 0, 3));
        }
        Cli.run("average", at("x"), at("y"), "--labels", at("out"), "--label-values", "class")
                .succeeds();
        assertLabels(blocks(1, 1, 2, 3), "out/one.tif");
        assertLabels(blocks(1, 0, 0, 3), "out/two.tif");
    }

    @Test
    void otherProgramsFilesDoNotStopABatch() throws IOException {
        nifti("in/x.nii", blocks(4, 1, 2));
        write("in/x.json", "{\"Type\":\"ROI\"}".getBytes(UTF_8));
        write("in/dataset.json", "{\"labels\":{\"background\":0}}".getBytes(UTF_8));
        write("in/settings.xml", "<settings/>".getBytes(UTF_8));
        Cli.run("interpolate", at("in"), "--labels", at("out"), "--labels-format", "tif")
                .succeeds();
        assertLabels(blocks(1, 1, 2), "out/x.tif");
    }

    @Test
    void probabilitiesInBytesAreCutHalfWay() throws IOException {
        Voxel soft = (i, j, k) ->
                k < 1 || k > 5 ? 0 : (int) Math.round(255 / (1 + Math.exp((Math.hypot(i - 23.5, j - 19.5) - 12) / 2)));
        Cli.run("interpolate", nifti("a.nii", soft), "--labels", at("o.tif")).succeeds();
        assertLabels((i, j, k) -> soft.at(i, j, k) > 127 ? 1 : 0, "o.tif");
    }

    @Test
    void scatteredPiecesMeasureTheirVoxels() throws IOException {
        Voxel specks = (i, j, k) ->
                Math.min(i, j) >= 2 && Math.max(i, j) <= 25 && k >= 1 && k <= 5 && (i * j + 11 * k) % 47 == 0
                        ? 2
                        : blocks(1, 0, 0, 1).at(i, j, k);
        Map<String, String> scattered = Lists.filter(
                        table(nifti("a.nii", specks)), row -> row.get("object").equals("2"))
                .get(0);
        assertEquals(67, Double.parseDouble(scattered.get("volume")), 1);
        Voxel turning = (i, j, k) -> k >= 1
                        && k <= 5
                        && Math.abs(i - 19.5) < (k % 2 == 0 ? 1 : 10)
                        && Math.abs(j - 19.5) < (k % 2 == 0 ? 10 : 1)
                ? 1
                : 0;
        assertEquals(200, volume(nifti("b.nii", turning), 0), 4);
    }

    @Test
    void ratersPaintedMasksGiveOneValue() throws IOException {
        for (int shift = -1; shift <= 1; shift++) {
            int by = shift;
            nifti("r" + (shift + 1) + ".nii", (i, j, k) -> blocks(1, 1).at(i - by, j, k));
        }
        Cli.run("average", at("r0.nii"), at("r1.nii"), at("r2.nii"), "--labels", at("o.tif"))
                .succeeds();
        assertLabels(blocks(1, 1), "o.tif");
    }

    @Test
    void mitksNamesAreRead() throws IOException {
        String fields = DIRECTIONS
                + "org.mitk.multilabel.segmentation.labelgroups:=[{\"labels\":[{\"name\":\"liver\",\"value\":1},{\"name\":\"spleen\",\"value\":2}]}]\n";
        assertEquals(
                List.of("liver", "spleen"),
                Lists.map(
                        table(write("a.nrrd", ForeignFiles.nrrd(SIZE, fields, blocks(4, 1, 2)))),
                        row -> row.get("name")));
    }

    @Test
    void anEncodingThatIsNotReadIsNamed() throws IOException {
        Path file = write(
                "a.nrrd", "NRRD0004\ntype: uchar\ndimension: 3\nsizes: 2 2 2\nencoding: bzip2\n\nBZh".getBytes(UTF_8));
        Cli.run("interpolate", file, "--out", at("o.zip")).fails(1, "bzip2");
    }

    @Test
    void scaledLabelsAHairOffWholeNumbersAreThoseNumbers() throws IOException {
        byte[] bytes = ForeignFiles.nifti(SIZE, PLAIN, blocks(4, 85, 170));
        ByteBuffer.wrap(bytes).putFloat(112, 0.035294f);
        Cli.run("interpolate", write("a.nii", bytes), "--labels", at("o.tif")).succeeds();
        assertLabels(blocks(1, 3, 6), "o.tif");
    }
}
