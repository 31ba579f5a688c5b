package org.meancontour.fronts.sample;

import ij.io.FileSaver;
import java.io.IOException;
import java.nio.file.Path;
import org.meancontour.support.Zips;

/** Writes the samples to test-images/. */
public final class SampleFiles {
    private SampleFiles() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of("test-images");
        Samples.experts().forEach((expert, rois) -> Zips.write(folder.resolve("experts/" + expert + ".zip"), rois));
        Zips.write(folder.resolve("stack-keys.zip"), Samples.keys());
        new FileSaver(Samples.cells()).saveAsTiff(folder.resolve("cells.tif").toString());
        new FileSaver(Samples.stack())
                .saveAsZip(folder.resolve("stack-image.zip").toString());
    }
}
