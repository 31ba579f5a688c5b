package org.meancontour.files.format;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.meancontour.support.Shapes.assertContains;

import ij.gui.Roi;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meancontour.files.format.catalog.Alignment;
import org.meancontour.files.format.catalog.Formats;
import org.meancontour.support.DicomFiles;
import org.meancontour.support.ForeignFiles;
import org.meancontour.support.ForeignFiles.Voxel;
import org.meancontour.support.InFolder;
import org.meancontour.support.Shapes;
import org.meancontour.support.Zips;

/** Scans lie where ITK puts them. The block is 4 x 4 voxels on the first and fifth slice. */
class ScannerGeometryTest extends InFolder {
    private static final int[] SIZE = {12, 12, 5};
    private static final Voxel BLOCK = (i, j, k) -> k % 4 == 0 && i >= 3 && i < 7 && j >= 4 && j < 8 ? 1 : 0;
    private static final DicomFiles DICOM = new DicomFiles(true);

    private void nrrd(String name, int step, int first, String more) throws IOException {
        String fields = "space: left-posterior-superior\nspace directions: (%d,0,0) (0,%<d,0) (0,0,%d)\n"
                .formatted(step, Math.abs(step));
        write(name, ForeignFiles.nrrd(SIZE, fields + "space origin: (" + first + ",0,0)\n" + more, BLOCK));
    }

    /** Its qform is the identity, and its sform lies two voxels to the right. */
    private void nifti(int qform, int sform, int unit, float step) throws IOException {
        ByteBuffer file = ByteBuffer.wrap(
                ForeignFiles.nifti(SIZE, new float[] {step, 0, 0, 2 * step, 0, step, 0, 0, 0, 0, step, 0}, BLOCK));
        file.putFloat(80, step).putFloat(84, step).putFloat(88, step).put(123, (byte) unit);
        write(
                "a.nii",
                file.putShort(252, (short) qform).putShort(254, (short) sform).array());
    }

    private String text(String name) throws IOException {
        return Files.readString(at(name), StandardCharsets.ISO_8859_1);
    }

    private ByteBuffer header(String name) throws IOException {
        return ByteBuffer.wrap(Files.readAllBytes(at(name))).order(ByteOrder.LITTLE_ENDIAN);
    }

    @ParameterizedTest
    @CsvSource({
        "1,2,-1,0,qform is taken",
        "1,1,-1,-2,sform is taken",
        "0,2,-1,-2,consensus",
        "0,0,1,0,consensus",
        "1,0,1,0,voxel for voxel"
    })
    void aNiftiAgreesWithItsCopyFromItk(int qform, int sform, int step, int origin, String note) throws IOException {
        nifti(qform, sform, 2, 1);
        nrrd("b.nrrd", step, origin, "");
        assertEquals(List.of("16 1", "16 1"), rows("average @a.nii @b.nrrd", "area", "dice"));
        assertContains(note, run("average @a.nii @b.nrrd --out @o.zip").err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"o.nrrd", "o.seg.nrrd"})
    void aNrrdIsWrittenInMillimetres(String name) throws IOException {
        nifti(0, 1, 3, 500);
        run("interpolate @a.nii --labels @" + name).succeeds();
        assertContains("directions: (-0.5,0.0,0.0) (0.0,-0.5,0.0) (0.0,0.0,0.5)", text(name));
        assertContains("origin: (-1.0,0.0,0.0)\nspace units: \"mm\"", text(name));
    }

    @Test
    void aNrrdInMicronsKeepsItsSizeAndSaysWhatItkMakesOfIt() throws IOException {
        nrrd("a.nrrd", 500, 0, "space units: \"microns\" \"microns\" \"microns\"\n");
        assertContains(
                "take for mm",
                run("interpolate @a.nrrd --labels @o.nii").succeeds().err());
        assertEquals(
                List.of(3f, 500f),
                List.of((float) header("o.nii").get(123), header("o.nii").getFloat(80)));
        assertContains(
                "to be in mm",
                run("interpolate @a.nrrd --labels @o.nrrd").succeeds().err());
        assertContains("(500.0,0.0,0.0)", text("o.nrrd"));
    }

    private void keys(String name) {
        Zips.write(
                at("keys.zip"),
                Shapes.on(1, Shapes.named(name, new Roi(5, 5, 10, 10))),
                Shapes.on(3, Shapes.named(name, new Roi(5, 5, 10, 10))));
    }

    @Test
    void aTiltedSeriesGetsAnUprightQformAndKeepsItsVolume() throws IOException {
        keys("a");
        DICOM.series(at("ct"), Map.of(0x00200037, "1\\0\\0\\0\\0.96\\-0.28"), 0, 5, 10);
        assertContains(
                "Name the label image .nrrd",
                run("interpolate @keys.zip --image @ct --labels @o.nii")
                        .succeeds()
                        .err());
        ByteBuffer header = header("o.nii");
        assertEquals(1, header.getShort(252));
        assertEquals(5 * 0.96, header.getFloat(88), 1e-5);
        // The qform is a half turn round the axis (0, sin a, cos a), where 2a is the tilt, whose cosine is 0.96.
        assertArrayEquals(
                new double[] {0, 0.1 * Math.sqrt(2), 0.7 * Math.sqrt(2)},
                IntStream.of(256, 260, 264)
                        .mapToDouble(at -> Math.abs(header.getFloat(at)))
                        .toArray(),
                1e-5);
        run("interpolate @keys.zip --image @ct --labels @o.nrrd").succeeds();
        for (String name : List.of("o.nii", "o.nrrd")) {
            assertEquals(
                    3 * 400 * 5 * 0.96,
                    Double.parseDouble(rows("interpolate @" + name + " --image @ct", "volume")
                            .get(0)),
                    0.01);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1.2.3.55,ORIGINAL\\PRIMARY\\LOCALIZER,2",
        "1.2.3.66,ORIGINAL\\PRIMARY\\LOCALIZER,2",
        "1.2.3.55,ORIGINAL,1",
        "1.2.3.66,DERIVED,1"
    })
    void aLocalizerIsPassedOver(String series, String type, int count) throws IOException {
        keys("a");
        DICOM.series(at("ct"), 0, 5, 10);
        DICOM.series(
                at("side"),
                Map.of(0x00080008, type, 0x0020000E, series, 0x00200037, "0\\1\\0\\0\\0\\-1"),
                new double[count]);
        for (Path file : FileNames.list(at("side"))) {
            Files.move(file, at("ct/A" + file.getFileName()));
        }
        assertEquals(List.of("6000"), rows("interpolate @keys.zip --image @ct", "volume"));
    }

    /** In the expected bytes, ^ stands for the escape. */
    @ParameterizedTest
    @CsvSource({
        "\\ISO 2022 IR 149,\uD64D,^$)C\u00C8\u00AB",
        "\\ISO 2022 IR 87,\u5C71\u7530,^$B;3ED^(B",
        "ISO 2022 IR 13\\ISO 2022 IR 87,\uFF94\uFF8F\u5C71\u7530,\u00D4\u00CF^$B;3ED^(J",
        "\\ISO 2022 IR 58,\u5F20,\u00D5\u00C5",
        "'',\u5C71,\u00E5\u00B1\u00B1",
        "'',\u00E9,\u00E9"
    })
    void namesAreWrittenInTheSeriesCharactersAndReadBack(String set, String name, String bytes) throws IOException {
        keys("a" + name + "z");
        DICOM.series(at("ct"), Map.of(0x00080005, set, 0x00100021, "Some issuer", 0x00120062, "YES"), 0, 5, 10);
        run("interpolate @keys.zip --image @ct --out @o.dcm").succeeds();
        for (String kept : List.of("a" + bytes.replace('^', '\u001B') + "z", "Some issuer", "\u0012\0b\0\4\0\0\0YES")) {
            assertContains(kept, text("o.dcm"));
        }
        assertEquals(
                "a" + name + "z",
                Alignment.of(List.of(Formats.read(at("o.dcm"), new Reading(false))))
                        .get(0)
                        .annotations
                        .get(0)
                        .name);
    }
}
