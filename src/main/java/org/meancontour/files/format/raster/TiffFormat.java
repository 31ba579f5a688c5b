package org.meancontour.files.format.raster;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.meancontour.files.format.FileNames;
import org.meancontour.files.format.Format;
import org.meancontour.files.format.Reading;
import org.meancontour.files.format.Remedied;
import org.meancontour.files.format.StatedAxes;
import org.meancontour.files.format.Streams;
import org.meancontour.files.format.Volume;
import org.meancontour.files.format.imagej.ImageJViews;
import org.meancontour.files.format.imagej.RoiBytes;
import org.meancontour.jobs.report.LabelPlanes;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.Limits;
import org.meancontour.model.drawing.Mark;
import org.meancontour.model.note.Doubt;
import org.meancontour.model.note.Fact;
import org.meancontour.model.note.Notes;
import org.meancontour.model.note.Skipped;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/** A TIFF file, also in the zip that ImageJ saves: the outlines of its overlay if it has any, or else its labels or mask. */
public final class TiffFormat implements Format.Reader, Format.ImageReader, Format.LabelWriter {
    private static final List<String> EXTENSIONS =
            Lists.frozen(Arrays.asList("tif", "tiff", "btf", "tf8", "tf2", "bigtiff"));

    @Override
    public List<String> extensions() {
        return EXTENSIONS;
    }

    /** Whether a file is a zip that holds one TIFF. */
    public static boolean isZipped(Path path) {
        return EXTENSIONS.contains(FileNames.extension(Streams.onlyEntry(path)));
    }

    @Override
    public Volume open(Path path, Reading reading) throws IOException {
        TiffFile tiff = TiffFile.open(path);
        try {
            return TiffVolume.guarded(() -> image(path, tiff, reading.axes));
        } catch (Refusal | IOException e) {
            tiff.close();
            throw e;
        }
    }

    private static Volume image(Path path, TiffFile tiff, String axes) throws IOException {
        Optional<Volume> stated = axes.isEmpty()
                ? Optional.empty()
                : StatedAxes.ifFitting(new TiffVolume(path, tiff, true).started(), axes);
        return stated.isPresent() ? stated.get() : withAxes(new TiffVolume(path, tiff, false), "");
    }

    /** The pixels along the axes that the user states, or else along those of the file. */
    private static Volume withAxes(TiffVolume volume, String axes) throws IOException {
        String own = axes.isEmpty() ? volume.layout.described.otherOrder : "";
        if (!own.matches("|(?=.*X)(?=.*Y)(?!.*(.).*\\1)[TZCYX]+")) {
            throw new Remedied(
                    "its axes are " + own, "State them with the option axes, by the letters T, Z, C, Y and X.");
        }
        return StatedAxes.ofLabels(volume.started(), axes + own);
    }

    @Override
    public AnnotationSet read(Path path, Reading reading) throws IOException {
        try (TiffFile tiff = TiffFile.open(path);
                TiffVolume volume = TiffVolume.guarded(() -> new TiffVolume(path, tiff, !reading.axes.isEmpty()))) {
            return TiffVolume.guarded(() -> read(volume, path.toString(), reading));
        }
    }

    private static AnnotationSet read(TiffVolume volume, String source, Reading reading) throws IOException {
        List<Annotation> overlay = overlay(volume.tiff, reading.keepBytes);
        if (overlay.stream().anyMatch(roi -> roi.isArea && roi.provenance.mark != Mark.DISPLAY)) {
            AnnotationSet set = new AnnotationSet(
                    source, overlay, StatedAxes.ofLabels(volume, reading.axes).grid());
            return looksPainted(volume) ? set.withRemark(Doubt.OVERLAY_TAKEN.note()) : set;
        }
        AnnotationSet set = LabelTracer.trace(withAxes(volume, reading.axes), source, reading);
        return overlay.isEmpty() ? set : set.withRemark(Skipped.DECORATION.note());
    }

    /** Whether the first plane that shows anything consists of flat patches. */
    private static boolean looksPainted(TiffVolume volume) throws IOException {
        ImageGrid grid = volume.grid();
        try {
            Limits.checkLabels(grid.width, grid.height, grid.planes());
            volume.started();
            long[] row = new long[grid.width];
            long changes = 0;
            for (int plane = 0; plane < grid.planes() && changes == 0; plane++) {
                for (int y = 0; y < grid.height && !volume.isZero(plane); y++) {
                    volume.read(plane, y, 0, row);
                    changes += IntStream.range(1, row.length)
                            .filter(x -> row[x] != row[x - 1])
                            .count();
                }
            }
            return changes > 0 && changes < OpenLabels.MOST_CHANGES * grid.width * grid.height;
        } catch (Refusal noLabels) {
            return false;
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
    public long check(ImageGrid grid) {
        return 2 * grid.planes() * grid.width * grid.height;
    }

    @Override
    public void write(LabelPlanes labels, Notes notes, OutputStream out) throws IOException {
        String description = ImageJViews.description(labels);
        if (labels.consensus) {
            description = description.replaceFirst("\n", "\nsource=" + CONSENSUS + "\n");
        }
        TiffWriter writer = new TiffWriter(labels, description);
        if (writer.isBig()) {
            notes.add(Fact.BIG_TIFF.note());
        }
        writer.write(out);
    }
}
