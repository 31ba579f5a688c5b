package org.meancontour.files.format.cvat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.Naming;
import org.meancontour.model.note.Fact;
import org.meancontour.model.note.Notes;
import org.meancontour.model.work.Lists;

/** What the meta data of a CVAT file say of one task, and the tracks of its video. */
final class CvatTask {
    /** By the names of their elements. */
    final Map<String, String> meta = new HashMap<>();

    final List<CvatItem> tracks = new ArrayList<>();

    String text(String element) {
        return meta.getOrDefault(element, "");
    }

    int number(String element) {
        return text(element).isEmpty() ? 0 : Integer.parseInt(text(element));
    }

    /** How far a project moves the frames of the next task on. */
    int length() {
        String step = text("frame_filter").replaceAll("\\D", "");
        return number("start_frame") + number("size") * (step.isEmpty() ? 1 : Integer.parseInt(step));
    }

    boolean startsFrom(int frame) {
        return tracks.stream().flatMap(track -> track.shapes.stream()).allMatch(shape -> shape.frame() >= frame);
    }

    /** The tracks of one annotator as a stack. Takes the frame that is slice 1, and the colours of the labels. */
    AnnotationSet video(List<CvatItem> own, int offset, Map<String, Integer> colors, String source) {
        Notes remarks = new Notes();
        remarks.add(Fact.VIDEO.note());
        List<CvatItem> plain = Lists.filter(own, CvatItem::isPlainShape);
        // A label names the object of plain shapes, unless a frame has several of them.
        Set<String> crowded = new HashSet<>();
        for (List<CvatItem> alike : Lists.group(
                        plain, track -> track.shapes.get(0).frame() + " " + track.text("label"))
                .values()) {
            if (alike.size() > 1) {
                crowded.add(alike.get(0).text("label"));
            }
        }
        List<Annotation> keys = new ArrayList<>();
        for (CvatItem track : own) {
            String label = track.text("label");
            String name = !track.isPlainShape()
                    ? (label + " " + track.text("id")).trim()
                    : crowded.contains(label) ? "" : label;
            keys.addAll(track.keys(name, offset, colors, remarks));
        }
        if (!plain.isEmpty()) {
            remarks.add(Fact.PLAIN_SHAPES.note());
        }
        int slices = CvatItem.slice(number("stop_frame"));
        for (CvatItem.Shape shape : Lists.flatMap(tracks, track -> track.shapes)) {
            slices = Math.max(slices, CvatItem.slice(shape.frame() - offset));
        }
        AnnotationSet set =
                new AnnotationSet(source, keys, ImageGrid.stated(number("width"), number("height"), slices));
        return set.named(plain.isEmpty() ? Naming.OWN : Naming.FREE).withRemarks(remarks.all());
    }
}
