package org.meancontour.files.format.cvat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.meancontour.files.format.ArchivedSet;
import org.meancontour.files.format.Xml;
import org.meancontour.files.format.imagej.Rois;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.Limits;
import org.meancontour.model.drawing.Mark;
import org.meancontour.model.drawing.Naming;
import org.meancontour.model.drawing.Position;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.note.Fact;
import org.meancontour.model.note.Notes;
import org.meancontour.model.note.Skipped;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/** Collects the images or the tracks of a CVAT file, element by element. Of its meta data, which name people, only sizes and colours are read. */
final class CvatDocument {
    private static final int DEEPEST = 32;

    private final String source;
    private final List<ArchivedSet> images = new ArrayList<>();
    private final List<Annotation> tracked = new ArrayList<>();
    private final Notes remarks = new Notes();
    private final Map<String, Integer> colors = new HashMap<>();

    /** The texts of the meta data, by the names of each element's parent and of itself. */
    private final Map<String, String> meta = new HashMap<>();

    /** The attributes of the image or track that is being read, and its shapes. */
    private Map<String, String> owner = Collections.emptyMap();

    private final List<Annotation> shapes = new ArrayList<>();

    /** Whether the track's last key shows the object, and whether CVAT has carried that key on. */
    private boolean visible;

    private boolean carriedOn;
    private int lastSlice = 1;
    private int count;

    CvatDocument(XMLStreamReader in, String source) throws XMLStreamException {
        this.source = source;
        Deque<String> open = new ArrayDeque<>();
        while (in.hasNext()) {
            int event = in.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                start(in, open.isEmpty() ? "" : open.peek());
                open.push(in.getLocalName());
                Limits.check(open.size(), DEEPEST, "or more levels of nesting");
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                end(open.pop(), open.size() == 1);
            } else if (event == XMLStreamConstants.CHARACTERS && open.size() > 2 && open.contains("meta")) {
                Iterator<String> names = open.iterator();
                String element = names.next();
                text(names.next() + " " + element, in.getText().trim());
            }
        }
    }

    private void text(String place, String text) {
        if (place.equals("label color") && text.matches("#\\p{XDigit}{6}")) {
            colors.put(meta.getOrDefault("label name", ""), 0xFF000000 | Integer.decode(text));
        } else if (place.matches("label name|original_size (width|height)")) {
            meta.put(place, text);
        } else if (place.matches("(task|job) stop_frame") && !text.isEmpty()) {
            reach(Integer.parseInt(text));
        }
    }

    /** The slice of a frame. The stack grows to hold it. */
    private int reach(int frame) {
        if (frame < 0 || frame >= Limits.SLICES) {
            throw new Refusal("it has a frame that is negative, or beyond the limit of " + Limits.SLICES);
        }
        lastSlice = Math.max(lastSlice, frame + 1);
        return frame + 1;
    }

    private void start(XMLStreamReader in, String parent) {
        String element = in.getLocalName();
        Map<String, String> attributes = Xml.attributes(in);
        if (parent.isEmpty() && !element.equals(CvatFormat.ROOT)) {
            throw new Refusal("it is XML, but not CVAT's");
        }
        if (parent.equals(CvatFormat.ROOT)) {
            owner = attributes;
            visible = false;
            carriedOn = false;
        } else if (CvatShapes.isShape(element) && parent.matches("image|track")) {
            Limits.check(++count, Limits.ROIS, "or more shapes");
            if (parent.equals("image")) {
                String label = attributes.getOrDefault("label", "");
                Annotation shape = CvatShapes.annotation(element, attributes, known("", label, 0));
                shapes.add(shape.isArea ? shape : known(label, label, 0).line());
            } else {
                addToTrack(element, attributes);
            }
        }
    }

    private Annotation.Builder known(String name, String label, int slice) {
        return new Annotation.Builder(name, Position.of(new Plane(0, slice, 0)))
                .className(label)
                .color(colors.getOrDefault(label, 0));
    }

    private String trackName() {
        return (owner.getOrDefault("label", "") + " " + owner.getOrDefault("id", "")).trim();
    }

    private void addToTrack(String element, Map<String, String> attributes) {
        int slice = reach(Integer.parseInt(attributes.getOrDefault("frame", "")));
        if (attributes.getOrDefault("outside", "0").equals("1")) {
            // The mark goes on the last slice that has the object.
            Annotation last = visible ? shapes.get(shapes.size() - 1) : null;
            if (last != null && !last.region.isEmpty() && slice > 1) {
                shapes.add(Rois.annotation(
                        Rois.stop(trackName(), new Plane(0, slice - 1, 0), slice - 1, last.region, Mark.END, ""),
                        true));
            }
            visible = false;
        } else if (attributes.getOrDefault("keyframe", "1").equals("0")) {
            remarks.add(Skipped.CVAT_FILL.note());
            carriedOn = true;
        } else {
            shapes.add(CvatShapes.annotation(
                    element, attributes, known(trackName(), owner.getOrDefault("label", ""), slice)));
            visible = true;
            carriedOn = false;
        }
    }

    private void end(String element, boolean inRoot) {
        if (inRoot && element.equals("image")) {
            String name = owner.getOrDefault("name", "");
            images.add(
                    new ArchivedSet(name, new AnnotationSet(source + " (" + name + ")", shapes, grid(owner, "", 1))));
            shapes.clear();
        } else if (inRoot && element.equals("track")) {
            if (carriedOn) {
                remarks.add(Fact.TRACK_ENDS.note());
            }
            // An absence after the last key has no gap to empty.
            if (!shapes.isEmpty() && shapes.get(shapes.size() - 1).provenance.isStop()) {
                shapes.remove(shapes.size() - 1);
            }
            tracked.addAll(shapes);
            shapes.clear();
        }
    }

    private static ImageGrid grid(Map<String, String> stated, String prefix, int slices) {
        int width = Integer.parseInt(stated.getOrDefault(prefix + "width", "0"));
        return ImageGrid.stated(width, Integer.parseInt(stated.getOrDefault(prefix + "height", "0")), slices);
    }

    /** A set for each image, or one for a video. */
    List<ArchivedSet> sets() {
        if (!images.isEmpty()) {
            return Lists.frozen(images);
        }
        AnnotationSet video = new AnnotationSet(source, tracked, grid(meta, "original_size ", lastSlice));
        return Collections.singletonList(new ArchivedSet(
                "", video.named(Naming.OWN).withRemark(Fact.VIDEO.note()).withRemarks(remarks.all())));
    }
}
