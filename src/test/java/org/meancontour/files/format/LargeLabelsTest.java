package org.meancontour.files.format;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.process.ImageProcessor;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.files.format.catalog.Formats;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.work.Lists;
import org.meancontour.support.InFolder;
import org.meancontour.support.Shapes;
import org.meancontour.support.Zips;

/** Label images beyond 8192 x 8192 pixels, and the limits that remain. */
class LargeLabelsTest extends InFolder {
    @ParameterizedTest
    @ValueSource(strings = {"tif", "png", "nrrd"})
    void aMosaicIsWrittenAndReadBack(String extension) {
        Zips.write(at("a.zip"), new Roi(10, 20, 30, 40), new Roi(8950, 7950, 50, 50));
        run("average @a.zip @a.zip --labels @o." + extension).succeeds();
        AnnotationSet back = Formats.read(at("o." + extension), new Reading(false));
        assertEquals(List.of(9000, 8000), List.of(back.grid.width, back.grid.height));
        assertEquals(
                List.of(new Envelope(10, 40, 20, 60), new Envelope(8950, 9000, 7950, 8000)),
                Lists.map(back.annotations, each -> each.region.bounds()));
    }

    @Test
    void imageJReadsAStackOfSeveralStripsToAPlane() {
        Zips.write(at("a.zip"), Shapes.on(1, new Roi(2090, 2090, 10, 10)), Shapes.on(3, new Roi(2090, 2090, 10, 10)));
        run("interpolate @a.zip --labels @o.tif").succeeds();
        ImagePlus image = IJ.openImage(at("o.tif").toString());
        for (int slice = 1; slice <= 3; slice++) {
            ImageProcessor plane = image.getStack().getProcessor(slice);
            assertEquals(List.of(100, 1), List.of(plane.getHistogram()[1], plane.get(2090, 2099)));
        }
    }

    /** One key is no input for a fill, so the label image's refusal must come before the job's. */
    @ParameterizedTest
    @CsvSource({
        "o.nii --width 40000, 32",
        "o.png --depth 2, one plane",
        "o.nrrd --width 50000 --height 50000, voxels",
        "o.tif --width 1000000 --height 1000000 --depth 100000, MB free",
        "o.tif --cubic --z-step 1000000, planes"
    })
    void limitsAreCheckedBeforeTheWork(String output, String cause) {
        Zips.write(at("a.zip"), Shapes.on(1, new Roi(0, 0, 10, 10)));
        run("interpolate @a.zip --labels @" + output).fails(1, cause);
    }
}
