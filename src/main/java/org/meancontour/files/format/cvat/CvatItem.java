package org.meancontour.files.format.cvat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.meancontour.files.format.imagej.Rois;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.Limits;
import org.meancontour.model.drawing.Mark;
import org.meancontour.model.drawing.Position;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.note.Fact;
import org.meancontour.model.note.Notes;
import org.meancontour.model.note.Skipped;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/** An image or a track of a CVAT file, with its shapes. */
final class CvatItem {
    private final Map<String, String> attributes;
    final List<Shape> shapes = new ArrayList<>();

    /** One shape, as its element states it. */
    static final class Shape {
        private final String element;
        private final Map<String, String> attributes;

        /** Who drew it, or "". */
        String annotator = "";

        Shape(String element, Map<String, String> attributes) {
            this.element = element;
            this.attributes = attributes;
        }

        int frame() {
            return Integer.parseInt(attributes.getOrDefault("frame", ""));
        }

        private boolean isOutside() {
            return attributes.getOrDefault("outside", "0").equals("1");
        }

        private boolean isKey() {
            return !attributes.getOrDefault("keyframe", "1").equals("0");
        }

        private Annotation annotation(String name, String label, int slice, Map<String, Integer> colors) {
            Annotation.Builder known = new Annotation.Builder(name, Position.of(new Plane(0, slice, 0)));
            return CvatShapes.annotation(
                    element, attributes, known.className(label).color(colors.getOrDefault(label, 0)));
        }

        /** As a shape of an image. One without area is named, for the note that skips it. */
        Annotation annotation(Map<String, Integer> colors) {
            String label = attributes.getOrDefault("label", "");
            Annotation shape = annotation("", label, 0, colors);
            return shape.isArea ? shape : annotation(label, label, 0, colors);
        }
    }

    CvatItem(Map<String, String> attributes) {
        this.attributes = attributes;
    }

    String text(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    ImageGrid grid() {
        return ImageGrid.stated(Integer.parseInt("0" + text("width")), Integer.parseInt("0" + text("height")), 1);
    }

    /** Of a track: who drew its first shape. */
    String annotator() {
        return shapes.isEmpty() ? "" : shapes.get(0).annotator;
    }

    /** Whether a track shows on one frame alone, which is how CVAT exports a shape that was drawn as no track. */
    boolean isPlainShape() {
        return Lists.filter(shapes, shape -> !shape.isOutside()).size() == 1
                && !shapes.get(0).isOutside();
    }

    static int slice(int frame) {
        if (frame < 0 || frame >= Limits.SLICES) {
            throw new Refusal("it has a frame that is negative, or beyond the limit of " + Limits.SLICES);
        }
        return frame + 1;
    }

    /** The keys of a track, and a mark for each absence between them. Takes the frame that is slice 1. */
    List<Annotation> keys(String name, int offset, Map<String, Integer> colors, Notes remarks) {
        List<Annotation> keys = new ArrayList<>();
        boolean visible = false;
        boolean carriedOn = false;
        for (Shape shape : shapes) {
            int slice = slice(shape.frame() - offset);
            if (shape.isOutside()) {
                // The mark goes on the last slice that has the object.
                Region last = visible ? keys.get(keys.size() - 1).region : Region.EMPTY;
                if (!last.isEmpty() && slice > 1) {
                    keys.add(Rois.annotation(
                            Rois.stop(name, new Plane(0, slice - 1, 0), slice - 1, last, Mark.END, ""), true));
                }
                visible = false;
            } else if (shape.isKey()) {
                keys.add(shape.annotation(name, text("label"), slice, colors));
                visible = true;
                carriedOn = false;
            } else {
                remarks.add(Skipped.CVAT_FILL.note());
                carriedOn = true;
            }
        }
        if (carriedOn) {
            remarks.add(Fact.TRACK_ENDS.note());
        }
        // An absence after the last key has no gap to empty.
        return !keys.isEmpty() && keys.get(keys.size() - 1).provenance.isStop()
                ? keys.subList(0, keys.size() - 1)
                : keys;
    }
}
