package org.meancontour.files.format.raster;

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
import org.meancontour.files.format.Format;
import org.meancontour.files.format.Reading;
import org.meancontour.files.format.Volume;
import org.meancontour.files.format.imagej.ImageJViews;
import org.meancontour.files.format.imagej.RoiBytes;
import org.meancontour.jobs.report.LabelPlanes;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.note.Notes;
import org.meancontour.model.work.Refusal;

/** A TIFF file: its overlay if it has one, or else its labels or mask. */
public final class TiffFormat implements Format.Reader, Format.ImageReader, Format.LabelWriter {
    @Override
    public List<String> extensions() {
        return Arrays.asList("tif", "tiff");
    }

    @Override
    public Volume open(Path path, Reading reading) throws IOException {
        return TiffVolume.open(path);
    }

    @Override
    public AnnotationSet read(Path path, Reading reading) throws IOException {
        try (FileChannel file = FileChannel.open(path)) {
            TiffFile tiff = new TiffFile(file);
            List<Annotation> overlay = overlay(tiff, reading.keepBytes);
            if (overlay.stream().anyMatch(roi -> roi.isArea)) {
                return new AnnotationSet(path.toString(), overlay, new TiffLayout(tiff).grid);
            }
            return LabelTracer.trace(new TiffVolume(file, tiff), path.toString(), reading);
        } catch (IndexOutOfBoundsException | BufferUnderflowException | IllegalArgumentException e) {
            throw TiffVolume.damaged(e);
        }
    }

    private static List<Annotation> overlay(TiffFile tiff, boolean keepBytes) throws IOException {
        List<Annotation> rois = new ArrayList<>();
        for (byte[] bytes : tiff.overlay()) {
            try {
                rois.add(RoiBytes.read(bytes, "", keepBytes));
            } catch (Refusal e) {
                throw new Refusal("ROI " + (rois.size() + 1) + " of its overlay: " + e.getMessage(), e);
            }
        }
        return rois;
    }

    @Override
    public void write(LabelPlanes labels, Notes notes, OutputStream out) throws IOException {
        boolean single = labels.grid.planes() == 1 && labels.fitsInFloats();
        ImagePlus image = single ? ImageJViews.image("labels", labels) : ImageJViews.virtualImage("labels", labels);
        FileInfo info = image.getFileInfo();
        info.virtualStack = single ? null : (VirtualStack) image.getStack();
        info.description = new FileSaver(image).getDescriptionString();
        if (labels.consensus) {
            info.description = info.description.replaceFirst("\n", "\nsource=" + CONSENSUS + "\n");
        }
        if (labels.fitsInFloats()) {
            new TiffEncoder(info).write(out);
        } else {
            new WideTiff(labels, info.description).write(out);
        }
    }
}
