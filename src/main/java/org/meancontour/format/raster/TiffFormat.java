package org.meancontour.format.raster;

import ij.ImagePlus;
import ij.VirtualStack;
import ij.io.FileInfo;
import ij.io.FileSaver;
import ij.io.TiffEncoder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.BufferUnderflowException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meancontour.annotation.Annotation;
import org.meancontour.annotation.AnnotationSet;
import org.meancontour.format.Format;
import org.meancontour.format.imagej.ImageJViews;
import org.meancontour.format.imagej.RoiBytes;
import org.meancontour.report.LabelPlanes;
import org.meancontour.work.Notes;
import org.meancontour.work.Refusal;

/** A TIFF file: its overlay if it has one, or else its labels or mask. */
public final class TiffFormat implements Format.Reader, Format.LabelWriter {
    @Override
    public List<String> extensions() {
        return Arrays.asList("tif", "tiff");
    }

    @Override
    public boolean isImage() {
        return true;
    }

    @Override
    public AnnotationSet read(Path path, boolean keepBytes) throws IOException {
        try (FileChannel file = FileChannel.open(path)) {
            TiffFile tiff = new TiffFile(file);
            List<Annotation> overlay = overlay(tiff, keepBytes);
            if (overlay.stream().anyMatch(roi -> roi.isArea)) {
                return new AnnotationSet(path.toString(), overlay, tiff.grid());
            }
            LabelTracer tracer = new LabelTracer(tiff.grid(), tiff.planes());
            for (int plane = 0; plane < tiff.planes(); plane++) {
                tracer.nextPlane();
                tiff.page(plane).readRows(tracer::addRow);
            }
            return tracer.trace(path.toString(), keepBytes);
        } catch (IndexOutOfBoundsException
                | BufferUnderflowException
                | IllegalArgumentException e) {
            throw new Refusal("it is a damaged TIFF file", e);
        }
    }

    private static List<Annotation> overlay(TiffFile tiff, boolean keepBytes) throws IOException {
        List<Annotation> rois = new ArrayList<>();
        for (byte[] bytes : tiff.overlay()) {
            try {
                rois.add(RoiBytes.read(bytes, "", keepBytes));
            } catch (Refusal e) {
                throw new Refusal(
                        "ROI " + (rois.size() + 1) + " of its overlay: " + e.getMessage(), e);
            }
        }
        return rois;
    }

    @Override
    public void write(LabelPlanes labels, Notes notes, OutputStream out) throws IOException {
        boolean single = labels.grid.planes() == 1;
        ImagePlus image =
                single
                        ? ImageJViews.image("labels", labels)
                        : ImageJViews.virtualImage("labels", labels);
        FileInfo info = image.getFileInfo();
        info.virtualStack = single ? null : (VirtualStack) image.getStack();
        info.description = new FileSaver(image).getDescriptionString();
        new TiffEncoder(info).write(out);
    }
}
