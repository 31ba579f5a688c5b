package org.meancontour.files.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meancontour.support.Shapes.assertContains;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.io.FileSaver;
import ij.process.ByteProcessor;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meancontour.files.format.catalog.Formats;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Spacing;
import org.meancontour.model.note.Sentences;
import org.meancontour.model.work.Refusal;
import org.meancontour.support.Cli;
import org.meancontour.support.ForeignFiles;
import org.meancontour.support.Zips;

/** Masks and label stacks as other programs write them. */
class MaskKindsTest {
    private static final double DISC = Math.PI * 20 * 20;

    @TempDir
    Path folder;

    private Path picture(String name, Color back, Color front, boolean smooth) throws IOException {
        BufferedImage image = new BufferedImage(
                120, 64, back.getAlpha() == 0 ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = image.createGraphics();
        pen.setColor(back);
        pen.fillRect(0, 0, 120, 64);
        pen.setColor(front);
        pen.setRenderingHint(
                RenderingHints.KEY_ANTIALIASING,
                smooth ? RenderingHints.VALUE_ANTIALIAS_ON : RenderingHints.VALUE_ANTIALIAS_OFF);
        pen.fillOval(10, 10, 40, 40);
        pen.fillOval(70, 12, 40, 40);
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        assertTrue(ImageIO.write(image, FileNames.extension(name), file.toFile()));
        return file;
    }

    private static AnnotationSet read(Path file) {
        return Formats.read(file, new Reading(false));
    }

    private AnnotationSet tiff(String description, int pages, ForeignFiles.Voxel voxel) throws IOException {
        return read(Files.write(folder.resolve("a.tif"), ForeignFiles.tiff(description, pages, voxel)));
    }

    private static boolean inBox(int x, int y) {
        return x >= 2 && x < 5 && y >= 2 && y < 6;
    }

    @ParameterizedTest
    @CsvSource({
        "png,ffffffff,ff000000,false",
        "png,ffffffff,ffcc2200,true",
        "png,ff000000,ffffffff,true",
        "png,00000000,ff000000,true",
        "png,00000000,8000ff00,true",
        "jpg,ff000000,ffffffff,false",
        "jpg,ffffffff,ff0000ff,true",
        "gif,ffffffff,ff000000,true",
        "gif,00000000,ff000000,false",
        "bmp,ffffffff,ff000000,false"
    })
    void twoDiscsAreTwoDiscs(String format, String back, String front, boolean smooth) throws IOException {
        AnnotationSet set = read(picture(
                "a." + format,
                new Color(Integer.parseUnsignedInt(back, 16), true),
                new Color(Integer.parseUnsignedInt(front, 16), true),
                smooth));
        assertEquals(2, set.annotations.size());
        set.annotations.forEach(disc -> assertEquals(DISC, disc.region.area(), 0.02 * DISC));
    }

    @Test
    void manySmallLabelsAreNoSoftMask() throws IOException {
        ByteProcessor pixels = new ByteProcessor(80, 80);
        for (int label = 1; label <= 255; label++) {
            pixels.setValue(label);
            pixels.fill(
                    new Roi(label % 16 * 5, label / 16 * 5, label == 255 ? 5 : 2 + label % 3, label == 255 ? 5 : 3));
        }
        Path file = Files.write(folder.resolve("a.tif"), new FileSaver(new ImagePlus("", pixels)).serialize());
        assertEquals(255, read(file).annotations.size());
    }

    @Test
    void aBackgroundOfOneIsFoundAndCanBeOverridden() throws IOException {
        AnnotationSet set = tiff("plain", 1, (x, y, z) -> inBox(x, y) ? 2 : 1);
        assertEquals(12, set.annotations.get(0).region.area());
        assertContains("background is taken to be 1", Sentences.of(set.remarks));
        Reading other = new Reading(false, OptionalLong.of(2), Reading.ANY_AXIS, Optional.empty());
        assertEquals(
                64 - 12,
                Formats.read(folder.resolve("a.tif"), other)
                        .annotations
                        .get(0)
                        .region
                        .area());
    }

    @Test
    void omeXmlGivesAxesAndCalibration() throws IOException {
        AnnotationSet set = tiff(
                "<OME><Pixels DimensionOrder=\"XYZCT\" SizeZ=\"3\" SizeC=\"2\""
                        + " PhysicalSizeX=\"0.25\" PhysicalSizeZ=\"2000\""
                        + " PhysicalSizeZUnit=\"nm\"/></OME>",
                6,
                (x, y, page) -> page == 4 && inBox(x, y) ? 7 : 0);
        assertEquals(new Spacing(0.25, 0.25, 2, "um"), set.grid.spacing);
        assertEquals(new Plane(2, 2, 1), set.annotations.get(0).position.on(set.grid));
    }

    @Test
    void resolutionInCentimetresIsConvertedAndOriginAndIntervalAreKept() throws IOException {
        AnnotationSet set = tiff(
                "ImageJ=1.53\nimages=3\nframes=3\nunit=um\nxorigin=4\nfinterval=30\n",
                3,
                (x, y, t) -> t != 1 && inBox(x, y) ? 7 : 0);
        assertEquals(2.5, set.grid.spacing.x, 1e-9);
        Cli.run("interpolate", folder.resolve("a.tif"), "--labels", folder.resolve("b.tif"))
                .succeeds();
        ImagePlus back = IJ.openImage(folder.resolve("b.tif").toString());
        assertEquals(
                List.of(3.0, 4.0, 30.0),
                List.of(
                        (double) back.getNFrames(),
                        back.getCalibration().xOrigin,
                        back.getCalibration().frameInterval));
    }

    @Test
    void axesThatCannotBeKnownAndEntitiesAreRefused() throws IOException {
        assertEquals(
                new Plane(1, 3, 2), tiff("{\"shape\": [2, 3, 8, 8], \"axes\": \"TZYX\"}", 6, (x, y, z) -> 0).grid.last);
        assertContains(
                "does not say which axes",
                assertThrows(Refusal.class, () -> tiff("{\"shape\": [2, 3, 8, 8]}", 6, (x, y, z) -> 0))
                        .getMessage());
        assertContains(
                "entities",
                assertThrows(
                                Refusal.class,
                                () -> tiff(
                                        "<!DOCTYPE OME [<!ENTITY a \"1\">]><OME><Pixels" + " SizeZ=\"&a;\"/></OME>",
                                        1,
                                        (x, y, z) -> 0))
                        .getMessage());
    }

    @Test
    void numberedSlicesAreOneStackInTheOrderOfTheirNumbers() throws IOException {
        for (int z = 8; z <= 11; z++) {
            picture("slices/m" + z + ".png", Color.BLACK, z % 3 == 2 ? Color.WHITE : Color.BLACK, false);
        }
        Cli.run("interpolate", folder.resolve("slices"), "--table", folder.resolve("t.csv"))
                .succeeds();
        assertEquals(
                4 * DISC,
                Double.parseDouble(Cli.rows(folder.resolve("t.csv")).get(0).get("volume")),
                0.08 * DISC);
    }

    @Test
    void anEarlierOutputIsNoExpertAndAnImageBesideASetCalibratesIt() throws IOException {
        Path project = folder.resolve("project");
        Zips.write(project.resolve("ann/a.zip"), new Roi(1, 1, 4, 4));
        Zips.write(project.resolve("bo/a.zip"), new Roi(1, 1, 4, 4));
        Files.write(project.resolve("ann/a.tif"), ForeignFiles.tiff("ImageJ=1.53\nunit=um\n", 1, (x, y, z) -> x * y));
        Cli.run("average", project, "--out", project.resolve("means"), "--labels", project.resolve("labels"))
                .succeeds();
        Cli.run("average", project, "--object-table", folder.resolve("t.csv")).succeeds();
        Map<String, String> row = Cli.rows(folder.resolve("t.csv")).get(0);
        assertEquals("2", row.get("outlines"));
        assertEquals(16 * 2.5 * 2.5, Double.parseDouble(row.get("area")), 0.01);
    }
}
