package org.meancontour.format.scan;

import java.awt.Color;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.meancontour.annotation.Annotation;
import org.meancontour.annotation.AnnotationSet;
import org.meancontour.annotation.ImageGrid;
import org.meancontour.annotation.Limits;
import org.meancontour.annotation.Position;
import org.meancontour.format.Format;
import org.meancontour.format.Reading;
import org.meancontour.format.raster.LabelTracer;
import org.meancontour.geometry.Plane;
import org.meancontour.report.Label;
import org.meancontour.report.LabelPlanes;
import org.meancontour.work.Lists;
import org.meancontour.work.Notes;
import org.meancontour.work.Refusal;

/** A segmentation of 3D Slicer's: named segments, on several layers where they overlap. */
public final class SegmentationFormat implements Format.Reader, Format.LabelWriter {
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

    /** Old files give each segment a layer, and no value. */
    static AnnotationSet segments(Map<String, String> fields, Scan scan, String source, Reading reading)
            throws IOException {
        if (scan.voxels.size(0) * scan.voxels.size(1) * scan.voxels.size(2) == 1) {
            return new AnnotationSet(source, Collections.emptyList(), ImageGrid.UNKNOWN)
                    .withRemark("All its segments are empty");
        }
        scan.voxels = scan.voxels.asLabels();
        if (!scan.voxels.isWhole()) {
            throw new Refusal("its segments are fractional, and binary ones are needed");
        }
        Map<String, String> keys = new HashMap<>();
        for (int i = 0; fields.containsKey("Segment" + i + "_ID") || fields.containsKey("Segment" + i + "_Name"); i++) {
            String key = "Segment" + i + "_";
            String value = fields.getOrDefault(key + "LabelValue", "");
            keys.put(fields.getOrDefault(key + "Layer", value.isEmpty() ? String.valueOf(i) : "0") + " " + value, key);
        }
        int axis = scan.sliceAxis(reading, true);
        List<Annotation> all = new ArrayList<>();
        for (int layer = 0; layer < scan.voxels.count(); layer++) {
            String on = layer + " ";
            all.addAll(LabelTracer.segments(
                    scan.layer(axis, layer),
                    (value, plane) ->
                            segment(fields, keys.getOrDefault(on + value, keys.getOrDefault(on, "")), value, plane)));
        }
        return new AnnotationSet(source, all, scan.layer(axis, 0).grid())
                .asLabels()
                .withRemarks(scan.remarks);
    }

    private static Annotation.Builder segment(Map<String, String> fields, String key, long value, Plane plane) {
        String name = fields.getOrDefault(key + "Name", fields.getOrDefault(key + "ID", "label " + value));
        double[] rgb = Arrays.stream(
                        fields.getOrDefault(key + "Color", fields.getOrDefault(key + "DefaultColor", "0.5 0.5 0.5"))
                                .trim()
                                .split("\\s+", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return new Annotation.Builder(name, Position.of(plane))
                .className(name)
                .classValue((int) Math.max(0, Math.min(Limits.ROIS, value)))
                .color(new Color((float) rgb[0], (float) rgb[1], (float) rgb[2]).getRGB());
    }

    @Override
    public void write(LabelPlanes labels, Notes notes, OutputStream out) throws IOException {
        if (labels.grid.last.c * labels.grid.last.t > 1) {
            throw new Refusal("A segmentation holds one channel and one frame, and this result has more. Name"
                    + " the label image .tif or .nii.");
        }
        List<Map<Integer, Label>> layers = layers(labels, notes);
        LabelScan scan = new LabelScan(Lists.map(layers, labels::only), notes);
        StringBuilder header = new StringBuilder(NrrdHeader.of(scan, "list", layers.size(), labels.consensus));
        int index = 0;
        for (int layer = 0; layer < layers.size(); layer++) {
            Map<Integer, int[]> extents = extents(scan, layer);
            for (Label label : new LinkedHashSet<>(layers.get(layer).values())) {
                float[] rgb = label.color.getRGBColorComponents(null);
                String key = "Segment" + index++ + "_";
                header.append(key)
                        .append(String.join(
                                "\n" + key,
                                "Color:=" + rgb[0] + " " + rgb[1] + " " + rgb[2],
                                "ColorAutoGenerated:=0",
                                "Extent:="
                                        + Arrays.toString(extents.getOrDefault(
                                                        (int) label.value, new int[] {0, -1, 0, -1, 0, -1}))
                                                .replaceAll("[\\[\\],]", ""),
                                "ID:=Segment_" + index,
                                "LabelValue:=" + label.value,
                                "Layer:=" + layer,
                                "Name:=" + label.name.replaceAll("\\p{Cntrl}", " "),
                                "NameAutoGenerated:=0",
                                "Tags:=" + TERMINOLOGY + "\n"));
            }
        }
        header.append("Segmentation_ContainedRepresentationNames:=Binary labelmap|\n"
                + "Segmentation_MasterRepresentation:=Binary labelmap\n"
                + "Segmentation_ReferenceImageExtentOffset:=0 0 0\n");
        NrrdFormat.write(header.toString(), scan, out);
    }

    /** Gives all objects of one name one label, on the first layer where they overlap no other. */
    private static List<Map<Integer, Label>> layers(LabelPlanes labels, Notes notes) {
        Map<String, Set<String>> overlaps = labels.overlaps();
        List<Map<Integer, Label>> layers = new ArrayList<>();
        layers.add(new TreeMap<>());
        Map<String, Integer> layerOf = new HashMap<>();
        for (List<Map.Entry<Integer, Label>> objects : Lists.group(
                        labels.labels().entrySet(), object -> object.getValue().name)
                .values()) {
            Label label = objects.get(0).getValue();
            Set<Integer> taken =
                    Lists.distinct(overlaps.getOrDefault(label.name, Collections.emptySet()), layerOf::get);
            int layer = 0;
            while (taken.contains(layer)) {
                layer++;
            }
            if (layer == layers.size()) {
                layers.add(new TreeMap<>());
            }
            layerOf.put(label.name, layer);
            for (Map.Entry<Integer, Label> object : objects) {
                layers.get(layer).put(object.getKey(), label);
            }
            if (objects.size() > 1) {
                notes.add("Several objects of one name or class are one segment", label.name);
            }
        }
        return layers;
    }

    /** For each value: its least and greatest index along each axis. */
    private static Map<Integer, int[]> extents(LabelScan scan, int layer) {
        Map<Integer, int[]> extents = new HashMap<>();
        double[] row = new double[scan.size(0)];
        for (int line = 0; line < scan.size(1) * scan.size(2); line++) {
            int[] at = {0, line % scan.size(1), line / scan.size(1)};
            scan.row(layer, at[1], at[2], row);
            for (; at[0] < row.length; at[0]++) {
                if (row[at[0]] != 0) {
                    int[] extent = extents.computeIfAbsent(
                            (int) row[at[0]], value -> new int[] {at[0], 0, at[1], 0, at[2], 0});
                    Arrays.setAll(
                            extent, i -> i % 2 == 0 ? Math.min(extent[i], at[i / 2]) : Math.max(extent[i], at[i / 2]));
                }
            }
        }
        return extents;
    }
}
