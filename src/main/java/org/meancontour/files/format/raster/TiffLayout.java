package org.meancontour.files.format.raster;

import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meancontour.model.drawing.ImageGrid;
import org.meancontour.model.drawing.Placement;
import org.meancontour.model.geometry.Plane;
import org.meancontour.model.geometry.Spacing;
import org.meancontour.model.geometry.Units;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.note.Doubt;
import org.meancontour.model.note.Fact;
import org.meancontour.model.note.Note;
import org.meancontour.model.note.Skipped;
import org.meancontour.model.work.Refusal;

/** Which channel, slice and frame each plane of a TIFF is, and how large its pixels are. */
final class TiffLayout {
    private static final int SUBFILE = 254;
    static final int X_RESOLUTION = 282;
    static final int Y_RESOLUTION = 283;
    static final int RESOLUTION_UNIT = 296;
    private static final int CENTIMETRES = 3;
    private static final Pattern SHAPE = Pattern.compile("\"shape\":\\s*\\[([\\d, ]{1,200})]");
    private static final Pattern AXES = Pattern.compile("\"axes\":\\s*\"(\\w+)\"");

    final ImageGrid grid;
    final List<Note> remarks = new ArrayList<>();

    /** Without thumbnails. */
    final List<TiffFile.Tags> pages;

    /** The planes on each page, if they are stored as its samples. */
    final int perPage;

    /** What ImageJ adds to stored pixels to get signed ones. */
    final long offset;

    private final Properties imageJ = new Properties();

    /** The sizes of the axes C, Z and T as they are stored, the slowest first. */
    private final Map<Character, Integer> axes = new LinkedHashMap<>();

    /** Planes that are stored elsewhere than their order says. */
    private final Map<Integer, Integer> displaced = new HashMap<>();

    TiffLayout(TiffFile tiff) throws IOException {
        pages = withoutThumbnails(tiff.pages);
        TiffFile.Tags first = pages.get(0);
        String text = first.description().isEmpty() ? tiff.pages.get(0).description() : first.description();
        OmeXml ome = text.startsWith("<") && text.contains("OME") ? new OmeXml(text) : null;
        Matcher shape = SHAPE.matcher(text);
        boolean shaped = ome == null && shape.find();
        Matcher letters = AXES.matcher(text);
        String named = shaped && letters.find() ? letters.group(1) : "";
        int samples = (int) first.number(TiffPage.SAMPLES, 1);
        boolean colour = samples >= 3 && first.number(TiffPage.BITS, 1) == 8 && (!shaped || named.contains("S"));
        perPage = first.number(TiffPage.PLANAR, 1) == 2 && !colour ? samples : 1;
        if (text.startsWith("ImageJ")) {
            imageJ.load(new StringReader(text));
            readImageJ();
        } else if (ome != null) {
            readOme(ome, perPage == 1 ? samples : 1);
        } else if (shaped) {
            readShape(shape.group(1).split(",", -1), named, perPage == 1 && samples > 1);
        }
        checkPlanes();
        Plane last = new Plane(size('C'), size('Z'), size('T'));
        offset = noted("c0", 0) == Short.MIN_VALUE && noted("c1", 0) == 1 && first.number(TiffPage.FORMAT, 1) == 1
                ? Short.MIN_VALUE
                : 0;
        boolean byOme = ome != null && ome.statesSize('X');
        Spacing spacing = ome != null && byOme ? ome.spacing() : spacing(first);
        if (spacing.calibrated() && last.z > 1 && imageJ.isEmpty() && !(ome != null && byOme && ome.statesSize('Z'))) {
            remarks.add(Doubt.NO_Z_STEP.note().with("1 " + spacing.unit));
        }
        grid = new ImageGrid(
                (int) first.number(TiffPage.WIDTH, 0),
                (int) first.number(TiffPage.HEIGHT, 0),
                last,
                spacing,
                ome != null
                        ? ome.placement()
                        : Placement.plain(
                                new Vec(noted("xorigin", 0), noted("yorigin", 0)),
                                noted("zorigin", 0),
                                noted("finterval", 0),
                                imageJ.getProperty("tunit", "sec")));
    }

    /** A thumbnail is flagged as one, or is the only smaller page, at either end. */
    private List<TiffFile.Tags> withoutThumbnails(List<TiffFile.Tags> all) throws IOException {
        long widest = 0;
        for (TiffFile.Tags page : all) {
            widest = Math.max(widest, page.number(TiffPage.WIDTH, 0));
        }
        List<TiffFile.Tags> full = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            long width = all.get(i).number(TiffPage.WIDTH, 0);
            boolean atEnd = i == 0 || i == all.size() - 1;
            if (width == widest || ((all.get(i).number(SUBFILE, 0) & 1) == 0 && !(atEnd && 2 * width <= widest))) {
                full.add(all.get(i));
            }
        }
        if (full.size() < all.size()) {
            remarks.add(Skipped.THUMBNAIL.note());
        }
        return full;
    }

    private double noted(String key, int standard) {
        return Double.parseDouble(imageJ.getProperty(key, String.valueOf(standard)));
    }

    private void readImageJ() {
        int slices = (int) noted("slices", 1);
        int others = (int) (noted("channels", 1) * noted("frames", 1));
        axes.put('T', (int) noted("frames", 1));
        axes.put(
                'Z',
                others == 1
                        ? (pages.size() > 1 ? pages.size() * perPage : Math.max(perPage, (int) noted("images", 1)))
                        : slices);
        axes.put('C', (int) noted("channels", 1));
    }

    private void readOme(OmeXml ome, int coloursInPixel) {
        for (char axis : ome.axes().toCharArray()) {
            axes.put(axis, axis == 'C' ? Math.max(1, ome.size(axis) / coloursInPixel) : ome.size(axis));
        }
        for (Map<String, String> block : perPage == 1 ? ome.blocks : Collections.<Map<String, String>>emptyList()) {
            ToIntFunction<String> number = name -> Integer.parseInt(block.getOrDefault(name, "0"));
            int start = inOrder(new Plane(
                    number.applyAsInt("FirstC") + 1, number.applyAsInt("FirstZ") + 1, number.applyAsInt("FirstT") + 1));
            int page = number.applyAsInt("IFD");
            int count = page == start ? 0 : Math.min(pages.size(), Math.max(1, number.applyAsInt("PlaneCount")));
            for (int i = 0; i < count; i++) {
                displaced.put(start + i, page + i);
            }
        }
    }

    /** Takes what tifffile notes: the array's shape, and perhaps a letter for each axis. */
    private void readShape(String[] shape, String letters, boolean colour) {
        int end = shape.length;
        while (end > 2 && shape[end - 1].trim().equals("1") && !letters.endsWith("X")) {
            end--;
        }
        int outer = end - (colour ? 3 : 2);
        if (!letters.isEmpty() && (letters.length() != shape.length || !letters.startsWith("YX", outer))) {
            throw new Refusal("its axes are " + letters + ", and its pages must be Y and X");
        }
        for (int i = 0; i < outer; i++) {
            int size = Integer.parseInt(shape[i].trim());
            char letter = letters.isEmpty() || "CT".indexOf(letters.charAt(i)) < 0 ? 'Z' : letters.charAt(i);
            if (size != 1 && axes.put(letter, size) != null) {
                throw new Refusal("it has the shape "
                        + String.join(",", shape)
                        + ", and does not say which axes are slices, channels and frames");
            }
        }
    }

    /** Only the first page of a stack may be described, and its planes then follow each other. */
    private void checkPlanes() {
        if (axes.isEmpty()) {
            axes.put('Z', pages.size() * perPage);
        }
        double stated = (double) size('C') * size('Z') * size('T');
        if (Collections.min(axes.values()) < 1 || (pages.size() > 1 && stated != (double) pages.size() * perPage)) {
            throw new Refusal(
                    "its description states " + (long) stated + " planes, but it holds " + pages.size() * perPage);
        }
        if (perPage > 1) {
            remarks.add(Fact.PLANAR_SAMPLES.note().with(perPage));
        }
    }

    private int size(char axis) {
        return axes.getOrDefault(axis, 1);
    }

    private int inOrder(Plane plane) {
        int index = 0;
        for (Map.Entry<Character, Integer> axis : axes.entrySet()) {
            index = index * axis.getValue()
                    + (axis.getKey() == 'C' ? plane.c : axis.getKey() == 'Z' ? plane.z : plane.t)
                    - 1;
        }
        return index;
    }

    /** Where a plane is stored. Planes count from 0, channels first. */
    int stored(int plane) {
        int index = inOrder(grid.coordinates(plane + 1));
        return displaced.getOrDefault(index, index);
    }

    /** Outside ImageJ's files, inches are a print resolution that says nothing of the specimen. */
    private Spacing spacing(TiffFile.Tags first) throws IOException {
        boolean metric = first.number(RESOLUTION_UNIT, 1) == CENTIMETRES;
        String unit = imageJ.getProperty("unit", metric ? "cm" : "");
        double ratio = metric ? Units.ratio("cm", unit) : 1;
        double scale = Double.isNaN(ratio) ? 1 : ratio;
        return unit.isEmpty()
                ? Spacing.PIXELS
                : ImageGrid.spacing(
                        scale * pixelSize(first, X_RESOLUTION),
                        scale * pixelSize(first, Y_RESOLUTION),
                        Math.abs(noted("spacing", 1)),
                        unit,
                        imageJ.getProperty("yunit", unit),
                        imageJ.getProperty("zunit", unit));
    }

    private static double pixelSize(TiffFile.Tags tags, int tag) throws IOException {
        ByteBuffer ratio = tags.bytes(tag);
        return ratio.remaining() < 8 ? 1 : 1 / (TiffFile.unsigned(ratio, 4) / (double) TiffFile.unsigned(ratio, 4));
    }
}
