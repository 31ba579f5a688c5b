package org.meancontour.files.format.cvat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.meancontour.files.format.ArchivedSet;
import org.meancontour.files.format.Xml;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.drawing.Limits;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/** Collects the images or the tracks of a CVAT file, element by element. Of its meta data, which name people, only the tasks' names and sizes and the labels' colours are read. */
final class CvatDocument {
    private static final int DEEPEST = 32;
    private static final Pattern OF_TASK = Pattern.compile(
            "(task|job) (id|name|subset|size|start_frame|stop_frame|frame_filter)|original_size (width|height)");

    private final List<CvatItem> images = new ArrayList<>();
    private final List<CvatItem> tracks = new ArrayList<>();

    /** Those of a project; or else one, which has all that the file says. */
    private final List<CvatTask> tasks = new ArrayList<>();

    private final Map<String, Integer> colors = new HashMap<>();
    private String label = "";

    /** The image or track that is being read, and whether the attribute that is being read names the annotator of its last shape. */
    private CvatItem item = new CvatItem(Collections.emptyMap());

    private boolean inAnnotator;
    private int count;
    private int shapes;

    CvatDocument(XMLStreamReader in) throws XMLStreamException {
        Deque<String> open = new ArrayDeque<>();
        while (in.hasNext()) {
            int event = in.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                start(in, open.isEmpty() ? "" : open.peek());
                open.push(in.getLocalName());
                Limits.check(open.size(), DEEPEST, "or more levels of nesting");
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                open.pop();
                inAnnotator = false;
            } else if (event == XMLStreamConstants.CHARACTERS && inAnnotator) {
                item.shapes.get(item.shapes.size() - 1).annotator = in.getText().trim();
            } else if (event == XMLStreamConstants.CHARACTERS && open.size() > 2 && open.contains("meta")) {
                Iterator<String> names = open.iterator();
                String element = names.next();
                text(names.next() + " " + element, element, in.getText().trim());
            }
        }
    }

    private void text(String place, String element, String text) {
        if (place.equals("label color") && text.matches("#\\p{XDigit}{6}")) {
            colors.put(label, 0xFF000000 | Integer.decode(text));
        } else if (place.equals("label name")) {
            label = text;
        } else if (OF_TASK.matcher(place).matches()) {
            lastTask().meta.put(element, text);
        }
    }

    private CvatTask lastTask() {
        if (tasks.isEmpty()) {
            tasks.add(new CvatTask());
        }
        return tasks.get(tasks.size() - 1);
    }

    private void start(XMLStreamReader in, String parent) {
        String element = in.getLocalName();
        Map<String, String> attributes = Xml.attributes(in);
        if (parent.isEmpty() && !element.equals(CvatFormat.ROOT)) {
            throw new Refusal("it is XML, but not CVAT's");
        }
        Limits.check(++count, 10L * Limits.ROIS, "or more elements");
        if (parent.equals(CvatFormat.ROOT) && element.matches("image|track")) {
            item = new CvatItem(attributes);
            (element.equals("image") ? images : tracks).add(item);
        } else if (parent.equals("tasks")) {
            tasks.add(new CvatTask());
        } else if (CvatShapes.isShape(element) && parent.matches("image|track")) {
            Limits.check(++shapes, Limits.ROIS, "or more shapes");
            item.shapes.add(new CvatItem.Shape(element, attributes));
        }
        inAnnotator = element.equals("attribute")
                && CvatShapes.isShape(parent)
                && !item.shapes.isEmpty()
                && ArchivedSet.namesAnnotator(attributes.getOrDefault("name", ""));
    }

    /** A set for each image or video, and for each annotator of it. */
    List<ArchivedSet> sets(String source) {
        return images.isEmpty() ? videos(source) : images(source);
    }

    /** An image that several tasks of a project hold was outlined once for each, and the task stands for its annotator. */
    private List<ArchivedSet> images(String source) {
        List<ArchivedSet> sets = new ArrayList<>();
        boolean repeated = tasks.size() > 1
                && Lists.distinct(images, image -> image.text("name")).size() < images.size();
        boolean several = Lists.distinct(Lists.flatMap(images, image -> image.shapes), shape -> shape.annotator)
                        .size()
                > 1;
        for (CvatItem image : images) {
            String task = repeated ? name(task(image)) : "";
            Map<String, List<CvatItem.Shape>> drawn = several && !image.shapes.isEmpty()
                    ? Lists.group(image.shapes, shape -> shape.annotator)
                    : Collections.singletonMap(task, image.shapes);
            for (Map.Entry<String, List<CvatItem.Shape>> own : drawn.entrySet()) {
                String name = source + " (" + (image.text("name") + " " + own.getKey()).trim() + ")";
                AnnotationSet set = new AnnotationSet(
                        name, Lists.map(own.getValue(), shape -> shape.annotation(colors)), image.grid());
                sets.add(new ArchivedSet(image.text("name"), set.by(own.getKey())));
            }
        }
        return sets;
    }

    private CvatTask task(CvatItem own) {
        if (tasks.size() < 2) {
            return lastTask();
        }
        return tasks.stream()
                .filter(task -> task.text("id").equals(own.text("task_id")))
                .findFirst()
                .orElseThrow(
                        () -> new Refusal("it has several tasks, and an image or a track that is in none of them"));
    }

    private String name(CvatTask task) {
        boolean own = !task.text("name").isEmpty()
                && Lists.filter(tasks, each -> each.text("name").equals(task.text("name")))
                                .size()
                        == 1;
        return own ? task.text("name") : (task.text("name") + " task " + task.text("id")).trim();
    }

    /** A project counts its frames on from one task of a subset to the next, although older ones start each at 0. */
    private List<ArchivedSet> videos(String source) {
        lastTask();
        tracks.forEach(track -> task(track).tracks.add(track));
        Map<String, Integer> ends = new HashMap<>();
        List<Integer> offsets =
                Lists.map(tasks, task -> ends.merge(task.text("subset"), task.length(), Integer::sum) - task.length());
        boolean countsOn =
                Lists.indices(tasks.size()).stream().allMatch(i -> tasks.get(i).startsFrom(offsets.get(i)));
        boolean several = Lists.distinct(tracks, CvatItem::annotator).size() > 1;
        List<ArchivedSet> sets = new ArrayList<>();
        for (int i = 0; i < tasks.size(); i++) {
            CvatTask task = tasks.get(i);
            String video = tasks.size() == 1 ? "" : name(task);
            Map<String, List<CvatItem>> drawn = several && !task.tracks.isEmpty()
                    ? Lists.group(task.tracks, CvatItem::annotator)
                    : Collections.singletonMap("", task.tracks);
            for (Map.Entry<String, List<CvatItem>> own : drawn.entrySet()) {
                String part = (video + " " + own.getKey()).trim();
                AnnotationSet set = task.video(
                        own.getValue(),
                        countsOn ? offsets.get(i) : 0,
                        colors,
                        part.isEmpty() ? source : source + " (" + part + ")");
                sets.add(new ArchivedSet(video, set.by(own.getKey())));
            }
        }
        return sets;
    }
}
