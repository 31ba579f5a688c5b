package org.meancontour.files.format.scan;

import java.awt.Color;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.meancontour.files.format.Format;
import org.meancontour.files.format.Reading;
import org.meancontour.files.format.raster.LabelTracer;
import org.meancontour.jobs.report.LabelPlanes;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.Original;
import org.meancontour.model.drawing.Position;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.note.Notes;
import org.meancontour.model.note.Skipped;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/** A segmentation of 3D Slicer's: named segments, on several layers where they overlap. */
public final class SegmentationFormat implements Format.Reader, Format.LabelWriter {
    private static final String CONVERSION = "Segmentation_ConversionParameters";
    private static final String TERMINOLOGY =
            "TerminologyEntry:Segmentation category and type - 3D Slicer General Anatomy"
                    + " list~SCT^85756007^Tissue~SCT^85756007^Tissue~^^~Anatomic codes - DICOM master"
                    + " list~^^~^^|";

    @Override
    public List<String> extensions() {
        return Collections.singletonList("seg.nrrd");
    }

    @Override
    public AnnotationSet read(Path path, Reading reading) throws IOException {
        return NrrdFormat.readAny(path, reading);
    }

    static AnnotationSet segments(Segments listed, Scan scan, String source, Reading reading) throws IOException {
        if (scan.voxels.size(0) * scan.voxels.size(1) * scan.voxels.size(2) == 1) {
            return new AnnotationSet(source, Collections.emptyList(), ImageGrid.UNKNOWN)
                    .from(listed)
                    .withRemark(Skipped.EMPTY_FILE.note());
        }
        scan.voxels = scan.voxels.asLabels();
        if (!scan.voxels.isWhole()) {
            throw new Refusal("its segments are fractional, and binary ones are needed");
        }
        int axis = scan.sliceAxis(reading, true);
        List<Annotation> all = new ArrayList<>();
        for (int layer : Lists.indices(scan.voxels.count())) {
            all.addAll(LabelTracer.segments(
                    scan.layer(axis, layer), (value, plane) -> segment(listed.at(layer, value), value, plane)));
        }
        return new AnnotationSet(source, all, scan.layer(axis, 0).grid())
                .asLabels()
                .from(listed)
                .withRemarks(scan.remarks);
    }

    private static Annotation.Builder segment(Optional<Segments.Segment> listed, long value, Plane plane) {
        String name = listed.map(segment -> segment.name).orElse("label " + value);
        return new Annotation.Builder(name, Position.of(plane))
                .className(name)
                .classValue((int) Math.max(0, Math.min(Integer.MAX_VALUE, value)))
                .color(listed.map(segment -> segment.color).orElse(Color.GRAY).getRGB());
    }

    @Override
    public boolean keeps(Original original) {
        return original instanceof Segments && !((Segments) original).areOfMitk();
    }

    @Override
    public void write(LabelPlanes labels, Notes notes, OutputStream out) throws IOException {
        if (labels.grid.last.c * labels.grid.last.t > 1) {
            throw new Refusal(
                    "A segmentation holds one channel and one frame, and this result has more. Name the label image .tif or .nii.");
        }
        SegmentLayers layers = new SegmentLayers(labels, notes);
        LabelScan scan = new LabelScan(Lists.map(layers.objects, labels::only), notes);
        // Older versions of Slicer cut a layer to the extent of its first segment, so each gets the whole volume.
        String extent = "0 " + (scan.size(0) - 1) + " 0 " + (scan.size(1) - 1) + " 0 " + (scan.size(2) - 1);
        Map<String, String> custom = new LinkedHashMap<>();
        Set<String> ids = Lists.distinct(layers.segments, segment -> segment.fields.getOrDefault("ID", ""));
        Set<String> written = new HashSet<>();
        for (int i = 0; i < layers.segments.size(); i++) {
            Map<String, String> fields = fields(layers.segments.get(i), extent);
            if (!fields.containsKey("ID") || !written.add(fields.get("ID"))) {
                fields.put("ID", freshId(i + 1, ids));
            }
            for (Map.Entry<String, String> field : fields.entrySet()) {
                custom.put("Segment" + i + "_" + field.getKey(), field.getValue());
            }
        }
        for (Segments input : labels.originals(Segments.class)) {
            custom.putIfAbsent(CONVERSION, input.others.getOrDefault(CONVERSION, ""));
        }
        custom.remove(CONVERSION, "");
        custom.put("Segmentation_ContainedRepresentationNames", "Binary labelmap|");
        custom.put("Segmentation_MasterRepresentation", "Binary labelmap");
        custom.put("Segmentation_ReferenceImageExtentOffset", "0 0 0");
        NrrdFormat.write(NrrdHeader.of(scan, "list", layers.objects.size(), labels.consensus), custom, scan, out);
    }

    private static String freshId(int from, Set<String> taken) {
        int number = from;
        while (!taken.add("Segment_" + number)) {
            number++;
        }
        return "Segment_" + number;
    }

    /** A segment's fields: those that it was read with, and the usual ones where it had none. */
    private static Map<String, String> fields(Segments.Segment segment, String extent) {
        Map<String, String> fields = new TreeMap<>(segment.fields);
        float[] rgb = segment.color.getRGBColorComponents(null);
        fields.putIfAbsent("Color", rgb[0] + " " + rgb[1] + " " + rgb[2]);
        fields.putIfAbsent("ColorAutoGenerated", "0");
        fields.putIfAbsent("Name", segment.name.replaceAll("\\p{Cntrl}", " "));
        fields.putIfAbsent("NameAutoGenerated", "0");
        fields.putIfAbsent("Tags", TERMINOLOGY);
        fields.put("Extent", extent);
        fields.put("LabelValue", String.valueOf(segment.value));
        fields.put("Layer", String.valueOf(segment.layer));
        return fields;
    }
}
