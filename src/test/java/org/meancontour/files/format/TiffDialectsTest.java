package org.meancontour.files.format;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.meancontour.support.Shapes.assertContains;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.io.FileSaver;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meancontour.Input;
import org.meancontour.MeanContour;
import org.meancontour.Options;
import org.meancontour.files.format.catalog.Formats;
import org.meancontour.model.work.Lists;
import org.meancontour.support.ForeignFiles;
import org.meancontour.support.ForeignFiles.Voxel;
import org.meancontour.support.InFolder;
import org.meancontour.support.LabelStack;
import org.meancontour.support.Shapes;
import org.meancontour.support.Zips;

/** TIFFs as programs describe them. The rod is a box of 3 x 4 pixels on the first, fifth and ninth of nine planes. */
class TiffDialectsTest extends InFolder {
    private static final Voxel ROD = (x, y, page) -> page % 9 % 4 == 0 && x >= 2 && x < 5 && y >= 2 && y < 6 ? 1 : 0;

    private void tiff(String description, int pages) throws IOException {
        write("a.tif", ForeignFiles.tiff(description, pages, ROD));
    }

    @Test
    void scifiosAxesAndSizesComeFromItsDescription() throws IOException {
        tiff(
                "SCIFIO=0.45.0\naxes=X,Y,Z,Time\nlengths=8,8,9,3\nscales=1.0,1.0,1.0,1.0\nunits=null,null,null,null\nunit=null\n",
                27);
        assertEquals(
                List.of("1 108 pixel", "2 108 pixel", "3 108 pixel"),
                rows("interpolate @a.tif", "frame", "volume", "unit"));
        tiff(
                "SCIFIO=0.45.0\naxes=X,Y,Z,Channel\nlengths=8,8,9,2\nscales=0.5,0.5,3000.0,1.0\nunits=um,um,nm,null\n",
                18);
        assertEquals(List.of("1 81 um", "2 81 um"), rows("interpolate @a.tif", "channel", "volume", "unit"));
    }

    @Test
    void tifffilesOwnSpacingIsBelieved() throws IOException {
        tiff("{\"shape\": [9, 8, 8], \"spacing\": 2.0, \"unit\": \"\\u00b5m\"}", 9);
        assertEquals(List.of("1350"), rows("interpolate @a.tif", "volume"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ImageJ=1.11a\nimages=9\nchannels=9\n",
                "SCIFIO=1\naxes=X,Y,Channel\nlengths=8,8,9\n",
                "{\"shape\": [1, 9, 8, 8], \"axes\": \"TCYX\"}",
                "<OME><Pixels DimensionOrder=\"XYCZT\" SizeC=\"9\"/></OME>"
            })
    void slicesThatWereSavedAsChannelsAreFilledAsTheRefusalAdvises(String description) throws IOException {
        tiff(description, 9);
        run("interpolate @a.tif --out @o.zip").fails(1, "option axes, as in ZYX");
        assertEquals(
                List.of("1 9 108"),
                rows(
                        "interpolate @a.tif --axes ZYX --unit mm --pixel-size 1 --z-step 1 --image @a.tif",
                        "first",
                        "last",
                        "volume"));
    }

    @Test
    void filesThatDifferOnlyInTheirAxesAgreeAsTheRefusalAdvises() throws IOException {
        tiff("ImageJ=1.11a\nimages=9\nchannels=9\n", 9);
        write("b.tif", ForeignFiles.tiff("ImageJ=1.54\nimages=9\nslices=9\n", 9, ROD));
        run("average @a.tif @b.tif --out @o.zip").fails(1, "option axes");
        assertEquals(List.of("1 1", "5 1", "9 1"), rows("average @a.tif @b.tif --axes ZYX", "slice", "dice"));
        run("interpolate @b.tif --image @a.tif --out @o.zip").fails(1, "option axes");
        assertEquals(List.of("1 9"), rows("interpolate @b.tif --image @a.tif --axes ZYX", "first", "last"));
    }

    @Test
    void axesWithoutNamesAreStatedAsTheRefusalAdvises() throws IOException {
        tiff("{\"shape\": [2, 9, 8, 8]}", 18);
        run("interpolate @a.tif --out @o.zip").fails(1, "2 x 9 x 8 x 8", "option axes", "as in TZYX");
        run("interpolate @a.tif --axes ZYX --out @o.zip").fails(1, "2 x 9 x 8 x 8", "a letter for each");
        run("interpolate @a.tif --axes ZZYX --out @o.zip").fails(2, "axes");
        assertEquals(List.of("1 1 9", "2 1 9"), rows("interpolate @a.tif --axes TZYX", "frame", "first", "last"));
        assertEquals(List.of("1 1 9", "2 1 9"), rows("interpolate @a.tif --axes czyx", "channel", "first", "last"));
    }

    @ParameterizedTest
    @CsvSource({"'', --axes YXZ", "', \"axes\": \"YXZ\"', --linear"})
    void slicesMayBeTheFastestAxis(String named, String option) throws IOException {
        write("a.tif", ForeignFiles.tiff("{\"shape\": [7, 8, 8]" + named + "}", 7, (z, x, y) -> ROD.at(x, y, z)));
        run("interpolate @a.tif --labels @o.tif " + option).succeeds();
        assertArrayEquals(
                LabelStack.of(8, 7, 8, (x, y, z) -> z <= 5 ? ROD.at((int) x, (int) y, 0) : 0)
                        .planes(),
                LabelStack.read(at("o.tif")).planes());
    }

    @Test
    void theAxesOfAScanAndOfAnOpenImageCanBeStatedToo() throws IOException {
        write("a.nrrd", ForeignFiles.nrrd(new int[] {8, 8, 9}, "spacings: 1 1 1\n", ROD));
        run("interpolate @a.nrrd --axes TYX --labels @o.tif").succeeds();
        assertEquals(9, IJ.openImage(at("o.tif").toString()).getNFrames());
        ImagePlus channels = LabelStack.of(8, 8, 9, (x, y, z) -> ROD.at((int) x, (int) y, z - 1))
                .image();
        channels.setDimensions(9, 1, 1);
        assertEquals(
                6,
                MeanContour.interpolate(
                                Input.ofLabels(channels), Options.defaults().axes("ZYX"))
                        .rois()
                        .size());
    }

    @Test
    void thePlanesOfAnOmeTiffComeFromTheFilesThatItNames() throws IOException {
        String block =
                "<TiffData FirstZ=\"%d\" IFD=\"0\"><UUID FileName=\"z%<d.ome.tif\">urn:uuid:%<d</UUID></TiffData>";
        for (int z : List.of(0, 1, 2)) {
            String xml = "<OME UUID=\"urn:uuid:" + z + "\"><Pixels SizeZ=\"3\">" + block.formatted(0)
                    + block.formatted(1) + block.formatted(2) + "</Pixels></OME>";
            write(
                    "z" + z + ".ome.tif",
                    ForeignFiles.tiff(xml, 1, (x, y, page) -> x >= 1 && x < 3 + z && y >= 2 && y < 6 ? 1 : 0));
        }
        Files.move(at("z0.ome.tif"), at("renamed.tif"));
        assertEquals(
                List.of(8.0, 12.0, 16.0),
                Lists.map(Formats.read(at("renamed.tif"), new Reading(false)).annotations, each -> each.region.area()));
        Files.delete(at("z2.ome.tif"));
        run("interpolate @renamed.tif --out @o.zip").fails(1, "z2.ome.tif");
    }

    @Test
    void planesThatAreNotThereAreNeverMadeUp() throws IOException {
        tiff("<OME><Pixels SizeZ=\"2\"/></OME>", 1);
        run("interpolate @a.tif --out @o.zip").fails(1, "states 2 planes, but it holds 1");
        tiff("<OME><BinaryOnly MetadataFile=\"a.companion.ome\"/></OME>", 9);
        run("interpolate @a.tif --out @o.zip").fails(1, "a.companion.ome");
    }

    private void decorated(String name, int left, Roi... overlay) throws IOException {
        ImagePlus image = LabelStack.of(60, 60, 1, (x, y, z) -> x > left && x < left + 20 && y > 20 && y < 30 ? 255 : 0)
                .image();
        image.setOverlay(new Overlay());
        Stream.of(overlay).forEach(image.getOverlay()::add);
        write(name, new FileSaver(image).serialize());
    }

    @ParameterizedTest
    @ValueSource(strings = {"|SB|", "|CB|", "|GRID|"})
    void decorationIsNoOutline(String name) throws IOException {
        Roi bar = Shapes.named(name, new Roi(40, 50, 15, 3));
        decorated("a.tif", 10, bar);
        assertEquals(List.of("200"), rows("average @a.tif @a.tif", "area"));
        Zips.write(at("a.zip"), bar, new Roi(5, 5, 6, 6));
        assertEquals(List.of("36"), rows("average @a.zip @a.zip", "area"));
    }

    @Test
    void outlinesOverAMaskAreTakenWithANote() throws IOException {
        decorated("a.tif", 10, new Roi(5, 5, 6, 6));
        assertEquals(List.of("36"), rows("average @a.tif @a.tif", "area"));
        assertContains(
                "the outlines of the overlay are taken",
                run("average @a.tif @a.tif --out @o.zip").err());
    }

    @Test
    void imageJsZipAndOtherExtensionsAreRead() throws IOException {
        byte[] tiff = ForeignFiles.tiff("ImageJ=1.54\nimages=9\nslices=9\nunit=pixel\n", 9, ROD);
        Zips.write(at("in/a.zip"), Map.of("a.tif", tiff), StandardCharsets.UTF_8);
        write("in/b.btf", tiff);
        write("in/c.ome.TF8", tiff);
        assertEquals(
                List.of("a 1 9", "b 1 9", "c.ome 1 9"), rows("interpolate @in --image @in", "image", "first", "last"));
    }

    /** One row of four pixels in one strip. */
    private Path row(ByteOrder order, int bits, int format, int compression, int predictor, byte[] strip)
            throws IOException {
        ByteBuffer tiff = ByteBuffer.allocate(200 + strip.length).order(order);
        tiff.putShort((short) (order == ByteOrder.BIG_ENDIAN ? 0x4D4D : 0x4949))
                .putShort((short) 42)
                .putInt(8)
                .putShort((short) 8);
        for (int[] tag : new int[][] {
            {256, 4},
            {257, 1},
            {258, bits},
            {259, compression},
            {273, 200},
            {279, strip.length},
            {317, predictor},
            {339, format}
        }) {
            tiff.putShort((short) tag[0]).putShort((short) 4).putInt(1).putInt(tag[1]);
        }
        return write("row.tif", tiff.put(200, strip).array());
    }

    private static List<String> labels(Path file) {
        return Lists.map(
                Formats.read(file, new Reading(false).withBackground(0)).annotations,
                each -> each.name + ": " + each.region.area());
    }

    @Test
    void floatsWithTheirPredictorAndPixelsOfFourBitsAreRead() throws IOException {
        // 0, 1, 1 and 3 are the floats 0, 3F800000, 3F800000 and 40400000. Their first bytes come first, each as a
        // difference.
        byte[] differences = {0, 0x3F, 0, 1, -0x40, -0x80, 0, -0x40, -0x40, 0, 0, 0, 0, 0, 0, 0};
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(differences);
        }
        for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
            assertEquals(
                    List.of("label 1: 2.0", "label 3: 1.0"), labels(row(order, 32, 3, 8, 3, packed.toByteArray())));
        }
        assertEquals(
                List.of("label 1: 2.0", "label 11: 1.0"),
                labels(row(ByteOrder.BIG_ENDIAN, 4, 1, 1, 1, new byte[] {0x01, 0x1B})));
    }

    @ParameterizedTest
    @CsvSource({"7,JPEG", "50000,Zstandard", "4,CCITT", "999,number 999"})
    void aCompressionThatIsNotReadIsNamed(int code, String name) throws IOException {
        row(ByteOrder.BIG_ENDIAN, 8, 1, code, 1, new byte[4]);
        run("interpolate @row.tif --out @o.zip").fails(1, "compression is " + name);
    }
}
