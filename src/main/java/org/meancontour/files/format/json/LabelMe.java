package org.meancontour.files.format.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.meancontour.files.format.ArchivedSet;
import org.meancontour.files.format.FileNames;
import org.meancontour.files.format.Rings;
import org.meancontour.files.format.Streams;
import org.meancontour.model.drawing.Annotation;
import org.meancontour.model.drawing.AnnotationSet;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.Limits;
import org.meancontour.model.drawing.Placement;
import org.meancontour.model.drawing.Position;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Spacing;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.note.Fact;
import org.meancontour.model.note.Notes;
import org.meancontour.model.note.Skipped;
import org.meancontour.model.overlay.Overlays;
import org.meancontour.model.raster.Run;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;

/** Reads the shapes of one image from a LabelMe file. */
public final class LabelMe {
    private static final String IGNORE = "__ignore__";
    private static final String BACKGROUND = "_background_";

    /** One shape, or all of one label and group. */
    private static final class Item {
        final String label;
        final String group;
        Region region;

        Item(String label, String group, Region region) {
            this.label = label;
            this.group = group;
            this.region = region;
        }
    }

    private LabelMe() {}

    static boolean isOne(JsonObject root) {
        return root.has("shapes") && root.get("shapes").isJsonArray();
    }

    static ArchivedSet read(JsonObject root, String source) {
        List<Item> items = new ArrayList<>();
        Notes remarks = new Notes();
        for (JsonElement each : JsonFile.list(root, "shapes")) {
            JsonObject shape = each.getAsJsonObject();
            Item item = new Item(JsonFile.text(shape, "label"), JsonFile.text(shape, "group_id"), region(shape));
            if (item.label.equals(BACKGROUND)) {
                items.forEach(earlier -> earlier.region = Overlays.difference(earlier.region, item.region));
                remarks.add(Fact.CUT_OUT.note().with(BACKGROUND));
            } else if (item.label.equals(IGNORE)) {
                remarks.add(Skipped.IGNORED_SHAPES.note().with(IGNORE));
            } else {
                add(item, items);
            }
        }
        ImageGrid grid =
                ImageGrid.stated(JsonFile.number(root, "imageWidth", 0), JsonFile.number(root, "imageHeight", 0), 1);
        return new ArchivedSet(
                FileNames.last(JsonFile.text(root, "imagePath")),
                new AnnotationSet(source, annotations(items), grid).withRemarks(remarks.all()));
    }

    private static void add(Item item, List<Item> items) {
        for (Item earlier : items) {
            if (!item.group.isEmpty() && earlier.group.equals(item.group) && earlier.label.equals(item.label)) {
                earlier.region = Overlays.union(earlier.region, item.region);
                return;
            }
        }
        items.add(item);
    }

    /** A label is a class. It also names its object if that has a group, or is the only one with the label. */
    private static List<Annotation> annotations(List<Item> items) {
        Map<String, List<Item>> byLabel = Lists.group(items, item -> item.label);
        List<Annotation> annotations = new ArrayList<>();
        for (Item item : items) {
            boolean named = !item.group.isEmpty()
                    || item.region.isEmpty()
                    || byLabel.getOrDefault(item.label, items).size() == 1;
            Annotation.Builder builder = new Annotation.Builder(
                            named ? (item.label + " " + item.group).trim() : "", Position.of(Plane.NONE))
                    .className(item.label);
            annotations.add(item.region.isEmpty() ? builder.line() : builder.area(item.region));
        }
        return annotations;
    }

    private static Region region(JsonObject shape) {
        String type = JsonFile.text(shape, "shape_type");
        if (!type.matches("|polygon|rectangle|oriented_rectangle|rotation|quadrilateral|circle|mask")) {
            return Region.EMPTY;
        }
        double[] xy = Features.ring(shape.has("points") ? shape.get("points") : new JsonArray());
        Arrays.stream(xy).forEach(Limits::checkCoordinate);
        List<double[]> rings = Collections.singletonList(xy);
        if (type.matches("circle|mask") || (type.equals("rectangle") && xy.length == 4)) {
            Vec first = new Vec(xy[0], xy[1]);
            Vec way = new Vec(xy[2], xy[3]).minus(first);
            if (type.equals("mask")) {
                return mask(JsonFile.text(shape, "mask"))
                        .moved(new Vec((int) Math.min(xy[0], xy[2]), (int) Math.min(xy[1], xy[3])));
            }
            rings = type.equals("circle")
                    ? Rings.ellipse(first, new Vec(way.length(), 0), new Vec(0, way.length()))
                    : Rings.rectangle(first.plus(way.times(0.5)), new Vec(way.x / 2, 0), new Vec(0, way.y / 2));
        }
        return Rings.region(rings);
    }

    private static Region mask(String base64) {
        Raster pixels = png(Base64.getMimeDecoder().decode(base64));
        List<Run> runs = new ArrayList<>();
        for (int y = 0; y < pixels.getHeight(); y++) {
            for (int x = 0; x < pixels.getWidth(); x++) {
                int start = x;
                while (x < pixels.getWidth() && pixels.getSample(x, y, 0) != 0) {
                    x++;
                }
                if (x > start) {
                    runs.add(new Run(1, y, start, x));
                }
            }
        }
        return Run.ofRows(runs);
    }

    private static Raster png(byte[] bytes) {
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        try {
            reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes)));
            Limits.check((long) reader.getWidth(0) * reader.getHeight(0), Limits.PLANE_PIXELS, "pixels in a mask");
            return reader.read(0).getRaster();
        } catch (IOException e) {
            throw new Refusal("a shape's mask is no PNG picture", e);
        } finally {
            reader.dispose();
        }
    }

    /** The sets of numbered files as the slices of one stack. Takes the numbers of its first and its last slice. */
    public static AnnotationSet stack(NavigableMap<Integer, AnnotationSet> frames, int first, int last, String source) {
        Limits.check(last - first + 1L, Limits.SLICES, "planes");
        List<Annotation> all = new ArrayList<>();
        Notes remarks = new Notes();
        for (Map.Entry<Integer, AnnotationSet> frame : frames.entrySet()) {
            Position position = Position.of(new Plane(0, frame.getKey() - first + 1, 0));
            all.addAll(Lists.map(frame.getValue().annotations, each -> each.at(position)));
            remarks.addAll(frame.getValue().remarks);
        }
        ImageGrid size = frames.firstEntry().getValue().grid;
        ImageGrid grid = new ImageGrid(
                size.width,
                size.height,
                new Plane(1, last - first + 1, 1),
                Spacing.PIXELS,
                Placement.NONE.numberedFrom(first));
        return new AnnotationSet(source, all, grid).withRemarks(remarks.all());
    }

    /** Whether a file is LabelMe's. */
    public static boolean isOne(Path file) {
        try (InputStream in = Streams.open(file)) {
            return JsonFile.kind(in).equals("shapes");
        } catch (Refusal | IOException reportedWhenRead) {
            return false;
        }
    }
}
