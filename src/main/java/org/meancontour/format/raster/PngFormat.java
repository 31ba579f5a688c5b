package org.meancontour.format.raster;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.meancontour.annotation.AnnotationSet;
import org.meancontour.format.Format;
import org.meancontour.format.Volume;
import org.meancontour.report.Figure;
import org.meancontour.work.Notes;

/** A PNG file: a mask or label image when it is read, and a picture when it is written. */
public final class PngFormat implements Format.Reader, Format.ImageReader, Format.FigureWriter {
    @Override
    public List<String> extensions() {
        return Collections.singletonList("png");
    }

    @Override
    public Volume open(Path path) throws IOException {
        return new ImageIoVolume(path, "png");
    }

    @Override
    public AnnotationSet read(Path path, boolean keepBytes) throws IOException {
        return LabelTracer.trace(open(path), path.toString(), keepBytes);
    }

    @Override
    public void write(Figure figure, Notes notes, OutputStream out) throws IOException {
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(new FigurePainter(figure, notes).paint(), "png", stream);
        }
    }
}
