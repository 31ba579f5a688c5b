package org.meancontour.files.format.raster;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.meancontour.files.format.Format;
import org.meancontour.files.format.Reading;
import org.meancontour.files.format.Volume;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.work.Lists;

/** A mask, label image or picture in a format that Java's own readers decode. */
public class PictureFormat implements Format.Reader, Format.ImageReader {
    private final List<String> extensions;

    /** The first extension is also the name that Java knows the format by. */
    public PictureFormat(String... extensions) {
        this.extensions = Lists.frozen(Arrays.asList(extensions));
    }

    @Override
    public final List<String> extensions() {
        return extensions;
    }

    @Override
    public final Volume open(Path path, Reading reading) throws IOException {
        return new ImageIoVolume(path, extensions.get(0));
    }

    @Override
    public final AnnotationSet read(Path path, Reading reading) throws IOException {
        return LabelTracer.trace(open(path, reading), path.toString(), reading);
    }
}
