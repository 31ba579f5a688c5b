package org.meancontour.files.format.dicom;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.meancontour.files.format.FileNames;
import org.meancontour.files.format.Volume;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.note.Fact;
import org.meancontour.model.note.Note;
import org.meancontour.model.note.Skipped;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/** A series of uncompressed grey DICOM images as one volume. One slice is in memory at a time. */
public final class DicomSeries implements Volume {
    /** The header and the file of each slice, from the lowest up. */
    final List<DataSet> headers;

    private final List<Path> files;
    private final ImageGrid grid;
    private final List<Note> remarks = new ArrayList<>();
    private DataSet current = new DataSet();
    private int plane = -1;
    private double slope;
    private double intercept;

    private DicomSeries(List<DataSet> unsorted, List<Path> paths) {
        SliceStack stack = new SliceStack(unsorted);
        grid = stack.grid;
        headers = Lists.pick(unsorted, stack.order);
        files = Lists.pick(paths, stack.order);
        if (headers.get(0).number(Tags.INSTANCE_NUMBER, 0)
                > headers.get(headers.size() - 1).number(Tags.INSTANCE_NUMBER, 0)) {
            remarks.add(Fact.REVERSED_SERIES.note());
        }
    }

    /** The DICOM files in a folder, or the one file; by their content, since many have no extension. */
    public static List<Path> files(Path place) {
        return Lists.filter(
                Files.isDirectory(place) ? FileNames.list(place) : Collections.singletonList(place),
                file -> Files.isRegularFile(file) && DicomInput.isDicom(file));
    }

    /** Opens the one series among some files, or else the one that the structure sets among some sets name. */
    public static DicomSeries open(List<Path> files, List<AnnotationSet> outlined) throws IOException {
        List<DataSet> headers = new ArrayList<>();
        List<Path> images = new ArrayList<>();
        for (Path file : files) {
            try {
                DataSet header = DicomInput.header(file);
                if (header.has(Tags.ROWS) && !header.text(Tags.MODALITY).matches("RT.*|SEG")) {
                    headers.add(header);
                    images.add(file);
                }
            } catch (Refusal e) {
                throw new Refusal("in " + file.getFileName() + ", " + e.getMessage(), e);
            }
        }
        List<Integer> all = Lists.indices(headers.size());
        List<Integer> slices =
                preferring(preferring(all, i -> !isLocalizer(headers.get(i))), i -> hasFellow(i, headers));
        Map<String, List<Integer>> series =
                Lists.group(slices, i -> headers.get(i).text(Tags.SERIES));
        for (StructureSet set : AnnotationSet.originals(outlined, StructureSet.class)) {
            narrow(series, set.series());
            List<DataSet> inFrame =
                    Lists.filter(headers, each -> each.text(Tags.FRAME).equals(set.frame()));
            narrow(series, Lists.distinct(inFrame, each -> each.text(Tags.SERIES)));
        }
        if (series.size() != 1) {
            throw new Refusal("it holds " + series.size() + " series of images, and one is needed");
        }
        List<Integer> chosen = series.values().iterator().next();
        DicomSeries opened = new DicomSeries(Lists.pick(headers, chosen), Lists.pick(images, chosen));
        all.removeAll(new HashSet<>(slices));
        if (!all.isEmpty()) {
            opened.remarks.add(Skipped.NO_SLICES
                    .note()
                    .with(Lists.brief(
                            Lists.map(all, i -> FileNames.last(images.get(i).toString())))));
        }
        return opened;
    }

    /** Those that pass a test, or all if none does. */
    private static List<Integer> preferring(List<Integer> all, Predicate<Integer> test) {
        List<Integer> passed = Lists.filter(all, test);
        return passed.isEmpty() ? all : passed;
    }

    private static boolean isLocalizer(DataSet header) {
        return header.text(Tags.IMAGE_TYPE).contains("LOCALIZER")
                || header.text(Tags.SERIES_DESCRIPTION).matches("(?i).*(locali[sz]er|scout|topogram|surview).*");
    }

    /** Whether an image can be stacked with another of its series. A screenshot, or a lone view from the side, cannot. */
    private static boolean hasFellow(int index, List<DataSet> headers) {
        DataSet own = headers.get(index);
        // The search starts at the next file, which is nearly always one.
        return IntStream.range(1, headers.size())
                .mapToObj(step -> headers.get((index + step) % headers.size()))
                .anyMatch(other ->
                        other.text(Tags.SERIES).equals(own.text(Tags.SERIES)) && SliceStack.areAlike(own, other));
    }

    private static void narrow(Map<String, List<Integer>> series, Set<String> wanted) {
        if (!Collections.disjoint(series.keySet(), wanted)) {
            series.keySet().retainAll(wanted);
        }
    }

    @Override
    public String frameOfReference() {
        return headers.get(0).text(Tags.FRAME);
    }

    @Override
    public List<Note> remarks() {
        return remarks;
    }

    @Override
    public ImageGrid grid() {
        return grid;
    }

    @Override
    public Kind kind() {
        return Kind.REAL;
    }

    @Override
    public void read(int index, int y, int left, long[] row) throws IOException {
        if (index != plane) {
            load(index);
        }
        int width = current.unsigned(Tags.BITS) / 8;
        int stored = current.unsigned(Tags.BITS_STORED);
        int unused = Long.SIZE - (stored > 0 && stored <= 8 * width ? stored : 8 * width);
        boolean signed = current.unsigned(Tags.SIGNED) == 1;
        byte[] pixels = current.bytes(Tags.PIXELS);
        for (int x = 0; x < row.length; x++) {
            long bits = 0;
            for (int i = 0; i < width; i++) {
                bits |= (pixels[(y * grid.width + left + x) * width + i] & 255L) << (8 * i);
            }
            long value = signed ? bits << unused >> unused : bits << unused >>> unused;
            row[x] = Double.doubleToLongBits((double) value * slope + intercept);
        }
    }

    private void load(int index) throws IOException {
        DataSet image = DicomInput.read(files.get(index), true);
        int bits = image.unsigned(Tags.BITS);
        if (image.unsigned(Tags.SAMPLES) > 1
                || (bits != 8 && bits != 16 && bits != 32)
                || image.bytes(Tags.PIXELS).length < (long) grid.width * grid.height * bits / 8) {
            throw new Refusal(
                    files.get(index).getFileName() + " is cut off, or has no grey pixels of 8, 16 or 32 bits");
        }
        current = image;
        plane = index;
        slope = image.number(Tags.SLOPE, 1);
        intercept = image.number(Tags.INTERCEPT, 0);
    }
}
