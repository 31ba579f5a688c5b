package org.meancontour.files.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meancontour.files.format.catalog.Formats;
import org.meancontour.support.Cli;
import org.meancontour.support.ForeignFiles;
import org.meancontour.support.LabelStack;

/** LabelMe's and CVAT's files. */
class DrawingToolsTest {
    @TempDir
    Path folder;

    @Test
    void labelMesShapesOfOneGroupAreOneObject() throws IOException {
        Path file = Files.writeString(folder.resolve("a.json"), ForeignFiles.LABELME);
        Map<String, Double> areas = new HashMap<>();
        Formats.read(file, new Reading(false))
                .annotations
                .forEach(each -> assertNull(areas.put(each.className, each.region.area())));
        assertEquals(10 * 10 + 5 * 4, areas.get("dog"), 1e-6);
        assertEquals(Math.PI * 25, areas.get("ball"), 0.3);
    }

    @Test
    void cvatsOwnShapesAreReplacedAndOutsideIsAnAbsence() throws IOException {
        Path file = Files.writeString(folder.resolve("annotations.xml"), ForeignFiles.CVAT);
        Cli.run("interpolate", file, "--labels", folder.resolve("o.tif")).succeeds();
        LabelStack expected = LabelStack.of(
                60, 40, 7, (x, y, z) -> (z < 4 || z == 7) && x > 2 * z - 2 && x < 2 * z + 8 && y > 5 && y < 15 ? 1 : 0);
        assertEquals(0, LabelStack.read(folder.resolve("o.tif")).errorAgainst(expected, z -> true));
    }

    @Test
    void xmlWithEntitiesIsRefused() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.xml"),
                "<!DOCTYPE annotations [<!ENTITY e \"car\">]>" + ForeignFiles.CVAT.replace("\"car\"", "\"&e;\""));
        Cli.run("interpolate", file, "--labels", folder.resolve("o.tif")).fails(1, "a.xml");
    }
}
